"""The free flange as a section of its own, with the load that pushes it sideways and the spring that holds it."""

from dataclasses import dataclass
from functools import lru_cache
from math import sqrt

import numpy as np

from zpurlin_core.codes.en1993_1_3.member import counted, web_width
from zpurlin_core.section.gross import gross_properties
from zpurlin_core.section.midline import half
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


def skew_factor(product: float, inertia: float, to_shear_centre: float, depth: float) -> float:
    """kh0 of Figure 10.3, from Iyz, Iy, gs and h."""
    return product / inertia * to_shear_centre / depth


def basic_lateral_factor(shape: Shape) -> float:
    """gs and h are both on the mid-line, so that a Z with equal flanges has half of Iyz / Iy, as in the figure."""
    gross, height = gross_properties(shape), web_width(shape)
    return skew_factor(gross.ixy, gross.ix, height / 2 - gross.shear_centre_y, height)


@lru_cache(maxsize=1024)
def lateral_factor(shape: Shape, load_from_web: float) -> float:
    """kh of Figure 10.3. Gravity load bears at the web, and uplift pulls at the fastener.

    The figure measures a C's load from its shear centre and a Z's from its web. With unequal flanges a Z's shear
    centre is off the web, and the larger of the two readings is used.
    """
    centre = gross_properties(shape).shear_centre_x
    origins = (0.0, centre) if shape.form == "Z" else (centre,)
    offsets = ((load_from_web - origin) / web_width(shape) for origin in origins)
    return max((basic_lateral_factor(shape) - offset for offset in offsets), key=abs)


def lateral_spring(shape: Shape, modulus: float, restraint: float, fastener_distance: float) -> float:
    """K of eq. 10.13, from CD. bmod is 2a + b, the softer case, since the flange can buckle either way."""
    b_mod = 2 * fastener_distance + shape.top.width
    of_purlin = 4 * (1 - POISSON**2) * (web_width(shape) + b_mod) / (modulus * shape.thickness**3)
    return restraint / (1 + restraint * of_purlin) / shape.depth**2
