"""A section as EN 1993-1-3 idealises it: core thickness, sharp-cornered widths, and the lips that count."""

from dataclasses import dataclass, replace
from functools import lru_cache
from math import pi, radians, tan

from zpurlin_core.section.section import Section
from zpurlin_core.section.shape import Flange, Shape, Side

NAME = "EN 1993-1-3"
MODULUS = 210_000.0
SHEAR_MODULUS = 81_000.0
NORMAL_TOLERANCE = 0.05
ROUNDING = 1e-9


@dataclass(frozen=True, slots=True)
class Member:
    """`shape.thickness` is the design thickness and `fy` the basic yield strength, with no gain from cold work."""

    shape: Shape
    fy: float
    modulus: float

    @staticmethod
    def of(section: Section, tolerance: float = NORMAL_TOLERANCE) -> "Member":
        shape = with_design_thickness(section.require_shape(), tolerance)
        return Member(shape, section.require_fy(), section.modulus or MODULUS)

    def with_on_top(self, side: Side) -> "Member":
        return self if side == "top" else _turned_over(self)


@lru_cache(maxsize=1024)
def _turned_over(member: Member) -> Member:
    return replace(member, shape=member.shape.with_on_top("bottom"))


def with_design_thickness(shape: Shape, tolerance: float) -> Shape:
    """3.2.4(3): a minus tolerance of more than 5% comes off the core thickness."""
    if tolerance <= NORMAL_TOLERANCE:
        return shape
    thickness = shape.thickness * (1 - tolerance) / (1 - NORMAL_TOLERANCE)
    return replace(shape, coating=shape.nominal_thickness - thickness)


def lip_counts(flange: Flange) -> bool:
    """5.2(2) and 5.5.3.2(1): a lip under 0.2 of the flange, or flatter than 45 degrees, is ignored."""
    return flange.lip >= 0.2 * flange.width * (1 - ROUNDING) and flange.angle >= radians(45) - ROUNDING


def counted(flange: Flange) -> Flange:
    return flange if lip_counts(flange) else Flange(flange.width, 0.0)


def web_width(shape: Shape) -> float:
    """hw, between the mid-lines of the flanges."""
    return shape.depth - shape.nominal_thickness


def flange_width(shape: Shape, flange: Flange) -> float:
    """bp, between the intersections of the mid-lines."""
    lip_side = tan(flange.angle / 2) if flange.lip else 0.0
    return flange.width - shape.nominal_thickness / 2 * (1 + lip_side)


def lip_width(shape: Shape, flange: Flange) -> float:
    """bp,c, or 0 if the lip is ignored."""
    return flange.lip - shape.nominal_thickness / 2 * tan(flange.angle / 2) if lip_counts(flange) else 0.0


def corner_factor(shape: Shape) -> float:
    """delta of eq. 5.1d. Rounding the corners takes delta off an area and twice that off a second moment."""
    flanges = (shape.top, shape.bottom)
    right_angles = 2 + sum(flange.angle / (pi / 2) for flange in flanges if lip_counts(flange))
    widths = web_width(shape) + sum(flange_width(shape, flange) + lip_width(shape, flange) for flange in flanges)
    return 0.43 * shape.radius * right_angles / widths


def resistance_corner_factor(shape: Shape) -> float:
    """5.1(3): small corners are ignored for resistance. As in the published examples, bp is that of web and flanges."""
    narrowest = min(web_width(shape), flange_width(shape, shape.top), flange_width(shape, shape.bottom))
    return 0.0 if shape.radius <= min(5 * shape.thickness, 0.10 * narrowest) else corner_factor(shape)
