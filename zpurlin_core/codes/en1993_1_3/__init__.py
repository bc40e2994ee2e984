"""EN 1993-1-3:2006 with AC:2009, for purlins under sheeting."""

from zpurlin_core.codes.en1993_1_3.rules import EurocodeRules

RULE_SETS = (EurocodeRules(),)
