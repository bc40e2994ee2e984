"""The ZP_ calls in a formula, as UNO writes it: in English, with ; between arguments."""

from __future__ import annotations

import re
from functools import lru_cache
from math import isclose
from typing import Any

_PIECE = re.compile(r""""(?:[^"]|"")*"|'(?:[^']|'')*'|[\w.]*\(|[;){}\[\]]""")
_NUMBER = re.compile(r"-?\d+\.?\d*(?:E[-+]?\d+)?")
_TEXT = re.compile(r'"(?:[^"]|"")*"')
_REFERENCE = re.compile(r"(?:\$?(?:\w+|'[^']+')\.)?\$?([A-Z]{1,3})\$?(\d+)(?::\$?[A-Z]{1,3}\$?\d+)?")


@lru_cache(maxsize=16384)
def calls_in(formula: str) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """Each call's function and the text of its arguments, which is "" where one is skipped."""
    if "ZP_" not in formula.upper():
        return ()
    calls = []
    brackets: list[tuple[str, list[int]]] = []  # those that are open, with where each argument starts
    for piece in _PIECE.finditer(formula):
        if piece[0][-1] in "({[":
            brackets.append((piece[0][:-1].upper(), [piece.end()]))
        elif brackets and piece[0] in (";", ")", "}", "]"):
            brackets[-1][1].append(piece.end())
            if piece[0] != ";":
                function, starts = brackets.pop()
                if function.startswith("ZP_"):
                    texts = (formula[starts[i] : starts[i + 1] - 1].strip() for i in range(len(starts) - 1))
                    calls.append((function, tuple(texts)))
    return tuple(calls)


def could_give(text: str, argument: Any) -> bool:
    """False only if an argument with that text cannot have arrived so. A range comes as its first cell."""
    literal = _literal(text)
    if isinstance(literal, float):
        return isinstance(argument, (int, float)) and isclose(literal, argument, rel_tol=1e-12)
    return literal is None or literal == argument


@lru_cache(maxsize=16384)
def _literal(text: str) -> float | str | dict[str, int] | None:
    """What arrives for this text, or None if only calculating it would tell."""
    if not text or _NUMBER.fullmatch(text):
        return float(text or 0)
    if _TEXT.fullmatch(text):
        return text[1:-1].replace('""', '"')
    reference = _REFERENCE.fullmatch(text)
    if reference:
        column = sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(reference[1])))
        return {"row": int(reference[2]), "column": column}
    return None
