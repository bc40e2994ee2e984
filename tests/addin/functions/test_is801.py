import pytest

from zpurlin_addin.udfs import ZP_IS801_WIDTH, ZP_IS801_WIDTH_LIMIT
from zpurlin_core.errors import InputError


def test_the_width_is_in_the_unit_of_the_flat_whatever_the_stress_is_in():
    assert ZP_IS801_WIDTH(9, 0.2, 2000, "kgf/cm2") == pytest.approx(ZP_IS801_WIDTH(90, 2, 196.133, "MPa") / 10)


def test_the_flat_is_whole_up_to_the_limit():
    limit = ZP_IS801_WIDTH_LIMIT(200, "MPa")
    assert ZP_IS801_WIDTH(0.999 * limit, 1, 200, "MPa") == 0.999 * limit
    assert ZP_IS801_WIDTH(1.01 * limit, 1, 200, "MPa") < 1.01 * limit


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ((0, 2, 200, "MPa"), "flat"),
        ((50, -2, 200, "MPa"), "thickness"),
        ((50, 2, -200, "MPa"), "stress"),
        ((50, 2, 200, "kN"), "stress"),
        ((50, 2, 200, None), "unit"),
        ((50, 2, 200, "MPa", "strength"), "purpose"),
    ],
)
def test_bad_input_is_named(arguments, named):
    with pytest.raises(InputError, match=f"^{named}:"):
        ZP_IS801_WIDTH(*arguments)
