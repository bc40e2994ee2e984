"""The maker's load tables, which cover buckling of the free flange, and their preconditions. Zeman 9.1."""

from dataclasses import dataclass

import numpy as np

from zpurlin_core.codes.maker.inputs import ALLOWABLE_DOWNWARD, ALLOWABLE_SUCTION, TABLE_LEVEL, table_of
from zpurlin_core.codes.options import BOLT_DIAMETER, GAMMA_Q, LAP_BOLTS, en_1990_standard
from zpurlin_core.line.combinations import expand
from zpurlin_core.line.forces import Forces
from zpurlin_core.line.line import Line
from zpurlin_core.line.loading import factored
from zpurlin_core.results import Check, Level, Note, Part, Step
from zpurlin_core.section.zeman import MAKER
from zpurlin_core.units import Kind

_LEAST_RESTRAINT_DOWNWARD = 2000.0  # Nmm/mm/rad
_LEAST_RESTRAINT_SUCTION = 1700.0
_SPAN_VARIATION = 1.2
_LEAST_LAPPED_SPANS = 3
_LEAST_LAP = 535.0
_LEAST_BOLT = 16.0
_TWO_BOLT_DEPTH = 250.0
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Cover:
    """What a method for the free flange adds to the calculation."""

    steps: list[Step]
    checks: list[Check]
    notes: list[Note]


def _broken(name: str, clause: str, note: str) -> Check:
    return Check(name, clause, note=note, outside_limits=True)


def support_preconditions(line: Line) -> list[Check]:
    """The tabulated resistances themselves need these two."""
    checks = []
    if line.roof != "through-fastened":
        note = f"The tabulated resistances need sheeting that holds the top flange, but the roof is '{line.roof}'."
        checks.append(_broken("top flange restraint", "Zeman 9.1 (1)", note))
    if line.support != "cleat":
        note = "The purlin must hang from a cleat, since the tables give no web crippling resistance."
        checks.append(_broken("cleat support", "Zeman 9.1 (3)", note))
    return checks


def load_table_cover(forces: Forces) -> Cover:
    line = forces.line
    level = TABLE_LEVEL.get(line.options)
    downward, suction = forces.loading.load.max(axis=0), -forces.loading.load.min(axis=0)
    if level == "characteristic":
        combinations = expand(en_1990_standard(line.options).total_service(), line.load_cases)
        downward = factored(forces.pieces, combinations, patterned=False).load.max(axis=0)
        # Dividing the factored load keeps the margin that the partial factors put on the relief by dead load.
        suction = suction / GAMMA_Q.value(line.options)
    steps, checks = [], []
    for word, option, loads in (("downward", ALLOWABLE_DOWNWARD, downward), ("suction", ALLOWABLE_SUCTION, suction)):
        demands = np.maximum.reduceat(np.maximum(loads, 0), forces.pieces.first_of_span).tolist()
        text = f"{word.capitalize()} load for the maker's table, {level}"
        steps.append(
            Step(f"q_table_{word}", text, tuple(demands), Kind.LINE_LOAD, "Zeman 9.1 (5)", Part.RESISTANCES, "span")
        )
        allowable = option.each(line.options)
        missing = f"Enter '{option.label}' from the maker's load table, or give 'profile flange' and 'profile lip'."
        checks += [
            Check(
                f"load table, {word}", "Zeman 9.1 (5)", demand, allowable[span] if allowable else None,
                Kind.LINE_LOAD, str(level),
                line.layout.supports[span] + line.spans[span] / 2, span, "" if allowable else missing,
            )
            for span, demand in enumerate(demands)
            if demand > 0
        ]  # fmt: skip
    checks += _uniform_load_preconditions(line)
    assumptions = [f"The allowable loads are for this layout and its largest span, at {level} level."]
    if any(table_of(section).maker == MAKER for section in line.sections):
        checks += _zeman_preconditions(line, lifted=bool((suction > 0).any()))
        assumptions += _zeman_assumptions(line)
    else:
        assumptions.append("The line meets the conditions that the maker sets for its load tables.")
    return Cover(steps, checks, [Note(Level.ASSUMPTION, text) for text in assumptions])


def _uniform_load_preconditions(line: Line) -> list[Check]:
    beyond = [
        words
        for words, present in (
            ("point loads", any(load.force for load in line.point_loads)),
            ("overhangs", any(line.overhangs)),
            ("axial compression", any(force > 0 for force in line.axial)),
        )
        if present
    ]
    checks = []
    if beyond:
        note = f"Load tables do not cover {' or '.join(beyond)}. Give 'profile flange' and 'profile lip' instead."
        checks.append(_broken("load table scope", "Zeman 9.1 (5)", note))
    if max(line.spans) > min(line.spans) * (_SPAN_VARIATION + _ROUNDING):
        spans = f"{line.show(min(line.spans))} to {line.show(max(line.spans))}"
        checks.append(_broken("span variation", "Zeman 9.1 (6)", f"Spans of {spans} differ by more than 20%."))
    return checks


def _zeman_preconditions(line: Line, lifted: bool) -> list[Check]:
    checks = []
    restraint = line.rotational_restraint
    if restraint is not None and restraint < _LEAST_RESTRAINT_DOWNWARD * (1 - _ROUNDING):
        needs = f"{line.show(_LEAST_RESTRAINT_DOWNWARD, Kind.ROTATIONAL_RESTRAINT)} under downward load"
        if lifted and restraint < _LEAST_RESTRAINT_SUCTION * (1 - _ROUNDING):
            needs += f" and {line.show(_LEAST_RESTRAINT_SUCTION, Kind.ROTATIONAL_RESTRAINT)} under suction"
        note = f"The load tables need {needs}, but it is {line.show(restraint, Kind.ROTATIONAL_RESTRAINT)}."
        checks.append(_broken("rotational restraint", "Zeman 9.1 (2)", note))
    if not line.has_laps:
        return checks
    if len(line.spans) < _LEAST_LAPPED_SPANS:
        checks.append(_broken("number of spans", "Zeman 9.1 (7)", "The tables for laps need three spans or more."))
    shortest = min(sum(joint.lap) for joint in line.joints if joint.type == "lap")
    if shortest < _LEAST_LAP * (1 - _ROUNDING):
        note = (
            f"A lap of {line.show(shortest, Kind.SIZE)} in all is under the least, {line.show(_LEAST_LAP, Kind.SIZE)}."
        )
        checks.append(_broken("lap length", "Zeman 9.1 (8)", note))
    needs_two = max(section.depth for section in line.sections) >= _TWO_BOLT_DEPTH
    if (BOLT_DIAMETER.get(line.options) or _LEAST_BOLT) < _LEAST_BOLT or (
        needs_two and LAP_BOLTS.value(line.options) < 2
    ):
        checks.append(
            _broken("lap bolt size", "Zeman 9.1 (8)", "A lap end needs an M16 5.6 bolt, and two from Z 250 up.")
        )
    return checks


def _zeman_assumptions(line: Line) -> list[str]:
    texts = []
    if line.rotational_restraint is None:
        texts.append(
            "The sheeting gives at least 2.0 kNm/m/rad under downward load and 1.7 under suction. Zeman 9.1 (2)."
        )
    texts.append("Spans run between the points where the purlin is fixed to its cleats. Zeman 9.1 (6).")
    if line.has_laps:
        texts.append("Each lap end has a bolt as strong as M16 5.6, and two from Z 250 up. Zeman 9.1 (8).")
    texts.append(
        "Zeman's tables already allow for the purlin's weight, and no credit is taken for that. Zeman 9.1 (9)."
    )
    return texts
