"""The lightest passing line, and load tables."""

from typing import get_args

from zpurlin_addin.functions.calculation import MODEL_HELP
from zpurlin_addin.functions.declaration import sheet_function
from zpurlin_addin.functions.tables import ROWS_HELP, fit
from zpurlin_addin.inputs.cells import Grid, Result
from zpurlin_addin.inputs.load_units import load_unit
from zpurlin_addin.inputs.model_block import read_line
from zpurlin_addin.inputs.search_arguments import SECTIONS_HELP, filled, read_candidates, read_sizes
from zpurlin_addin.inputs.values import choice, scalar, single, whole_number
from zpurlin_addin.limits import MAX_BRACES, MAX_LOAD_TABLE_SPANS, MAX_SELECTION_SPANS, MAX_SPANS
from zpurlin_core.design.capacity import Capacity
from zpurlin_core.design.load_table import (
    DEFAULT_LAP_SHARE,
    DEFAULT_SPAN_COUNT,
    Arrangement,
    Entry,
    LayoutName,
    entries,
    roof_of,
)
from zpurlin_core.design.selection import Progress, Tried, select, usual_braces, usual_laps
from zpurlin_core.design.variations import same_profile
from zpurlin_core.errors import InputError, OutOfRangeError
from zpurlin_core.line.line import Joint, Line
from zpurlin_core.line.loads import LoadCase
from zpurlin_core.line.validation import validate
from zpurlin_core.results import Value
from zpurlin_core.section.section import Section
from zpurlin_core.units import Kind, convert

Table = list[list[Value]]

_DOWNWARD = (LoadCase.LIVE, LoadCase.SNOW, LoadCase.WIND_PRESSURE)


def _design_row(rank: int, tried: Tried) -> list[Value]:
    line, design = tried.line, tried.design
    laps = {side for joint in line.joints if joint.type == "lap" for side in joint.lap}
    braces = {len(line.braces_in(span)) for span in range(len(line.spans))}
    lap: Value = "as model" if len(laps) > 1 else convert(laps.pop(), Kind.SIZE, line.units) if laps else None
    return [
        ("runner-up" if rank else "lightest") if tried.verdict == "OK" else "none passes",
        design.end.name,
        design.inner.name if len(line.spans) > 2 else None,
        lap,
        "as model" if len(braces) > 1 or (design.braces is None and "brace at" in line.given) else float(braces.pop()),
        None if tried.weight is None else convert(tried.weight, Kind.WEIGHT, line.units),
        tried.verdict,
        None if tried.verdict == "INCOMPLETE" else tried.ratio,
        tried.reason,
    ]


def selection_table(
    model: Grid, candidates: Grid, laps: Grid, braces: Grid, limit: int, progress: Progress | None = None
) -> Table:
    line = read_line(model)
    validate(line)
    if laps and not line.has_laps:
        raise InputError("laps: the model has no lapped joint. Give it a lap, or leave this out.")
    lengths = list(dict.fromkeys(read_sizes(laps, "laps", Kind.SIZE, line.units)))
    counts = list(dict.fromkeys(whole_number(cell, "braces", 0, MAX_BRACES) for cell in filled(braces)))
    sections = read_candidates(candidates, "candidates", model)
    found = select(line, sections, lengths or usual_laps(line), counts or usual_braces(line), limit, progress)
    size, weight = (kind.unit(line.units) for kind in (Kind.SIZE, Kind.WEIGHT))
    header: list[Value] = [
        "Result",
        "End spans",
        "Inner spans",
        f"Lap each side, {size}",
        "Braces a span",
        f"Weight, {weight}",
    ]
    return [[*header, "Verdict", "Utilization", "Governed by"], *map(_design_row, range(len(found)), found)]


@sheet_function(
    examples=['=ZP_SELECT(model,{"08Z16","08Z13","08Z10"},{24,36},0)'],
    model=MODEL_HELP,
    candidates=SECTIONS_HELP,
    laps="Lap lengths each side to try, in mm or in. Default: the model's, and 5%, 7.5%, 10% and 15% of the span.",
    braces="Numbers of braces in each span to try. Default: the model's, and 0, 1 and 2.",
    rows=ROWS_HELP,
)
def ZP_SELECT(model: Grid, candidates: Grid, laps: Grid = (), braces: Grid = (), rows: Grid = ()) -> Result:
    """The lightest passing line and four runners-up, with what governs each. If none passes, those that came closest.

    End spans may be thicker than the others, if the two sections nest. The weight counts the laps, and a tie goes to
    fewer braces. Each runner-up is the best with other sections. A figure from a test or table of the model's own
    section, such as a tested alpha or a sleeve's resistance, is not lent to other designs.
    """
    return fit(selection_table(model, candidates, laps, braces, MAX_SELECTION_SPANS), rows)


