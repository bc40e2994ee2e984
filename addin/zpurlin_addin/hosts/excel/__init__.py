"""Excel on Windows: the add-in, its installation and its diagnosis."""
