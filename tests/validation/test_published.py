"""Every published value in the package's data, through the formulas of the validation workbook."""

from pathlib import Path

import pytest

from zpurlin_addin.testing import open_workbook
from zpurlin_addin.validation.published import published_values

WORKBOOK = Path(__file__).parents[2] / "workbooks" / "validation.xlsx"


@pytest.fixture(scope="module")
def book():
    return open_workbook(WORKBOOK)


def test_every_published_value_is_within_its_tolerance(book):
    published = sorted(published_values(), key=lambda one: one.source)
    rows = [row for row in book["Values!A2:C5000"] if row[1] is not None]
    missed = [
        f"{one.source}, {one.quantity}: {calculated} against {one.value} ± {one.tolerance:.3g}"
        for one, (quantity, _, calculated) in zip(published, rows, strict=True)
        if quantity != one.quantity or not isinstance(calculated, float) or abs(calculated - one.value) > one.tolerance
    ]
    assert not missed
    assert (book["overall_result"], book["values_passed"]) == ("PASS", len(published))


def test_one_missed_value_fails_the_whole_workbook(book):
    book["Values!B4"] = 1e9
    assert (book["overall_result"], book["values_tested"] - book["values_passed"]) == ("FAIL", 1)
    book.reset()
