"""The working of one unbraced length as a beam, and of one span as a strut."""

import numpy as np

from zpurlin_core.codes.aisi_s100 import compression
from zpurlin_core.codes.aisi_s100.basis import Basis
from zpurlin_core.codes.aisi_s100.curves import distortional_moment
from zpurlin_core.codes.aisi_s100.flexure import FLEXURE, Beam
from zpurlin_core.codes.aisi_s100.section_steps import FORCE, MOMENT, NUMBER, STRESS, Row, steps_of
from zpurlin_core.results import Part, Step
from zpurlin_core.section.section import Section
from zpurlin_core.units import Kind


def beam_steps(basis: Basis, beam: Beam, length: float | None, cb: float, moment_ratio: float) -> list[Step]:
    """With no `length` the beam is fully braced, and has no moment gradient."""
    rows: list[Row] = [("My", "Yield moment", beam.yield_moment, MOMENT, "F2.1")]
    whole, local, beta = beam.yield_moment, beam.section_strength, 1.0
    if length is not None:
        found = beam.lateral_buckling(np.array(length), np.array(cb))
        whole, local = float(found.global_strength), float(found.strength)
        beta = float(beam.gradient_factor(np.array(length), np.array(moment_ratio)))
        rows += [
            ("sigma_ey", "Flexural buckling stress about y", float(found.flexural_stress), STRESS, "F2.1.1"),
            ("sigma_t", "Torsional buckling stress", float(found.torsional_stress), STRESS, "F2.1.1"),
            ("Fcre", "Elastic lateral buckling stress", float(found.buckling_stress), STRESS, "F2.1.1, F2.1.3"),
            ("Fn", "Nominal stress", float(found.stress), STRESS, "F2.1"),
        ]
    rows.append(("Mne", "Nominal moment for yield and lateral buckling", whole, MOMENT, "F2.1"))
    if beam.direct:
        rows.append(("Mcrl", "Local buckling moment", beam.local_buckling, MOMENT, "App. 2, 2.2"))
    rows.append(("Mnl", "Nominal moment with local buckling", local, MOMENT, "F3.2" if beam.direct else "F3.1"))
    nominal = local
    if beam.distorts:
        buckling, wave = beam.distortional_buckling
        buckling = beta * (buckling if length is None else beam.restrained_distortional_buckling(length))
        distortional = float(distortional_moment(beam.yield_moment, np.array(buckling)))
        nominal = min(local, distortional)
        rows += [
            ("Lcrd", "Distortional half-wavelength", wave, Kind.SIZE, "App. 2"),
            ("beta", "Moment gradient factor", beta, NUMBER, "App. 2, 2.3.3"),
            ("Fcrd", "Distortional buckling stress, with β", buckling / beam.gross.modulus_top, STRESS, "App. 2"),
            ("Mcrd", "Distortional buckling moment, with β", buckling, MOMENT, "App. 2"),
            ("Mnd", "Nominal distortional moment", distortional, MOMENT, "F4.1"),
        ]
    rows += [
        ("Mn", "Nominal moment", nominal, MOMENT, "F1"),
        ("Ma", f"Available moment, {basis.factor(FLEXURE)}", basis.share(FLEXURE) * nominal, MOMENT, "F1"),
    ]
    return steps_of(basis, Part.RESISTANCES, rows)


def strut_steps(basis: Basis, section: Section, span: float, unbraced: float | None, direct: bool) -> list[Step]:
    """With `unbraced` None the strut has a through-fastened roof, screwed at mid-flange."""
    column = compression.column(section, span, unbraced, direct)
    rows: list[Row] = [
        ("Fcre", "Elastic buckling stress", column.buckling_stress, STRESS, "E2"),
        ("Fn", "Nominal stress", column.stress, STRESS, "E2"),
        ("Pne", "Nominal force for yield and global buckling", column.global_strength, FORCE, "E2"),
        ("Pnl", "Nominal force with local buckling", column.local_strength, FORCE, "E3.2" if direct else "E3.1"),
    ]
    if np.isfinite(column.distortional_strength):
        rows.append(("Pnd", "Nominal distortional force", column.distortional_strength, FORCE, "E4.1"))
    nominal = column.strength
    if unbraced is None:
        weak = compression.through_fastened_strength(section, None)
        c1, c2, c3 = compression.through_fastened_factors(section.require_shape(), None)
        nominal = min(nominal, weak)
        rows += [
            ("C1", "Factor for the screws' position", c1, NUMBER, "I6.2.3"),
            ("C2", "Factor for thickness", c2, NUMBER, "I6.2.3"),
            ("C3", "Factor for flange and depth", c3, NUMBER, "I6.2.3"),
            ("Pn_weak", "Nominal force about the sheeted weak axis", weak, FORCE, "I6.2.3"),
        ]
    factors = compression.COMPRESSION
    rows += [
        ("Pn", "Nominal force", nominal, FORCE, "E1"),
        ("Pa", f"Available force, {basis.factor(factors)}", basis.share(factors) * nominal, FORCE, "E1"),
    ]
    return steps_of(basis, Part.RESISTANCES, rows)
