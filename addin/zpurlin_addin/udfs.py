"""Every ZP_ function under its sheet name: as a Python callable on any system, and as an xlwings UDF.

A range is a list of rows, and a flat list is one row. Bad input raises InputError or one of its subclasses.
"""

import sys
from collections.abc import Callable
from inspect import Parameter, Signature
from typing import TYPE_CHECKING, Any

from zpurlin_addin.functions.declaration import SheetFunction
from zpurlin_addin.functions.registry import all_functions
from zpurlin_core.errors import InputError, NotAvailableError, OutOfRangeError

__all__ = ["InputError", "NotAvailableError", "OutOfRangeError"]


def _python_function(function: SheetFunction) -> Callable[..., Any]:
    def call(*values: Any, **named: Any) -> Any:
        return function(*values, **named)

    parameters = [
        Parameter(
            argument.name, Parameter.POSITIONAL_OR_KEYWORD, default=None if argument.optional else Parameter.empty
        )
        for argument in function.arguments
    ]
    call.__name__ = call.__qualname__ = function.name
    call.__annotations__ = {}
    vars(call)["__signature__"] = Signature(parameters)
    # xlwings is always loaded before it imports a UDF module, and nobody else should wait for it.
    if "xlwings" in sys.modules:
        from zpurlin_addin.hosts.excel.import_functions import declare_to_xlwings

        declare_to_xlwings(call, function)
    arguments = "\n".join(f"{argument.name}: {argument.help}" for argument in function.arguments)
    call.__doc__ = "\n\n".join(filter(None, (function.help, arguments, function.remarks)))
    return call


globals().update({name: _python_function(function) for name, function in all_functions().items()})
__all__.extend(all_functions())

if TYPE_CHECKING:

    def __getattr__(name: str) -> Callable[..., Any]: ...
