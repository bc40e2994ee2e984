"""Writing a file so that a full disk, a lock or an interruption leaves the old one whole."""

import errno
import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Replace the file in one step, keeping its permissions. An OSError names `path`."""
    target = Path(os.path.realpath(path))  # through a link, not over it
    partial = target.parent / f".zpurlin-{secrets.token_hex(6)}.tmp"
    try:
        _refuse_protected(target)
        with partial.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, partial)
        partial.replace(target)
    except OSError as error:
        hint = " (is it read-only, or open in a spreadsheet?)" if isinstance(error, PermissionError) else ""
        raise OSError(error.errno, f"{error.strerror}{hint}. Nothing was changed", os.fspath(path)) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def _refuse_protected(target: Path) -> None:
    """A rename would go ahead over a read-only file or a device."""
    if not target.exists():
        return
    if not target.is_file():
        raise OSError(errno.EINVAL, "Not an ordinary file")
    if not (os.access(target, os.W_OK) and target.stat().st_mode & 0o222):
        raise PermissionError(errno.EACCES, "Permission denied")
