"""Filling the cells of an array formula, and INDEX and MATCH on them, without handing the array to formualizer."""

import re
from collections.abc import Iterable
from fnmatch import translate
from glob import escape
from typing import Any

from zpurlin_addin.files.addresses import Area
from zpurlin_addin.inputs.cells import Cell, CellError

_OUTSIDE_RESULT = CellError("#N/A", "The array formula covers more cells than its result has.")
_NOT_FOUND = {"type": "Error", "kind": "Na"}
_WILDCARD = re.compile(r"~[*?~]|.", re.DOTALL)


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


def _compared(value: Any) -> object:
    """Text has no case, and TRUE is not 1."""
    return value.lower() if type(value) is str else (value,) if type(value) is bool else value


def positions(cells: Iterable[Cell]) -> dict[object, float]:
    """Where each value of a row or column first comes."""
    found: dict[object, float] = {}
    for index, cell in enumerate(cells, 1):
        if cell is not None:
            found.setdefault(_compared(cell), float(index))
    return found


def position(known: dict[object, float], wanted: Any) -> Any:
    """What MATCH(wanted, cells, 0) gives."""
    if type(wanted) is dict:
        return wanted
    if type(wanted) is str and ("*" in wanted or "?" in wanted or "~" in wanted):
        parts = _WILDCARD.findall(wanted.lower())
        pattern = translate("".join(part if part in "*?" else escape(part[-1]) for part in parts))
        return next((at for text, at in known.items() if type(text) is str and re.match(pattern, text)), _NOT_FOUND)
    return known.get(_compared(wanted), _NOT_FOUND)
