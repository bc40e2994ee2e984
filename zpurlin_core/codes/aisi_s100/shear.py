"""Shear strength of a web without holes. AISI S100-16 G2."""

from dataclasses import dataclass
from math import inf, sqrt

from zpurlin_core.codes.aisi_s100.basis import Basis, Factors, elastic_modulus
from zpurlin_core.codes.aisi_s100.effective_width import plate_buckling_stress
from zpurlin_core.section.section import Section

_FIRST_PUBLISHED = Factors(1.60, 0.95, 0.80)
_SUPPLEMENT_3 = Factors(1.67, 0.90, 0.75)


def shear_factors(basis: Basis) -> Factors:
    return _SUPPLEMENT_3 if basis.supplement_3 else _FIRST_PUBLISHED


@dataclass(frozen=True, slots=True)
class Web:
    yield_force: float  # Vy
    buckling_force: float  # Vcr

    @property
    def slenderness(self) -> float:
        return sqrt(self.yield_force / self.buckling_force)

    def strength(self, basis: Basis) -> float:
        """Vn. G2.1."""
        if basis.supplement_3:
            power = float((self.buckling_force / self.yield_force) ** 0.65)
            return self.yield_force * (1.0 if self.slenderness <= 0.587 else (1 - 0.25 * power) * power)
        if self.slenderness <= 0.815:
            return self.yield_force
        if self.slenderness <= 1.227:
            return 0.815 * sqrt(self.buckling_force * self.yield_force)
        return self.buckling_force

    def available(self, basis: Basis) -> float:
        return basis.share(shear_factors(basis)) * self.strength(basis)


def web_of(section: Section, stiffener_spacing: float = inf) -> Web:
    """G2.1 and G2.3."""
    shape = section.require_shape()
    h, t = shape.web_flat, shape.thickness
    aspect = stiffener_spacing / h
    kv = 5.34 + 4 / aspect**2 if aspect > 1 else 4 + 5.34 / aspect**2
    return Web(0.6 * section.require_fy() * h * t, kv * plate_buckling_stress(elastic_modulus(section), h / t) * h * t)
