"""What IS 801 adds to the calculation."""

from zpurlin_addin.templates.model_calculation.calculation_sheet import CalculationSheet


def resistances(calc: CalculationSheet) -> None:
    calc.heading("Section and resistances, before any wind increase")
    _flange(calc)
    _web(calc)
    calc.heading("Checks worked where they govern")
    _lateral_buckling(calc)
    _interactions(calc)


def _flange(calc: CalculationSheet) -> None:
    calc.subheading("Top flange compressed, one section")
    calc.read("fy", "Yield stress")
    calc.constant("basic_share", "Share of it that is allowed", 0.6, "IS 801 6.1")
    calc.derive("F", "Basic allowable stress", "{fy}*{basic_share}", "{fy:unit}", "IS 801 6.1")
    calc.read_all(
        ("w_flat", "Flat width of the flange, without its bends"),
        ("w_t", "Its w/t, at most 60"),
        ("dmin", "Least overall lip at its angle"),
        ("lip_adequate", "The lip stiffens the flange"),
        ("Fc", "Allowable compression in the lip, or in an unstiffened flange"),
        ("f_flange", "Flange stress at the allowable moment, f"),
        ("w_t_limit", "Fully effective up to this w/t"),
        ("be", "Effective width for load"),
        ("bd", "Effective width for deflection, at f"),
        ("Ie", "Effective second moment"),
        ("ycg", "Neutral axis from the compressed face"),
    )
    calc.derive(
        "Se", "Effective modulus: Ie / ycg", "{Ie}/{ycg}", '{ycg:unit}&"3"', "IS 801 5.2.1.1", name="modulus_Se"
    )
    moment = "{M_max:unit}"
    per_moment = f'IF({moment}="kNm",1000000,12)'
    calc.derive("per_moment", "Stress × modulus in one unit of moment", per_moment, "", "units", single=True)
    calc.derive(
        "Ma",
        "Allowable moment: f × Se",
        "{Se}*{f_flange}/{per_moment}",
        moment,
        "IS 801 6.1, 6.2",
        name="allowable_moment",
    )
    calc.read("Ma_bottom", "The same with the bottom flange compressed, if it differs")


def _web(calc: CalculationSheet) -> None:
    calc.subheading("Web, one section")
    calc.read_all(
        ("h", "Clear depth"),
        ("h_t", "Its h/t, at most 150"),
        ("Fv", "Allowable shear stress"),
        ("Va", "Allowable shear"),
        ("Fbw", "Buckling stress in bending"),
        ("Maw", "Moment that brings the web to it"),
    )
    calc.subheading("Webs at the supports", "support")
    calc.read("V_tail", "Shear in a lap's tail: its share of the support moment over its length")
    calc.read("Pmax", "Allowable reaction against crippling, on a bearing")


def _lateral_buckling(calc: CalculationSheet) -> None:
    calc.subheading("A compressed flange that no sheeting holds")
    calc.read_all(
        ("Mb", "Governing moment, hogging negative"),
        ("Lb", "Unbraced length there"),
        ("Cb", "Bending coefficient"),
        ("Sxc", "Gross modulus, top flange"),
        ("Iyc", "Lateral second moment of the top half"),
        ("Xb", "Slenderness, Lb² Sxc / (d Iyc)"),
        ("Fb", "Allowable stress"),
        ("k_wind_b", "Wind increase in the governing case"),
        ("Mab", "Allowable moment, with that increase"),
    )
    calc.derive("ratio_b", "Ratio", "ABS({Mb})/{Mab}", "", "IS 801 6.3", name="buckling_ratios", digits="0.000")


def _interactions(calc: CalculationSheet) -> None:
    calc.subheading("Bending and shear in the web")
    calc.read_all(
        ("Mbv", "Governing moment"),
        ("Vbv", "Shear with it"),
        ("fbw_ratio", "fbw / Fbw"),
        ("fv_ratio", "fv / Fv"),
    )
    root = "SQRT({fbw_ratio}^2+{fv_ratio}^2)"
    calc.derive("ratio_bv", "Root of the sum of squares", root, "", "IS 801 6.4.3", name="web_ratios", digits="0.000")
    calc.subheading("Axial force, if there is one")
    calc.read_all(
        ("KL_r", "Slenderness in compression, at most 200"),
        ("Pa", "Allowable compression"),
        ("Ta", "Allowable tension"),
        ("fa_ratio", "fa / Fa"),
        ("fb_ratio", "fb / Fb with it, amplified"),
    )
    calc.derive("ratio_ab", "Their sum", "{fa_ratio}+{fb_ratio}", "", "IS 801 6.7", digits="0.000")
    calc.note("The Checks sheet has each check where it governs, in a span, at a lap end or at a support.")


def connections(calc: CalculationSheet) -> None:
    calc.heading("Roof shear force")
    calc.subheading("Gravity load down the slope")
    calc.read("F_slope", "From each span", name="F_slope")
    calc.heading("Fasteners")
    calc.subheading("Force on one bolt", "support")
    calc.read("F_lap_bolt", "At the end of a lap", name="F_lap_bolt")
    calc.read("F_cleat_bolt", "In a cleat", name="F_cleat_bolt")
    calc.subheading("Allowable on one bolt, if its diameter is given")
    calc.read("Pb_shear", "Shear", single=True)
    calc.read_all(("Pb_bearing", "Bearing on one web"), ("Pb_edge", "What the edge distance allows"))
    calc.subheading("Sheeting screws, if their spacing is given")
    calc.read("F_screw_tension", "Wind suction on one screw, without prying")
