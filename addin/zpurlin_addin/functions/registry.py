"""The one list of functions, from which every host and the function reference are derived."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from zpurlin_addin import functions
from zpurlin_addin.functions.declaration import SheetFunction


@cache
def all_functions() -> dict[str, SheetFunction]:
    """Every function declared in this package, by its sheet name."""
    found = {
        value.name: value
        for module in iter_modules(functions.__path__)
        for value in vars(import_module(f"{functions.__name__}.{module.name}")).values()
        if isinstance(value, SheetFunction)
    }
    return dict(sorted(found.items()))
