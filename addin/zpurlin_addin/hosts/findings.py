"""What `zpurlin doctor` reports about a host."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Finding:
    """One thing that was looked at. A fault always has a remedy, and a sound finding may have one as advice."""

    ok: bool
    subject: str
    found: str
    remedy: str = ""
