"""Which cell of one workbook is which cell of another, when rows and columns have come and gone."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from zpurlin_addin.files.addresses import Area, Place
from zpurlin_addin.files.stamp import STAMP_SHEET
from zpurlin_addin.files.workbook import Workbook
from zpurlin_addin.inputs.values import key
from zpurlin_addin.qa.changes import named_areas
from zpurlin_addin.qa.formula_forms import terms

Key = TypeVar("Key", bound=Hashable)
ROWS, COLUMNS = 0, 1


class Line(NamedTuple):
    """A row or a column that holds something."""

    content: Hashable
    label: str


def numbered(keys: Iterable[Key]) -> Iterator[tuple[Key, int]]:
    """Each key with how often it has come before, which makes them all different."""
    seen: Counter[Key] = Counter()
    for each in keys:
        yield each, seen[each]
        seen[each] += 1


def model_rows(workbook: Workbook) -> dict[tuple[str, int], Area]:
    """The labelled rows of the range named `model`."""
    model = named_areas(workbook).get(("", "model"))
    if model is None:
        return {}
    labels = {row: workbook.values.get((model.sheet, row, model.left)) for row in range(model.top, model.bottom + 1)}
    rows = {row: key(label) for row, label in labels.items() if isinstance(label, str) and label.strip()}
    return {
        label: model._replace(top=row, bottom=row) for label, row in zip(numbered(rows.values()), rows, strict=True)
    }


@dataclass
class Alignment:
    """From the old workbook to the new. Names and the labels of the model decide first, and then content."""

    sheets: dict[str, str] = field(default_factory=dict)
    pinned: dict[Place, Place] = field(default_factory=dict)
    lines: dict[tuple[str, int], dict[int, int]] = field(default_factory=dict)  # by old sheet, and ROWS or COLUMNS
    _sorted: dict[tuple[str, int], list[int]] = field(default_factory=dict)
    _gone: dict[tuple[str, int], set[int]] = field(default_factory=dict)

    @classmethod
    def of(cls, old: Workbook, new: Workbook) -> "Alignment":
        found = cls(_match_sheets(old, new))
        found._pin(old, new)
        before, after = _content(old), _content(new)
        for sheet, other in found.sheets.items():
            for axis in (ROWS, COLUMNS):
                pins = {
                    _along(a, axis): _along(b, axis) for a, b in found.pinned.items() if (a[0], b[0]) == (sheet, other)
                }
                old_lines, new_lines = _lines(before[sheet], axis), _lines(after[other], axis)
                matched = found.lines[sheet, axis] = _match_lines(old_lines, new_lines, pins if axis == ROWS else {})
                found._sorted[sheet, axis] = sorted(matched)
                found._gone[sheet, axis] = old_lines.keys() - matched.keys()
        return found

    def place(self, old: Place) -> Place | None:
        """Where a cell that holds something has gone, or None if it went with its row, column or sheet."""
        if old in self.pinned:
            return self.pinned[old]
        if old[0] not in self.sheets:
            return None
        row, column = (self.lines[old[0], axis].get(_along(old, axis)) for axis in (ROWS, COLUMNS))
        return (self.sheets[old[0]], row, column) if row and column else None

    def same_cells(self, old: Area, new: Area) -> bool:
        """Whether two references mean the same. Their sheets are given as the workbooks spell them."""
        corners = (old.first, new.first), ((old.sheet, *old[3:]), (new.sheet, *new[3:]))
        return all(self.pinned.get(a) == b or self._may_be(a, b, old.size > 1) for a, b in corners)

    def _may_be(self, old: Place, new: Place, in_range: bool) -> bool:
        if self.sheets.get(old[0], old[0]) != new[0] or (old in self.pinned and not in_range):
            return False
        if old[0] not in self.sheets:
            return old == new
        return all(
            _along(new, axis) in self._candidates(old[0], axis, _along(old, axis), in_range) for axis in (ROWS, COLUMNS)
        )

    def _candidates(self, sheet: str, axis: int, line: int, in_range: bool) -> set[int]:
        """An empty line has moved as one of its neighbours has. So has the end of a range whose own line has gone."""
        matched, order = self.lines[sheet, axis], self._sorted[sheet, axis]
        if line in matched:
            return {matched[line]}
        if line in self._gone[sheet, axis] and not in_range:
            return set()
        at = bisect_left(order, line)
        shifts = {matched[near] - near for near in order[max(0, at - 1) : at + 1]}
        return {line + shift for shift in shifts | ({0} if at in (0, len(order)) else set())}

    def _pin(self, old: Workbook, new: Workbook) -> None:
        new_rows, new_names = model_rows(new), named_areas(new)
        pairs = [(area, new_rows.get(label)) for label, area in model_rows(old).items()]
        for (scope, name), area in named_areas(old).items():
            pairs.append((area, new_names.get((self.sheets.get(scope, scope), name))))
        taken: set[Place] = set()
        for area, other in pairs:
            if other and area.height == other.height == 1:
                for a, b in zip(area.places(), other.places(), strict=False):
                    if a not in self.pinned and b not in taken:
                        self.pinned[a] = b
                        taken.add(b)


def _along(place: Place, axis: int) -> int:
    return place[1] if axis == ROWS else place[2]


def _match_sheets(old: Workbook, new: Workbook) -> dict[str, str]:
    """By name. Those left over were renamed if they have mostly the same words."""
    matched = {sheet: other for sheet in old.sheets if sheet != STAMP_SHEET and (other := new.sheet_named(sheet))}
    spare = {other: _words(new, other) for other in new.sheets if other not in (*matched.values(), STAMP_SHEET)}
    for sheet in old.sheets:
        if sheet not in matched and sheet != STAMP_SHEET and spare:
            words = _words(old, sheet)
            other = max(spare, key=lambda name: len(words & spare[name]))
            if 2 * len(words & spare[other]) >= len(words | spare[other]):
                matched[sheet] = other
                del spare[other]
    return matched


def _words(workbook: Workbook, sheet: str) -> set[str]:
    return {
        value
        for place, value in workbook.values.items()
        if place[0] == sheet and isinstance(value, str) and place not in workbook.formulas
    }


def _content(workbook: Workbook) -> dict[str, dict[Place, Hashable]]:
    """By sheet: each typed value, and each formula without its references, which an insertion would change."""
    cells: dict[str, dict[Place, Hashable]] = defaultdict(dict)
    anchors = workbook.calculated_cells()
    for place in sorted(workbook.values.keys() - anchors.keys() | workbook.formulas.keys()):
        if formula := workbook.formulas.get(place):
            cells[place[0]][place] = tuple(term for term in terms(formula.text, "") if not isinstance(term, Area))
        else:
            cells[place[0]][place] = workbook.values[place]
    return cells


def _lines(cells: Mapping[Place, Hashable], axis: int) -> dict[int, Line]:
    held: dict[int, list[Hashable]] = defaultdict(list)
    for place, content in cells.items():
        held[_along(place, axis)].append(content)
    return {
        at: Line(tuple(held[at]), next((item for item in held[at] if isinstance(item, str)), "")) for at in sorted(held)
    }


def _match_lines(old: Mapping[int, Line], new: Mapping[int, Line], pins: Mapping[int, int]) -> dict[int, int]:
    """Only pins may change the order, since the order of a column of spans is part of what it says."""
    matched = {a: b for b, a in {b: a for a, b in pins.items()}.items()}
    for part, unique in ((0, True), (1, True), (0, False), (1, False), (None, False)):
        for before, after in _gaps(old, new, matched):
            if part is None:
                matched |= _by_position(before, after, matched)
            elif unique or len(before) != len(after):
                matched |= _by_key({a: old[a][part] for a in before}, {b: new[b][part] for b in after}, unique, part)
    return matched


def _gaps(old: Iterable[int], new: Iterable[int], matched: Mapping[int, int]) -> list[tuple[list[int], list[int]]]:
    """The unmatched lines of each side that lie between the same two matches."""
    ordered = _rising(sorted(matched.items()))
    gaps: dict[int, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for side, (lines, done) in enumerate(((old, set(matched)), (new, set(matched.values())))):
        bounds = [pair[side] for pair in ordered]
        for line in lines:
            if line not in done:
                gaps[bisect_left(bounds, line)][side].append(line)
    return [gap for gap in gaps.values() if all(gap)]


def _by_key(old: dict[int, Hashable], new: dict[int, Hashable], unique: bool, part: int) -> dict[int, int]:
    if unique and part == 0 and len(old) == len(new):
        return {}  # nothing was inserted, so a value that turns up on another line is an edit
    twice = {each for side in (old, new) for each, count in numbered(side.values()) if count}
    lines = dict(zip(numbered(new.values()), new, strict=True))
    pairs = [
        (line, lines[each])
        for line, each in zip(old, numbered(old.values()), strict=True)
        if each in lines and each[0] != "" and not (unique and each[0] in twice)
    ]
    return dict(_rising(pairs))


def _by_position(before: list[int], after: list[int], matched: Mapping[int, int]) -> dict[int, int]:
    if len(before) == len(after):
        return dict(zip(before, after, strict=True))
    shift = next((matched[line] - line for line in range(before[0], 0, -1) if line in matched), 0)
    free = set(after)
    return {line: line + shift for line in before if line + shift in free}


def _rising(pairs: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """The longest run of the pairs, which rise in their first item, that rises in the second too."""
    ends: list[int] = []
    lengths = []
    for _, second in pairs:
        length = bisect_left(ends, second)
        ends[length : length + 1] = [second]
        lengths.append(length)
    run: list[tuple[int, int]] = []
    for pair, length in zip(reversed(pairs), reversed(lengths), strict=True):
        if length == len(ends) - 1 - len(run):
            run.append(pair)
    return run[::-1]
