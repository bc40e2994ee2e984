"""How translated formulas reach what is kept on the Python side: ZP_ calls, their ranges, and the cells of arrays."""

from typing import NamedTuple

from zpurlin_addin.files.addresses import LAST_COLUMN, LAST_ROW, Area, Place, address, column_letters, quoted
from zpurlin_addin.files.mirrors import Mirror
from zpurlin_addin.files.workbook import Workbook
from zpurlin_addin.functions.declaration import SheetFunction

WATCH_SHEET = "zpurlin?watch"  # no real sheet has a question mark in its name
LARGEST_BLOCK = 10_000  # cells; formualizer gives #SPILL! for a larger array


class Call(NamedTuple):
    """A ZP_ call. An argument is a cell, a range, True for any other expression, or None if it was skipped."""

    function: SheetFunction
    arguments: tuple[Place | Area | bool | None, ...]
    caller: Place
    whole: bool  # it is the whole formula, so its result need not pass through formualizer


class Wiring:
    """Formulas refer to the calls, watched ranges and fetched areas here by number.

    Spilling an array into formualizer's cells is a hundred times slower than calculating it. So arrays stay in
    Python and are fetched from there, and are spilled only in a workbook that needs true references to them.
    """

    def __init__(self, workbook: Workbook, mirrors: dict[Area, Mirror]) -> None:
        self.mirrors = mirrors  # their cells are filled in with their arrays, and formualizer never sees them
        self.calls: list[Call] = []
        self.watched: dict[Area, int] = {}  # a cell of WATCH_SHEET is recalculated whenever the range changes
        self.fetched: dict[Area, int] = {}
        self.spills = False
        arrays = (formula.array for formula in workbook.formulas.values() if formula.array and formula.array.size > 1)
        self._array_of = {array: array for array in arrays} | {mirror.cells: array for array, mirror in mirrors.items()}
        self._block_of = {place: block for block in self._array_of for place in block.places()}

    def is_mirrored(self, place: Place) -> bool:
        return place in self._block_of and self._array_of[self._block_of[place]] != self._block_of[place]

    def arrays_in(self, area: Area) -> list[Area]:
        """Those that fill any cell of the area, themselves or through a mirror."""
        if area.size < len(self._array_of):
            found = [self._block_of[place] for place in area.among(self._block_of)]
        else:
            found = [block for block in self._array_of if block.overlaps(area)]
        return list(dict.fromkeys(self._array_of[block] for block in found))

    def array_around(self, area: Area) -> Area | None:
        block = self._block_of.get(area.first)
        return self._array_of[block] if block and block.holds((area.sheet, area.bottom, area.right)) else None

    def after(self, area: Area) -> str:
        """One cell that formualizer calculates after all those of the area."""
        if array := self.array_around(area):
            return address(array.first)
        if area.size == 1:
            return address(area.first)
        return address((WATCH_SHEET, self.watched.setdefault(area, len(self.watched)) + 1, 1))

    def fetch(self, area: Area) -> str:
        """The arguments by which a callback finds the area, once its values are ready."""
        return f"{self.fetched.setdefault(area, len(self.fetched))},{self.after(area)}"


def blocks(area: Area) -> list[Area]:
    """An array's cells in pieces that formualizer can spill."""
    width = min(area.width, LARGEST_BLOCK)
    height = LARGEST_BLOCK // width
    return [
        Area(area.sheet, top, left, min(top + height - 1, area.bottom), min(left + width - 1, area.right))
        for top in range(area.top, area.bottom + 1, height)
        for left in range(area.left, area.right + 1, width)
    ]


def written(area: Area) -> str:
    """A reference as formualizer takes it. It stops at the last used cell only if the reference is open-ended."""
    if area.height == LAST_ROW:
        return f"{quoted(area.sheet)}!{column_letters(area.left)}:{column_letters(area.right)}"
    if area.width == LAST_COLUMN:
        return f"{quoted(area.sheet)}!{area.top}:{area.bottom}"
    return str(area)
