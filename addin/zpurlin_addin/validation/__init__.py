"""Published values, each beside the formula that reproduces it."""
