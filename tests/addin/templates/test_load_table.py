import pytest

from tests.models import EUROCODE, WORKBOOKS
from zpurlin_addin import udfs
from zpurlin_addin.inputs.cells import as_grid
from zpurlin_addin.templates.registry import build
from zpurlin_addin.testing import open_workbook


def test_the_table_follows_its_inputs():
    book = open_workbook(WORKBOOKS / "load_table.xlsx")
    sections = ["Z 8x2.5x0.9x0.105 in", "Z 10x2.5x0.9x0.075 in"]
    book["sections"], book["spans"], book["layout"], book["load_unit"] = sections, [18, 24], "single", "plf"
    rows = udfs.ZP_LOAD_TABLE(book["model"], sections[1], [18, 24], "single", "plf")[1:]
    for name, column in (("downward_2", 2), ("uplift_2", 4), ("deflection_2", 6)):
        assert book[name] == pytest.approx([row[column] for row in rows])
    rigidity = 29_500_000 * udfs.ZP_PROPERTY(sections[0], "Ix")
    assert book["deflection_1"][1] == pytest.approx(
        12 * 384 * rigidity / (5 * 288**3 * 150) * (145 / 144) ** 0.5, rel=1e-3
    )
    assert (book["downward_3"], book.errors()) == ([], {})
    assert any("A simple span" in row[1] for row in book["basis"])

    book["sections"] = "Z 8x2"
    assert book["message"].startswith("sections, item 1")
    assert book["downward_1"] == []


def test_a_model_brings_its_code_roof_and_sections():
    book = open_workbook(build("load_table", as_grid(EUROCODE, "model")))
    expected = udfs.ZP_LOAD_TABLE(EUROCODE, book["sections"], book["spans"], "lapped", "kN/m2")[1:]
    assert book["uplift_1"] == pytest.approx([row[4] for row in expected])
