"""Effective widths of flat parts. EN 1993-1-5 4.4, with compression positive."""

from math import sqrt

PLAIN_OUTSTAND = 0.43  # k sigma in uniform compression


def slenderness(width: float, thickness: float, fy: float, buckling_factor: float) -> float:
    """lambda p."""
    return width / thickness / (28.4 * sqrt(235 / fy) * sqrt(buckling_factor))


def internal_buckling_factor(psi: float) -> float:
    """k sigma of Table 4.1, for the ratio `psi` of the edge stresses."""
    if psi >= 0:
        return 8.2 / (1.05 + psi)
    if psi >= -1:
        return 7.81 - 6.29 * psi + 9.78 * psi**2
    return 5.98 * (1 - max(psi, -3)) ** 2


def internal_reduction(slenderness: float, psi: float = 1.0) -> float:
    """rho of eq. 4.2."""
    if slenderness <= 0.5 + sqrt(0.085 - 0.055 * psi):
        return 1.0
    return min(1.0, (slenderness - 0.055 * (3 + psi)) / slenderness**2)


def outstand_reduction(slenderness: float) -> float:
    """rho of eq. 4.3."""
    return 1.0 if slenderness <= 0.748 else min(1.0, (slenderness - 0.188) / slenderness**2)


def lip_buckling_factor(lip_over_flange: float) -> float:
    """k sigma of a single edge fold. EN 1993-1-3 eq. 5.13b and 5.13c."""
    excess = min(max(lip_over_flange, 0.35), 0.6) - 0.35
    return float(0.5 + 0.83 * excess ** (2 / 3))
