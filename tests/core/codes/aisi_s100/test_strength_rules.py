"""The branches that no published example reaches, against the standard's formulas."""

from math import pi, sqrt

import numpy as np
import pytest

from zpurlin_core.codes.aisi_s100 import compression, curves, screws
from zpurlin_core.codes.aisi_s100.basis import Basis
from zpurlin_core.codes.aisi_s100.bolts import Bolt
from zpurlin_core.codes.aisi_s100.checks.sideways import unit_stresses
from zpurlin_core.codes.aisi_s100.effective_section import effective_area, in_bending
from zpurlin_core.codes.aisi_s100.effective_width import effective_web
from zpurlin_core.codes.aisi_s100.flexure import beam_of
from zpurlin_core.codes.aisi_s100.shear import Web
from zpurlin_core.section.gross import gross_properties
from zpurlin_core.section.midline import midline
from zpurlin_core.section.section import DEFAULT_MODULUS as E
from zpurlin_core.section.section import Section
from zpurlin_core.section.shape import Flange, Shape
from zpurlin_core.units import INCH

FIRST, LATER = Basis("S100-16", "ASD"), Basis("S100-16/S3", "ASD")


def shape(form="Z", depth=200.0, top=(60.0, 18.0), bottom=None, thickness=1.5):
    return Shape(form, depth, Flange(*top), Flange(*(bottom or top)), thickness, 3.0)


def rho(stress, k, flat_over_thickness):
    slender = sqrt(stress / (k * pi**2 * E / 10.92 / flat_over_thickness**2))
    return min((1 - 0.22 / slender) / slender, 1) if slender > 0.673 else 1


@pytest.mark.parametrize(("width", "share"), [(50.0, 1 / 2), (49.0, 1 / 2 - 1 / 4)])
def test_a_web_deeper_than_four_flanges_keeps_less(width, share):
    stress = np.array([300.0])
    web = effective_web(shape(top=(width, 15.0)), E, stress, stress)
    assert web.by_axis == pytest.approx(191 * rho(300, 24, 191 / 1.5) * share)


def test_a_plain_channel_in_compression():
    plain = shape("C", top=(50.0, 0.0))
    lost = 191 * (1 - rho(250, 4, 191 / 1.5)) + 2 * 45.5 * (1 - rho(250, 0.43, 45.5 / 1.5))
    assert effective_area(plain, E, 250) == pytest.approx(gross_properties(plain).area - 1.5 * lost)


def test_a_stocky_section_is_fully_effective_and_yields_at_its_smaller_flange():
    stocky = shape(depth=100.0, top=(50.0, 20.0), bottom=(35.0, 15.0), thickness=3.0)
    for side in ("top", "bottom"):
        strength = beam_of(Section("", stocky, fy=250.0), side).section_strength
        assert strength == pytest.approx(250 * gross_properties(stocky).modulus_bottom)


def test_reading_between_stress_levels_matches_the_exact_effective_section():
    beam, stresses = beam_of(Section("", shape(), fy=380.0), "top"), np.linspace(20, 379, 97)
    read = np.interp(stresses, beam.effective.stress, beam.effective.modulus)
    assert read == pytest.approx(in_bending(beam.shape, E, stresses).modulus, rel=5e-4)


def test_a_z_buckles_at_half_of_the_formula_for_a_c():
    z = shape()
    gross, length = gross_properties(z), 4000.0
    euler = pi**2 * E / length**2
    moment = sqrt(euler * gross.iy * (E * 11.3 / 29.5 * gross.j + euler * gross.cw))
    found = beam_of(Section("", z, fy=350.0), "top").lateral_buckling(np.array(length), np.array(1.3))
    assert found.global_strength == pytest.approx(1.3 * moment / 2)


def test_the_smaller_flange_in_compression_buckles_sooner():
    section = Section("", shape(top=(75.0, 18.0), bottom=(50.0, 18.0)), fy=350.0)
    top, bottom = (beam_of(section, s).lateral_buckling(np.array(4000.0), np.array(1.0)) for s in ("top", "bottom"))
    assert bottom.global_strength < 0.9 * top.global_strength


