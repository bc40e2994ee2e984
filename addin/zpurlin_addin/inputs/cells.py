"""The one form in which every host hands over cells."""

from dataclasses import dataclass
from datetime import date, time, timedelta
from typing import Any

import numpy as np

from zpurlin_addin.limits import MAX_RANGE_CELLS
from zpurlin_core.errors import InputError, NotAvailableError, OutOfRangeError


@dataclass(frozen=True, slots=True)
class CellError:
    """A spreadsheet error value, such as #VALUE!, with its cause in words where that is known."""

    code: str
    cause: str = ""

    @staticmethod
    def of(error: InputError) -> "CellError":
        if isinstance(error, NotAvailableError):
            return CellError("#N/A", str(error))
        return CellError("#NUM!" if isinstance(error, OutOfRangeError) else "#VALUE!", str(error))


Moment = date | time | timedelta
Cell = float | str | bool | Moment | CellError | None
Grid = tuple[tuple[Cell, ...], ...]
"""Rows of equal length. A single cell is one row of one, and a blank or missing argument has no rows."""

Result = float | str | bool | list[list[float | str | bool]]
"""What a function gives: one value, or rows of equal length in which "" is a blank."""


def _cell(value: Any, name: str) -> Cell:
    if value is None or type(value) is float or isinstance(value, bool | CellError | date | time | timedelta):
        return value
    if isinstance(value, str):
        return value if value.strip() else None
    if isinstance(value, np.bool_):
        return bool(value)
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name}: a cell cannot hold this {type(value).__name__}.") from None


def as_grid(value: Any, name: str) -> Grid:
    """A value, a flat list (one row) or a list of rows as a grid, without its trailing blank rows and columns."""
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if not isinstance(value, list | tuple):
        cell = _cell(value, name)
        return () if cell is None else ((cell,),)
    nested = any(isinstance(row, list | tuple | np.ndarray) for row in value[:1])
    rows: list[list[Cell]] = []
    width = blank_rows = 0
    for row in value if nested else (value,):
        items = row if isinstance(row, list | tuple) else list(row) if isinstance(row, np.ndarray) else (row,)
        if items.count(None) == len(items):
            blank_rows += 1
            continue
        _refuse_too_many(len(items) - items.count(None), name)
        cells = [_cell(item, name) for item in items]
        while cells and cells[-1] is None:
            cells.pop()
        if not cells:
            blank_rows += 1
            continue
        width = max(width, len(cells))
        _refuse_too_many((len(rows) + blank_rows + 1) * width, name)
        rows += [[]] * blank_rows
        rows.append(cells)
        blank_rows = 0
    return tuple((*cells, *[None] * (width - len(cells))) for cells in rows)


def _refuse_too_many(cells: int, name: str) -> None:
    if cells > MAX_RANGE_CELLS:
        raise OutOfRangeError(f"{name}: the range has more than {MAX_RANGE_CELLS:,} cells, which is the limit.")


def first_error(grid: Grid) -> CellError | None:
    return next((cell for row in grid for cell in row if isinstance(cell, CellError)), None)
