"""Flat elements in compression: effective widths, the least lip, and unstiffened elements."""

from math import sin, sqrt
from typing import Literal

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.is801.basis import KGF_CM2, basic_stress
from zpurlin_core.section.shape import Flange

Purpose = Literal["load", "deflection"]

MOST_FLAT_RATIO = 60  # of a flange with a simple lip, and of an unstiffened element. IS 801 5.2.3
_WIDTH_CONSTANTS: dict[Purpose, tuple[int, int, int]] = {"load": (1435, 2120, 465), "deflection": (1850, 2710, 600)}


def fully_effective_ratio(stress: float, purpose: Purpose = "load") -> float:
    """The w/t up to which a stiffened element is fully effective. IS 801 5.2.1.1."""
    return _WIDTH_CONSTANTS[purpose][0] / sqrt(stress / KGF_CM2)


def effective_width(flat: float, thickness: float, stress: Floats | float, purpose: Purpose = "load") -> Floats:
    """b of a stiffened element of flat width w, at each compressive stress. IS 801 5.2.1.1."""
    limit, scale, offset = _WIDTH_CONSTANTS[purpose]
    slenderness = flat / thickness * np.sqrt(stress / KGF_CM2)
    beyond = np.maximum(slenderness, limit)
    return flat * np.where(slenderness <= limit, 1.0, np.minimum(scale / beyond * (1 - offset / beyond), 1.0))


def _excess(flat: float, thickness: float, fy: float) -> float:
    return max((flat / thickness) ** 2 - 281_200 / (fy / KGF_CM2), 0.0)


def least_stiffener_inertia(flat: float, thickness: float, fy: float) -> float:
    """Imin of the edge stiffener of a flange of flat width w. IS 801 5.2.2.1."""
    return max(1.83 * sqrt(_excess(flat, thickness, fy)), 9.2) * thickness**4


def lip_inertia(flange: Flange, thickness: float) -> float:
    """About the lip's own axis parallel to the flange. The overall length makes Imin and dmin agree at 90 degrees."""
    return flange.lip**3 * thickness * sin(flange.angle) ** 2 / 12


def least_lip(flat: float, thickness: float, fy: float, angle: float) -> float:
    """dmin, overall, of a square lip; a sloping one needs the length that has the same inertia. IS 801 5.2.2.1."""
    square = max(2.8 * _excess(flat, thickness, fy) ** (1 / 6), 4.8) * thickness
    return float(square / sin(angle) ** (2 / 3))


def unstiffened_stress(ratio: float, fy: float) -> float:
    """Fc of an unstiffened element of this w/t. IS 801 6.2. Past the limit of 60 it is the elastic value."""
    yield_stress = fy / KGF_CM2
    basic, stocky = basic_stress(yield_stress), 530 / sqrt(yield_stress)
    if ratio <= stocky:
        allowed = basic
    elif ratio <= 25 and yield_stress < 2320:
        allowed = basic - (basic - 900) * (ratio - stocky) / (25 - stocky)
    elif ratio <= min(1210 / sqrt(yield_stress), 25):
        allowed = yield_stress * (0.767 - 0.000315 * ratio * sqrt(yield_stress))
    elif 25 < ratio <= MOST_FLAT_RATIO:
        allowed = 1390 - 20 * ratio
    else:
        allowed = 562_000 / ratio**2
    return min(allowed, basic) * KGF_CM2
