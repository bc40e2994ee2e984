"""What the translation needs to know about the spreadsheet's own functions."""

from functools import lru_cache

import formualizer

CHANCE_AND_CLOCK = {"NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY"}
SURROUNDINGS = {"CELL", "INFO"}
CHOOSERS = {"IF", "IFERROR", "IFNA", "CHOOSE", "IFS", "SWITCH"}

# They take ranges, but work through an expression cell by cell only in an array formula.
AGGREGATES = {
    *("SUM", "SUMSQ", "PRODUCT", "MAX", "MIN", "AVERAGE", "MEDIAN", "STDEV"),
    *("COUNT", "COUNTA", "AND", "OR"),
}
# They give one value, whatever ranges they read.
REDUCERS = AGGREGATES | {"SUMPRODUCT", "ROWS", "COLUMNS", "COUNTBLANK", "SLOPE", "INTERCEPT", "CONCAT", "TEXTJOIN"}
RANGE_READERS = REDUCERS | {
    *("COUNTIF", "COUNTIFS", "SUMIF", "SUMIFS", "AVERAGEIF", "AVERAGEIFS", "MAXIFS", "MINIFS", "LARGE", "SMALL")
}
# They need references, and not only the values of the cells.
REFERENCE_FUNCTIONS = {"OFFSET", "INDIRECT", "SUBTOTAL", "AGGREGATE", "AREAS", "SHEET"}

# How many leading arguments are text.
TEXT_ARGUMENTS = dict.fromkeys(("LEN", "TRIM", "LEFT", "RIGHT", "MID", "UPPER", "LOWER", "SUBSTITUTE"), 1) | {
    "CONCATENATE": 255,
    "CONCAT": 255,
}

_CELL_BY_CELL = (
    *("ABS", "SQRT", "POWER", "EXP", "LN", "LOG", "LOG10", "MOD", "QUOTIENT", "SIGN", "FACT"),
    *("INT", "TRUNC", "ROUND", "ROUNDUP", "ROUNDDOWN", "MROUND", "EVEN", "ODD"),
    *("CEILING", "FLOOR", "CEILING.MATH", "FLOOR.MATH"),
    *("SIN", "COS", "TAN", "ASIN", "ACOS", "ATAN", "ATAN2", "SINH", "COSH", "TANH", "RADIANS", "DEGREES"),
    *("TEXT", "FIXED", "VALUE", "LEN", "TRIM", "LEFT", "RIGHT", "MID", "UPPER", "LOWER", "PROPER", "CONCATENATE"),
    *("FIND", "SEARCH", "SUBSTITUTE", "REPLACE", "REPT", "EXACT", "CHAR", "CODE", "CLEAN"),
    *("NOT", "ISNUMBER", "ISTEXT", "ISNONTEXT", "ISLOGICAL", "ISBLANK", "ISERROR", "ISERR", "ISNA", "ERROR.TYPE"),
    *("N", "T", "ISEVEN", "ISODD", "DATE", "TIME", "YEAR", "MONTH", "DAY", "WEEKDAY", "HOUR", "MINUTE", "SECOND"),
)
ONE_VALUE_ARGUMENTS: dict[str, range] = {
    **dict.fromkeys(_CELL_BY_CELL, range(255)),
    **dict.fromkeys(("MATCH", "XMATCH", "LOOKUP", "XLOOKUP", "FORECAST", "RANK"), range(1)),
    **dict.fromkeys(("VLOOKUP", "HLOOKUP"), range(0, 3, 2)),
    **dict.fromkeys(("COUNTIF", "SUMIF", "AVERAGEIF", "LARGE", "SMALL"), range(1, 2)),
    **dict.fromkeys(("SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS"), range(2, 255, 2)),
    "COUNTIFS": range(1, 255, 2),
    "INDEX": range(1, 3),
}
"""The places of the arguments that take one value. Given an array there, a function is worked for each item."""


@lru_cache(maxsize=1024)
def is_built_in(name: str) -> bool:
    """Asked beforehand, since IFERROR would hide a missing function. formualizer refuses to redefine its own."""
    try:
        formualizer.Workbook().register_function(name, float)
    except RuntimeError as error:
        return "conflicts with a global function" in str(error)
    return False
