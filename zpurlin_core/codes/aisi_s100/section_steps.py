"""The working of one section's strengths, in groups that a line's working also uses."""

from functools import lru_cache

import numpy as np

from zpurlin_core.codes.aisi_s100.basis import Basis
from zpurlin_core.codes.aisi_s100.distortional import distortion
from zpurlin_core.codes.aisi_s100.effective_section import effective_area
from zpurlin_core.codes.aisi_s100.flexure import FLEXURE, Beam, beam_of
from zpurlin_core.codes.aisi_s100.shear import shear_factors, web_of
from zpurlin_core.results import Part, Step
from zpurlin_core.section.section import Section
from zpurlin_core.section.shape import Side
from zpurlin_core.units import Kind

Row = tuple[str, str, float | str | None, Kind, str]  # symbol, description, value, kind, clause

NUMBER, SIZE, MOMENT, FORCE, STRESS = Kind.NUMBER, Kind.SIZE, Kind.MOMENT, Kind.FORCE, Kind.STRESS
_SERVICE_STRESS = 0.6  # of Fy


def steps_of(basis: Basis, part: Part, rows: list[Row]) -> list[Step]:
    return [Step(symbol, text, value, kind, basis.clause(clause), part) for symbol, text, value, kind, clause in rows]


def effective_width_steps(basis: Basis, beam: Beam) -> list[Step]:
    shape, effective = beam.shape, beam.effective
    flange, web = effective.flange, effective.web
    clause = "App. 1, 1.3" if shape.top.lip else "App. 1, 1.2.1"
    lip: list[Row] = [
        ("Ia", "Lip inertia needed at Fy", float(flange.needed[-1]), Kind.INERTIA, clause),
        ("Is", "Lip inertia provided", flange.provided, Kind.INERTIA, clause),
        ("RI", "Lip adequacy, Is/Ia up to 1", float(flange.adequacy[-1]), NUMBER, clause),
        ("ds", "Effective flat of the lip", float(flange.lip[-1]), SIZE, clause),
    ]
    rows: list[Row] = [
        ("w_flange", "Flat of the compressed flange", shape.flange_flat(shape.top), SIZE, "App. 1, 1.1"),
        *(lip if shape.top.lip else ()),
        ("k_flange", "Buckling coefficient of the flange", float(flange.k[-1]), NUMBER, clause),
        ("lambda_flange", "Slenderness of the flange at Fy", float(flange.slenderness[-1]), NUMBER, "App. 1, 1.1"),
        ("be", "Effective flat of the flange at Fy", float(flange.width[-1]), SIZE, clause),
        ("psi_web", "Tension over compression in the web", float(web.stress_ratio[-1]), NUMBER, "App. 1, 1.1.2"),
        ("k_web", "Buckling coefficient of the web", float(web.k[-1]), NUMBER, "App. 1, 1.1.2"),
        ("lambda_web", "Slenderness of the web", float(web.slenderness[-1]), NUMBER, "App. 1, 1.1.2"),
        ("b1_web", "Effective web next to the flange", float(web.by_flange[-1]), SIZE, "App. 1, 1.1.2"),
        ("b2_web", "Effective web next to the neutral axis", float(web.by_axis[-1]), SIZE, "App. 1, 1.1.2"),
        ("ye", "Compressed face to the effective neutral axis", float(effective.axis[-1]), SIZE, "F3.1"),
        ("Ie", "Effective second moment at Fy", float(effective.inertia[-1]), Kind.INERTIA, "F3.1"),
        ("Se", "Effective modulus at Fy, to the face that yields first", beam.effective_modulus, Kind.MODULUS, "F3.1"),
    ]
    return steps_of(basis, Part.SECTION, rows)


