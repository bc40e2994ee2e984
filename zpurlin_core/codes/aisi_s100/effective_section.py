"""The effective section: the gross one less the strips that local buckling takes out. The top flange is compressed."""

from dataclasses import dataclass
from math import sin

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.aisi_s100 import effective_width as widths
from zpurlin_core.section.gross import gross_properties
from zpurlin_core.section.shape import Shape

_MOST_ROUNDS = 200
_SETTLED = 1e-11  # of the depth


@dataclass(frozen=True, eq=False)
class EffectiveSection:
    """Arrays have an item for each stress at the outer face of the compressed flange."""

    stress: Floats
    flange: widths.EffectiveFlange
    web: widths.EffectiveWeb
    axis: Floats  # from the compressed face to the neutral axis
    inertia: Floats

    @property
    def modulus(self) -> Floats:
        """To the compressed face."""
        return self.inertia / self.axis


def in_bending(shape: Shape, modulus: float, stress: Floats) -> EffectiveSection:
    """Depths here are measured down from the compressed face."""
    gross, t, bend = gross_properties(shape), shape.thickness, shape.outside_radius
    gross_axis = shape.depth / 2 - gross.centroid_y

    slope, lip_flat = sin(shape.top.angle), max(shape.lip_flat(shape.top), 0.0)
    lip_root = bend - (bend - shape.nominal_thickness / 2) * np.cos(shape.top.angle)
    lip_tip = lip_root + lip_flat * slope
    root_share, tip_share = (max(1 - depth / gross_axis, 1e-9) for depth in (lip_root, lip_tip))
    lip_k = widths.lip_coefficient(tip_share / root_share)
    flange = widths.effective_flange(shape, shape.top, modulus, stress, stress * root_share, lip_k)

    def strip(length: Floats, middle: Floats | float, rise: float) -> Floats:
        """Its area, and its first and second moments about the compressed face."""
        area = t * length
        return np.array([area, area * middle, area * (middle**2 + (length * rise) ** 2 / 12)])

    lip_lost = lip_flat - flange.lip
    without_web_loss = (
        np.array([[gross.area], [gross.area * gross_axis], [gross.ix + gross.area * gross_axis**2]])
        - strip(shape.flange_flat(shape.top) - flange.width, shape.nominal_thickness / 2, 0.0)
        - strip(lip_lost, lip_tip - lip_lost * slope / 2, slope)
    )
    axis = without_web_loss[1] / without_web_loss[0]
    for _ in range(_MOST_ROUNDS):
        compressed = np.clip(axis - bend, 1e-9, shape.web_flat)
        web = widths.effective_web(
            shape, modulus, stress * compressed / axis, stress * (shape.web_flat - compressed) / axis
        )
        lost = np.maximum(compressed - web.by_flange - web.by_axis, 0.0)
        area, first, second = without_web_loss - strip(lost, bend + web.by_flange + lost / 2, 1.0)
        previous, axis = axis, first / area
        if np.abs(axis - previous).max() < _SETTLED * shape.depth:
            break
    return EffectiveSection(stress, flange, web, axis, second - area * axis**2)


def effective_area(shape: Shape, modulus: float, stress: float) -> float:
    """Ae in uniform compression. E3.1."""
    stresses = np.array([stress])
    web = widths.slenderness(stresses, widths.STIFFENED, shape.web_flat / shape.thickness, modulus)
    lost = shape.web_flat * (1 - widths.reduction(web))
    for flange in (shape.top, shape.bottom):
        kept = widths.effective_flange(shape, flange, modulus, stresses, stresses, widths.UNSTIFFENED)
        lost += shape.flange_flat(flange) - kept.width + shape.lip_flat(flange) - kept.lip
    return gross_properties(shape).area - shape.thickness * float(lost[0])
