"""Page set-up that prints the same on A4 and on Letter."""

from collections.abc import Mapping, Sequence
from typing import Any

from zpurlin_core import __version__

_A4 = 9
_SIDE_MARGIN, _END_MARGIN = 0.55, 0.7  # inches
_POINTS_PER_WIDTH = 5.25
_POINTS_PER_COLUMN = 3.75


def _page_height(widths: Sequence[float], landscape: bool) -> float:
    """In points of the sheet, on whichever paper holds less once the columns are fitted across it."""
    sheet_width = sum(widths) * _POINTS_PER_WIDTH + len(widths) * _POINTS_PER_COLUMN
    papers = [paper[::-1] if landscape else paper for paper in ((595.0, 842.0), (612.0, 792.0))]
    return 0.97 * min(
        (height - 144 * _END_MARGIN) / min((width - 144 * _SIDE_MARGIN) / sheet_width, 1) for width, height in papers
    )


def _breaks(heights: Sequence[float], blocks: Mapping[int, bool], page: float, repeated: float) -> list[int]:
    """Break before a block that would be split, unless it may run on and there is room to start it.

    `blocks` tells, for the first row of each, whether it should be kept whole.
    """
    breaks, used = [], 0.0
    starts = sorted({0, *blocks})
    for start, end in zip(starts, [*starts[1:], len(heights)], strict=True):
        block = sum(heights[start:end])
        fits = blocks.get(start, True) and repeated + block <= page
        if used + block > page and used > repeated and (fits or used > 0.7 * page):
            breaks.append(start)
            used = repeated
        used += block
        while used > page:
            used -= page - repeated
    return breaks


def set_up(
    sheet: Any, title: str, widths: Sequence[float], heights: Sequence[float], blocks: Mapping[int, bool],
    repeated_rows: int, landscape: bool,
) -> None:  # fmt: skip
    if landscape:
        sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.set_margins(_SIDE_MARGIN, _SIDE_MARGIN, _END_MARGIN, _END_MARGIN)
    sheet.fit_to_pages(1, 0)
    sheet.print_area(0, 0, max(len(heights) - 1, 0), len(widths) - 1)
    sheet.set_h_pagebreaks(_breaks(heights, blocks, _page_height(widths, landscape), sum(heights[:repeated_rows])))
    sheet.set_header(f"&L&8{title.replace('&', '&&')}&R&8&A")
    sheet.set_footer(f"&L&8Template of zpurlin {__version__}&R&8Page &P of &N")
