"""The rule set."""

from collections.abc import Sequence

from zpurlin_core.codes.aisi_s100.basis import Basis
from zpurlin_core.codes.aisi_s100.flexure import beam_of
from zpurlin_core.codes.aisi_s100.section_steps import section_steps
from zpurlin_core.codes.rule_set import Outcome, RuleSet
from zpurlin_core.line.combinations import NBC, LoadStandard, asce_7
from zpurlin_core.line.forces import Forces
from zpurlin_core.line.line import Line
from zpurlin_core.results import Check, Step
from zpurlin_core.section.section import DEFAULT_MODULUS, Section
from zpurlin_core.section.shape import Side


class AisiS100(RuleSet):
    modulus = DEFAULT_MODULUS
    stiff_with_round_holes = True

    def __init__(self, basis: Basis) -> None:
        self.basis = basis
        self.name = basis.name
        editions = tuple(asce_7(edition, basis.method == "ASD") for edition in ("ASCE 7-16", "ASCE 7-22"))
        self._standards = (NBC,) if basis.method == "LSD" else editions

    def standards(self, line: Line) -> tuple[LoadStandard, ...]:
        return self._standards

    def section_steps(self, section: Section, flange: Side) -> Sequence[Step]:
        return section_steps(self.basis, section, flange)

    def check(self, forces: Forces) -> Outcome:
        none = forces.pieces.own([0.0] * len(forces.line.spans))
        return Outcome((), (Check("bending", self.basis.clause("F3"), note="Not checked."),), (), none, none, none)

    def deflection_inertia(self, line: Line, span: int, sagging: float, hogging: float) -> float:
        section = line.sections[span]
        return min(
            beam_of(section, "top").service_inertia(sagging), beam_of(section, "bottom").service_inertia(hogging)
        )
