import numpy as np
import pytest

from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.inputs.cells import CellError
from zpurlin_addin.udfs import (
    ZP_ALPHA,
    ZP_ALPHA_TEST,
    ZP_DEFLECTION,
    ZP_EXPLAIN,
    ZP_INFLECTIONS,
    ZP_LAP_DEFLECTION,
    ZP_MOMENT,
    ZP_REACTIONS,
    ZP_SHEAR,
)


def test_two_spans_against_closed_forms():
    assert [ZP_MOMENT([8, 8], 2, at) for at in ("absmax", " MAX ", "min", 4)] == pytest.approx([-16, 9, -16, 8])
    assert ZP_SHEAR([8, 8], 2, [0, 3, 16])[0] == pytest.approx([6, 0, -6])
    assert ZP_REACTIONS([8, 8], 2)[0] == pytest.approx([6, 20, 6])
    assert ZP_INFLECTIONS([8, 8], 2)[0] == pytest.approx([6, 10])
    assert ZP_DEFLECTION([8, 8], 2, 4, rigidity=5) == pytest.approx(2 * 8**4 / 192 / 5)


def test_where_shear_jumps_the_larger_side_is_reported():
    assert ZP_SHEAR([8, 8], [2, 1], 8) == pytest.approx(-8 - 12 / 8)
    assert ZP_SHEAR([8, 8], [1, 2], 8) == pytest.approx(8 + 12 / 8)


def test_the_result_has_the_shape_of_the_positions():
    assert np.array(ZP_MOMENT(8, 2, [[0, 2], [4, "8"]])) == pytest.approx(np.array([[0, 12], [16, 0]]))
    assert np.array(ZP_MOMENT(8, 2, [[2], ["max"], [None]])) == pytest.approx(np.array([[12], [16]]))


def test_a_row_a_column_and_trailing_blanks_mean_the_same():
    expected = ZP_MOMENT([6, 7, 8], [1, 2, 3], "absmax", [0.5, 0.7], [1.5, 0.8])
    assert (
        ZP_MOMENT([[6], ["7"], [8], [None]], np.array([1, 2, 3]), "absmax", [[0.5], [0.7]], [1.5, 0.8, ""]) == expected
    )


def test_two_rows_of_laps_are_left_and_right():
    unequal = ZP_REACTIONS([6, 7, 8], 1, [[0.3, 0.9], [1.2, 0.1]])[0]
    assert ZP_REACTIONS([8, 7, 6], 1, [[0.1, 1.2], [0.9, 0.3]])[0] == pytest.approx(unequal[::-1])
    # A rigid left half makes the joint that of a span fixed at its right end, with rigidity doubled on the left.
    assert ZP_MOMENT([6, 6], [0, 1], 6, [[6], [0]], 1e9) == pytest.approx(-36 / 8)


def test_an_overhang_takes_the_load_of_its_span():
    assert ZP_MOMENT([6, 6], [2, 3], [1, 13], overhangs=[1, 2])[0] == pytest.approx([-1, -6])


def test_a_sleeve_kinks_by_twice_its_flexibility():
    assert ZP_MOMENT([6, 6], 1, 6, rigidity=1, sleeves=0.5) == pytest.approx(-36 * 0.25 / 2.5)


def test_alpha_and_its_test_are_inverse():
    assert ZP_ALPHA(32, 8, 0.135) == pytest.approx(0.396, abs=5e-4)
    assert ZP_ALPHA(812.8, 203.2, 3.429) == pytest.approx(ZP_ALPHA(32, 8, 0.135))
    assert ZP_ALPHA_TEST(1 / ZP_LAP_DEFLECTION(1, 120, 32, 5e5, 0.4), 120, 32, 5e5) == pytest.approx(0.4)
    assert ZP_ALPHA(60.8, 8, 0.1) < ZP_ALPHA(61, 8, 0.1, True)


@pytest.mark.parametrize(
    ("name", "arguments", "code", "cause"),
    [
        ("ZP_ALPHA", [61, 8, 0.1], "#NUM!", "7.62 depths is outside the tested range"),
        ("ZP_ALPHA", [32, 8, 0], "#VALUE!", "thickness: must be more than zero"),
        ("ZP_ALPHA", [32, None, 0.1], "#VALUE!", "depth: is blank"),
        ("ZP_ALPHA_TEST", [1000, 120, 32, 5e5], "#NUM!", "a rigid lap"),
        ("ZP_LAP_DEFLECTION", [1, 120, 130, 5e5, 1], "#NUM!", "longer than the span"),
        ("ZP_MOMENT", [[6, -6], 1, 0], "#VALUE!", "spans, item 2"),
        ("ZP_MOMENT", [[6, None, 6], 1, 0], "#VALUE!", "spans, item 2"),
        ("ZP_MOMENT", [[6, 6], "heavy", 0], "#VALUE!", "load: expected a number"),
        ("ZP_MOMENT", [[6, 6], 1, 12.1], "#NUM!", "at: 12.1 is off the beam"),
        ("ZP_MOMENT", [[6, 6], 1, float("nan")], "#NUM!", "at: nan"),
        ("ZP_MOMENT", [[6, 6], 1, "middle"], "#VALUE!", "absmax, max, min"),
        ("ZP_MOMENT", [[6, 6, 6], 1, 0, 3.5], "#VALUE!", "laps reach 7 into span 2"),
        ("ZP_MOMENT", [[6, 6], 1, 0, 0.5, 0], "#VALUE!", "alpha, support 2: must be more than zero"),
        ("ZP_MOMENT", [[6, 6], 1, 0, None, None, None, None, 0.1], "#VALUE!", "rigidity: is needed with sleeves"),
        ("ZP_MOMENT", [1e200, 1e200, "max"], "#NUM!", "too large"),
        ("ZP_MOMENT", [6, 1, list(range(100_001))], "#NUM!", "more than 100,000 cells"),
        ("ZP_DEFLECTION", [6, 1, 3], "#VALUE!", "rigidity: is needed"),
        ("ZP_INFLECTIONS", [6, 1], "#N/A", "does not change sign"),
    ],
)
def test_bad_input_gives_a_true_error_whose_cause_can_be_read(name, arguments, code, cause):
    assert all_functions()[name].evaluate(arguments).code == code
    assert cause in ZP_EXPLAIN(name, *arguments)


def test_an_incoming_error_passes_through():
    assert all_functions()["ZP_MOMENT"].evaluate([[6, CellError("#REF!")], 1, 0]) == CellError("#REF!")
    assert ZP_EXPLAIN("zp_moment", 6, 1, 0) == "no error"
