"""Shear, and bending with shear."""

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.aisi_s100.checks.design import Design
from zpurlin_core.codes.aisi_s100.shear import web_of
from zpurlin_core.units import Kind


def check_shear(design: Design) -> Floats:
    """It returns the available shear of each piece."""
    forces, basis = design.forces, design.basis
    of_pieces = forces.pieces.summed([web_of(section).available(basis) for section in design.line.sections])
    shear, moment, available = np.abs(forces.shear), np.abs(forces.moment), of_pieces[:, None]
    design.govern("shear", basis.clause("G2.1"), shear, available, Kind.FORCE, design.stations)

    interaction = np.hypot(moment / design.section_moments, shear / available)
    worst = design.govern("bending and shear", basis.clause("H2"), interaction, 1.0, Kind.NUMBER, design.stations)
    for symbol, description, values, kind in (
        ("M_H2", "moment", moment, Kind.MOMENT),
        ("V_H2", "shear that acts with it", shear, Kind.FORCE),
        ("Malo_H2", "available moment there", design.section_moments, Kind.MOMENT),
        ("Va_H2", "available shear there", available, Kind.FORCE),
    ):
        design.show(symbol, f"Bending and shear: {description}", worst.of(values), kind, "H2")
    return of_pieces
