"""Where formualizer alone would not give what a spreadsheet gives."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any


def _each(rule: Callable[[float], Any]) -> Callable[[Any], Any]:
    """The rule applied to a number, or to each number of an array."""

    def apply(value: Any) -> Any:
        if type(value) is list:
            return [[rule(item) if type(item) is float else item for item in row] for row in value]
        return rule(value) if type(value) is float else value

    return apply


def _fifteen_digits(number: float) -> float:
    """Spreadsheets compare at this precision, so that 0.1+0.2=0.3 is TRUE."""
    return float(f"{number:.15g}")


def _as_text(number: float) -> str:
    """A number as & joins it."""
    if number and not 1e-9 <= abs(number) < 1e20:
        mantissa, exponent = f"{number:.14e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}E{exponent}"
    return f"{Decimal(f'{number + 0.0:.15g}'):f}"


CORRECTIONS: dict[str, Callable[..., Any]] = {
    "ZPURLIN.DIGITS": _each(_fifteen_digits),
    "ZPURLIN.STRING": _each(_as_text),
}
