"""Ctrl+C while formualizer is at work."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

import formualizer


@contextmanager
def interruptible(engine: formualizer.Workbook) -> Iterator[None]:
    """formualizer would turn Ctrl+C in a callback into an error value in that cell, and carry on."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    if not in_main_thread or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    interrupted = threading.Event()

    def interrupt(*_: object) -> None:
        interrupted.set()
        engine.cancel()
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        if interrupted.is_set():
            raise KeyboardInterrupt
