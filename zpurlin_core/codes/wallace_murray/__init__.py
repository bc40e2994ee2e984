"""Wallace & Murray (1980): a Z-purlin under gravity load, with its free flange on an elastic foundation."""
