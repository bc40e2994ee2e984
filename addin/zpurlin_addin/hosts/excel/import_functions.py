"""What xlwings' "Import Functions" needs to know about a function."""

from collections.abc import Callable
from typing import Any

import xlwings
from xlwings.conversion import Converter

from zpurlin_addin.functions.declaration import SheetFunction
from zpurlin_addin.hosts.excel.error_values import ERROR_NUMBERS, read_argument
from zpurlin_addin.hosts.excel.wrappers import CATEGORY
from zpurlin_addin.inputs.cells import CellError


class Cells(Converter):  # type: ignore[misc]
    """Reads an argument with its errors, which xlwings would otherwise pass as blanks or as numbers."""

    @classmethod
    def read_value(cls, value: list[list[Any]], options: dict[str, Any]) -> list[list[Any]]:
        # xlwings names the seven old errors, and leaves newer ones as integers.
        return [[CellError(cell) if cell in ERROR_NUMBERS else read_argument(cell) for cell in row] for row in value]


def declare_to_xlwings(call: Callable[..., Any], function: SheetFunction) -> None:
    call.__doc__ = function.help  # xlwings takes the wizard's help from here
    for argument in function.arguments:
        xlwings.arg(argument.name, Cells, ndim=2, err_to_str=True, doc=argument.help)(call)
    xlwings.func(call, category=CATEGORY)  # last, as each `arg` resets the category
