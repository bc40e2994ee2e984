"""`zpurlin report`"""

import csv

import pytest
import xlsxwriter

from tests.addin.hosts.libreoffice.pdf_pages import page_lines, page_sizes
from zpurlin_addin.templates.registry import all_templates


def beam(path, verdict='=IF(A1<3,"OK","FAIL")', load=1):
    """Its stored values say that all is well, whatever the load."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("S")
        sheet.write_formula("A1", f"=ZP_MOMENT(4,{load},2)", None, 1)
        sheet.write_formula("A2", verdict, None, "OK")
        book.define_name("verdict", "=S!$A$2")
    return path


@pytest.mark.parametrize(
    ("load", "status", "lines", "said"),
    [
        (1, 0, ["2", "OK"], "Verdict: OK"),
        (5, 1, ["10", "FAIL"], "Verdict: FAIL"),
        ('"heavy"', 1, ["#VALUE!", "#VALUE!"], "A1 #VALUE!"),
    ],
)
def test_a_workbook_is_printed_with_fresh_values(zpurlin, tmp_path, load, status, lines, said):
    source = beam(tmp_path / "a ü #1.xlsx", load=load)
    before = source.read_bytes()
    run = zpurlin("report", source, "-o", tmp_path / "out.pdf", "--paper", "A4")
    assert run.status == status
    assert said in run.out
    pdf = (tmp_path / "out.pdf").read_bytes()
    assert page_lines(pdf) == [lines]
    assert page_sizes(pdf) == {(595, 842)}
    assert source.read_bytes() == before
    assert len(list(tmp_path.iterdir())) == 2


def test_a_csv_model_is_printed_on_its_codes_template(zpurlin, tmp_path):
    rows = [row for row in all_templates()["model_calculation_zeman"].example if row and row[0] != "title"]
    with (tmp_path / "model.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("title", "", "North bay"), *rows])
    checked = zpurlin("check", tmp_path / "model.csv")
    run = zpurlin("report", tmp_path / "model.csv", "-o", tmp_path / "out.pdf", "--paper", "letter")
    assert run.status == checked.status != 2
    pdf = (tmp_path / "out.pdf").read_bytes()
    assert any("North bay" in line for page in page_lines(pdf) for line in page)
    assert page_sizes(pdf) <= {(612, 792), (792, 612)}


@pytest.mark.parametrize(
    ("source", "output", "message"),
    [
        ("missing.xlsx", "old.pdf", "No such file"),
        ("damaged.xlsx", "old.pdf", "not an .xlsx"),
        ("model.csv", "old.pdf", "spam"),
        ("beam.ods", "old.pdf", "Save it as .xlsx"),
        ("beam.xlsx", "beam.xlsx", "must end in .pdf"),
        ("beam.xlsx", "old.pdf", "ZPURLIN_SOFFICE"),
    ],
)
def test_unusable_input_changes_nothing(zpurlin, tmp_path, monkeypatch, source, output, message):
    monkeypatch.setenv("ZPURLIN_SOFFICE", str(tmp_path / "absent"))
    beam(tmp_path / "beam.xlsx")
    for name in ("damaged.xlsx", "model.csv", "beam.ods", "old.pdf"):
        (tmp_path / name).write_text("spam,m,6\n")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    run = zpurlin("report", tmp_path / source, "-o", tmp_path / output)
    assert run.status == 2
    assert message in run.err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
