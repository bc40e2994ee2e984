from math import pi

import pytest

from zpurlin_addin import udfs as zp
from zpurlin_core.errors import InputError, NotAvailableError, OutOfRangeError


def test_without_springs_the_flange_is_the_plain_beam():
    line = {"laps_each_side": [[0.3, 0.6], [0.5, 0.4]], "alpha": 1.3, "overhangs": [1, 0], "rigidity": [3, 2, 4]}
    spans, load, at = [6, 7, 5], [1, 2, 3], [0, 2.5, 7, "absmax", "max", "min"]
    for sprung, plain in (
        (zp.ZP_FLANGE_MOMENT, zp.ZP_MOMENT),
        (zp.ZP_FLANGE_SHEAR, zp.ZP_SHEAR),
        (zp.ZP_FLANGE_DEFLECTION, zp.ZP_DEFLECTION),
    ):
        assert sprung(spans, load, at, spring=0, **line)[0] == pytest.approx(plain(spans, load, at, **line)[0])
    assert zp.ZP_FLANGE_REACTIONS(spans, load, spring=0, **line)[0] == pytest.approx(
        zp.ZP_REACTIONS(spans, load, **line)[0]
    )


def test_the_peak_leaves_mid_span_on_stiff_springs():
    spring = 40 * pi**4
    assert 8 * zp.ZP_FLANGE_MOMENT(1, 1, 0.5, 1, spring) == pytest.approx(0.002, abs=0.007)  # Table 10.1
    assert 8 * zp.ZP_FLANGE_MOMENT(1, 1, "max", 1, spring) == pytest.approx(0.040, abs=0.001)


def test_point_and_partial_loads():
    assert zp.ZP_FLANGE_MOMENT(8, 0, 2, 1, 0, point_loads=[[4, 2], [None, None], [4, 2]]) == pytest.approx(
        8 * 2 * 6 / 8
    )
    assert zp.ZP_FLANGE_REACTIONS(8, 0, 1, 0, partial_loads=[2, 0, 4]) == [pytest.approx([6, 2])]
    assert zp.ZP_FLANGE_REACTIONS(8, 0, 1, 0, partial_loads=[[2], [0], [4]]) == [pytest.approx([6, 2])]


def test_rod_forces_come_in_the_order_given():
    forces = zp.ZP_FLANGE_BRACE_FORCES([6, 4], [1, 2], 1, 0, [8, 3], hinges=True)
    assert forces == [pytest.approx([5 / 8 * 8, 5 / 8 * 6])]


def test_slope_of_a_simple_span():
    assert zp.ZP_FLANGE_SLOPE(2, 3, ["max", "min"], 5, 0) == [pytest.approx([3 * 8 / 24 / 5, -3 * 8 / 24 / 5])]


def test_buckling_length_is_that_of_timoshenkos_chord_and_zero_in_tension():
    assert zp.ZP_FLANGE_BUCKLING_LENGTH(10, -1, 7, 0) == [pytest.approx([6.96], abs=0.03)]
    assert zp.ZP_FLANGE_BUCKLING_LENGTH(10, 1, 7, 0) == [[0]]


@pytest.mark.parametrize(
    ("changed", "error", "words"),
    [
        ({"spring": -1}, InputError, "spring: must be zero or more"),
        ({"spring": None}, InputError, "spring: is blank"),
        ({"rigidity": 0}, InputError, "rigidity: must be more than zero"),
        ({"brace_at": 13}, OutOfRangeError, "brace_at: 13 is off the beam"),
        ({"brace_at": [3, 9], "brace_stiffness": [1, 2, 3]}, InputError, "each of the 2 braces"),
        ({"hinges": "maybe"}, InputError, "hinges"),
        ({"point_loads": [1, 2, 3]}, InputError, "force, position"),
        ({"point_loads": [[1, 2], [1, None]]}, InputError, "point_loads, row 2"),
        ({"partial_loads": [1, 5, 2]}, InputError, "beyond its start"),
        ({"laps_each_side": 0.5, "alpha": 0}, InputError, "alpha, support 2"),
    ],
)
def test_refusals(changed, error, words):
    with pytest.raises(error, match=words):
        zp.ZP_FLANGE_MOMENT(**{"spans": [6, 6], "load": 1, "at": "max", "rigidity": 30, "spring": 25} | changed)


def test_no_braces_give_no_force():
    with pytest.raises(NotAvailableError):
        zp.ZP_FLANGE_BRACE_FORCES(6, 1, 30, 25)


def test_sizes_beyond_floating_point_give_an_error_value():
    with pytest.raises(OutOfRangeError):
        zp.ZP_FLANGE_MOMENT(6, 1, "max", 1e-300, 1e300)
