"""The outside dimensions of a Z or C, in mm and radians."""

from dataclasses import dataclass, replace
from math import pi, tan
from typing import Literal

Side = Literal["top", "bottom"]


@dataclass(frozen=True, slots=True)
class Flange:
    """Width and lip run to the intersections of the outer faces. A plain flange has a lip of 0."""

    width: float
    lip: float
    angle: float = pi / 2  # of the lip, from the flange plane


@dataclass(frozen=True, slots=True)
class Shape:
    """The mid-line follows `nominal_thickness`. The steel on it is `thickness`, without the coating."""

    form: Literal["Z", "C"]
    depth: float
    top: Flange
    bottom: Flange
    nominal_thickness: float
    radius: float  # inside; 0 means sharp corners
    coating: float = 0.0

    @property
    def thickness(self) -> float:
        return self.nominal_thickness - self.coating

    @property
    def outside_radius(self) -> float:
        return self.radius + self.nominal_thickness

    @property
    def web_flat(self) -> float:
        return self.depth - 2 * self.outside_radius

    def flange_flat(self, flange: Flange) -> float:
        lip_bend = tan(flange.angle / 2) if flange.lip else 0.0
        return flange.width - self.outside_radius * (1 + lip_bend)

    def lip_flat(self, flange: Flange) -> float:
        return flange.lip - self.outside_radius * tan(flange.angle / 2) if flange.lip else 0.0

    def with_on_top(self, side: Side) -> "Shape":
        """The shape turned so that this flange is the top one. Rules are written for a compressed top flange."""
        return self if side == "top" else replace(self, top=self.bottom, bottom=self.top)