def distortion_steps(basis: Basis, beam: Beam, with_flange: bool = False) -> list[Step]:
    """The closed form, for a lipped flange."""
    if not beam.shape.top.lip:
        return []
    found = distortion(beam.shape, beam.modulus, beam.spring)
    f, clause = found.flange, "App. 2, 2.3.3.2" if basis.supplement_3 else "App. 2, 2.3.3.3"
    flange: list[Row] = [
        ("Af", "Flange and lip: area", f.area, Kind.AREA, clause),
        ("Ixf", "Flange and lip: second moment about x", f.ix, Kind.INERTIA, clause),
        ("Iyf", "Flange and lip: second moment about y", f.iy, Kind.INERTIA, clause),
        ("Ixyf", "Flange and lip: product of inertia", f.ixy, Kind.INERTIA, clause),
        ("xof", "Flange and lip: centroid to shear centre, x", f.xo, SIZE, clause),
        ("yof", "Flange and lip: centroid to shear centre, y", f.yo, SIZE, clause),
        ("hxf", "Flange and lip: centroid to the web, x", f.hx, SIZE, clause),
    ]
    spring = Kind.ROTATIONAL_RESTRAINT
    rows: list[Row] = [
        *(flange if with_flange else ()),
        ("Lcrd_formula", "Distortional half-wavelength, closed form", found.critical_length, SIZE, clause),
        ("kfe", "Elastic rotational stiffness of the flange", found.flange_elastic, spring, clause),
        ("kwe", "Elastic rotational stiffness of the web", found.web_elastic, spring, clause),
        ("kfg", "Geometric stiffness of the flange, per unit stress", found.flange_geometric, Kind.AREA, clause),
        ("kwg", "Geometric stiffness of the web, per unit stress", found.web_geometric, Kind.AREA, clause),
        ("Fcrd", "Distortional buckling stress, closed form, β = 1", found.stress, STRESS, clause),
    ]
    return steps_of(basis, Part.SECTION, rows)


def moment_steps(basis: Basis, beam: Beam) -> list[Step]:
    local, clause = ("from My and Mcrl", "F3.2") if beam.direct else ("Se Fy", "F3.1")
    distortional = float(beam.distortional_strength(np.array(1.0))) if beam.distorts else None
    available = basis.share(FLEXURE) * beam.section_strength
    rows: list[Row] = [
        ("Mnlo", f"Nominal moment of the section, {local}", beam.section_strength, MOMENT, clause),
        ("Malo", f"Available moment of the section, {basis.factor(FLEXURE)}", available, MOMENT, clause),
        ("Mnd", "Nominal distortional moment, β = 1", distortional, MOMENT, "F4.1"),
    ]
    return steps_of(basis, Part.RESISTANCES, [row for row in rows if row[2] is not None])


def shear_steps(basis: Basis, section: Section) -> list[Step]:
    web = web_of(section)
    rows: list[Row] = [
        ("h_web", "Flat of the web", section.require_shape().web_flat, SIZE, "G2.1"),
        ("Vy", "Shear yield force, 0.6 Fy h t", web.yield_force, FORCE, "G2.1"),
        ("Vcr", "Shear buckling force, kv = 5.34", web.buckling_force, FORCE, "G2.3"),
        ("lambda_v", "Slenderness in shear", web.slenderness, NUMBER, "G2.1"),
        ("Vn", "Nominal shear", web.strength(basis), FORCE, "G2.1"),
        ("Va", f"Available shear, {basis.factor(shear_factors(basis))}", web.available(basis), FORCE, "G2.1"),
    ]
    return steps_of(basis, Part.RESISTANCES, rows)


@lru_cache(maxsize=256)
def section_steps(basis: Basis, section: Section, flange: Side) -> tuple[Step, ...]:
    """Both methods, for a fully braced member with no spring."""
    beam, direct = beam_of(section, flange), beam_of(section, flange, direct=True)
    service = float(np.interp(_SERVICE_STRESS * beam.fy, beam.effective.stress, beam.effective.inertia))
    others: list[Row] = [
        ("Ie_service", "Effective second moment at 0.6 Fy", service, Kind.INERTIA, "L1"),
        ("Ae", "Effective area at Fy", effective_area(beam.shape, beam.modulus, beam.fy), Kind.AREA, "E3.1"),
    ]
    by_strips: list[Row] = [
        ("Mnlo_DSM", "Nominal moment of the section, Direct Strength", direct.section_strength, MOMENT, "F3.2"),
        (
            "Mnd_DSM",
            "Nominal distortional moment from the finite strip Mcrd, β = 1",
            float(direct.distortional_strength(np.array(1.0))),
            MOMENT,
            "F4.1",
        ),
    ]
    return (
        *effective_width_steps(basis, beam),
        *steps_of(basis, Part.SECTION, others),
        *distortion_steps(basis, beam, with_flange=True),
        *moment_steps(basis, beam),
        *steps_of(basis, Part.RESISTANCES, by_strips),
        *shear_steps(basis, section),
    )
