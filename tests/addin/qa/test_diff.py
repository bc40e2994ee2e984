import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.addin.sample_workbooks import (
    FORMULAS,
    MODEL,
    calculation,
    plain,
    resaved_by_openpyxl,
    saved,
    with_row_inserted,
    with_values,
)
from zpurlin_addin.files.workbook import read_workbook
from zpurlin_addin.qa.changes import Tolerance
from zpurlin_addin.qa.diff import differences

SIGNED = calculation()


def diff(old, new):
    return differences(read_workbook(old), read_workbook(new), Tolerance())


def listed(changes):
    return [(change.label, change.old, change.new) for change in changes]


def test_inputs_formulas_and_results_are_listed_apart(zpurlin, tmp_path):
    new = calculation((*MODEL[:2], ("load", "kN/m", 4), *MODEL[3:]), FORMULAS | {"C4": "=MAX(spans)/15"})
    paths = saved(tmp_path, SIGNED, "a.xlsx"), saved(tmp_path, new, "b.xlsx")
    run = zpurlin("diff", *paths)
    assert run.status == 1
    assert run.out.splitlines()[:6] == [
        "Inputs (1)",
        "  load (Inputs!C3): 2 -> 4 (+100%)",
        "Formulas (1)",
        "  slenderness ratio ('Two spans'!C4): =MAX(spans)/12 -> =MAX(spans)/15",
        "Results (8)",
        '  verdict (\'Two spans\'!C8): "OK" -> "FAIL"',
    ]
    assert json.loads(zpurlin("diff", *paths, "--json").out)["inputs"][0]["new"] == 4
    assert zpurlin("diff", paths[0], paths[0]).status == 0
    assert zpurlin("diff", paths[0], tmp_path / "missing.xlsx").status == 2


@pytest.mark.parametrize(("sheet", "row"), [("Inputs", 1), ("Inputs", 3), ("Two spans", 1), ("Two spans", 4)])
def test_an_inserted_row_shows_only_what_was_typed_in_it(sheet, row):
    noted = with_row_inserted(SIGNED, sheet, row)
    found = diff(SIGNED, noted)
    assert ([change.new for change in found.inputs], found.formulas, found.results) == (
        ["A note by the checker"],
        [],
        [],
    )
    assert not diff(resaved_by_openpyxl(noted, lambda book: book[sheet].cell(row, 1, "")), SIGNED)


def test_a_reference_that_did_not_move_with_its_row_is_a_change():
    noted = with_row_inserted(SIGNED, "Inputs", 4)
    slipped = resaved_by_openpyxl(noted, lambda book: book["Two spans"].__setitem__("C3", FORMULAS["C3"]))
    assert [change.cell for change in diff(SIGNED, slipped).formulas] == ["'Two spans'!C3"]


def test_a_workbook_without_stored_values_is_recalculated():
    found = diff(SIGNED, resaved_by_openpyxl(SIGNED, lambda book: book["Inputs"].__setitem__("C4", 5)))
    assert listed(found.inputs) == [("resistance", 10, 5)]
    assert listed(found.results)[0] == ("verdict", "OK", "FAIL")
    assert "recalculated" in found.notes[0]


def test_an_overtyped_formula():
    new = resaved_by_openpyxl(SIGNED, lambda book: book["Two spans"].__setitem__("C4", 0.5))
    found = diff(SIGNED, new)
    assert (found.inputs, listed(found.formulas), found.results) == (
        [],
        [("slenderness ratio", "=MAX(spans)/12", 0.5)],
        [],
    )


def test_model_rows_are_matched_by_label_in_any_order():
    name = {"model": "=Calc!$A$1:$D$2"}
    old = plain({"A1": "span", "C1": 6, "D1": 7, "A2": "snow", "C2": 1}, name)
    new = plain({"A2": "span", "C2": 7, "D2": 6, "A1": "snow", "C1": 1}, name)
    found = diff(old, new)
    assert (listed(found.inputs), found.formulas) == ([("span", 6, 7), ("span", 7, 6)], [])


def test_a_named_input_may_move_anywhere():
    old = plain({"A1": 6, "B5": "=span*2"}, {"span": "=Calc!$A$1"}, Inputs={})
    new = plain({"B5": "=span*2"}, {"span": "=Inputs!$D$9"}, Inputs={"D9": 6})
    assert not diff(with_values(old), with_values(new))


def test_an_inserted_column_and_a_renamed_sheet():
    old = plain({}, Loads={"A1": "dead", "B1": 1, "A2": "snow", "B2": 2, "B3": "=SUM(B1:B2)+SUM(D:D)"})
    new = plain({}, Actions={"A1": "dead", "C1": 1, "A2": "snow", "C2": 3, "C3": "=SUM(C1:C2)+SUM(E:E)"})
    found = diff(with_values(old), with_values(new))
    assert (listed(found.inputs), found.formulas, len(found.results)) == ([("snow", 2, 3)], [], 1)


def test_table_rows_are_matched_by_their_key():
    def table(*rows):
        cells = {f"{c}{at}": value for at, row in enumerate(rows, 1) for c, value in zip("AB", row, strict=True)}
        return with_values(plain({"A1:B4": '=IF(Data!A1:B4="","",Data!A1:B4)'}, Data=cells))

    old = table(("Check", "Ratio"), ("bending", 0.9), ("shear", 0.4))
    new = table(("Check", "Ratio"), ("axial", 0.1), ("bending", 0.9), ("shear", 0.5))
    assert listed(diff(old, new).results) == [("row added", None, "axial | 0.1"), ("shear, Ratio", 0.4, 0.5)]


columns = st.lists(st.sampled_from([6, 7, "a"]), max_size=5)


@given(columns, columns)
def test_different_columns_of_values_never_come_out_the_same(first, second):
    old, new = (plain({f"A{row}": value for row, value in enumerate(values, 1)}) for values in (first, second))
    assert bool(diff(old, new)) == (first != second)
