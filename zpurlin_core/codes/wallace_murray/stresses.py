"""Steps 4 to 8: the stresses from the two moments, and the web's allowable stresses.

The report's signs hold here: hogging moments and tension are positive.
"""

from math import sqrt

from zpurlin_core.section.shape import Shape
from zpurlin_core.units import KSI

SAFETY_FACTOR = 1.67  # that the AISI allowable stresses imply
MOST_WEB_RATIO = 150
MOST_FLANGE_RATIO = 60


def fictitious_moment(lateral: float, ixxt: float, iyyt: float, ixyt: float) -> float:
    """M''v, in any consistent units. Step 4, with the factor Ixxt that eq. 1 needs and the report leaves out."""
    return lateral * ixyt * ixxt / (ixxt * iyyt - ixyt**2)


def normal_stress(vertical: float, lateral: float, x: float, y: float, ixxt: float, iyyt: float, ixyt: float) -> float:
    """From Mv, real plus fictitious, and Mh, in any consistent units. Step 6."""
    return vertical * y / ixxt - lateral * ixxt * x / (ixxt * iyyt - ixyt**2)


def basic_stress(fy: float) -> float:
    return 0.6 * fy


def web_ratio(shape: Shape) -> float:
    return (shape.depth - 2 * shape.nominal_thickness) / shape.thickness


def elastic_shear_ratio(fy: float) -> float:
    """The h/t beyond which the web buckles elastically in shear. Step 8."""
    return 547 / sqrt(fy / KSI)


def shear_buckling_stress(ratio: float, fy: float) -> float:
    """Fv without its cap, as the interaction takes it. Step 8, and AISI 1968 3.4.1 for a stockier web."""
    return (83_200 / ratio**2 if ratio > elastic_shear_ratio(fy) else 152 * sqrt(fy / KSI) / ratio) * KSI


def shear_stress(ratio: float, fy: float) -> float:
    return min(shear_buckling_stress(ratio, fy), 0.4 * fy)


def bending_buckling_stress(ratio: float) -> float:
    """Fbw without its cap. Step 8."""
    return 520_000 / ratio**2 * KSI
