"""Lines for the AISI tests, in kip and inches. A row is a label with its unit and values, or None to leave it out."""

from tests.models import block, statuses
from zpurlin_addin import udfs

ASD = "AISI S100-16 ASD"
THICK = "Z 8x2.25x0.93x0.070 in, angle 50, radius 0.1875, fy 55 ksi, fu 70 ksi"
THIN = "Z 8x2.25x0.91x0.059 in, angle 50, radius 0.1875, fy 55 ksi, fu 70 ksi"
UPLIFT = {"dead": None, "wind_uplift": ("kip/in", 0.01)}
LAPS = {"span": ("in", 240, 240), "lap_each_side": ("in", 24), "holes": ("", "round")}
# With the rigidity of one section, the lap leaves the moments of a prismatic beam.
PRISMATIC = LAPS | {"alpha": ("", 1), "alpha_tested": ("", "yes")}
BEARING = {"support": ("", "bearing"), "bearing_length": ("in", 5)}
MANUAL = BEARING | {
    "span": ("ft", 25, 25, 25, 25), "overhang": ("ft", 1), "section": ("", THICK, THIN, THIN, THICK),
    "lap_left": ("ft", 2.5, 1, 3.5), "lap_right": ("ft", 3.5, 1, 2.5), "holes": ("", "round"),
    "dead": ("plf", 15), "live": ("plf", 100), "wind_uplift": ("plf", 170), "deflection_limit": ("", 150),
}  # fmt: skip


def line(*groups, **rows):
    """A simple span of 240 in under a dead load of 0.01 kip/in, changed by the rows given."""
    given = {
        "code": ("", ASD), "combinations": ("", "ASCE 7-16"), "span": ("in", 240), "section": ("", THICK),
        "dead": ("kip/in", 0.01), "self_weight": ("", "no"), "patterns": ("", "no"), "deflection_limit": ("", "none"),
        "roof": ("", "through-fastened"), "support": ("", "cleat"),
    }  # fmt: skip
    for group in (*groups, rows):
        given |= group
    return block(given)


def strength(name, section=THICK, code=ASD):
    return udfs.ZP_PROPERTY(section, name, None, code)


def status(model, name):
    return statuses(model)[name]


def value(model, name, unit=None, index=1):
    return udfs.ZP_VALUE(model, name, unit, index)
