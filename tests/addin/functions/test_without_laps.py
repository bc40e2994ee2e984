import pytest

from zpurlin_addin.udfs import ZP_VALUE, ZP_WITHOUT_LAPS
from zpurlin_core.errors import InputError

LINE = [
    ["code", "", "IS 801"],
    ["span", "m", 6, 6],
    ["section", "", "Z 200x60x18x2 mm, fy 345 MPa"],
    ["dead", "kN/m", 0, 1],
    ["lap each side", "mm", 500],
    ["holes", "", "round"],
    ["self weight", "", False],
    ["roof", "", "through-fastened"],
    ["support", "", "cleat"],
]


@pytest.mark.parametrize(("joint", "moment"), [(None, 0), ("continuous", -36 / 16)])
def test_each_lap_is_replaced(joint, moment):
    assert ZP_VALUE(ZP_WITHOUT_LAPS(LINE, joint), "M_support", "kNm", 2) == pytest.approx(moment)


def test_other_joints_stay():
    model = [*LINE[:1], ["span", "m", 6, 6, 6], *LINE[2:3], *LINE[4:], ["joint", "", "continuous", "lap"]]
    assert [ZP_VALUE(ZP_WITHOUT_LAPS(model), "joint", "", support) for support in (2, 3)] == ["continuous", "butt"]


def test_a_single_span_is_unchanged():
    model = [*LINE[:1], ["span", "m", 6], *LINE[2:3], ["dead", "kN/m", 1], *LINE[6:]]
    assert ZP_VALUE(ZP_WITHOUT_LAPS(model), "M_max") == pytest.approx(4.5)


def test_a_bad_model_is_refused():
    with pytest.raises(InputError, match=r"^roof:"):
        ZP_WITHOUT_LAPS(LINE[:7])
