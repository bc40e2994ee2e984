from datetime import time

import pytest

from zpurlin_addin.inputs.values import number, quantity
from zpurlin_core.errors import InputError
from zpurlin_core.units import Kind


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (" 8 ", 8),
        ("1,5", 1.5),
        ("0,150", 0.15),
        ("1 500", 1500),
        ("1\u00a0500,5", 1500.5),
        ("1,500.5", 1500.5),
        ("1.500,5", 1500.5),
        ("1,500,000", 1.5e6),
        ("3/16", 0.1875),
        ("8 1/2", 8.5),
        ("8-1/2", 8.5),
        ("8½", 8.5),
        ("−2", -2),
        ("1e3", 1000),
        ("1.500", 1.5),
    ],
)
def test_numbers_as_typed(typed, expected):
    assert number(typed, "x") == expected


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("1,500", "ambiguous: it could be 1500 or 1.500"),
        ("nan", "expected a number"),
        (float("inf"), "expected a number"),
        (True, "found TRUE"),
        (None, "a blank"),
        ("1/0", "expected a number"),
        ("1_000", "expected a number"),
        ("1e999", "expected a number"),
        (time(1, 12), "date or time"),
        ("25 ft", "expected a number"),
    ],
)
def test_what_is_not_a_number_names_its_cause(cell, cause):
    with pytest.raises(InputError, match=f"^span: .*{cause}"):
        number(cell, "span")


@pytest.mark.parametrize(
    ("typed", "unit", "kind", "expected"),
    [
        ("25'-6\"", "m", Kind.LENGTH, 7772.4),
        ("25’ 6 1/2”", "", Kind.LENGTH, 7785.1),
        ("25 ft", "m", Kind.LENGTH, 7620),
        ("25 ft 6 in", "", Kind.LENGTH, 7772.4),
        ('30"', "ft", Kind.SIZE, 762),
        (1.0, "kN/m²", Kind.AREA_LOAD, 1e-3),
        (1.0, "kPa", Kind.AREA_LOAD, 1e-3),
        (1.0, "KN/M", Kind.LINE_LOAD, 1),
        (1.0, "kg/m2", Kind.AREA_LOAD, 9.80665e-6),
        (1.0, "psf", Kind.AREA_LOAD, 47.880259e-6),
        (1.0, "k-ft", Kind.MOMENT, 1.3558179e6),
        (1.0, "kN·m", Kind.MOMENT, 1e6),
        (1.0, "in^4", Kind.INERTIA, 416231.43),
        (1.0, "ksi", Kind.STRESS, 6.8947573),
        (1.0, "plf", Kind.LINE_LOAD, 0.014593903),
    ],
)
def test_quantities_in_newtons_and_millimetres(typed, unit, kind, expected):
    assert quantity(typed, "x", kind, unit) == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [(6.0, "", "unit is missing"), (6.0, "kN", "not a unit of length"), ("16 ga", "in", "gauge")],
)
def test_a_bad_unit_names_its_cause(typed, unit, cause):
    with pytest.raises(InputError, match=cause):
        quantity(typed, "x", Kind.SIZE, unit)
