"""The effective section in bending, and its allowable moments and shear."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.is801 import elements, webs
from zpurlin_core.codes.is801.basis import basic_stress
from zpurlin_core.codes.is801.elements import Purpose
from zpurlin_core.section.gross import gross_properties
from zpurlin_core.section.section import Section
from zpurlin_core.section.shape import Shape, Side

_PASSES = 50
_SETTLED = 1e-10


@dataclass(frozen=True, eq=False)
class Effective:
    """The section at each of some stresses. `to_compression` runs from the neutral axis to the outer face."""

    width: Floats
    inertia: Floats
    to_compression: Floats


@dataclass(frozen=True)
class Bent:
    """A shape with its top flange compressed. No value here has the wind increase."""

    shape: Shape
    fy: float

    @cached_property
    def flat(self) -> float:
        return self.shape.flange_flat(self.shape.top)

    @property
    def flat_ratio(self) -> float:
        return self.flat / self.shape.thickness

    @property
    def lip_ratio(self) -> float:
        return max(self.shape.lip_flat(self.shape.top), 0.0) / self.shape.thickness

    @cached_property
    def least_lip(self) -> float:
        flange = self.shape.top
        return elements.least_lip(self.flat, self.shape.thickness, self.fy, flange.angle if flange.lip else np.pi / 2)

    @cached_property
    def stiffened(self) -> bool:
        return self.shape.top.lip >= self.least_lip

    @cached_property
    def compression_limit(self) -> float:
        """Fc of the lip, or of the flange if its lip is too small to stiffen it. IS 801 6.2."""
        ratio = self.lip_ratio if self.stiffened else max(self.flat_ratio, self.lip_ratio)
        return elements.unstiffened_stress(ratio, self.fy)

    def effective(self, stress: Floats | float, purpose: Purpose = "load") -> Effective:
        """Only a stiffened flange loses width. The web and unstiffened elements have their stress limited instead."""
        shape, gross = self.shape, gross_properties(self.shape)
        width = elements.effective_width(self.flat, shape.thickness, stress * self.stiffened, purpose)
        lost = (self.flat - width) * shape.thickness
        arm = (shape.depth - shape.nominal_thickness) / 2 - gross.centroid_y
        shift = lost * arm / (gross.area - lost)
        return Effective(width, gross.ix - lost * arm * (arm + shift), shape.depth / 2 - gross.centroid_y + shift)

    def moment_at(self, stress: Floats) -> Floats:
        """The moment that brings the compressed face to each stress."""
        section = self.effective(stress)
        return stress * section.inertia / section.to_compression

    @cached_property
    def stress(self) -> float:
        """f in the compressed flange when it, or the flange in tension, reaches its allowable stress."""
        stress = self.compression_limit
        for _ in range(_PASSES):
            near = float(self.effective(stress).to_compression)
            balanced = basic_stress(self.fy) * near / (self.shape.depth - near)
            if balanced >= stress * (1 - _SETTLED):
                break
            stress = balanced
        return stress

    @cached_property
    def section(self) -> Effective:
        return self.effective(self.stress)

    @cached_property
    def modulus(self) -> float:
        """Se, to the compressed face."""
        return float(self.section.inertia / self.section.to_compression)

    @property
    def moment(self) -> float:
        return self.stress * self.modulus

    @cached_property
    def web_moment(self) -> float:
        """The moment that brings the web to Fbw where it meets the flange. IS 801 6.4.2."""
        arm = self.section.to_compression - self.shape.nominal_thickness
        return float(webs.bending_buckling_stress(webs.web_ratio(self.shape)) * self.section.inertia / arm)

    @property
    def web_area(self) -> float:
        return webs.clear_depth(self.shape) * self.shape.thickness

    @cached_property
    def shear(self) -> float:
        return webs.shear_stress(webs.web_ratio(self.shape), self.fy) * self.web_area

    @cached_property
    def buckling_shear(self) -> float:
        return webs.shear_buckling_stress(webs.web_ratio(self.shape), self.fy) * self.web_area

    def deflection_inertia(self, moment: float) -> float:
        """The second moment at the stress that this moment causes in it. IS 801 5.2.1.1."""
        stress, inertia = 0.0, gross_properties(self.shape).ix
        if moment <= self._fully_effective_moment:
            return inertia
        for _ in range(_PASSES):
            section = self.effective(stress, "deflection")
            inertia = float(section.inertia)
            previous, stress = stress, moment * float(section.to_compression) / inertia
            if stress - previous <= 1e-7 * stress:
                break
        return inertia

    @cached_property
    def _fully_effective_moment(self) -> float:
        stress = (elements.fully_effective_ratio(1.0, "deflection") / self.flat_ratio) ** 2
        return stress * gross_properties(self.shape).modulus_top if self.stiffened else np.inf


@lru_cache(maxsize=1024)
def bent(section: Section, flange: Side) -> Bent:
    """The section with this flange compressed."""
    return Bent(section.require_shape().with_on_top(flange), section.require_fy())
