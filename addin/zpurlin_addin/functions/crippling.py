"""The strength of a web at a bearing, under any code that has a rule for it."""

from zpurlin_addin.functions.declaration import sheet_function
from zpurlin_addin.inputs.aisi_arguments import OWN_UNIT, read_size
from zpurlin_addin.inputs.cells import Grid, Result
from zpurlin_addin.inputs.section_arguments import SECTION_HELP, read_subject
from zpurlin_addin.inputs.values import choice, single, text
from zpurlin_core.codes.aisi_s100.crippling import LOADINGS
from zpurlin_core.errors import InputError
from zpurlin_core.units import Kind, unit_size


@sheet_function(
    examples=['=ZP_CRIPPLING("Z 8x2.25x0.91x0.059 in, angle 50, radius 0.1875, fy 55 ksi","AISI S100-16 ASD",5,"IOF")'],
    section=SECTION_HELP,
    code="The design code, such as AISI S100-16 ASD or EN 1993-1-3.",
    bearing=f"The bearing length. {OWN_UNIT}",
    loading="EOF, IOF, ETF or ITF: at an end or the interior, on one flange or two.",
    unit="The result's unit. The default is kip for a section in inches, else kN.",
)
def ZP_CRIPPLING(section: Grid, code: Grid, bearing: Grid, loading: Grid, unit: Grid = ()) -> Result:
    """Available crippling strength of one web that is fastened to its support.

    It is `#NUM!` outside the rule's limits. Under AISI (G5) a plain flange takes the values of an unfastened one, and
    no overhang is counted.
    """
    subject = read_subject(section, code)
    if subject.rules is None:
        raise InputError("code: is required. Give a design code, such as AISI S100-16 ASD.")
    case = choice(single(loading, "loading"), "loading", LOADINGS)
    length = read_size(bearing, "bearing", subject.section.system)
    force = subject.rules.bearing_resistance(subject.section, length, at_end=case[0] == "E", opposed=case[1] == "T")
    return force / (unit_size(text(single(unit, "unit"), "unit"), Kind.FORCE) if unit else subject.size(Kind.FORCE))
