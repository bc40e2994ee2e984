"""The model calculation to IS 801, on the line of Shamabharkar et al. (2022)."""

from zpurlin_addin.inputs.cells import Grid
from zpurlin_addin.templates.model_calculation.checks_sheet import as_in_working
from zpurlin_addin.templates.model_calculation.workbook import ModelCalculation
from zpurlin_addin.templates.model_calculation_is801.laps_sheet import laps_sheet
from zpurlin_addin.templates.model_calculation_is801.paper_sheet import paper_sheet
from zpurlin_addin.templates.model_calculation_is801.steps import connections, resistances
from zpurlin_addin.templates.writer.blocks import About
from zpurlin_addin.templates.writer.book import Book

_EXAMPLE = (
    ("title", "", "Shed roof after Shamabharkar et al. (2022): four lapped bays, two sag rods in each"),
    ("code", "", "IS 801"),
    ("span", "m", *[7.75] * 4),
    ("spacing", "m", 1),
    ("pitch", "%", 10),
    ("section", "", "Z 200x60x26x2.5 mm, angle 45, radius 3"),
    ("fy", "MPa", 345),
    ("lap each side", "mm", 350),
    ("holes", "", "round"),
    ("dead", "kN/m", 0.9),
    ("live", "kN/m", 0.75),
    ("wind uplift", "kN/m", 1.47),
    ("self weight", "", "no"),
    ("patterns", "", "no"),
    ("roof", "", "through-fastened"),
    ("braces", "", 2),
    ("support", "", "cleat"),
    ("deflection limit", "", 150),
)

_ABOUT = About(
    "IS 801:1975, with the working-load combinations of IS 875 Part 5. Its clauses are taken at second hand.",
    scope=(
        "Effective widths for load and deflection, the least lip, bending, lateral buckling between braces, web shear "
        "and bending with their interaction, crippling, axial force, web bolts and deflection, for up to ten spans.",
        "Allowable stresses rise by a third in the combinations that have wind, and in no others.",
        "The example follows Shamabharkar et al. (2022) in loading all spans at once. Set 'patterns' to yes for a real "
        "roof. The Laps sheet shows the line without its laps, and the Paper sheet where that paper is wrong.",
    ),
    not_checked=(
        "Distortional buckling, and bending together with crippling. The standard has no rule for either.",
        "Bolts, unless their diameter is given. Cleats, screws, sag rods and the anchorage of the roof.",
        "Stability during erection, the sheeting itself, fire and corrosion.",
    ),
)


def _more_sheets(book: Book, model: Grid) -> None:
    laps_sheet(book)
    paper_sheet(book)


TEMPLATE = ModelCalculation(
    "model_calculation_is801",
    "Z-purlin line to IS 801",
    ("IS 801",),
    _EXAMPLE,
    _ABOUT,
    resistances,
    connections,
    alarms=[("The allowable moments in this workbook are the solver's", as_in_working("Ma"))],
    more_sheets=_more_sheets,
).template()
