"""Values on their way to and from formualizer, which has dictionaries for errors and integers for some numbers."""

from typing import Any

from zpurlin_addin.files.addresses import Area
from zpurlin_addin.inputs.cells import Cell, CellError

_CODES = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
}
_KINDS = {code: kind for kind, code in _CODES.items()}
_OUTSIDE_RESULT = CellError("#N/A", "The array formula covers more cells than its result has.")

MEANINGS = {
    "#DIV/0!": "divides by zero or by a blank",
    "#VALUE!": "has a value of the wrong kind, such as text for a number",
    "#REF!": "refers to a cell that does not exist",
    "#NAME?": "uses a name that is not defined",
    "#NUM!": "has a number outside the range of a function",
    "#N/A": "looks for a value that is not there",
}


def error_code(error: dict[str, Any]) -> str | None:
    """None for the errors that are formualizer's own failures, and no spreadsheet's result."""
    return _CODES.get(error["kind"])


def to_engine(value: Cell) -> Any:
    if isinstance(value, CellError):
        return {"type": "Error", "kind": _KINDS.get(value.code, "Value")}
    return value


def filled(table: list[list[Cell]], area: Area, spills: bool) -> list[Cell]:
    """A result over the cells of its array formula, row by row. A fixed array repeats a single row or column."""
    if not spills and len(table) == 1:
        table = table * area.height
    if not spills and len(table[0]) == 1:
        table = [row * area.width for row in table]
    spare: list[Cell] = ["" if spills else _OUTSIDE_RESULT] * area.width
    rows = [*table, *[spare] * (area.height - len(table))][: area.height]
    return [0.0 if cell is None else cell for row in rows for cell in (row + spare)[: area.width]]


def picked(area: Area, *index: Any) -> Area | dict[str, Any]:
    """The part of an area that INDEX gives for a row and a column, where 0 means all. Or the error that it gives."""
    if error := next((each for each in index if type(each) is dict), None):
        return error
    try:
        numbers = [int(float(each or 0)) for each in index]
    except ValueError:
        numbers = [-1]
    if min(numbers) < 0:
        return {"type": "Error", "kind": "Value"}
    row, column = [0, *numbers] if area.height == len(numbers) == 1 else [*numbers, 0][:2]
    if row > area.height or column > area.width:
        return {"type": "Error", "kind": "Ref"}
    top, bottom = (area.top + row - 1,) * 2 if row else (area.top, area.bottom)
    left, right = (area.left + column - 1,) * 2 if column else (area.left, area.right)
    return Area(area.sheet, top, left, bottom, right)
