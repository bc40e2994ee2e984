"""Small workbooks for the tests of files, the headless engine and QA, and the things that people do to them."""

import re
import subprocess
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import xlsxwriter
from openpyxl.worksheet.formula import ArrayFormula

from zpurlin_addin.files.patching import store_values
from zpurlin_addin.files.stamp import stamp
from zpurlin_addin.files.workbook import read_workbook
from zpurlin_addin.hosts.headless import recalculate

SHEET_XML = "xl/worksheets/sheet1.xml"

MODEL = (
    ("title", None, "=Shed 4"),
    ("span", "m", 6, 6),
    ("load", "kN/m", 2),
    ("resistance", "kNm", 10),
    ("deflection limit", None, 200),
)
FORMULAS = {
    "C2": '=ZP_MOMENT(spans,Inputs!C3,"min")',
    "C3": "=ABS(C2)/Inputs!$C$4",
    "C4": "=MAX(spans)/12",
    "C6": "=MAX(C3:C4)",
    "C7": '=IF(C3>=C4,"bending","slenderness")',
    "C8": '=IF(AND(ISNUMBER(C6),TRUE),IF(C6<=1,"OK","FAIL"),"INCOMPLETE")',
    "B10:D10": "=ZP_REACTIONS(Inputs!C2:D2,Inputs!C3)",
}
LABELS = {2: "support moment", 3: "bending ratio", 4: "slenderness ratio", 6: "largest", 10: "reactions"}
NAMES = {
    "model": "=Inputs!$A$1:$F$5",
    "spans": "=Inputs!$C$2:$F$2",
    "load": "=Inputs!$C$3",
    "utilization": "='Two spans'!$C$6",
    "governing_check": "='Two spans'!$C$7",
    "verdict": "='Two spans'!$C$8",
    "reactions": "='Two spans'!$B$10:$D$10",
}


def calculation(model=MODEL, formulas=FORMULAS, stored=True):
    """A stamped calculation of two equal spans with a chart: M = -wL²/8 = -9, and R = 4.5, 15, 4.5."""
    packed = BytesIO()
    book = xlsxwriter.Workbook(packed, {"strings_to_formulas": False, "in_memory": True})
    inputs, sheet = book.add_worksheet("Inputs"), book.add_worksheet("Two spans")
    for row, cells in enumerate(model):
        inputs.write_row(row, 0, cells)
    for row, label in LABELS.items():
        sheet.write(row - 1, 0, label)
    issued = {}
    for cells, formula in formulas.items():
        (sheet.write_array_formula if ":" in cells else sheet.write_formula)(cells, formula)
        issued[("Two spans", *openpyxl.utils.coordinate_to_tuple(cells.split(":")[0]))] = formula
    chart = book.add_chart({"type": "column"})
    chart.add_series({"values": "='Two spans'!$B$10:$D$10", "name": "='Two spans'!$C$8"})
    sheet.insert_chart("F2", chart)
    sheet.insert_textbox("F20", "Signed")
    for name, cells in NAMES.items():
        book.define_name(name, cells)
    stamp(book, "two_spans", issued)
    book.close()
    return with_values(packed.getvalue()) if stored else packed.getvalue()


def plain(cells, names=None, **more_sheets):
    """A workbook with no stamp, from {"A1": value or formula}. A key such as "A1:B2" makes an array formula."""
    packed = BytesIO()
    book = xlsxwriter.Workbook(packed, {"in_memory": True, "default_date_format": "yyyy-mm-dd h:mm"})
    for title, content in {"Calc": cells, **more_sheets}.items():
        sheet = book.add_worksheet(title)
        for where, value in content.items():
            (sheet.write_array_formula if ":" in where else sheet.write)(where, value)
    for name, text in (names or {}).items():
        book.define_name(name, text)
    book.close()
    return packed.getvalue()


def with_values(data):
    workbook = read_workbook(data)
    return store_values(workbook, recalculate(workbook))


def parts(data):
    with ZipFile(BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(contents):
    data = BytesIO()
    with ZipFile(data, "w", ZIP_DEFLATED) as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return data.getvalue()


def replaced(data, old, new, part=SHEET_XML):
    """The workbook with some of its XML changed, as another program would have written it."""
    contents = parts(data)
    assert old.encode() in contents[part]
    return packed(contents | {part: contents[part].replace(old.encode(), new.encode())})


def with_rows(rows_xml, names=None):
    """A workbook whose one sheet has these <row> elements."""
    return replaced(plain({}, names), "<sheetData/>", f"<sheetData>{rows_xml}</sheetData>")


def resaved_by_openpyxl(data, edit=lambda book: None):
    book, saved = openpyxl.load_workbook(BytesIO(data)), BytesIO()
    edit(book)
    book.save(saved)
    return saved.getvalue()


def with_row_inserted(data, title, row):
    """A note inserted above that row, with every reference moved as a spreadsheet moves it."""

    def moved(text, own):
        def move(found):
            if (found[1] or own).strip("'!") != title:
                return found[0]
            return (found[1] or "") + re.sub(r"\d+", lambda n: str(int(n[0]) + (int(n[0]) >= row)), found[2])

        return re.sub(r"('[^']+'!|\w+!)?(\$?[A-Z]\$?\d+(?::\$?[A-Z]\$?\d+)?|\$\d+:\$\d+)", move, text)

    def insert(book):
        book[title].insert_rows(row)
        book[title].cell(row, 1, "A note by the checker")
        for sheet in book:
            for cell in (cell for cells in sheet for cell in cells if cell.data_type == "f"):
                if isinstance(cell.value, ArrayFormula):
                    cell.value = ArrayFormula(moved(cell.value.ref, sheet.title), moved(cell.value.text, sheet.title))
                else:
                    cell.value = moved(cell.value, sheet.title)
        for name in book.defined_names.values():
            name.attr_text = moved(name.attr_text, "")

    return with_values(resaved_by_openpyxl(data, insert))


def resaved_by_libreoffice(data, folder, recalculating=False):
    """With a profile of its own, so without the add-in."""
    settings = folder / "profile" / "user" / "registrymodifications.xcu"
    settings.parent.mkdir(parents=True)
    settings.write_text(
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
        '<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse">'
        f"<value>{0 if recalculating else 1}</value></prop></item></oor:items>"
    )
    (folder / "book.xlsx").write_bytes(data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "book.xlsx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=180)
    return (folder / "saved" / "book.xlsx").read_bytes()


def saved(folder, data, name="calc.xlsx"):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_bytes(data)
    return folder / name
