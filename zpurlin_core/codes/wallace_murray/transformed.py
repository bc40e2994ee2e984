"""The transformed section: the deck's flange and lip lie on the line of the web, each at its own height.

As in the report, it is made of thin lines with square corners, whose lengths are the outside dimensions.
y points to the deck, and the free flange lies at negative x.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import cos, sin, sqrt

from zpurlin_core.errors import InputError
from zpurlin_core.section.shape import Shape, Side
from zpurlin_core.units import KSI

Point = tuple[float, float]
Strip = tuple[float, Point, Point]  # its area and its two ends

CORNERS = (
    "tip of the deck's lip",
    "deck's flange",
    "foot of the web",
    "edge of the free flange",
    "tip of the free lip",
)


def flat_width(shape: Shape, flange: Side) -> float:
    """w. A whole bend comes off at the lip whatever its angle, which is what reproduces the report's Table 1."""
    edge = getattr(shape, flange)
    return max(float(edge.width) - (2 if edge.lip else 1) * shape.outside_radius, 0.0)


def effective_width(flat: float, thickness: float, stress: float) -> float:
    """b of a stiffened flange, for load. AISI 1968, 2.3.1.1."""
    slenderness = flat / thickness * sqrt(stress / KSI)
    return flat if slenderness <= 171 else flat * min(253 / slenderness * (1 - 55.3 / slenderness), 1.0)


@dataclass(frozen=True, slots=True)
class Moments:
    area: float
    x: float
    y: float
    ixx: float
    iyy: float
    ixy: float


def _moments(strips: list[Strip]) -> Moments:
    area = sum(size for size, _, _ in strips)
    x, y = (sum(size * (a[axis] + b[axis]) / 2 for size, a, b in strips) / area for axis in (0, 1))

    def product(i: int, j: int) -> float:
        centre = (x, y)
        return sum(
            size
            * (((a[i] + b[i]) / 2 - centre[i]) * ((a[j] + b[j]) / 2 - centre[j]) + (b[i] - a[i]) * (b[j] - a[j]) / 12)
            for size, a, b in strips
        )

    return Moments(area, x, y, product(1, 1), product(0, 0), product(0, 1))


@dataclass(frozen=True)
class Transformed:
    """`corners` are the report's points 1 to 5, from the centroid."""

    lost: float  # the strip left out of the middle of the compressed flange
    xbar: float  # from the web to the centroid
    ybar: float  # from mid-depth to the centroid, towards the deck
    ixxt: float
    iyyt: float
    ixyt: float
    ixyb: float  # of the web, free flange and free lip, about their own centroid
    corners: tuple[Point, ...]

    @property
    def determinant(self) -> float:
        return self.ixxt * self.iyyt - self.ixyt**2

    @property
    def lateral_share(self) -> float:
        """The fictitious lateral load on the free flange, over the real load. Step 1."""
        return self.ixyb / self.ixxt

    @property
    def lateral_inertia(self) -> float:
        """Ih. Step 1."""
        return self.determinant / self.ixxt

    @property
    def deflection_inertia(self) -> float:
        """What the curvature of the web in eq. 1 implies, with no help from the deck."""
        return self.ixxt / (1 + self.ixyb * self.ixyt / self.determinant)


def _free_side(shape: Shape, lost: float) -> list[Strip]:
    t, foot, flange = shape.thickness, -shape.depth / 2, shape.bottom
    half, edge = (flange.width - lost) / 2, -flange.width
    tip = (edge - flange.lip * cos(flange.angle), foot + flange.lip * sin(flange.angle))
    return [
        (half * t, (0, foot), (-half, foot)),
        (half * t, (edge + half, foot), (edge, foot)),
        (flange.lip * t, (edge, foot), tip),
    ]


def _web(shape: Shape) -> Strip:
    return shape.depth * shape.thickness, (0, shape.depth / 2), (0, -shape.depth / 2)


def require_zed(shape: Shape) -> Shape:
    if shape.form != "Z":
        raise InputError("section: Wallace & Murray's method is for a Z, and this is a C. Use another code.")
    return shape


@lru_cache(maxsize=512)
def transformed(shape: Shape, stress: float, compressed: Side = "bottom") -> Transformed:
    """With the compressed flange at its effective width for this stress. The report's is the bottom, beside a lap."""
    t, head, deck = require_zed(shape).thickness, shape.depth / 2, shape.top
    flat = flat_width(shape, compressed)
    lost = flat - effective_width(flat, t, stress)
    free = _free_side(shape, lost if compressed == "bottom" else 0.0)
    deck_tip = (0.0, head - deck.lip * sin(deck.angle))
    on_web: list[Strip] = [
        ((deck.width - (lost if compressed == "top" else 0.0)) * t, (0, head), (0, head)),
        (deck.lip * t, (0, head), deck_tip),
    ]
    whole, part = _moments([_web(shape), *free, *on_web]), _moments([_web(shape), *free])
    points = (deck_tip, (0.0, head), (0.0, -head), free[2][1], free[2][2])
    corners = tuple((x - whole.x, y - whole.y) for x, y in points)
    return Transformed(lost, -whole.x, whole.y, whole.ixx, whole.iyy, whole.ixy, part.ixy, corners)


def full_section(shape: Shape) -> Moments:
    """The whole Z in the same thin lines. Fig. 5b."""
    top = [(size, (-a[0], -a[1]), (-b[0], -b[1])) for size, a, b in _free_side(shape.with_on_top("bottom"), 0.0)]
    return _moments([_web(require_zed(shape)), *_free_side(shape, 0.0), *top])


@lru_cache(maxsize=512)
def flange_strut(shape: Shape, lost: float) -> Moments:
    """The free flange and lip with a sixth of the web, which together carry the moment over the depth."""
    foot = (0.0, -shape.depth / 2)
    return _moments([(shape.depth * shape.thickness / 6, foot, foot), *_free_side(shape, lost)])
