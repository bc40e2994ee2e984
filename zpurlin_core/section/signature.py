"""The signature curve of a strip model: its lowest buckling load against half-wavelength.

K - sG has a Cholesky factor only while s is below the lowest buckling load, and a Rayleigh quotient is never below it.
So each point is bracketed from both sides, and a mode cannot be missed. The banded factors take microseconds.
"""

from collections.abc import Iterable
from itertools import pairwise
from math import ceil, exp, inf, log, pi, sqrt
from typing import NamedTuple

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.errors import OutOfRangeError
from zpurlin_core.section.strips import BANDS, StripModel

_TOLERANCE = 1e-4
_MOST_TRIALS = 200
_SCAN_RATIO = 1.3  # between the half-wavelengths of a search
_LEVEL = 0.005  # a slope that counts as zero


class Point(NamedTuple):
    half_wavelength: float
    critical: float
    slope: float  # on logarithmic axes
    mode: Floats


def solve(model: StripModel, half_wavelength: float, near: Point | None = None) -> Point:
    """One point of the curve. A point `near` it only makes the search quicker."""
    from scipy.linalg.blas import dsbmv
    from scipy.linalg.lapack import dpbtrf, dpbtrs

    def times(bands: Floats, vector: Floats) -> Floats:
        product: Floats = dsbmv(BANDS, 1.0, bands, vector, lower=1)
        return product

    def combined(terms: Floats, factors: tuple[float, float, float]) -> Floats:
        bands: Floats = np.dot(factors, terms.reshape(3, -1))
        return bands.reshape(-1, BANDS + 1).T

    k2 = (pi / half_wavelength) ** 2
    elastic, geometric = (combined(terms, (1.0, k2, k2**2)) for terms in model)
    mixed = np.cos(np.arange(elastic.shape[1]) ** 2)  # has a share of every mode
    mode = mixed if near is None else near.mode
    below, above = 0.0, inf
    trial = 0.0 if near is None else 0.9 * near.critical * (half_wavelength / near.half_wavelength) ** near.slope
    for _ in range(_MOST_TRIALS):
        factor, failed = dpbtrf(elastic - trial * geometric, lower=1, overwrite_ab=1)
        if failed:
            above, trial, mode = trial, (below + trial) / 2, mode + 1e-3 * mixed
            continue
        below, force, quotient = trial, times(geometric, mode), inf
        for _ in range(2):
            mode = dpbtrs(factor, force, lower=1)[0]
            energy, force = float(mode @ force), times(geometric, mode)
            work, size = float(mode @ force), sqrt(mode @ mode)
            previous, quotient = quotient, below + energy / work if work > 0 else inf
            mode, force = mode / size, force / size
        above = min(above, quotient)
        if below >= above * (1 - _TOLERANCE):
            rates = [combined(terms, (0.0, k2, 2 * k2**2)) for terms in model]
            change = mode @ times(rates[0] - above * rates[1], mode) / (above * (mode @ force))
            return Point(half_wavelength, above, -2 * float(change), mode)
        if above == inf:  # the tension side buckles first under the reversed load, and hides this mode
            trial = 4 * below or abs(energy / work)
        elif above == quotient:
            trial = max(above - max(2 * (previous - quotient), above * _TOLERANCE / 2), (below + above) / 2)
        else:
            trial = (below + above) / 2
    raise OutOfRangeError(
        f"section: no buckling load can be found at a half-wavelength of {half_wavelength:.4g} mm. "
        "Check the sizes and their unit."
    )


def trace(model: StripModel, half_wavelengths: Iterable[float]) -> list[Point]:
    points: list[Point] = []
    for length in half_wavelengths:
        points.append(solve(model, length, points[-1] if points else None))
    return points


def minima(model: StripModel, shortest: float, longest: float) -> list[Point]:
    """Every minimum of the curve between these half-wavelengths, from short to long."""
    steps = ceil(log(longest / shortest) / log(_SCAN_RATIO))
    scan = trace(model, (shortest * (longest / shortest) ** (step / steps) for step in range(steps + 1)))
    return [point for left, right in pairwise(scan) if (point := _minimum_between(model, left, right))]


def _minimum_between(model: StripModel, left: Point, right: Point, splits: int = 8) -> Point | None:
    share = _cubic_minimum(left, right)
    if share is None:
        return None
    ratio = right.half_wavelength / left.half_wavelength
    middle = solve(model, left.half_wavelength * exp(share * log(ratio)), left if share < 0.5 else right)
    if abs(middle.slope) < _LEVEL or not splits:
        return middle
    return _minimum_between(model, left, middle, splits - 1) or _minimum_between(model, middle, right, splits - 1)


def _cubic_minimum(left: Point, right: Point) -> float | None:
    """How far between two points the cubic through their values and slopes has a minimum, if it has one."""
    run = log(right.half_wavelength / left.half_wavelength)
    if run < _TOLERANCE:
        return 0.5 if left.slope < 0 <= right.slope else None
    chord = log(right.critical / left.critical) / run
    a, b = 3 * (left.slope + right.slope - 2 * chord), 3 * chord - 2 * left.slope - right.slope
    discriminant = b**2 - a * left.slope  # of the slope, a s^2 + 2 b s + left.slope
    if discriminant <= 0 or b + sqrt(discriminant) == 0:
        return None
    share = -left.slope / (b + sqrt(discriminant))
    return share if 0 < share <= 1 else None
