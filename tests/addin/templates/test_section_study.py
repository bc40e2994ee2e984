import numpy as np
import pytest

from zpurlin_addin import udfs

CODES = {"is801": ("IS 801", "Ie"), "aisi": ("AISI S100-16 ASD", "Ie"), "en": ("EN 1993-1-3", "Ieff")}
TEMPLATE = "section_study"


def numbers(cells):
    return [cell for cell in cells if isinstance(cell, float)]


@pytest.mark.parametrize("key", CODES)
def test_nothing_effective_exceeds_the_gross_value(book, key):
    ratios = book[f"width_ratios_{key}"] + book[f"inertia_ratios_{key}"]
    assert len(ratios) == 2 * 56
    assert 0.5 < min(ratios) <= max(ratios) <= 1 + 1e-9


@pytest.mark.parametrize("key", CODES)
def test_edited_grid_is_calculated_and_fitted_without_its_blanks(book, key):
    book["flanges"] = [55, 72, 88]
    book["thicknesses"] = [1.4, 2.4]
    code, name = CODES[key]
    inertias = numbers(book[f"inertias_{key}"])
    assert len(inertias) == 6
    section = "Z 200x72x20x2.4 mm, angle 45, radius 3, fy 345 MPa, E 200000 MPa"
    assert inertias[3] == pytest.approx(udfs.ZP_PROPERTY(section, name, "cm4", code))
    assert book[f"inertia_fit_{key}"][:2] == pytest.approx(np.polyfit(numbers(book["gross_inertias"]), inertias, 1))
    assert book.errors() == {}


def test_aisi_width_of_the_papers_example_is_the_corrected_one(book):
    book["flanges"], book["lips"], book["thicknesses"] = [60], [20], [1.5, 2.0]
    assert book["widths_aisi"][0] == pytest.approx(44.05, abs=0.01)


def test_impossible_section_is_named_and_spoils_the_fit(book):
    book["flanges"], book["lips"] = [60, 65], [1, 20]
    assert "shorter than its bend" in book["notes"][0]
    assert book["summary"].startswith("8 sections cannot")
    assert not numbers(book["inertia_fit_aisi"])


def test_deflections_follow_the_closed_forms(book):
    scale = 1.64 * np.array(book["spans"]) ** 4 / book["rigidity"]
    assert book["deflections_simple"] == pytest.approx(5 / 384 * scale)
    assert book["deflections_continuous"] == pytest.approx(0.00646 * scale, rel=0.001)
    assert (np.array(book["deflections_lapped_end"]) < book["deflections_continuous"]).all()
    book["alpha"] = 1
    assert book["deflections_lapped_end"] == pytest.approx(book["deflections_continuous"])
    assert book["deflections_lapped_inner"] == pytest.approx((5 / 384 - 5 / 28 / 16) * scale)
