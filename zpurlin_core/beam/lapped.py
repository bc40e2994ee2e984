"""The geometry of a line of spans with laps, in any consistent units."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np

from zpurlin_core.arrays import Floats, Indices
from zpurlin_core.beam.continuous import Mesh

FULLY_STIFF = 2.0  # alpha of a lap in which both sections bend together

Reach = tuple[float, float]  # to the left and right of a support


@dataclass(frozen=True)
class Layout:
    """`laps` has an item for each inner support."""

    spans: tuple[float, ...]
    overhangs: Reach
    laps: tuple[Reach, ...]

    @cached_property
    def supports(self) -> tuple[float, ...]:
        return tuple(accumulate(self.spans, initial=self.overhangs[0]))

    @property
    def length(self) -> float:
        return self.supports[-1] + self.overhangs[1]

    def ends(self, reaches: Sequence[Reach]) -> list[float]:
        """Where laps or sleeves start and stop, two positions for each inner support."""
        return [
            end for x, (left, right) in zip(self.supports[1:-1], reaches, strict=True) for end in (x - left, x + right)
        ]

    def mesh(self, cuts: Iterable[float] = ()) -> Mesh:
        return Mesh.through(self.length, self.supports, [*self.ends(self.laps), *cuts])

    def covering(self, mesh: Mesh, reaches: Sequence[Reach]) -> Indices:
        """For each piece, the inner support whose lap or sleeve covers it, counted from 0, or -1."""
        passed = np.array(self.ends(reaches)).searchsorted(mesh.middles)
        return np.where(passed % 2, passed // 2, -1)

    def rigidity(self, mesh: Mesh, of_spans: Sequence[float], alphas: Sequence[float]) -> Floats:
        """EI of each piece. A lap has alpha times the mean of its two sections."""
        lapped = [alpha * (a + b) / 2 for alpha, (a, b) in zip(alphas, pairwise(of_spans), strict=True)]
        lap = self.covering(mesh, self.laps)
        return np.array([*of_spans, *lapped], dtype=np.float64)[np.where(lap < 0, mesh.span, len(of_spans) + lap)]
