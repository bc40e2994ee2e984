"""A trial of the whole path from a cell to zpurlin and back."""

from io import BytesIO

from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.hosts.libreoffice.program import NEEDS_PYTHON, LibreOfficeError

_SECONDS = 180


def run_self_test() -> None:
    """Raises LibreOfficeError unless LibreOffice can calculate a ZP_ formula. The user's profile is not touched."""
    import xlsxwriter

    from zpurlin_addin.files.workbook import read_workbook
    from zpurlin_addin.hosts.libreoffice.batch import calculate

    data = BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        book.add_worksheet().write_formula(0, 0, "=ZP_ALPHA(32,8,0.135)")
    workbook = read_workbook(data.getvalue())
    workbook.label = "trial of ZP_ALPHA"
    (found,) = calculate([workbook], seconds=_SECONDS)[0].cells.values()
    if found != all_functions()["ZP_ALPHA"](32, 8, 0.135):
        raise LibreOfficeError(f"{workbook.label}: LibreOffice gave {found}. {NEEDS_PYTHON}")
