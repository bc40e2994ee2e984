"""Widths between the intersections of the mid-lines, and the lips that count, as in EN 1993-1-3 5.1 and 5.2."""

from math import radians, tan

from zpurlin_core.section.shape import Flange, Shape

_ROUNDING = 1e-9


def lip_counts(flange: Flange) -> bool:
    """5.2(2) and 5.5.3.2(1): a lip under 0.2 of the flange, or flatter than 45 degrees, is ignored."""
    return flange.lip >= 0.2 * flange.width * (1 - _ROUNDING) and flange.angle >= radians(45) - _ROUNDING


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
