"""A load table like a maker's, for any sections."""

from dataclasses import replace

from zpurlin_addin.functions.calculation import calculate
from zpurlin_addin.inputs.cells import Grid, as_grid
from zpurlin_addin.inputs.model_table import split_rows
from zpurlin_addin.templates.template import Template
from zpurlin_addin.templates.writer.blocks import About, about_sheet, title_block
from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.charts import Axis, Series, scatter
from zpurlin_addin.templates.writer.model_inputs import code_groups, write_model_block
from zpurlin_addin.templates.writer.sheet import Formula, Sheet
from zpurlin_addin.templates.writer.styles import SERIES
from zpurlin_core.codes.registry import rule_sets
from zpurlin_core.design.load_table import DEFAULT_LAP_SHARE, DEFAULT_SPAN_COUNT, LAYOUTS, roof_of
from zpurlin_core.line.line import Line
from zpurlin_core.line.options import NumberOption
from zpurlin_core.units import Kind, convert

_SECTIONS, _SPANS = 6, 8
_BASIS_ROWS = 45
_ARGUMENTS = "model,sections,spans,layout,load_unit,load_case,span_count,lap_share,"
_ARGUMENTS += "sleeve_flexibilities,sleeve_resistances"
_SPANS_SHOWN = {"SI": (4, 4.5, 5, 5.5, 6, 7, 8, 9), "US": (16, 18, 20, 22, 24, 26, 28, 30)}
_ROOF_LABELS = {
    "title", "code", "combinations", "units", "spacing", "pitch", "fy", "fu", "holes", "dead", "collateral",
    "self weight", "patterns", "roof", "rotational restraint", "braces", "support", "bearing length",
    "deflection limit", "total deflection limit",
}  # fmt: skip

_EXAMPLE = (
    ("title", "", "8 in Z-purlins under a through-fastened roof"),
    ("code", "", "AISI S100-16 ASD"),
    ("combinations", "", "ASCE 7-16"),
    ("span", "ft", 25, 25, 25),
    ("spacing", "ft", 5),
    ("pitch", "in 12", 1),
    ("section", "", *(f"Z 8x2.5x0.9x{t} in, angle 50, radius 0.1875" for t in (0.059, 0.07, 0.085))),
    ("fy", "ksi", 55),
    ("fu", "ksi", 70),
    ("holes", "", "round"),
    ("dead", "psf", 2),
    ("roof", "", "through-fastened"),
    ("support", "", "cleat"),
    ("deflection limit", "", 150),
)

_ABOUT = About(
    "The code that the Inputs sheet names. Each entry is found by checking the whole line, as a model "
    "calculation does.",
    scope=(
        "The largest uniform downward load and wind uplift for strength, and the largest downward load for deflection, "
        "for equal spans of one section. The assumptions are printed under the table.",
        "A blank load has its reason in the row below. A load is never given for a line whose check is INCOMPLETE.",
        "A sleeved layout needs each section's sleeve flexibility and resistance, from tests.",
    ),
    not_checked=(
        "Snow or live load acting together with wind, deflection under uplift, unequal spans, overhangs, point loads "
        "and axial force. Check the chosen line in a model calculation.",
        "Whatever the table lists as not checked.",
    ),
    signs=("Every load in the table is positive in its own direction, and unfactored.",),
)


