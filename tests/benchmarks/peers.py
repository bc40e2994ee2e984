"""The same work done by other programs."""

import cufsm_rs
import numpy as np
import pycba

POINTS = 51


def pieces(spans, lap):
    """Each member's length and whether it is lapped, and whether each node is a support."""
    members, supported = [], [True]
    for index, span in enumerate(spans):
        left, right = lap * (index > 0), lap * (index < len(spans) - 1)
        parts = [
            (length, lapped) for length, lapped in ((left, True), (span - left - right, False), (right, True)) if length
        ]
        members += [(length, lapped, index) for length, lapped in parts]
        supported += [False] * (len(parts) - 1) + [True]
    return members, supported


def pycba_diagrams(spans, lap, rigidity, loads):
    """Moment, shear and deflection for a load on each span, with one member a piece."""
    members, supported = pieces(spans, lap)
    analysis = pycba.BeamAnalysis(
        [length for length, _, _ in members],
        [rigidity * (2 if lapped else 1) for _, lapped, _ in members],
        [flag for support in supported for flag in (-1 if support else 0, 0)],
        [[number, 1, loads[span]] for number, (_, _, span) in enumerate(members, 1)],
    )
    analysis.analyze(POINTS - 1)
    results = analysis.beam_results.results
    return results.M, results.V, results.D


def cufsm_minima(depth, flange, lip, thickness, radius, modulus):
    """Mcrl and Mcrd of a square-lipped Z in restrained bending, from 60 lengths on 37 nodes."""
    r = radius + thickness / 2
    top, tip = (depth - thickness) / 2, flange - thickness
    bend = np.linspace(0, np.pi / 2, 5)
    half = np.vstack(
        [
            np.linspace((0, 0), (0, top - r), 5)[:-1],
            np.column_stack((r - r * np.cos(bend), top - r + r * np.sin(bend)))[:-1],
            np.linspace((r, top), (tip - r, top), 5)[:-1],
            np.column_stack((tip - r + r * np.sin(bend), top - r + r * np.cos(bend)))[:-1],
            np.linspace((tip, top - r), (tip, depth / 2 - lip), 3),
        ]
    )
    points = np.vstack((-half[:0:-1], half))
    assert len(points) == 37
    model = cufsm_rs.Model(
        [[100, modulus, modulus, 0.3, 0.3, modulus / 2.6]],
        [[number, x, y, 1, 1, 1, 1, 0] for number, (x, y) in enumerate(points, 1)],
        [[number, number, number + 1, thickness, 100] for number in range(1, len(points))],
    )
    curve = cufsm_rs.signature(cufsm_rs.stress(model, Mxx=1e6, restrained=True), np.geomspace(20, 5000, 60))
    return [minimum[1] for minimum in curve.minima[:2]]
