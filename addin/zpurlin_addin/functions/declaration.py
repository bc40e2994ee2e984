"""How a ZP_ function is declared, and the one path by which every host calls it."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import isfinite
from typing import Any

import numpy as np

from zpurlin_addin.inputs.cells import CellError, Grid, NumberTable, Result, as_grid, first_error
from zpurlin_core.errors import InputError, OutOfRangeError

Body = Callable[..., Result]


@dataclass(frozen=True, slots=True)
class Argument:
    name: str
    help: str
    optional: bool


@dataclass(frozen=True)
class SheetFunction:
    """One function with its help. Calling it raises on bad input, and `evaluate` gives an error value instead."""

    name: str
    help: str
    arguments: tuple[Argument, ...]
    examples: tuple[str, ...]
    remarks: str
    body: Body
    takes_errors: bool  # it reports an incoming error in words, so a host must not pass the error straight on

    def __call__(self, *values: Any, **named: Any) -> Result:
        grids = self._grids(values, named)
        if not self.takes_errors:
            for argument, grid in zip(self.arguments, grids, strict=True):
                if grid and (error := first_error(grid)):
                    raise InputError(f"{argument.name}: holds the error {error.code}. {error.cause}".strip())
        return self._run(grids)

    def evaluate(self, values: Sequence[Any]) -> Result | CellError:
        """What the cell shows. A blank or skipped argument is None, a range is a list of rows, an error a CellError."""
        try:
            grids = self._grids(values, {})
            incoming = None if self.takes_errors else next(filter(None, map(first_error, grids)), None)
            return incoming or self._run(grids)
        except InputError as error:
            return CellError.of(error)
        except Exception as error:  # a host must always get an error value, never text or a crash
            return CellError("#VALUE!", f"{self.name} met a fault in zpurlin: {type(error).__name__}: {error}")

    def _grids(self, values: Sequence[Any], named: dict[str, Any]) -> list[Grid]:
        if len(values) > len(self.arguments):
            raise InputError(f"{self.name}: takes at most {len(self.arguments)} arguments, not {len(values)}.")
        names = self._names
        if named:
            if unknown := named.keys() - names[len(values) :]:
                raise TypeError(f"{self.name}: unknown or repeated argument '{min(unknown)}'.")
            values = (*values, *map(named.get, names[len(values) :]))
        grids = list(map(self._grid if self.takes_errors else as_grid, values, names))
        return grids + [()] * (len(names) - len(grids))

    @cached_property
    def _names(self) -> tuple[str, ...]:
        return tuple(argument.name for argument in self.arguments)

    @staticmethod
    def _grid(value: Any, name: str) -> Grid:
        """For a function that reports errors in words."""
        try:
            return as_grid(value, name)
        except InputError as error:
            return ((CellError.of(error),),)

    def _run(self, grids: list[Grid]) -> Result:
        if not self.takes_errors:
            for argument, grid in zip(self.arguments, grids, strict=True):
                if not grid and not argument.optional:
                    raise InputError(f"{argument.name}: is blank. {argument.help}")
        try:
            with np.errstate(all="ignore"):
                result: Result = _plain(self.body(*grids))
        except (ArithmeticError, np.linalg.LinAlgError):
            raise OutOfRangeError(f"{self.name}: the inputs are too large or too small to calculate with.") from None
        return result


def _plain(result: Any) -> Any:
    """The result in Python's own types, since hosts pass numpy's on unconverted and turn NaN into a blank."""
    if type(result) is NumberTable:
        return list(result)
    if isinstance(result, list):
        return [
            item if type(item) is str or (type(item) is float and item and isfinite(item)) else _plain(item)
            for item in result
        ]
    if isinstance(result, str):
        return str(result)
    if isinstance(result, (bool, np.bool_)):
        return bool(result)
    if not isfinite(result):
        raise OverflowError
    return float(result) + 0.0  # no negative zero


def sheet_function(
    *, examples: Sequence[str], takes_errors: object = False, **argument_help: str
) -> Callable[[Body], SheetFunction]:
    """Declare a function whose arguments are grids, with `= ()` on the optional ones.

    The docstring's first paragraph is the wizard's help, and the rest goes into the function reference.
    `examples` are formulas that the tests run. They may use the name `model`, which is the AISI example line.
    """

    def declare(body: Body) -> SheetFunction:
        summary, _, remarks = (inspect.getdoc(body) or "").partition("\n\n")
        arguments = tuple(
            Argument(name, argument_help[name], parameter.default is not parameter.empty)
            for name, parameter in inspect.signature(body).parameters.items()
        )
        help_text = " ".join(summary.split())
        return SheetFunction(body.__name__, help_text, arguments, tuple(examples), remarks, body, bool(takes_errors))

    return declare
