"""One unsymmetric lapped line under IS 801, worked in kgf and cm without the product's code."""

from functools import cache
from itertools import pairwise, product
from math import cos, pi, radians, sqrt

import numpy as np
import pytest

from tests.validation.plain_beam import solve
from zpurlin_addin import udfs

MODEL = [
    ["code", "", "IS 801"],
    ["span", "m", 6, 7, 5],
    ["overhang", "m", 0.8, 0],
    ["section", "", *(f"Z 200x80/72x21x{t} mm, radius 3" for t in (2.5, 1.6, 2))],
    ["fy", "MPa", 345],
    ["lap left", "mm", 500, 900],
    ["lap right", "mm", 800, 450],
    ["holes", "", "round"],
    ["spacing", "m", 1.4],
    ["pitch", "deg", 10],
    ["dead", "kN/m2", 0.15],
    ["collateral", "kN/m2", 0.05],
    ["live", "kN/m2", 0.6],
    ["wind uplift", "kN/m2", 1.2],
    ["wind pressure", "kN/m2", 0.3],
    ["point load", "kN", 1.5],
    ["point load at", "m", 9.5],
    ["point load case", "", "dead"],
    ["roof", "", "through-fastened"],
    ["braces", "", 1, 2, 1],
    ["support", "", "bearing"],
    ["bearing length", "mm", 100],
    ["deflection limit", "", 150],
]

