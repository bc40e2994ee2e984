"""A section's text, properties and outline."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from zpurlin_addin.functions.calculation import calculate
from zpurlin_addin.functions.declaration import sheet_function
from zpurlin_addin.functions.tables import ROWS_HELP, fit
from zpurlin_addin.inputs.cells import Grid, Result
from zpurlin_addin.inputs.section_arguments import CODE_HELP, FLANGE_HELP, SECTION_HELP, Subject, read_subject
from zpurlin_addin.inputs.section_sizes import figures_and_unit, one_value, top_and_bottom
from zpurlin_addin.inputs.section_text import read_section, write_section
from zpurlin_addin.inputs.values import choice, describe, key, nearest, number, row, single, text
from zpurlin_core.errors import InputError, NotAvailableError
from zpurlin_core.results import Step
from zpurlin_core.section import properties
from zpurlin_core.section.midline import OUTLINE_POINTS, outline
from zpurlin_core.section.plausibility import doubts
from zpurlin_core.units import Kind, system_of, unit_size

_PAIR = "One value, or two cells for top and bottom."
_STRESS = "In ksi for a section in inches, else in MPa, unless a unit is typed with it."


def _typed(grid: Grid, name: str, kind: Kind, unit: str, paired: bool = False) -> str:
    """An argument as section text writes it, in `unit`."""
    cells = row(grid, name) if paired else (single(grid, name),)
    values: list[float] = []
    for cell in cells:
        if not isinstance(cell, str):
            values.append(number(cell, name))
            continue
        figures, own_unit = figures_and_unit(text(cell, name), name)
        scale = unit_size(own_unit or unit, kind, name) / unit_size(unit, kind)
        if paired and len(cells) == 1:
            values += [scale * value for value in top_and_bottom(figures, name, system_of(own_unit or unit) == "US")]
        else:
            values.append(scale * one_value(figures, name))
    if len(values) > 2:
        raise InputError(f"{name}: expected one value, or top and bottom, but found {len(values)}.")
    return "/".join(repr(float(f"{value:.12g}")) for value in dict.fromkeys(values))


@sheet_function(
    examples=('=ZP_SECTION("Z",200,60,20,1.5,"mm")', '=ZP_SECTION("Z",8,2.25,0.91,0.059,"in",50,0.1875,55)'),
    form="Z or C.",
    depth="Outside depth.",
    flange=f"Outside flange width. {_PAIR}",
    lip=f"Outside lip length, or 0 for a plain flange. {_PAIR}",
    thickness="Nominal thickness.",
    unit="The unit of all the sizes: mm or in.",
    angle=f"Angle of the lip from the flange plane, in degrees; 90 if left out. {_PAIR}",
    radius="Inside bend radius; twice the thickness if left out. 0 means sharp corners.",
    fy=f"Yield stress. {_STRESS}",
    fu=f"Tensile strength. {_STRESS}",
    coating="Thickness of the coating on both faces, which comes off the thickness.",
    modulus=f"E; the code's if left out. {_STRESS}",
)
def ZP_SECTION(
    form: Grid,
    depth: Grid,
    flange: Grid,
    lip: Grid,
    thickness: Grid,
    unit: Grid,
    angle: Grid = (),
    radius: Grid = (),
    fy: Grid = (),
    fu: Grid = (),
    coating: Grid = (),
    modulus: Grid = (),
) -> Result:
    """The text of a section, built from numbers in cells. An impossible shape is refused."""
    length = text(single(unit, "unit"), "unit")
    unit_size(length, Kind.SIZE)
    stress = Kind.STRESS.unit(system_of(length))
    sizes = (
        _typed(grid, name, Kind.SIZE, length, paired=name in ("flange", "lip"))
        for grid, name in ((depth, "depth"), (flange, "flange"), (lip, "lip"), (thickness, "thickness"))
    )
    options = (
        f"{name} {_typed(grid, name, kind, own_unit, paired=name == 'angle')} {own_unit}"
        for grid, name, kind, own_unit in (
            (angle, "angle", Kind.ANGLE, "deg"),
            (radius, "radius", Kind.SIZE, length),
            (coating, "coating", Kind.SIZE, length),
            (fy, "fy", Kind.STRESS, stress),
            (fu, "fu", Kind.STRESS, stress),
            (modulus, "E", Kind.STRESS, stress),
        )
        if grid
    )
    head = f"{choice(single(form, 'form'), 'form', ('Z', 'C'))} {'x'.join(sizes)} {length}"
    return write_section(read_section(", ".join((head, *options))))


@lru_cache(maxsize=512)
def _basic_steps(subject: Subject) -> Sequence[Step]:
    return properties.basic_steps(subject.section, subject.modulus)


@lru_cache(maxsize=512)
def _design_steps(subject: Subject) -> Sequence[Step]:
    section, rules = subject.section, subject.rules
    by_code = rules.section_steps(section, subject.flange) if rules else ()
    return (*by_code, *(properties.tabulated_steps(section.tabulated) if section.tabulated else ()))


def _steps(subject: Subject, wanted: str | None = None) -> Iterator[Step]:
    """The cheap steps come first, and buckling is solved only for the whole table or where `wanted` names it."""

    def asked(symbols: Sequence[str]) -> bool:
        return wanted in map(key, symbols) if wanted else subject.section.shape is not None

    yield from _basic_steps(subject)
    if asked(properties.BENDING_SYMBOLS):
        yield from properties.bending_steps(subject.section.require_shape(), subject.modulus, subject.flange)
    if asked(properties.COMPRESSION_SYMBOLS):
        yield from properties.compression_steps(subject.section.require_shape(), subject.modulus)
    yield from _design_steps(subject)


def _find(subject: Subject, name: str) -> Step:
    wanted, seen = key(name) or name, []
    for step in _steps(subject, wanted):
        if key(step.symbol) == wanted:
            return step
        seen.append(step.symbol)
    if subject.section.shape is None:
        raise NotAvailableError(
            f"name: {describe(name)} is not published for {subject.section.name}, which has "
            f"{', '.join(dict.fromkeys(seen))}. For other properties give its sizes, as in Z 200x60x20x1.5 mm."
        )
    near = nearest(name, (*seen, *properties.BENDING_SYMBOLS, *properties.COMPRESSION_SYMBOLS))
    if subject.rules:
        raise InputError(
            f"name: {describe(name)} is not a property under {subject.rules.name}. Did you mean '{near}'? "
            "ZP_PROPERTIES lists them all."
        )
    raise InputError(
        f"name: {describe(name)} is not a property of the shape alone, where the nearest is '{near}'. Effective "
        "properties and strengths, such as Se and Weff, need a code, such as AISI S100-16 ASD or EN 1993-1-3."
    )


@sheet_function(
    examples=(
        '=ZP_PROPERTY("Z 200x60x20x1.5 mm","Ix","cm4")',
        '=ZP_PROPERTY("Z 8x2.25x0.91x0.059 in, angle 50, radius 0.1875","Mcrd")',
        '=ZP_PROPERTY("Zeman Z200/1.5","Weff","cm3")',
    ),
    section=SECTION_HELP,
    name="The property's name, such as A, Ix, Iy, Ixy, J, Cw, My, Mcrl or Mcrd; with a code, Se, Ie or Weff too.",
    unit="The result's unit. The defaults are in, kip, kip-in and ksi for a section in inches, else mm, kN, kNm, MPa.",
    code=CODE_HELP,
    flange=FLANGE_HELP,
)
def ZP_PROPERTY(section: Grid, name: Grid, unit: Grid = (), code: Grid = (), flange: Grid = ()) -> Result:
    """One property of a section. ZP_PROPERTIES lists the names.

    x is the axis parallel to the flanges under every code. `Mcrl` and `Mcrd` are for restrained bending with no
    spring; ZP_BUCKLING takes one.
    """
    subject = read_subject(section, code, flange)
    step = _find(subject, text(single(name, "name"), "name"))
    if step.value is None and step.symbol in ("fy", "My", "Py", "fu"):
        (subject.section.require_fu if step.symbol == "fu" else subject.section.require_fy)()
    if step.value is None or isinstance(step.value, tuple):
        raise NotAvailableError(f"name: {step.symbol} does not apply to {subject.section.name}.")
    if isinstance(step.value, str):
        return step.value
    return step.value / (unit_size(text(single(unit, "unit"), "unit"), step.kind) if unit else subject.size(step.kind))


@sheet_function(
    examples=('=ZP_PROPERTIES("C 200x74/66x20.8x2 mm, radius 3, coating 0.04, fy 350 MPa")',),
    section=SECTION_HELP,
    code=CODE_HELP,
    flange=FLANGE_HELP,
    rows=ROWS_HELP,
)
def ZP_PROPERTIES(section: Grid, code: Grid = (), flange: Grid = (), rows: Grid = ()) -> Result:
    """The table of a section's properties: description, symbol, value, unit and clause.

    A value that is possible but implausible gets a warning row under the heading.
    """
    subject = read_subject(section, code, flange)
    table: list[Sequence[float | str]] = [("Description", "Symbol", "Value", "Unit", "Clause")]
    table += [(f"Warning: {doubt}",) for doubt in doubts(subject.section)]
    listed = set()
    for step in _steps(subject):
        if key(step.symbol) not in listed and step.value is not None and not isinstance(step.value, tuple):
            value = step.value if isinstance(step.value, str) else step.value / subject.size(step.kind)
            table.append((step.description, step.symbol, value, subject.unit(step.kind), step.clause))
        listed.add(key(step.symbol))
    return fit(table, rows)


@sheet_function(
    examples=('=ZP_OUTLINE("Z 200x60x20x1.5 mm")',),
    section=f"{SECTION_HELP} Or a model block, for its first span.",
    unit="The unit of the points; the section's own if left out. With depth, the section is one unit deep.",
)
def ZP_OUTLINE(section: Grid, unit: Grid = ()) -> Result:
    """The closed outline of a section, as 61 rows of x and y for a scatter chart.

    The origin is on the web's mid-line at mid-depth. A profile whose flanges are not published shows its web alone.
    """
    drawn = calculate(section).checked.line.sections[0] if len(section) > 1 else read_subject(section).section
    if drawn.shape:
        points = outline(drawn.shape)
    else:
        corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), *[(-1, -1)] * (OUTLINE_POINTS - 4)]
        points = np.array(corners) * (drawn.thickness / 2, drawn.depth / 2)
    name = text(single(unit, "unit"), "unit") if unit else Kind.SIZE.unit(drawn.system)
    size = drawn.depth if key(name) == "depth" else unit_size(name, Kind.SIZE)
    return [[x / size, y / size] for x, y in points.tolist()]
