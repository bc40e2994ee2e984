"""Web bolts in laps and cleats. IS 801 7.5."""

from math import pi

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.governing import Worked
from zpurlin_core.codes.is801.basis import KGF_CM2, basic_stress
from zpurlin_core.codes.is801.bending import Bent
from zpurlin_core.codes.is801.flexure import Flexure
from zpurlin_core.codes.is801.laps import tail_shears
from zpurlin_core.codes.is801.supports import cut_supports, web_reactions
from zpurlin_core.codes.is801.webs import clear_depth
from zpurlin_core.codes.options import BOLT_DIAMETER, BOLT_EDGE_DISTANCE, CLEAT_BOLTS, LAP_BOLTS
from zpurlin_core.line.forces import Forces
from zpurlin_core.line.options import ChoiceOption
from zpurlin_core.results import Check, Part, Step
from zpurlin_core.units import Kind

_SHEAR_STRESSES = {"black": 820, "precision": 970, "class 4.6": 1060}  # kgf/cm2. IS 801 7.5.4
_LEAST_EDGE = 1.5  # bolt diameters. IS 801 7.5.1
_HOLE_CLEARANCE = 2.0

BOLT_TYPE = ChoiceOption("bolt type", "It sets the bolts' allowable shear stress.", tuple(_SHEAR_STRESSES), "black")
BOLT_OPTIONS = (BOLT_DIAMETER, BOLT_TYPE, BOLT_EDGE_DISTANCE, LAP_BOLTS, CLEAT_BOLTS)


def bolt_shear(diameter: float, bolt_type: str) -> float:
    """On the gross area, in one plane. IS 801 7.5.4."""
    return _SHEAR_STRESSES[bolt_type] * KGF_CM2 * pi * diameter**2 / 4


def bolt_bearing(diameter: float, thickness: float, fy: float) -> float:
    """IS 801 7.5.3."""
    return 2.1 * fy * diameter * thickness


def bolt_tear_out(edge: float, thickness: float, fy: float) -> float:
    """The force for which this edge distance is enough. IS 801 7.5.1."""
    return basic_stress(fy) * thickness * edge


def net_section_tension(web: Bent, diameter: float, bolts: float) -> float:
    """Of the web alone, whose one row of bolts takes the whole force. IS 801 7.5.2."""
    depth = clear_depth(web.shape)
    net_area = max(depth - bolts * (diameter + _HOLE_CLEARANCE), 0.0) * web.shape.thickness
    return min(0.1 + 3 * diameter * bolts / depth, 1.0) * basic_stress(web.fy) * net_area


def _step(symbol: str, description: str, values: Floats, clause: str, per_span: bool = False) -> Step:
    shown = tuple(None if np.isnan(value) else value for value in values.tolist())
    return Step(symbol, description, shown, Kind.FORCE, clause, Part.FASTENERS, "span" if per_span else "support")


def _axial_beside(forces: Forces) -> Floats:
    """[side, case, support]: the axial force to the left and right of each support."""
    axial = np.pad(forces.loading.axial[forces.row], ((0, 0), (1, 1)))
    return np.array([axial[:, :-1], axial[:, 1:]])


def _lap_bolt_force(forces: Forces) -> Floats:
    """[case, support]: on one bolt at the worse end of a lap. The two ends share the axial force."""
    along = np.abs(_axial_beside(forces)).max(axis=0) / 2
    force: Floats = np.hypot(tail_shears(forces).max(axis=0), along)
    return force / LAP_BOLTS.value(forces.line.options)


def _cleat_bolt_force(forces: Forces) -> Floats:
    """[case, support]: on one bolt. Where the purlin is cut, each end has half of the bolts."""
    count, axial = CLEAT_BOLTS.value(forces.line.options), _axial_beside(forces)
    whole = np.hypot(forces.reactions, axial[0] - axial[1]) / count
    each_end = np.hypot(web_reactions(forces), axial).max(axis=0) / max(count // 2, 1)
    force: Floats = np.where(cut_supports(forces.line), each_end, whole)
    return force


def bolts(flexure: Flexure) -> Worked:
    forces, line = flexure.forces, flexure.forces.line
    groups = {"lap": _lap_bolt_force(forces)} if line.has_laps else {}
    groups |= {"cleat": _cleat_bolt_force(forces)} if line.support == "cleat" else {}
    steps = [
        _step(f"P_{name}_bolt", f"Greatest force on a {name} bolt", force.max(axis=0), "statics")
        for name, force in groups.items()
    ]
    diameter = BOLT_DIAMETER.get(line.options)
    if diameter is None or not groups:
        return steps, []

    edge = BOLT_EDGE_DISTANCE.get(line.options) or _LEAST_EDGE * diameter
    shear = bolt_shear(diameter, BOLT_TYPE.get(line.options) or "black")
    bearing = np.array([bolt_bearing(diameter, web.shape.thickness, web.fy) for web in flexure.top])
    tear_out = np.array([bolt_tear_out(edge, web.shape.thickness, web.fy) for web in flexure.top])
    steps += [
        Step("Pb_shear", "Allowable shear of a bolt", shear, Kind.FORCE, "IS 801 7.5.4", Part.FASTENERS),
        _step("Pb_bearing", "Allowable bearing on one web, 2.1 Fy d t", bearing, "IS 801 7.5.3", per_span=True),
        _step("Pb_edge", "Force that the edge distance allows", tear_out, "IS 801 7.5.1", per_span=True),
    ]
    of_webs = np.pad(np.minimum(bearing, tear_out), 1, mode="edge")
    weaker = np.minimum(of_webs[:-1], of_webs[1:])
    lapped = np.array([False, *(joint.type == "lap" for joint in line.joints), False])
    checks = []
    for name, force in groups.items():
        webs = np.where(lapped & (name == "cleat"), 2, 1)
        allowed = flexure.increase[:, 0] * np.minimum(webs * weaker, shear)
        where = lapped if name == "lap" else True
        checks += forces.govern_supports(f"{name} bolts", "IS 801 7.5", force, allowed, Kind.FORCE, where)
    if edge < _LEAST_EDGE * diameter * (1 - 1e-9):
        least = line.show(_LEAST_EDGE * diameter, Kind.SIZE)
        note = f"The edge distance is {line.show(edge, Kind.SIZE)}, and the least is 1.5 diameters, {least}."
        checks.append(Check("bolt edge distance", "IS 801 7.5.1", note=note, outside_limits=True))
    if (forces.axial < 0).any():
        counts = [(LAP_BOLTS if name == "lap" else CLEAT_BOLTS).value(line.options) for name in groups]
        counts += [max(counts[-1] // 2, 1)] if "cleat" in groups and cut_supports(line).any() else []
        net = np.array([min(net_section_tension(web, diameter, count) for count in counts) for web in flexure.top])
        steps.append(_step("Ta_net", "Allowable tension across the bolt holes", net, "IS 801 7.5.2", per_span=True))
        allowed = flexure.increase * forces.pieces.own(net)[:, None]
        checks += forces.govern("net section", "IS 801 7.5.2", -forces.axial, allowed, Kind.FORCE, forces.axial < 0)
    return steps, checks
