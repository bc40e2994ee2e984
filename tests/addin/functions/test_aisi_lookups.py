"""The AISI and lap functions at their edges. Their published values are with the validation data."""

from math import sqrt

import pytest

from tests.addin.functions.aisi_lines import ASD, THICK, THIN, strength
from zpurlin_addin.udfs import (
    ZP_AISI_BEAM,
    ZP_AISI_BOLTS,
    ZP_AISI_SCREW,
    ZP_AISI_STRUT,
    ZP_CRIPPLING,
    ZP_LAP_FORCES,
    ZP_LAP_STRENGTH,
)
from zpurlin_core.errors import InputError, OutOfRangeError


@pytest.mark.parametrize(
    ("form", "loading", "row", "phi"),
    [
        ("Z", "EOF", (4, 0.14, 0.35, 0.02), 0.85),
        ("Z", "IOF", (13, 0.23, 0.14, 0.01), 0.90),
        ("Z", "ETF", (9, 0.05, 0.16, 0.052), 0.85),
        ("Z", "ITF", (24, 0.07, 0.07, 0.04), 0.80),
        ("C", "ETF", (7.5, 0.08, 0.12, 0.048), 0.85),
        ("C", "ITF", (20, 0.10, 0.08, 0.031), 0.85),
    ],
)
def test_crippling_in_si(form, loading, row, phi):
    c, radius, bearing, web = row
    nominal = c * 2**2 * 350 * (1 - radius * sqrt(2)) * (1 + bearing * sqrt(50)) * (1 - web * sqrt(94))
    found = ZP_CRIPPLING(f"{form} 200x60x20x2 mm, fy 350 MPa", "AISI S100-16 LRFD", 100, loading)
    assert found == pytest.approx(phi * nominal / 1000)


def test_crippling_under_the_eurocode():
    k = 350 / 228
    expected = (1.22 - 0.22 * k) * (1.06 - 0.06 * 2) * (14.7 - 99 / 49.5) * (1 + 0.007 * 50) * 2**2 * 350
    assert ZP_CRIPPLING("Z 200x60x20x2 mm, fy 350 MPa", "EN 1993-1-3", 100, "IOF", "N") == pytest.approx(expected)


def test_units_may_be_typed():
    assert ZP_CRIPPLING(THIN, ASD, "127 mm", "iof", "lb") == pytest.approx(1000 * ZP_CRIPPLING(THIN, ASD, 5, "IOF"))


def test_supplement_3_shear_is_a_third_higher():
    assert strength("Va", THIN, "AISI S100-16/S3 ASD") / strength("Va", THIN) == pytest.approx(1.36, abs=0.01)


def test_the_table_and_the_named_value_agree():
    table = {row[1]: row[2:] for row in ZP_AISI_BEAM(THIN, ASD, None, 100)[1:]}
    assert table["Ma"] == [ZP_AISI_BEAM(THIN, ASD, "ma", 100), "kip-in", "S100-16 F1"]
    assert ZP_AISI_BEAM(THIN, ASD, "Mn") == pytest.approx(strength("Mnd", THIN))


def test_a_code_puts_its_factors_on_the_laps_strength():
    assert ZP_LAP_STRENGTH(THICK, 120, 32, "Ma", 5.6, ASD) == pytest.approx(0.725 * strength("Mnlo") / 1.67)
    assert ZP_LAP_STRENGTH(THICK, 120, 32, "Va", 5.6, ASD) == pytest.approx(strength("Va"))
    assert ZP_LAP_STRENGTH(THICK, 120, 32, "Pd", "5.6") == ZP_LAP_STRENGTH(THICK, 120, 32, "Pd", "lower bound")


def test_the_row_of_lap_forces():
    assert ZP_LAP_FORCES(300, 5, 32, 0) == [pytest.approx([5, 5 - 9.375, 9.375, 220, 220, 150, 4.6875])]


@pytest.mark.parametrize(
    ("function", "arguments", "named"),
    [
        (ZP_CRIPPLING, (THIN, ASD, 0.5, "IOF"), "bearing length"),
        (ZP_CRIPPLING, (THIN, ASD, 127, "IOF"), "bearing length"),
        (ZP_CRIPPLING, ("Z 8x2.5x0.9x0.06 in, radius 0.4, fy 55 ksi", ASD, 5, "IOF"), "radius/thickness"),
        (ZP_CRIPPLING, ("Z 12x2.5x0.9x0.05 in, fy 55 ksi", ASD, 5, "EOF"), "web flat/thickness"),
        (ZP_AISI_BEAM, ("Z 12x2.5x0.9x0.05 in, fy 55 ksi", ASD), "B4.1-1"),
        (ZP_AISI_STRUT, (THIN, ASD, "34 ft", "through-fastened"), "span"),
        (ZP_AISI_BOLTS, (ASD, "US", 0.5, 2, 0.25, 33, 45), "thickness"),
        (ZP_AISI_SCREW, (ASD, "US", 5.5, 0.5, 0.02, 60, 0.06, 70), "screw diameter"),
        (ZP_LAP_STRENGTH, ("12Z10", 240, 32), "lap/depth"),
        (ZP_LAP_STRENGTH, ("10Z16", 180, 58), "depth/thickness"),
    ],
)
def test_outside_a_rules_limits_there_is_no_number(function, arguments, named):
    with pytest.raises(OutOfRangeError, match=named):
        function(*arguments)


@pytest.mark.parametrize(
    ("function", "arguments", "named"),
    [
        (ZP_CRIPPLING, (THIN, ASD, -5, "IOF"), "bearing"),
        (ZP_CRIPPLING, (THIN, ASD, 5, "end"), "loading"),
        (ZP_CRIPPLING, (THIN, "maker", 5, "EOF"), "code"),
        (ZP_CRIPPLING, ("Z 8x2.5x0.9x0.06 in", ASD, 5, "EOF"), "fy"),
        (ZP_AISI_BEAM, (THIN, ASD, "Ma", 100, 0), "cb"),
        (ZP_AISI_BEAM, (THIN, ASD, "Ma", 100, 1, 2), "moment_ratio"),
        (ZP_AISI_BEAM, (THIN, ASD, "Ma", 0), "unbraced"),
        (ZP_AISI_STRUT, (THIN, ASD, 300, "sheeted"), "bracing"),
        (ZP_AISI_BOLTS, (ASD, "US", 0.5, 2, 0.1, 45, 33), "fu"),
        (ZP_LAP_FORCES, (-300, 5, 32, 4), "moment"),
        (ZP_LAP_STRENGTH, (THIN, 10, 32), "lap_total"),
        (ZP_LAP_STRENGTH, (THIN, 120, 32, "Pd", 5.4), "equation"),
    ],
)
def test_unusable_input_is_named(function, arguments, named):
    with pytest.raises(InputError, match=f"^{named}"):
        function(*arguments)
