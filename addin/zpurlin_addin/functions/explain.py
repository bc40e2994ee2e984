"""The cause of an error, in words, in any host."""

from zpurlin_addin.functions.declaration import sheet_function
from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.functions.tables import fit
from zpurlin_addin.inputs.cells import CellError, Grid, Result
from zpurlin_addin.inputs.values import choice, single
from zpurlin_core.errors import InputError


@sheet_function(
    examples=['=ZP_EXPLAIN("ZP_ALPHA",320,8,0.135)'],
    takes_errors=True,
    function_name='The function that gave the error, such as "ZP_MOMENT".',
    **{f"argument{number}": f"Its argument {number}." for number in range(1, 13)},
)
def ZP_EXPLAIN(
    function_name: Grid, argument1: Grid = (), argument2: Grid = (), argument3: Grid = (), argument4: Grid = (),
    argument5: Grid = (), argument6: Grid = (), argument7: Grid = (), argument8: Grid = (), argument9: Grid = (),
    argument10: Grid = (), argument11: Grid = (), argument12: Grid = (),
) -> Result:  # fmt: skip
    """Why a ZP_ function gives an error with these arguments, in words, or "no error". It never fails."""
    arguments = [
        argument1, argument2, argument3, argument4, argument5, argument6,
        argument7, argument8, argument9, argument10, argument11, argument12,
    ]  # fmt: skip
    while arguments and not arguments[-1]:
        arguments.pop()
    try:
        name = choice(single(function_name, "function_name"), "function_name", all_functions())
    except InputError as error:
        return fit([[str(error)]])[0][0]
    result = all_functions()[name].evaluate(arguments)
    if not isinstance(result, CellError):
        return "no error"
    return fit([[result.cause or f"An argument holds the error {result.code}."]])[0][0]
