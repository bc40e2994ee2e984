from dataclasses import replace
from math import nan, pi, radians

import numpy as np
import pytest

from zpurlin_core.errors import InputError
from zpurlin_core.section.gross import gross_properties
from zpurlin_core.section.midline import OUTLINE_POINTS, outline
from zpurlin_core.section.shape import Flange, Shape

H, B, T = 200.0, 60.0, 2.0  # on the mid-line
UNEQUAL = Shape("Z", 200, Flange(74, 21, radians(50)), Flange(66, 15, radians(110)), 2, 3)


def plain(form):
    return Shape(form, H + T, Flange(B + T / 2, 0), Flange(B + T / 2, 0), T, 0)


def test_plain_channel_has_the_closed_form_shear_centre_and_warping_constant():
    gross = gross_properties(plain("C"))
    assert gross.area == pytest.approx(T * (H + 2 * B))
    assert gross.ix == pytest.approx(T * H**2 * (H + 6 * B) / 12)
    assert gross.shear_centre_x == pytest.approx(-3 * B**2 / (6 * B + H))
    assert gross.cw == pytest.approx(T * B**3 * H**2 / 12 * (3 * B + 2 * H) / (6 * B + H))
    assert (gross.ixy, gross.principal_angle, gross.shear_centre_y) == (0, 0, 0)


def test_plain_zed_has_the_closed_form_inertias_and_warping_constant():
    gross = gross_properties(plain("Z"))
    assert gross.iy == pytest.approx(2 * T * B**3 / 3)
    assert gross.ixy == pytest.approx(T * B**2 * H / 2)
    assert gross.cw == pytest.approx(T * B**3 * H**2 / 12 * (B + 2 * H) / (2 * B + H))
    principal = np.linalg.eigvalsh([[gross.ix, gross.ixy], [gross.ixy, gross.iy]])
    assert [gross.i_minor, gross.i_major] == pytest.approx(principal)


def test_channel_with_unequal_flanges_has_the_closed_form_shear_centre():
    """The shear flow in one flange, taken about the other flange's corner, places the centre."""
    top, bottom = 80.0, 40.0
    gross = gross_properties(Shape("C", H + T, Flange(top + 1, 0), Flange(bottom + 1, 0), T, 0))
    y_top = H / 2 - gross.centroid_y
    of_x, of_y = T * top**2 * (top / 3 - gross.centroid_x / 2), T * top**2 * y_top / 2
    determinant = gross.ix * gross.iy - gross.ixy**2
    assert gross.shear_centre_x == pytest.approx(-H * (gross.iy * of_y - gross.ixy * of_x) / determinant)
    assert gross.shear_centre_y + H / 2 == pytest.approx(H * (gross.ix * of_x - gross.ixy * of_y) / determinant)


def test_coating_leaves_the_mid_line_and_the_weight():
    bare, coated = gross_properties(UNEQUAL), gross_properties(replace(UNEQUAL, coating=0.04))
    assert (coated.ix / bare.ix, coated.j / bare.j) == pytest.approx((0.98, 0.98**3))
    assert coated.weight == bare.weight


def test_turning_the_shape_over_swaps_its_moduli():
    upright, turned = gross_properties(UNEQUAL), gross_properties(UNEQUAL.with_on_top("bottom"))
    assert upright.modulus_top > upright.modulus_bottom
    assert (turned.modulus_top, turned.cw) == pytest.approx((upright.modulus_bottom, upright.cw))


@pytest.mark.parametrize("shape", [UNEQUAL, replace(UNEQUAL, form="C"), replace(UNEQUAL, radius=0), plain("Z")])
def test_outline_encloses_the_area_and_spans_the_depth(shape):
    x, y = outline(shape).T
    assert len(x) == OUTLINE_POINTS == 61
    assert abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2 == pytest.approx(gross_properties(shape).area, rel=1e-3)
    assert np.ptp(y) == pytest.approx(shape.depth)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"top": Flange(74, 4)}, "top lip: .* shorter than its bend"),
        ({"bottom": Flange(9, 15)}, "bottom flange: .* no flat"),
        ({"top": Flange(74, 21, pi)}, "angle"),
        ({"top": Flange(74, 21, 0)}, "angle"),
        ({"top": Flange(74, 21, nan)}, "angle"),
        ({"top": Flange(40, 70, radians(135))}, "runs into the web"),
        ({"form": "C", "top": Flange(74, 110), "bottom": Flange(74, 110)}, "does not fit in the depth"),
        ({"nominal_thickness": 0.06}, "wrong unit"),
        ({"depth": nan}, "depth"),
        ({"radius": -1}, "radius"),
        ({"coating": 1.5}, "coating"),
    ],
)
def test_impossible_shape_is_refused_with_the_reason(change, reason):
    with pytest.raises(InputError, match=reason):
        replace(UNEQUAL, **change)
