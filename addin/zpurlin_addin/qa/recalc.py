"""Recalculating a workbook and storing the values in it."""

from dataclasses import dataclass
from pathlib import Path

from zpurlin_addin.files.addresses import Place
from zpurlin_addin.files.patching import store_values
from zpurlin_addin.files.workbook import Workbook
from zpurlin_addin.hosts.headless import Calculation
from zpurlin_addin.inputs.cells import Cell, CellError


@dataclass(frozen=True)
class Recalculated:
    data: bytes
    cells: int
    errors: dict[Place, CellError]
    problems: dict[Place, str]  # formulas whose stored values are not up to date, with the reason


def recalculated(workbook: Workbook) -> Recalculated:
    """By the built-in engine."""
    calculation = Calculation(workbook)
    calculation.recalculate()
    left_alone = dict(calculation.not_calculated)
    for place, table in calculation.outgrown.items():
        left_alone[place] = (
            f"Its table now has {len(table)} by {len(table[0])} cells, and no longer fits "
            f"{calculation.cells_of(place)}. Recalculate it in a spreadsheet."
        )
    return _stored(workbook, calculation.results(), left_alone)


def recalculated_by_libreoffice(workbook: Workbook, path: Path) -> Recalculated:
    """LibreOffice gives no causes, so they come from the built-in engine where it finds the same error."""
    from zpurlin_addin.hosts.libreoffice import recalculate

    results = dict(recalculate(path))
    errors = {place: value for place, value in results.items() if isinstance(value, CellError)}
    left_alone = {}
    if errors:
        calculation = Calculation(workbook)
        calculation.recalculate()
        for place, error in errors.items():
            ours = calculation.values.get(place)
            anchor = calculation.anchors.get(place, place)
            agreed = isinstance(ours, CellError) and ours.code == error.code
            if error.code == "#NAME?" and (anchor in calculation.not_calculated or not agreed):
                left_alone[anchor] = "LibreOffice lacks a function that it, or a cell that it reads, needs."
            elif agreed and not error.cause:
                results[place] = ours
    return _stored(workbook, results, left_alone)


def _stored(workbook: Workbook, results: dict[Place, Cell], left_alone: dict[Place, str]) -> Recalculated:
    """A formula that is left alone keeps its stored value. One that has none stores the error that it gave."""
    anchors = workbook.calculated_cells()
    kept = left_alone.keys() & workbook.values.keys()
    fresh = {place: value for place, value in results.items() if place in anchors and anchors[place] not in kept}
    errors = {p: value for p, value in fresh.items() if isinstance(value, CellError) and anchors[p] not in left_alone}
    problems = {place: why + " Its stored value is kept." * (place in kept) for place, why in left_alone.items()}
    return Recalculated(store_values(workbook, fresh), len(fresh), errors, problems)
