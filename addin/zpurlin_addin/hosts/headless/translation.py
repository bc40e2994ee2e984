"""Rewriting a workbook's formula as one that formualizer calculates the way a spreadsheet does."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import formualizer

from zpurlin_addin.files.addresses import LAST_COLUMN, LAST_ROW, Area, Place, column_letters, quoted
from zpurlin_addin.files.formulas import reference, split_sheet
from zpurlin_addin.files.workbook import DATA_TABLE, Name, Workbook
from zpurlin_addin.functions.declaration import SheetFunction
from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.hosts.headless.syntax import COMPARISONS, CannotCalculateError, Node, parse
from zpurlin_addin.inputs.values import nearest

RANGE_SHEET = "zpurlin:ranges"  # no real sheet has a colon in its name

_CHANCE_AND_CLOCK = {"NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY"}
_SURROUNDINGS = {"CELL", "INFO"}
# In a formula that is not an array formula, these see only the cell of a range that is in line with their own.
_ONE_VALUE_FUNCTIONS = {
    *("ABS", "SQRT", "POWER", "EXP", "LN", "LOG10", "MOD", "INT", "SIGN", "ROUND", "ROUNDUP", "ROUNDDOWN"),
    *("CEILING", "FLOOR", "SIN", "COS", "TAN", "ATAN", "RADIANS", "DEGREES", "NOT", "TEXT", "VALUE", "LEN"),
    *("TRIM", "LEFT", "RIGHT", "MID", "UPPER", "LOWER", "CONCATENATE"),
    *("ISNUMBER", "ISTEXT", "ISBLANK", "ISERROR", "ISNA"),
}
_CHOOSERS = {"IF", "IFERROR", "IFNA", "CHOOSE"}
_TEXT_FUNCTIONS = {"CONCATENATE", "CONCAT", "LEN", "TRIM"}
_LONGEST_TRANSLATION = 100_000  # in nodes: names that use each other twice over double it each time


class Call(NamedTuple):
    """A ZP_ call. An argument is a cell, a range, True for any other expression, or None if it was skipped."""

    function: SheetFunction
    arguments: tuple[Place | Area | bool | None, ...]
    caller: Place


@dataclass
class Tables:
    """What translated formulas refer to by number."""

    calls: list[Call] = field(default_factory=list)
    ranges: dict[Area, int] = field(default_factory=dict)  # the row of RANGE_SHEET that watches each


@dataclass
class Translation:
    """One formula. `of` raises CannotCalculateError if the engine cannot do it."""

    workbook: Workbook
    place: Place
    tables: Tables
    text: str = ""
    reads: list[Area] = field(default_factory=list)
    unknown_names: list[str] = field(default_factory=list)
    volatile: bool = False  # it reads the clock or draws a random number
    reads_surroundings: bool = False  # it asks about the file or the program, as CELL("filename") does
    _open_names: list[Name] = field(default_factory=list)
    _variables: set[str] = field(default_factory=set)  # of LET and LAMBDA
    _nodes: int = 0

    @classmethod
    def of(cls, workbook: Workbook, place: Place, tables: Tables) -> "Translation":
        formula, translation = workbook.formulas[place], cls(workbook, place, tables)
        if formula.text == DATA_TABLE:
            raise CannotCalculateError("The engine does not calculate what-if data tables.")
        try:
            translation.text = translation._write(parse(formula.text), single=formula.array is None)
        except RecursionError:
            raise CannotCalculateError("The formula is nested too deeply for the engine.") from None
        return translation

    def _write(self, node: Node, single: bool) -> str:
        """`single` says that one value is wanted here, so that a range gives the cell in line with the formula."""
        self._nodes += 1
        if self._nodes > _LONGEST_TRANSLATION:
            raise CannotCalculateError("The formula is too long for the engine once its names are written out.")
        match node.kind:
            case "reference" | "name" if area := self._area(node):
                return self._write_area(area, single)
            case "reference":
                return "#REF!"
            case "name":
                return self._write_name(node.text)
            case "function":
                return self._write_function(node, single)
            case "operator":
                return self._write_operator(node, single)
            case "sign":
                return node.text.strip("+") + self._write(node.parts[0], single)
            case "brackets":
                return f"({self._write(node.parts[0], single)})"
            case "error":
                return node.text[node.text.rindex("#") :].upper()
            case "table":
                raise CannotCalculateError(f"The engine does not read table references such as {node.text}.")
        return node.text

    def _area(self, node: Node) -> Area | None:
        """The cells, if the node is a plain reference or a name for one."""
        if node.kind == "brackets":
            return self._area(node.parts[0])
        if node.kind not in ("reference", "name") or node.text.upper() in self._variables:
            return None
        prefix = split_sheet(node.text)[0]
        if ("[" in prefix and not prefix.startswith("[0]")) or (prefix and node.kind == "name" and "." in prefix):
            if not self.workbook.sheet_named(prefix):
                raise CannotCalculateError(f"{node.text} is in another workbook, and links are never followed.")
        elif ":" in prefix:
            raise CannotCalculateError(f"The engine does not read references across sheets such as {node.text}.")
        in_name = bool(self._open_names)
        if node.kind == "name":
            name = self.workbook.find_name(node.text, self.place[0])
            if not name or (node := _parse_name(name.text)).kind != "reference":
                return None
            if "[" in node.text or ":" in split_sheet(node.text)[0]:
                return self._area(node)
            in_name = True
        found = reference(node.text)
        if in_name:  # a relative reference in a name is stored as seen from A1
            found = found.shifted(self.place[1] - 1, self.place[2] - 1)
        sheet = self.workbook.sheet_named(found.sheet or self.place[0])
        return found.area(sheet) if sheet else None

    def _write_area(self, area: Area, single: bool) -> str:
        if single and area.size > 1:
            row = area.top if area.height == 1 else self.place[1]
            column = area.left if area.width == 1 else self.place[2]
            if not area.holds((area.sheet, row, column)):
                return "#VALUE!"
            area = Area.of((area.sheet, row, column))
        self.reads.append(area)
        return written(area)

    def _write_name(self, text: str) -> str:
        name = self.workbook.find_name(text, self.place[0])
        if text.upper() in ("TRUE", "FALSE") or text.upper() in self._variables:
            return text
        if name is None:
            self.unknown_names.append(text)
            return "#NAME?"
        if name in self._open_names:
            raise CannotCalculateError(f"The name '{name.name}' is defined by itself.")
        self._open_names.append(name)
        meaning = self._write(_parse_name(name.text), single=False)
        self._open_names.pop()
        return f"({meaning})"

    def _write_operator(self, node: Node, single: bool) -> str:
        if node.text == "%":
            return self._write(node.parts[0], single) + "%"
        if node.text == "&":
            return "&".join(self._write_as_text(part, single) for part in node.parts)
        sides = [self._write(part, single and node.text != ":") for part in node.parts]
        if node.text in COMPARISONS and all(part.kind != "text" for part in node.parts):
            sides = [self._through("ZPURLIN.DIGITS", *pair) for pair in zip(node.parts, sides, strict=True)]
        return node.text.join(sides)

    def _write_as_text(self, node: Node, single: bool) -> str:
        text = self._write(node, single)
        return text if node.text == "&" else self._through("ZPURLIN.STRING", node, text)

    def _through(self, function: str, node: Node, text: str) -> str:
        """Pass a value through one of the corrections, unless it is text or a range too big to hand over."""
        area = self._area(node)
        if node.kind == "text" or (area and (area.height == LAST_ROW or area.width == LAST_COLUMN)):
            return text
        return f"{function}({text})"

    def _write_function(self, node: Node, single: bool) -> str:
        name, parts = node.text, node.parts
        if name in all_functions():
            return self._write_our_call(all_functions()[name], parts)
        if name == "ISREF" and len(parts) == 1 and self._area(parts[0]):
            return "TRUE"
        if name == "SINGLE" and len(parts) == 1:
            area = self._area(parts[0])
            return self._write_area(area, True) if area else f"INDEX({self._write(parts[0], False)},1,1)"
        if name == "ANCHORARRAY" and len(parts) == 1 and (area := self._area(parts[0])):
            anchor = self.workbook.formulas.get(area.first)
            return self._write_area(anchor.array, False) if anchor and anchor.array else "#REF!"
        self.volatile |= name in _CHANCE_AND_CLOCK
        self.reads_surroundings |= name in _SURROUNDINGS
        if not (name in _SURROUNDINGS or _is_built_in(name)):
            hint = f" Did you mean {nearest(name, all_functions())}?" if name.startswith("ZP_") else ""
            raise CannotCalculateError(f"The engine has no function {name}.{hint}")
        declared = parts[:-1:2] if name == "LET" else parts[:-1] if name == "LAMBDA" else ()
        self._variables.update(part.text.upper() for part in declared)
        write = self._write_as_text if name in _TEXT_FUNCTIONS else self._write
        single = single and (name in _ONE_VALUE_FUNCTIONS or name in _CHOOSERS)
        return f"{name}({','.join(write(part, single) for part in parts)})"

    def _write_our_call(self, function: SheetFunction, parts: tuple[Node, ...]) -> str:
        """Cells and ranges are read on the Python side. They are named here so that they are calculated first."""
        arguments: list[Place | Area | bool | None] = []
        texts = []
        for part in parts:
            area = self._area(part)
            if area and area.size > 1:
                self.reads.append(area)
                row = self.tables.ranges.setdefault(area, len(self.tables.ranges) + 1)
                arguments.append(area)
                texts.append(written(Area.of((RANGE_SHEET, row, 1))))
            else:
                arguments.append(area.first if area else None if part.kind == "skipped" else True)
                texts.append(self._write(part, single=False) or "0")
        self.tables.calls.append(Call(function, tuple(arguments), self.place))
        return f"ZPURLIN.CALL({','.join([str(len(self.tables.calls) - 1), *texts])})"


def written(area: Area) -> str:
    """A reference as formualizer takes it. It stops at the last used cell only if the reference is open-ended."""
    if area.height == LAST_ROW:
        return f"{quoted(area.sheet)}!{column_letters(area.left)}:{column_letters(area.right)}"
    if area.width == LAST_COLUMN:
        return f"{quoted(area.sheet)}!{area.top}:{area.bottom}"
    return str(area)


_parse_name = lru_cache(maxsize=1024)(parse)


@lru_cache(maxsize=1024)
def _is_built_in(name: str) -> bool:
    """Asked beforehand, since IFERROR would hide a missing function. formualizer refuses to redefine its own."""
    try:
        formualizer.Workbook().register_function(name, float)
    except RuntimeError as error:
        return "conflicts with a global function" in str(error)
    return False
