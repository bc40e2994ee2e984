"""Web crippling of a single web. AISI S100-16 G5, with Tables G5-2 (C) and G5-3 (Z)."""

from dataclasses import dataclass
from functools import lru_cache
from math import sqrt
from typing import Literal

from zpurlin_core.codes.aisi_s100.basis import Basis, Factors
from zpurlin_core.codes.aisi_s100.limits import Limit, at_least, at_most
from zpurlin_core.section.section import Section
from zpurlin_core.section.shape import Shape
from zpurlin_core.units import INCH, Kind

Loading = Literal["EOF", "IOF", "ETF", "ITF"]
LOADINGS: tuple[Loading, ...] = ("EOF", "IOF", "ETF", "ITF")

SHORTEST_BEARING = 0.75 * INCH
NEAR = 1.5  # in web flats: a bearing this near an end is an end one, and opposed ones this near are two-flange


@dataclass(frozen=True, slots=True)
class Coefficients:
    c: float
    radius: float
    bearing: float
    slenderness: float
    factors: Factors
    largest_radius: float  # over the thickness


def _row(c: float, cr: float, cn: float, ch: float, omega: float, lrfd: float, lsd: float, r: float) -> Coefficients:
    return Coefficients(c, cr, cn, ch, Factors(omega, lrfd, lsd), r)


_FASTENED = {
    ("Z", "EOF"): _row(4, 0.14, 0.35, 0.02, 1.75, 0.85, 0.75, 9),
    ("Z", "IOF"): _row(13, 0.23, 0.14, 0.01, 1.65, 0.90, 0.80, 5.5),
    ("Z", "ETF"): _row(9, 0.05, 0.16, 0.052, 1.75, 0.85, 0.75, 12),
    ("Z", "ITF"): _row(24, 0.07, 0.07, 0.04, 1.85, 0.80, 0.70, 12),
    ("C", "EOF"): _row(4, 0.14, 0.35, 0.02, 1.75, 0.85, 0.75, 9),
    ("C", "IOF"): _row(13, 0.23, 0.14, 0.01, 1.65, 0.90, 0.80, 5),
    ("C", "ETF"): _row(7.5, 0.08, 0.12, 0.048, 1.75, 0.85, 0.75, 12),
    ("C", "ITF"): _row(20, 0.10, 0.08, 0.031, 1.75, 0.85, 0.75, 12),
}
_UNFASTENED_END = {
    "Z": _row(5, 0.09, 0.02, 0.001, 1.80, 0.85, 0.75, 5),
    "C": _row(4, 0.14, 0.35, 0.02, 1.85, 0.80, 0.70, 5),
}
_UNFASTENED = {
    "IOF": _row(13, 0.23, 0.14, 0.01, 1.65, 0.90, 0.80, 5),
    "ETF": _row(13, 0.32, 0.05, 0.04, 1.65, 0.90, 0.80, 3),
    "ITF": _row(24, 0.52, 0.15, 0.001, 1.90, 0.80, 0.65, 3),
}
# The tables have no row for a fastened plain flange, so it takes the unfastened one.
_PLAIN = {
    "EOF": _row(4, 0.40, 0.60, 0.03, 1.80, 0.85, 0.70, 2),
    "IOF": _row(13, 0.32, 0.10, 0.01, 1.80, 0.85, 0.70, 1),
    "ETF": _row(2, 0.11, 0.37, 0.01, 2.00, 0.75, 0.65, 1),
    "ITF": _row(13, 0.47, 0.25, 0.04, 1.90, 0.80, 0.65, 1),
}


@dataclass(frozen=True, slots=True)
class Crippling:
    loading: Loading
    coefficients: Coefficients
    overhang_factor: float
    strength: float  # Pn
    limits: tuple[Limit, ...]

    def available(self, basis: Basis) -> float:
        return basis.share(self.coefficients.factors) * self.strength


def _coefficients(shape: Shape, loading: Loading, fastened: bool) -> Coefficients:
    if not (shape.top.lip and shape.bottom.lip):
        return _PLAIN[loading]
    if fastened:
        return _FASTENED[shape.form, loading]
    return _UNFASTENED_END[shape.form] if loading == "EOF" else _UNFASTENED[loading]


def _overhang_factor(shape: Shape, overhang: float) -> float:
    """Eq. G5-3."""
    relative, slenderness = overhang / shape.web_flat, shape.web_flat / shape.thickness
    if not (at_least(relative, 0.5) and at_most(relative, NEAR) and at_most(slenderness, 154)):
        return 1.0
    return max(1.34 * float(relative**0.26) / (0.009 * slenderness + 0.3), 1.0)


def longest_bearing(shape: Shape) -> float:
    """N/t is at most 210 and N/h at most 2."""
    return min(210 * shape.thickness, 2 * shape.web_flat)


@lru_cache(maxsize=1024)
def crippling(
    section: Section, bearing: float, loading: Loading, fastened: bool = True, overhang: float = 0.0
) -> Crippling:
    """Eq. G5-1. `overhang` runs from the bearing's edge to the end of the purlin."""
    shape = section.require_shape()
    row, t, h = _coefficients(shape, loading, fastened), shape.thickness, shape.web_flat
    # A bearing longer than the tests covered is no weaker than the longest that they did.
    counted = min(bearing, longest_bearing(shape))
    strength = (
        row.c * t**2 * section.require_fy()
        * max(1 - row.radius * sqrt(shape.radius / t), 0.0)
        * (1 + row.bearing * sqrt(counted / t))
        * max(1 - row.slenderness * sqrt(h / t), 0.0)
    )  # fmt: skip
    factor = _overhang_factor(shape, overhang) if loading == "EOF" else 1.0
    if factor > 1:
        strength = min(factor * strength, max(crippling(section, bearing, "IOF", fastened).strength, strength))
    limits = [
        Limit("web flat/thickness", h / t, most=200),
        Limit("radius/thickness", shape.radius / t, most=row.largest_radius),
        Limit("bearing length", bearing, least=19.0, kind=Kind.SIZE),  # the standard's metric figure for 3/4 in
    ]
    if (shape.form, loading, fastened) == ("C", "ITF", True):
        limits.append(Limit("depth", shape.depth, least=4.5 * INCH, kind=Kind.SIZE))
    return Crippling(loading, row, factor, strength, tuple(limits))


def loading_at(shape: Shape, overhang: float, opposed: bool) -> Loading:
    """The case of a fastened bearing, from the length of purlin past its edge."""
    if opposed:
        return "ITF" if at_least(overhang, 2.5 * shape.web_flat) else "ETF"
    return "EOF" if at_most(overhang, NEAR * shape.web_flat) else "IOF"
