"""The cross-section against its tabulated resistances."""

from dataclasses import dataclass

import numpy as np

from zpurlin_core.codes.maker.inputs import PARTIAL_FACTOR, table_of
from zpurlin_core.line.forces import Forces
from zpurlin_core.line.line import Line
from zpurlin_core.results import Check, Part, Step
from zpurlin_core.section.zeman import MAKER
from zpurlin_core.units import Kind

_INTERACTION = "ENV 1993-1-3"


@dataclass(frozen=True)
class Resistances:
    """Design values, one a span."""

    clause: str
    moment: tuple[float, ...]
    shear: tuple[float, ...]
    axial: tuple[float | None, ...]


def design_resistances(line: Line) -> Resistances:
    factor = PARTIAL_FACTOR.value(line.options)
    tables = [table_of(section) for section in line.sections]
    return Resistances(
        "Zeman Table 1" if all(table.maker == MAKER for table in tables) else "maker's table",
        tuple(table.moment_resistance / factor for table in tables),
        tuple(table.shear_resistance / factor for table in tables),
        tuple(table.axial_resistance and table.axial_resistance / factor for table in tables),
    )


def resistance_steps(line: Line, resistances: Resistances) -> list[Step]:
    tables = [table_of(section) for section in line.sections]
    tabulated = (
        ("M_Rk", "Characteristic moment resistance", [table.moment_resistance for table in tables], Kind.MOMENT),
        ("V_Rk", "Characteristic shear resistance", [table.shear_resistance for table in tables], Kind.FORCE),
        ("N_Rk", "Characteristic axial resistance", [table.axial_resistance for table in tables], Kind.FORCE),
    )
    design = (
        ("M_Rd", "Design moment resistance", resistances.moment, Kind.MOMENT),
        ("V_Rd", "Design shear resistance", resistances.shear, Kind.FORCE),
        ("N_Rd", "Design axial resistance", resistances.axial, Kind.FORCE),
    )
    return [
        Step(symbol, text, tuple(values), kind, clause, Part.RESISTANCES, "span")
        for rows, clause in ((tabulated, resistances.clause), (design, "over partial factor"))
        for symbol, text, values, kind in rows
    ]


def strength_checks(forces: Forces, resistances: Resistances) -> list[Check]:
    clause, pieces = resistances.clause, forces.pieces
    moment, shear = np.abs(forces.moment), np.abs(forces.shear)
    moment_resistance = pieces.moment_resistance(resistances.moment)[:, None]
    shear_resistance = pieces.summed(resistances.shear)[:, None]
    checks = forces.govern("bending", clause, moment, moment_resistance, Kind.MOMENT)
    checks += forces.govern("shear", clause, shear, shear_resistance, Kind.FORCE)
    direct = moment / moment_resistance
    if forces.axial.any() and None in resistances.axial:
        checks.append(Check("axial", clause, kind=Kind.FORCE, note="Give 'profile axial resistance'."))
    elif forces.axial.any():
        # One section carries the whole force, even in a lap, because the force crosses over at the bolts.
        axial_resistance = pieces.own([value or 0.0 for value in resistances.axial])[:, None]
        direct = direct + np.abs(forces.axial) / axial_resistance
        checks += forces.govern("axial", clause, np.abs(forces.axial), axial_resistance, Kind.FORCE)
        checks += forces.govern("axial and bending", _INTERACTION, direct, 1.0, Kind.NUMBER)
    combined = np.hypot(direct, shear / shear_resistance)
    return checks + forces.govern("bending and shear", _INTERACTION, combined, 1.0, Kind.NUMBER)
