"""Each template's results for its example, as last accepted. They show a change, not that a value is right."""

import json
from collections import defaultdict
from math import asinh, cos
from pathlib import Path

from tests.models import WORKBOOKS
from zpurlin_addin.files.stamp import STAMP_SHEET
from zpurlin_addin.files.workbook import read_workbook
from zpurlin_addin.templates.registry import template_names

SNAPSHOTS = Path(__file__).parents[2] / "data" / "template_snapshots.jsonl"
_LONGEST_ROW = 12
_LONGEST_WORD = 30  # a longer text is a sentence, whose wording may change


def _rounded(cell):
    return float(f"{cell:.7g}") if isinstance(cell, float) else cell or ""


def results_of(template):
    """Each named value or row that formulas give. For the rest, each sheet's count of numbers and a sum of them all.

    The sum weights each by its place in the sheet's order, so that two results which change places alter it.
    """
    workbook = read_workbook(WORKBOOKS / f"{template}.xlsx")
    calculated = set(workbook.calculated_cells())
    results = {}
    for name in workbook.names.values():
        area = None if name.sheet else workbook.area_of(name.text)
        if area and area.size <= _LONGEST_ROW and area.first in calculated:
            cells = [workbook.values.get(place) for place in area.places()]
            while cells and cells[-1] in (None, ""):
                cells.pop()
            if not any(isinstance(cell, str) and len(cell) > _LONGEST_WORD for cell in cells):
                results[name.name] = [_rounded(cell) for cell in cells]
    numbers = defaultdict(list)
    for place in sorted(calculated):
        if place[0] != STAMP_SHEET and isinstance(workbook.values.get(place), float):
            numbers[place[0]].append(workbook.values[place])
    for sheet, found in numbers.items():
        total = sum(asinh(number) * cos(order) for order, number in enumerate(found))
        results[f"sheet {sheet}"] = [len(found), round(total, 6)]
    return results


def read_snapshot(template):
    lines = map(json.loads, SNAPSHOTS.read_text(encoding="utf-8").splitlines())
    return {name: values for of, name, *values in lines if of == template}


def write_snapshots():
    lines = [[each, name, *values] for each in template_names() for name, values in sorted(results_of(each).items())]
    SNAPSHOTS.write_text("".join(json.dumps(line) + "\n" for line in lines), encoding="utf-8", newline="\n")
