from io import BytesIO

import openpyxl

from tests.addin.sample_workbooks import SHEET_XML, calculation, packed, parts, replaced, saved, with_rows
from zpurlin_addin.files.workbook import read_workbook
from zpurlin_addin.qa.relink import relinked

RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
LINKED_CALL = "ZP_MOMENT(", "[1]!ZP_MOMENT(", "xl/worksheets/sheet2.xml"


def with_links(data, count):
    """With the parts that Excel writes for each linked file."""
    numbers = range(1, count + 1)
    listed = "".join(f'<externalReference r:id="link{n}"/>' for n in numbers)
    data = replaced(data, "</sheets>", f"</sheets><externalReferences>{listed}</externalReferences>", "xl/workbook.xml")
    for n in numbers:
        part = f"externalLinks/externalLink{n}.xml"
        relation = f'<Relationship Id="link{n}" Type="{RELATIONSHIPS}/externalLink" Target="{part}"/></Relationships>'
        data = replaced(data, "</Relationships>", relation, "xl/_rels/workbook.xml.rels")
        data = replaced(
            data, "</Types>", f'<Override PartName="/xl/{part}" ContentType="l"/></Types>', "[Content_Types].xml"
        )
        rels = f"xl/externalLinks/_rels/externalLink{n}.xml.rels"
        data = packed(parts(data) | {f"xl/{part}": b"<externalLink/>", rels: b"<Relationships/>"})
    return data


def test_relinking_gives_back_the_file_as_it_was_with_its_macros(zpurlin, tmp_path):
    kinds = "openxmlformats-officedocument.spreadsheetml.sheet.main", "ms-excel.sheet.macroEnabled.main"
    original = packed(
        parts(replaced(calculation(), *kinds, "[Content_Types].xml")) | {"xl/vbaProject.bin": bytes(range(256))}
    )
    path = saved(tmp_path, with_links(replaced(original, *LINKED_CALL), 1), "calc.xlsm")
    assert zpurlin("verify", path).status == 0
    run = zpurlin("relink", path)
    assert (run.status, "1 formula relinked, 1 link to the add-in removed" in run.out) == (0, True)
    assert parts(path.read_bytes()) == parts(original)
    assert "no call needs relinking" in zpurlin("relink", path).out


def test_a_link_stays_if_others_would_be_renumbered_or_it_is_still_used():
    linked = replaced(calculation(), *LINKED_CALL)
    still_used = replaced(linked, "MAX(spans)", "[1]!OTHER(spans)", LINKED_CALL[2])
    for data in (with_links(linked, 2), with_links(still_used, 1)):
        done = relinked(read_workbook(data))
        assert (done.formulas, done.links_removed, done.links_left) == (1, 0, 1)
        assert parts(done.data)["xl/workbook.xml"] == parts(data)["xl/workbook.xml"]


def test_shared_and_array_formulas_and_names_but_not_text(zpurlin, tmp_path):
    rows = (
        '<row r="1"><c r="A1"><f t="shared" ref="A1:B1" si="0">&apos;C:\\R&amp;D\\z.xlam&apos;!ZP_ALPHA(A2,8,1)&lt;1'
        '</f><v>5</v></c><c r="B1"><f t="shared" si="0"/><v>6</v></c>'
        '<c r="C1"><f t="array" ref="C1:D1">_xll.ZP_REACTIONS(6,2)</f></c>'
        '<c r="E1" t="str"><f>"_xll.ZP_A("</f><v>_xll.ZP_A(</v></c></row>'
    )
    source = saved(tmp_path, data := with_rows(rows, {"alpha": "=_xludf.ZP_ALPHA(32,8,0.135)"}))
    assert zpurlin("relink", source, "-o", tmp_path / "out.xlsx").status == 0
    out = (tmp_path / "out.xlsx").read_bytes()
    book = openpyxl.load_workbook(BytesIO(out))
    a, b, c, _, e = (cell.value for cell in book.active[1])
    assert (a, b, c.text, e) == ("=ZP_ALPHA(A2,8,1)<1", "=ZP_ALPHA(B2,8,1)<1", "=ZP_REACTIONS(6,2)", '="_xll.ZP_A("')
    assert book.defined_names["alpha"].attr_text == "ZP_ALPHA(32,8,0.135)"
    assert (b"<v>5</v>" in parts(out)[SHEET_XML], source.read_bytes()) == (True, data)
