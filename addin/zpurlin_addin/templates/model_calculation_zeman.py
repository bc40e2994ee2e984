"""The model calculation for a maker's catalogue profile, in the steps that Zeman's documentation prescribes."""

from zpurlin_addin.inputs.model_rows import PROFILE_ROWS
from zpurlin_addin.templates.model_calculation.calculation_sheet import CalculationSheet
from zpurlin_addin.templates.model_calculation.checks_sheet import as_in_working
from zpurlin_addin.templates.model_calculation.workbook import ModelCalculation
from zpurlin_addin.templates.writer.blocks import About
from zpurlin_core.codes.maker.roof_forces import IMPERFECTION
from zpurlin_core.section.zeman import PROFILES

_EXAMPLE = (
    ("title", "", "Hall roof: five lapped bays of Z 200, with thicker end bays"),
    ("code", "", "maker"),
    ("span", "m", *[6] * 5),
    ("spacing", "m", 1.8),
    ("pitch", "deg", 6),
    ("section", "", "Zeman Z200/2.0", *["Zeman Z200/1.5"] * 3, "Zeman Z200/2.0"),
    ("lap each side", "mm", 600),
    ("holes", "", "round"),
    ("dead", "kN/m2", 0.18),
    ("snow", "kN/m2", 0.75),
    ("wind uplift", "kN/m2", 0.6),
    ("self weight", "", "no"),
    ("roof", "", "through-fastened"),
    ("support", "", "cleat"),
    ("deflection limit", "", 200),
)

_ABOUT = About(
    "Zeman & Co, Z-Purlins Technical Documentation (1998, revised 2000), whose resistances rest on ENV 1993-1-3 of "
    "1993. Combinations follow EN 1990.",
    scope=(
        "Zeman's own Appendix D, its model calculation, is lost. This workbook follows the steps that the rest of the "
        "document prescribes, and none of its figures comes from that appendix.",
        "Bending, shear, axial force and their interaction against the tabulated resistances, a maintenance load, "
        "deflection, and the preconditions of section 9.1, for up to ten spans.",
        "Buckling of the free flange is covered by Zeman's load tables, which are not part of zpurlin. Enter the "
        "allowable downward and suction loads from them on the Inputs sheet, or give the profile's flange and lip to "
        "have it calculated to EN 1993-1-3. Until then the verdict is INCOMPLETE.",
        "The catalogue corrects three misprints: the label of Z 350, the least thickness of Z 250 to Z 400, and the "
        "gross inertia of Z 250/2.5. For another maker's resistances, fill in the profile rows.",
    ),
    not_checked=(
        "Stability during erection, before the sheeting is fixed.",
        "The path of the roof shear force, and the cleats with their fixing to the rafters. Their forces are reported.",
        "Bolts and screws, unless their resistances are given. Zeman's formulas for fastener forces under suction are "
        "lost: the tension here is inferred from Table 2, and the shear is an assumption.",
        "The sheeting itself, fire and corrosion.",
    ),
)


def _resistances(calc: CalculationSheet) -> None:
    calc.heading("Resistances")
    calc.subheading("One section. A lap has the sum of two")
    calc.read("partial_factor", "Partial factor", single=True)
    for letter, word in (("M", "Moment"), ("V", "Shear"), ("N", "Axial force")):
        calc.read(f"{letter}_Rk", f"{word}, characteristic")
        formula, unit = f"{{{letter}_Rk}}/{{partial_factor}}", f"{{{letter}_Rk:unit}}"
        calc.derive(f"{letter}_Rd", f"{word}, design", formula, unit, "over partial factor", name=f"{letter}_Rd")
    calc.subheading("Free flange, by the maker's load table")
    for word in ("downward", "suction"):
        load, allowable = f"q_table_{word}", f"allowable_{word}_load"
        calc.read(load, f"{word.capitalize()} load to compare with the table", name=load)
        calc.read(allowable, "Allowable load from the table, an input")
        calc.derive(f"ratio_{word}", "Ratio", f"1/{{{allowable}}}*N({{{load}}})", "", "Zeman 9.1 (5)", digits="0.000")
    calc.subheading("Free flange to EN 1993-1-3, if the profile's flange and lip are given")
    calc.read("l_fz", "Buckling length")
    calc.read("chi_LT", "Reduction for buckling")
    calc.read("sigma_y", "Stress from bending and axial force, at the worst place")
    calc.read("sigma_fz", "Stress from bending sideways there")
    stress = "{sigma_y}/{chi_LT}+{sigma_fz}"
    calc.derive(
        "sigma_buckling", "sigma_y / chi_LT + sigma_fz", stress, "{sigma_y:unit}", "eq. 10.7", name="sigma_buckling"
    )
    calc.read("f_buckling", "Its limit, fy over the partial factor")
    calc.note("The Checks sheet has each check where it governs, in a span, at a lap end or at a support.")


