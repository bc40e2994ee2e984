"""The sheets that show results: summary, checks, diagrams, added loads and the full working."""

from collections.abc import Sequence

from zpurlin_addin.functions.tables import CUT_SHORT
from zpurlin_addin.inputs.model_rows import LOAD_CASES
from zpurlin_addin.templates.writer.blocks import title_block
from zpurlin_addin.templates.writer.charts import Axis, Series, scatter
from zpurlin_addin.templates.writer.sheet import Formula, Sheet
from zpurlin_addin.templates.writer.styles import ACCENT, BAD, OPEN, SERIES
from zpurlin_core.section.midline import OUTLINE_POINTS

SUMMARY_WIDTHS = (13, 14, 14, 14, 14, 14, 46)
CHECK_WIDTHS = (28, 26, 52, 9, 11, 11, 8, 8, 17)
DIAGRAM_WIDTHS = (36, 66)

_MESSAGE_ROWS = 60
_CHECK_ROWS = 30
_ADDED_ROWS = 220
_TOLERANCE = 1e-7

Alarm = tuple[str, str]  # what must hold, and a condition that is TRUE when it does


def summary(sheet: Sheet, load_case: str) -> None:
    title_block(sheet, 6)
    sheet.heading("Result")

    def result(label: str, formula: str, name: str, style: str = "left", digits: str = "") -> None:
        sheet.put(sheet.row, 0, label, "bold", across=2)
        sheet.put(sheet.row, 2, Formula(formula), f"{style} shrink", across=5, name=name, digits=digits)
        sheet.row += 1

    sheet.put(sheet.row, 0, "Verdict of the member", "bold", across=2)
    verdict = '=IF(solver_verdict="OK",IF(alarm_count=0,"OK","INCOMPLETE"),solver_verdict)'
    sheet.put(sheet.row, 2, Formula(verdict), "verdict", across=2, name="verdict")
    alarms = (
        '=IF(alarm_count=0,"  What it leaves out is listed below, as not checked.","  An alarm is raised: see Checks.")'
    )
    sheet.put(sheet.row, 4, Formula(alarms), "muted", across=3)
    sheet.colour_status(sheet.row, 2)
    sheet.set_height(sheet.row, 1.7)
    sheet.row += 1
    utilization = '=IF(verdict="INCOMPLETE","none until the verdict is complete",ZP_UTILIZATION(model))'
    result("Utilization", utilization, "utilization", "left bold", "0.000")
    result("Governing check", '=ZP_VALUE(model,"governing_check")', "governing_check")
    result("Its ratio", '=ZP_VALUE(model,"governing_ratio")', "governing_ratio", digits="0.000")
    result("Its case", '=IFERROR(ZP_VALUE(model,"governing_case"),"")', "governing_case")
    result("Line", '=title&""', "")
    result("Code", '=ZP_VALUE(model,"code")', "")
    _spare_capacity(sheet, load_case)
    sheet.heading("Problems, what is not checked, and assumptions", whole=False)
    _messages(sheet)


def _spare_capacity(sheet: Sheet, load_case: str) -> None:
    sheet.heading("Spare capacity")
    row = sheet.row + 1
    sheet.cells(
        ["Load case", "Largest load", "Now", "Spare", "Unit", "Governed by", ""],
        ["header", *["header right"] * 3, "header indent", "header", "header"],
    )
    sheet.put(row, 0, load_case, "input shrink", name="capacity_case")
    sheet.accept_choices(row, 0, 1, (*LOAD_CASES, "none"))
    formula = '=IF(capacity_case="none","",IFERROR(ZP_CAPACITY(model,capacity_case,"","all"),""))'
    sheet.array(row, 1, 1, ["number bold", "number", "number", "indent", "shrink"], formula, quiet=True)
    sheet.digits_by_size(row, 1, 1, 3)
    for column, name in ((1, "capacity"), (3, "spare_capacity"), (5, "capacity_check")):
        sheet.define(name, row, column)
    sheet.row += 1
    found = '"The largest uniform load of that case, with the other loads held. Choose none for a quicker sheet."'
    why = 'ZP_EXPLAIN("ZP_CAPACITY",model,capacity_case)'
    sheet.paragraph(Formula(f'=IF(capacity_case="none","",IF(ISNUMBER(capacity),{found},{why}))'), "muted", lines=2)


