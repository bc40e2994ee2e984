"""LibreOffice Calc as a host. A cell calls Basic, which calls LibreOffice's Python, which asks zpurlin's own."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from zpurlin_addin.hosts.libreoffice.batch import recalculate, to_pdf
    from zpurlin_addin.hosts.libreoffice.diagnosis import diagnose
    from zpurlin_addin.hosts.libreoffice.installation import install, uninstall

__all__ = ["diagnose", "install", "recalculate", "to_pdf", "uninstall"]

_MODULES = {
    "diagnose": "diagnosis",
    "install": "installation",
    "uninstall": "installation",
    "recalculate": "batch",
    "to_pdf": "batch",
}


def __getattr__(name: str) -> Any:
    """Imported on demand, so that the first ZP_ formula does not wait for the workbook readers to load."""
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
