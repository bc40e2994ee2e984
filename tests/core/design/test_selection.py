from itertools import product

import pytest

from tests.models import AISI, EUROCODE, MAKER, changed
from zpurlin_addin.udfs import ZP_PROPERTY, ZP_SELECT, ZP_UTILIZATION, ZP_VERDICT, OutOfRangeError

US = [
    f"Z {depth}x2.5x0.9x{t} in, angle 50, radius 0.1875" for depth, t in ((8, 0.059), (8, 0.07), (8, 0.085), (10, 0.07))
]
SI = [f"Z {depth}x70x20x{t} mm" for depth, t in ((160, 1.5), (160, 2), (200, 1.5), (200, 2))]


def brute_force(model, sections, laps, braces, size, weight_unit):
    """Every design through ZP_VERDICT, weighed here, as (weight, braces, end, inner, lap)."""
    unit, *spans = next(row[1:] for row in model if row[0] == "span")
    passing = []
    for end, inner, lap, count in product(sections, sections, laps, braces):
        if end.split("x")[0] != inner.split("x")[0] or ZP_PROPERTY(end, "t") < ZP_PROPERTY(inner, "t"):
            continue
        row = [end, *[inner] * (len(spans) - 2), end]
        if ZP_VERDICT(changed(model, section=("", *row), lap_each_side=(size, lap), braces=count)) == "OK":
            reach = lap / (12 if unit == "ft" else 1000)
            lengths = [span + reach * (1 if i in (0, len(spans) - 1) else 2) for i, span in enumerate(spans)]
            weight = sum(
                length * ZP_PROPERTY(name, "weight", weight_unit) for length, name in zip(lengths, row, strict=True)
            )
            passing.append((round(weight, 6), count, end, inner, lap))
    return sorted(passing)


@pytest.mark.parametrize(
    ("model", "sections", "laps", "size", "weight_unit"),
    [(changed(AISI, snow=("psf", 18)), US, [18, 30, 42], "in", "plf"), (EUROCODE, SI, [400, 800], "mm", "kg/m")],
    ids=["aisi", "eurocode"],
)
def test_selection_agrees_with_brute_force(model, sections, laps, size, weight_unit):
    expected = {}
    for design in brute_force(model, sections, laps, [0, 1], size, weight_unit):
        expected.setdefault(design[2:4], design)
    _, *rows = ZP_SELECT(model, sections, laps, [0, 1])
    assert len(expected) > 1
    assert [row[0] for row in rows] == ["lightest", *["runner-up"] * min(len(expected) - 1, 4)]
    for row, (weight, count, end, inner, lap) in zip(rows, expected.values(), strict=False):
        assert (row[1], row[2], row[6]) == (end, inner, "OK")
        assert row[3:6] == pytest.approx([lap, count, weight])


def test_if_nothing_passes_the_closest_is_named():
    model = changed(AISI, snow=("psf", 90))
    _, closest, *others = ZP_SELECT(model, US[:3], 30, 1)
    assert (closest[0], closest[1], closest[2], closest[6]) == ("none passes", US[2], US[2], "FAIL")
    assert closest[7] == pytest.approx(ZP_UTILIZATION(changed(model, section=US[2])))
    assert all(row[7] >= closest[7] for row in others)


def test_a_load_table_value_is_not_lent_to_other_profiles():
    _, *rows = ZP_SELECT(MAKER, ["Zeman Z200/1.5", "Zeman Z200/2.0", "Zeman Z250/2.0"])
    assert [row[:5] for row in rows] == [["lightest", "Zeman Z200/2.0", "Zeman Z200/2.0", 600, 0]]
    _, *rows = ZP_SELECT(MAKER, "Zeman Z250/2.0")
    assert [(row[0], row[6], row[7]) for row in rows] == [("none passes", "INCOMPLETE", "")]


def test_a_search_that_is_too_large_is_refused_with_its_size_and_the_limit():
    sections = [f"Z 8x2.5x0.9x{0.05 + step / 1000:.3f} in" for step in range(40)]
    with pytest.raises(OutOfRangeError, match=r"12,300 designs of 4 spans.*the limit is 8,000"):
        ZP_SELECT(AISI, sections, [12, 18, 24, 30, 36], [0, 1, 2])


@pytest.mark.parametrize(
    ("model", "candidates"),
    [(changed(AISI, section="08Z13", fy=("ksi", 33), fu=("ksi", 45)), "Liu"), (changed(EUROCODE, alpha=0.15), SI)],
    ids=["the model's steel", "the model's soft alpha"],
)
def test_a_design_typed_back_into_the_model_has_the_same_ratio(model, candidates):
    _, end, inner, lap, braces, _, _, ratio, _ = ZP_SELECT(model, candidates, None, 1)[1]
    spans = len(next(row for row in model if row[0] == "span")) - 2
    size = "in" if candidates == "Liu" else "mm"
    typed = changed(model, section=("", end, *[inner] * (spans - 2), end), lap_each_side=(size, lap), braces=braces)
    assert ZP_UTILIZATION(typed) == pytest.approx(ratio)
