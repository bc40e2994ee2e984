"""What zpurlin asks of Windows: the current user's registry, the add-ins folder, and whether Excel is open."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any


def is_windows() -> bool:
    return sys.platform == "win32"


def addins_folder() -> Path:
    return Path(os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming", "Microsoft", "AddIns")


def excel_is_open() -> bool:
    libraries = getattr(ctypes, "windll", None)
    return bool(libraries and libraries.user32.FindWindowW("XLMAIN", None))


def read_values(path: str) -> dict[str, Any] | None:
    """The values of one of the user's keys, or None if there is no such key."""
    winreg = import_module("winreg")
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, path) as key:
            return dict(winreg.EnumValue(key, i)[:2] for i in range(winreg.QueryInfoKey(key)[1]))
    except FileNotFoundError:
        return None


def write_value(path: str, name: str, text: str) -> None:
    with _writable(path) as (winreg, key):
        winreg.SetValueEx(key, name, 0, winreg.REG_SZ, text)


def delete_value(path: str, name: str) -> None:
    with _writable(path) as (winreg, key):
        winreg.DeleteValue(key, name)


@contextmanager
def _writable(path: str) -> Iterator[tuple[Any, Any]]:
    winreg = import_module("winreg")
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, path) as key:
        yield winreg, key
