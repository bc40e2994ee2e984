"""A purlin line, its loads and the forces that they cause."""
