"""The arguments that the AISI look-up functions share."""

from zpurlin_addin.inputs.cells import Grid
from zpurlin_addin.inputs.values import choice, quantity, single
from zpurlin_core.codes.aisi_s100.basis import BASES, Basis
from zpurlin_core.codes.aisi_s100.options import METHOD
from zpurlin_core.errors import OutOfRangeError, not_negative, positive
from zpurlin_core.units import Kind, UnitSystem, unit_size

AISI_CODE_HELP = "AISI S100-16 ASD, LRFD or LSD, or the same with S100-16/S3."
METHOD_HELP = "effective width (the default) or direct strength."
OWN_UNIT = "In the section's unit, unless one is typed with it."

_BASES = {basis.name: basis for basis in BASES}


def read_basis(code: Grid) -> Basis:
    return _BASES[choice(single(code, "code"), "code", _BASES)]


def read_direct(method: Grid) -> bool:
    return bool(method) and choice(single(method, "method"), "method", METHOD.choices) == "direct strength"


def read_size(grid: Grid, name: str, system: UnitSystem, kind: Kind = Kind.SIZE, may_be_zero: bool = False) -> float:
    """A quantity in N and mm. A bare number is in the unit that a section's properties have in that system."""
    unit = kind.section_unit(system)
    value = quantity(single(grid, name), name, kind, unit)
    (not_negative if may_be_zero else positive)(value / unit_size(unit, kind), name)
    return value


def optional_size(grid: Grid, name: str, system: UnitSystem) -> float | None:
    return read_size(grid, name, system) if grid else None


def require_within(faults: str, name: str, clause: str) -> None:
    if faults:
        raise OutOfRangeError(f"{name}: outside the limits of {clause}: {faults}.")
