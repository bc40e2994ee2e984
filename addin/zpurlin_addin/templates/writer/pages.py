"""How a sheet prints: alike on A4 and on Letter, with names that tell `zpurlin report` what to leave out."""

from typing import TYPE_CHECKING

from xlsxwriter.utility import quote_sheetname

from zpurlin_core import __version__

if TYPE_CHECKING:
    from zpurlin_addin.templates.writer.sheet import Sheet

_A4 = 9
_SIDE_MARGIN, _END_MARGIN = 0.55, 0.7  # inches
_POINTS_PER_WIDTH = 5.25
_POINTS_PER_COLUMN = 3.75
_LEAST_LAST_PAGE = 0.2  # a shorter one takes a block from the page before


class Pages:
    def __init__(self, sheet: "Sheet", landscape: bool) -> None:
        self._sheet = sheet
        self._landscape = landscape
        self._blocks = {0: True}  # by its first row, whether each is kept whole
        self._new_pages: set[int] = set()
        self._repeated_rows = 0
        self.printed_rows = 0  # if not all

    def start_block(self, row: int, *, whole: bool = True) -> None:
        """What follows, up to the next block, stays on one page if it fits. Unless `whole`, only its first rows do."""
        self._blocks[row] = whole

    def start_page(self) -> None:
        """With the latest block."""
        self._new_pages.add(max(self._blocks))

    def repeat(self, rows: int) -> None:
        """The first rows head each printed page, and stay in view on screen."""
        self._repeated_rows = rows
        self._sheet.raw.repeat_rows(0, rows - 1)
        self._sheet.raw.freeze_panes(rows, 0)

    def mark(self, name: str, reference: str) -> None:
        """A name that belongs to this sheet. hosts/libreoffice/office/unused.py says what each means."""
        self._sheet.book.define(f"{quote_sheetname(self._sheet.name)}!zpurlin_{name}", reference)

    def height(self) -> float:
        """In points of the sheet, on whichever paper holds less once the columns are fitted across it."""
        widths = self._sheet.widths
        sheet_width = sum(widths) * _POINTS_PER_WIDTH + len(widths) * _POINTS_PER_COLUMN
        papers = [paper[::-1] if self._landscape else paper for paper in ((595.0, 842.0), (612.0, 792.0))]
        return 0.97 * min(
            (down - 144 * _END_MARGIN) / min((across - 144 * _SIDE_MARGIN) / sheet_width, 1) for across, down in papers
        )

    def room(self, row: int) -> float:
        """What is left of the page that this row falls on."""
        return self.height() - self._paginate(row)[1]

    def _paginate(self, rows: int) -> tuple[list[int], float]:
        """The breaks, and the height used of the last page.

        A break comes before a block that would be split, unless that may run on and there is room to start it.
        """
        page, repeated = self.height(), self._sheet.height(0, self._repeated_rows)
        breaks, used = [], 0.0
        starts = sorted(start for start in self._blocks if start < rows)
        for start, end in zip(starts, [*starts[1:], rows], strict=True):
            block = self._sheet.height(start, end)
            fits = self._blocks[start] and repeated + block <= page
            if start in self._new_pages or (used + block > page and used > repeated and (fits or used > 0.7 * page)):
                breaks.append(start)
                used = repeated
            used += block
            while used > page:
                used -= page - repeated
        return breaks, used

    def set_up(self) -> None:
        raw, rows = self._sheet.raw, self.printed_rows or self._sheet.row
        if self._landscape:
            raw.set_landscape()
        raw.set_paper(_A4)
        raw.set_margins(_SIDE_MARGIN, _SIDE_MARGIN, _END_MARGIN, _END_MARGIN)
        raw.fit_to_pages(1, 0)
        raw.print_area(0, 0, rows - 1, len(self._sheet.widths) - 1)
        breaks, last_page = self._paginate(rows)
        if breaks and last_page < _LEAST_LAST_PAGE * self.height():
            breaks[-1] = max(
                (start for start in self._blocks if max([0, *breaks[:-1]]) < start < breaks[-1]), default=breaks[-1]
            )
        raw.set_h_pagebreaks(breaks)
        raw.set_header(f"&L&8{self._sheet.book.title.replace('&', '&&')}&R&8&A")
        raw.set_footer(f"&L&8Template of zpurlin {__version__}&R&8Page &P of &N")
