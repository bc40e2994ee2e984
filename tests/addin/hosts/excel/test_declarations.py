"""Every declaration must be one that VBA and the function wizard accept."""

import re

import pytest
from pyvbaanalysis.lexer.keyword_table import is_reserved_identifier

from zpurlin_addin.functions.registry import all_functions

pytestmark = pytest.mark.parametrize("function", all_functions().values(), ids=list(all_functions()))

# What the wrappers' bodies name, ours and xlwings', and the one name to which xlwings gives a meaning.
TAKEN = {"zpurlincaller", "xlpy", "application", "thisworkbook", "activeworkbook", "err", "range", "caller"}


def test_argument_names_are_legal_and_unique_in_vba(function):
    names = [argument.name.lower() for argument in function.arguments]
    assert re.fullmatch(r"ZP_[A-Z0-9_]+", function.name)
    assert len(set(names)) == len(names)
    assert [name for name in names if not re.fullmatch(r"[a-z][a-z0-9_]*", name)] == []
    assert [name for name in names if is_reserved_identifier(name) or name in {*TAKEN, function.name.lower()}] == []


def test_help_fits_the_wizard(function):
    texts = [function.help, *(argument.help for argument in function.arguments)]
    assert [text for text in texts if not 0 < len(text) <= 255] == []
    assert len(function.name) + sum(len(argument.name) + 1 for argument in function.arguments) < 255
    assert len(function.arguments) <= 29  # the most that an older Excel passes to VBA
