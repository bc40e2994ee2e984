"""Recalculating and printing on a profile that is thrown away."""

import ast
import os
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO
from pathlib import Path
from threading import Thread
from zipfile import ZipFile

import pytest
import xlsxwriter
from pytest import approx

from tests.addin.hosts.libreoffice.pdf_pages import page_lines, page_sizes
from tests.addin.hosts.libreoffice.running_calc import move_home
from zpurlin_addin.files.package import with_parts
from zpurlin_addin.files.workbook import read_workbook
from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.hosts import headless, libreoffice
from zpurlin_addin.hosts.libreoffice import office, profile
from zpurlin_addin.hosts.libreoffice.batch import calculate
from zpurlin_addin.hosts.libreoffice.paper import Paper
from zpurlin_addin.inputs.cells import CellError
from zpurlin_addin.templates.registry import all_templates
from zpurlin_core.errors import InputError

PIXEL = bytes.fromhex(
    "89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b550000000a49444154789c636000000002000148afa471"
    "0000000049454e44ae426082"
)


def workbook(write):
    data = BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        write(book, book.add_worksheet("S"))
    return data.getvalue()


def column_of(*formulas):
    return workbook(lambda _, sheet: [sheet.write_formula(row, 0, text, None, 99) for row, text in enumerate(formulas)])


def test_stored_values_are_not_trusted_and_no_profile_is_left(monkeypatch, tmp_path):
    root = move_home(monkeypatch, tmp_path)
    expected = {
        "=[1]!ZP_MOMENT(4,1,2)": approx(2),
        "=_xll.ZP_MOMENT(4,3,2)": approx(6),
        "=A1+A2": approx(8),
        '="a"&A1': "a2",
        '=""': "",
        "=A1>1": True,
        "=ZP_ALPHA(320,8,0.135)": CellError("#NUM!"),
        "=NA()": CellError("#N/A"),
        "=ZP_NO_SUCH(1)": CellError("#NAME?"),
        "=A10": CellError("#VALUE!", "It depends on itself."),
    }
    found = libreoffice.recalculate(column_of(*expected))
    assert found == {("S", row, 1): value for row, value in enumerate(expected.values(), 1)}
    assert found["S", 6, 1] is True
    assert not root.exists()


def test_every_example_of_every_function_agrees_with_the_headless_engine():
    examples = [example for function in all_functions().values() for example in function.examples]
    model = all_templates()["model_calculation_aisi"].example

    def write(book, sheet):
        inputs = book.add_worksheet("Model")
        for row, cells in enumerate(model):
            inputs.write_row(row, 0, cells)
        book.define_name("model", f"=Model!$A$1:$Z${len(model)}")
        row = 0
        for example in examples:
            result = headless.evaluate_formula(example, {"model": model})
            height, width = (len(result), len(result[0])) if isinstance(result, list) else (1, 1)
            sheet.write_array_formula(row, 0, row + height - 1, width - 1, example)
            row += height

    data = workbook(write)
    found = libreoffice.recalculate(data)
    assert not [cell for cell in found.values() if isinstance(cell, CellError)]
    expected = headless.recalculate(read_workbook(data))
    assert found == {place: approx(cell, rel=1e-9) if type(cell) is float else cell for place, cell in expected.items()}


def test_no_link_is_followed():
    asked = []

    class Recorder(BaseHTTPRequestHandler):
        def parse_request(self):
            asked.append(self.raw_requestline)
            return False

    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"

        def write(_, sheet):
            sheet.write_column(0, 0, [f'=_xlfn.WEBSERVICE("{address}/text")', "=ZP_MOMENT(4,1,2)"])
            sheet.insert_image("C1", "pixel.png", {"image_data": BytesIO(PIXEL)})

        data = workbook(write)
        relations, drawing = "xl/drawings/_rels/drawing1.xml.rels", "xl/drawings/drawing1.xml"
        old = {part: ZipFile(BytesIO(data)).read(part) for part in (relations, drawing)}
        target = f'{address}/pixel.png" TargetMode="External'.encode()
        linked = {
            relations: old[relations].replace(b"../media/image1.png", target),
            drawing: old[drawing].replace(b"r:embed", b"r:link"),
        }
        (printed,) = calculate([read_workbook(with_parts(data, linked))], pdf=True)
        server.shutdown()
    assert asked == []
    assert isinstance(printed.cells["S", 1, 1], CellError)
    assert printed.cells["S", 2, 1] == approx(2)


