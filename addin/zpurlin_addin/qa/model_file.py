"""A model from a file of either kind."""

from pathlib import Path

from zpurlin_addin.files.addresses import address
from zpurlin_addin.inputs.cells import Grid
from zpurlin_addin.inputs.model_csv import read_model_csv
from zpurlin_core.errors import InputError


def read_model_file(path: Path) -> Grid:
    """A CSV model, or a workbook's range named `model`. Formulas are recalculated, as stored values may be stale."""
    if not path.suffix.lower().startswith(".xl"):
        return read_model_csv(path)
    from zpurlin_addin.files.workbook import read_workbook
    from zpurlin_addin.hosts.headless import Calculation

    workbook = read_workbook(path)
    area = workbook.named_area("model")
    if not any(area.among(workbook.calculated_cells())):
        return workbook.named_range("model")
    calculation = Calculation(workbook)
    calculation.recalculate()
    if stale := calculation.first_not_calculated(area):
        cause = calculation.not_calculated[stale]
        raise InputError(f"{path}: the model depends on {address(stale)}, which cannot be recalculated. {cause}")
    return calculation.named_range("model")
