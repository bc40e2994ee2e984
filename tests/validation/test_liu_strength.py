"""Liu's 42 lapped beams against eq. 5.5 to 5.7. The loads, in kip, are those of Table 5-1 of the thesis (2014)."""

import csv
from pathlib import Path
from statistics import mean

import pytest

from zpurlin_addin.udfs import ZP_LAP_STRENGTH

with (Path(__file__).parents[1] / "data" / "liu_failure_loads.csv").open(encoding="utf-8", newline="") as file:
    BEAMS = list(csv.DictReader(file))


def over_predicted(equation):
    """Each failure load over the equation's."""
    ratios = []
    for beam in BEAMS:
        span, lap, panel = (float(beam[name]) for name in ("span", "lap", "shear_panel"))
        predicted = ZP_LAP_STRENGTH(
            beam["section"],
            span,
            lap,
            "Pd",
            equation,
            stiffener_spacing=panel,
            brace_spacing=span / 6,
            extrapolate=True,
        )
        ratios += [float(beam[name]) / predicted for name in ("first_load", "second_load")]
    return ratios


def test_the_best_fit_is_a_mean_that_most_tests_fall_below():
    ratios = over_predicted("best fit")
    assert (len(ratios), sum(ratio < 1 for ratio in ratios)) == (42, 25)
    assert mean(ratios) == pytest.approx(0.978, abs=0.005)


def test_the_lower_bound_touches_the_weakest_test():
    assert min(over_predicted("lower bound")) == pytest.approx(1.0, abs=0.005)


def test_the_distortional_equation_with_the_gross_web():
    assert mean(over_predicted("distortional")) == pytest.approx(1.027, abs=0.01)
