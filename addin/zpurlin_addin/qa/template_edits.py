"""Finding the formulas and names of a template that are no longer as they were issued."""

from collections.abc import Iterator

from zpurlin_addin.files.addresses import Area, Place, address
from zpurlin_addin.files.formulas import with_references
from zpurlin_addin.files.stamp import Stamp
from zpurlin_addin.files.workbook import Formula, Workbook
from zpurlin_addin.qa.changes import Change, Labels
from zpurlin_addin.qa.formula_forms import as_typed, terms


def template_edits(workbook: Workbook, stamp: Stamp, labels: Labels) -> Iterator[Change]:
    """Each change gives the formula as it should now read, allowing for inserted rows, and what is there instead."""
    for issued, text in stamp.formulas.items():
        place = stamp.place_now(issued)
        if place is None:
            yield Change("formula", address(issued), "deleted with its row, column or sheet", f"={text}", None)
            continue
        expected = Formula(_moved(stamp, text, issued[0]), _array_now(stamp, issued, place))
        found = workbook.formulas.get(place)
        if not (found and _same_cells(expected, found) and _same(expected.text, found.text, place[0])):
            instead = as_typed(found) if found else workbook.values.get(place)
            yield Change("formula", address(place), labels[place], as_typed(expected), instead)
    for name in stamp.names:
        if name.name.startswith("_xl") or name.name in ("Print_Area", "Print_Titles"):
            continue
        sheet = stamp.sheets.get(name.sheet.casefold(), name.sheet)
        meant = _moved(stamp, name.text, name.sheet)
        now = workbook.names.get((sheet, name.name.casefold()))
        if not (now and _same(meant, now.text, sheet)):
            yield Change("formula", "", f"the name {name.name}", f"={meant}", f"={now.text}" if now else None)
    issued_names = {name.name.casefold() for name in stamp.names if not name.sheet}
    for (sheet, key), name in workbook.names.items():
        if sheet in stamp.sheets.values() and key in issued_names and not _is_copy(workbook, sheet, key):
            yield Change("formula", "", f"the name {name.name}, redefined for sheet {sheet}", None, f"={name.text}")


def _moved(stamp: Stamp, formula: str, own_sheet: str) -> str:
    return with_references(formula, lambda issued: stamp.reference_now(issued, own_sheet))


def _array_now(stamp: Stamp, issued: Place, first: Place) -> Area | None:
    last = stamp.place_now(stamp.arrays[issued]) if issued in stamp.arrays else None
    return Area(*first, *last[1:]) if last else None


def _same(expected: str, found: str, sheet: str) -> bool:
    """A formula that lost a cell it read is never as issued, though the spreadsheet wrote the #REF! itself."""
    return terms(expected, sheet) == terms(found, sheet) and "#REF!" not in terms(expected, sheet)


def _same_cells(expected: Formula, found: Formula) -> bool:
    """A table may be lengthened, which is the cure for one that is cut short."""
    if expected.array is None or expected.array.size == 1 or found.spills:
        return True
    return found.array is not None and found.array.holds((found.array.sheet, *expected.array[3:]))


def _is_copy(workbook: Workbook, sheet: str, key: str) -> bool:
    whole = workbook.names.get(("", key))
    return whole is not None and _same(whole.text, workbook.names[sheet, key].text, sheet)
