"""Model blocks for tests. `changed(MAKER, span=("m", 7), dead=None)` replaces, adds and removes rows."""

import csv
from pathlib import Path

from zpurlin_addin import udfs

WORKBOOKS = Path(__file__).parents[1] / "workbooks"

MAKER = [
    ["code", "", "maker"],
    ["span", "m", 6, 6, 6, 6],
    ["section", "", "Zeman Z200/2.0"],
    ["lap each side", "mm", 600],
    ["holes", "", "round"],
    ["spacing", "m", 1.5],
    ["dead", "kN/m2", 0.2],
    ["snow", "kN/m2", 0.8],
    ["wind uplift", "kN/m2", 0.7],
    ["self weight", "", "no"],
    ["roof", "", "through-fastened"],
    ["support", "", "cleat"],
    ["deflection limit", "", 200],
    # Stand-ins for a user's entries. They are not Zeman's figures.
    ["allowable downward load", "kN/m", 5],
    ["allowable suction load", "kN/m", 5],
]

AISI = [
    ["code", "", "AISI S100-16 ASD"],
    ["combinations", "", "ASCE 7-16"],
    ["span", "ft", 22, 24, 24, 22],
    ["section", "", "Z 8x2.5x0.9x0.075 in, angle 50, radius 0.1875"],
    ["fy", "ksi", 55],
    ["fu", "ksi", 70],
    ["lap each side", "in", 30],
    ["holes", "", "slotted"],
    ["spacing", "ft", 5],
    ["dead", "psf", 3],
    ["snow", "psf", 16],
    ["wind uplift", "psf", 24],
    ["roof", "", "through-fastened"],
    ["braces", "", 1],
    ["support", "", "cleat"],
]

EUROCODE = [
    ["code", "", "EN 1993-1-3"],
    ["span", "m", 6, 6.4, 6],
    ["section", "", "Z 200x70x20x2 mm, radius 3, coating 0.04"],
    ["fy", "MPa", 350],
    ["fu", "MPa", 420],
    ["lap each side", "mm", 650],
    ["holes", "", "round"],
    ["spacing", "m", 1.5],
    ["dead", "kN/m2", 0.2],
    ["snow", "kN/m2", 0.7],
    ["wind uplift", "kN/m2", 0.7],
    ["roof", "", "through-fastened"],
    ["rotational restraint", "kNm/m", 1.7],
    ["braces", "", 1],
    ["support", "", "cleat"],
]

IS_801 = [
    ["code", "", "IS 801"],
    ["span", "m", 6, 6, 6],
    ["section", "", "Z 200x60x24x2.5 mm, radius 3"],
    ["fy", "MPa", 345],
    ["lap each side", "mm", 500],
    ["holes", "", "round"],
    ["spacing", "m", 1.4],
    ["dead", "kN/m2", 0.15],
    ["snow", "kN/m2", 0.6],
    ["wind uplift", "kN/m2", 0.9],
    ["roof", "", "through-fastened"],
    ["braces", "", 2],
    ["support", "", "cleat"],
]

LINES = {"maker": MAKER, "aisi": AISI, "eurocode": EUROCODE, "is801": IS_801}


def changed(model, **rows):
    """A row is a tuple of its unit and values, a bare value with no unit, or None to leave it out."""
    changes = {name.replace("_", " "): row for name, row in rows.items()}
    kept = [row for row in model if row[0] not in changes]
    added = [
        [label, *(row if isinstance(row, tuple) else ("", row))] for label, row in changes.items() if row is not None
    ]
    return kept + added


def block(rows):
    """A model block from rows by name. A row is a tuple of its unit and values, or None to leave it out."""
    return changed([], **{name: row or None for name, row in rows.items()})


def checks(model):
    """Each check's row of ZP_CHECKS as a dictionary, by name."""
    header, *rows = udfs.ZP_CHECKS(model)
    keys = [title.split(",")[0].lower() for title in header]
    return {row[0]: dict(zip(keys, row, strict=True)) for row in rows}


def ratios(model):
    return {name: check["ratio"] for name, check in checks(model).items()}


def statuses(model):
    return {name: check["status"] for name, check in checks(model).items()}


def messages(model, level=None):
    return " ".join(row[1] for row in udfs.ZP_MESSAGES(model, level))


def write_csv(path, model):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(model)
    return path
