"""The same roof with another section or layout. A figure from a test of the original is not lent to it."""

from dataclasses import replace

from zpurlin_core.codes.registry import rule_set
from zpurlin_core.line.line import Line
from zpurlin_core.line.options import NumberOption, Options
from zpurlin_core.section.section import Section


def with_steel_of(line: Line, section: Section) -> Section:
    """A section that names no steel takes the model's. That of the weakest span is the safe choice."""
    weakest = min(line.sections, key=lambda own: own.fy or 0.0)
    return section if section.fy else replace(section, fy=weakest.fy, fu=section.fu or weakest.fu)


def general_options(line: Line) -> Options:
    """The options that hold for any section."""
    options = rule_set(line.code).options
    particular = {option.label for option in options if isinstance(option, NumberOption) and option.of_section}
    return tuple(item for item in line.options if item[0] not in particular)


def same_profile(first: Section, second: Section) -> bool:
    return (first.shape, first.tabulated) == (second.shape, second.tabulated)
