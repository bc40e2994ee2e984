"""IS 801:1975, working stress design of cold-formed steel."""

from zpurlin_core.codes.is801.rules import IS801

RULE_SETS = (IS801(),)
