"""What each purlin brings to a support."""

import numpy as np

from zpurlin_core.arrays import Floats, Indices, Mask
from zpurlin_core.line.forces import Forces
from zpurlin_core.line.line import Line


def cut_supports(line: Line) -> Mask:
    """[support]: two purlin ends meet here."""
    return np.array([False, *(joint.type in ("butt", "sleeve") for joint in line.joints), False])


def side_reactions(forces: Forces) -> Floats:
    """[case, side, support]: of the left and right purlins where they are cut, and elsewhere the whole reaction."""
    sides = np.stack((forces.reactions, forces.reactions), axis=1)
    cut = cut_supports(forces.line)
    node = forces.pieces.mesh.supports[cut]
    sides[:, 0, cut] -= forces.shear[:, node, 0]
    sides[:, 1, cut] += forces.shear[:, node - 1, 2]
    return sides


def side_spans(line: Line) -> Indices:
    """[side, support]: the spans to the left and right. An end support has the same one on both."""
    support = np.arange(len(line.spans) + 1)
    return np.clip((support - 1, support), 0, len(line.spans) - 1)
