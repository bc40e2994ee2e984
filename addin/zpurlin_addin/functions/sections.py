"""A section's text and its outline."""

import numpy as np

from zpurlin_addin.functions.calculation import calculate
from zpurlin_addin.functions.declaration import sheet_function
from zpurlin_addin.inputs.cells import Grid, Result
from zpurlin_addin.inputs.section_arguments import SECTION_HELP, read_subject
from zpurlin_addin.inputs.section_sizes import figures_and_unit, one_value, top_and_bottom
from zpurlin_addin.inputs.section_text import read_section, write_section
from zpurlin_addin.inputs.values import choice, key, number, row, single, text
from zpurlin_core.errors import InputError
from zpurlin_core.section.midline import OUTLINE_POINTS, outline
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