def test_page_layout():
    def padded(book, sheet):
        sheet.write_array_formula("A1:F400", '=ZP_BUCKLING("Z 200x60x20x1.5 mm",,,,,400)')
        sheet.write("A401", "after the table")
        sheet.set_landscape()
        sheet.protect("a password")

    def headings(book, sheet):
        """Sheets with a heading at each place near the foot of the page."""
        for above in range(44, 54):
            sheet = book.add_worksheet()
            sheet.write_column(0, 0, ["text"] * above)
            sheet.write_column(above, 0, ["Heading", "Columns"], book.add_format({"bold": True}))
            sheet.write_column(above + 2, 0, ["row"] * 9)

    def chart(book, sheet):
        sheet.write_column("A1", ["=ZP_MOMENT(4,1,2)*350", "=A1+50", *["text"] * 38])
        sheet.write("A42", "Diagram", book.add_format({"bold": True}))
        drawn = book.add_chart({"type": "column"})
        drawn.add_series({"values": "=S!$A$1:$A$2", "data_labels": {"value": True}})
        sheet.insert_chart("A43", drawn)

    books = [read_workbook(workbook(write)) for write in (padded, headings, chart)]
    table, headed, charted = (each.pdf for each in calculate(books, pdf=True, paper=Paper.LETTER))
    assert (page_sizes(table), page_sizes(headed)) == ({(792, 612)}, {(612, 792)})
    (page,) = page_lines(table)
    assert page[-1] == "after the table"
    pages = page_lines(headed)
    assert {page[-1] for page in pages} == {"text", "row"}
    assert [page[0] for page in pages].count("Heading") >= 3  # one falls there by itself
    first, second = page_lines(charted)
    assert (first[-1], second[0]) == ("text", "Diagram")
    assert "750" in " ".join(second)  # the chart shows fresh values


def test_page_breaks_allow_for_a_sheet_that_is_scaled_to_fit():
    def wide(book, sheet):
        sheet.set_column(0, 3, 45)
        sheet.fit_to_pages(1, 0)
        sheet.print_area("A1:D70")
        for row in range(0, 70, 2):
            sheet.write(row, 0, "Heading", book.add_format({"bold": True}))
        drawn = book.add_chart({"type": "column"})
        drawn.add_series({"values": "=S!$B$1:$B$2"})
        sheet.write_column("B1", [1, 2])
        sheet.insert_chart("C45", drawn)

    assert len(page_lines(libreoffice.to_pdf(workbook(wide)))) == 1


def test_a_libreoffice_that_hangs_is_stopped(monkeypatch, tmp_path):
    soffice = tmp_path / "soffice"
    soffice.write_text(f"#!/bin/sh\necho $$ > {tmp_path}/id\nexec sleep 600\n")
    soffice.chmod(0o755)
    monkeypatch.setenv("ZPURLIN_SOFFICE", str(soffice))
    with pytest.raises(InputError, match="did not finish in 2 s"):
        calculate([read_workbook(column_of("=1"))], seconds=2)
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "id").read_text()), 0)


def test_a_libreoffice_that_does_nothing_is_reported(monkeypatch):
    monkeypatch.setenv("ZPURLIN_SOFFICE", "false")
    with pytest.raises(InputError, match=r"without a result.*python3-uno"):
        libreoffice.to_pdf(column_of("=1"))


@pytest.mark.parametrize(("script", "message"), [("pass", "did not answer"), ("input(); input()", "no answer in 1 s")])
def test_an_engine_that_fails_is_reported_and_not_printed(monkeypatch, script, message):
    seconds = 1 if "input" in script else 100
    settings = {"command": [sys.executable, "-c", script], "environment": {}, "seconds": seconds}
    monkeypatch.setattr(profile, "_settings", lambda: settings)
    with pytest.raises(InputError, match=message):
        libreoffice.to_pdf(column_of("=IFERROR(ZP_MOMENT(4,1,2),0)"))


def test_the_code_that_libreoffice_runs_suits_its_python():
    for path in Path(office.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(), feature_version=(3, 8))):
            if isinstance(node, ast.Import | ast.ImportFrom) and not getattr(node, "level", 0):
                package = (getattr(node, "module", None) or node.names[0].name).partition(".")[0]
                assert package in {*sys.stdlib_module_names, "uno", "unohelper", "com"}, path
