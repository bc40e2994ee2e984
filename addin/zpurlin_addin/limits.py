"""The largest inputs that are accepted. Each is far above real use, and past it the refusal comes at once."""

MAX_SPANS = 100
MAX_LOADS = 200  # point and partial loads on one line
MAX_BRACES = 20  # in one span
MAX_BRACES_IN_LINE = 400
MAX_COMBINATIONS = 30
MAX_SECTIONS = 500  # in one search
MAX_SELECTION_SPANS = 8_000  # designs times their spans, in a formula
MAX_LOAD_TABLE_ENTRIES = 500  # in a formula; fewer in proportion for lines of more than four spans
COMMAND_LINE_SEARCH_FACTOR = 25  # a command has a progress bar and freezes nothing, so its searches may be larger
MAX_RANGE_CELLS = 100_000  # in one argument, after trailing blanks are dropped
MAX_TABLE_ROWS = 10_000  # in one result
MAX_TEXT = 1000  # characters in a cell that is read as a number, a label or a section
MAX_MODEL_BYTES = 2_000_000
MAX_WORKBOOK_BYTES = 200_000_000  # unpacked
MAX_WORKBOOK_CELLS = 1_000_000
MAX_SHEET_EXTENT = 100_000_000  # cells from A1 to the last one, for each of which the engine takes memory
