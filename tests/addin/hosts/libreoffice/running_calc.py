"""A real LibreOffice, started as a user starts it, in a home folder of its own."""

import json
import os
import secrets
import signal
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Timer

from zpurlin_addin.hosts.libreoffice.program import find_soffice

SYSTEM_PYTHON = "/usr/bin/python3"
SECONDS = 600


def move_home(monkeypatch, home):
    """Returns where LibreOffice will keep its profile."""
    monkeypatch.setenv("HOME", str(home))
    for name in ("XDG_CONFIG_HOME", "XDG_CACHE_HOME", "ZPURLIN_LIBREOFFICE_PROFILE"):
        monkeypatch.delenv(name, raising=False)
    return home / ".config/libreoffice/4"


class Calc:
    """Its methods are those of remote_control.User."""

    def __init__(self, control):
        self._control = control

    def __getattr__(self, method):
        def ask(*arguments):
            plain = [each.as_uri() if isinstance(each, Path) else each for each in arguments]
            print(json.dumps([method, *plain]), file=self._control.stdin, flush=True)
            return json.loads(self._control.stdout.readline())

        return ask

    def value(self, formula, cell="Z1"):
        self.type(cell, formula)
        return self.read(cell)


@contextmanager
def running_calc(home, path="/usr/bin:/bin"):
    pipe = f"zpurlin-test-{secrets.token_hex(8)}"
    environment = {"HOME": str(home), "PATH": path, "LANG": "C.UTF-8", "OPENBLAS_NUM_THREADS": "1"}
    command = [find_soffice(), "--headless", "--norestore", f"--accept=pipe,name={pipe};urp;"]
    office = subprocess.Popen(command, env=environment, start_new_session=True)

    def stop():
        with suppress(ProcessLookupError):
            os.killpg(office.pid, signal.SIGKILL)

    watchdog = Timer(SECONDS, stop)
    watchdog.start()
    script = [SYSTEM_PYTHON, "-I", Path(__file__).with_name("remote_control.py"), pipe]
    try:
        with subprocess.Popen(script, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as control:
            calc = Calc(control)
            yield calc
            calc.quit()
        assert office.wait(120) == 0
    finally:
        watchdog.cancel()
        if office.poll() is None:
            stop()
            office.wait()
