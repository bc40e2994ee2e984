"""Adding the ZP_ functions to the user's own LibreOffice, and taking them out."""

from zpurlin_addin.functions.registry import all_functions
from zpurlin_addin.hosts.libreoffice import basic
from zpurlin_addin.hosts.libreoffice.profile import Profile
from zpurlin_addin.hosts.libreoffice.program import LibreOfficeError, find_soffice, run_soffice, user_profile
from zpurlin_addin.hosts.libreoffice.self_test import run_self_test

_SECONDS_FOR_A_FIRST_START = 180


def install() -> list[str]:
    """Returns the lines to print."""
    profile = user_profile()
    if find_soffice().resolve().name == "snap":
        raise LibreOfficeError(
            "LibreOffice is a snap, which cannot start zpurlin's Python. "
            "Install it from your distribution's packages or from https://www.libreoffice.org/download."
        )
    _refuse_open(profile)
    run_self_test()
    if not profile.index.exists():
        # Its first start sets the profile up, and would overwrite anything put there before.
        run_soffice(profile, ["--terminate_after_init"], _SECONDS_FOR_A_FIRST_START, {})
    if not profile.index.exists():
        raise LibreOfficeError(f"{profile.index}: is missing. Start LibreOffice once, close it, and install again.")
    profile.add_functions(basic.modules())
    return [
        f"Added {len(all_functions())} ZP_ functions to LibreOffice, in {profile.root}.",
        "Open Calc and type =ZP_ALPHA(32;8;0.135), which gives 0.396.",
    ]


def uninstall() -> list[str]:
    """Returns the lines to print."""
    profile = user_profile()
    if not profile.has_functions():
        return ["LibreOffice: the ZP_ functions are not installed."]
    _refuse_open(profile)
    profile.remove_functions()
    return [f"Removed the ZP_ functions from LibreOffice, in {profile.root}."]


def _refuse_open(profile: Profile) -> None:
    """It holds its list of macro modules in memory, and may write the old list over the new one."""
    if profile.lock.exists():
        raise LibreOfficeError(
            "LibreOffice is open, so nothing was changed. Close all its windows and its Quickstarter, and run this "
            f"again. If it crashed, start it and close it once, which removes {profile.lock}."
        )
