"""Installing, removing and diagnosing, in a home folder of the test's own."""

import json
import platform
from pathlib import Path

import pytest

from tests.addin.hosts.libreoffice.running_calc import move_home, running_calc
from zpurlin_addin.hosts import libreoffice
from zpurlin_addin.hosts.libreoffice import basic, diagnosis, installation, program
from zpurlin_addin.hosts.libreoffice.profile import Profile
from zpurlin_core.errors import InputError


def contents(folder):
    return {path.relative_to(folder): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.fixture
def profile(monkeypatch, tmp_path):
    return Profile(move_home(monkeypatch, tmp_path))


@pytest.fixture
def bare_profile(monkeypatch, profile):
    """For the tests that need no running LibreOffice."""
    profile.create({})
    for module in (installation, diagnosis):
        monkeypatch.setattr(module, "run_self_test", lambda: None)
    return profile


def faults():
    return [f"{finding.found}. {finding.remedy}" for finding in libreoffice.diagnose() if not finding.ok]


def test_the_users_macros_and_settings_are_left_as_they_were(profile, tmp_path, zpurlin):
    with running_calc(tmp_path) as calc:
        calc.write_macro("Mine", "Function TWICE(x)\nTWICE = 2 * x\nEnd Function")
        refused = zpurlin("install", "libreoffice")
        assert (refused.status, profile.has_functions()) == (2, False)
        assert "LibreOffice is open" in refused.err
    before = contents(profile.root)

    assert zpurlin("install", "libreoffice").status == 0
    after = contents(profile.root)
    assert [profile.root / path for path in before if after[path] != before[path]] == [profile.index]
    assert zpurlin("uninstall", "libreoffice").status == 0
    assert contents(profile.root) == before

    libreoffice.install()
    with running_calc(tmp_path) as calc:
        calc.write_macro("Later", "Function THRICE(x)\nTHRICE = 3 * x\nEnd Function")  # rewrites the whole library
        calc.open()
        assert calc.value("=TWICE(THRICE(ZP_MOMENT(4,1,2)))") == pytest.approx(12)
        calc.close()
        with pytest.raises(InputError, match="is open"):
            libreoffice.uninstall()
    assert faults() == []

    libreoffice.uninstall()
    left = [path for path in contents(profile.root) if path.suffix != ".pack"]  # LibreOffice's own backups
    assert not [path for path in left if "zpurlin" in str(path).lower()]
    with running_calc(tmp_path) as calc:
        calc.open()
        assert calc.value("=TWICE(THRICE(1))") == 6
        assert calc.value("=ZP_MOMENT(4,1,2)") == {"error": "#NAME?"}
        calc.close()


def test_installing_twice_changes_nothing_and_an_empty_library_is_restored(bare_profile):
    before = contents(bare_profile.root)
    libreoffice.install()
    once = contents(bare_profile.root)
    libreoffice.install()
    assert contents(bare_profile.root) == once
    libreoffice.uninstall()
    assert contents(bare_profile.root) == before


def test_uninstalling_nothing_makes_nothing(profile, tmp_path):
    assert libreoffice.uninstall() == ["LibreOffice: the ZP_ functions are not installed."]
    assert contents(tmp_path) == {}


@pytest.mark.parametrize(
    ("file", "message"), [("ZPurlinCalls.xba", "a macro module of your own"), ("script.xlb", "is damaged")]
)
def test_what_is_not_ours_is_never_overwritten(bare_profile, file, message):
    bare_profile.index.with_name(file).write_text("<script:module>Sub Mine\nEnd Sub</script:module>")
    before = contents(bare_profile.root)
    with pytest.raises(InputError, match=message):
        libreoffice.install()
    libreoffice.uninstall()
    assert contents(bare_profile.root) == before


def test_doctor_finds_each_fault_and_installing_mends_it(bare_profile, monkeypatch):
    def moved_python():
        settings = bare_profile.settings() | {"command": ["/moved/python"]}
        (bare_profile.folder / "settings.json").write_text(json.dumps(settings))

    def upgrade():
        newer = basic.modules() | {"ZPurlinFunctions": basic.modules()["ZPurlinFunctions"] + "' one more"}
        monkeypatch.setattr(basic, "modules", lambda: newer)

    spoilers = [
        (libreoffice.uninstall, "not installed"),
        (moved_python, "/moved/python, is gone"),
        ((bare_profile.folder / "zpurlin_office/calls.py").unlink, "incomplete"),
        (upgrade, "another version"),
    ]
    for spoil, found in spoilers:
        spoil()
        (fault,) = faults()
        assert found in fault
        assert "zpurlin install libreoffice" in fault
        libreoffice.install()
        assert faults() == []


def test_without_libreoffice(profile, monkeypatch, tmp_path, zpurlin):
    monkeypatch.delenv("ZPURLIN_SOFFICE", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(program, "_usual_places", list)
    refused = zpurlin("install", "libreoffice")
    assert refused.status == 2
    assert "libreoffice.org/download" in refused.err
    (finding,) = libreoffice.diagnose()
    assert finding.ok
    assert "libreoffice.org/download" in finding.remedy
    assert contents(tmp_path) == {}


@pytest.mark.parametrize(
    ("system", "soffice", "root"),
    [
        ("Windows", "Programs/LibreOffice/program/soffice.exe", "Roaming/LibreOffice/4"),
        ("Darwin", "Applications/LibreOffice.app/Contents/MacOS/soffice", "Library/Application Support/LibreOffice/4"),
    ],
)
def test_the_usual_places_on_other_systems(profile, monkeypatch, tmp_path, system, soffice, root):
    monkeypatch.setattr(platform, "system", lambda: system)
    monkeypatch.delenv("ZPURLIN_SOFFICE", raising=False)
    for name, folder in {"PATH": "", "PROGRAMFILES": "Programs", "APPDATA": "Roaming"}.items():
        monkeypatch.setenv(name, str(tmp_path / folder))
    Path(tmp_path, soffice).parent.mkdir(parents=True)
    Path(tmp_path, soffice).touch()
    assert program.find_soffice() == tmp_path / soffice
    assert program.user_profile().root == tmp_path / root
