"""What zpurlin.xlam calls through xlwings. `udfs` is for xlwings' own "Import Functions"."""

import shutil
from collections.abc import Callable
from pathlib import Path
from tempfile import mkdtemp
from typing import Any

import xlwings

from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.hosts.excel.error_values import read_argument, write_errors
from zpurlin_addin.inputs.cells import CellError, Result

_scratch_folders: list[str] = []


def _taking_cells(procedure: Callable[..., Any]) -> Callable[..., Any]:
    """Unconverted, since xlwings would read an error as a blank, or as the text of its name."""
    xlwings.arg("*values", "raw")(procedure)
    return procedure


def _taking_text(procedure: Callable[..., str]) -> Callable[..., str]:
    xlwings.func(procedure)
    return procedure


@_taking_cells
def evaluate(name: str, *values: Any) -> Any:
    """What the cell shows, with each error as its number."""
    return write_errors(_result(name, values))


@_taking_cells
def cause(name: str, *values: Any) -> str:
    """Why the function refuses these values, or "" if it does not or only passes an error on."""
    result = _result(name, values)
    return result.cause if isinstance(result, CellError) else ""


def _result(name: str, values: tuple[Any, ...]) -> Result | CellError:
    if name not in all_functions():
        return CellError("#NAME?", f"{name}: this zpurlin has no such function. Run 'zpurlin install excel' again.")
    return all_functions()[name].evaluate([read_argument(value) for value in values])


@_taking_text
def plain(formula: str) -> str:
    from zpurlin_addin.files.formulas import with_plain_calls

    return with_plain_calls(formula)


@_taking_text
def references(formula: str) -> str:
    """The ranges and names that the formula reads, one a line."""
    from zpurlin_addin.files.formulas import tokenize

    return "\n".join(token.text for token in tokenize(formula) if token.kind in ("reference", "name", "table"))


@_taking_text
def write_template(name: str) -> str:
    """The path of a new copy of the template, which lasts until `discard_templates`."""
    from zpurlin_addin.templates.registry import build

    workbook = build(name)
    _scratch_folders.append(mkdtemp(prefix="zpurlin-"))
    path = Path(_scratch_folders[-1], f"{name}.xlsx")
    path.write_bytes(workbook)
    return str(path)


@_taking_text
def discard_templates() -> str:
    while _scratch_folders:
        shutil.rmtree(_scratch_folders.pop(), ignore_errors=True)
    return ""
