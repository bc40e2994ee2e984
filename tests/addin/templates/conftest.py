import pytest

from tests.models import WORKBOOKS
from zpurlin_addin.testing import open_workbook


@pytest.fixture(scope="module")
def opened(request):
    """The committed workbook that the test module names as its TEMPLATE."""
    return open_workbook(WORKBOOKS / f"{request.module.TEMPLATE}.xlsx")


@pytest.fixture
def book(opened):
    opened.reset()
    return opened
