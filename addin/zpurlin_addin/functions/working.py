"""The working of a line, as a table and value by value."""

from itertools import groupby

from zpurlin_addin.functions.calculation import MODEL_HELP, calculate
from zpurlin_addin.functions.declaration import sheet_function
from zpurlin_addin.functions.tables import ROWS_HELP, fit, wrapped
from zpurlin_addin.inputs.cells import Grid, Result
from zpurlin_addin.inputs.values import choice, nearest, single, text, whole_number
from zpurlin_addin.limits import MAX_BRACES_IN_LINE, MAX_LOADS, MAX_SPANS, MAX_TABLE_ROWS
from zpurlin_core.errors import InputError, NotAvailableError
from zpurlin_core.results import Part, Step, Value
from zpurlin_core.units import UnitSystem, convert, unit_size

_SHORT_TEXT = 10  # characters that fit in a column of numbers
_DESCRIPTION_WIDTH = 72
_MOST_COLUMNS = max(MAX_SPANS + 1, MAX_LOADS, MAX_BRACES_IN_LINE)
_HEADER = ("Step", "Symbol", "For each", "Clause", "Unit", "Value, or 1")


def _items(step: Step) -> tuple[Value, ...]:
    return step.value if isinstance(step.value, tuple) else (step.value,)


def step_rows(step: Step, units: UnitSystem, columns: int) -> list[list[Value]]:
    """Description, symbol, what a column stands for, clause, unit, values. A long text joins the description."""
    items = _items(step)
    per = "" if step.per == "line" else step.per
    if any(isinstance(item, str) and len(item) > _SHORT_TEXT for item in items):
        lines = _text_lines(step)
        run_on: list[list[Value]] = [[line] for line in lines[1:]]
        return [[lines[0], step.symbol, "", step.clause], *run_on]
    unit = step.kind.unit(units)
    size = unit_size(unit, step.kind)
    shown = [item if item is None or isinstance(item, str) else item / size for item in items]
    return [
        [step.description, step.symbol, per, step.clause, unit, *shown[:columns]],
        *(
            [f"    continued from {per} {start + 1}", "", per, "", unit, *shown[start : start + columns]]
            for start in range(columns, len(shown), columns)
        ),
    ]


def _text_lines(step: Step) -> list[str]:
    places: dict[Value, list[str]] = {}
    for index, item in enumerate(_items(step), 1):
        if item is not None and step.listed_item in (None, index - 1):
            places.setdefault(item, []).append(str(index))
    texts = []
    for item, where in places.items():
        everywhere = len(where) == len(_items(step))
        place = "" if everywhere else f", {step.per}{'s' * (len(where) > 1)} {', '.join(where)}"
        texts.append(f"{step.description}{place}: {item}")
    return [line for entry in texts for line in wrapped(entry, _DESCRIPTION_WIDTH, "    ")]


@sheet_function(
    examples=['=ZP_STEPS(model,"deflection")'],
    model=MODEL_HELP,
    part=f"One part only: {', '.join(Part)}.",
    rows=ROWS_HELP,
    columns="How many columns of values, to fill a fixed array formula. Leave out for one a support.",
)
def ZP_STEPS(model: Grid, part: Grid = (), rows: Grid = (), columns: Grid = ()) -> Result:
    """The working: a row for each step, with its symbol, clause and unit, and a column for each span or support."""
    calculation = calculate(model)
    line = calculation.checked.line
    wanted = choice(single(part, "part"), "part", Part) if part else None
    count = whole_number(single(columns, "columns"), "columns", 1, _MOST_COLUMNS) if columns else len(line.spans) + 1
    table: list[list[Value]] = []
    for heading, steps in groupby(calculation.steps.values(), lambda step: step.part):
        if wanted is None:
            table.append([heading.upper()])
        for step in steps:
            if wanted in (None, heading) and any(item is not None for item in _items(step)):
                table += step_rows(step, line.units, count)
    used = max(map(len, table), default=0) - len(_HEADER) + 1
    numbers = [str(number) if number <= used else None for number in range(2, count + 1)]
    return fit([[*_HEADER, *numbers], *table], rows)


@sheet_function(
    examples=['=ZP_VALUE(model,"R_max","kip",2)', '=ZP_VALUE(model,"governing_check")'],
    model=MODEL_HELP,
    name="A symbol from ZP_STEPS.",
    unit="The unit of the result. Leave out for that of the working.",
    index="Which span, support or load, from 1. It is needed where their values differ.",
)
def ZP_VALUE(model: Grid, name: Grid, unit: Grid = (), index: Grid = ()) -> Result:
    """One value from the working. #N/A where the step does not apply."""
    calculation = calculate(model)
    typed = text(single(name, "name"), "name")
    step = calculation.steps.get(typed.casefold().replace(" ", "_"))
    if step is None:
        closest = nearest(typed, (step.symbol for step in calculation.steps.values()))
        raise InputError(f"name: '{typed}' is not in this line's working. Did you mean '{closest}'?")
    value = _pick(step, index)
    if isinstance(value, str):
        return value
    if not unit:
        return convert(value, step.kind, calculation.checked.line.units)
    return value / unit_size(text(single(unit, "unit"), "unit"), step.kind)


def _pick(step: Step, index: Grid) -> float | str:
    items = _items(step)
    place = whole_number(single(index, "index"), "index", 1, MAX_TABLE_ROWS) if index else None
    if place is not None and step.per != "line":
        if place > len(items):
            raise NotAvailableError(f"index: {step.symbol} has no {step.per} {place}, since there are {len(items)}.")
        items = items[place - 1 : place]
    given = [item for item in items if item is not None]
    if not given:
        raise NotAvailableError(f"name: {step.symbol} does not apply {'there' if place else 'to this line'}.")
    if not all(_same(item, given[0]) for item in given):
        raise InputError(f"index: {step.symbol} differs by {step.per}. Say which, from 1 to {len(items)}.")
    return given[0]


def _same(first: float | str, second: float | str) -> bool:
    if isinstance(first, str) or isinstance(second, str):
        return first == second
    return abs(first - second) <= 1e-9 * abs(first)
