"""Recalculating and printing workbooks, in a LibreOffice that was started for nothing else."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any

from com.sun.star.beans import PropertyValue

from .cells import formula_blocks, read_range
from .engine import ENGINE
from .opening import OPENINGS
from .pages import lay_out

_NEVER_EXECUTE = _NO_UPDATE = 0  # com.sun.star.document.MacroExecMode and UpdateDocMode


def run_jobs(context: Any) -> None:
    """Do the jobs listed in the file that ZPURLIN_JOBS names. Each leaves its outcome beside its workbook."""
    listed = os.environ.pop("ZPURLIN_JOBS")  # only once, since a formula can call any Basic routine
    OPENINGS.watching = False  # each is recalculated here
    desktop = context.getValueByName("/singletons/com.sun.star.frame.theDesktop")
    for job in json.loads(Path(listed).read_text(encoding="utf-8")):
        path = Path(job["path"])
        try:
            outcome = {"blocks": _run(desktop, path, job["print"]), "fault": ENGINE.fault}
        except Exception as error:
            outcome = {"fault": f"{type(error).__name__}: {error}"}
        path.with_suffix(".json").write_text(json.dumps(outcome), encoding="utf-8")


def _run(desktop: Any, path: Path, printing: dict[str, Any] | None) -> list[Any]:
    options = _properties(
        Hidden=True, FilterName="Calc MS Excel 2007 XML", MacroExecutionMode=_NEVER_EXECUTE, UpdateDocMode=_NO_UPDATE
    )
    document = desktop.loadComponentFromURL(path.as_uri(), "_blank", 0, options)
    if document is None:
        raise ValueError("the file did not load")
    try:
        document.calculateAll()
        blocks = []
        for sheet in document.getSheets():
            for block in formula_blocks(sheet):
                at = block.getRangeAddress()
                blocks.append([at.Sheet, at.StartRow + 1, at.StartColumn + 1, read_range(block)])
        if printing:
            lay_out(document, printing["paper"], printing["tables"])
            document.storeToURL(path.with_suffix(".pdf").as_uri(), _properties(FilterName="calc_pdf_Export"))
        return blocks
    finally:
        document.close(True)


def _properties(**values: Any) -> tuple[Any, ...]:
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())
