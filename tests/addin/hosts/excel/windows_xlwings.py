"""xlwings' real Windows code, on any system, with pywin32 stubbed."""

import atexit
import ctypes
import sys
from contextlib import contextmanager
from datetime import datetime
from importlib import import_module
from types import SimpleNamespace
from unittest import mock

import zpurlin_addin

# As pywin32 delivers them.
MISSING = -2147352572
NA, DIV0, SPILL = -2146826246, -2146826281, -2146826243

_STUBBED = (
    "pythoncom",
    "pywintypes",
    "win32api",
    "win32con",
    "win32event",
    "win32gui",
    "win32process",
    "win32timezone",
)
_RANGE = "{00020846-0000-0000-C000-000000000046}"
_DECORATED = ("udfs", "excel_server")


class ComRange:
    """A Range as xlwings gets it from its own wrappers."""

    _oleobj_ = SimpleNamespace(GetTypeInfo=lambda: SimpleNamespace(GetTypeAttr=lambda: SimpleNamespace(iid=_RANGE)))
    Worksheet = mock.Mock()

    def __init__(self, rows):
        self.Value = rows[0][0] if len(rows) == len(rows[0]) == 1 else tuple(map(tuple, rows))
        self.Row = self.Column = 1
        self.Rows, self.Columns = SimpleNamespace(Count=len(rows)), SimpleNamespace(Count=len(rows[0]))


def _pywin32():
    stubs = {name: mock.MagicMock() for name in (*_STUBBED, "win32com")}
    com = stubs["win32com"]
    stubs |= {"win32com.client": com.client, "win32com.server": com.server}
    stubs |= {f"win32com.server.{name}": getattr(com.server, name) for name in ("dispatcher", "policy", "util")}
    com.server.util.unwrap = None  # a call raises, as it does for anything but a wrapped Python object
    com.client.CDispatch, com.client.DispatchBaseClass = (type(name, (), {}) for name in ("Late", "Early"))
    stubs["pywintypes"].configure_mock(TimeType=datetime, IID=str, com_error=type("com_error", (Exception,), {}))
    stubs["pythoncom"].__file__ = "pythoncom.dll"
    return stubs


def _is_affected(name):
    ours = (*_DECORATED, "hosts.excel.import_functions")
    return name.split(".")[0] == "xlwings" or name.removeprefix("zpurlin_addin.") in ours


@contextmanager
def windows_xlwings():
    """xlwings as it is on Windows. Our modules are imported afresh under it, and all is put back afterwards."""
    before = {name: sys.modules.pop(name) for name in list(sys.modules) if _is_affected(name)}
    stubs = _pywin32()
    sys.modules.update(stubs)
    try:
        with mock.patch.dict(vars(zpurlin_addin)):
            xlwings = import_module("xlwings")
            with mock.patch.multiple(ctypes, create=True, windll=mock.Mock(), oledll=mock.Mock(), PyDLL=mock.Mock()):
                engine = import_module("xlwings._xlwindows")
            atexit.unregister(engine.cleanup)
            xlwings.engines.add(xlwings.Engine(impl=engine.engine))
            xlwings.engines.active = xlwings.engines["excel"]
            server = import_module("xlwings.com_server")
            server.loop.close()
            xlwings.func, xlwings.arg = xlwings.udfs.xlfunc, xlwings.udfs.xlarg
            yield xlwings
    finally:
        for name in [name for name in sys.modules if _is_affected(name) or name in stubs]:
            del sys.modules[name]
        sys.modules.update(before)
        for name in _DECORATED:
            if module := before.get(f"zpurlin_addin.{name}"):
                setattr(zpurlin_addin, name, module)
