"""`zpurlin doctor`."""

import platform
import sys
from pathlib import Path
from typing import Annotated

import typer

from zpurlin_addin.commands.exits import NOT_OK
from zpurlin_core import __version__


def doctor(
    addin: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Examine only this zpurlin.xlam, as built by 'install excel --to'."),
    ] = None,
) -> None:
    """Find why the ZP_ functions do not work in Excel or LibreOffice, and say how to mend it."""
    from zpurlin_addin.hosts import libreoffice
    from zpurlin_addin.hosts.excel import diagnosis

    typer.echo(f"zpurlin {__version__} on Python {platform.python_version()}, {sys.executable}")
    findings = diagnosis.diagnose_addin(addin) if addin else diagnosis.diagnose() + libreoffice.diagnose()
    for finding in findings:
        typer.echo(f"{'ok' if finding.ok else 'FAULT':<6}{finding.subject}: {finding.found}")
        if finding.remedy:
            typer.echo(f"      {finding.remedy}")
    if not all(finding.ok for finding in findings):
        raise typer.Exit(NOT_OK)


def register(app: typer.Typer) -> None:
    app.command()(doctor)
