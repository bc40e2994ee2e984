"""The effective cross-section in restrained bending and in compression. 5.5 and 7.1."""

from dataclasses import dataclass
from functools import lru_cache
from math import sin
from typing import NamedTuple

from zpurlin_core.codes.en1993_1_3 import plates
from zpurlin_core.codes.en1993_1_3.member import Member, corner_factor, resistance_corner_factor
from zpurlin_core.codes.en1993_1_3.stiffener import EffectiveFlange, effective_flange
from zpurlin_core.section.gross import gross_properties
from zpurlin_core.section.notional import flange_width, lip_width, web_width
from zpurlin_core.section.shape import Flange, Shape


class _Strip(NamedTuple):
    """A flat part, between two depths below the top flange's mid-line."""

    area: float
    start: float
    end: float


@dataclass(frozen=True, slots=True)
class Bending:
    """The top flange is compressed. Moduli run to the flanges' mid-lines."""

    flange: EffectiveFlange
    psi: float
    web_buckling_factor: float
    web_slenderness: float
    web_reduction: float
    web_effective: float  # of the part in compression
    area: float
    neutral_axis: float  # below the compressed flange's mid-line
    inertia: float
    stiffness_inertia: float  # the same with the corners always rounded
    compression_modulus: float
    tension_modulus: float
    modulus: float  # the smaller, and no more than the gross section's with its real corners
    fully_effective: bool
    flange_share: float  # Mf,Rd / Mpl,Rd


@dataclass(frozen=True, slots=True)
class Compression:
    area: float
    shift: float  # eN, the distance between the gross and effective centroids, along the web


def _whole_flange(shape: Shape, flange: Flange) -> list[_Strip]:
    t, lip = shape.thickness, lip_width(shape, flange)
    return [_Strip(t * flange_width(shape, flange), 0, 0), _Strip(t * lip, 0, lip * sin(flange.angle))]


def _reduced_flange(shape: Shape, flange: Flange, effective: EffectiveFlange) -> list[_Strip]:
    """5.5.3.2(12): the stiffener has chi d times the thickness."""
    if effective.distortion is None:
        return [_Strip(shape.thickness * effective.be1, 0, 0)]
    stiffener, reduced = effective.distortion.final, effective.distortion.reduction * shape.thickness
    return [
        _Strip(shape.thickness * effective.be1 + reduced * stiffener.be2, 0, 0),
        _Strip(reduced * stiffener.c_eff, 0, stiffener.c_eff * sin(flange.angle)),
    ]


def _at_bottom(shape: Shape, strips: list[_Strip]) -> list[_Strip]:
    return [_Strip(area, web_width(shape) - start, web_width(shape) - end) for area, start, end in strips]


def _web(shape: Shape, start: float, end: float) -> _Strip:
    return _Strip(shape.thickness * (end - start), start, end)


def _properties(strips: list[_Strip]) -> tuple[float, float, float]:
    """Area, depth of the centroid, and second moment."""
    total = sum(strip.area for strip in strips)
    centroid = sum(area * (start + end) / 2 for area, start, end in strips) / total
    inertia = sum(area * (((start + end) / 2 - centroid) ** 2 + (end - start) ** 2 / 12) for area, start, end in strips)
    return total, centroid, inertia


def _whole(shape: Shape) -> list[_Strip]:
    bottom = _at_bottom(shape, _whole_flange(shape, shape.bottom))
    return [*_whole_flange(shape, shape.top), _web(shape, 0, web_width(shape)), *bottom]


@lru_cache(maxsize=1024)
def in_bending(member: Member) -> Bending:
    shape, hw = member.shape, web_width(member.shape)
    flange = effective_flange(member, shape.top)
    top, bottom = _reduced_flange(shape, shape.top, flange), _at_bottom(shape, _whole_flange(shape, shape.bottom))

    # EN 1993-1-5 4.4(3): the web's stress ratio comes from the effective flange with the whole web.
    _, compressed, _ = _properties([*top, _web(shape, 0, hw), *bottom])
    psi = max(1 - hw / compressed, -3.0)
    buckling_factor = plates.internal_buckling_factor(psi)
    slenderness = plates.slenderness(hw, shape.thickness, member.fy, buckling_factor)
    rho = plates.internal_reduction(slenderness, psi)
    effective = rho * compressed
    web = [_web(shape, 0, 0.4 * effective), _web(shape, compressed - 0.6 * effective, hw)]

    area, axis, sharp_inertia = _properties([*top, *web, *bottom])
    gross, delta = gross_properties(shape), resistance_corner_factor(shape)
    inertia = sharp_inertia * (1 - 2 * delta)
    # The lips are left out of Mf and the whole section is in Mpl, which both err on the safe side.
    plastic_modulus = sum(a * max(abs((start + end - hw) / 2), abs(end - start) / 4) for a, start, end in _whole(shape))
    return Bending(
        flange=flange,
        psi=psi,
        web_buckling_factor=buckling_factor,
        web_slenderness=slenderness,
        web_reduction=rho,
        web_effective=effective,
        area=min(area * (1 - delta), gross.area),
        neutral_axis=axis,
        inertia=min(inertia, gross.ix),
        stiffness_inertia=min(sharp_inertia * (1 - 2 * corner_factor(shape)), gross.ix),
        compression_modulus=inertia / axis,
        tension_modulus=inertia / (hw - axis),
        modulus=min(inertia / max(axis, hw - axis), gross.modulus),
        fully_effective=area >= _properties(_whole(shape))[0] * (1 - 1e-12),
        flange_share=min(top[0].area, bottom[0].area) * hw / plastic_modulus,
    )


@lru_cache(maxsize=1024)
def in_compression(member: Member) -> Compression:
    shape, hw = member.shape, web_width(member.shape)
    top = _reduced_flange(shape, shape.top, effective_flange(member, shape.top, shape.bottom))
    bottom = _reduced_flange(shape, shape.bottom, effective_flange(member, shape.bottom, shape.top))
    half = plates.internal_reduction(plates.slenderness(hw, shape.thickness, member.fy, 4.0)) * hw / 2
    area, centroid, _ = _properties(
        [*top, _web(shape, 0, half), _web(shape, hw - half, hw), *_at_bottom(shape, bottom)]
    )
    gross = gross_properties(shape)
    shift = round(abs(centroid - (hw / 2 - gross.centroid_y)), 9)
    return Compression(min(area * (1 - resistance_corner_factor(shape)), gross.area), shift)


def service_inertia(member: Member, moment: float) -> float:
    """Ific of eq. 7.1, with the effective section taken at the yield stress."""
    gross = gross_properties(member.shape)
    stress_ratio = min(moment / gross.modulus_top / member.fy, 1.0)
    return gross.ix - stress_ratio * (gross.ix - in_bending(member).stiffness_inertia)
