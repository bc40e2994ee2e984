"""Available strengths of a screwed joint. AISI S100-16 J4. Sheet 1 is under the head, and sheet 2 is the purlin."""

from math import sqrt

from zpurlin_core.codes.aisi_s100.basis import Basis, Factors
from zpurlin_core.codes.aisi_s100.limits import Limit
from zpurlin_core.units import INCH, Kind

_FIRST_PUBLISHED = Factors(3.00, 0.50, 0.40)
_SUPPLEMENT_3 = Factors(2.80, 0.55, 0.45)
_SUPPLEMENT_3_PULL_OVER = Factors(2.90, 0.55, 0.40)

_THIN_SHEET = 0.023 * INCH


def _share(basis: Basis, later: Factors) -> float:
    return basis.share(later if basis.supplement_3 else _FIRST_PUBLISHED)


def pull_out(basis: Basis, diameter: float, t2: float, fu2: float) -> float:
    """J4.4.1."""
    thinness = 1.63 * float((t2 / INCH) ** 0.18) if basis.supplement_3 else 1.0
    return _share(basis, _SUPPLEMENT_3) * 0.85 * t2 * diameter * fu2 * thinness


def pull_over(basis: Basis, head: float, t1: float, fu1: float) -> float:
    """J4.4.2, for a head or an integral washer. Under Supplement 3 a thin sheet is taken to be of low ductility."""
    coefficient = 0.90 if basis.supplement_3 and t1 < _THIN_SHEET else 1.5
    return _share(basis, _SUPPLEMENT_3_PULL_OVER) * coefficient * t1 * min(head, 0.75 * INCH) * fu1


def shear(basis: Basis, diameter: float, t1: float, fu1: float, t2: float, fu2: float) -> float:
    """Tilting and bearing. J4.3.1."""
    bearing = 2.7 * diameter * min(t1 * fu1, t2 * fu2)
    tilting = min(4.2 * sqrt(t2**3 * diameter) * fu2, bearing)
    towards_bearing = min(max((t2 / t1 - 1) / 1.5, 0.0), 1.0)
    return _share(basis, _SUPPLEMENT_3) * (tilting + towards_bearing * (bearing - tilting))


def limits(diameter: float, head: float | None) -> list[Limit]:
    found = [Limit("screw diameter", diameter, 0.08 * INCH, 0.25 * INCH, Kind.SIZE)]
    return found + ([Limit("washer diameter", head, least=0.3125 * INCH, kind=Kind.SIZE)] if head else [])
