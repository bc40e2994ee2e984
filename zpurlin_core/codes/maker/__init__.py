"""Design from a maker's tabulated resistances, as Zeman's Technical Documentation (2000) prescribes."""

from zpurlin_core.codes.maker.rules import MakerRules

RULE_SETS = (MakerRules(),)
