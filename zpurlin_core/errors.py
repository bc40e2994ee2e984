"""What the core raises. A message names the input, what was found and what would work."""

from math import isfinite


class InputError(ValueError):
    """The input cannot be used. A cell shows #VALUE!."""


class OutOfRangeError(InputError):
    """The input is well formed but beyond what a rule or the program covers. A cell shows #NUM!."""


class NotAvailableError(InputError):
    """The value that was asked for does not exist for this input. A cell shows #N/A."""


def positive(value: float, name: str) -> float:
    """The value, if it is finite and above zero."""
    if not (isfinite(value) and value > 0):
        raise InputError(f"{name}: must be more than zero, not {value:g}.")
    return value


def not_negative(value: float, name: str) -> float:
    """The value, if it is finite and zero or more."""
    if not (isfinite(value) and value >= 0):
        raise InputError(f"{name}: must be zero or more, not {value:g}.")
    return value