def _table_inputs(sheet: Sheet, line: Line) -> None:
    def row(
        label: str,
        name: str,
        values: list[float | str | None],
        help_text: str,
        unit: str | None = None,
        style: str = "centre shrink",
    ) -> None:
        sheet.define(name, sheet.row, 2, 1, len(values))
        spare = _SPANS - len(values)
        sheet.cells(
            [label, unit, *values, *[None] * spare, help_text],
            ["ruled", "ruled shrink", *[f"input {style}"] * len(values), *["ruled"] * spare, "ruled muted wrap"],
        )

    def unit(kind: Kind) -> Formula:
        return Formula(f'=IF(units="US","{kind.unit("US")}","{kind.unit("SI")}")')

    sheet.heading("The table")
    names: list[float | str | None] = list(dict.fromkeys(section.name for section in line.sections))
    row(
        "sections",
        "sections",
        [*names, *[None] * _SECTIONS][:_SECTIONS],
        "Catalogue names, or text such as Z 200x60x20x1.5 mm.",
        style="text wrap",
    )
    sheet.set_height(sheet.row - 1, 5)
    sheet.accept_numbers(sheet.row, 2, _SPANS)
    row("spans", "spans", list(_SPANS_SHOWN[line.units]), "In rising order.", unit(Kind.LENGTH))
    for label, name, value, choices, help_text in (
        ("layout", "layout", "lapped" if line.holes else "double", LAYOUTS, "A lapped layout needs 'holes' below."),
        ("downward load", "load_case", "live", ("live", "snow", "wind pressure"), "Its case decides its factors."),
        (
            "unit of load",
            "load_unit",
            (Kind.AREA_LOAD if line.spacing else Kind.LINE_LOAD).unit(line.units),
            ("psf", "plf", "kN/m2", "kN/m"),
            "An area load needs the spacing.",
        ),
    ):
        sheet.accept_choices(sheet.row, 2, 1, choices)
        row(label, name, [value], help_text)
    for label, name, numbers, help_text, shown_unit in (
        ("number of spans", "span_count", [DEFAULT_SPAN_COUNT], "Of a lapped or sleeved line.", None),
        ("lap over span", "lap_share", [DEFAULT_LAP_SHARE], "Each side of the support.", None),
        (
            "sleeve flexibilities",
            "sleeve_flexibilities",
            [None] * _SECTIONS,
            "One a section, from tests.",
            unit(Kind.FLEXIBILITY),
        ),
        (
            "sleeve resistances",
            "sleeve_resistances",
            [None] * _SECTIONS,
            "One a section, from tests.",
            unit(Kind.MOMENT),
        ),
    ):
        sheet.accept_numbers(sheet.row, 2, len(numbers))
        row(label, name, list(numbers), help_text, shown_unit)


def _roof_inputs(sheet: Sheet, model: Grid, line: Line) -> None:
    options = rule_sets()[line.code].options
    general = {option.label for option in options if not (isinstance(option, NumberOption) and option.of_section)}
    labels = _ROOF_LABELS | general
    rows = [row for rows in code_groups([line.code]).values() for row in rows if row.label in labels]
    one_value = [
        replace(row, per="line", choices=tuple(rule_sets()) if row.label == "code" else row.choices) for row in rows
    ]
    groups = {
        "The roof": [row for row in one_value if row.label not in general],
        "Inputs of this code": [row for row in one_value if row.label in general],
    }
    kept = [
        (label, row.unit, *(row.cells if row.spec.per == "item" else row.cells[:1]))
        for label, row in split_rows(model).items()
        if (label in labels and label not in ("units", "braces", "bearing length")) or label.startswith("profile")
    ]
    kept += [("alpha", None, min(alphas))] if (alphas := [joint.alpha for joint in line.joints if joint.alpha]) else []
    kept += [("units", None, line.units), ("braces", None, len(line.braces_in(0)))]
    if line.bearing_lengths:
        kept.append(
            ("bearing length", Kind.SIZE.unit(line.units), convert(min(line.bearing_lengths), Kind.SIZE, line.units))
        )
    sheet.row += 1
    write_model_block(sheet, groups, as_grid(kept, "model"), system=line.units)


def _entry(section: int, span: int, column: int) -> str:
    return f"INDEX(entries,{section}*span_total+{span + 2},{column})"


