"""The free flange as a section of its own, and the spring that holds it. EN 1993-1-3 10.1."""

from dataclasses import dataclass
from functools import lru_cache
from math import sqrt

import numpy as np

from zpurlin_core.section.midline import half
from zpurlin_core.section.notional import counted, web_width
from zpurlin_core.section.section import POISSON
from zpurlin_core.section.shape import Shape

_WEB_SHARE = 1 / 5
_CHORDS = 16


@dataclass(frozen=True, slots=True)
class FlangeSection:
    """The bottom flange, its lip and a fifth of the web, about their own axis parallel to the web. 10.1.4.1."""

    area: float
    centroid: float  # from the web
    inertia: float
    modulus: float  # the smaller, so that it holds whichever way the flange bends

    @property
    def radius(self) -> float:
        return sqrt(self.inertia / self.area)


@lru_cache(maxsize=1024)
def flange_section(shape: Shape) -> FlangeSection:
    """On the mid-line, with its real bends."""
    points = np.vstack(half(shape, counted(shape.bottom), _CHORDS))
    cut = min(web_width(shape) * (0.5 - _WEB_SHARE), points[0, 1])
    points = np.vstack(([0.0, cut], points))
    areas = np.hypot(*np.diff(points, axis=0).T) * shape.thickness
    area = float(areas.sum())
    centroid = float(areas @ (points[:-1, 0] + points[1:, 0])) / (2 * area)
    x = points[:, 0] - centroid
    inertia = float(areas @ (x[:-1] ** 2 + x[:-1] * x[1:] + x[1:] ** 2)) / 3
    return FlangeSection(area, centroid, inertia, inertia / float(np.abs(x).max()))


def lateral_spring(shape: Shape, modulus: float, restraint: float, fastener_distance: float) -> float:
    """K of eq. 10.13, from CD. bmod is 2a + b, the softer case, since the flange can buckle either way."""
    b_mod = 2 * fastener_distance + shape.top.width
    of_purlin = 4 * (1 - POISSON**2) * (web_width(shape) + b_mod) / (modulus * shape.thickness**3)
    return restraint / (1 + restraint * of_purlin) / shape.depth**2
