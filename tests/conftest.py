import os
from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

# Set before numpy loads. The matrices are small, and test workers already use every core.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile(
    "seeded", derandomize=True, max_examples=40, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@dataclass
class Run:
    status: int
    out: str
    err: str


@pytest.fixture
def zpurlin(capsys):
    """Runs the command in this process: `zpurlin("check", path).status`."""
    from zpurlin_addin.cli import main

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        printed = capsys.readouterr()
        return Run(stop.value.code or 0, printed.out, printed.err)

    return run
