"""Recalculating a document once, after its first ZP_ call.

Calc opens an .xlsx file with its array formulas out of date, but trusts the stored values of the cells that read them.
An edit does not reach those cells through a formula that is out of date already, so they would keep their old values.
"""

from __future__ import annotations

from contextlib import suppress
from threading import Timer
from time import monotonic
from typing import Any

import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.document import XDocumentEventListener
from com.sun.star.uno import RuntimeException
from com.sun.star.util import XModifyListener

from .call_sites import open_spreadsheets

_QUIET = 0.25  # seconds without a call, after which Calc is taken to be idle


class _Recalculation(unohelper.Base, XCallback, XDocumentEventListener, XModifyListener):  # type: ignore[misc]
    def __init__(self, context: Any, document: Any) -> None:
        self.context, self.document, self.done = context, document, False

    def documentEventOccured(self, event: Any) -> None:
        if event.EventName in ("OnLoad", "OnNew"):
            self.document.removeDocumentEventListener(self)
            self._run()

    def modified(self, event: Any) -> None:
        self._run()

    def when_idle(self) -> None:
        main_thread = self.context.ServiceManager.createInstance("com.sun.star.awt.AsyncCallback")
        timer = Timer(_QUIET, main_thread.addCallback, (self, None))
        timer.daemon = True
        timer.start()

    def notify(self, data: Any) -> None:
        """Calc handles events while it shows a progress bar, so this may come in the middle of a calculation."""
        if self.done or monotonic() - OPENINGS.last_call >= _QUIET:
            self._run()
        else:
            self.when_idle()

    def _run(self) -> None:
        if self.done:
            return
        self.done = True
        with suppress(RuntimeException):  # it may have been closed
            self.document.removeModifyListener(self)
            if self.document.isAutomaticCalculationEnabled():
                was_modified = self.document.isModified()
                self.document.calculateAll()
                if self.document.isModified() and not was_modified:
                    self.document.setModified(False)

    def disposing(self, event: Any) -> None:
        pass


class Openings:
    def __init__(self) -> None:
        self.watching = True
        self.last_call = 0.0
        self._seen: set[str] = set()

    def notice(self, context: Any, document: Any) -> None:
        """The recalculation has to wait until Calc has finished the one that it is in."""
        with suppress(RuntimeException):
            if not self.watching or not document or document.RuntimeUID in self._seen:
                return
            self._seen.add(document.RuntimeUID)
            if document.RuntimeUID not in open_spreadsheets(context):
                document.addDocumentEventListener(_Recalculation(context, document))
            elif document.hasLocation():
                recalculation = _Recalculation(context, document)  # after an edit or when idle, whichever is first
                document.addModifyListener(recalculation)
                recalculation.when_idle()


OPENINGS = Openings()
