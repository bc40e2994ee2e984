"""The checks of a line, a module for each group. The rules that they apply are in the package above."""
