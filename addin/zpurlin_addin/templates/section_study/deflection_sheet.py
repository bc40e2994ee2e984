"""Deflection against span, with and without laps, beside the fixed coefficients of Shamabharkar et al."""

from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.charts import Axis, Series, scatter
from zpurlin_addin.templates.writer.sheet import Formula
from zpurlin_addin.templates.writer.steps import StepSheet

_SPANS = (6000, 6500, 7000, 7500, 7750)
_PAPER = (("without laps", 1 / 128), ("lapped, end span", 0.007), ("lapped, inner span", 0.003))


def deflection_sheet(book: Book) -> None:
    steps = StepSheet(book, "Deflection", values=len(_SPANS), width=9, clauses=17)
    sheet = steps.sheet
    sheet.title("Deflection of four equal spans, all loaded")
    steps.heading("Inputs. The lip angle, radius and E are those of the Study sheet")
    steps.input("purlin", "Depth, flange, lip and thickness", "", (200, 60, 20, 1.6), "mm")
    steps.input("load", "Service load", "w", 1.64, "kN/m")
    steps.input("lap_each_side", "Lap each side of a support", "", 350, "mm")
    steps.input("alpha", "Lap rigidity over that of one section", "alpha", 2, "", "2 is fully stiff")
    steps.input("limit_divisor", "Deflection limit: the span over", "", 150)
    steps.input("spans", "Spans to compare", "L", _SPANS, "mm")
    span_row = sheet.row - 1
    spans = [sheet.cell(span_row, 2 + index) for index in range(len(_SPANS))]

    steps.heading("Analysis, with the gross section")
    sizes = ",".join(f"INDEX(purlin,1,{n})" for n in range(1, 5))
    inertia = f'=ZP_PROPERTY(ZP_SECTION("Z",{sizes},"mm",lip_angle,radius),"Ix","mm4")'
    steps.step("inertia", "Second moment", "Ig", inertia, "mm4")
    steps.step("rigidity", "Rigidity", "EI", "=modulus*inertia", "N-mm2")
    layout = sheet.row
    for number in range(1, 5):
        steps.step("", f"Span {number}", "L", [f"={span}" for span in spans], "mm")
    lines = [sheet.reference(layout, 2 + index, 4) for index in range(len(_SPANS))]

    series = []

    def deflections(name: str, description: str, formula: str, legend: str, dashed: bool = False) -> None:
        y = sheet.reference(sheet.row, 2, 1, len(_SPANS))
        series.append(
            Series(legend, sheet.reference(span_row, 2, 1, len(_SPANS)), y, "dashed" if dashed else "marked line")
        )
        formulas = [formula.format(span=span, line=line) for span, line in zip(spans, lines, strict=True)]
        steps.step(name, description, "", formulas, "mm", digits="0.00")

    for name, description, beam, at, lap, legend in (
        ("simple", "Simply supported", "{span}", '"max"', "0", "Simply supported"),
        ("continuous", "Continuous without laps, end span", "{line}", '"max"', "0", "Continuous"),
        ("lapped_end", "Lapped, end span", "{line}", '"max"', "lap_each_side", "Lapped, end"),
        ("lapped_inner", "Lapped, middle of span 2", "{line}", "{span}*3/2", "lap_each_side", "Lapped, inner"),
    ):
        laps = f"{lap},alpha" if lap != "0" else ","
        deflections(f"deflections_{name}", description, f"=ZP_DEFLECTION({beam},load,{at},{laps},rigidity)", legend)
    deflections("deflection_limits", "Limit", "={span}/limit_divisor", "Limit", dashed=True)

    steps.heading("The paper's values, which are fixed multiples of wL4/EI and not an analysis")
    for description, coefficient in _PAPER:
        factor = sheet.cell(sheet.row, 1, fixed_column=True)
        formulas = [f"={factor}*load*{span}^4/rigidity" for span in spans]
        steps.step("", description.capitalize(), "", formulas, "mm", "implied by its Table 4", digits="0.00")
        sheet.put(sheet.row - 1, 1, coefficient, "ruled number", digits="0.0000")
    sheet.paragraph(
        Formula('=IF(COUNT(deflections_lapped_end)=COLUMNS(spans),"","Cannot be calculated: "&'
                f'IF(ISNUMBER(inertia),"check the spans, load, lap and alpha.",'
                f'ZP_EXPLAIN("ZP_SECTION","Z",{sizes},"mm",lip_angle,radius)))'),
        "bold", lines=2,
    )  # fmt: skip
    sheet.heading("Deflection against span")
    scatter(sheet, "", series, Axis("Span, mm"), Axis("Deflection, mm", least=0), rows=22)
