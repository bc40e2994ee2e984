"""Wallace & Murray (1980): the frame listing, with its springs of 49.8 lb/in every 12 in. Kip and inch."""

import csv
from pathlib import Path

import pytest

from zpurlin_addin import udfs

with (Path(__file__).parents[1] / "data" / "wallace_murray_listing.csv").open(newline="") as file:
    LISTING = [(row["quantity"], float(row["x"]), row["side"], float(row["value"])) for row in csv.DictReader(file)]


def frame(quantity, x):
    function = getattr(udfs, f"ZP_FLANGE_{quantity.upper()}")
    springs = list(range(12, 900, 12))
    return function([300] * 3, 0.001, x, 29000 * 0.5876, 0, springs, [[14, 28], [28, 14]], brace_stiffness=0.0498)


@pytest.mark.parametrize(("quantity", "x", "value"), [(q, x, value) for q, x, side, value in LISTING if not side])
def test_moments_deflections_and_rotations(quantity, x, value):
    # The listing has its joint 32 at 326 in, for 336, which moves the lap's ends by up to 2%.
    moved = quantity != "moment" and x > 280
    assert frame(quantity, x) == pytest.approx(value, rel=0.025 if moved else 0.002)


def test_shears():
    shears = [(x, side, value) for _, x, side, value in LISTING if side]
    found = [frame("shear", x + 1e-5) if side == "right" else -frame("shear", x - 1e-5) for x, side, _ in shears]
    assert found == pytest.approx([value for *_, value in shears], rel=0.002)


def test_without_springs_mh_is_four_times_as_large():
    assert udfs.ZP_FLANGE_MOMENT([300] * 3, 0.001, 286, 1, 0, None, [[14, 28], [28, 14]]) == pytest.approx(
        -7.21, abs=0.01
    )
