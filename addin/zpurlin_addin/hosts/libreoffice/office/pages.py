"""Laying a calculated workbook out on pages. Rows and columns count from 0, and lengths are in 1/100 mm."""

from __future__ import annotations

from typing import Any

from .cells import used_area

_BOLD = 150  # com.sun.star.awt.FontWeight
_THIN = 10
_FEWEST_SPARE_COLUMNS = 3
_MOST_HEADINGS = 4  # in a run. More bold rows than that are not headings


def lay_out(document: Any, paper: list[int] | None, tables: list[list[int]]) -> None:
    """`tables` are the array formulas, each as sheet, top, left, bottom and right."""
    styles = document.getStyleFamilies().getByName("PageStyles")
    is_template = document.getSheets().hasByName("zpurlin_stamp")
    for index, sheet in enumerate(document.getSheets()):
        if not sheet.IsVisible:
            continue
        style = styles.getByName(sheet.PageStyle)
        if paper:
            style.Width, style.Height = sorted(paper, reverse=style.IsLandscape)
        layout = _Sheet(sheet, [table[1:] for table in tables if table[0] == index and table[3] > table[1]])
        layout.fit_rows_to_text()
        layout.hide_padding()
        if is_template and style.IsLandscape:
            layout.hide_spare_columns()
        layout.rescale(fits_width=style.ScaleToPagesX == 1)
        layout.move_page_breaks()


class _Sheet:
    def __init__(self, sheet: Any, tables: list[list[int]]) -> None:
        self.sheet, self.tables, self.rows = sheet, tables, sheet.getRows()
        self.values = used_area(sheet).getDataArray()
        self.drawings = [self._rows_under(shape) for shape in sheet.getDrawPage()]

    def _rows_under(self, shape: Any) -> range:
        top = shape.Position.Y
        return range(self._row_at(top + 10), self._row_at(top + shape.Size.Height - 10) + 1)  # positions are rounded

    def _row_at(self, y: int) -> int:
        low, high = 0, self.rows.getCount() - 1
        while low < high:
            middle = (low + high + 1) // 2
            low, high = (middle, high) if y >= self.sheet.getCellByPosition(0, middle).Position.Y else (low, middle - 1)
        return low

    def _filled(self, row: int) -> list[int]:
        """The columns in which the row shows something."""
        return (
            [column for column, value in enumerate(self.values[row]) if value != ""] if row < len(self.values) else []
        )

    def _is_empty(self, row: int) -> bool:
        return not self._filled(row) and not any(row in drawing for drawing in self.drawings)

    def fit_rows_to_text(self) -> None:
        """The heights date from the stored values, and wrapped text may now be longer."""
        for index in range(len(self.values)):
            if any(isinstance(value, str) and value for value in self.values[index]):
                row = self.rows.getByIndex(index)
                if row.OptimalHeight and row.IsVisible:
                    row.OptimalHeight = True

    def hide_padding(self) -> None:
        for top, _, bottom, _ in self.tables:
            first = bottom + 1
            while first > top and self._is_empty(first - 1):
                first -= 1
            if first <= bottom:
                self.sheet.getCellRangeByPosition(0, first, 0, bottom).getRows().IsVisible = False

    def hide_spare_columns(self) -> None:
        """A template has columns for ten spans. Without the unused ones the rest prints larger, and on other pages."""
        for area in self.sheet.getPrintAreas():
            last = min(area.EndColumn, len(self.values[0]) - 1)
            used = max((column for row in self.values for column in range(last + 1) if row[column] != ""), default=last)
            if area.EndColumn - used >= _FEWEST_SPARE_COLUMNS and not self.drawings:
                self.sheet.getCellRangeByPosition(used + 1, 0, area.EndColumn, 0).getColumns().IsVisible = False
                self.sheet.removeAllManualPageBreaks()

    def rescale(self, fits_width: bool) -> None:
        """Setting the print areas makes Calc work out the scale afresh, and the page breaks depend on it."""
        areas = self.sheet.getPrintAreas()
        for area in areas:
            # Calc never shrinks a lone column to fit the page, but cuts it off. So it is given a thin, empty one.
            if fits_width and area.StartColumn == area.EndColumn == len(self.values[0]) - 1:
                area.EndColumn += 1
                self.sheet.getColumns().getByIndex(area.EndColumn).Width = _THIN
        self.sheet.setPrintAreas(areas)

    def move_page_breaks(self) -> None:
        """Move each automatic break up, so that it splits no chart and leaves no heading behind."""
        end = max([len(self.values), *(drawing.stop for drawing in self.drawings)])
        page_top, breaks = 0, iter(self.sheet.getRowPageBreaks())
        while True:
            coming = next((each for each in breaks if each.Position > page_top), None)
            if coming is None or coming.Position >= end:
                return
            page_top = coming.Position if coming.ManualBreak else self._start_of_group(coming.Position, page_top)
            if page_top < coming.Position:
                self.rows.getByIndex(page_top).IsStartOfNewPage = True
                breaks = iter(self.sheet.getRowPageBreaks())

    def _start_of_group(self, row: int, page_top: int) -> int:
        """The first of the rows that belong with this one, unless they would leave the page empty."""
        start = row
        for drawing in sorted(self.drawings, key=lambda rows: -rows.start):
            if start in drawing and drawing.start > page_top:
                start = drawing.start
        headings: list[int] = []
        for above in range(start - 1, page_top - 1, -1):
            if self._is_empty(above) or not self.rows.getByIndex(above).IsVisible:
                continue
            if not self._is_heading(above):
                return headings[-1] if headings else start
            headings.append(above)
            if len(headings) > _MOST_HEADINGS:
                return start
        return row

    def _is_heading(self, row: int) -> bool:
        """Text that starts in bold; or a table's first row or a title in it, which conditional formats embolden."""
        filled = self._filled(row)
        shown = [column for column in filled if self.sheet.getColumns().getByIndex(column).IsVisible]
        if not shown or not all(isinstance(self.values[row][column], str) for column in shown):
            return False
        for top, left, bottom, right in self.tables:
            within = [column for column in filled if left <= column <= right]
            if top <= row <= bottom and right - left >= 2 and (row == top or within == [left]):
                return True
        return bool(self.sheet.getCellByPosition(shown[0], row).CharWeight >= _BOLD)