def _messages(sheet: Sheet) -> None:
    row = sheet.row
    # The second column is left empty on its right, so that its text can run across the page.
    sheet.array(row, 0, _MESSAGE_ROWS, ["bold", "muted"], f'=ZP_MESSAGES(model,"",{_MESSAGE_ROWS})', name="messages")
    for words, (fill, ink) in ((("error", "fail"), BAD), (("incomplete", "warning"), OPEN)):
        condition = "OR(" + ",".join(f'{{0}}="{word}"' for word in words) + ")"
        sheet.highlight(row, 0, _MESSAGE_ROWS, 1, condition, {"bg_color": fill, "font_color": ink})
    sheet.row += _MESSAGE_ROWS


def verdict_banner(sheet: Sheet) -> None:
    """The verdict and the first problem, kept in view above the inputs."""
    across = len(sheet.widths) - 2
    sheet.put(0, 0, Formula("=verdict"), "verdict", across=2)
    sheet.colour_status(0, 0)
    sheet.set_height(0, 1.7)
    governing = (
        '=IF(ISNUMBER(governing_ratio),"Governing check: "&governing_check&", ratio "&ROUND(governing_ratio,3),"")'
    )
    sheet.put(0, 2, Formula(governing), "bold indent", across=across)
    level, text = "INDEX(messages,1,1)", "INDEX(messages,1,2)"
    rest = 'IF(INDEX(messages,2,1)=""," "&INDEX(messages,2,2),"")'
    sheet.row = 1
    problem = f'=IF(OR({level}="not checked",{level}="assumption"),"",{level}&": "&{text}&{rest})'
    sheet.paragraph(Formula(problem), "bold", lines=2, name="first_problem")
    sheet.repeat_on_every_page()


def checks(sheet: Sheet, more_alarms: Sequence[Alarm]) -> None:
    sheet.title("Checks")
    sheet.heading("Alarms, which test this workbook itself")
    _alarms(sheet, more_alarms)
    sheet.heading("Each check where it governs", whole=False)
    top, table = sheet.row, f"ZP_CHECKS(model,FALSE,{_CHECK_ROWS})"
    sheet.array(
        top,
        0,
        _CHECK_ROWS,
        ["shrink", "muted shrink", "shrink", "number", "number", "number", "indent"],
        f"={table}",
        header=True,
    )
    sheet.array(top, 8, _CHECK_ROWS, ["indent shrink"], f"=INDEX({table},0,9)", header=True)
    sheet.put(top, 7, "Ratio", "header right")
    for row in range(top + 1, top + _CHECK_ROWS):
        demand, capacity = sheet.cell(row, 4), sheet.cell(row, 5)
        ratio = f'=IF(AND(ISNUMBER({demand}),ISNUMBER({capacity})),IF({capacity}>0,{demand}/{capacity},""),"")'
        sheet.put(row, 7, Formula(ratio), "number bold")
    sheet.digits_by_size(top + 1, 3, _CHECK_ROWS - 1, 3)
    sheet.colour_status(top + 1, 8, _CHECK_ROWS - 1)
    sheet.define("checks", top, 0, _CHECK_ROWS, 9)
    sheet.define("check_ratios", top + 1, 7, _CHECK_ROWS - 1)
    sheet.row += _CHECK_ROWS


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


