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


def read_argument(value: Any) -> Any:
    """A value, or rows of them, as COM gives it, with its errors as CellError."""
    if isinstance(value, tuple | list):
        return [read_argument(item) for item in value]
    # A cell's number is always a float.
    if type(value) is int and 0 <= value - _COM_ERROR_BASE <= 0xFFFF:
        return CellError(_CODES.get(value - _COM_ERROR_BASE, "#UNKNOWN!"))
    return value


def write_errors(result: Any) -> Any:
    """A result with each error as its number. The wrappers know it by its type, since real numbers are floats."""
    if isinstance(result, list):
        return [write_errors(item) for item in result]
    return ERROR_NUMBERS.get(result.code, ERROR_NUMBERS["#VALUE!"]) if isinstance(result, CellError) else result
