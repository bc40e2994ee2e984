"""Every step of the working, from which the Calculation sheet reads."""

from zpurlin_addin.functions.working import ZP_STEPS
from zpurlin_addin.inputs.cells import Grid
from zpurlin_addin.templates.model_calculation.checks_sheet import IS_CALCULATED
from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.long_tables import make_room
from zpurlin_addin.templates.writer.styles import ACCENT

_SPARE_ROWS = 110  # for the steps that other inputs bring
_SPARE_ROWS_PRINTED = 30
_FIRST_VALUE = 5


def working_sheet(book: Book, model: Grid, columns: int) -> None:
    steps = ZP_STEPS(model, None, None, columns)
    assert isinstance(steps, list)
    rows = len(steps) + _SPARE_ROWS
    sheet = book.sheet("Working", (58, 20, 8, 20, 11, *[8.5] * columns), landscape=True)
    sheet.print_only_if(IS_CALCULATED)
    top = make_room(sheet, rows, printed=len(steps) + _SPARE_ROWS_PRINTED)
    styles = ["shrink", "italic shrink", "muted shrink", "muted shrink", "shrink", *["number"] * columns]
    sheet.array(top, 0, rows, styles, f'=ZP_STEPS(model,"",{rows},{columns})', header=True, name="working")
    sheet.define("working_symbols", top, sheet.array_offset + 1, rows)
    sheet.define("working_results", top, sheet.array_offset + 3, rows, columns + 2)
    step, symbol = (sheet.cell(top + 1, column, fixed_column=True) for column in (0, 1))
    is_part = f'AND({step}<>"",{symbol}="",EXACT({step},UPPER({step})),LEFT({step},1)<>" ")'
    band = {"bg_color": ACCENT, "font_color": "#FFFFFF", "bold": True}
    sheet.highlight(top + 1, 0, rows - 1, len(styles), is_part, band)
    sheet.digits_by_size(top + 1, _FIRST_VALUE, rows - 1, columns)
    sheet.pages.repeat(top + 1)
    sheet.print_only_used(top, _FIRST_VALUE, columns)
