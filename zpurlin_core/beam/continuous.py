"""A continuous beam with stepped rigidity and flexible joints, solved exactly by the three-moment equation."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from zpurlin_core.arrays import Floats, Indices
from zpurlin_core.beam.diagrams import SAME_POINT, Diagrams


@dataclass(frozen=True, eq=False)
class Mesh:
    """The beam cut wherever its load or rigidity changes. A bay is a span or an overhang."""

    nodes: Floats
    supports: Indices  # the nodes that are supports

    @staticmethod
    def through(length: float, supports: Sequence[float], cuts: Iterable[float] = ()) -> "Mesh":
        """The mesh of a beam from 0 to `length`."""
        points = np.array(sorted([0.0, length, *supports, *cuts]))
        margin = SAME_POINT * length
        nodes = points[np.concatenate(([True], points[1:] - points[:-1] > margin))]
        return Mesh(nodes, np.searchsorted(nodes, np.array(supports) - margin))

    def node_at(self, x: Sequence[float] | Floats) -> Indices:
        """The nodes at positions that the mesh was cut at."""
        return np.searchsorted((self.nodes[1:] + self.nodes[:-1]) / 2, x)

    @cached_property
    def lengths(self) -> Floats:
        return self.nodes[1:] - self.nodes[:-1]

    @cached_property
    def middles(self) -> Floats:
        return self.nodes[:-1] + self.lengths / 2

    @cached_property
    def bay_edges(self) -> Indices:
        """The nodes between bays, with both ends of the beam."""
        return np.array(sorted({0, *self.supports.tolist(), len(self.nodes) - 1}))

    @cached_property
    def bay(self) -> Indices:
        """The bay of each piece."""
        edges = self.bay_edges
        return np.repeat(np.arange(len(edges) - 1), edges[1:] - edges[:-1])

    @cached_property
    def span(self) -> Indices:
        """The span of each piece. An overhang belongs to the span beside it."""
        return np.searchsorted(self.supports[1:-1], np.arange(len(self.lengths)), side="right")


def solve(mesh: Mesh, rigidity: Floats, kinks: Sequence[float], load: Floats, points: Floats) -> Diagrams:
    """Solve every load case with one factorisation.

    `rigidity` is EI for each piece. `kinks` is the turn of each inner joint per unit moment: 0 if it is
    continuous and infinite if it is a hinge. `load` is [case, piece] and `points` is [case, node].
    """
    h, bay, supports = mesh.lengths, mesh.bay, mesh.supports
    first, last = mesh.bay_edges[:-1], mesh.bay_edges[1:] - 1
    left, right = int(supports[0] > 0), int(supports[-1] < len(h))
    spans = slice(left, len(first) - right)
    bay_length = mesh.nodes[last + 1] - mesh.nodes[first]
    s = mesh.nodes[:-1] - mesh.nodes[first][bay]
    bay_start = first[bay]

    def before(change: Floats) -> Floats:
        """The sum of `change` over the earlier pieces of each piece's bay."""
        total: Floats = change.cumsum(axis=1) - change
        return total - total[:, bay_start]

    # Start with each bay free at its left end, then add the end forces of a simple span or a cantilever.
    in_bay = points[:, :-1].copy()
    in_bay[:, supports[supports < len(h)]] = 0
    piece_load = load * h
    shear = -before(piece_load + in_bay) - in_bay
    rise = (shear - piece_load / 2) * h
    moment = before(rise)
    end_moment = moment[:, last] + rise[:, last]
    start_shear = -end_moment / bay_length
    support_moments = np.zeros((len(load), len(supports)))
    if left:
        start_shear[:, 0] = 0
        support_moments[:, 0] = end_moment[:, 0]
    if right:
        start_shear[:, -1] = points[:, -1] + piece_load[:, -1] - shear[:, -1]
        support_moments[:, -1] = -end_moment[:, -1] - start_shear[:, -1] * bay_length[-1]
    shear += start_shear[:, bay]
    moment += start_shear[:, bay] * s

    # End rotations by virtual work. u runs from 0 to 1 along a bay.
    du = h / bay_length[bay]
    u = s / bay_length[bay]
    flexibility = h / rigidity
    mean_u = u + du / 2
    f, f_u, f_uu = np.add.reduceat(flexibility * np.array((du * 0 + 1, mean_u, mean_u**2 + du**2 / 12)), first, axis=1)
    f_left, f_across, f_right = (f - 2 * f_u + f_uu)[spans], (f_u - f_uu)[spans], f_uu[spans]
    area = flexibility * (moment + h * (shear / 2 - piece_load / 6))
    area_moment = area * u + flexibility * du * (moment / 2 + h * (shear / 3 - piece_load / 8))
    turn_right = np.add.reduceat(area_moment, first, axis=1)[:, spans]
    turn_left = np.add.reduceat(area, first, axis=1)[:, spans] - turn_right
    if len(kinks):
        mismatch = turn_right[:, :-1] + turn_left[:, 1:]
        mismatch += f_across[:-1] * support_moments[:, :-2] + f_across[1:] * support_moments[:, 2:]
        support_moments[:, 1:-1] = _joint_moments(f_right[:-1] + f_left[1:], f_across[1:-1], kinks, mismatch)

    near, far = support_moments[:, :-1], support_moments[:, 1:]
    added_moment, added_shear, start_slope = np.zeros((3, *end_moment.shape))
    added_moment[:, left:] = support_moments[:, : len(first) - left]
    added_shear[:, spans] = (far - near) / bay_length[spans]
    shear += added_shear[:, bay]
    moment += added_moment[:, bay] + added_shear[:, bay] * s

    start_slope[:, spans] = turn_left + f_left * near + f_across * far
    if right:
        start_slope[:, -1] = -(turn_right + f_across * near + f_right * far)[:, -1]
    turn = -flexibility * (moment + h * (shear / 2 - piece_load / 6))
    if left:
        start_slope[:, 0] = start_slope[:, 1] - turn[:, : supports[0]].sum(axis=1)
    slope = start_slope[:, bay] + before(turn)
    drop = h * (slope - flexibility * (moment / 2 + h * (shear / 6 - piece_load / 24)))
    deflection = before(drop)
    if left:
        deflection[:, : supports[0]] -= drop[:, : supports[0]].sum(axis=1, keepdims=True)

    jump = points.copy()
    jump[:, :-1] += shear
    jump[:, 1:] -= shear - piece_load
    rigidities = np.broadcast_to(rigidity, load.shape)
    return Diagrams(mesh.nodes, load, rigidities, shear, moment, slope, deflection, jump[:, supports], support_moments)


def _joint_moments(diagonal: Floats, across: Floats, kinks: Sequence[float], mismatch: Floats) -> Floats:
    """The moments that close the slope mismatch at each inner support. A hinge carries none."""
    kink = np.array(kinks)
    tied = np.isfinite(kink)
    coupling = across * (tied[:-1] & tied[1:])
    matrix = np.diag(diagonal + np.where(tied, kink, 0))
    matrix.flat[1 :: len(kink) + 1] = matrix.flat[len(kink) :: len(kink) + 1] = coupling
    return np.asarray(np.linalg.solve(matrix, -(mismatch * tied).T).T, dtype=np.float64)
