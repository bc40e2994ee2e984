from math import cos, radians

import pytest

from tests.models import AISI, LINES, MAKER, changed, checks
from zpurlin_addin.udfs import ZP_BEFORE_AFTER, ZP_CAPACITY, ZP_UTILIZATION, ZP_VERDICT, InputError, NotAvailableError

SIMPLE = changed(MAKER, span=("m", 5), lap_each_side=None, holes=None, deflection_limit="none")


@pytest.mark.parametrize("case", ["snow", "wind uplift", "collateral", "wind pressure"])
@pytest.mark.parametrize("line", LINES)
def test_the_verdict_changes_within_a_thousandth_of_the_capacity(line, case):
    load, *_, governing = ZP_CAPACITY(LINES[line], case, "psf", "all")[0]
    passing, failing = (changed(LINES[line], **{case: ("psf", load * share)}) for share in (1 - 1e-12, 1.001))
    assert (ZP_VERDICT(passing), ZP_VERDICT(failing)) == ("OK", "FAIL")
    assert checks(failing)[governing]["status"] == "FAIL"


def test_capacity_of_a_simple_span_in_each_unit():
    model = changed(SIMPLE, pitch=("deg", 15))
    c = cos(radians(15))
    per_length = (13.84 / 1.1 * 8 / 25 / c - 1.35 * 0.3) / 1.5
    assert ZP_CAPACITY(model, "snow", "kN/m") == pytest.approx(per_length, rel=1e-3)
    assert ZP_CAPACITY(model, "snow") == pytest.approx(per_length / 1.5 / c, rel=1e-3)
    assert ZP_CAPACITY(model, "Snow", "plf") == pytest.approx(per_length * 68.5218, rel=1e-3)
    assert ZP_CAPACITY(model, "snow", None, "spare") == pytest.approx(ZP_CAPACITY(model, "snow") - 0.8)


def test_the_capacity_does_not_depend_on_the_load_given():
    found = [ZP_CAPACITY(changed(AISI, snow=row), "snow", "psf") for row in (None, ("psf", 500), ("psf", 1, 2, 3, 4))]
    assert found == pytest.approx([ZP_CAPACITY(AISI, "snow")] * 3, rel=1e-3)


def test_a_line_that_fails_with_none_of_that_load_says_so():
    with pytest.raises(NotAvailableError, match="fails with no uniform live load at all, in"):
        ZP_CAPACITY(changed(SIMPLE, snow=("kN/m2", 9)), "live")


def test_an_incomplete_line_has_no_capacity():
    with pytest.raises(NotAvailableError, match=r"INCOMPLETE.*allowable downward load"):
        ZP_CAPACITY(changed(MAKER, allowable_downward_load=None), "snow")


def test_before_and_after_by_check_and_span():
    added = [["collateral", "kN/m2", 0.2]]
    header, whole, *rows = ZP_BEFORE_AFTER(SIMPLE, added)
    bending = next(row for row in rows if row[0] == "bending")
    before, after = (load * 25 / 8 / (13.84 / 1.1) for load in (2.205, 2.61))
    assert header[:5] == ["Check", "Span", "Before", "After", "Change, %"]
    assert bending[1:5] == pytest.approx([1, before, after, 100 * 0.405 / 2.205])
    assert whole[3] == pytest.approx(ZP_UTILIZATION(SIMPLE + added))
    assert ZP_BEFORE_AFTER(SIMPLE, SIMPLE + added) == [header, whole, *rows]


def test_added_loads_add_to_a_case_that_the_model_already_has():
    unit = [["point load", "kip", 3], ["point load at", "ft", 10], ["point load case", "", "dead"], ["dead", "psf", 1]]
    whole = ZP_BEFORE_AFTER(AISI, unit)[1]
    assert whole[3] == pytest.approx(ZP_UTILIZATION(changed(AISI, dead=("psf", 4)) + unit[:3]))
    assert whole[5:] == ["OK", "FAIL"]


@pytest.mark.parametrize("added", [[["braces", "", 2]], [["collateral"], ["psf"], [3]], [["colateral", "psf", 3]]])
def test_what_is_not_a_row_of_loads_is_refused(added):
    with pytest.raises(InputError):
        ZP_BEFORE_AFTER(AISI, added)
