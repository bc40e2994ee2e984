"""Where we differ from Shamabharkar et al. (2022). The values that agree are among the published values."""

import pytest

from zpurlin_addin import udfs


def test_345_mpa_is_3518_kgf_per_square_centimetre_and_not_3384():
    assert udfs.ZP_IS801_WIDTH(51, 1.5, 345, "MPa") == pytest.approx(
        udfs.ZP_IS801_WIDTH(51, 1.5, 3518, "kgf/cm2"), rel=1e-5
    )
    assert udfs.ZP_IS801_WIDTH(51, 1.5, 345, "MPa") == pytest.approx(41.25, abs=0.005)


def test_the_widths_at_the_working_stress():
    assert udfs.ZP_IS801_WIDTH(51, 1.5, 207, "MPa") == pytest.approx(48.61, abs=0.005)
    assert udfs.ZP_IS801_WIDTH(51, 1.5, 207, "MPa", "deflection") == 51


def test_the_aisi_example_gives_less_than_the_flat_width_and_not_55_mm():
    section = "Z 200x60x20x1.5 mm, angle 45, radius 3, fy 345 MPa, E 200000 MPa"
    assert udfs.ZP_PROPERTY(section, "be", "mm", "AISI S100-16 ASD") == pytest.approx(44.05, rel=0.005)


@pytest.mark.parametrize(("spans", "coefficient"), [([1], 5 / 384), ([1] * 4, 0.00646)])
def test_no_line_without_laps_deflects_by_the_printed_one_over_128(spans, coefficient):
    assert udfs.ZP_DEFLECTION(spans, 1, "max", 0, None, 1) == pytest.approx(coefficient, rel=1e-3)
