"""The model calculation of a purlin line to AISI S100-16 and CSA S136-16."""

from zpurlin_addin.templates.model_calculation.calculation_sheet import CalculationSheet
from zpurlin_addin.templates.model_calculation.checks_sheet import agree
from zpurlin_addin.templates.model_calculation.workbook import ModelCalculation
from zpurlin_addin.templates.writer.blocks import About
from zpurlin_core.codes.aisi_s100.basis import BASES

_END = "Z 8x2.5x1x0.085 in, angle 50, radius 0.1875"
_INNER = "Z 8x2.5x0.97x0.070 in, angle 50, radius 0.1875"
_EXAMPLE = (
    ("title", "", "Four lapped bays of 8 in Z under a through-fastened roof"),
    ("code", "", "AISI S100-16 ASD"),
    ("combinations", "", "ASCE 7-16"),
    ("span", "ft", 24, 25, 25, 24),
    ("overhang", "ft", 1, 1),
    ("spacing", "ft", 5),
    ("pitch", "in 12", 0.5),
    ("section", "", _END, _INNER, _INNER, _END),
    ("fy", "ksi", 55),
    ("fu", "ksi", 70),
    ("lap left", "ft", 2.5, 2.5, 3),
    ("lap right", "ft", 3, 2.5, 2.5),
    ("holes", "", "round"),
    ("dead", "psf", 3),
    ("live", "psf", 20),
    ("wind uplift", "psf", 34),
    ("self weight", "", "no"),
    ("patterns", "", "yes"),
    ("roof", "", "through-fastened"),
    ("rotational restraint", "kip-in/in/rad", 0.3),
    ("support", "", "bearing"),
    ("bearing length", "in", 5),
    ("deflection limit", "", 150),
)

_ABOUT = About(
    "AISI S100-16 and CSA S136-16, as first published or with Supplement 3, in ASD, LRFD or LSD: the Inputs sheet "
    "names the one in use. Slotted laps follow J. Liu, MASc thesis, University of Waterloo, 2014.",
    scope=(
        "Z and C purlins of up to ten spans, by the effective width or the Direct Strength Method: bending, "
        "lateral-torsional and distortional buckling, uplift, shear, web crippling, axial force, their interactions, "
        "and deflection.",
        "Uplift is by the R-factor method within its limits, else by your tested R or between braces. Where the roof "
        "does not hold the top flange, weak-axis bending and torsion are added.",
        "Liu's eq. 5.5, the default for slotted laps, is a mean fit: 25 of the 42 tests fall below it. Eq. 5.6 is "
        "their lower bound. The code's safety or resistance factors apply on top of either.",
        "The example has the loads and the panel of the Design Manual's example II-2A. Its purlins are heavier, as the "
        "Manual loads all spans at once and this one patterns them. Enter your own panel's rotational restraint.",
        "The rules were taken from published secondary sources, not from the printed standard. The manual's theory "
        "pages list those that could not be confirmed. Compare them with the standard before you issue a design.",
    ),
    not_checked=(
        "Roof anchorage (I6.4.1). The load down the slope that it must take is reported.",
        "Bolts and screws, unless their details are given. Their forces are reported.",
        "Prying on screws and bolts, bolts pulling through the flange, and a standing seam's clips.",
        "Cleats, braces, the panel itself, holes in the web, and stability during erection.",
    ),
)


def _ratio(calc: CalculationSheet, name: str, description: str, formula: str, clause: str) -> None:
    calc.derive(f"ratio_{name}", description, formula, "", clause, name=f"ratio_{name}", digits="0.000")


def _section(calc: CalculationSheet) -> None:
    calc.heading("Strength of one section")
    calc.subheading("Bending")
    calc.read_all(
        ("fy", "Yield stress"),
        ("My", "Yield moment"),
        ("be", "Effective flat of the compressed flange"),
        ("Se", "Effective modulus at Fy"),
        ("Mcrl", "Local buckling moment, if by Direct Strength"),
    )
    calc.read("Mnlo", "Nominal moment, top flange compressed", name="Mnlo")
    calc.read("Mnlo_bottom", "The same with the bottom flange, where it differs")
    calc.read("flexure_factor", "Available over nominal moment: 1/Ω or φ")
    calc.derive("Malo", "Available moment", "{Mnlo}*{flexure_factor}", "{Mnlo:unit}", "B3.2", name="Malo")
    calc.subheading("Shear")
    calc.read_all(("Vy", "Yield force, 0.6 Fy h t"), ("Vcr", "Buckling force"), ("Vn", "Nominal shear"))
    calc.read("Va", "Available shear", name="Va")
    calc.note("A lap has the sum of its two sections' strengths. Working has each effective width and buckling term.")


