import numpy as np
import pytest

from tests.models import AISI, LINES, MAKER, changed, checks
from zpurlin_addin.functions import calculation
from zpurlin_addin.inputs.cells import as_grid
from zpurlin_addin.udfs import (
    ZP_CHECKS,
    ZP_DIAGRAM,
    ZP_MESSAGES,
    ZP_STEPS,
    ZP_UTILIZATION,
    ZP_VALUE,
    ZP_VERDICT,
    InputError,
    NotAvailableError,
)


@pytest.mark.parametrize("line", LINES)
def test_the_utilization_is_the_largest_ratio_of_the_table(line):
    found = checks(LINES[line])
    assert ZP_VERDICT(LINES[line]) == "OK"
    assert ZP_UTILIZATION(LINES[line]) == pytest.approx(
        max(check["demand"] / check["capacity"] for check in found.values())
    )
    assert ZP_UTILIZATION(LINES[line], " Shear ") == pytest.approx(found["shear"]["ratio"])


@pytest.mark.parametrize("line", LINES)
def test_every_row_of_the_working_has_a_clause_and_can_be_looked_up(line):
    model = LINES[line]
    for _, symbol, per, clause, unit, *values in ZP_STEPS(model)[1:]:
        for index, value in enumerate(values, 1):
            if symbol and value != "":
                assert clause
                assert ZP_VALUE(model, symbol, unit, index if per else None) == pytest.approx(value)


@pytest.mark.parametrize("line", LINES)
def test_no_step_of_a_rule_set_hides_another(line):
    symbols = [
        step.symbol.casefold() for step in calculation.calculate(as_grid(LINES[line], "model")).checked.outcome.steps
    ]
    assert len(symbols) == len(set(symbols))


def test_a_value_in_any_unit_and_its_refusals():
    assert ZP_VALUE(MAKER, "m_rd", "kip-in") == pytest.approx(13.84 / 1.1 * 8.850746)
    with pytest.raises(InputError, match="differs by support"):
        ZP_VALUE(MAKER, "R_max")
    with pytest.raises(InputError, match="Did you mean 'R_max'"):
        ZP_VALUE(MAKER, "Rmaxx")
    with pytest.raises(InputError, match="not a unit of force"):
        ZP_VALUE(MAKER, "R_max", "kNm", 1)
    with pytest.raises(NotAvailableError):
        ZP_VALUE(MAKER, "M_lap_left", None, 1)


def test_tables_are_padded_and_never_silently_cut():
    assert ZP_CHECKS(MAKER, False, 20)[-1] == [""] * 9
    assert ZP_CHECKS(MAKER, False, 3)[-1][0] == f"TABLE CUT SHORT: it needs {len(ZP_CHECKS(MAKER))} rows."
    assert [row[-1] for row in ZP_CHECKS(MAKER, True) if row[0] == "bending"] == [1, 2, 3, 4]


def test_the_diagram_is_the_envelope_against_the_resistance():
    model = changed(MAKER, span=("m", 6), lap_each_side=None)
    header, *rows = ZP_DIAGRAM(model, "moment", 5)
    shape = np.array([0, 3.375, 4.5, 3.375, 0])
    expected = [np.linspace(0, 6, 5), 2.205 * shape, -1.275 * shape, [13.84 / 1.1] * 5, [-13.84 / 1.1] * 5]
    assert header[:2] == ["x, m", "Greatest moment, kNm"]
    assert pytest.approx(np.array(expected)) == np.array(rows).T
    lapped = np.array(ZP_DIAGRAM(MAKER)[1:])
    assert lapped.shape == (201, 13)
    assert lapped[np.isclose(lapped[:, 0], 5.4), 3] == pytest.approx([13.84 / 1.1, 2 * 13.84 / 1.1])


@pytest.mark.parametrize("model", [None, 5, "text", [[1, 2], [3, 4]], [[object()]]])
def test_messages_never_fail(model):
    assert ZP_MESSAGES(model)[0][0] == "error"


def test_many_cells_that_read_one_model_solve_it_once(monkeypatch):
    solved, check_line = [], calculation.check_line
    monkeypatch.setattr(calculation, "check_line", lambda line: solved.append(line) or check_line(line))
    model = changed(AISI, title="only here")
    for function in (ZP_VERDICT, ZP_CHECKS, ZP_STEPS, ZP_DIAGRAM, ZP_MESSAGES):
        function(model)
    assert len(solved) == 1


def test_the_tip_of_an_overhang_is_checked_in_the_direction_of_its_load():
    model = changed(MAKER, span=("m", 4), lap_each_side=None, wind_uplift=None, snow=None, live=("kN/m", 1))
    tip = 1 * 2000**3 * (4 * 4000 + 3 * 2000) / (24 * 210_000 * 457.1e4)
    found = checks(changed(model, overhang=("m", 0, 2)))["deflection"]
    assert (found["x"], found["demand"], found["capacity"]) == pytest.approx((6, tip, 20))
    assert checks(changed(model, overhang=("m", 0, 0.1)))["deflection"]["capacity"] == 20


def test_total_deflection_includes_the_dead_load():
    model = changed(MAKER, span=("m", 5), lap_each_side=None, total_deflection_limit="L/250")
    assert ZP_UTILIZATION(model, "total deflection") == pytest.approx(
        5 * 1.5 * 5000**4 / (384 * 210_000 * 457.1e4) / 20
    )


def test_the_working_of_a_line_in_which_no_support_hogs():
    lifted = changed(MAKER, dead=None, snow=None, live=("kN/m", 0))
    assert ZP_VALUE(lifted, "M_support", index=2) > 0
    assert "case_M_support" in [row[1] for row in ZP_STEPS(lifted)]
