"""What must hold for any input."""

from datetime import date, time
from math import isfinite

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.models import AISI, LINES, changed
from zpurlin_addin import udfs
from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.hosts.headless import evaluate_formula
from zpurlin_addin.inputs.cells import CellError, as_grid
from zpurlin_addin.inputs.model_rows import all_rows

FEW = settings(max_examples=12)
each_code = pytest.mark.parametrize("code", LINES)


def between(low, high, count=None):
    one = st.floats(low, high).map(lambda value: round(value, 3))
    return one if count is None else st.lists(one, min_size=count, max_size=count)


@st.composite
def lines(draw):
    count = draw(st.integers(2, 5))
    line = {
        "spans": draw(between(4, 8, count)),
        "loads": draw(between(0.2, 2, count)),
        "overhangs": draw(between(0, 1.5, 2)),
    }
    line |= {"left": draw(between(0.35, 1.2, count - 1)), "right": draw(between(0.35, 1.2, count - 1))}
    return line | {"at": draw(between(0.02, 0.98)) * (sum(line["spans"]) + sum(line["overhangs"]))}


def mirrored(line):
    flipped = {name: line[name][::-1] for name in ("spans", "loads", "overhangs")}
    length = sum(line["spans"]) + sum(line["overhangs"])
    return flipped | {"left": line["right"][::-1], "right": line["left"][::-1], "at": length - line["at"]}


def model_of(code, line, length=("m", 1), load=("kN/m", 1), force=("kN", 1)):
    def row(unit, values):
        return (unit[0], *(value * unit[1] for value in values))

    return changed(
        LINES[code],
        span=row(length, line["spans"]),
        overhang=row(length, line["overhangs"]),
        lap_each_side=None,
        lap_left=row(length, line["left"]),
        lap_right=row(length, line["right"]),
        snow=row(load, line["loads"]),
        point_load=row(force, [1.0]),
        point_load_at=row(length, [line["at"]]),
        point_load_case="dead",
        pitch=("deg", 7),
    )


def ratios(model):
    return {row[0]: row[7] or 0.0 for row in udfs.ZP_CHECKS(model)[1:]}


@given(lines(), between(0.2, 3), between(0, 2))
def test_forces_and_moments_are_in_equilibrium(line, alpha, sleeve):
    reactions = udfs.ZP_REACTIONS(
        line["spans"], line["loads"], [line["left"], line["right"]], alpha, 1, line["overhangs"], sleeve
    )[0]
    supports = np.cumsum([line["overhangs"][0], *line["spans"]])
    edges = np.array([0, *supports[1:-1], supports[-1] + line["overhangs"][1]])
    loads = np.diff(edges) * line["loads"]
    assert sum(reactions) == pytest.approx(loads.sum(), rel=1e-10)
    assert supports @ reactions == pytest.approx(loads @ (edges[1:] + edges[:-1]) / 2, rel=1e-10)


@each_code
@FEW
@given(line=lines())
def test_a_mirrored_line_has_the_same_ratios(code, line):
    assert ratios(model_of(code, mirrored(line))) == pytest.approx(ratios(model_of(code, line)), rel=1e-6)


@each_code
@FEW
@given(line=lines())
def test_si_and_us_units_give_the_same_ratios(code, line):
    in_us = model_of(code, line, ("ft", 1 / 0.3048), ("plf", 304.8 / 4.4482216152605), ("kip", 1 / 4.4482216152605))
    assert ratios(in_us) == pytest.approx(ratios(model_of(code, line)), rel=1e-8)


@each_code
@FEW
@given(
    line=lines(),
    case=st.sampled_from(["dead", "live", "snow", "wind_uplift"]),
    load=between(0.1, 3),
    rise=between(1.001, 2),
)
def test_raising_the_only_load_never_lowers_a_ratio(code, line, case, load, rise):
    bare = changed(
        model_of(code, line),
        dead=None,
        snow=None,
        wind_uplift=None,
        point_load=None,
        point_load_at=None,
        self_weight="no",
    )
    before, after = (ratios(changed(bare, **{case: ("kN/m", value)})) for value in (load, load * rise))
    assert all(after[name] >= ratio * (1 - 1e-9) for name, ratio in before.items())


@given(
    between(100, 350), between(45, 90), between(14, 26), between(1, 3), st.sampled_from([45, 60, 90]), between(230, 550)
)
def test_no_effective_property_exceeds_the_gross_one(depth, flange, lip, thickness, angle, fy):
    section = udfs.ZP_SECTION("Z", depth, flange, lip, thickness, "mm", angle, None, fy)
    for code, pairs in (
        ("AISI S100-16 ASD", {"Se": "Sx", "Ie": "Ix", "Ae": "A"}),
        ("IS 801", {"Se": "Sx", "Ie": "Ix"}),
        ("EN 1993-1-3", {"Ieff": "Ix", "Aeff": "A"}),
    ):
        for effective, gross in pairs.items():
            assert 0 < udfs.ZP_PROPERTY(section, effective, None, code) <= udfs.ZP_PROPERTY(section, gross) * (1 + 1e-9)


CELLS = st.one_of(
    st.floats(),
    st.integers(-3, 30),
    st.text(max_size=12),
    st.booleans(),
    st.none(),
    st.sampled_from(
        [
            0.0,
            1e-300,
            1e300,
            "1,500",
            "3/16",
            "25'-6\"",
            "max",
            "mm",
            "=1+1",
            "9" * 2000,
            time(1, 12),
            date(2026, 3, 16),
        ]
    ),
    st.just(CellError("#REF!", "a deleted cell")),
)
ARGUMENTS = st.one_of(CELLS, st.lists(CELLS, max_size=3), st.lists(st.lists(CELLS, max_size=3), max_size=3))


def assert_finite_or_a_clean_error(result):
    if isinstance(result, CellError):
        assert result.cause
        assert "fault in zpurlin" not in result.cause
    else:
        cells = [cell for row in result for cell in row] if isinstance(result, list) else [result]
        assert all(type(cell) in (str, bool) or (type(cell) is float and isfinite(cell)) for cell in cells)


def example_arguments(function):
    """The arguments of the function's first example, so that one bad cell gets past the checks of the others."""
    seen = []
    spy = type("Spy", (), {"evaluate": lambda _, values: seen.append(list(values)) or 0.0})()
    object.__setattr__(function, "evaluate", spy.evaluate)
    try:
        evaluate_formula(function.examples[0], {"model": as_grid(AISI, "model")})
    finally:
        object.__delattr__(function, "evaluate")
    return seen[-1] + [None] * (len(function.arguments) - len(seen[-1]))


@pytest.mark.parametrize("name", all_functions())
def test_any_cell_content_gives_a_finite_value_or_an_error_with_a_cause(name):
    function = all_functions()[name]
    good = example_arguments(function)

    @given(st.integers(0, len(good) - 1), ARGUMENTS)
    def check(index, content):
        assert_finite_or_a_clean_error(function.evaluate([*good[:index], content, *good[index + 1 :]]))

    check()


@each_code
@settings(max_examples=120)
@given(label=st.sampled_from(sorted(all_rows())), cells=st.lists(CELLS, min_size=1, max_size=2))
def test_any_cell_content_in_a_model_does_the_same(code, label, cells):
    kinds = all_rows()[label].kinds
    model = changed(LINES[code], **{label: (kinds[0].unit("SI") if kinds else "", *cells)})
    for name in ("ZP_CHECKS", "ZP_STEPS", "ZP_MESSAGES"):
        assert_finite_or_a_clean_error(all_functions()[name].evaluate([model]))
