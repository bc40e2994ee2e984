"""IS 801's clauses, against their formulas worked in the standard's own kgf and cm."""

from math import pi, radians, sqrt

import numpy as np
import pytest

from zpurlin_core.codes.is801 import columns, elements, webs
from zpurlin_core.codes.is801.bending import Bent
from zpurlin_core.codes.is801.lateral_buckling import compression_half_inertia, unbraced_stress
from zpurlin_core.codes.is801.rules import IS801
from zpurlin_core.codes.is801.unbraced import bending_coefficient
from zpurlin_core.errors import OutOfRangeError
from zpurlin_core.section.gross import gross_properties
from zpurlin_core.section.section import Section
from zpurlin_core.section.shape import Flange, Shape

MPA = 0.0980665  # one kgf/cm2
FY = 3600 * MPA  # so that the root of Fy is 60
E = 2_074_000 * MPA


def zed(width=60.0, lip=20.0, t=2.0, radius=3.0, bottom=None, form="Z"):
    return Shape(form, 200.0, Flange(width, lip), bottom or Flange(width, lip), t, radius)


@pytest.mark.parametrize("purpose", ["load", "deflection"])
def test_an_effective_width_never_exceeds_the_flat_or_grows_with_stress(purpose):
    widths = elements.effective_width(90.0, 2.0, np.linspace(0, 600, 2001), purpose)
    assert widths[0] == 90 == widths.max()
    assert (np.diff(widths) <= 0).all()


@pytest.mark.parametrize(
    ("ratio", "fy", "allowed"),
    [(8, 3600, 2160), (15, 3600, 1740.6), (22, 3600, 1161.16), (40, 3600, 590), (25, 2100, 900), (18, 2100, 1087.57)],
)
def test_unstiffened_elements(ratio, fy, allowed):
    assert elements.unstiffened_stress(ratio, fy * MPA) / MPA == pytest.approx(allowed, rel=1e-5)


def test_a_stocky_flange_needs_the_least_lip_and_a_sloping_lip_more():
    assert elements.least_lip(10, 2, FY, pi / 2) == pytest.approx(9.6)
    assert elements.least_stiffener_inertia(10, 2, FY) == pytest.approx(9.2 * 16)
    sloping = Flange(60, elements.least_lip(50, 2, FY, radians(45)), radians(45))
    assert elements.lip_inertia(sloping, 2) == pytest.approx(elements.least_stiffener_inertia(50, 2, FY), rel=1e-3)


@pytest.mark.parametrize(("ratio", "allowed"), [(40, 1440), (60, 1275), (100, 585)])
def test_web_shear(ratio, allowed):
    assert webs.shear_stress(ratio, FY) / MPA == pytest.approx(allowed)


def test_web_crippling():
    k = 3600 / 2320  # with t = 0.2 cm, h/t = 98, N/t = 40 and R/t = 1.5
    end = 70 * 0.04 * (98 + 168 - 86.24 - 1.078) * (1.33 - 0.33 * k) * k * 0.925
    interior = 70 * 0.04 * (305 + 92 - 35.28 - 49) * (1.22 - 0.22 * k) * k * 0.97
    assert webs.crippling_load(zed(), FY, 80, at_end=True) == pytest.approx(end * 9.80665)
    assert webs.crippling_load(zed(), FY, 80, at_end=False) == pytest.approx(interior * 9.80665)


def test_a_single_web_is_refused_outside_the_crippling_rule():
    def resistance(shape, opposed=False):
        return IS801().bearing_resistance(Section("", shape, fy=FY), 80, at_end=True, opposed=opposed)

    assert resistance(zed()) == webs.crippling_load(zed(), FY, 80, at_end=True)
    for arguments, named in (((zed(), True), "loading"), ((zed(t=1.2),), "h/t"), ((zed(radius=9),), "R/t")):
        with pytest.raises(OutOfRangeError, match=named):
            resistance(*arguments)


def test_a_long_bearing_and_a_tight_bend_earn_nothing_more():
    assert webs.crippling_load(zed(), FY, 900, at_end=True) == webs.crippling_load(zed(), FY, 196, at_end=True)
    assert webs.crippling_load(zed(radius=0), FY, 80, at_end=True) == webs.crippling_load(
        zed(radius=2), FY, 80, at_end=True
    )