def _connections(calc: CalculationSheet) -> None:
    calc.heading("Roof shear force, positive towards the ridge")
    calc.subheading("Factored")
    calc.read("q_A", "Greatest surcharge, vertical", name="q_A")
    calc.read("q_S", "Greatest net suction, normal to the roof", name="q_S")
    calc.constant("e", "Allowance, taken with both signs", IMPERFECTION, "Zeman 2")
    calc.derive("sin_pitch", "Sine of the pitch", "SIN(RADIANS({pitch}))", "", "geometry", single=True, digits="0.0000")
    unit, signs = "{q_A:unit}", (("plus", "+"), ("minus", "-"))
    for position in ("up", "down"):
        calc.read(f"k_{position}", f"Factor with the sheet's wide flange {position}")
        for load, word, factor, text in (
            ("A", "Surcharge", f"{{k_{position}}}*{{cos_pitch}}-{{sin_pitch}}", "k cos - sin"),
            ("S", "Suction", f"{{k_{position}}}", "k"),
        ):
            for suffix, sign in signs:
                symbol = f"q_roof_{load}_{position}_{suffix}"
                formula = f"({factor}{sign}{{e}})*{{q_{load}}}"
                calc.derive(symbol, f"    {word}: ({text} {sign} e) q_{load}", formula, unit, "Zeman 2", name=symbol)
    calc.read("q_roof_ridge", "Greatest towards the ridge, with wind and gravity together")
    calc.read("q_roof_eaves", "Greatest towards the eaves, likewise")

    calc.heading("Fasteners")
    calc.subheading("Sheeting to purlin, per length")
    calc.read("two_kh", "Shear factor, 2 kh")
    for suffix, sign in signs:
        formula, symbol = f"({{two_kh}}*{{cos_pitch}}{sign}{{e}})*{{q_A}}", f"q_h_A_{suffix}"
        calc.derive(symbol, f"Shear under surcharge: (2 kh cos {sign} e) q_A", formula, unit, "Zeman 2", name=symbol)
    calc.derive("q_h_S", "Shear under suction: (2 kh + e) |q_S|", "({two_kh}+{e})*ABS({q_S})", unit, "assumed")
    calc.read("q_h_total", "Greatest shear plus greatest roof shear")
    calc.read("k_VS", "Prying factor")
    calc.derive("q_u_S", "Tension under suction: k_VS |q_S|", "{k_VS}*ABS({q_S})", unit, "inferred", name="q_u_S")
    calc.subheading("Cleats and lap bolts", "support")
    for symbol, text in (
        ("F_cleat_down", "Cleat: greatest downward force"),
        ("F_cleat_up", "Cleat: greatest upward force"),
        ("F_cleat_axial", "Cleat: axial force of the purlin"),
        ("F_cleat_roof", "Cleat: roof shear, if no tie or diaphragm takes it"),
        ("V_tail", "Shear in a lap's tail, which one web resists"),
        ("F_lap_end", "Bolts at one end of a lap"),
    ):
        calc.read(symbol, text, name=symbol)


TEMPLATE = ModelCalculation(
    "model_calculation_zeman",
    "Z-purlin line from a maker's tables",
    ("maker",),
    _EXAMPLE,
    _ABOUT,
    _resistances,
    _connections,
    alarms=[("The design moments in this workbook are the solver's", as_in_working("M_Rd"))],
    more_inputs={"Makers' profiles": PROFILE_ROWS},
    section_names=[profile.name for profile in PROFILES],
).template()
