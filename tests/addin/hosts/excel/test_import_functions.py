"""xlwings' own "Import Functions", run on `udfs`."""

from importlib import import_module
from pathlib import Path
from unittest import mock

import pytest
from pyvbaanalysis import analyze_module

from tests.addin.hosts.excel.windows_xlwings import MISSING, NA, SPILL, ComRange
from zpurlin_addin.files.workbook import read_workbook
from zpurlin_addin.functions.declaration import SheetFunction
from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.hosts.headless import recalculate
from zpurlin_core.errors import InputError

MODULE = "zpurlin_addin.udfs"


@pytest.fixture
def call(xlwings):
    return lambda name, *arguments: xlwings.com_server.XLPython().CallUDF(MODULE, name, arguments)


def test_it_imports_every_function_with_its_help(xlwings):
    xlwings.udfs.get_udf_module(MODULE, None)
    workbook, imported = mock.Mock(Name="calc.xlsm"), []
    workbook.Application.Version = "16.0"
    workbook.VBProject.VBComponents.Import = lambda path: imported.append(Path(path).read_text())
    xlwings.udfs.import_udfs(MODULE, workbook)

    described = {options.args[0]: options.kwargs for options in workbook.Application.MacroOptions.call_args_list}
    assert len(described) == len(all_functions())
    for name, function in all_functions().items():
        parameters = ", ".join("Optional " * argument.optional + argument.name for argument in function.arguments)
        assert f"Function {name}({parameters})" in imported[0]
        options = described[f"'calc.xlsm'!{name}"]
        assert (options["Description"], options["Category"]) == (function.help, "zpurlin")
        assert (options["ArgumentDescriptions"] or []) == [argument.help for argument in function.arguments]
    assert [fault.message for fault in analyze_module(imported[0]) if fault.severity.value == "error"] == []


def test_a_column_stays_a_column_and_a_row_a_row(call):
    assert call("ZP_MOMENT", 8.0, 1.0, ComRange([[2.0], [4.0]])) == [pytest.approx([6]), pytest.approx([8])]
    assert call("ZP_MOMENT", 8.0, 1.0, ComRange([[2.0, 4.0]])) == pytest.approx([6, 8])


@pytest.mark.parametrize(("error", "code"), [(NA, "#N/A"), (SPILL, "#SPILL!"), (SPILL + 40, "#UNKNOWN!")])
def test_an_error_is_taken_neither_for_a_blank_nor_for_a_number(call, error, code):
    with pytest.raises(InputError, match=f"alpha: holds the error {code}"):
        call("ZP_MOMENT", ComRange([[10.0, 10.0]]), 2.0, 10.0, 1.0, ComRange([[error]]), MISSING)


def test_the_functions_still_work_from_python_when_xlwings_is_loaded(xlwings):
    assert import_module(MODULE).ZP_MOMENT(8, 1, at=4) == pytest.approx(8)


@pytest.mark.parametrize("template", ["model_calculation_aisi", "validation"])
def test_no_cell_of_a_template_passes_when_errors_arrive_as_text(template, pytestconfig, monkeypatch):
    workbook = read_workbook(pytestconfig.rootpath / "workbooks" / f"{template}.xlsx")
    assert {"OK", "PASS"} & set(workbook.values.values())
    monkeypatch.setattr(SheetFunction, "evaluate", lambda *_: "InputError: as xlwings' wrappers show it")
    assert [place for place, value in recalculate(workbook).items() if value in ("OK", "PASS")] == []
