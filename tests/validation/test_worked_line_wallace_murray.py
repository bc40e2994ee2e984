"""One unsymmetric lapped line by Wallace and Murray's nine steps, worked in kip and inch without the product's code."""

from functools import cache
from itertools import product
from math import cos, radians, sin, sqrt

import numpy as np
import pytest

from tests.validation.plain_beam import solve
from zpurlin_addin import udfs

MODEL = [
    ["code", "", "Wallace & Murray"],
    ["span", "ft", 20, 25, 22],
    ["section", "", *(f"Z 8x3/2.75x0.95x{t} in, angle 50, radius 0.125" for t in (0.075, 0.064, 0.085))],
    ["fy", "ksi", 55],
    ["lap left", "in", 16, 32],
    ["lap right", "in", 28, 20],
    ["holes", "", "round"],
    ["dead", "plf", 20],
    ["live", "plf", 90],
    ["self weight", "", "no"],
    ["roof", "", "through-fastened"],
    ["lateral stiffness", "lb/in/ft", 17.6],
    ["brace at", "in", 400],
    ["support", "", "cleat"],
]

E, FY, DEPTH, TOP, BOTTOM, LIP, RADIUS, K = 29_500, 55, 8, 3, 2.75, 0.95, 0.125, 17.6 / 12_000
THICKNESS, SUPPORTS, LAPS, BRACE = (0.075, 0.064, 0.085), (0, 240, 540, 804), ((224, 268), (508, 560)), 400
NODES = np.arange(0.0, 805, 4)
MIDDLES = NODES[1:] - 2
SPAN = np.searchsorted(SUPPORTS, MIDDLES) - 1
LAP = np.searchsorted(np.ravel(LAPS), MIDDLES)  # odd inside a lap
SECTIONS = [(lap // 2, lap // 2 + 1) if lap % 2 else (span,) for lap, span in zip(LAP, SPAN, strict=True)]
RISE, RUN = LIP * sin(radians(50)), LIP * cos(radians(50))
CORNERS = np.array([(0, 4 - RISE), (0, 4), (0, -4), (-BOTTOM, -4), (-BOTTOM - RUN, RISE - 4)])


@cache
def transformed(t, hogging):
    """Ixxt, Iyyt, Ixyt, Ixyb and the corners from the centroid. The compressed flange loses a strip."""
    ratio = ((BOTTOM if hogging else TOP) - 2 * (RADIUS + t)) / t
    root = sqrt(0.6 * FY)
    lost = t * max(ratio - 253 / root * (1 - 55.3 / (ratio * root)), 0) * (ratio > 171 / root)
    strip = (BOTTOM - lost * hogging) / 2
    lines = [  # start, end, length; the first two are the deck's
        (CORNERS[0], CORNERS[1], LIP),
        (CORNERS[1], CORNERS[1], TOP - lost * (not hogging)),
        (CORNERS[1], CORNERS[2], DEPTH),
        (CORNERS[2], (-strip, -4), strip),
        ((strip - BOTTOM, -4), CORNERS[3], strip),
        (CORNERS[3], CORNERS[4], LIP),
    ]

    def moments(parts):
        start, end, length = map(np.array, zip(*parts, strict=True))
        centre = length @ (start + end) / 2 / length.sum()
        middle, reach = (start + end) / 2 - centre, end - start
        return t * ((middle.T * length) @ middle + (reach.T * length) @ reach / 12), centre

    ((iyy, ixy), (_, ixx)), centre = moments(lines)
    return ixx, iyy, ixy, moments(lines[2:])[0][0, 1], CORNERS - centre


def major_inertia(t):
    return transformed(t, True)[0]


def lateral_inertia(t):
    ixx, iyy, ixy, *_ = transformed(t, True)
    return iyy - ixy**2 / ixx


def along(rule, alpha):
    return np.array([np.mean([rule(THICKNESS[s]) for s in pair]) * (alpha if pair[1:] else 1) for pair in SECTIONS])


@cache
def cases():
    """Steps 1 to 3: M'v, Mh (both hogging positive) and V, for every pattern and both lap bounds."""
    share = np.array([transformed(t, True)[3] / transformed(t, True)[0] for t in THICKNESS])[SPAN]
    found = []
    for on, alpha in product(product((0, 1), repeat=3), (2, 1)):
        load = (20 + 90 * np.array(on)[SPAN]) / 12_000
        _, mv, v, *_ = solve(NODES, SUPPORTS, E * along(major_inertia, alpha), load, samples=2)
        held = (*SUPPORTS, BRACE)
        mh = solve(NODES, held, E * along(lateral_inertia, alpha), load * share, springs=4 * K, samples=2)[1]
        found.append((-mv, -mh, v))
    return np.swapaxes(found, 0, 1)


def ratios(section, element):
    """Steps 4 to 9. The two sections of a lap share each moment by their stiffness."""
    t, pair = THICKNESS[section], [THICKNESS[s] for s in SECTIONS[element]]
    strong, weak = (rule(t) / sum(map(rule, pair)) for rule in (major_inertia, lateral_inertia))
    mv, mh, v = cases()[:, :, element].reshape(3, -1, 1) * np.reshape([strong, weak, strong], (3, 1, 1))
    stresses = []
    for hogging in (True, False):
        ixx, iyy, ixy, _, corners = transformed(t, hogging)
        x, y = corners.T
        stresses.append(mv * y / ixx + mh * (ixy * y - ixx * x) / (ixx * iyy - ixy**2))
    stress = np.where(mv > 0, *stresses)
    h = DEPTH / t - 2
    assert h > 547 / sqrt(FY)
    shear = abs(v[:, 0]) / (DEPTH * t) / (83_200 / h**2)
    web = np.maximum(-stress[:, 1:3].min(axis=1), 0) / (520_000 / h**2)
    return abs(stress).max() / (0.6 * FY), shear.max(), (shear**2 + web**2).max()


@pytest.mark.parametrize("span", range(3))
def test_step_nine(span):
    rows = {tuple(row[:2]): row[2] for row in udfs.ZP_BEFORE_AFTER(MODEL, MODEL)}
    found = [rows[check, span + 1] for check in ("bending", "shear", "bending and shear")]
    worked = [ratios(section, element) for element in np.flatnonzero(span == SPAN) for section in SECTIONS[element]]
    assert found == pytest.approx(np.max(worked, axis=0), rel=1e-3)


@pytest.mark.parametrize("span", range(3))
def test_transformed_section(span):
    found = [udfs.ZP_VALUE(MODEL, name, "in4", span + 1) for name in ("Ixxt", "Iyyt", "Ixyt", "Ixyb")]
    assert found == pytest.approx(transformed(THICKNESS[span], True)[:4], rel=1e-6)
