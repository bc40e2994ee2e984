"""zpurlin in cells and files. Only `udfs` and `testing` are public."""
