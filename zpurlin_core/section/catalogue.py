"""The sections that are known by name."""

from zpurlin_core.section.liu import SPECIMENS
from zpurlin_core.section.section import Section
from zpurlin_core.section.zeman import PROFILES

CATALOGUE: dict[str, Section] = {section.name: section for section in (*PROFILES, *SPECIMENS)}
