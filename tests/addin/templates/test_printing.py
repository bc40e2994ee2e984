"""What a model calculation prints, from a spreadsheet and through `zpurlin report`."""

import openpyxl
import pytest

from tests.addin.hosts.libreoffice.pdf_pages import page_lines
from tests.models import WORKBOOKS
from zpurlin_addin.files.patching import store_values
from zpurlin_addin.files.workbook import read_workbook
from zpurlin_addin.hosts.libreoffice.batch import calculate
from zpurlin_addin.testing import open_workbook

AISI = WORKBOOKS / "model_calculation_aisi.xlsx"


def edited(**first_cells):
    workbook = read_workbook(AISI)
    typed = {workbook.named_area(name).first: value for name, value in first_cells.items()}
    return read_workbook(store_values(workbook, typed))


@pytest.fixture(scope="module")
def reports():
    workbooks = {
        "example": edited(job="J-1042"),
        "added": edited(added_collateral=3.0, holes="slotted", bolt_diameter=0.5),
        "bad": edited(span="six"),
    }
    printed = calculate(list(workbooks.values()), pdf=True)
    return {name: page_lines(each.pdf) for name, each in zip(workbooks, printed, strict=True)}


def lines_of(pages, sheet):
    return [line for page in pages if page[0].endswith(sheet) for line in page[1:-1]]


def test_a_report_leaves_out_what_the_line_does_not_use_and_nothing_else(reports):
    example, added, bad = (reports[name] for name in ("example", "added", "bad"))
    for sheet, start in (("Inputs", "bolt diameter"), ("Calculation", "End of a slotted"), ("Added loads", "whole")):
        printed = [any(line.startswith(start) for line in lines_of(pages, sheet)) for pages in (example, added)]
        assert printed == [False, True]
    assert any(line.startswith("span ft 24 25 25 24") for line in lines_of(example, "Inputs"))
    assert all("J-1042" in page[-1] for page in example)

    # Both tables are printed to their last rows, although that of the added loads passes its print area.
    assert lines_of(added, "Added loads")[-1].startswith("deflection 4")
    assert lines_of(added, "Working")[-1].startswith("Its ratio")
    assert not any("print area" in line for page in added for line in page)

    assert not [page[-2] for page in example + added if "Symbol Clause" in page[-2] or len(page) < 10]
    assert [page[0].split()[-1] for page in bad] == ["Summary", "Inputs", "About"]
    assert any("found 'six'" in line for line in bad[0])


def test_a_table_that_passes_the_print_area_says_so():
    book = open_workbook(AISI)
    warning = "'Added loads'!zpurlin_print_warning"
    assert book[warning] == ""
    book["added_collateral"], book["holes"], book["bolt_diameter"] = 3, "slotted", 0.5
    assert "runs on below the print area" in book[warning]


def test_an_added_load_is_noticed_in_any_column():
    book = open_workbook(AISI)
    book["added_collateral"] = [None, 3]
    assert book["added_state"] != "No load is added."


def test_a_spreadsheet_prints_what_is_not_checked_on_the_verdicts_page():
    summary = openpyxl.load_workbook(AISI)["Summary"]
    book = open_workbook(AISI)
    assert not summary.row_breaks.brk
    assert book["Summary!zpurlin_print_warning"] == ""
