"""The rows of the model block that AISI S100 reads."""

from zpurlin_core.codes.aisi_s100.bolts import GRADES
from zpurlin_core.codes.aisi_s100.crippling import SHORTEST_BEARING
from zpurlin_core.codes.aisi_s100.slotted_laps import EQUATIONS
from zpurlin_core.codes.options import BOLT_DIAMETER, BOLT_EDGE_DISTANCE, CLEAT_BOLTS, FASTENER_SPACING, LAP_BOLTS
from zpurlin_core.line.options import ChoiceOption, NumberOption
from zpurlin_core.units import Kind

METHOD = ChoiceOption(
    "method",
    "How local and distortional buckling are found: effective widths with the closed-form Fcrd, or finite strips.",
    ("effective width", "direct strength"),
    "effective width",
)
TESTED_R_UPLIFT = NumberOption(
    "tested R uplift",
    "R under uplift from base tests of this roof, with its clips and braces.",
    per="span",
    most=1,
    of_section=True,
)
TESTED_R_GRAVITY = NumberOption(
    "tested R gravity",
    "R under gravity from base tests of this roof, with its clips and braces.",
    per="span",
    most=1,
    of_section=True,
)
SHEET_THICKNESS = NumberOption("sheet thickness", "Of the roof panel's steel.", Kind.SIZE)
SHEET_FY = NumberOption("sheet fy", "Yield stress of the roof panel.", Kind.STRESS)
SHEET_FU = NumberOption("sheet fu", "Tensile strength of the roof panel, for pull-over.", Kind.STRESS)
SHEET_DEPTH = NumberOption("sheet depth", "Depth of the roof panel's ribs.", Kind.SIZE)
RIB_SPACING = NumberOption("rib spacing", "Of the roof panel's high ribs.", Kind.SIZE)
INSULATION = NumberOption(
    "insulation", "Uncompressed glass-fibre blanket between panel and purlin.", Kind.SIZE, may_be_zero=True
)
SCREW_DIAMETER = NumberOption("screw diameter", "Of the panel's screws. Give it to have them checked.", Kind.SIZE)
WASHER_DIAMETER = NumberOption("washer diameter", "Of the screw's head or integral washer.", Kind.SIZE)
FASTENER_DISTANCE = NumberOption(
    "fastener distance", "From the web to the screws. Half of the top flange if left out.", Kind.SIZE
)
POINT_LOAD_BEARING = NumberOption(
    "point load bearing",
    "Length over which a point load bears on the flange. 0 means that it is fixed to the web, and cannot cripple it.",
    Kind.SIZE,
    default=SHORTEST_BEARING,
    may_be_zero=True,
)
LAP_EQUATION = ChoiceOption(
    "lap equation",
    "For slotted laps: Liu's eq. 5.5 (best fit), 5.6 (lower bound) or 5.7 (distortional).",
    tuple(EQUATIONS),
    "best fit",
)
BOLT_GAUGE = NumberOption(
    "bolt gauge",
    "Between the top and bottom bolts at a lap's end. If left out: the depth less 4 in, but at least half the depth.",
    Kind.SIZE,
)
SLOT_LENGTH = NumberOption("slot length", "Height of a slotted hole; 7/8 in if left out.", Kind.SIZE)
BOLT_GRADE = ChoiceOption("bolt grade", "A325 has its threads in the shear plane.", tuple(GRADES), "A307")
BOLT_WASHERS = ChoiceOption("bolt washers", "Washers under both the head and the nut.", ("yes", "no"), "no")
BOLT_RESISTANCE = NumberOption(
    "bolt resistance", "Available strength of one bolt in shear, in place of its grade's. LSD needs it.", Kind.FORCE
)

OPTIONS = (
    METHOD, TESTED_R_UPLIFT, TESTED_R_GRAVITY, POINT_LOAD_BEARING,
    SHEET_THICKNESS, SHEET_FY, SHEET_FU, SHEET_DEPTH, RIB_SPACING, INSULATION,
    SCREW_DIAMETER, WASHER_DIAMETER, FASTENER_SPACING, FASTENER_DISTANCE,
    LAP_EQUATION, BOLT_DIAMETER, BOLT_GRADE, BOLT_WASHERS, BOLT_RESISTANCE,
    LAP_BOLTS, CLEAT_BOLTS, BOLT_GAUGE, SLOT_LENGTH, BOLT_EDGE_DISTANCE,
)  # fmt: skip
