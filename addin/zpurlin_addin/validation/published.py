"""The published values in `data/`, which both the tests and the `validation` workbook run.

There is a CSV file for each source. A formula may name a line in `models/` by its file name.
"""

import csv
from dataclasses import dataclass
from pathlib import Path

from zpurlin_addin.inputs.cells import Grid
from zpurlin_addin.inputs.model_csv import read_model_csv

MODELS = Path(__file__).parent / "models"
_DATA = Path(__file__).parent / "data"


@dataclass(frozen=True, slots=True)
class Published:
    """It passes when the formula is within `relative` times the value, plus `absolute`, of the value."""

    group: str
    source: str
    quantity: str
    formula: str
    value: float
    unit: str
    relative: float
    absolute: float
    note: str

    @property
    def tolerance(self) -> float:
        return self.relative * abs(self.value) + self.absolute


def published_models() -> dict[str, Grid]:
    return {path.stem: read_model_csv(path) for path in sorted(MODELS.glob("*.csv"))}


def published_values() -> list[Published]:
    values = []
    for path in sorted(_DATA.glob("*.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            values += [
                Published(
                    path.stem, row["source"], row["quantity"], row["formula"], float(row["value"]), row["unit"],
                    float(row["relative"] or 0), float(row["absolute"] or 0), row["note"],
                )
                for row in csv.DictReader(file)
            ]  # fmt: skip
    return values