def _sleeves(line: Line, sections: list[Section], flexibilities: Grid, resistances: Grid) -> list[Joint | None]:
    """A sleeve is tested with one section, so the model's own serves that section alone."""
    if not flexibilities and not resistances:
        own = next((joint for joint in line.joints if joint.type == "sleeve"), None)
        return [own if all(same_profile(section, other) for other in line.sections) else None for section in sections]
    columns = []
    for grid, name, kind in (
        (flexibilities, "sleeve_flexibilities", Kind.FLEXIBILITY),
        (resistances, "sleeve_resistances", Kind.MOMENT),
    ):
        columns.append(read_sizes(grid, name, kind, line.units))
        if len(columns[-1]) != len(sections):
            raise InputError(
                f"{name}: found {len(columns[-1])} values. Give one for each of the {len(sections)} sections."
            )
    return [
        Joint("sleeve", flexibility=flexibility, resistance=resistance)
        for flexibility, resistance in zip(*columns, strict=True)
    ]


def read_arrangement(layout: Grid, load_case: Grid, span_count: Grid, lap_share: Grid) -> Arrangement:
    share = scalar(lap_share, "lap_share") if lap_share else DEFAULT_LAP_SHARE
    if not 1e-3 <= share <= 0.5:
        raise InputError(f"lap_share: must be from 0.001 to 0.5, as in 0.1 for 10% of the span, not {share:g}.")
    return Arrangement(
        choice(single(layout, "layout"), "layout", get_args(LayoutName)) if layout else "single",
        choice(single(load_case, "load_case"), "load_case", _DOWNWARD) if load_case else LoadCase.LIVE,
        whole_number(single(span_count, "span_count"), "span_count", 2, MAX_SPANS)
        if span_count
        else DEFAULT_SPAN_COUNT,
        share,
    )


def load_table(
    model: Grid, sections: Grid, spans: Grid, arrangement: Arrangement, unit: Grid, sleeves: tuple[Grid, Grid], limit: int,
    progress: Progress | None = None,
) -> Table:  # fmt: skip
    line = read_line(model)
    roof = roof_of(line)
    listed, lengths = read_candidates(sections, "sections", model), read_sizes(spans, "spans", Kind.LENGTH, line.units)
    count = len(listed) * len(lengths)
    if count * arrangement.spans > limit:
        raise OutOfRangeError(
            f"sections: the table has {count:,} entries of {arrangement.spans} spans, which is "
            f"{count * arrangement.spans:,} spans, and the limit is {limit:,}. Give fewer sections or spans."
        )
    name, downward = load_unit(unit, line, arrangement.downward)
    uplift = load_unit(((name,),), line, LoadCase.WIND_UPLIFT)[1]

    def shown(found: Capacity | str, size: float) -> list[Value]:
        return [None, found] if isinstance(found, str) else [found.load / size, found.governing.check]

    def row(entry: Entry) -> list[Value]:
        loads = [*shown(entry.downward, downward), *shown(entry.uplift, uplift), *shown(entry.deflection, downward)]
        return [entry.section.name, convert(entry.span, Kind.LENGTH, line.units), *loads]

    table: Table = [["Section", f"Span, {Kind.LENGTH.unit(line.units)}"]]
    for title in ("Downward", "Uplift", "For deflection"):
        table[0] += [f"{title}, {name}", "Governed by"]
    for section, sleeve in zip(listed, _sleeves(line, listed, *sleeves), strict=True):
        for entry in entries(roof, section, lengths, arrangement, sleeve):
            table.append(row(entry))
            if progress:
                progress(len(table) - 1, count)
    return table


@sheet_function(
    examples=['=ZP_LOAD_TABLE(model,"08Z13",{20,25},"lapped","psf")'],
    model=f"{MODEL_HELP} It gives the code, dead load, roof and supports.",
    sections=SECTIONS_HELP,
    spans="The spans to tabulate, in m or ft.",
    layout="single (the default), double, lapped or sleeved.",
    unit="Such as psf, plf, kN/m2 or kN/m. Leave out for the kind of unit that the model's loads have.",
    load_case="The downward load: live (the default), snow or wind pressure.",
    span_count=f"Spans in a lapped or sleeved line. Default {DEFAULT_SPAN_COUNT}.",
    lap_share=f"The lap each side over the span. Default {DEFAULT_LAP_SHARE}.",
    sleeve_flexibilities="One a section, in rad/kNm or rad/kip-in.",
    sleeve_resistances="One a section, in kNm or kip-ft.",
    rows=ROWS_HELP,
)
def ZP_LOAD_TABLE(
    model: Grid, sections: Grid, spans: Grid, layout: Grid = (), unit: Grid = (), load_case: Grid = (), span_count: Grid = (),
    lap_share: Grid = (), sleeve_flexibilities: Grid = (), sleeve_resistances: Grid = (), rows: Grid = (),
) -> Result:  # fmt: skip
    """For each section and span: the largest downward load and uplift for strength, and downward load for deflection.

    Each is unfactored and acts alone with the model's dead load, on equal spans without overhangs. The model's own
    spans, laps and variable loads are not used. Where there is no load to give, the cell is blank and the next says why.
    """
    arrangement = read_arrangement(layout, load_case, span_count, lap_share)
    sleeves = (sleeve_flexibilities, sleeve_resistances)
    return fit(load_table(model, sections, spans, arrangement, unit, sleeves, MAX_LOAD_TABLE_SPANS), rows)
