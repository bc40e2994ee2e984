"""Rows of the model block that more than one rule set reads."""

from zpurlin_core.line.combinations import LoadStandard, en_1990
from zpurlin_core.line.options import NumberOption, Options
from zpurlin_core.units import Kind

GAMMA_G = NumberOption("gamma G", "Partial factor on dead load where it adds.", default=1.35, least=1, most=3)
GAMMA_G_FAVOURABLE = NumberOption(
    "gamma G favourable", "Partial factor on dead load against uplift.", default=1.0, may_be_zero=True, most=1
)
GAMMA_Q = NumberOption("gamma Q", "Partial factor on live load, snow and wind.", default=1.5, least=1, most=3)
PSI_SNOW = NumberOption(
    "psi0 snow",
    "Combination factor for snow: 0.7 above 1000 m and in Nordic countries.",
    default=0.5,
    may_be_zero=True,
    most=1,
)
PSI_WIND = NumberOption("psi0 wind", "Combination factor for wind.", default=0.6, may_be_zero=True, most=1)
EN_1990_FACTORS = (GAMMA_G, GAMMA_G_FAVOURABLE, GAMMA_Q, PSI_SNOW, PSI_WIND)

MAINTENANCE_LOAD = NumberOption(
    "maintenance load",
    "A person on the sheeted roof, placed anywhere, with dead load alone. 0 leaves it out.",
    Kind.FORCE,
    default=1000.0,
    may_be_zero=True,
)

BOLT_DIAMETER = NumberOption("bolt diameter", "Of the lap and cleat bolts. Give it to have them checked.", Kind.SIZE)
LAP_BOLTS = NumberOption("lap bolts", "Web bolts at each end of a lap.", default=2, whole=True, most=12)
CLEAT_BOLTS = NumberOption("cleat bolts", "Bolts through the web at each cleat.", default=2, whole=True, most=12)
BOLT_EDGE_DISTANCE = NumberOption("bolt edge distance", "From a bolt's centre to the nearest edge or end.", Kind.SIZE)
FASTENER_SPACING = NumberOption("fastener spacing", "Of the sheeting's screws along the purlin.", Kind.SIZE)


def en_1990_standard(options: Options) -> LoadStandard:
    return en_1990(*(option.value(options) for option in EN_1990_FACTORS))
