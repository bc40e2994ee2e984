"""Nominal strengths of a bolted joint in single shear. AISI S100-16 J3 and J6."""

from dataclasses import dataclass
from math import pi

from zpurlin_core.codes.aisi_s100.basis import Basis, Factors
from zpurlin_core.codes.aisi_s100.limits import Limit, at_least
from zpurlin_core.units import INCH, KSI, Kind

BEARING = Factors(2.50, 0.60, 0.50)
RUPTURE = Factors(2.22, 0.65, 0.75)

HALF_INCH = 0.5 * INCH
SLOT_LENGTH = 0.875 * INCH

# Fnv and Fnt in ksi: from 1/2 in, then for smaller bolts. Appendix A, Table J3.4-1.
GRADES = {"A307": ((27, 45), (24, 40)), "A325": ((54, 90), (48, 81))}


def bolt_share(basis: Basis) -> float | None:
    """Available over nominal strength of the bolt itself. Canada's is in Appendix B, which is not implemented."""
    return {"ASD": 1 / 2.00, "LRFD": 0.75, "LSD": None}[basis.method]


@dataclass(frozen=True, slots=True)
class Bolt:
    """`slot` is the length of a slotted hole, or None for a round one."""

    diameter: float
    grade: str = "A307"
    washers: bool = False
    slot: float | None = None

    @property
    def hole(self) -> float:
        """Its greatest size. Table J3-1."""
        return self.slot or self.diameter + (INCH / 16 if at_least(self.diameter, HALF_INCH) else INCH / 32)

    @property
    def strengths(self) -> tuple[float, float]:
        """In shear and in tension. J3.4."""
        shear, tension = GRADES[self.grade][not at_least(self.diameter, HALF_INCH)]
        area = pi * self.diameter**2 / 4
        return area * shear * KSI, area * tension * KSI

    def bearing(self, thickness: float, fu: float, across_slot: bool = False) -> float:
        """Pnb, where the hole may stretch. J3.3.1."""
        relative = self.diameter / thickness
        if self.slot is None:
            c = min(max(4 - 0.1 * relative, 1.8), 3.0)
            mf = 1.0 if self.washers else 0.75
        else:
            c = min(max(1 + 14 / relative, 1.8), 3.0)
            mf = 1.0 if self.washers else 0.55 if across_slot else 0.70
        return c * mf * self.diameter * thickness * fu

    def tear_out(self, thickness: float, fu: float, edge: float) -> float:
        """Pnv of one bolt, with `edge` from its centre. J6.1."""
        return 0.6 * fu * 2 * thickness * max(edge - self.hole / 2, 0.0)

    def net_section(self, thickness: float, fu: float, width: float, count: int) -> float:
        """Pnt of a flat sheet through one row of bolts across it. J6.2."""
        lag = min(0.9 + 0.1 * self.diameter * count / width, 1.0)
        return lag * max(width - count * self.hole, 0.0) * thickness * fu

    def block_shear(self, thickness: float, fy: float, fu: float, edge: float, gauge: float, count: int) -> float:
        """Pnr of the block between the outer bolts of that row, `gauge` apart. J6.3."""
        shear = min(0.6 * fy * 2 * thickness * edge, self.tear_out(thickness, fu, edge))
        return shear + fu * thickness * max(gauge - (count - 1) * self.hole, 0.0)

    def limits(self, thickness: float, edge: float | None, spacing: float | None = None) -> list[Limit]:
        """J3.1, J3.2 and J3.3.1."""
        d = self.diameter
        limits = [Limit("thickness", thickness, 0.024 * INCH, 0.1875 * INCH, Kind.SIZE)]
        if edge is not None:
            least = max(1.5 * d, d + self.slot / 2 if self.slot else 0.0)
            limits.append(Limit("bolt edge distance", edge, least=least, kind=Kind.SIZE))
        if spacing is not None:
            least = max(3 * d, 2 * d + self.slot if self.slot else 0.0)
            limits.append(Limit("bolt spacing", spacing, least=least, kind=Kind.SIZE))
        return limits