def _bending(calc: CalculationSheet) -> None:
    calc.heading("Bending, where it governs in each span")
    calc.subheading("Yield and local buckling")
    calc.read_all(("M_F3", "Moment"), ("Malo_F3", "Available moment there"))
    _ratio(calc, "bending", "Ratio", "{M_F3}/{Malo_F3}", "F3")
    calc.subheading("Lateral-torsional buckling")
    calc.read_all(
        ("M_F2", "Moment"),
        ("Lb", "Unbraced length"),
        ("Cb", "Moment gradient factor"),
        ("Fcre_uniform", "If the panel's hold is counted instead: 2√(K E If)/Af"),
        ("Cb_panel", "Its multiple, from the span's moment diagram"),
        ("Fcre", "Elastic buckling stress"),
        ("Fn", "Nominal stress"),
        ("Mnl", "Nominal moment, with local buckling at Fn"),
    )
    _ratio(calc, "lateral", "Ratio", "{M_F2}/({Mnl}*{flexure_factor})", "F2, F3")
    calc.subheading("Distortional buckling")
    calc.read_all(
        ("M_F4", "Moment"),
        ("Fcrd", "Buckling stress in closed form, top flange, β = 1"),
        ("Fcrd_bottom", "The same for the bottom flange, where it differs"),
        ("beta", "Moment gradient factor"),
        ("Mnd_beta", "Nominal moment"),
    )
    _ratio(calc, "distortional", "Ratio", "{M_F4}/({Mnd_beta}*{flexure_factor})", "F4")
    calc.subheading("Uplift, free flange compressed in the span")
    calc.read_all(
        ("M_uplift", "Moment"),
        ("R", "Reduction factor on Malo, where it applies"),
        ("Lb_uplift", "Unbraced length, where it does not"),
        ("Ma_uplift", "Available moment"),
    )
    _ratio(calc, "uplift", "Ratio", "{M_uplift}/{Ma_uplift}", "I6.2")


def _webs(calc: CalculationSheet) -> None:
    calc.heading("Interactions, where they govern in each span")
    calc.subheading("Bending and shear")
    calc.read_all(
        ("M_H2", "Moment"),
        ("V_H2", "Shear with it"),
        ("Malo_H2", "Available moment there"),
        ("Va_H2", "Available shear there"),
    )
    _ratio(calc, "bending_shear", "√[(M/Malo)² + (V/Va)²]", "SQRT(({M_H2}/{Malo_H2})^2+({V_H2}/{Va_H2})^2)", "H2")
    calc.subheading("End of a slotted lap; blank for round holes")
    calc.read_all(
        ("M_slotted", "Moment, outside or inside the bolts"),
        ("V_slotted", "Shear with it"),
        ("Ma_slotted", "Available moment, reduced for the slots"),
        ("Va_slotted", "Available shear"),
    )
    slotted = "SQRT(({M_slotted}/{Ma_slotted})^2+({V_slotted}/{Va_slotted})^2)"
    _ratio(calc, "slotted", "√[(M/Ma)² + (V/Va)²]", slotted, "Liu 5.1.3")
    calc.subheading("Bending and web crippling")
    calc.read_all(
        ("P_H3", "Reaction or point load"),
        ("M_H3", "Moment with it"),
        ("Pn_H3", "Nominal crippling strength there"),
        ("Mnlo_H3", "Nominal moment there"),
        ("c_H3", "c: 0.91 for a single web, 0.86 for nested Zs"),
        ("limit_H3", "Limit: 1.33 or 1.65, times 1/Ω or φ"),
    )
    crippling = "({c_H3}*{P_H3}/{Pn_H3}+{M_H3}/{Mnlo_H3})/{limit_H3}"
    _ratio(calc, "bending_crippling", "(c P/Pn + M/Mnlo) over the limit", crippling, "H3")
    calc.note("A support is listed with the span that is nearer the end of the line.")
    calc.subheading("Web crippling alone", "support")
    calc.read("Pa_web", "Available strength, both webs in a lap", name="Pa_web")
    calc.note("Working has the steps for struts, a tested R, and weak-axis bending and torsion, where these apply.")


def _resistances(calc: CalculationSheet) -> None:
    for part in (_section, _bending, _webs):
        part(calc)


def _connections(calc: CalculationSheet) -> None:
    calc.heading("Forces for the connections and the anchorage")
    calc.subheading("Factored")
    calc.read("F_slope", "Load down the slope from one purlin", name="F_slope")
    calc.read("F_screw_tension", "Tension on one screw, without prying", name="F_screw_tension")
    calc.subheading("One bolt", "support")
    for symbol, description in (
        ("F_lap_bolt", "Shear at the end of a lap"),
        ("F_cleat_bolt", "Shear at a cleat"),
        ("F_support_bolt", "Tension at a bearing support"),
    ):
        calc.read(symbol, description, name=symbol)


TEMPLATE = ModelCalculation(
    "model_calculation_aisi",
    "Purlin line to AISI S100 and CSA S136",
    tuple(basis.name for basis in BASES),
    _EXAMPLE,
    _ABOUT,
    _resistances,
    _connections,
    alarms=[
        (
            "The ratio for bending and shear in this workbook is the solver's",
            agree("MAX({ratio_bending_shear:all})", 'ZP_UTILIZATION(model,"bending and shear")'),
        )
    ],
).template()
