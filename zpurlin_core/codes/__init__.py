"""The rule sets, a package each."""
