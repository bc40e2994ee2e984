"""Every rule set, found from the packages beside this module."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from zpurlin_core import codes
from zpurlin_core.codes.rule_set import RuleSet
from zpurlin_core.errors import InputError


@cache
def rule_sets() -> dict[str, RuleSet]:
    packages = (
        import_module(f"{codes.__name__}.{found.name}") for found in iter_modules(codes.__path__) if found.ispkg
    )
    return {rules.name: rules for package in packages for rules in getattr(package, "RULE_SETS", ())}


def rule_set(name: str) -> RuleSet:
    """The rule set of exactly this name."""
    if name not in rule_sets():
        raise InputError(f"code: '{name}' is not known. Use one of: {', '.join(rule_sets())}.")
    return rule_sets()[name]