@pytest.mark.parametrize(
    ("form", "share", "stress"),
    [("Z", 0.1, 0.6), ("Z", 0.54, 7 / 15), ("Z", 0.9, 1 / 3), ("Z", 3, 0.1), ("C", 1.08, 7 / 15), ("C", 3, 0.2)],
)
def test_unbraced_stress(form, share, stress):
    slenderness = np.array(share * pi**2 * E * 1.5 / FY)
    assert unbraced_stress(slenderness, np.array(1.5), FY, form) == pytest.approx(stress * FY)


def test_cb_is_one_in_single_curvature_and_capped_in_reverse():
    start, end = np.array([-4.0, 0, -4, 2, 0]), np.array([-4.0, 4, 4, 4, 0])
    assert bending_coefficient(start, end) == pytest.approx([1, 1.75, 2.3, 1.3, 1])


def test_the_two_halves_of_an_unequal_zed_make_up_its_lateral_inertia():
    shape = zed(bottom=Flange(75, 20))
    top, bottom = compression_half_inertia(shape), compression_half_inertia(shape.with_on_top("bottom"))
    assert top < bottom
    assert top + bottom == pytest.approx(gross_properties(shape).iy, rel=1e-3)


def test_the_effective_section_loses_width_from_the_flat_alone():
    beam = Bent(zed(width=90, lip=18, t=1.6, radius=3), FY)
    gross, flat, root = gross_properties(beam.shape), 90 - 2 * 4.6, sqrt(2160)
    lost = (flat - 1.6 * 2120 / root * (1 - 465 / (flat / 1.6 * root))) * 1.6
    shift = lost * 99.2 / (gross.area - lost)
    inertia = gross.ix - lost * 99.2**2 - (gross.area - lost) * shift**2
    assert beam.moment == pytest.approx(0.6 * FY * inertia / (100 + shift))


def test_a_narrow_flange_in_tension_limits_the_moment():
    beam = Bent(zed(lip=18, bottom=Flange(35, 18)), FY)
    assert beam.moment == pytest.approx(0.6 * FY * gross_properties(beam.shape).modulus_bottom)


@pytest.mark.parametrize(("lip", "flat"), [(0, 65), (10, 60)])
def test_a_flange_without_an_adequate_lip_is_unstiffened(lip, flat):
    beam = Bent(zed(width=70, lip=lip), FY)
    assert beam.moment == pytest.approx((1390 - 20 * flat / 2) * MPA * gross_properties(beam.shape).modulus)


def test_the_inertia_for_deflection_agrees_with_its_own_stress():
    beam = Bent(zed(width=90, lip=18, t=1.6), FY)
    section = beam.effective(180.0, "deflection")
    assert beam.deflection_inertia(float(180 * section.inertia / section.to_compression)) == pytest.approx(
        section.inertia
    )
    assert section.inertia < beam.deflection_inertia(0.0) == gross_properties(beam.shape).ix


def test_the_column_curve():
    assert columns.flexural_stress(50, FY) / MPA == pytest.approx(1879.2 - 14.4**2)
    assert columns.flexural_stress(150, FY) / MPA == pytest.approx(10_680_000 / 22_500)


def test_a_channel_buckles_by_the_formula_of_the_standard():
    gross = gross_properties(zed(width=100, form="C"))
    flexural = pi**2 * E * gross.ix / gross.area / 4000**2
    torsional = (795_000 * MPA * gross.j + pi**2 * E * gross.cw / 1500**2) / gross.area / gross.polar_radius**2
    beta, total = 1 - ((gross.shear_centre_x - gross.centroid_x) / gross.polar_radius) ** 2, flexural + torsional
    expected = (total - sqrt(total**2 - 4 * beta * flexural * torsional)) / (2 * beta)
    assert columns.elastic_buckling_stress(gross, 4000, 1500) == pytest.approx(expected)


def test_the_form_factor_takes_the_web_at_its_effective_width():
    shape, root = zed(lip=18), sqrt(2160)
    lost = (190 - 2 * 2120 / root * (1 - 465 / (95 * root))) * 2
    assert columns.form_factor(Section("", shape, fy=FY)) == pytest.approx(1 - lost / gross_properties(shape).area)
