"""The forces that the purlin hands to the sheeting, its screws and the sag rods. They are reported, not checked."""

from math import tan

import numpy as np

from zpurlin_core.codes.governing import span_steps
from zpurlin_core.codes.is801.flexure import Flexure
from zpurlin_core.codes.options import FASTENER_SPACING
from zpurlin_core.results import Part, Step
from zpurlin_core.units import Kind


def roof_forces(flexure: Flexure) -> list[Step]:
    forces, line, pieces = flexure.forces, flexure.forces.line, flexure.forces.pieces
    loading, first = forces.loading, pieces.first_of_span
    on_pieces = loading.gravity_load * pieces.mesh.lengths + loading.gravity_points[:, :-1]
    on_pieces[:, -1] += loading.gravity_points[:, -1]
    slope = np.add.reduceat(on_pieces, first, axis=1).max(axis=0) * abs(tan(line.pitch))
    carrier = "the sheeting" if line.roof == "through-fastened" else "the braces and cleats"
    steps = span_steps(
        "statics",
        ("H_slope", f"Force down the slope from each span, on {carrier}", tuple(slope.tolist()), Kind.FORCE),
        part=Part.ROOF_SHEAR,
    )
    spacing = FASTENER_SPACING.get(line.options)
    if spacing is not None and line.roof != "none":
        # The purlin's own weight does not relieve the screws, so dead load is left out altogether.
        suction = np.maximum.reduceat((loading.gravity_load - loading.load).max(axis=0), first)
        pull = tuple((np.maximum(suction, 0) * spacing).tolist())
        steps += span_steps(
            "statics", ("T_screw", "Wind suction on one screw, without prying", pull, Kind.FORCE), part=Part.FASTENERS
        )
    return steps
