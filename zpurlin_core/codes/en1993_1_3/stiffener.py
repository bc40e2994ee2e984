"""A compressed flange with its edge stiffener, reduced for local and distortional buckling. 5.5.3."""

from dataclasses import dataclass
from math import cos, sin, sqrt

from zpurlin_core.codes.en1993_1_3 import plates
from zpurlin_core.codes.en1993_1_3.member import Member
from zpurlin_core.section.notional import flange_width, lip_width, web_width
from zpurlin_core.section.section import POISSON
from zpurlin_core.section.shape import Flange

_SETTLED = 1e-9
_MOST_PASSES = 50


@dataclass(frozen=True, slots=True)
class Stiffener:
    """The lip and the effective flange beside it."""

    be2: float
    c_eff: float
    area: float
    inertia: float
    b1: float  # from the web to the centroid


@dataclass(frozen=True, slots=True)
class Distortion:
    """The first pass of 5.5.3.2, and where its iteration ends."""

    lip_slenderness: float
    first: Stiffener
    spring: float
    critical_stress: float
    slenderness: float
    first_reduction: float
    final: Stiffener
    reduction: float


@dataclass(frozen=True, slots=True)
class EffectiveFlange:
    """`be1` lies against the web. A plain flange has no `distortion`, and `be1` is all that is left of it."""

    slenderness: float
    reduction: float
    be1: float
    distortion: Distortion | None

    @property
    def width(self) -> float:
        return self.be1 + (self.distortion.final.be2 if self.distortion else 0.0)


def distortional_reduction(slenderness: float) -> float:
    """chi d of eq. 5.12."""
    if slenderness <= 0.65:
        return 1.0
    return 1.47 - 0.723 * slenderness if slenderness < 1.38 else 0.66 / slenderness


def _slendernesses(member: Member, flange: Flange) -> tuple[float, float]:
    """Of a lipped flange and of its lip."""
    shape = member.shape
    bp, cp = flange_width(shape, flange), lip_width(shape, flange)
    return (
        plates.slenderness(bp, shape.thickness, member.fy, 4.0),
        plates.slenderness(cp, shape.thickness, member.fy, plates.lip_buckling_factor(cp / bp)),
    )


def _stiffener(member: Member, flange: Flange, stress_ratio: float = 1.0) -> Stiffener:
    """At this share of the yield stress."""
    shape, t = member.shape, member.shape.thickness
    bp = flange_width(shape, flange)
    of_flange, of_lip = (slenderness * sqrt(stress_ratio) for slenderness in _slendernesses(member, flange))
    be2 = plates.internal_reduction(of_flange) * bp / 2
    c_eff = plates.outstand_reduction(of_lip) * lip_width(shape, flange)
    area, drop = t * (be2 + c_eff), c_eff * sin(flange.angle)
    inertia = be2 * t**3 / 12 + t * c_eff * drop**2 / 3 - (t * c_eff * drop / 2) ** 2 / area
    b1 = bp + (c_eff**2 * cos(flange.angle) - be2**2) / (2 * (be2 + c_eff))
    return Stiffener(be2, c_eff, area, inertia, b1)


def _spring(member: Member, own: Stiffener, other: Stiffener | None) -> float:
    """K of eq. 5.10b. `other` is the second stiffener if that is compressed too."""
    hw, b1 = web_width(member.shape), own.b1
    shared = 0.5 * b1 * other.b1 * hw * other.area / own.area if other else 0.0
    return member.modulus * member.shape.thickness**3 / (4 * (1 - POISSON**2)) / (b1**2 * hw + b1**3 + shared)


def effective_flange(member: Member, flange: Flange, also_compressed: Flange | None = None) -> EffectiveFlange:
    """The flange at the yield stress. `also_compressed` is the other flange, under an axial force."""
    shape = member.shape
    bp = flange_width(shape, flange)
    if not lip_width(shape, flange):
        slenderness = plates.slenderness(bp, shape.thickness, member.fy, plates.PLAIN_OUTSTAND)
        rho = plates.outstand_reduction(slenderness)
        return EffectiveFlange(slenderness, rho, rho * bp, None)

    first = _stiffener(member, flange)
    other = _stiffener(member, also_compressed) if also_compressed and lip_width(shape, also_compressed) else None
    # K keeps its first value in the iteration, as in the Access Steel examples. Updating it gives a little more.
    spring = _spring(member, first, other)

    def critical_stress(stiffener: Stiffener) -> float:
        """Eq. 5.15."""
        return 2 * sqrt(spring * member.modulus * stiffener.inertia) / stiffener.area

    def slenderness_of(stiffener: Stiffener) -> float:
        return sqrt(member.fy / critical_stress(stiffener))

    first_reduction = distortional_reduction(slenderness_of(first))
    final, reduction = first, first_reduction
    for _ in range(_MOST_PASSES):
        previous, final = reduction, _stiffener(member, flange, reduction)
        reduction = min(previous, distortional_reduction(slenderness_of(final)))
        if previous - reduction < _SETTLED:
            break
    slenderness, of_lip = _slendernesses(member, flange)
    distortion = Distortion(
        of_lip, first, spring, critical_stress(first), slenderness_of(first), first_reduction, final, reduction
    )
    return EffectiveFlange(slenderness, plates.internal_reduction(slenderness), first.be2, distortion)
