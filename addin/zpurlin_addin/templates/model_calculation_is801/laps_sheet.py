"""The line with and without its laps, side by side."""

from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.charts import Axis, Series, scatter
from zpurlin_addin.templates.writer.sheet import Formula, Sheet
from zpurlin_addin.templates.writer.steps import StepSheet
from zpurlin_addin.templates.writer.styles import SERIES

_LINES = {
    "As entered": "model",
    "Simple spans": "ZP_WITHOUT_LAPS(model)",
    "Continuous": 'ZP_WITHOUT_LAPS(model,"continuous")',
}
_CHECKS = (
    "bending", "lateral-torsional buckling", "shear", "bending and shear", "web crippling", "axial and bending",
    "deflection", "total deflection",
)  # fmt: skip
_POINTS = 161


def _each(formula: str) -> list[str]:
    """The formula for each line, which stands in it as #."""
    return ["=" + formula.replace("#", model) for model in _LINES.values()]


def laps_sheet(book: Book) -> None:
    steps = StepSheet(book, "Laps", len(_LINES))
    steps.sheet.title("With and without laps")
    steps.sheet.paragraph(
        "The same sections, braces and loads with each lap taken away: as simple spans, which is how Shamabharkar et "
        "al. compare them, and as one continuous purlin. Only the line as entered has a part in the verdict."
    )
    steps.heading("Result", list(_LINES))
    steps.status("lap_verdicts", "Verdict", _each("ZP_VERDICT(#)"))
    steps.step("", "Governing check", "", _each('ZP_VALUE(#,"governing_check")'), digits="General")
    steps.step("lap_ratios", "Its ratio", "", _each('ZP_VALUE(#,"governing_ratio")'), digits="0.000", style="bold")
    steps.heading("Ratios: blank where a check does not arise or is incomplete", list(_LINES))
    for check in _CHECKS:
        name = "lap_bending_ratios" * (check == "bending")
        steps.step(name, check.capitalize(), "", _each(f'IFERROR(ZP_UTILIZATION(#,"{check}"),"")'), digits="0.000")
    steps.heading("The first two spans", list(_LINES))
    for name, symbol, description, index in (
        ("lap_span_moments", "M_max", "Greatest moment in span 1", 1),
        ("", "M_support", "Least moment at support 2", 2),
        ("lap_deflections", "delta_total_down", "Deflection of span 1, with dead load", 1),
        ("", "delta_total_down", "Deflection of span 2, with dead load", 2),
    ):
        unit = Formula(f'=IFERROR(INDEX(working_results,MATCH("{symbol}",working_symbols,0),2),"")')
        steps.step(name, description, "", _each(f'IFERROR(ZP_VALUE(#,"{symbol}","",{index}),"")'), unit)
    _charts(steps.sheet, book.sheet("Lap data", (), hidden=True))


def _charts(sheet: Sheet, data: Sheet) -> None:
    shown = list(_LINES)[:2]
    for number, line in enumerate(shown):
        data.array(0, 14 * number, _POINTS + 1, ["number"] * 13, f'=ZP_DIAGRAM({_LINES[line]},"",{_POINTS})')
    for title, first in (("Moment envelopes", 1), ("Deflection under each variable load", 9)):
        sheet.heading(title)
        series = [
            Series(
                "" if side else line,
                data.reference(1, 14 * number, _POINTS),
                data.reference(1, 14 * number + first + side, _POINTS),
                "dashed" if number else "line",
                SERIES[2 * number],
            )
            for number, line in enumerate(shown)
            for side in (0, 1)
        ]
        scatter(sheet, "", series, Axis(least=0), Axis(reverse=True), rows=13)
