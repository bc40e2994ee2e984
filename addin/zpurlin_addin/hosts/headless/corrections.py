"""Functions that translated formulas call where formualizer alone would not give what a spreadsheet gives."""

import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

import formualizer

from zpurlin_addin.files.addresses import Area
from zpurlin_addin.hosts.headless.built_ins import ONE_VALUE_ARGUMENTS
from zpurlin_addin.hosts.headless.syntax import CannotCalculateError, Node

_SCIENTIFIC_FORMAT = re.compile(r"0(?:\.(0+))?E\+(0+)", re.IGNORECASE)
_FORMATS_IT_LACKS = re.compile(r"[0#.]E[-+]|[?#0]/[?\d]", re.IGNORECASE)  # other exponents, and fractions
_ROUNDERS = ("CEILING", "FLOOR", "CEILING.MATH", "FLOOR.MATH")

_NOT_AVAILABLE = {"type": "Error", "kind": "Na"}
# Templates run these over whole tables, which would be slow item by item in formualizer.
_TESTS: dict[str, Callable[[Any], bool]] = {
    "ISNUMBER": lambda item: type(item) in (float, int),
    "ISTEXT": lambda item: type(item) is str,
    "ISBLANK": lambda item: item is None,
    "ISERROR": lambda item: type(item) is dict,
}


def corrected_call(name: str, parts: tuple[Node, ...], texts: list[str]) -> str:
    """A call of a built-in function, from its arguments as they were parsed and as they were translated."""
    if name == "SUMPRODUCT":
        texts = [f"ZPURLIN.NUMBERS({text})" for text in texts]
    elif name == "INT" and len(texts) == 1:
        texts = [f"ZPURLIN.DIGITS({texts[0]})"]
    elif name in _ROUNDERS and all(texts[:2]) and texts:
        number, step = [*texts, "1"][:2]
        call = f"{name}({','.join(['zpurlin_number', 'zpurlin_step', *texts[2:]])})"
        return f"LET(zpurlin_number,{number},zpurlin_step,{step},ZPURLIN.MULTIPLE({call},zpurlin_number,zpurlin_step))"
    elif name == "TEXT" and len(parts) == 2 and parts[1].kind == "text":
        number_format = parts[1].text[1:-1]
        if number_format.lower() == "general":
            return f'(ZPURLIN.STRING({texts[0]},10)&"")'
        if scientific := _SCIENTIFIC_FORMAT.fullmatch(number_format):
            return f'(ZPURLIN.SCIENTIFIC({texts[0]},{len(scientific[1] or "")},{len(scientific[2])})&"")'
        if _FORMATS_IT_LACKS.search(number_format):
            raise CannotCalculateError(f"The engine does not have the number format {parts[1].text}.")
    return f"{name}({','.join(texts)})"


def _on_numbers(rule: Callable[..., Any]) -> Callable[..., Any]:
    """The rule applied to a number, or to each number of an array."""

    def apply(value: Any, *rest: Any) -> Any:
        if type(value) is list:
            return [[rule(item, *rest) if type(item) is float else item for item in row] for row in value]
        return rule(value, *rest) if type(value) is float else value

    return apply


def _fifteen_digits(number: float) -> float:
    """Spreadsheets compare at this precision, so that 0.1+0.2=0.3 is TRUE."""
    return float(f"{number:.15g}")


def _as_text(number: float, digits: float = 15) -> str:
    """A number as & joins it."""
    if number and not 1e-9 <= abs(number) < 1e20:
        mantissa, exponent = f"{number:.{int(digits) - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}E{exponent}"
    return f"{Decimal(f'{number + 0.0:.{int(digits)}g}'):f}"


def _scientific(number: float, places: float, exponent_digits: float) -> str:
    rounded = Context(int(places) + 1, ROUND_HALF_UP).create_decimal(f"{number:.15g}")
    exponent = rounded.adjusted() if number else 0
    return f"{rounded.scaleb(-exponent):.{int(places)}f}E{exponent:+0{int(exponent_digits) + 1}d}"


