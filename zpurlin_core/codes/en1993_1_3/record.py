"""What one topic adds to a calculation."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from zpurlin_core.codes.en1993_1_3.member import NAME
from zpurlin_core.results import Check, Level, Note, Part, Per, Step, Value
from zpurlin_core.units import Kind


def clause(number: str) -> str:
    return f"{NAME} {number}"


@dataclass
class Record:
    part: Part = Part.RESISTANCES  # of the steps that are added to it
    steps: list[Step] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def step(self, symbol: str, text: str, values: Iterable[Value], kind: Kind, source: str, per: Per = "span") -> None:
        """NaN is shown as a blank."""
        items = values.tolist() if isinstance(values, np.ndarray) else values
        shown = tuple(None if item != item else item for item in items)
        self.steps.append(Step(symbol, text, shown[0] if per == "line" else shown, kind, source, self.part, per))

    def outside(self, check: str, number: str, note: str, span: int | None = None) -> None:
        self.checks.append(Check(check, clause(number), span=span, note=note, outside_limits=True))

    def assume(self, text: str) -> None:
        self.notes.append(Note(Level.ASSUMPTION, text))

    def warn(self, text: str) -> None:
        self.notes.append(Note(Level.WARNING, text))

    def leave_out(self, text: str) -> None:
        self.notes.append(Note(Level.OUT_OF_SCOPE, text))

    def add(self, *others: "Record") -> "Record":
        for other in others:
            self.steps += other.steps
            self.checks += other.checks
            self.notes += other.notes
        return self
