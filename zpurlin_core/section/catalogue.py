"""The sections that are known by name."""

from zpurlin_core.section.liu import SPECIMENS
from zpurlin_core.section.section import Section
from zpurlin_core.section.zeman import PROFILES

CATALOGUE: dict[str, Section] = {section.name: section for section in (*PROFILES, *SPECIMENS)}


def lends_shape_only(section: Section) -> bool:
    """A tested section may be given another steel. A maker's resistances hold for the maker's steel alone."""
    return section.name in CATALOGUE and section.tabulated is None
