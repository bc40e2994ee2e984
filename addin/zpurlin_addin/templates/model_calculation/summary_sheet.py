"""The first sheet, with the verdict and what lies outside it, and the line that repeats it above the inputs."""

from zpurlin_addin.inputs.model_rows import LOAD_CASES
from zpurlin_addin.templates.writer.blocks import title_block
from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.long_tables import messages
from zpurlin_addin.templates.writer.sheet import Formula, Sheet

MESSAGES_HEADING = "Problems, what is not checked, and assumptions"
_MESSAGE_ROWS = 72


def summary_sheet(book: Book, load_case: str) -> None:
    sheet = book.sheet("Summary", (12, 13, 13, 13, 13, 13, 36))
    title_block(sheet, 6)
    sheet.heading("Result")

    def result(label: str, formula: str, name: str, style: str = "left", digits: str = "") -> None:
        sheet.put(sheet.row, 0, label, "bold", across=2)
        sheet.put(sheet.row, 2, Formula(formula), f"{style} shrink", across=5, name=name, digits=digits)
        sheet.row += 1

    result("Line", '=title&""', "")
    result("Code", '=IFERROR(ZP_VALUE(model,"code"),"")', "")
    sheet.put(sheet.row, 0, "Verdict of the member", "bold", across=2)
    verdict = '=IF(solver_verdict="OK",IF(alarm_count=0,"OK","INCOMPLETE"),solver_verdict)'
    sheet.put(sheet.row, 2, Formula(verdict), "verdict", across=2, name="verdict")
    scope = 'IF(alarm_count=0,"What it leaves out is listed below, as not checked.","An alarm is raised: see Checks.")'
    remark = f'=IF(ISERROR(solver_verdict),"Nothing is calculated. The cause is given below.",{scope})'
    sheet.put(sheet.row, 4, Formula(remark), "indent", across=3)
    sheet.colour_status(sheet.row, 2)
    sheet.set_height(sheet.row, 1.7)
    sheet.row += 1
    utilization = '=IF(verdict="INCOMPLETE","none until the verdict is complete",ZP_UTILIZATION(model))'
    result("Utilization", utilization, "utilization", "left bold", "0.000")
    sheet.set_height(sheet.row - 1, 1.3)
    result("Governing check", '=ZP_VALUE(model,"governing_check")', "governing_check")
    result("Its ratio", '=ZP_VALUE(model,"governing_ratio")', "governing_ratio", digits="0.000")
    result("Its case", '=IFERROR(ZP_VALUE(model,"governing_case"),"")', "governing_case")
    _spare_capacity(sheet, load_case)
    messages(sheet, MESSAGES_HEADING, 'ZP_MESSAGES(model,"",{rows})', _MESSAGE_ROWS, "messages")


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
    sheet.array(row, 1, 1, ["number bold", "number", "number", "indent", ""], formula, quiet=True)
    sheet.digits_by_size(row, 1, 1, 3)
    for column, name in ((1, "capacity"), (3, "spare_capacity"), (5, "capacity_check")):
        sheet.define(name, row, column)
    sheet.row += 1
    found = '"The largest uniform load of that case, with the other loads held. Choose none for a quicker sheet."'
    why = 'ZP_EXPLAIN("ZP_CAPACITY",model,capacity_case)'
    sheet.paragraph(Formula(f'=IF(capacity_case="none","",IF(ISNUMBER(capacity),{found},{why}))'), "muted", lines=2)


def verdict_banner(sheet: Sheet) -> None:
    """The verdict and the first problem, kept in view above the inputs."""
    across = len(sheet.widths) - 2
    sheet.put(0, 0, Formula("=verdict"), "verdict", across=2)
    sheet.colour_status(0, 0)
    sheet.set_height(0, 1.7)
    governing = (
        '=IF(ISNUMBER(governing_ratio),"Governing check: "&governing_check&", ratio "&FIXED(governing_ratio,3),"")'
    )
    sheet.put(0, 2, Formula(governing), "bold indent", across=across)
    level, text = "INDEX(messages,1,1)", "INDEX(messages,1,2)"
    rest = 'IF(INDEX(messages,2,1)=""," "&INDEX(messages,2,2),"")'
    sheet.row = 1
    problem = f'=IF(OR({level}="not checked",{level}="assumption"),"",{level}&": "&{text}&{rest})'
    sheet.paragraph(Formula(problem), "bold", lines=2, name="first_problem")
    sheet.pages.repeat(sheet.row)
