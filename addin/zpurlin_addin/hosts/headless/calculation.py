"""A workbook held open in formualizer, so that an edit recalculates only what depends on it."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import formualizer
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from zpurlin_addin.files.addresses import Area, Place, address, far_corners
from zpurlin_addin.files.workbook import Workbook
from zpurlin_addin.hosts.headless.arrays import filled, picked, position, positions
from zpurlin_addin.hosts.headless.corrections import CORRECTIONS
from zpurlin_addin.hosts.headless.interruption import interruptible
from zpurlin_addin.hosts.headless.syntax import CannotCalculateError
from zpurlin_addin.hosts.headless.transfer import MEANINGS, error_code, to_engine
from zpurlin_addin.hosts.headless.translation import Translation
from zpurlin_addin.hosts.headless.wiring import WATCH_SHEET, Wiring, blocks, written
from zpurlin_addin.inputs.cells import Cell, CellError, Grid, Result, as_grid
from zpurlin_addin.limits import MAX_SHEET_EXTENT
from zpurlin_core.errors import InputError, OutOfRangeError


class Calculation:
    """Every formula reports its result through a callback, so `values` is current, and errors keep their causes.

    A formula that cannot be calculated keeps its stored value, and `not_calculated` says why. With `keep_volatile`,
    formulas that read the clock or draw random numbers keep theirs too.
    """

    def __init__(self, workbook: Workbook, *, keep_volatile: bool = False) -> None:
        self.workbook = workbook
        self.anchors = workbook.calculated_cells()
        self.values: dict[Place, Cell] = {p: v for p, v in workbook.values.items() if p not in self.anchors}
        self.not_calculated: dict[Place, str] = {}
        self.outgrown: dict[Place, list[list[Cell]]] = {}  # whole results of spills that no longer fit their cells
        self._keep_volatile = keep_volatile
        self._call_errors: dict[Place, CellError] = {}
        self._whole_results: dict[Place, Result] = {}
        # Ranges as they were last gathered, filed under the array or watched range whose change makes them stale.
        self._gathered: dict[Area, dict[tuple[Area, str], Any]] = defaultdict(dict)
        self._prepare(short_cuts=True)

    def set(self, place: Place, value: Cell) -> None:
        """Type a value into a cell that holds no formula."""
        self.values[place] = value
        if place in self._wiring.keys:
            self._prepare(short_cuts=True)
        elif self._is_read(place):
            self._engine.set_value(*place, to_engine(value))

    def recalculate(self) -> None:
        with interruptible(self._engine):
            self._engine.evaluate_all()
        suspects = self._formulas if self._engine.last_cycle_telemetry().static_sccs else self._unanswered
        if failed := {place: cause for place in suspects if (cause := self._failure(place))}:
            for place, cause in failed.items():
                self._give_up(place, cause)
            self._prepare(short_cuts=False)
            self.recalculate()

    def results(self) -> dict[Place, Cell]:
        """The value of every formula cell and array child."""
        return {place: self.values.get(place) for place in self.anchors}

    def named_range(self, name: str) -> Grid:
        return self.workbook.grid(self.workbook.named_area(name), self.values)

    def first_not_calculated(self, area: Area) -> Place | None:
        """A formula that could not be calculated, in the area or among all that the area's formulas read."""
        waiting, seen = [area], {area}
        while waiting and self.not_calculated:
            for anchor in {self.anchors[place] for place in waiting.pop().among(self.anchors)}:
                if anchor in self.not_calculated:
                    return anchor
                reads = set(self._formulas[anchor].reads if anchor in self._formulas else ()) - seen
                waiting += reads
                seen |= reads
        return None

    def cells_of(self, anchor: Place) -> Area:
        return self.workbook.formulas[anchor].array or Area.of(anchor)

    def _prepare(self, short_cuts: bool) -> None:
        self._wiring = Wiring(self.workbook, short_cuts)
        self._formulas: dict[Place, Translation] = {}
        for place in self.workbook.formulas:
            if place not in self.not_calculated and not self._wiring.is_filled_in(place):
                self._translate(place)
        shown = [array.first in self._formulas for array in (*self._wiring.mirrors, *self._wiring.look_ups)]
        if shown and (self._wiring.spills or self.not_calculated or not all(shown)):
            self._prepare(short_cuts=False)  # as ordinary formulas, which is slower but covers every case
        else:
            self._start_engine()

    def _translate(self, place: Place) -> None:
        try:
            formula = Translation(self.workbook, place, self._wiring)
        except CannotCalculateError as error:
            self._give_up(place, str(error))
            return
        if place in self.workbook.values and (formula.reads_surroundings or (formula.volatile and self._keep_volatile)):
            self._keep_stored(place, "")
        elif formula.reads_surroundings:
            self._give_up(place, "CELL and INFO need a running spreadsheet.")
        else:
            self._formulas[place] = formula

    def _give_up(self, anchor: Place, cause: str) -> None:
        self.not_calculated[anchor] = cause
        self._keep_stored(anchor, cause)

    def _keep_stored(self, anchor: Place, cause: str) -> None:
        missing = "" if anchor in self.workbook.values else CellError("#NAME?", cause)
        for place in self.cells_of(anchor).places():
            self.values[place] = self.workbook.values.get(place, missing)

    def _failure(self, place: Place) -> str:
        """Why the engine itself failed on a formula, or "" if it did not."""
        value = self._engine.get_value(*place)
        if type(value) is dict and value["kind"] == "Circ":
            return "It is part of a circular reference, or depends on one."
        return "The engine does not support something in this formula." if place in self._unanswered else ""

    def _start_engine(self) -> None:
        settings = formualizer.EvaluationConfig()
        settings.enable_parallel = False  # the callbacks hold the interpreter's lock anyway
        settings.cycle_detection = "runtime"
        settings.date_system = "1904" if self.workbook.epoch == CALENDAR_MAC_1904 else "1900"
        config = formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False, span_evaluation=False)
        engine = self._engine = formualizer.Workbook(config=config)
        engine.set_temporal_egress("serial")
        callbacks = {
            "ZPURLIN.CALL": self._call,
            "ZPURLIN.RESULT": self._result,
            "ZPURLIN.WATCH": self._range_changed,
            "ZPURLIN.FETCH": self._fetch,
            "ZPURLIN.MATCH": self._match,
            "ZPURLIN.BLOCK": self._block,
        }
        for name, callback in (CORRECTIONS | callbacks).items():
            engine.register_function(name, callback, allow_override_builtin=True)
        for sheet in (*self.workbook.sheets, WATCH_SHEET):
            engine.add_sheet(sheet)
        self._gathered.clear()
        self._load_values()
        self._order = list(self._formulas)
        self._watched, self._fetched = list(self._wiring.watched), list(self._wiring.fetched)
        spilled = self._order if self._wiring.spills else ()
        self._blocks = [block for anchor in spilled for block in blocks(self.cells_of(anchor))[1:]]
        for number, block in enumerate(self._blocks):
            engine.set_formula(*block.first, f"=ZPURLIN.BLOCK({number},{address(self.anchors[block.first])})")
        for number, (place, formula) in enumerate(self._formulas.items()):
            after = [address(block.first) for array in formula.after if array.first != place for block in blocks(array)]
            engine.set_formula(*place, f"=ZPURLIN.RESULT({','.join([str(number), formula.text, *after])})")
        for number, area in enumerate(self._watched):
            after = [f"COUNTA({written(area)})", *(address(array.first) for array in self._wiring.arrays_in(area))]
            engine.set_formula(WATCH_SHEET, number + 1, 1, f"=ZPURLIN.WATCH({number},{','.join(after)})")
        self._unanswered = set(self._formulas)
        self._arrays: dict[Area, list[Cell]] = {}

    def _load_values(self) -> None:
        """From the bottom row up, since a sheet that grows row by row takes quadratic time."""
        reads = (area for formula in self._formulas.values() for area in formula.reads)
        self._reach = far_corners((area.sheet, area.bottom, area.right) for area in reads)
        typed = [p for p in self.values if self._is_read(p) and self.anchors.get(p) not in self._formulas]
        for sheet, (rows, columns) in far_corners([*typed, *self.anchors]).items():
            if rows * columns > MAX_SHEET_EXTENT:
                raise OutOfRangeError(
                    f"{self.workbook.label}: the cells in use span {Area(sheet, 1, 1, rows, columns)}, and the limit "
                    f"is {MAX_SHEET_EXTENT:,} cells. Delete any stray cells far down or far to the right."
                )
        for place in sorted(typed, reverse=True):
            self._engine.set_value(*place, to_engine(self.values[place]))

    def _is_read(self, place: Place) -> bool:
        bottom, right = self._reach.get(place[0], (0, 0))
        return self._wiring.spills or (place[1] <= bottom and place[2] <= right)

    def _range_changed(self, number: float, *_: Any) -> float:
        self._gathered.pop(self._watched[int(number)], None)
        return 0.0

    def _once(self, area: Area, gather: Callable[[Area], Any]) -> Any:
        """A range is gathered once, however many formulas read it."""
        known, key = self._gathered[self._wiring.array_around(area) or area], (area, gather.__name__)
        if key not in known:
            known[key] = gather(area)
        return known[key]

    def _grid(self, area: Area) -> Grid | CellError:
        try:
            return as_grid(self.workbook.grid(area, self.values), str(area))
        except InputError as error:
            return CellError.of(error)

    def _call(self, number: float, *given: Any) -> Any:
        function, arguments, caller, whole = self._wiring.calls[int(number)]
        values: list[Any] = []
        for argument, value in zip(arguments, given, strict=True):
            if isinstance(argument, Area):
                values.append(self._once(argument, self._grid))
            elif isinstance(argument, tuple):
                values.append(self.workbook.shown(argument, self.values.get(argument)))
            else:
                values.append(argument and self._from_engine(value, caller))
        result = function.evaluate(values)
        if isinstance(result, CellError):
            self._call_errors[caller] = result
            return to_engine(result)
        if whole:
            self._whole_results[caller] = result
        return 0.0 if whole else result

    def _result(self, number: float, value: Any, *_: Any) -> Any:
        place = self._order[int(number)]
        if type(value) is dict and not error_code(value):
            self._unanswered.add(place)
            return value
        self._unanswered.discard(place)
        result = self._whole_results.pop(place) if place in self._whole_results else self._from_engine(value, place)
        formula = self.workbook.formulas[place]
        self._call_errors.pop(place, None)
        table: list[list[Any]] = result if type(result) is list else [[result]]
        area = formula.array
        if area is None:
            first = self.values[place] = 0.0 if table[0][0] is None else table[0][0]
            return to_engine(first)
        self.outgrown.pop(place, None)
        if formula.spills and (len(table) > area.height or len(table[0]) > area.width):
            self.outgrown[place] = table
        self._store_array(area, filled(table, area, formula.spills))
        self._gathered.pop(area, None)
        self._fill_look_ups(area)
        return self._engine_block(blocks(area)[0] if self._wiring.spills else Area.of(place))

    def _store_array(self, area: Area, cells: list[Cell]) -> None:
        """Most of a table is padding and text that an edit leaves alone, so only the other cells are written."""
        before = self._arrays.get(area) or [None] * len(cells)
        self._arrays[area] = cells
        width = area.width
        changed = {divmod(at, width): cell for at, cell in enumerate(cells) if cell is not before[at]}
        sheet, top, left = area.first
        self.values.update({(sheet, top + down, left + across): cell for (down, across), cell in changed.items()})
        if mirror := self._wiring.mirrors.get(area):
            self.values.update(mirror.values(changed))

    def _fill_look_ups(self, array: Area) -> None:
        look_ups = self._wiring.look_ups.get(array, ())
        rows = {keys: self._positions(keys) for keys in {look_up.keys for look_up in look_ups}}
        for place, key, keys, (sheet, top, column) in look_ups:
            row = position(rows[keys], to_engine(self.values.get(key)))
            value = "" if type(row) is dict else self.values[sheet, top + int(row) - 1, column]
            self.values[place] = "" if type(value) is CellError else value

    def _fetch(self, number: float, _: Any, *index: Any) -> Any:
        """The values of an area that has array cells in it, or of the part that INDEX picks."""
        whole = self._fetched[int(number)]
        if not index:
            return self._once(whole, self._engine_block) if whole.size > 1 else to_engine(self.values.get(whole.first))
        part = picked(whole, *index)
        return self._engine_block(part) if isinstance(part, Area) else part

    def _match(self, number: float, _: Any, wanted: Any) -> Any:
        return position(self._once(self._fetched[int(number)], self._positions), wanted)

    def _positions(self, area: Area) -> dict[object, float]:
        return positions(map(self.values.get, area.places()))

    def _block(self, number: float, *_: Any) -> Any:
        return self._engine_block(self._blocks[int(number)])

    def _engine_block(self, block: Area) -> Any:
        cells = [to_engine(self.values.get(place)) for place in block.places()]
        return [cells[at : at + block.width] for at in range(0, len(cells), block.width)] if cells[1:] else cells[0]

    def _from_engine(self, value: Any, place: Place) -> Any:
        kind = type(value)
        if kind is list:
            return [[x if type(x) in (float, str) else self._from_engine(x, place) for x in row] for row in value]
        if kind is dict:
            code = error_code(value) or "#VALUE!"
            return CellError(code, self._cause(code, place))
        return float(value) if kind is int else value

    def _cause(self, code: str, place: Place) -> str:
        """formualizer drops an error's message, so look in the formula's own calls and then in the cells it reads."""
        if (own := self._call_errors.get(place)) and own.code == code and own.cause:
            return own.cause
        formula = self._formulas[place]
        for area in formula.reads:
            for read in area.among(self.values):
                value = self.values.get(read)
                if isinstance(value, CellError) and value.code == code and self.anchors.get(read) != place:
                    return value.cause or f"{address(read)} holds {code}."
        if code == "#NAME?" and formula.unknown_names:
            return f"The name '{formula.unknown_names[0]}' is not defined. Text needs double quotes."
        where = f" in {address(place)}" if self.workbook.data else ""
        return f"The formula{where} {MEANINGS.get(code, f'gives {code}')}."
