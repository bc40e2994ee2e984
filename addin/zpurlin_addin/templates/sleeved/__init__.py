"""The sheets of the sleeved_purlin template."""