def _table(sheet: Sheet) -> None:
    title_block(sheet, _SPANS)
    sheet.heading("Loads", whole=False)
    summary = 'title&". "&code&", "&layout&". Loads in "&load_unit&"."'
    why = f'ZP_EXPLAIN("ZP_LOAD_TABLE",{_ARGUMENTS})'
    sheet.paragraph(Formula(f"=IF(ISNUMBER({_entry(0, 0, 2)}),{summary},{why})"), "bold", lines=2, name="message")

    def across(section: int, column: int) -> list[Formula]:
        return [
            Formula(
                f'=IF(AND({section}<section_total,{span}<span_total),IFERROR({_entry(section, span, column)},""),"")'
            )
            for span in range(_SPANS)
        ]

    sheet.cells([Formula("=INDEX(entries,1,2)"), *across(0, 2)], ["header", *["header centre"] * _SPANS])
    for section in range(_SECTIONS):
        used = f"{section}<section_total"
        sheet.start_block()
        sheet.put(
            sheet.row, 0, Formula(f'=IF({used},IFERROR({_entry(section, 0, 1)},""),"")'), "bold", across=_SPANS + 1
        )
        sheet.highlight(sheet.row, 0, 1, 1, '{0}<>""', {"bg_color": "#F2F2F2"})
        sheet.row += 1
        for text, name, column in (
            ("Downward", "downward", 3),
            ("Uplift", "uplift", 5),
            ("For deflection", "deflection", 7),
        ):
            sheet.define(f"{name}_{section + 1}", sheet.row, 1, 1, _SPANS)
            sheet.digits_by_size(sheet.row, 1, 1, _SPANS)
            sheet.cells(
                [Formula(f'=IF({used},"{text}","")'), *across(section, column)], ["indent", *["number centre"] * _SPANS]
            )
            sheet.set_height(sheet.row, 1.7 if name != "deflection" else 1)
            reasons = "muted centre " + ("shrink" if name == "deflection" else "wrap")
            sheet.cells(
                [Formula(f'=IF({used},"governed by","")'), *across(section, column + 1)],
                ["muted right", *[reasons] * _SPANS],
            )


def _chart(sheet: Sheet, data: Sheet) -> None:
    """An unused section shrinks to one point and an unused span repeats the last, so no error values are needed."""
    series = []
    for section in range(_SECTIONS):
        first = f"IF({section}<section_total,{section}*span_total,0)+2"
        places = [f"{first}+IF({section}<section_total,MIN({span},span_total-1),0)" for span in range(_SPANS)]
        downward, deflection = ([f"INDEX(entries,{place},{column})" for place in places] for column in (3, 7))
        name = Formula(f'=IF({section}<section_total,IFERROR({_entry(section, 0, 1)}," ")," ")')
        data.cells([name, *(Formula(f"=IFERROR(INDEX(entries,{place},2),0)") for place in places)], "")
        loads = (
            f"=IF(ISNUMBER({a}),IF(ISNUMBER({b}),MIN({a},{b}),{a}),0)"
            for a, b in zip(downward, deflection, strict=True)
        )
        data.cells([None, *map(Formula, loads)], "")
        x, y = (data.reference(data.row - back, 1, 1, _SPANS) for back in (2, 1))
        series.append(Series(Formula("=" + data.reference(data.row - 2, 0)), x, y, "line", SERIES[section]))
    sheet.heading("Downward load against span: the smaller of strength and deflection")
    scatter(sheet, "", series, Axis("Span"), Axis("Load", 0), rows=19)


def _write(book: Book, model: Grid) -> None:
    line = calculate(model).checked.line
    roof_of(line)
    sheet = book.sheet("Table", (15, *[14] * _SPANS))
    inputs = book.sheet("Inputs", (24, 11, *[12] * _SPANS, 54), landscape=True)
    about_sheet(book, _ABOUT)
    data = book.sheet("Data", (), hidden=True)
    inputs.title("Inputs")
    _table_inputs(inputs, line)
    _roof_inputs(inputs, model, line)

    rows = _SECTIONS * _SPANS + 1
    table = f"=ZP_LOAD_TABLE({_ARGUMENTS},{rows})"
    data.array(0, 0, rows, [""] * 8, table, name="entries")
    data.put(rows, 0, Formula("=COUNTA(sections)"), name="section_total")
    data.put(rows, 1, Formula("=COUNTA(spans)"), name="span_total")
    data.row = rows + 1
    _table(sheet)
    _chart(sheet, data)
    sheet.heading("What is not checked, and assumptions", whole=False)
    basis = f"=ZP_LOAD_TABLE_BASIS(model,sections,spans,layout,load_case,span_count,lap_share,{_BASIS_ROWS})"
    sheet.array(sheet.row, 0, _BASIS_ROWS, ["bold", "muted"], basis, name="basis")
    sheet.row += _BASIS_ROWS


TEMPLATE = Template("load_table", "Load table", _write, tuple(rule_sets()), as_grid(_EXAMPLE, "example"))
