"""A model calculation: the shared sheets, around the steps that one code adds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from zpurlin_addin.functions.calculation import calculate
from zpurlin_addin.functions.working import ZP_STEPS
from zpurlin_addin.inputs.cells import Grid, as_grid
from zpurlin_addin.inputs.model_rows import COMMON_ROWS
from zpurlin_addin.templates.model_calculation import common_steps, result_sheets
from zpurlin_addin.templates.model_calculation.calculation_sheet import CalculationSheet
from zpurlin_addin.templates.model_calculation.result_sheets import Alarm
from zpurlin_addin.templates.template import Template
from zpurlin_addin.templates.writer.blocks import About, about_sheet
from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.model_inputs import (
    Groups,
    code_groups,
    input_widths,
    value_columns,
    write_model_block,
)
from zpurlin_addin.templates.writer.sheet import Formula, Sheet
from zpurlin_core.line.loads import LoadCase

_SPARE_WORKING_ROWS = 110  # for the steps that other inputs bring
_POINTS_PER_COLUMN = 14
_ADDED_LOADS: Groups = {
    "Uniform loads": [row for row in COMMON_ROWS["Loads"] if row.label in set(LoadCase)],
    "Point and partial loads": COMMON_ROWS["Point and partial loads"],
}


@dataclass(frozen=True)
class ModelCalculation:
    """The order is system, loads, forces, `resistances`, deflection, then `connections`.

    An alarm's condition may use {key} for a row of the calculation. `more_sheets` come before the working.
    """

    name: str
    title: str
    codes: Sequence[str]
    example: Sequence[Sequence[Any]]
    about: About
    resistances: Callable[[CalculationSheet], None]
    connections: Callable[[CalculationSheet], None]
    alarms: Sequence[Alarm] = ()
    more_inputs: Groups = field(default_factory=dict)
    section_names: Sequence[str] = ()  # for a drop-down list
    more_sheets: Callable[[Book, Grid], None] | None = None

    def template(self) -> Template:
        return Template(self.name, self.title, self.write, self.codes, as_grid(self.example, "example"))

    def write(self, book: Book, model: Grid) -> None:
        columns = value_columns(model)
        line = calculate(model).checked.line
        variable = [case for case in (LoadCase.SNOW, LoadCase.LIVE, LoadCase.WIND_UPLIFT) if case in line.load_cases]
        result_sheets.summary(book.sheet("Summary", result_sheets.SUMMARY_WIDTHS), str([*variable, LoadCase.LIVE][0]))

        inputs = book.sheet("Inputs", input_widths(columns), landscape=True)
        result_sheets.verdict_banner(inputs)
        inputs.paragraph(
            "In a row with several cells, give one value for all, or one for each span, support or load. "
            "Empty rows take their defaults.",
            "muted",
        )
        rows = write_model_block(inputs, {**code_groups(self.codes), **self.more_inputs}, model)

        calc = CalculationSheet(book, columns)
        calc.sheet.title("Calculation")
        parts = (
            common_steps.system,
            common_steps.loads,
            common_steps.forces,
            self.resistances,
            common_steps.deflection,
        )
        for part in (*parts, self.connections):
            part(calc)
        alarms = [(text, calc.resolve(condition, from_another_sheet=True)) for text, condition in self.alarms]
        result_sheets.checks(book.sheet("Checks", result_sheets.CHECK_WIDTHS, landscape=True), alarms)
        diagrams = book.sheet("Diagrams", result_sheets.DIAGRAM_WIDTHS)

        added = book.sheet("Added loads", input_widths(columns), landscape=True)
        added.title("Added loads")
        added.paragraph(
            "For solar panels, sprinklers or a rooftop unit on an existing roof. They do not change the verdict."
        )
        write_model_block(added, _ADDED_LOADS, (), name="added", prefix="added_", system=line.units)
        result_sheets.before_and_after(added)

        if self.more_sheets:
            self.more_sheets(book, model)
        steps = ZP_STEPS(model, None, None, columns)
        assert isinstance(steps, list)
        working = book.sheet("Working", result_sheets.working_widths(columns), landscape=True)
        result_sheets.working(working, len(steps) + _SPARE_WORKING_ROWS)
        about_sheet(book, self.about)

        data = book.sheet("Data", (), hidden=True)
        _column_titles(data, columns)
        if self.section_names:
            data.cells(self.section_names, "")
            names = data.reference(data.row - 1, 0, 1, len(self.section_names))
            inputs.accept_choices(rows["section"], 2, columns - 1, names, only=False)
        result_sheets.diagrams(diagrams, data, _POINTS_PER_COLUMN * columns)


def _column_titles(data: Sheet, columns: int) -> None:
    for per, count in (("span", "span_count"), ("support", "span_count+1")):
        data.define(f"{per}_titles", data.row, 0, 1, columns)
        titles = (f'=IF(ISNUMBER(span_count),IF({n}<={count},"{per} {n}",""),"")' for n in range(1, columns + 1))
        data.cells([Formula(title) for title in titles], "")
