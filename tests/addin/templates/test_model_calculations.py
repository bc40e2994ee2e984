"""The sheets that the model calculations share, and the steps that Zeman's adds."""

from math import cos, radians, sin

import openpyxl
import pytest

from tests.models import WORKBOOKS
from zpurlin_addin import udfs
from zpurlin_addin.testing import CellError, open_workbook

NAMES = [f"model_calculation_{code}" for code in ("zeman", "aisi", "eurocode", "is801")]
TEMPLATE = "model_calculation_zeman"


@pytest.fixture
def filled(book):
    book["allowable_downward_load"] = book["allowable_suction_load"] = 4  # stand-ins, not Zeman's figures
    return book


def test_the_example_is_incomplete_in_words_and_points_to_the_inputs(book):
    assert (book["verdict"], book["alarm_count"], book.errors()) == ("INCOMPLETE", 0, {})
    assert isinstance(book["utilization"], str)
    assert "Enter 'allowable downward load'" in book["first_problem"]
    assert book["allowable_downward_load"] == book["allowable_suction_load"] == []


def test_with_the_load_table_values_it_passes_and_shows_its_spare_capacity(filled):
    assert (filled["verdict"], filled["first_problem"]) == ("OK", "")
    assert filled["utilization"] == pytest.approx(udfs.ZP_UTILIZATION(filled["model"]))
    filled["snow"] = filled["capacity"] * 1.001
    assert filled["verdict"] == "FAIL"
    assert filled["spare_capacity"] < 0


def test_the_visible_formulas_against_closed_forms(filled):
    for name, value in {
        "span": 5,
        "section": "Zeman Z250/2.5",
        "pitch": 12,
        "spacing": 2,
        "partial_factor": 1.2,
    }.items():
        filled[name] = value
    c, s = cos(radians(12)), sin(radians(12))
    surcharge, suction = 1.35 * 0.36 + 1.5 * 1.5 * c, 0.36 * c - 1.5 * 1.2
    expected = {
        "q_dead": 0.36 * c,
        "q_snow": 1.5 * c * c,
        "q_wind_uplift": -1.2,
        "M_max": surcharge * c * 25 / 8,
        "M_Rd": 25.36 / 1.2,
        "V_Rd": 90.45 / 1.2,
        "deflection_ratios": 5 * 1.5 * c * c * 5000**4 / (384 * 210_000 * 1056e4) / 25,
        "q_roof_A_up_minus": (0.069 * c - s - 0.03) * surcharge,
        "q_roof_A_down_plus": (0.096 * c - s + 0.03) * surcharge,
        "q_roof_S_up_plus": 0.099 * suction,
        "q_roof_S_down_minus": 0.066 * suction,
        "q_h_A_plus": (0.165 * c + 0.03) * surcharge,
        "q_u_S": -1.18 * suction,
    }
    assert {name: filled[name] for name in expected} == {
        name: [pytest.approx(value)] for name, value in expected.items()
    }
    assert filled["load_total"] == pytest.approx(5 * (0.36 * c + 1.5 * c * c - 1.2))


def test_bad_input_shows_a_true_error_and_its_cause_and_never_a_number(filled):
    filled["span"] = [6, "six", 6, 6, 6]
    assert all(isinstance(filled[name], CellError) for name in ("verdict", "utilization", "governing_ratio"))
    assert "span, item 2: expected a number" in filled["first_problem"]
    assert filled["M_max"] == filled["check_ratios"] == []


def test_added_loads_are_compared_and_leave_the_verdict_alone(filled):
    filled["added_collateral"] = 0.6
    assert filled["before_after"][1] == pytest.approx(
        udfs.ZP_BEFORE_AFTER(filled["model"], [["collateral", "kN/m2", 0.6]])[1]
    )
    assert (filled["before_after"][1][-1], filled["verdict"]) == ("FAIL", "OK")
    filled["added_point_load"] = 1
    assert "point load at: is required" in filled["added_state"]


@pytest.mark.parametrize("name", NAMES)
def test_ten_unlike_spans_with_every_load_fit_in_either_system_of_units(name):
    book = open_workbook(WORKBOOKS / f"{name}.xlsx")
    sections = [f"Z 200x65x22x{1.6 + span / 10:.1f} mm" for span in range(10)]
    rows = {
        "span": ([6 + span / 10 for span in range(10)], "m"),
        "overhang": ([0.5, 0.8], "m"),
        "axial": (3, "kN"),
        "lap left": (None, "mm"),
        "lap right": (None, "mm"),
        "lap each side": (700, "mm"),
        "holes": ("slotted", None),
        "section": ("Zeman Z200/2.0" if "zeman" in name else sections, None),
        "braces": (2, None),
        "pitch": (9, "deg"),
        "point load": ([0.5] * 11, "kN"),
        "point load at": (list(range(3, 58, 5)), "m"),
        "point load case": ("collateral", None),
        "partial load": (0.3, "kN/m2"),
        "partial load from": (2, "m"),
        "partial load to": (9, "m"),
        "partial load case": ("snow", None),
        "total deflection limit": (120, None),
        "bolt diameter": (16, "mm"),
    } | dict.fromkeys(("dead", "collateral", "live", "snow", "wind uplift", "wind pressure"), (0.2, "kN/m2"))
    for label, (values, unit) in rows.items():
        book.set_model_row(label, values, unit)
    if "zeman" in name:
        book["profile_flange"], book["profile_lip"], book["rotational_restraint"] = 70, 22, 2
    book["capacity_case"], book["added_dead"] = "none", 0.05
    for units in ("SI", "US"):
        book["units"] = units
        assert (book["alarm_count"], book.errors(), len(book["M_max"])) == (0, {}, 10)
        assert book["governing_ratio"] == udfs.ZP_VALUE(book["model"], "governing_ratio")
        assert "CUT SHORT" not in book["before_after"][-1][0]


@pytest.mark.parametrize("fault", ["overtyped", "slipped a row"])
def test_a_damaged_formula_raises_the_alarm_and_fails_verification(zpurlin, tmp_path, fault):
    book = openpyxl.load_workbook(WORKBOOKS / f"{TEMPLATE}.xlsx")
    for name in ("allowable_downward_load", "allowable_suction_load", "q_snow"):
        sheet, address = next(book.defined_names[name].destinations)
        cell = book[sheet][address.split(":")[0]]
        if name != "q_snow":
            cell.value = 4
    cell.value = 1.2 if fault == "overtyped" else cell.offset(-1, 0).value
    book.save(tmp_path / "damaged.xlsx")
    damaged = open_workbook(tmp_path / "damaged.xlsx")
    assert (damaged["solver_verdict"], damaged["alarm_count"], damaged["verdict"]) == ("OK", 1, "INCOMPLETE")
    run = zpurlin("verify", tmp_path / "damaged.xlsx")
    assert (run.status, cell.coordinate in run.out) == (1, True)
