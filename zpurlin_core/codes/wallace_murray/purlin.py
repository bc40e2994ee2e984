"""One section under the method: its transformed properties, allowable stresses and preconditions."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import pi

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.is801.elements import least_lip, unstiffened_stress
from zpurlin_core.codes.wallace_murray import stresses
from zpurlin_core.codes.wallace_murray.transformed import Transformed, require_zed, transformed
from zpurlin_core.section.section import Section
from zpurlin_core.section.shape import Flange, Shape, Side
from zpurlin_core.units import Kind, show

SIDES: tuple[Side, Side] = ("top", "bottom")  # the compressed flange under sagging and under hogging


@dataclass(frozen=True)
class Purlin:
    """The rules for lips are the AISI ones of the time, which IS 801 restates in metric units."""

    section: Section
    shape: Shape
    fy: float

    @property
    def basic_stress(self) -> float:
        return stresses.basic_stress(self.fy)

    @property
    def web_ratio(self) -> float:
        return stresses.web_ratio(self.shape)

    def transformed(self, compressed: Side = "bottom") -> Transformed:
        return transformed(self.shape, self.basic_stress, compressed)

    def flange(self, side: Side) -> Flange:
        return self.shape.top if side == "top" else self.shape.bottom

    def least_lip(self, side: Side) -> float:
        flange = self.flange(side)
        angle = flange.angle if flange.lip else pi / 2
        return least_lip(self.shape.flange_flat(flange), self.shape.thickness, self.fy, angle)

    def lip_stress(self, side: Side) -> float:
        """The allowable compression in the lip."""
        return unstiffened_stress(self.shape.lip_flat(self.flange(side)) / self.shape.thickness, self.fy)

    @cached_property
    def unit_stresses(self) -> Floats:
        """[compressed side, moment, corner]: the stress from a unit real vertical moment and a unit lateral one."""
        table = []
        for section in map(self.transformed, SIDES):
            inertias = section.ixxt, section.iyyt, section.ixyt
            moments = (1.0, 0.0), (stresses.fictitious_moment(1.0, *inertias), 1.0)
            table.append(
                [[stresses.normal_stress(*pair, *at, *inertias) for at in section.corners] for pair in moments]
            )
        return np.array(table)

    @cached_property
    def broken_limits(self) -> dict[str, str]:
        """Why the method does not hold for this section, by the name of the check."""
        broken, system = {}, self.section.system
        for side in SIDES:
            flange, least = self.flange(side), self.least_lip(side)
            if flange.lip < least:
                broken["adequate lip"] = (
                    f"The lip is {show(flange.lip, Kind.SIZE, system)}, and at its angle it must be "
                    f"{show(least, Kind.SIZE, system)}. The method holds only with an adequate lip."
                )
        widest = max(self.shape.flange_flat(self.flange(side)) for side in SIDES) / self.shape.thickness
        for what, ratio, limit in (
            ("flange's w/t", widest, stresses.MOST_FLANGE_RATIO),
            ("web's h/t", self.web_ratio, stresses.MOST_WEB_RATIO),
        ):
            if ratio > limit * (1 + 1e-9):
                broken["section limits"] = f"The {what} is {ratio:.4g}, and the limit is {limit}."
        return broken


@lru_cache(maxsize=512)
def purlin(section: Section) -> Purlin:
    return Purlin(section, require_zed(section.require_shape()), section.require_fy())
