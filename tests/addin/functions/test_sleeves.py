import numpy as np
import pytest

from zpurlin_addin.functions.sleeves import ZP_SAG_BARS, ZP_SLEEVE_COEFFICIENT, ZP_SLEEVE_DIVISOR, ZP_SLEEVE_TEST
from zpurlin_core.errors import InputError, OutOfRangeError

SPAN, RIGIDITY, FLEXIBILITY = 240, 91_000, 0.403e-3  # Bryan's purlin, in inches and long tons


@pytest.mark.parametrize("f", [0, FLEXIBILITY, 0.02])
def test_cases_match_the_slope_deflection_equations(f):
    c = SPAN / (6 * RIGIDITY)
    end = c / 4 / (2 * c + f)
    inner = c / 4 / (3 * c + f)
    third = np.linalg.solve([[4, 1], [c, 2 * c + f]], [1 / 2, c / 4])
    fourth = np.linalg.solve([[1, 2], [2 * c + f, c]], [1 / 4, c / 4])
    expected = {
        ("I", "B"): end, ("I", "span"): (0.5 - end) ** 2 / 2,
        ("II", "C"): inner, ("II", "D"): inner, ("II", "span"): 1 / 8 - inner,
        ("III", "B"): third[0], ("III", "C"): third[1],
        ("IV", "C"): fourth[0], ("IV", "D"): fourth[1], ("IV", "E"): fourth[0],
    }  # fmt: skip
    found = {place: ZP_SLEEVE_COEFFICIENT(*place, SPAN, RIGIDITY, f) for place in expected}
    assert found == pytest.approx(expected, rel=1e-9)


def test_flexibility_is_recovered_from_the_deflection_that_it_adds():
    load, span = 2.0, 60.0
    end_rotation = FLEXIBILITY * load * span / 4
    deflection = load * span**3 / (48 * RIGIDITY) + end_rotation * span / 2
    assert ZP_SLEEVE_TEST(load / deflection, span, RIGIDITY) == pytest.approx(FLEXIBILITY)


def test_three_single_spans_need_more_than_the_rule_gives():
    c = SPAN / (6 * RIGIDITY)
    support = c / 2 / (5 * c + 2 * FLEXIBILITY)
    divisor = ZP_SLEEVE_DIVISOR("single", 3, SPAN, RIGIDITY, FLEXIBILITY, 11)
    assert divisor == pytest.approx(11 / ((0.5 - support) ** 2 / 2))
    assert divisor < 125


def test_reinforcing_sleeve_moves_the_check_to_its_ends():
    def divisor(length):
        return ZP_SLEEVE_DIVISOR("double", 2, SPAN, RIGIDITY, FLEXIBILITY, 11, 12.4, length)

    x = 1 - 9 / SPAN
    assert divisor(None) == pytest.approx(12.4 * 8)
    assert divisor(18) == pytest.approx(12.4 / (x**2 / 2 - 3 * x / 8))


def test_sag_bars_change_at_25_feet_in_any_unit():
    assert ZP_SAG_BARS(7.62, "m") == [[3.81, ""]]
    assert ZP_SAG_BARS("28 ft", "in")[0] == pytest.approx([126, 210])


@pytest.mark.parametrize(
    ("function", "arguments", "error", "cause"),
    [
        (ZP_SAG_BARS, (31, "ft"), OutOfRangeError, "Bryan tested"),
        (ZP_SLEEVE_TEST, (30, 60, RIGIDITY), OutOfRangeError, "unjointed"),
        (ZP_SLEEVE_COEFFICIENT, ("I", "C", SPAN, RIGIDITY, 0), InputError, "B, span"),
        (ZP_SLEEVE_COEFFICIENT, ("I", "B", SPAN, RIGIDITY, -1), InputError, "flexibility"),
        (ZP_SLEEVE_DIVISOR, ("double", 5, SPAN, RIGIDITY, 0, 11), InputError, "even number"),
        (ZP_SLEEVE_DIVISOR, ("double", 4, SPAN, RIGIDITY, 0, 11, 0), InputError, "support_stress"),
        (ZP_SLEEVE_DIVISOR, ("double", 4, SPAN, RIGIDITY, 0, 11, 12, 450), InputError, "sleeve_length"),
    ],
)
def test_bad_input_is_refused_with_the_cause(function, arguments, error, cause):
    with pytest.raises(error, match=cause):
        function(*arguments)
