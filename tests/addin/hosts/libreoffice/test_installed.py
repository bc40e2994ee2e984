"""After `zpurlin install libreoffice`, in a running LibreOffice with its default settings."""

import os
import re
import time
import venv
from pathlib import Path
from zipfile import ZipFile

import pytest
import xlsxwriter
from pytest import approx

from tests.addin.hosts.libreoffice.running_calc import move_home, running_calc
from zpurlin_addin.files.workbook import read_workbook
from zpurlin_addin.hosts import libreoffice
from zpurlin_addin.testing import open_workbook

VALUE, NUMBER, DIVISION, NOT_AVAILABLE = ({"error": code} for code in ("#VALUE!", "#NUM!", "#DIV/0!", "#N/A"))
TEMPLATE = Path(__file__).parents[4] / "workbooks/model_calculation_is801.xlsx"


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """Awkwardly named, and with no profile before the installation."""
    home = tmp_path_factory.mktemp("home") / "Zoë & co's 100%"
    home.mkdir()
    with pytest.MonkeyPatch.context() as monkeypatch:
        move_home(monkeypatch, home)
        libreoffice.install()
    return home


@pytest.fixture(scope="class")
def office(home):
    with running_calc(home) as calc:
        yield calc


@pytest.fixture
def calc(office):
    """A new sheet with two spans of 6 in A1:A2, a zero in B1, a blank in B2 and an error in B3."""
    office.open()
    for cell, text in {"A1": "6", "A2": "6", "B1": "0", "B3": "=1/0"}.items():
        office.type(cell, text)
    yield office
    office.close()


