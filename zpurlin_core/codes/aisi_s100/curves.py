"""The strength curves of AISI S100-16 chapters E and F, from yield and elastic buckling values."""

from math import sqrt

import numpy as np

from zpurlin_core.arrays import Floats


def beam_stress(fy: float, buckling_stress: Floats) -> Floats:
    """Fn from Fcre. F2.1."""
    inelastic = np.minimum(10 / 9 * fy * (1 - 10 * fy / (36 * buckling_stress)), fy)
    return np.where(buckling_stress >= 2.78 * fy, fy, np.where(buckling_stress > 0.56 * fy, inelastic, buckling_stress))


def local_strength(global_strength: Floats, buckling_load: float) -> Floats:
    """Mnl from Mne and Mcrl (F3.2.1), or Pnl from Pne and Pcrl (E3.2.1)."""
    power = (buckling_load / global_strength) ** 0.4
    reduced = np.minimum((1 - 0.15 * power) * power, 1.0) * global_strength
    return np.where(np.sqrt(global_strength / buckling_load) <= 0.776, global_strength, reduced)


def distortional_moment(yield_moment: float, buckling_moment: Floats) -> Floats:
    """Mnd from My and Mcrd. F4.1."""
    root = np.sqrt(buckling_moment / yield_moment)
    return np.where(1 / root <= 0.673, 1.0, np.minimum((1 - 0.22 * root) * root, 1.0)) * yield_moment


def column_stress(fy: float, buckling_stress: float) -> float:
    """Fn from Fcre. E2."""
    squared = fy / buckling_stress
    return float(0.658**squared * fy) if sqrt(squared) <= 1.5 else 0.877 * fy / squared


def distortional_force(yield_force: float, buckling_force: float) -> float:
    """Pnd from Py and Pcrd. E4.1."""
    if sqrt(yield_force / buckling_force) <= 0.561:
        return yield_force
    power = float((buckling_force / yield_force) ** 0.6)
    return (1 - 0.25 * power) * power * yield_force
