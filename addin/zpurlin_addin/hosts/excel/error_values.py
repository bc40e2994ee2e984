"""Excel's error values, as they cross COM."""

from typing import Any

from zpurlin_addin.inputs.cells import CellError

ERROR_NUMBERS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#GETTING_DATA": 2043,
    "#SPILL!": 2045,
    "#CONNECT!": 2046,
    "#BLOCKED!": 2047,
    "#UNKNOWN!": 2048,
    "#FIELD!": 2049,
    "#CALC!": 2050,
}
"""What VBA's CVErr takes for each."""

_CODES = {number: code for code, number in ERROR_NUMBERS.items()}
_COM_ERROR_BASE = 0x800A0000 - 2**32


def read_errors(rows: list[list[Any]]) -> list[list[Any]]:
    """Rows that xlwings has read, with their errors as CellError."""
    return [[_read(cell) for cell in row] for row in rows]


def _read(cell: Any) -> Any:
    # A cell's number is always a float. xlwings names the seven old errors, and leaves newer ones as integers.
    if type(cell) is int and 0 <= cell - _COM_ERROR_BASE <= 0xFFFF:
        return CellError(_CODES.get(cell - _COM_ERROR_BASE, "#UNKNOWN!"))
    return CellError(cell) if isinstance(cell, str) and cell in ERROR_NUMBERS else cell