def diagrams(sheet: Sheet, data: Sheet, points: int) -> None:
    """`data` is a hidden sheet for what the charts plot."""
    top = data.row
    data.array(top, 0, points + 1, ["number"] * 13, f'=ZP_DIAGRAM(model,"",{points})', name="diagram")
    data.array(top, 14, OUTLINE_POINTS, ["number"] * 2, '=ZP_OUTLINE(model,"depth")')
    data.row += points + 1
    sheet.title("Diagrams")
    x = data.reference(top + 1, 0, points)
    for first, title, downward in ((1, "Moment", True), (5, "Shear", False), (9, "Deflection", True)):
        against = "the limit, under variable load" if title == "Deflection" else "the section's resistance, factored"
        sheet.heading(f"{title} against {against}")
        names = [Formula("=" + data.reference(top, first + offset)) for offset in range(2)]
        series = [
            Series(name, x, data.reference(top + 1, first + offset, points), look, colour)  # type: ignore[arg-type]
            for offset, (name, look, colour) in enumerate(
                (
                    (names[0], "line", SERIES[0]),
                    (names[1], "line", SERIES[1]),
                    ("Limit", "dashed", BAD[1]),
                    ("", "dashed", BAD[1]),
                )
            )
        ]
        scatter(sheet, "", series, Axis(least=0), Axis(reverse=downward), rows=11)
    sheet.heading("Section of the first span, to scale")
    outline = Series(
        "", data.reference(top, 14, OUTLINE_POINTS), data.reference(top, 15, OUTLINE_POINTS), colour=ACCENT
    )
    square = Axis(least=-0.62, most=0.62, visible=False)
    sheet.put(sheet.row + 1, 1, Formula('=ZP_VALUE(model,"section","",1)'), "bold shrink")
    sheet.put(
        sheet.row + 2, 1, Formula(f'="The diagrams run from the left end of the purlin: "&{data.reference(top, 0)}&"."')
    )
    sheet.put(
        sheet.row + 3, 1, "A catalogue profile whose flanges are not published is drawn as its web alone.", "muted"
    )
    scatter(sheet, "", [outline], square, square, rows=8, columns=1, square=True)


def before_and_after(sheet: Sheet) -> None:
    """Below the block named `added`."""
    sheet.heading("The ratio of each check in each span, without and with the added loads", whole=False)
    none_added = 'COUNTA(INDEX(added,0,3))<=COUNTIF(INDEX(added,0,2),"unit")'
    problem = 'ZP_EXPLAIN("ZP_BEFORE_AFTER",model,added)'
    state = f'=IF({none_added},"No load is added.",SUBSTITUTE({problem},"no error","Both lines are checked in full."))'
    sheet.paragraph(Formula(state), "bold", lines=1, name="added_state")
    formula = f'=IF(added_state="No load is added.","",ZP_BEFORE_AFTER(model,added,{_ADDED_ROWS}))'
    styles = ["shrink", "centre", "number", "number", "number", "indent shrink", "indent shrink"]
    sheet.highlight(sheet.row, 0, 1, len(styles), '{0}<>""', {"bold": True})
    sheet.array(sheet.row, 0, _ADDED_ROWS, styles, formula, name="before_after", quiet=True)
    sheet.colour_status(sheet.row + 1, 5, _ADDED_ROWS - 1, 2)
    sheet.row += _ADDED_ROWS


def working_widths(columns: int) -> tuple[float, ...]:
    return (60, 22, 8, 20, 11, *[9] * columns)


def working(sheet: Sheet, rows: int) -> None:
    columns = len(sheet.widths) - 5
    styles = ["shrink", "italic shrink", "muted shrink", "muted shrink", "shrink", *["number"] * columns]
    sheet.array(0, 0, rows, styles, f'=ZP_STEPS(model,"",{rows},{columns})', header=True, name="working")
    sheet.define("working_symbols", 0, sheet.array_offset + 1, rows)
    sheet.define("working_results", 0, sheet.array_offset + 3, rows, columns + 2)
    heading = 'AND($A2<>"",$B2="",EXACT($A2,UPPER($A2)),LEFT($A2,1)<>" ")'
    sheet.highlight(1, 0, rows - 1, columns + 5, heading, {"bg_color": ACCENT, "font_color": "#FFFFFF", "bold": True})
    sheet.digits_by_size(1, 5, rows - 1, columns)
    sheet.row = 1
    sheet.repeat_on_every_page()
    sheet.row = rows