KN = 1000 / 9.80665  # kgf
E, FY, DEPTH, LIP, RADIUS = 2_074_000, 345 * KN / 10, 20.0, 2.1, 0.3
TOP, BOTTOM, THICKNESS = 8.0, 7.2, (0.25, 0.16, 0.2)
SUPPORTS = np.array([80.0, 680, 1380, 1880])
LAPS = ((630, 760), (1290, 1425))
BRACES = (380, 680 + 700 / 3, 680 + 1400 / 3, 1630)
NODES = np.unique([0, *SUPPORTS, *np.ravel(LAPS), *BRACES, 950])
MIDDLES = (NODES[1:] + NODES[:-1]) / 2
BAY = np.searchsorted(SUPPORTS, MIDDLES)
SPAN = np.maximum(BAY - 1, 0)
LAP = np.searchsorted(np.ravel(LAPS), MIDDLES)  # odd inside a lap
SECTIONS = [(lap // 2, lap // 2 + 1) if lap % 2 else (span,) for lap, span in zip(LAP, SPAN, strict=True)]
COS = cos(radians(10))


@cache
def fibres(t):
    """x, y and area of short lengths of the mid-line, with y from mid-depth."""
    r, high, turn = RADIUS + t / 2, (DEPTH - t) / 2, np.linspace(0, pi / 2, 25)
    halves = []
    for width, side in ((TOP, 1), (BOTTOM, -1)):
        x = [0, *(r - r * np.cos(turn)), *(width - t - r + r * np.sin(turn)), width - t]
        y = [0, *(high - r + r * np.sin(turn)), *(high - r + r * np.cos(turn)), DEPTH / 2 - LIP]
        path = side * np.concatenate([np.linspace(a, b, 60) for a, b in pairwise(np.column_stack((x, y)))])
        halves.append(np.column_stack(((path[1:] + path[:-1]) / 2, t * np.hypot(*np.diff(path, axis=0).T))))
    return np.concatenate(halves).T


def properties(t, side=1, lost=0.0):
    """I and the distance to the compressed face, less a strip of that flange. `side` is 1 for the top."""
    _, y, area = fibres(t)
    y, area = np.append(side * y, (DEPTH - t) / 2), np.append(area, -lost * t)
    axis = area @ y / area.sum()
    return area @ (y - axis) ** 2, DEPTH / 2 - axis


def effective(t, side, stress, constants=(1435, 2120, 465)):
    """5.2.1.1"""
    flat = (TOP if side > 0 else BOTTOM) - 2 * (RADIUS + t)
    limit, factor, offset = (constant / sqrt(stress) for constant in constants)
    width = flat if flat / t <= limit else min(flat, t * factor * (1 - offset * t / flat))
    return properties(t, side, flat - width)


def lip_stress(t):
    """6.2, of a lip that passes 5.2.2.1 on the wider flange."""
    assert 2.8 * t * (((TOP - 2 * (RADIUS + t)) / t) ** 2 - 281_200 / FY) ** (1 / 6) < LIP
    ratio = (LIP - RADIUS - t) / t
    assert ratio < 1210 / sqrt(FY)
    return 0.6 * FY if ratio <= 530 / sqrt(FY) else min(0.6, 0.767 - 0.000315 * ratio * sqrt(FY)) * FY


def allowable_moment(t, side):
    """The compressed face at Fc, unless the other reaches 0.6 Fy first."""
    stress = lip_stress(t)
    for _ in range(30):
        inertia, face = effective(t, side, stress)
        stress = min(lip_stress(t), 0.6 * FY * face / (DEPTH - face))
    return stress * inertia / face


def buckling_moment(t, length, cb):
    """6.3(b), for the bottom flange."""
    x, y, area = fibres(t)
    inertia, face = properties(t, -1)
    compressed = y < face - DEPTH / 2
    iyc = area[compressed] @ (x[compressed] - area @ x / area.sum()) ** 2
    slenderness, p = length**2 * inertia / face / (DEPTH * iyc), pi**2 * E * cb
    stress = 2 * FY / 3 - FY**2 * slenderness / (2.7 * p) if slenderness <= 0.9 * p / FY else 0.3 * p / slenderness
    stress = min(stress, lip_stress(t))
    inertia, face = effective(t, -1, stress)
    return stress * inertia / face


def crippling(t, at_end):
    """6.5"""
    n, h, k, r = 10 / t, DEPTH / t - 2, FY / 2320, RADIUS / t
    if at_end:
        return 70 * t**2 * (98 + 4.2 * n - 0.022 * n * h - 0.011 * h) * (1.33 - 0.33 * k) * k * (1.15 - 0.15 * r)
    return 70 * t**2 * (305 + 2.3 * n - 0.009 * n * h - 0.5 * h) * (1.22 - 0.22 * k) * k * (1.06 - 0.06 * r)


def analyse(inertias, factors):
    """Every pattern of the live load, with stiff laps and with Ho and Chung's."""
    weight = np.array([fibres(t)[2].sum() * 7.85e-3 for t in THICKNESS])[SPAN]
    strip = 1.4 * KN / 100
    for (dead, collateral, live, wind), alpha in product(factors, (2, 1)):
        rigidity = [E * np.mean([inertias[s] for s in pair]) * (alpha if pair[1:] else 1) for pair in SECTIONS]
        for on in product((0, 1), repeat=4) if live else [(0,) * 4]:
            vertical = dead * weight + strip * (0.15 * dead + 0.05 * collateral + 0.6 * live * COS * np.array(on)[BAY])
            found = solve(NODES, SUPPORTS, rigidity, vertical * COS + wind * strip, [(950, dead * 1.5 * KN * COS)])
            yield 4 / 3 if wind else 1, *found


@cache
def cases():
    factors = [(1, wind >= 0, live, wind) for live in (0, 1) for wind in (0, 0.3, -1.2)] + [(0.9, 0, 0, -1.2)]
    return list(analyse([properties(t)[0] for t in THICKNESS], factors))


def summed(rule):
    return np.array([[sum(rule(THICKNESS[s]) for s in pair)] for pair in SECTIONS])


def by_span(ratios):
    worst = np.max(ratios, axis=(0, 2))
    return [worst[span == SPAN].max() for span in range(3)]


def shear_stress(t, cap=0.4 * FY):
    """6.4.1"""
    h = DEPTH / t - 2
    return min(1275 * sqrt(FY) / h, cap) if h <= 4590 / sqrt(FY) else 5_850_000 / h**2


def bending():
    top, bottom = (summed(lambda t, side=side: allowable_moment(t, side)) for side in (1, -1))
    return by_span([np.maximum(m / top, -m / bottom) / rise for rise, _, m, *_ in cases()])


def shear():
    allowed = summed(lambda t: shear_stress(t) * (DEPTH - 2 * t) * t)
    return by_span([abs(v) / allowed / rise for rise, _, _, v, *_ in cases()])


def bending_and_shear():
    """6.4.3"""

    def web_moment(t, side):
        inertia, face = effective(t, side, lip_stress(t))
        return 36_560_000 / (DEPTH / t - 2) ** 2 * inertia / (face - t)

    top, bottom = (summed(lambda t, side=side: web_moment(t, side)) for side in (1, -1))
    allowed = summed(lambda t: shear_stress(t, np.inf) * (DEPTH - 2 * t) * t)
    return by_span([np.hypot(np.maximum(m / top, -m / bottom), v / allowed) / rise for rise, _, m, v, *_ in cases()])


def lateral_torsional_buckling():
    ratios = []
    for rise, _, m, *_ in cases():
        ratio = np.zeros_like(m)
        for start, end in pairwise(np.unique([0, *SUPPORTS, *BRACES])):
            inside = np.flatnonzero((start < MIDDLES) & (end > MIDDLES))
            small, large = sorted((m[inside[0], 0], m[inside[-1], -1]), key=abs)
            cb = 1.0
            if start and -m[inside].min() <= max(-small, -large) + 1e-6 and abs(m[inside]).max() <= abs(large) + 1e-6:
                cb = min(1.75 - 1.05 * small / large + 0.3 * (small / large) ** 2, 2.3)
            length = (end - start) * (1 if start else 2)
            for i in inside:
                ratio[i] = -m[i] / rise / sum(buckling_moment(THICKNESS[s], length, cb) for s in SECTIONS[i])
        ratios.append(ratio)
    return by_span(ratios)


def web_crippling():
    """The overhang and every tail reach more than 1.5 h, so only the last support is an end."""
    a, b, c = THICKNESS
    allowed = [crippling(a, False), *(crippling(b, False) + crippling(t, False) for t in (a, c)), crippling(c, True)]
    return max((reactions / allowed).max() / rise for rise, *_, reactions in cases())


@pytest.mark.parametrize(
    ("check", "worked"),
    [
        ("bending", bending),
        ("shear", shear),
        ("bending and shear", bending_and_shear),
        ("lateral-torsional buckling", lateral_torsional_buckling),
    ],
)
def test_each_span(check, worked):
    rows = udfs.ZP_BEFORE_AFTER(MODEL, MODEL)
    assert [row[2] for row in rows if row[0] == check] == pytest.approx(worked(), rel=1e-3)


def test_crippling():
    assert udfs.ZP_UTILIZATION(MODEL, "web crippling") == pytest.approx(web_crippling(), rel=1e-3)


@pytest.mark.parametrize(("name", "extreme"), [("R_max", np.max), ("R_min", np.min)])
def test_reactions(name, extreme):
    found = [udfs.ZP_VALUE(MODEL, name, "kN", support) for support in (1, 2, 3, 4)]
    assert found == pytest.approx(extreme([case[-1] for case in cases()], axis=0) / KN, rel=1e-3)


def test_deflection():
    """The stress of 5.2.1.1 leaves only the thinnest section short of fully effective."""
    inertias, t = [properties(t)[0] for t in THICKNESS], THICKNESS[1]
    single = np.array([pair == (1,) for pair in SECTIONS])
    sagging = max(m[single].max() for _, _, m, *_ in cases())
    inertia, face = properties(t)
    for _ in range(20):
        inertia, face = effective(t, 1, sagging * face / inertia, (1850, 2710, 600))
    inertias[1] = inertia
    moved = np.array([case[4] for case in analyse(inertias, [(0, 0, 1, 0), (0, 0, 0, -1.2)])])
    for name, extreme in (("delta_down", np.max), ("delta_up", np.min)):
        found = [udfs.ZP_VALUE(MODEL, name, "cm", span) for span in (1, 2, 3)]
        assert found == pytest.approx([extreme(moved[:, bay == BAY]) for bay in (1, 2, 3)], rel=1e-3)
