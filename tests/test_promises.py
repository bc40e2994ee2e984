"""What a release offered keeps working. Add to `data/released` with each release, and never change what is there."""

import json
from pathlib import Path

import pytest

from tests.models import LINES
from zpurlin_addin import udfs
from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.inputs.model_rows import all_rows
from zpurlin_addin.templates.registry import template_names
from zpurlin_addin.testing import open_workbook
from zpurlin_core.codes.registry import rule_sets

RELEASED = Path(__file__).parent / "data" / "released"


def offered():
    return {
        "functions": {name: [one.name for one in function.arguments] for name, function in all_functions().items()},
        "labels": {label: list(row.choices) for label, row in all_rows().items()},
        "symbols": {code: sorted({row[1] for row in udfs.ZP_STEPS(model)[1:]} - {""}) for code, model in LINES.items()},
        "checks": {code: [row[0] for row in udfs.ZP_CHECKS(model)[1:]] for code, model in LINES.items()},
        "names": {"codes": list(rule_sets()), "templates": template_names()},
    }


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.json")), ids=lambda path: path.stem)
def test_released_names_are_still_offered(path):
    now, then = offered(), json.loads(path.read_text(encoding="utf-8"))
    for name, arguments in then.pop("functions").items():
        assert now["functions"][name][: len(arguments)] == arguments
        assert all(added.optional for added in all_functions()[name].arguments[len(arguments) :])
    for group, lists in then.items():
        for name, items in lists.items():
            assert set(items) <= set(now[group][name]), f"{group}, {name}"


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.xlsx")), ids=lambda path: path.stem)
def test_a_released_workbook_still_opens_and_calculates(path):
    book = open_workbook(path)
    assert (book.template, book["verdict"], book["alarm_count"], book.errors()) == (
        "model_calculation_aisi",
        "OK",
        0,
        {},
    )
