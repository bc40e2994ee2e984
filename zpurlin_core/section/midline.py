"""The mid-line and the outline of a shape, as points.

The origin is on the web's mid-line at mid-depth, and y is up. The top flange points to +x.
The bottom flange points to -x in a Z and to +x in a C. Points run from the bottom tip to the top tip.
"""

from math import cos, pi, sin, tan
from typing import NamedTuple

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.section.shape import Flange, Shape

_OUTLINE_CHORDS = 6
OUTLINE_POINTS = 2 * (4 * (_OUTLINE_CHORDS + 1) + 2) + 1


class Half(NamedTuple):
    """The mid-line from the web to a tip, as if it were the top half. A sharp bend has all its points in one place."""

    web_bend: Floats
    lip_bend: Floats  # all at the tip of a plain flange
    tip: Floats


def _arc(x: float, y: float, radius: float, start: float, end: float, chords: int) -> Floats:
    angles = np.linspace(start, end, chords + 1)
    return np.column_stack((x + radius * np.cos(angles), y + radius * np.sin(angles)))


def half(shape: Shape, flange: Flange, chords: int, offset: float = 0.0) -> Half:
    """One flange with its bends and lip. `offset` moves the line towards the outer face."""
    inset = shape.nominal_thickness / 2 - offset
    radius = shape.outside_radius - inset if shape.radius else 0.0
    angle = flange.angle if flange.lip else 0.0
    level = shape.depth / 2 - inset
    corner = flange.width - shape.nominal_thickness / 2 - inset * tan(angle / 2)
    lip = flange.lip - inset * tan(angle / 2)
    return Half(
        _arc(radius - offset, level - radius, radius, pi, pi / 2, chords),
        _arc(corner - radius * tan(angle / 2), level - radius, radius, pi / 2, pi / 2 - angle, chords),
        np.array([[corner + lip * cos(angle), level - lip * sin(angle)]]),
    )


def join(shape: Shape, bottom: Floats, web: Floats, top: Floats) -> Floats:
    """Two halves, each running from the web to its tip, with the web's own points between them."""
    return np.vstack((bottom[::-1] * (-1 if shape.form == "Z" else 1, -1), web, top))


def midline(shape: Shape, chords: int, offset: float = 0.0) -> Floats:
    """The mid-line with this many chords in each bend, or the line `offset` to the outside of its top half."""
    top = np.vstack(half(shape, shape.top, chords, offset))
    bottom = np.vstack(half(shape, shape.bottom, chords, -offset if shape.form == "Z" else offset))
    return join(shape, bottom, np.empty((0, 2)), top)


def outline(shape: Shape) -> Floats:
    """The closed outline, always of OUTLINE_POINTS points."""
    one, other = (midline(shape, _OUTLINE_CHORDS, side * shape.nominal_thickness / 2) for side in (1, -1))
    return np.vstack((one, other[::-1], one[:1]))
