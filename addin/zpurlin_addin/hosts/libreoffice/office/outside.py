"""The bridge in a process of its own, for a LibreOffice that cannot load its Python. Basic runs this as a script.

A distribution's LibreOffice takes its Python library from the first python3 on the PATH. If that belongs to a virtual
environment it has no UNO, and LibreOffice crashes on loading it.
"""

from __future__ import annotations

import os
import sys
from importlib import import_module
from pathlib import Path
from threading import Event, Timer
from typing import Any

import uno
import unohelper
from com.sun.star.bridge import XInstanceProvider
from com.sun.star.lang import XEventListener

_SECONDS_TO_CONNECT = 30


class _Provider(unohelper.Base, XInstanceProvider, XEventListener):  # type: ignore[misc]
    def __init__(self, bridge: Any) -> None:
        self.bridge, self.closed = bridge, Event()

    def getInstance(self, name: str) -> Any:
        return self.bridge

    def disposing(self, event: Any) -> None:
        self.closed.set()


def serve(pipe: str) -> None:
    """Serve one connection, and end with it."""
    sys.path.append(str(Path(__file__).parent.parent))
    context = uno.getComponentContext()
    provider = _Provider(import_module("zpurlin_office.component").Bridge(context))
    acceptor = context.ServiceManager.createInstance("com.sun.star.connection.Acceptor")
    deadline = Timer(_SECONDS_TO_CONNECT, acceptor.stopAccepting)
    deadline.start()
    connection = acceptor.accept(f"pipe,name={pipe}")
    deadline.cancel()
    if connection:
        acceptor.stopAccepting()
        factory = context.ServiceManager.createInstance("com.sun.star.bridge.BridgeFactory")
        link = factory.createBridge("", "urp", connection, provider)
        link.addEventListener(provider)
        provider.closed.wait()
    os._exit(0)  # UNO's threads would hold up an orderly exit


if __name__ == "__main__":
    serve(sys.argv[1])
