"""Finite strip buckling of a section."""

import numpy as np

from zpurlin_addin.functions.declaration import sheet_function
from zpurlin_addin.functions.tables import ROWS_HELP, fit
from zpurlin_addin.inputs.cells import Grid, Result
from zpurlin_addin.inputs.section_arguments import CODE_HELP, FLANGE_HELP, SECTION_HELP, Subject, read_subject
from zpurlin_addin.inputs.values import choice, quantity, row, single
from zpurlin_core.errors import OutOfRangeError
from zpurlin_core.section.buckling import bending_buckling, compression_buckling, signature_curve
from zpurlin_core.section.shape import Shape
from zpurlin_core.section.strips import Loading
from zpurlin_core.units import Kind, show

CURVE_POINTS = 60
_MOST_POINTS = 1000
_DRAWN = (0.1, 40.0)  # half-wavelengths, in depths
_SOLVED = (0.02, 100.0)  # rounding spoils longer ones
_KINDS: dict[Loading, Kind] = {"bending": Kind.MOMENT, "compression": Kind.FORCE}

_LOADING_HELP = "bending (restrained; the default) or compression."
_RESTRAINT_HELP = (
    "The sheeting's rotational spring on the compressed flange: kip-in/in/rad for a section in inches, "
    "else kNm/m/rad, unless a unit is typed with it. None if left out."
)


def _problem(subject: Subject, loading: Grid, restraint: Grid) -> tuple[Shape, Loading, float]:
    kind = Kind.ROTATIONAL_RESTRAINT
    return (
        subject.section.require_shape().with_on_top(subject.flange),
        choice(single(loading, "loading"), "loading", _KINDS) if loading else "bending",
        quantity(single(restraint, "restraint"), "restraint", kind, subject.unit(kind)) if restraint else 0.0,
    )


def _half_wavelengths(grid: Grid, subject: Subject) -> tuple[float, ...]:
    depth, name = subject.section.depth, "half_wavelengths"
    if not grid:
        return tuple((depth * np.geomspace(*_DRAWN, CURVE_POINTS)).tolist())
    cells = row(grid, name)
    if len(cells) > _MOST_POINTS:
        raise OutOfRangeError(f"{name}: there are {len(cells):,}, and the limit is {_MOST_POINTS:,}.")
    lengths = tuple(quantity(cell, name, Kind.SIZE, subject.unit(Kind.SIZE)) for cell in cells)
    least, most = (share * depth for share in _SOLVED)
    for length in lengths:
        if not least <= length <= most:
            shown = [show(value, Kind.SIZE, subject.section.system) for value in (length, least, most)]
            raise OutOfRangeError(f"{name}: {shown[0]} is outside {shown[1]} to {shown[2]}, the range for this depth.")
    return lengths


@sheet_function(
    examples=('=ZP_SIGNATURE("Z 200x60x20x1.5 mm")', '=ZP_SIGNATURE("08Z16","bending",0.7,,,{4,15,120})'),
    half_wavelengths="Where to solve, in the section's unit. If left out, 60 lengths from 0.1 to 40 times the depth.",
    section=SECTION_HELP,
    loading=_LOADING_HELP,
    restraint=_RESTRAINT_HELP,
    code=CODE_HELP,
    flange=FLANGE_HELP,
)
def ZP_SIGNATURE(
    section: Grid,
    loading: Grid = (),
    restraint: Grid = (),
    code: Grid = (),
    flange: Grid = (),
    half_wavelengths: Grid = (),
) -> Result:
    """The finite strip signature curve, as rows of half-wavelength and buckling moment or force, for a chart.

    The units are in with kip-in or kip for a section in inches, else mm with kNm or kN.
    """
    subject = read_subject(section, code, flange)
    shape, load, spring = _problem(subject, loading, restraint)
    lengths = _half_wavelengths(half_wavelengths, subject)
    curve = signature_curve(shape, subject.modulus, lengths, spring, load)
    length_unit, load_unit = subject.size(Kind.SIZE), subject.size(_KINDS[load])
    return [[length / length_unit, critical / load_unit] for length, critical in zip(lengths, curve, strict=True)]


@sheet_function(
    examples=('=ZP_BUCKLING("Z 8x2.25x0.91x0.059 in, angle 50, radius 0.1875","bending",0.7)',),
    rows=ROWS_HELP,
    section=SECTION_HELP,
    loading=_LOADING_HELP,
    restraint=_RESTRAINT_HELP,
    code=CODE_HELP,
    flange=FLANGE_HELP,
)
def ZP_BUCKLING(
    section: Grid, loading: Grid = (), restraint: Grid = (), code: Grid = (), flange: Grid = (), rows: Grid = ()
) -> Result:
    """The local and distortional buckling loads from the signature curve, and how each was chosen.

    The table has a heading, then a row for each mode: its name, the moment or force and its unit, the half-wavelength
    and its unit, and how it was found.
    """
    subject = read_subject(section, code, flange)
    shape, load, spring = _problem(subject, loading, restraint)
    buckling = (bending_buckling if load == "bending" else compression_buckling)(shape, subject.modulus, spring)

    def shown(value: float, kind: Kind) -> tuple[float, str]:
        return value / subject.size(kind), subject.unit(kind)

    modes = [
        (name, *shown(mode.critical, _KINDS[load]), *shown(mode.half_wavelength, Kind.SIZE), mode.found)
        for name, mode in (("local", buckling.local), ("distortional", buckling.distortional))
    ]
    return fit([("Mode", "Critical", "Unit", "Half-wavelength", "Unit", "Found as"), *modes], rows)
