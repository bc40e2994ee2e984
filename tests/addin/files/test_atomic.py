import errno
import os

import pytest

from zpurlin_addin.files.atomic import write_atomically


@pytest.fixture
def signed(tmp_path):
    path = tmp_path / "calc.xlsx"
    path.write_bytes(b"signed")
    return path


def test_the_file_is_replaced_through_a_link_and_keeps_its_permissions(signed):
    signed.chmod(0o640)
    link = signed.with_name("link.xlsx")
    link.symlink_to(signed)
    write_atomically(link, b"new")
    assert (signed.read_bytes(), signed.stat().st_mode & 0o777, link.is_symlink()) == (b"new", 0o640, True)


@pytest.mark.parametrize(
    ("step", "fault"),
    [
        ("os.fsync", OSError(errno.ENOSPC, "No space left on device")),
        ("pathlib.Path.replace", PermissionError(errno.EACCES, "Access is denied")),
        ("os.fsync", KeyboardInterrupt()),
    ],
    ids=["full disk", "locked", "interrupted"],
)
def test_a_failure_loses_nothing_and_leaves_nothing(signed, monkeypatch, step, fault):
    def fail(*_):
        raise fault

    monkeypatch.setattr(step, fail)
    with pytest.raises(type(fault)) as raised:
        write_atomically(signed, b"new")
    assert signed.read_bytes() == b"signed"
    assert list(signed.parent.iterdir()) == [signed]
    assert getattr(raised.value, "filename", os.fspath(signed)) == os.fspath(signed)


def test_a_read_only_file_is_not_replaced(signed):
    signed.chmod(0o444)
    with pytest.raises(PermissionError, match="read-only"):
        write_atomically(signed, b"new")
    assert signed.read_bytes() == b"signed"
