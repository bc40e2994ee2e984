"""Each check where it governs, and the alarms that compare the workbook's own arithmetic with the solver's."""

from collections.abc import Sequence

from zpurlin_addin.functions.tables import CUT_SHORT
from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.sheet import Formula, Sheet

CHECK_ROWS = 30
IS_CALCULATED = "NOT(ISERROR(solver_verdict))"
_TOLERANCE = 1e-7

Alarm = tuple[str, str]  # what must hold, and a condition that is TRUE when it does


def checks_sheet(book: Book, more_alarms: Sequence[Alarm]) -> None:
    sheet = book.sheet("Checks", (26, 26, 48, 8, 10, 10, 8, 7, 17), landscape=True)
    sheet.print_only_if(IS_CALCULATED)
    sheet.title("Checks")
    sheet.heading("Alarms, which test this workbook itself")
    _alarms(sheet, more_alarms)
    sheet.heading("Each check where it governs", whole=False)
    top, table = sheet.row, f"ZP_CHECKS(model,FALSE,{CHECK_ROWS})"
    sheet.array(
        top,
        0,
        CHECK_ROWS,
        ["shrink", "muted shrink", "shrink", "number", "number", "number", "indent"],
        f"={table}",
        header=True,
    )
    sheet.array(top, 8, CHECK_ROWS, ["indent shrink"], f"=INDEX({table},0,9)", header=True)
    sheet.put(top, 7, "Ratio", "header right")
    for row in range(top + 1, top + CHECK_ROWS):
        demand, capacity = sheet.cell(row, 4), sheet.cell(row, 5)
        ratio = f'=IF(AND(ISNUMBER({demand}),ISNUMBER({capacity})),IF({capacity}>0,{demand}/{capacity},""),"")'
        sheet.put(row, 7, Formula(ratio), "number bold")
    sheet.digits_by_size(top + 1, 3, CHECK_ROWS - 1, 3)
    sheet.colour_status(top + 1, 8, CHECK_ROWS - 1)
    sheet.define("checks", top, 0, CHECK_ROWS, 9)
    sheet.define("check_ratios", top + 1, 7, CHECK_ROWS - 1)
    sheet.row += CHECK_ROWS


def _alarms(sheet: Sheet, more: Sequence[Alarm]) -> None:
    sheet.put(sheet.row, 0, "Tolerance of a comparison", "ruled", across=8)
    sheet.put(sheet.row, 8, _TOLERANCE, "ruled indent", name="tolerance", digits="0E+00")
    sheet.row += 1
    last_rows = "&".join(f"INDEX({table},ROWS({table}),1)" for table in ("checks", "working", "messages"))
    alarms = (
        ("The reactions equal the loads resolved in this workbook", agree("reaction_total", "load_total")),
        ("The largest ratio below is the solver's", agree("MAX(check_ratios)", "governing_ratio")),
        ("Every table is long enough", f'ISERROR(FIND("{CUT_SHORT}",{last_rows}))'),
        *more,
    )
    top = sheet.row
    for text, condition in alarms:
        sheet.put(sheet.row, 0, text, "ruled", across=8)
        sheet.put(
            sheet.row,
            8,
            Formula(f'=IF(ISNUMBER(governing_ratio),IF(IFERROR({condition},FALSE),"OK","ALARM"),"ALARM")'),
            "ruled indent",
        )
        sheet.row += 1
    sheet.colour_status(top, 8, len(alarms))
    sheet.put(sheet.row, 0, "Alarms raised", "ruled", across=8)
    count = f'=ROWS({sheet.reference(top, 8, len(alarms))})-COUNTIF({sheet.reference(top, 8, len(alarms))},"OK")'
    sheet.put(sheet.row, 8, Formula(count), "ruled indent", name="alarm_count")
    sheet.put(sheet.row + 1, 0, "The solver's verdict", "ruled", across=8)
    sheet.put(sheet.row + 1, 8, Formula("=ZP_VERDICT(model)"), "ruled indent", name="solver_verdict")
    sheet.row += 2


def agree(first: str, second: str) -> str:
    """A condition that two numbers are the same but for rounding."""
    return f"ABS({first}-{second})<=tolerance*MAX(ABS({second}),1)"


def as_in_working(symbol: str) -> str:
    """A condition that a row derived on the Calculation sheet has the solver's values."""
    in_working = f'IFERROR(SUM(INDEX(working_results,MATCH("{symbol}",working_symbols,0),0)),0)'
    return agree(f"SUM({{{symbol}:all}})", in_working)