def _cancelled(difference: Any, term: Any) -> Any:
    """A formula that ends in a subtraction gives 0 if all that is left is rounding error."""
    noise = type(difference) is float and type(term) is float and abs(difference) < 2**-50 * abs(term)
    return 0.0 if noise else difference


def _nearest_multiple(rounded: Any, number: Any, step: Any) -> Any:
    """2.1 is a multiple of 0.3, though 2.1/0.3 is a little over 7."""
    if not (type(rounded) is float and type(number) is float and type(step) is float and step):
        return rounded
    return _fifteen_digits(number if _fifteen_digits(number / step).is_integer() else rounded)


def _numbers_only(value: Any) -> Any:
    """SUMPRODUCT takes text as 0, even text that reads as a number."""
    if type(value) is not list:
        return value
    return [[0.0 if type(item) in (str, bool) else item for item in row] for row in value]


def _boxed(value: Any, blanks: float) -> Any:
    """SUM and its like pass over text in an array, but formualizer takes an array of one item as a plain value."""
    return value if type(value) is list else [[value, *[None] * int(blanks)]]


def _each(name: str, *arguments: Any) -> Any:
    """A function worked for each item of its array arguments. formualizer would often take only the first."""
    if name in _TESTS and len(arguments) == 1:
        test, (value,) = _TESTS[name], arguments
        return [list(map(test, row)) for row in value] if type(value) is list else test(value)
    tables = [value if type(value) is list else [[value]] for value in arguments]
    stepped = [table for index, table in enumerate(tables) if index in ONE_VALUE_ARGUMENTS[name]]
    height, width = max(map(len, stepped)), max(len(table[0]) for table in stepped)
    scratch = formualizer.Workbook(config=formualizer.WorkbookConfig(enable_changelog=False, span_evaluation=False))
    scratch.set_temporal_egress("serial")
    for index, table in enumerate(tables):
        scratch.add_sheet(f"Given{index}")
        scratch.set_values_batch(f"Given{index}", 1, 1, table)
    scratch.add_sheet("Results")

    def argument(index: int, row: int, column: int) -> str:
        whole = Area(f"Given{index}", 1, 1, len(tables[index]), len(tables[index][0]))
        if index not in ONE_VALUE_ARGUMENTS[name]:
            return str(whole)
        place = (whole.sheet, row if whole.height > 1 else 1, column if whole.width > 1 else 1)
        return str(Area.of(place)) if whole.holds(place) else "NA()"

    def formula(row: int, column: int) -> str:
        return f"=KEEP({row},{column},{name}({','.join(argument(at, row, column) for at in range(len(tables)))}))"

    results: list[list[Any]] = [[_NOT_AVAILABLE] * width for _ in range(height)]
    whole_results = []

    def keep(row: float, column: float, value: Any) -> float:
        whole_results.append(value)
        results[int(row) - 1][int(column) - 1] = value[0][0] if type(value) is list else value
        return 0.0

    scratch.register_function("KEEP", keep)
    formulas = [[formula(row, column) for column in range(1, width + 1)] for row in range(1, height + 1)]
    scratch.set_formulas_batch("Results", 1, 1, formulas)
    scratch.evaluate_all()
    return results if height * width > 1 else whole_results[-1]


CORRECTIONS: dict[str, Callable[..., Any]] = {
    "ZPURLIN.DIGITS": _on_numbers(_fifteen_digits),
    "ZPURLIN.STRING": _on_numbers(_as_text),
    "ZPURLIN.SCIENTIFIC": _on_numbers(_scientific),
    "ZPURLIN.CANCELLED": _cancelled,
    "ZPURLIN.MULTIPLE": _nearest_multiple,
    "ZPURLIN.NUMBERS": _numbers_only,
    "ZPURLIN.BOX": _boxed,
    "ZPURLIN.EACH": _each,
}
