"""A textbook stiffness solver for the worked lines. It shares nothing with the product."""

import numpy as np


def solve(nodes, held, rigidity, load, points=(), springs=0.0, samples=41):
    """x, moment (sagging positive), shear and deflection as [element, sample], and the reactions at `held`.

    `rigidity` and `load` have a value for each element, `points` are (x, force), and `springs` act at the nodes.
    """
    count = 2 * len(nodes)
    stiffness, forces, elements = np.zeros((count, count)), np.zeros(count), []
    for i, (a, ei, w) in enumerate(zip(np.diff(nodes), rigidity, load, strict=True)):
        shape = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
        k = ei / a**3 * np.array(shape) * np.outer([1, a, 1, a], [1, a, 1, a])
        fixed = w * a * np.array([1 / 2, a / 12, 1 / 2, -a / 12])
        stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += k
        forces[2 * i : 2 * i + 4] += fixed
        elements.append((a, ei, w, k, fixed))
    stiffness[range(0, count, 2), range(0, count, 2)] += springs
    for x, force in points:
        forces[2 * np.abs(nodes - x).argmin()] += force
    fixed_rows = [2 * np.abs(nodes - x).argmin() for x in held]
    free = np.setdiff1d(range(count), fixed_rows)
    moves = np.zeros(count)
    moves[free] = np.linalg.solve(stiffness[np.ix_(free, free)], forces[free])
    rows = []
    for i, (a, ei, w, k, fixed) in enumerate(elements):
        ends, s = k @ moves[2 * i : 2 * i + 4] - fixed, np.linspace(0, a, samples)
        v, m = -ends[0], ends[1]
        bent = (m * s**2 / 2 + v * s**3 / 6 - w * s**4 / 24) / ei
        rows.append((nodes[i] + s, m + v * s - w * s**2 / 2, v - w * s, moves[2 * i] + moves[2 * i + 1] * s - bent))
    return (*np.swapaxes(rows, 0, 1), (forces - stiffness @ moves)[fixed_rows])
