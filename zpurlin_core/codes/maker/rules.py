"""The `maker` rule set."""

from dataclasses import replace

from zpurlin_core.codes.maker.free_flange import calculated_cover, can_calculate, free_flange
from zpurlin_core.codes.maker.inputs import OPTIONS, PARTIAL_FACTOR, table_of
from zpurlin_core.codes.maker.load_tables import load_table_cover, support_preconditions
from zpurlin_core.codes.maker.roof_forces import RoofForces
from zpurlin_core.codes.maker.strength import Resistances, design_resistances, resistance_steps, strength_checks
from zpurlin_core.codes.options import GAMMA_G, GAMMA_Q, MAINTENANCE_LOAD, en_1990_standard
from zpurlin_core.codes.rule_set import Outcome, RuleSet
from zpurlin_core.line.combinations import LoadStandard
from zpurlin_core.line.forces import Forces
from zpurlin_core.line.line import Line
from zpurlin_core.line.maintenance import maintenance_forces
from zpurlin_core.results import Check, Level, Note, Step, worst_by_span
from zpurlin_core.section.section import Section
from zpurlin_core.section.shape import Side
from zpurlin_core.units import Kind

_ASSUMPTIONS = (
    "The sheeting is trapezoidal or a sandwich panel, and holds the top flange. Zeman 9.1 (1).",
    "The purlin hangs from cleats, clear of the rafters, with its top flange towards the ridge. Zeman 9.1 (3), (4).",
)


class MakerRules(RuleSet):
    name = "maker"
    modulus = 210_000.0
    options = OPTIONS
    ignores = ("bearing length",)

    def standards(self, line: Line) -> tuple[LoadStandard, ...]:
        return (en_1990_standard(line.options),)

    def inertia(self, section: Section) -> float:
        return table_of(section).inertia

    def deflection_inertia(self, line: Line, span: int, sagging: float, hogging: float) -> float:
        return table_of(line.sections[span]).effective_inertia

    def section_steps(self, section: Section, flange: Side) -> list[Step]:
        table, factor = table_of(section), PARTIAL_FACTOR.value(())
        clause = f"table over {factor}"
        return [
            Step(symbol, f"Design {word} resistance", value / factor, kind, clause)
            for symbol, word, value, kind in (
                ("M_Rd", "moment", table.moment_resistance, Kind.MOMENT),
                ("V_Rd", "shear", table.shear_resistance, Kind.FORCE),
                ("N_Rd", "axial", table.axial_resistance, Kind.FORCE),
            )
            if value is not None
        ]

    def check(self, forces: Forces) -> Outcome:
        line = forces.line
        resistances = design_resistances(line)
        flange = calculated_cover(forces) if can_calculate(line) else load_table_cover(forces)
        roof = RoofForces(forces).worked()
        moment = forces.pieces.moment_resistance(resistances.moment)
        notes = [Note(Level.ASSUMPTION, text) for text in _ASSUMPTIONS]
        if not MAINTENANCE_LOAD.value(line.options):
            notes.append(Note(Level.OUT_OF_SCOPE, "A maintenance load, since it is set to zero."))
        checks = strength_checks(forces, resistances) + _maintenance_checks(forces, resistances)
        return Outcome(
            [*resistance_steps(line, resistances), *flange.steps, *roof.steps],
            [*checks, *flange.checks, *support_preconditions(line), *roof.checks],
            [*notes, *flange.notes, *roof.notes],
            moment,
            moment,
            forces.pieces.summed(resistances.shear),
        )


def _maintenance_checks(forces: Forces, resistances: Resistances) -> list[Check]:
    """The worst of the strength checks under the moving load. Zeman 9.2 (1)."""
    options = forces.line.options
    load = MAINTENANCE_LOAD.value(options)
    if not load:
        return []
    moving = maintenance_forces(forces, load, GAMMA_G.value(options), GAMMA_Q.value(options))
    checks = [check for check in strength_checks(moving, resistances) if check.span is not None]
    checks += free_flange(moving).checks if can_calculate(forces.line) else []
    return [replace(check, check="maintenance load", clause="Zeman 9.2 (1)") for check in worst_by_span(checks)]
