"""Strength at the end of a lap with vertical slotted holes. J. Liu, MASc thesis, University of Waterloo, 2014, 5.1."""

from dataclasses import dataclass, replace

from zpurlin_core.codes.aisi_s100.basis import Basis
from zpurlin_core.codes.aisi_s100.limits import Limit, broken
from zpurlin_core.codes.aisi_s100.shear import Web
from zpurlin_core.section.section import Section
from zpurlin_core.units import INCH, UnitSystem


@dataclass(frozen=True, slots=True)
class Equation:
    """sqrt((M/Mn)^2 + (V/Vn)^2) <= 1, where Mn is `share` of Mnl, or Mnd if there is no share."""

    number: str
    share: float | None
    shortest_lap: float  # in depths
    most_slender: float  # depth over thickness

    @property
    def clause(self) -> str:
        return f"Liu eq. {self.number}"

    def moment_strength(self, local: float, distortional: float) -> float:
        return distortional if self.share is None else self.share * local

    def faults(self, section: Section, lap: float, system: UnitSystem) -> str:
        """How a lap of this total length is outside the equation's limits, in words."""
        shape = section.require_shape()
        if shape.form != "Z" or not (shape.top.lip and shape.bottom.lip):
            return "only lipped Z sections were tested"
        limits = (
            Limit("lap/depth", lap / shape.depth, least=self.shortest_lap),
            Limit("depth/thickness", shape.depth / shape.thickness, most=self.most_slender),
        )
        return broken(limits, system)


EQUATIONS = {
    "best fit": Equation("5.5", 0.907, 3.0, 155),
    "lower bound": Equation("5.6", 0.725, 3.7, 135),
    "distortional": Equation("5.7", None, 3.0, 155),
}


def available_shear(web: Web, basis: Basis) -> float:
    """The equations were fitted with the shear curve as first published, so Supplement 3's gain is not taken."""
    return min(web.available(basis), web.available(replace(basis, edition="S100-16")))


def net_shear_yield(section: Section, holes: int, slot: float) -> float:
    """Vny. Eq. 5.1."""
    shape = section.require_shape()
    return 0.6 * section.require_fy() * shape.thickness * max(shape.web_flat - holes * slot, 0.0)


def usual_gauge(depth: float) -> float:
    """The tests had their bolts 2 in from each flange."""
    return max(depth - 4 * INCH, depth / 2)
