"""What the bolts at the ends of a lap pass between its two purlins."""

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.governing import Worked
from zpurlin_core.codes.is801.flexure import Flexure
from zpurlin_core.joints.lap_forces import lap_end
from zpurlin_core.line.forces import Forces
from zpurlin_core.results import Part, Step
from zpurlin_core.units import Kind


def tail_shears(forces: Forces) -> Floats:
    """[side, case, support]: in the purlin that ends to the left of a support, and to its right. NaN with no lap."""
    reaches = [joint.reach if joint.type == "lap" else (np.nan, np.nan) for joint in forces.line.joints]
    arms = np.array([(np.nan, np.nan), *reaches, (np.nan, np.nan)]).T[:, None]
    moment = np.abs(forces.support_moments)
    return lap_end(moment, moment, moment, arms, gauge=0.0).tail_shear


def lap_shear(flexure: Flexure) -> Worked:
    """In a short lap this is more than the shear outside it, and one web takes it all."""
    forces = flexure.forces
    if not forces.line.has_laps:
        return [], []
    shears, webs = tail_shears(forces), np.pad([beam.shear for beam in flexure.top], 1, mode="edge")
    left = shears[0] * webs[:-1] >= shears[1] * webs[1:]  # the tail on the left belongs to the span on the right
    demand, allowed = np.where(left, shears[0], shears[1]), np.where(left, webs[1:], webs[:-1])
    greatest = tuple(None if np.isnan(value) else value for value in shears.max(axis=(0, 1)).tolist())
    text = "Shear in a lap's tail: half the support moment over its length"
    step = Step("V_tail", text, greatest, Kind.FORCE, "Chung and Ho", Part.RESISTANCES, "support")
    capacity = flexure.increase[:, 0] * allowed
    return [step], forces.govern_supports("lap shear", "IS 801 6.4.1", demand, capacity, Kind.FORCE, ~np.isnan(demand))
