"""The calculation as a checker follows it: a row for each step, and a column for each span or support."""

import re

from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.sheet import Formula
from zpurlin_addin.templates.writer.styles import FAINT

_FIRST_VALUE = 4


class CalculationSheet:
    """A row is either read from the working, or is an ordinary formula on the rows above it."""

    def __init__(self, book: Book, columns: int) -> None:
        self.columns = columns
        self.sheet = book.sheet("Calculation", (50, 19, 20, 10, *[9] * columns), landscape=True)
        self._rows: dict[str, int] = {}
        self._single: set[str] = set()
        self._parts = self._below_heading = 0
        self._styles = ["ruled shrink", "ruled italic shrink", "ruled muted shrink", "ruled shrink"]
        self._styles += ["ruled number"] * columns

    def finish(self) -> None:
        """A step without a value is faint on screen, and is left out of a report."""
        sheet, top = self.sheet, min(self._rows.values())
        first, last = (sheet.cell(top, _FIRST_VALUE + at, fixed_column=True) for at in (0, self.columns - 1))
        symbol = sheet.cell(top, 1, fixed_column=True)
        unused = f'AND({symbol}<>"",COUNTBLANK({first}:{last})={self.columns})'
        sheet.highlight(top, 0, sheet.row - top, _FIRST_VALUE, unused, {"font_color": FAINT})
        sheet.print_only_used(top - 1, _FIRST_VALUE, self.columns)

    def heading(self, text: str) -> None:
        """A numbered part of the calculation."""
        self._parts += 1
        self.sheet.heading(f"{self._parts}  {text}")
        self._below_heading = self.sheet.row

    def subheading(self, text: str, per: str = "span") -> None:
        """A header row, in which each span or support that the line has is numbered."""
        if self.sheet.row != self._below_heading:
            self.sheet.pages.start_block(self.sheet.row)
        titles = [Formula(f"=INDEX({per}_titles,{column + 1})") for column in range(self.columns)]
        styles = ["header"] * _FIRST_VALUE + ["header right shrink"] * self.columns
        self.sheet.cells([text, "Symbol", "Clause", "Unit", *titles], styles)

    def note(self, text: str) -> None:
        self.sheet.paragraph(text, "muted")

    def read(self, symbol: str, description: str, *, single: bool = False, name: str = "", key: str = "") -> None:
        """A step of the working, with its clause and unit. It is blank where the step does not apply.

        With `single` it has one value for the line. Formulas refer to it as {symbol}, or by `key` if that is given.
        """
        row = self.sheet.row
        at = f"MATCH({self.sheet.cell(row, 1, fixed_column=True)},working_symbols,0)"
        count = 1 if single else self.columns
        cells = [Formula(f'=IFERROR(INDEX(working_results,{at},{column + 1}),"")') for column in range(count + 2)]
        self.sheet.cells([description, symbol, *cells, *[None] * (self.columns - count)], self._styles)
        self._register(key or symbol, row, single, name)

    def read_all(self, *steps: tuple[str, str]) -> None:
        """Each is a symbol and its description."""
        for symbol, description in steps:
            self.read(symbol, description)

    def derive(
        self, symbol: str, description: str, formula: str, unit: str = "", clause: str = "", *, single: bool = False,
        name: str = "", digits: str = "",
    ) -> None:  # fmt: skip
        """A visible formula in each column, blank unless the first row that it uses has a number there.

        In `formula`, {key} is that row's cell in the same column, {key:all} its whole row and {key:unit} its unit.
        `unit` is text, or such a {key:unit}.
        """
        row, count = self.sheet.row, 1 if single else self.columns
        keys = [key for key, part in re.findall(r"\{(\w+)(:\w+)?\}", formula) if not part]
        guard = next((key for key in keys if key not in self._single), keys[0] if keys else "")
        guarded = f'IF(ISNUMBER({{{guard}}}),{formula},"")' if guard else formula
        cells = [Formula("=" + self.resolve(guarded, column)) for column in range(count)]
        shown_unit = Formula("=" + self.resolve(unit)) if "{" in unit else unit
        self.sheet.cells(
            [description, symbol, clause, shown_unit, *cells, *[None] * (self.columns - count)],
            self._styles,
            [""] * _FIRST_VALUE + [digits] * self.columns,
        )
        self._register(symbol, row, single, name, by_size=not digits)

    def constant(self, symbol: str, description: str, value: float, clause: str = "") -> None:
        """A figure from the source, so that it is not buried in a formula."""
        row = self.sheet.row
        styles = ["ruled shrink", "ruled italic shrink", "ruled muted shrink", "ruled", *["ruled right"] * self.columns]
        self.sheet.cells([description, symbol, clause, None, value, *[None] * (self.columns - 1)], styles)
        self._register(symbol, row, True, "", by_size=False)

    def resolve(self, formula: str, column: int = 0, *, from_another_sheet: bool = False) -> str:
        """The formula with an address in place of each {key}."""

        def address(match: re.Match[str]) -> str:
            row, part = self._rows[match[1]], match[2]
            if part == ":all":
                text = self._range(row)
            elif part == ":unit" or match[1] in self._single:
                text = self.sheet.cell(row, _FIRST_VALUE - bool(part), fixed_row=True, fixed_column=True)
            else:
                text = self.sheet.cell(row, _FIRST_VALUE + column)
            return f"{self.sheet.name}!{text}" if from_another_sheet else text

        return re.sub(r"\{(\w+)(:\w+)?\}", address, formula)

    def _range(self, row: int) -> str:
        return self.sheet.reference(row, _FIRST_VALUE, 1, self.columns).partition("!")[2]

    def _register(self, key: str, row: int, single: bool, name: str, by_size: bool = True) -> None:
        assert key not in self._rows, f"{key} is on the sheet twice"
        self._rows[key] = row
        count = 1 if single else self.columns
        if single:
            self._single.add(key)
        if by_size:
            self.sheet.digits_by_size(row, _FIRST_VALUE, 1, count)
        if name:
            self.sheet.define(name, row, _FIRST_VALUE, 1, count)
