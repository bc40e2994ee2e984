from dataclasses import replace
from math import nan, pi, radians

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.linalg import eigh

from zpurlin_core.errors import InputError
from zpurlin_core.section.buckling import (
    bending_buckling,
    compression_buckling,
    distortional_at,
    distortional_length,
    signature_curve,
)
from zpurlin_core.section.gross import gross_properties
from zpurlin_core.section.shape import Flange, Shape
from zpurlin_core.section.strips import strip_model

E = 200_000.0
LIPPED = Flange(65, 20)
ZED = Shape("Z", 200, LIPPED, LIPPED, 1.5, 3)


@st.composite
def shapes(draw):
    depth = draw(st.floats(80, 400))
    thickness = depth / draw(st.floats(30, 300))

    def flange():
        width = depth * draw(st.floats(0.15, 1.1))
        return Flange(width, width * draw(st.just(0) | st.floats(0.05, 0.6)), radians(draw(st.floats(10, 135))))

    try:
        return Shape(
            draw(st.sampled_from("ZC")), depth, flange(), flange(), thickness, thickness * draw(st.floats(0, 5))
        )
    except InputError:
        return assume(False)


def dense(bands):
    lower = sum(np.diag(bands[: len(bands) - i, i], -i) for i in range(bands.shape[1]))
    return lower + np.tril(lower, -1).T


@pytest.mark.parametrize("loading", ["bending", "compression"])
@pytest.mark.parametrize("shape", [ZED, replace(ZED, form="C", bottom=Flange(110, 0))])
def test_each_point_is_the_lowest_eigenvalue(shape, loading):
    lengths = (30.0, 110.0, 300.0, 700.0, 3000.0)
    model = strip_model(shape, E, 500.0, loading)
    for length, critical in zip(lengths, signature_curve(shape, E, lengths, 500.0, loading), strict=True):
        elastic, geometric = (dense(np.tensordot((pi / length) ** np.array([0, 2, 4]), terms, 1)) for terms in model)
        assert critical == pytest.approx(1 / eigh(geometric, elastic, eigvals_only=True)[-1], rel=2e-4)


@pytest.mark.parametrize("length", [8000.0, 20_000.0])
def test_long_column_reaches_the_euler_load(length):
    euler = pi**2 * E * gross_properties(ZED).i_minor / length**2
    assert signature_curve(ZED, E, (length,), 0.0, "compression")[0] == pytest.approx(euler, rel=0.005)


def test_long_channel_beam_reaches_the_lateral_torsional_moment():
    channel, length = replace(ZED, form="C"), 8000.0
    gross = gross_properties(channel)
    moment = pi / length * (E * gross.iy * (E / 2.6 * gross.j + E * gross.cw * (pi / length) ** 2)) ** 0.5
    assert signature_curve(channel, E, (length,))[0] == pytest.approx(moment, rel=0.005)


def test_square_lipped_channel_buckles_locally_near_the_simply_supported_plate():
    flange = Flange(101, 25)
    shape = Shape("C", 101, flange, flange, 1, 0)
    stress = compression_buckling(shape, E).local.critical / gross_properties(shape).area
    assert 4.0 < stress / (pi**2 * E / (12 * 0.91) / 100**2) < 4.4


def test_curve_with_no_second_minimum_still_has_a_distortional_load():
    flange = Flange(63.5, 19.6)
    channel = Shape("C", 228.6, flange, flange, 1.5, 4.76)
    mode = compression_buckling(channel, E).distortional
    curve = signature_curve(channel, E, tuple(np.linspace(250, 1500, 40)), 0.0, "compression")
    assert (np.diff(curve[:22]) > 0).all()
    assert "no distortional minimum" in mode.found
    assert curve[0] < mode.critical < curve[21]


def test_curve_with_no_first_minimum_is_read_at_the_depth():
    stocky = Shape("Z", 100, Flange(50, 10), Flange(50, 10), 3, 3)
    buckling = bending_buckling(stocky, E)
    assert "no local minimum" in buckling.local.found
    assert buckling.local.half_wavelength == 100
    assert buckling.distortional.critical < buckling.local.critical


def test_plain_flange_takes_the_local_value_for_both():
    buckling = bending_buckling(replace(ZED, top=Flange(65, 0)), E)
    assert buckling.distortional.critical == buckling.local.critical < bending_buckling(ZED, E).local.critical / 2


@pytest.mark.parametrize("shape", [ZED, Shape("Z", 300, Flange(60, 15), Flange(60, 15), 1.5, 3)])
def test_stiffer_sheeting_does_not_lower_the_distortional_moment(shape):
    moments = [bending_buckling(shape, E, spring).distortional.critical for spring in (0, 100, 500, 2e3, 1e4, 1e6)]
    assert moments == pytest.approx(sorted(moments), rel=0.01)  # the series of softer springs is not continuous


def test_spring_on_the_top_flange_leaves_the_bottom_one_to_buckle_in_compression():
    shape = replace(ZED, depth=140)
    free, held = (compression_buckling(shape, E, spring).distortional.critical for spring in (0.0, 1e5))
    bottom_wave = distortional_length(shape, shape.bottom, 0.0, "compression")
    assert free < held <= signature_curve(shape, E, (bottom_wave,), 1e5, "compression")[0]


def test_only_close_restraints_raise_the_distortional_moment():
    free = bending_buckling(ZED, E).distortional
    assert distortional_at(ZED, E, 3 * free.half_wavelength) == free.critical
    assert distortional_at(ZED, E, 0.6 * free.half_wavelength) > 1.1 * free.critical


@given(shapes(), st.sampled_from([0.0, 1500.0]), st.sampled_from(["bending", "compression"]))
def test_no_minimum_of_a_fine_curve_up_to_the_distortional_wave_is_missed(shape, spring, loading):
    buckling = (bending_buckling if loading == "bending" else compression_buckling)(shape, E, spring)
    longest = 1.3 * max(buckling.distortional.half_wavelength, shape.depth)
    lengths = np.geomspace(shape.depth / 20, longest, 50)
    curve = np.array(signature_curve(shape, E, tuple(lengths), spring, loading))
    dips = curve[1:-1][(curve[1:-1] < curve[:-2]) & (curve[1:-1] < curve[2:])]
    assert 0 < min(buckling.local.critical, buckling.distortional.critical) < 1.002 * dips.min(initial=np.inf)


@pytest.mark.parametrize(("modulus", "spring"), [(nan, 0), (0, 0), (E, -1), (E, nan)])
def test_bad_modulus_or_spring_is_refused(modulus, spring):
    with pytest.raises(InputError):
        bending_buckling(ZED, modulus, spring)
