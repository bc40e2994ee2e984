"""Effective widths of flat elements. AISI S100-16 Appendix 1. Each rule takes an array of stresses."""

from dataclasses import dataclass
from math import pi, sin

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.aisi_s100.limits import at_most
from zpurlin_core.section.section import POISSON
from zpurlin_core.section.shape import Flange, Shape

STIFFENED = 4.0
UNSTIFFENED = 0.43
LONGEST_LIP = 0.8  # outside lip over flange flat


def plate_buckling_stress(modulus: float, flat_over_thickness: float) -> float:
    """Fcr for k = 1."""
    return pi**2 * modulus / (12 * (1 - POISSON**2) * flat_over_thickness**2)


def slenderness(stress: Floats, k: Floats | float, flat_over_thickness: float, modulus: float) -> Floats:
    return np.sqrt(stress / (k * plate_buckling_stress(modulus, flat_over_thickness)))


def reduction(slender: Floats) -> Floats:
    """rho. Section 1.1."""
    beyond = np.maximum(slender, 0.673)
    return np.where(slender <= 0.673, 1.0, np.minimum((1 - 0.22 / beyond) / beyond, 1.0))


@dataclass(frozen=True, eq=False)
class EffectiveFlange:
    """A plain flange has no stiffener, so its `needed`, `provided`, `adequacy` and `lip` are zero."""

    needed: Floats  # Ia
    provided: float  # Is
    adequacy: Floats  # RI
    k: Floats
    slenderness: Floats
    width: Floats  # b
    lip: Floats  # ds


def effective_flange(
    shape: Shape, flange: Flange, modulus: float, stress: Floats, lip_stress: Floats, lip_k: float
) -> EffectiveFlange:
    """A flange in uniform compression: section 1.3 with a simple lip, and 1.2.1 without."""
    t, w, d = shape.thickness, shape.flange_flat(flange), max(shape.lip_flat(flange), 0.0)
    none = np.zeros_like(stress)
    if not flange.lip:
        slender = slenderness(stress, UNSTIFFENED, w / t, modulus)
        return EffectiveFlange(none, 0.0, none, none + UNSTIFFENED, slender, w * reduction(slender), none)

    relative = (w / t) / (1.28 * np.sqrt(modulus / stress))  # (w/t)/S
    stocky = relative <= 0.328
    needed = np.where(stocky, 0.0, t**4 * np.minimum(399 * (relative - 0.328) ** 3, 115 * relative + 5))
    provided = d**3 * t * sin(flange.angle) ** 2 / 12
    adequacy = np.divide(provided, needed, out=none + 1, where=needed > provided)
    exponent = np.maximum(0.582 - relative / 4, 1 / 3)
    lip_ratio = min(flange.lip / w, LONGEST_LIP)
    k = np.minimum((3.57 if lip_ratio <= 0.25 else 4.82 - 5 * lip_ratio) * adequacy**exponent + 0.43, STIFFENED)
    slender = slenderness(stress, k, w / t, modulus)
    width = np.where(stocky, w, w * reduction(slender))
    lip = adequacy * d * reduction(slenderness(lip_stress, lip_k, d / t, modulus)) if d else none
    return EffectiveFlange(needed, provided, adequacy, k, slender, width, lip)


def lip_coefficient(stress_ratio: float) -> float:
    """k of a lip whose stress falls towards its free edge. Section 1.2.2."""
    return 0.578 / (max(stress_ratio, 0.0) + 0.34)


@dataclass(frozen=True, eq=False)
class EffectiveWeb:
    stress_ratio: Floats  # psi
    k: Floats
    slenderness: Floats
    by_flange: Floats  # b1
    by_axis: Floats  # b2


def effective_web(shape: Shape, modulus: float, compression: Floats, tension: Floats) -> EffectiveWeb:
    """A web in bending, from the sizes of the stresses at the ends of its flat. Section 1.1.2."""
    psi = tension / compression
    k = 4 + 2 * (1 + psi) ** 3 + 2 * (1 + psi)
    slender = slenderness(compression, k, shape.web_flat / shape.thickness, modulus)
    width = shape.web_flat * reduction(slender)
    by_flange = width / (3 + psi)
    if at_most(shape.depth / shape.top.width, 4):
        by_axis = np.where(psi > 0.236, width / 2, width - by_flange)
    else:
        by_axis = width / (1 + psi) - by_flange
    return EffectiveWeb(psi, k, slender, by_flange, by_axis)
