"""Working with a column for each span, and the station where a check governs in each."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from zpurlin_core.arrays import Floats, Mask
from zpurlin_core.line.pieces import Pieces
from zpurlin_core.results import Check, Part, Step, Value
from zpurlin_core.units import Kind

Worked = tuple[list[Step], list[Check]]

_TIE = 1e-9  # as in Forces.govern, so that the working and the check name the same place


class Governing:
    """The worst station of each span, from ratios that are [case, piece, station]."""

    def __init__(self, pieces: Pieces, ratio: Floats, where: Mask | bool = True) -> None:
        counted = np.where(where, ratio, -1.0)
        starts = pieces.first_of_span
        worst = np.maximum.reduceat(counted.max(axis=(0, 2)), starts)
        tied = counted >= np.maximum(worst * (1 - _TIE), 0)[pieces.span, None]
        case, piece, station = np.nonzero(tied)
        spans, first = np.unique(pieces.span[piece], return_index=True)
        self._shape, self._count, self._spans = counted.shape, len(starts), spans.tolist()
        self._at = case[first], piece[first], station[first]

    def __call__(self, values: Floats) -> tuple[float | None, ...]:
        """These values at the governing stations. None for a span where the check does not apply."""
        found = dict(zip(self._spans, np.broadcast_to(values, self._shape)[self._at].tolist(), strict=True))
        return tuple(found.get(span) for span in range(self._count))


def span_steps(
    clause: str, *rows: tuple[str, str, tuple[Value, ...], Kind], part: Part = Part.RESISTANCES
) -> list[Step]:
    """Steps of one clause, each from its symbol, description, values for the spans and kind."""
    return [Step(*row, clause, part, "span") for row in rows]


def by_span(of_sections: Sequence[Sequence[Step]], suffix: str = "", words: str = "") -> list[Step]:
    """The same steps of each span's section, side by side. `suffix` ends each symbol, and `words` each description."""
    return [
        replace(
            steps[0],
            symbol=steps[0].symbol + suffix,
            description=steps[0].description + words,
            value=tuple(step.value for step in steps),
            per="span",
        )
        for steps in zip(*of_sections, strict=True)
    ]