@pytest.mark.parametrize(
    ("slenderness", "first", "later"),
    [(0.5, 1, 1), (0.8, 1, 0.88994), (1.0, 0.815, 0.75), (2.0, 0.25, 0.36489)],
)
def test_the_two_shear_curves(slenderness, first, later):
    web = Web(1.0, slenderness**-2)
    assert (web.available(FIRST), web.available(LATER)) == pytest.approx((first / 1.6, later / 1.67), rel=1e-4)


def test_the_strength_curves_never_pass_yield_or_fall_as_buckling_rises():
    buckling = np.geomspace(0.01, 20, 4000)
    local = np.array([curves.local_strength(np.array(1.0), value) for value in buckling])
    for curve in (curves.beam_stress(1.0, buckling), curves.distortional_moment(1.0, buckling), local):
        assert curve.max() == 1
        assert np.diff(curve).min() > -1e-3  # the standard's rounded limits leave tiny steps


def test_an_unsheeted_z_strut_buckles_about_its_minor_principal_axis():
    z = shape()
    gross = gross_properties(z)
    column = compression.column(Section("", z, fy=350.0), 6000.0, 6000.0, False)
    assert column.buckling_stress == pytest.approx(pi**2 * E * gross.i_minor / 6000**2 / gross.area)


def test_a_braced_c_strut_buckles_by_bending_and_twisting_together():
    c = shape("C")
    g = gross_properties(c)
    strong = pi**2 * E * g.ix / 6000**2 / g.area
    twist = (E * 11.3 / 29.5 * g.j + pi**2 * E * g.cw / 1500**2) / (g.area * g.polar_radius**2)
    beta = 1 - ((g.shear_centre_x - g.centroid_x) / g.polar_radius) ** 2
    expected = (strong + twist - sqrt((strong + twist) ** 2 - 4 * beta * strong * twist)) / (2 * beta)
    assert compression.column(Section("", c, fy=350.0), 6000.0, 1500.0, False).buckling_stress == pytest.approx(
        expected
    )


def test_a_free_z_loaded_over_its_web_has_the_stresses_of_unsymmetric_bending():
    z = shape()
    g, (x, y), unit = gross_properties(z), midline(z, 2).T, unit_stresses(z)
    expected = (g.ixy * x - g.iy * y) / (g.ix * g.iy - g.ixy**2)
    assert (unit.restrained + unit.normal)[: len(x)] == pytest.approx(expected, abs=1e-12)


def test_a_load_on_the_flange_bends_that_flange_away_from_the_web():
    z = shape()
    over_web, at_mid_flange = unit_stresses(z).normal.reshape(2, -1)
    # The top flange is pushed towards its lip, so the lip is stretched. Its sectorial coordinate is near 0.85 b d/2.
    assert at_mid_flange[-1] - over_web[-1] == pytest.approx(30 * 0.85 * 60 * 100 / gross_properties(z).cw, rel=0.2)


@pytest.mark.parametrize(
    ("bolt", "relative", "expected"),
    [
        (Bolt(12.0), 15, 2.5 * 0.75),
        (Bolt(12.0, washers=True), 30, 1.8),
        (Bolt(12.0, slot=20.0), 10, 2.4 * 0.70),
        (Bolt(12.0, slot=20.0), 5, 3.0 * 0.70),
    ],
)
def test_bearing_factors(bolt, relative, expected):
    assert bolt.bearing(12 / relative, 1.0) == pytest.approx(expected * 12 * 12 / relative)


def test_supplement_3_changes_the_screws():
    assert screws.pull_out(LATER, 5.5, 0.06 * INCH, 450) == pytest.approx(
        0.85 * 0.06 * INCH * 5.5 * 450 * 1.63 * 0.06**0.18 / 2.8
    )
    assert screws.pull_over(LATER, 25, 0.8, 400) == pytest.approx(1.5 * 0.8 * 0.75 * INCH * 400 / 2.9)
    assert screws.shear(FIRST, 5.5, 1.0, 400, 1.0, 400) == pytest.approx(4.2 * sqrt(5.5) * 400 / 3)
