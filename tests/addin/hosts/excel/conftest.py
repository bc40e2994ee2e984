from unittest import mock

import pytest

from tests.addin.hosts.excel.simulated_excel import SimulatedExcel
from tests.addin.hosts.excel.windows_xlwings import windows_xlwings
from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.hosts.excel.build import write_addin
from zpurlin_addin.hosts.excel.runtime import this_runtime


@pytest.fixture(scope="session")
def addin(tmp_path_factory):
    return write_addin(tmp_path_factory.mktemp("addin"), this_runtime(), ["validation"])


@pytest.fixture(scope="module")
def xlwings():
    with windows_xlwings() as module:
        yield module


@pytest.fixture
def excel(addin, xlwings, monkeypatch):
    return SimulatedExcel(addin, xlwings, monkeypatch)


@pytest.fixture
def without_zp_alpha():
    """zpurlin as if it had changed since the add-in was built."""
    with mock.patch.dict(all_functions()) as functions:
        del functions["ZP_ALPHA"]
        yield
