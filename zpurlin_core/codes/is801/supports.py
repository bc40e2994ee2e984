"""Web crippling at bearings and under point loads. IS 801 6.5."""

from itertools import pairwise

import numpy as np

from zpurlin_core.arrays import Floats, Mask
from zpurlin_core.codes.governing import Worked
from zpurlin_core.codes.is801.flexure import Flexure
from zpurlin_core.codes.is801.webs import MOST_BEND_RATIO, clear_depth, crippling_load
from zpurlin_core.errors import InputError
from zpurlin_core.line.forces import Forces
from zpurlin_core.line.line import Line
from zpurlin_core.line.options import NumberOption
from zpurlin_core.results import Check, Part, Step
from zpurlin_core.section.section import Section
from zpurlin_core.units import Kind

POINT_LOAD_BEARING = NumberOption(
    "point load bearing",
    "The length of flange that each point load bears on. 0 gives the least crippling strength.",
    Kind.SIZE,
    default=0.0,
    may_be_zero=True,
    harmless=True,
)

_CLAUSE = "IS 801 6.5"
_CLEAR_OF_END = 1.5  # web depths beyond the bearing that make it an interior one


def cut_supports(line: Line) -> Mask:
    """[support]: two purlin ends meet here, and each brings its own reaction."""
    return np.array([False, *(joint.type in ("butt", "sleeve") for joint in line.joints), False])


def web_reactions(forces: Forces) -> Floats:
    """[side, case, support]: the reactions of the left and right purlins where they are cut; else all of it."""
    sides = np.array([forces.reactions, forces.reactions])
    cut = cut_supports(forces.line)
    node = forces.pieces.mesh.supports[cut]
    sides[0][:, cut] -= forces.shear[:, node, 0]
    sides[1][:, cut] += forces.shear[:, node - 1, 2]
    return sides


def _one_web(section: Section, bearing: float, beyond: float) -> float:
    """`beyond` runs from the middle of the bearing to the nearer end of the purlin."""
    shape = section.require_shape()
    at_end = beyond - bearing / 2 <= _CLEAR_OF_END * clear_depth(shape)
    return crippling_load(shape, section.require_fy(), bearing, at_end=at_end)


def _bearing_loads(line: Line) -> Floats:
    """[side, support]: Pmax against `web_reactions`."""
    bearings, sections = line.bearing_lengths, line.sections
    if not bearings:
        raise InputError("bearing length: is required where the support is a bearing. Give the rafter's flange width.")
    loads = [[_one_web(sections[0], bearings[0], line.overhangs[0])] * 2]
    for joint, bearing, pair in zip(line.joints, bearings[1:], pairwise(sections), strict=False):
        if joint.type == "lap":
            tails = zip(pair, joint.reach[::-1], strict=True)
            loads.append([sum(_one_web(web, min(bearing, bearing / 2 + tail), tail) for web, tail in tails)] * 2)
        elif joint.type in ("butt", "sleeve"):
            loads.append([_one_web(web, bearing / 2, 0.0) for web in pair])
        else:
            loads.append([_one_web(web, bearing, np.inf) for web in pair])
    loads.append([_one_web(sections[-1], bearings[-1], line.overhangs[1])] * 2)
    return np.array(loads).T


def _at_bearings(flexure: Flexure) -> Worked:
    forces = flexure.forces
    loads, pressing = _bearing_loads(forces.line), np.maximum(web_reactions(forces), 0)
    left = pressing[0] * loads[1] >= pressing[1] * loads[0]
    demand = np.where(left, pressing[0], pressing[1])
    capacity = np.where(left, loads[0], loads[1]) * flexure.increase[:, 0]
    description = "Allowable reaction: both webs in a lap, each purlin end where it is cut"
    step = Step(
        "Pmax", description, tuple(loads.min(axis=0).tolist()), Kind.FORCE, _CLAUSE, Part.RESISTANCES, "support"
    )
    return [step], forces.govern_supports("web crippling", _CLAUSE, demand, capacity, Kind.FORCE)


def _under_point_loads(flexure: Flexure) -> Worked:
    forces, line, mesh = flexure.forces, flexure.forces.line, flexure.forces.pieces.mesh
    x = np.array([load.x for load in line.point_loads])
    node, bearing = mesh.node_at(x), POINT_LOAD_BEARING.value(line.options)
    span = forces.pieces.span[np.minimum(node, len(mesh.lengths) - 1)]
    supports, is_end = np.array(line.layout.supports), cut_supports(line)
    is_end[[0, -1]] = True
    reach = np.array(line.bearing_lengths if line.support == "bearing" else 0 * supports)[is_end] / 2
    beyond = np.minimum(
        (np.abs(x[:, None] - supports[is_end]) - reach).min(axis=1), np.minimum(x, line.layout.length - x)
    )
    loads = [
        _one_web(line.sections[at], bearing, clear) for at, clear in zip(span.tolist(), beyond.tolist(), strict=True)
    ]
    pressing = np.maximum(forces.loading.points[forces.row][:, node], 0)
    case, capacity = np.arange(len(pressing))[:, None], flexure.increase[:, 0] * loads
    step = Step(
        "Pmax_load", "Allowable point load on one web", tuple(loads), Kind.FORCE, _CLAUSE, Part.RESISTANCES, "load"
    )
    return [step], forces.govern_at("point load crippling", _CLAUSE, pressing, capacity, Kind.FORCE, x, span, case)


def crippling(flexure: Flexure) -> Worked:
    line = flexure.forces.line
    parts = [_at_bearings(flexure)] if line.support == "bearing" else []
    parts += [_under_point_loads(flexure)] if line.point_loads else []
    steps, checks = [step for steps, _ in parts for step in steps], [check for _, checks in parts for check in checks]
    for span, beam in enumerate(flexure.top if parts else ()):
        bend = beam.shape.radius / beam.shape.thickness
        if bend > MOST_BEND_RATIO * (1 + 1e-9):
            note = f"The inside radius is {bend:.3g} thicknesses, and the crippling rule stops at {MOST_BEND_RATIO}."
            checks.append(Check("bend radius", _CLAUSE, span=span, note=note, outside_limits=True))
    return steps, checks
