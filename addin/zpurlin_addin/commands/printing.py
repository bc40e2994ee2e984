"""Tables on a terminal."""

import typer

from zpurlin_addin.inputs.cells import Result


def _shown(cell: float | str | bool) -> str:
    if isinstance(cell, str | bool):
        return str(cell)
    return f"{cell:.0f}" if 1e4 <= abs(cell) < 1e7 else f"{cell:.4g}"


def print_table(table: Result) -> None:
    """Aligned columns that are never cut short, whatever the terminal's width."""
    assert isinstance(table, list)
    rows = [[_shown(cell) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    typer.echo("\n" + "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows) + "\n")
