"""The arguments of the searches: sets of sections, and lists of lengths."""

from zpurlin_addin.inputs.cells import Cell, Grid
from zpurlin_addin.inputs.model_sections import find_section, named_profiles
from zpurlin_addin.inputs.model_table import split_rows
from zpurlin_addin.inputs.values import key, quantity
from zpurlin_addin.limits import MAX_SECTIONS
from zpurlin_core.errors import InputError, OutOfRangeError, positive
from zpurlin_core.section.catalogue import CATALOGUE
from zpurlin_core.section.section import Section
from zpurlin_core.section.zeman import PROFILES
from zpurlin_core.units import Kind, UnitSystem

SECTIONS_HELP = "A range of sections, or a catalogue: Zeman or Liu. One that names no steel takes the model's."

_CATALOGUES = {
    "zeman": [section.name for section in PROFILES],
    "liu": [name for name, section in CATALOGUE.items() if section.tabulated is None and "phase" not in name],
}


def filled(grid: Grid) -> list[Cell]:
    """The cells that are not blank, row by row."""
    return [cell for row in grid for cell in row if cell is not None]


def read_candidates(grid: Grid, name: str, model: Grid) -> list[Section]:
    """The model's 'profile' rows may be named too."""
    cells = [item for cell in filled(grid) for item in _CATALOGUES.get(key(str(cell)), [cell])]
    if not cells:
        raise InputError(f"{name}: no section is given.")
    if len(cells) > MAX_SECTIONS:
        raise OutOfRangeError(f"{name}: found {len(cells):,} sections, and the limit is {MAX_SECTIONS}.")
    profiles = named_profiles(split_rows(model))
    return [find_section(cell, f"{name}, item {number}", profiles) for number, cell in enumerate(cells, 1)]


def read_sizes(grid: Grid, name: str, kind: Kind, units: UnitSystem) -> list[float]:
    """Values above zero, in the unit of the model's results unless one is typed with them."""
    sizes = [positive(quantity(cell, name, kind, kind.unit(units)), name) for cell in filled(grid)]
    if kind.family == "length" and not all(1 <= size <= 1e6 for size in sizes):
        raise OutOfRangeError(f"{name}: a value is not from 1 mm to 1000 m. They are read in {kind.unit(units)}.")
    return sizes
