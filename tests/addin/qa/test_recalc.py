import openpyxl
import pytest

from tests.addin.sample_workbooks import calculation, plain, replaced, resaved_by_openpyxl, saved, with_rows

MACRO = with_rows('<row r="1"><c r="A1"><f>FIRMS_MACRO()</f><v>7</v></c><c r="B1"><f>2*3</f><v>0</v></c></row>')


def stored(path, sheet="Two spans"):
    return openpyxl.load_workbook(path, data_only=True)[sheet]


def with_load(load):
    return resaved_by_openpyxl(calculation(), lambda book: book["Inputs"].__setitem__("C3", load))


@pytest.mark.parametrize("engine", ["headless", "libreoffice"])
def test_a_workbook_edited_by_openpyxl_gets_its_values_back(zpurlin, tmp_path, engine):
    out = tmp_path / "out.xlsx"
    assert zpurlin("recalc", saved(tmp_path, with_load(4)), "-o", out, "--engine", engine).status == 0
    assert [stored(out)[cell].value for cell in ("C2", "C8", "C10")] == pytest.approx([-18, "FAIL", 30])
    assert zpurlin("verify", out).status == 0


def test_error_cells_are_stored_and_listed_once_for_each_cause(zpurlin, tmp_path):
    path = saved(tmp_path, with_load("heavy"))
    run = zpurlin("recalc", path, "-o", path)
    assert (run.status, stored(path)["C6"].value, stored(path)["C8"].value) == (1, "#VALUE!", "INCOMPLETE")
    assert "'Two spans'!C2, 'Two spans'!C3" in run.out
    assert run.out.count("#VALUE! load: expected a number, but found 'heavy'.") == 1


@pytest.mark.parametrize("engine", ["headless", "libreoffice"])
def test_a_stored_value_that_cannot_be_recomputed_is_kept_and_reported(zpurlin, tmp_path, engine):
    path = saved(tmp_path, MACRO)
    run = zpurlin("recalc", path, "-o", path, "--engine", engine)
    assert (run.status, list(stored(path, "Calc").values)) == (1, [(7, 6)])
    assert "Calc!A1" in run.out
    assert "Its stored value is kept." in run.out


def test_a_spill_that_has_grown_is_not_stored_cut_short(zpurlin, tmp_path):
    cells = '<c r="A1" cm="1"><f t="array" ref="A1:B1">ZP_REACTIONS({6,6},2)</f><v>6</v></c><c r="B1"><v>6</v></c>'
    path = saved(tmp_path, with_rows(f'<row r="1">{cells}</row>'))
    run = zpurlin("recalc", path, "-o", path)
    assert (run.status, list(stored(path, "Calc").values)) == (1, [(6, 6)])
    assert "no longer fits Calc!A1:B1" in run.out


def test_unusable_input_writes_nothing(zpurlin, tmp_path):
    out = tmp_path / "out.xlsx"
    assert zpurlin("recalc", saved(tmp_path, b"damaged"), "-o", out).status == 2
    assert "must end in .xlsm" in zpurlin("recalc", saved(tmp_path, MACRO, "calc.xlsm"), "-o", out).err
    assert zpurlin("recalc", saved(tmp_path, MACRO), "-o", tmp_path / "no" / "out.xlsx").status == 2
    assert not out.exists()


@pytest.mark.parametrize(
    ("formula", "status", "printed"),
    [
        ("=ZP_MOMENT(6,2,3)", 0, "9\n"),
        ("-1/4", 0, "-0.25\n"),
        ('{1,"a";TRUE,2}', 0, "1\ta\nTRUE\t2\n"),
        ("ZP_MOMENT(6,,3)", 1, "#VALUE! load: is blank."),
        ("ZP_VERDICT(model)", 1, "--model FILE"),
        ("ZP_MOMENT(6;2;3)", 2, "Put commas between arguments"),
        ("", 2, "ends too soon"),
    ],
)
def test_eval(zpurlin, formula, status, printed):
    run = zpurlin("eval", formula)
    assert run.status == status
    assert run.out == printed if status == 0 else printed in run.out + run.err


def test_eval_takes_its_model_from_csv_or_from_recalculated_cells(zpurlin, tmp_path):
    name, formula = {"model": "=Calc!$A$1:$C$1"}, 'INDEX(model,1,1)&"="&INDEX(model,1,3)'
    data = plain({"A1": "span", "B1": "m", "C1": "=E1*2", "E1": "=3+0", "F1": "=FIRMS_MACRO()"}, name)
    for path in (saved(tmp_path, b"span,m,6\n", "line.csv"), saved(tmp_path, data)):
        assert zpurlin("eval", formula, "--model", path).out == "span=6\n"
    run = zpurlin("eval", formula, "--model", saved(tmp_path, replaced(data, "3+0", "F1")))
    assert (run.status, "depends on Calc!F1" in run.err) == (2, True)
