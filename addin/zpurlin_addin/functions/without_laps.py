"""A line as it would be without its laps."""

from contextlib import suppress

from zpurlin_addin.functions.calculation import MODEL_HELP, calculate
from zpurlin_addin.functions.declaration import sheet_function
from zpurlin_addin.functions.tables import Row
from zpurlin_addin.inputs.cells import Cell, Grid, Result
from zpurlin_addin.inputs.model_table import split_rows
from zpurlin_addin.inputs.values import choice, number, single
from zpurlin_core.errors import InputError

_LEFT_OUT = ("title", "joint", "lap each side", "lap left", "lap right", "holes", "alpha", "alpha tested")


def _plain(cell: Cell) -> float | str | bool:
    """A number stored as text becomes a number. A fraction stays as typed, since in a pitch it is a slope."""
    if isinstance(cell, str) and "/" not in cell:
        with suppress(InputError):
            return number(cell, "model")
    return cell if isinstance(cell, float | bool) else str(cell or "").strip()


@sheet_function(
    examples=["=ZP_VERDICT(ZP_WITHOUT_LAPS(model))", '=ZP_VALUE(ZP_WITHOUT_LAPS(model,"continuous"),"M_max","",1)'],
    model=MODEL_HELP,
    joint="What takes the place of each lap: butt (the default), which leaves simple spans, or continuous.",
)
def ZP_WITHOUT_LAPS(model: Grid, joint: Grid = ()) -> Result:
    """The same model block without its laps, to pass to any function that takes a model."""
    instead = choice(single(joint, "joint"), "joint", ("butt", "continuous")) if joint else "butt"
    joints = [instead if each.type == "lap" else each.type for each in calculate(model).checked.line.joints]
    rows: list[Row] = [
        [label, row.unit, *map(_plain, row.cells)] for label, row in split_rows(model).items() if label not in _LEFT_OUT
    ]
    rows.append(["joint", "", *joints])
    width = max(map(len, rows))
    return [row + [""] * (width - len(row)) for row in rows]
