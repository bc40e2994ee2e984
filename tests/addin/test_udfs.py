"""`udfs` as plain Python. Its life under xlwings is tested in hosts/excel."""

import inspect
import pickle
import subprocess
import sys

import pytest

from zpurlin_addin import udfs
from zpurlin_addin.functions.registry import all_functions


def test_it_offers_every_function_and_the_errors():
    assert set(udfs.__all__) == {*all_functions(), "InputError", "NotAvailableError", "OutOfRangeError"}
    assert all(hasattr(udfs, name) for name in udfs.__all__)


@pytest.mark.parametrize("name", all_functions())
def test_signature_and_docstring_come_from_the_declaration(name):
    declared, call = all_functions()[name], getattr(udfs, name)
    assert [(p.name, p.kind, p.default) for p in inspect.signature(call).parameters.values()] == [
        (a.name, inspect.Parameter.POSITIONAL_OR_KEYWORD, None if a.optional else inspect.Parameter.empty)
        for a in declared.arguments
    ]
    assert call.__doc__.startswith(declared.help)
    assert all(argument.help in call.__doc__ for argument in declared.arguments)
    assert pickle.loads(pickle.dumps(call)) is call  # so that it can go to a process pool


def test_arguments_go_by_position_or_by_name():
    assert udfs.ZP_MOMENT([10, 10], at=10, load=2, alpha=None) == pytest.approx(-2 * 10**2 / 8)
    with pytest.raises(TypeError, match="lod"):
        udfs.ZP_MOMENT(10, lod=2, at=5)


def test_bad_input_raises():
    with pytest.raises(udfs.InputError, match="load"):
        udfs.ZP_MOMENT(10, "heavy", 5)
    with pytest.raises(udfs.OutOfRangeError):
        udfs.ZP_ALPHA(3200, 8, 0.135)


def test_importing_it_loads_nothing_heavy():
    script = "import sys, zpurlin_addin.udfs; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    heavy = {"xlwings", "scipy", "openpyxl", "xlsxwriter", "typer", "rich", "formualizer", "pyopenvba"}
    assert heavy & set(loaded) == set()