class TestInCalc:
    def test_a_typed_formula_follows_its_inputs(self, calc):
        assert calc.value('=ZP_MOMENT(A1:A2,2,"min")') == approx(-2 * 6**2 / 8)
        calc.type("A1", "4")
        calc.type("A2", "=A1")
        assert calc.read("Z1") == approx(-2 * 4**2 / 8)
        assert calc.value('=zp_moment(A:A,"2","min")') == approx(-2 * 4**2 / 8)

    def test_bad_input_gives_true_error_values(self, calc):
        assert calc.value('=ZP_ALPHA("long",8,0.135)') == VALUE
        assert calc.value("=ZP_ALPHA(320,8,0.135)") == NUMBER
        assert calc.value("=ZP_ALPHA(320,8,0.135)>=0") == NUMBER
        assert calc.value("=ZP_ALPHA(32,8)") == VALUE
        assert calc.value("=ZP_ALPHA(32,8,0.135,1,1)") == VALUE

    def test_an_incoming_error_is_passed_on_or_told_in_words(self, calc):
        assert calc.value("=ZP_MOMENT(A1:A2,B3,3)") == DIVISION
        assert calc.value("=ZP_MOMENT(B1:B3,2,3)") == DIVISION
        assert calc.value("=ZP_MOMENT(A1:A2,NA(),3)") == NOT_AVAILABLE
        calc.type("C1", "=NA()")
        assert calc.value("=ZP_MOMENT(A1:A2,C1,3)") == NOT_AVAILABLE
        assert "#DIV/0!" in calc.value('=ZP_EXPLAIN("ZP_ALPHA",B3,8,0.135)')
        for cell, text in {"D1": "span", "E1": "m", "F1": "=B3"}.items():
            calc.type(cell, text)
        calc.type_array("H1:I1", "=ZP_MESSAGES(D1:F1)")
        assert "#DIV/0!" in calc.read("I1")

    def test_a_date_or_truth_value_is_not_taken_for_a_number(self, calc):
        calc.type("C1", "2024-01-02")
        calc.type("C2", "TRUE")
        assert "date" in calc.value('=ZP_EXPLAIN("ZP_MOMENT",C1,2,1)')
        assert calc.value("=ZP_MOMENT(C2,2,0.5)") == VALUE
        assert calc.value("=ZP_ALPHA(48,8,0.135,C2)") == calc.value('=ZP_ALPHA(48,8,0.135,"yes")')

    def test_blank_and_skipped_take_the_default_and_zero_does_not(self, calc):
        default = calc.value('=ZP_MOMENT(A1:A2,2,"min",0.6,2)')
        alphas = {"": default, "0": VALUE, "B2": default, "B1": VALUE, "B1*1": VALUE, '""': default, " ": default}
        formulas = {f'=ZP_MOMENT(A1:A2,2,"min",0.6,{alpha},1)': expected for alpha, expected in alphas.items()}
        formulas |= {"=ZP_MOMENT(A1:A2,,3)": VALUE, "=ZP_MOMENT(A1:A2,0,3)": 0, "=ZP_MOMENT(A1:A2,B2,3)": VALUE}
        formulas |= {'=ZP_MOMENT(A1:A2,2,"min",0.6,)': default, "=ZP_MOMENT(A1:A2,2,0,,,,6)": 0}
        for row, formula in enumerate(formulas, 1):
            assert calc.value(formula, f"D{row}") == approx(formulas[formula]), formula
        calc.recalculate()  # now with all of them side by side, and all out of date
        for row, formula in enumerate(formulas, 1):
            assert calc.read(f"D{row}") == approx(formulas[formula]), formula

    def test_a_call_is_refused_if_skipped_and_zero_cannot_be_told_apart(self, calc):
        assert calc.value("=IFERROR(ZP_MOMENT(A1:A2,,3),7)+IFERROR(ZP_MOMENT(A1:A2,0,3),100)") == 107

    def test_array_formulas(self, calc):
        calc.type_array("D1:F1", "=ZP_REACTIONS(A1:A2;2)")
        assert calc.read_table("D1:F1") == [approx([4.5, 15, 4.5])]
        calc.type_array("D3:D4", "=ZP_MOMENT(6;2;A1:A2/{2|3})")
        assert calc.read_table("D3:D4") == [approx([9]), approx([8])]
        calc.type_array("D6:F6", "=ZP_REACTIONS(B1;2)")
        assert [calc.read(cell) for cell in ("D6", "F6")] == [VALUE, VALUE]
        assert calc.value("=SUM(ZP_REACTIONS(A1:A2,2))") == approx(24)

    def test_a_long_chain_of_calls(self, office, tmp_path):
        """Each cell reads the one below, so Calc has to nest the calls. A span of 2 has M = q/2."""
        with xlsxwriter.Workbook(tmp_path / "chain.xlsx") as book:
            sheet = book.add_worksheet()
            for row in range(600):
                sheet.write(row, 0, f"=2*ZP_MOMENT(2,A{row + 2},1)+1")
            sheet.write(600, 0, 5)
        office.open(tmp_path / "chain.xlsx")
        office.type("A601", "7")
        assert office.read("A1") == approx(607)
        office.close()

    def test_skipped_and_zero_are_told_apart_while_a_file_loads(self, office, tmp_path):
        """Calc calculates a formula that has no stored value before the document is in its list of open ones."""
        with xlsxwriter.Workbook(tmp_path / "skips.xlsx") as book:
            sheet = book.add_worksheet()
            sheet.write_formula("A1", "=ZP_MOMENT({6,6},2,6,0.6,,1)-ZP_MOMENT({6,6},2,6,0.6,2)+5", None, "")
            sheet.write_formula("A2", "=ZP_MOMENT(6,0,3)+5", None, "")
        office.open(tmp_path / "skips.xlsx")
        assert office.read_table("A1:A2") == [approx([5]), approx([5])]
        office.close()

    def test_the_first_edit_reaches_cells_that_read_an_array(self, office, tmp_path):
        """The array is out of sight, so nothing makes Calc calculate it on opening."""
        with xlsxwriter.Workbook(tmp_path / "array.xlsx") as book:
            sheet, hidden = book.add_worksheet("S"), book.add_worksheet("Hidden")
            sheet.write("A1", 2)
            sheet.write_formula("A2", "=Hidden!B1", None, 15)
            sheet.write_formula("A3", "=ZP_MOMENT(4,A1,2)", None, 4)
            hidden.write_array_formula("A1:C1", "=ZP_REACTIONS({6,6},S!A1)", None, 4.5)
            hidden.hide()
        office.open(tmp_path / "array.xlsx")
        office.type("A1", "4")
        assert office.read("A3") == approx(8)
        deadline = time.monotonic() + 60  # the recalculation waits until Calc is idle
        while office.read("A2") != approx(30) and time.monotonic() < deadline:
            time.sleep(0.05)
        assert office.read("A2") == approx(30)
        office.close()

    def test_a_template_opens_recalculates_and_saves_with_plain_names(self, office, tmp_path):
        copy, saved = tmp_path / "template.xlsx", tmp_path / "saved.xlsx"
        copy.write_bytes(TEMPLATE.read_bytes())
        expected = open_workbook(copy)
        office.open(copy)
        assert office.read("verdict") == expected["verdict"] != "FAIL"
        for live, verdict in ((0.8, "OK"), (9, "FAIL")):
            office.type("live", str(live))
            expected["live"] = live
            assert office.read("verdict") == expected["verdict"] == verdict
            assert office.read("utilization") == approx(expected["utilization"], rel=1e-9)
        office.save(saved)
        office.close()
        with ZipFile(saved) as archive:
            assert not [part for part in archive.namelist() if re.search("vba|basic|externalLink", part, re.I)]
            sheets = "".join(archive.read(part).decode() for part in read_workbook(saved).sheets.values())
        calls = set(re.findall(r"([\w.!]*ZP_\w+)\(", sheets, re.I))
        assert "ZP_VERDICT" in calls
        assert all(re.fullmatch("ZP_[A-Z0-9_]+", call) for call in calls)
        assert read_workbook(saved).named_range("verdict") == (("FAIL",),)
        assert open_workbook(saved)["utilization"] == approx(expected["utilization"], rel=1e-9)


def test_started_from_a_shell_with_a_virtual_environment_active(home, tmp_path):
    """There LibreOffice's own Python cannot be loaded."""
    venv.create(tmp_path / "venv", symlinks=True)
    with running_calc(home, os.pathsep.join([str(tmp_path / "venv/bin"), "/usr/bin", "/bin"])) as calc:
        calc.open()
        calc.type("A1", "6")
        calc.type("A2", "=A1")
        assert calc.value('=ZP_MOMENT(A1:A2,2,"min",,,1)') == approx(-9)
        assert calc.value("=ZP_ALPHA(320,8,0.135)") == NUMBER
        calc.type_array("D1:F1", "=ZP_REACTIONS(A1:A2;2)")
        assert calc.read_table("D1:F1") == [approx([4.5, 15, 4.5])]
        calc.close()
