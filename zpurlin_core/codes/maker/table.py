"""A section's row of the maker's table."""

from zpurlin_core.errors import InputError
from zpurlin_core.section.section import Section, Tabulated


def table_of(section: Section) -> Tabulated:
    if section.tabulated is None:
        raise InputError(
            f"section: {section.name} has no tabulated resistances. Under the code 'maker', name a catalogue profile "
            "such as Zeman Z200/2.0, or give the 'profile' rows. To design from dimensions, choose another code."
        )
    return section.tabulated
