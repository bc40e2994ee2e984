"""Elastic local and distortional buckling, chosen from the signature curve. The top flange is the compressed one.

docs/theory/sections.md states the rule of choice.
"""

from dataclasses import dataclass, replace
from functools import lru_cache
from math import cos, pi, sin

from zpurlin_core.errors import not_negative, positive
from zpurlin_core.section.section import POISSON
from zpurlin_core.section.shape import Flange, Shape
from zpurlin_core.section.signature import Point, minima, solve, trace
from zpurlin_core.section.strips import Loading, StripModel, strip_model

_NEAR = 1.5  # a minimum within this factor of a flange's estimated half-wavelength is that flange's
_FARTHEST = 2.5  # times the estimate; minima beyond it are of the whole member
_SPRING_SERIES = (2, 4, 8, 16, 32, 64)  # times the web's plate rigidity over its depth
_MINIMUM = "minimum of the curve"


@dataclass(frozen=True, slots=True)
class Mode:
    critical: float  # a moment or a force
    half_wavelength: float
    found: str  # how, in words


@dataclass(frozen=True, slots=True)
class Buckling:
    local: Mode
    distortional: Mode


def bending_buckling(shape: Shape, modulus: float, spring: float = 0.0) -> Buckling:
    """Critical moments in restrained bending. `spring` is the rotational restraint of the top flange, per length."""
    return _buckling(shape, modulus, spring, "bending")


def compression_buckling(shape: Shape, modulus: float, spring: float = 0.0) -> Buckling:
    """Critical forces in uniform compression. The spring holds the top flange only."""
    return _buckling(shape, modulus, spring, "compression")


@lru_cache(maxsize=1024)
def distortional_at(
    shape: Shape, modulus: float, half_wavelength: float, spring: float = 0.0, loading: Loading = "bending"
) -> float:
    """The distortional load where restraints are this far apart: the curve there, but no less than its minimum."""
    free = _buckling(shape, modulus, spring, loading).distortional
    if positive(half_wavelength, "half-wavelength") >= free.half_wavelength:
        return free.critical
    return max(free.critical, solve(_model(shape, modulus, spring, loading), half_wavelength).critical)


@lru_cache(maxsize=64)
def signature_curve(
    shape: Shape, modulus: float, half_wavelengths: tuple[float, ...], spring: float = 0.0, loading: Loading = "bending"
) -> tuple[float, ...]:
    """The lowest critical moment or force at each half-wavelength."""
    model = _model(shape, modulus, spring, loading)
    ordered = sorted({positive(length, "half-wavelength") for length in half_wavelengths})
    critical = {point.half_wavelength: point.critical for point in trace(model, ordered)}
    return tuple(critical[length] for length in half_wavelengths)


def distortional_length(shape: Shape, flange: Flange, spring_over_modulus: float, loading: Loading) -> float:
    """Lcrd by the closed forms of AISI S100-16 Appendix 2, shortened where there is a spring."""
    t, depth = shape.thickness, shape.depth
    b, d = flange.width - shape.nominal_thickness, flange.lip - shape.nominal_thickness / 2
    run, drop = d * cos(flange.angle), d * sin(flange.angle)
    area = t * (b + d)
    x, y = t * (b**2 / 2 + d * (b + run / 2)) / area, t * d * drop / 2 / area
    ix = t * d * drop**2 / 3 + b * t**3 / 12 - area * y**2
    iy = t * (b**3 / 3 + d * (b**2 + b * run + run**2 / 3)) - area * x**2
    ixy = t * d * drop * (b / 2 + run / 3) - area * x * y
    warping = b**2 * (ix - ixy**2 / iy)

    plate = t**3 / (12 * (1 - POISSON**2))
    web = (3 if loading == "bending" else 2) * plate / depth
    # The spring acts at mid-flange, in series with the outer half of the flange as a cantilever.
    sheeting = spring_over_modulus / (1 + spring_over_modulus * b / (24 * plate))
    return float(pi * (warping / (web + sheeting) + (depth**4 / 720 if loading == "bending" else 0.0)) ** 0.25)


def _model(shape: Shape, modulus: float, spring: float, loading: Loading) -> StripModel:
    return strip_model(shape, positive(modulus, "E"), not_negative(spring, "rotational restraint"), loading)


def _mode(point: Point, found: str) -> Mode:
    return Mode(point.critical, point.half_wavelength, found)


def _lowest(modes: list[Mode]) -> Mode:
    return min(modes, key=lambda mode: mode.critical)


@lru_cache(maxsize=1024)
def _buckling(shape: Shape, modulus: float, spring: float, loading: Loading) -> Buckling:
    model = _model(shape, modulus, spring, loading)
    compressed = [(shape.top, spring), (shape.bottom, 0.0)][: 1 if loading == "bending" else 2]
    estimates = {distortional_length(shape, flange, k / modulus, loading) for flange, k in compressed if flange.lip}
    local_limit = max(
        max(shape.depth, flange.width) if flange.lip else max(2 * shape.depth, 4 * flange.width)
        for flange, _ in compressed
    )
    shortest = 0.25 * max(shape.web_flat, *(shape.flange_flat(flange) for flange, _ in compressed))
    found = minima(model, shortest, max([local_limit, *(_FARTHEST * length for length in estimates)]))

    short = [_mode(point, _MINIMUM) for point in found if point.half_wavelength <= local_limit]
    local = _lowest(short or [_mode(solve(model, local_limit), "no local minimum: read at the longest local wave")])

    start = min([local_limit, *(length / _NEAR for length in estimates)])
    long = [point for point in found if point.half_wavelength > start]
    candidates = [_mode(point, _MINIMUM) for point in long]
    for length in sorted(estimates):
        if not any(1 / _NEAR < point.half_wavelength / length < _NEAR for point in long):
            candidates.append(_mode(solve(model, length), "no distortional minimum: read at the closed-form Lcrd"))
    if not all(flange.lip for flange, _ in compressed):
        candidates.append(Mode(local.critical, local.half_wavelength, "plain flange: taken as the local value"))
    distortional = _lowest(candidates)

    distinct = distortional.found == _MINIMUM and distortional.half_wavelength > local_limit
    if not distinct and shape.top.lip and (softer := _softer_spring(shape, modulus, spring)):
        # A stiff spring pulls the reading down towards the local minimum, but it cannot weaken the section.
        bound = _buckling(shape, modulus, softer, loading).distortional
        if bound.critical > distortional.critical:
            distortional = replace(bound, found="no distinct distortional minimum: taken with a softer spring")
    return Buckling(local, distortional)


def _softer_spring(shape: Shape, modulus: float, spring: float) -> float:
    """The next of a fixed series of springs below this one, or 0."""
    unit = modulus * shape.thickness**3 / (12 * (1 - POISSON**2)) / shape.depth
    return max((unit * factor for factor in _SPRING_SERIES if unit * factor < spring), default=0.0)
