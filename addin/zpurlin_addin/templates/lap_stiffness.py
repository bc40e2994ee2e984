"""Liu's Appendix D step by step, the strength of the lap, and what its stiffness does to the user's own line."""

from zpurlin_addin.inputs.cells import Grid
from zpurlin_addin.templates.template import Template
from zpurlin_addin.templates.writer.blocks import About, about_sheet
from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.charts import Axis, Series, scatter
from zpurlin_addin.templates.writer.model_inputs import MOST_SPANS
from zpurlin_addin.templates.writer.sheet import Formula
from zpurlin_addin.templates.writer.steps import StepSheet
from zpurlin_addin.templates.writer.styles import SERIES
from zpurlin_addin.validation.liu_laps import LAP_TESTS
from zpurlin_core.beam.lapped import FULLY_STIFF
from zpurlin_core.codes.registry import rule_sets
from zpurlin_core.joints import lap_stiffness as liu

_SIZE, _FORCE, _LENGTH = Formula("=size_unit"), Formula("=force_unit"), Formula("=length_unit")
_STIFFNESS = Formula('=force_unit&"/"&size_unit')
_EXAMPLE_SPANS = (25, 25, 25, 25)

_ABOUT = About(
    "J. Liu, MASc thesis on lapped cold-formed steel Z-purlins with vertical slotted holes, University of Waterloo, "
    "2014: Appendix D, eq. 5.8 and eqs 5.5 to 5.7. Safety and resistance factors are those of the AISI edition chosen.",
    scope=(
        "The stiffness and strength of one lap with vertical slotted holes. Alpha is the lap's rigidity over that of "
        "one section, at service load. The tests scatter about eq. 5.8 by 18.5%.",
        "The thesis prints the coefficient of eq. 5.8 as 0.01115. That is a misprint for 0.0115, which its Table 5-4 "
        "and its statistics both need, and which is used here.",
        "For a lap longer than those tested, alpha is held at the edge of the tested range. A shorter lap makes the "
        "verdict INCOMPLETE.",
        "Eq. 5.5 is a mean fit, which 25 of the 42 tests fall below. Eq. 5.6 is the lower bound.",
    ),
    not_checked=(
        "The verdict is that of the lap in the simple span. The line on the second sheet is analysed, and not checked. "
        "Use a model calculation for that.",
        "Laps with round holes, the bolts themselves in shear, and buckling of the purlin between braces.",
    ),
)


def _inputs(steps: StepSheet) -> None:
    sheet = steps.sheet
    steps.heading("1  Inputs")
    steps.input("units", "Units. Changing them does not convert the inputs", "", "US", choices=("SI", "US"))
    for name, text, si, us in (
        ("size_unit", "sizes", "mm", "in"),
        ("force_unit", "forces", "kN", "kip"),
        ("length_unit", "spans of the line", "m", "ft"),
    ):
        steps.step(name, f"Unit of {text}", "", f'=IF(units="SI","{si}",IF(units="US","{us}",NA()))', digits="General")
    sheet.put(sheet.row, 0, "Section, by name or as text", "ruled")
    sheet.put(sheet.row, 1, "08Z13", "input text left shrink", across=4, name="section")
    sheet.row += 1
    steps.input("lap_total", "Lap, between its outer bolts", "Lp", 32, _SIZE)
    steps.input("test_span", "Simple span, or distance between inflection points", "Lt", 120, _SIZE)
    steps.input("test_load", "Central load, at service level", "P", 3.64, _FORCE)
    steps.input("measured_deflection", "Deflection measured under it, if tested", "Δt", 0.694, _SIZE)
    steps.input("design_load", "Central load for strength, as the code factors it", "Pu", 3.64, _FORCE)
    codes = [name for name in rule_sets() if name.startswith("AISI")]
    sheet.put(sheet.row, 0, "Code, for its safety or resistance factors", "ruled")
    sheet.put(sheet.row, 1, "AISI S100-16 ASD", "input text left", across=4, name="code")
    sheet.accept_choices(sheet.row, 1, 1, codes)
    sheet.row += 1
    steps.input(
        "equation",
        "Liu's strength equation",
        "",
        "best fit",
        "",
        "5.5, 5.6 or 5.7",
        choices=("best fit", "lower bound", "distortional"),
    )


def _alpha(steps: StepSheet) -> None:
    steps.heading("2  Rigidity of the lap")
    steps.step("depth", "Depth", "D", '=ZP_PROPERTY(section,"depth",size_unit)', _SIZE, "section")
    steps.step("thickness", "Thickness", "t", '=ZP_PROPERTY(section,"t",size_unit)', _SIZE, "section")
    steps.step("depth_ratio", "Lap over depth", "Lp/D", "=lap_total/depth")
    steps.step("thickness_ratio", "Lap over thickness", "Lp/t", "=lap_total/thickness")
    for name, symbol, (least, most) in (
        ("depths", "Lp/D", liu.TESTED_DEPTHS),
        ("thicknesses", "Lp/t", liu.TESTED_THICKNESSES),
    ):
        steps.constant(f"least_{name}", f"Shortest lap tested, in {name}", symbol, least, "", "Liu Table 5-4")
        steps.constant(f"most_{name}", f"Longest lap tested, in {name}", symbol, most, "", "Liu Table 5-4")
    short = "OR(depth_ratio<least_depths,thickness_ratio<least_thicknesses)"
    long = "OR(depth_ratio>most_depths,thickness_ratio>most_thicknesses)"
    steps.status(
        "tested_range",
        "In the tested range? A longer lap is HELD",
        f'=IF({short},"TOO SHORT",IF({long},"HELD","OK"))',
    )
    held = "lap_total,MAX(depth,lap_total/most_depths),MAX(thickness,lap_total/most_thicknesses)"
    text = f"Lap rigidity: {liu.COEFFICIENT} (Lp/D)^{liu.DEPTH_EXPONENT} (Lp/t)^{liu.THICKNESS_EXPONENT}"
    steps.step("alpha", text, "α", f"=ZP_ALPHA({held})", "", "Liu eq. 5.8", digits="0.000", style="bold")
    steps.constant(
        "full_depths",
        "Depths needed for the stiffness of one section",
        "",
        liu.FULL_STIFFNESS_DEPTHS,
        "",
        "Liu chapter 6",
    )
    steps.constant(
        "full_thicknesses", "Thicknesses needed for it", "", liu.FULL_STIFFNESS_THICKNESSES, "", "Liu chapter 6"
    )
    steps.step(
        "full_lap",
        "Lap needed for full stiffness: the longer",
        "",
        "=MAX(full_depths*depth,full_thicknesses*thickness)",
        _SIZE,
        style="bold",
    )


def _appendix_d(steps: StepSheet) -> None:
    steps.heading("3  Deflection of the simple span")
    modulus, inertia = (
        'ZP_PROPERTY(section,"E",force_unit&"/"&size_unit&"2")',
        'ZP_PROPERTY(section,"Ix",size_unit&"4")',
    )
    rigidity_unit = Formula('=force_unit&"-"&size_unit&"2"')
    steps.step("rigidity", "Rigidity of one gross section", "EI", f"={modulus}*{inertia}", rigidity_unit, "section")
    steps.step(
        "plain_stiffness",
        "Stiffness without a lap: 48 EI / Lt³",
        "Kd",
        "=48*rigidity/test_span^3",
        _STIFFNESS,
        "Liu eq. 4.16",
    )
    steps.step("beta", "Lap over span", "β", "=lap_total/test_span", "", "Liu Appendix D")
    steps.step(
        "lap_share",
        "The lap's share of the deflection: β (β² - 3β + 3)",
        "g",
        "=beta*(beta^2-3*beta+3)",
        "",
        "Liu eq. D.1",
    )
    steps.step(
        "deflection",
        "Deflection: (1 + g (1 - α) / α) P / Kd",
        "Δ",
        "=(1+lap_share*(1-alpha)/alpha)*test_load/plain_stiffness",
        _SIZE,
        "Liu eq. D.1",
        style="bold",
    )
    steps.step("stiffness", "Stiffness with the lap: P / Δ", "K", "=test_load/deflection", _STIFFNESS, "Liu eq. D.2")
    tested = '=IF(ISNUMBER(measured_deflection),{},"")'
    steps.step(
        "tested_stiffness",
        "Tested stiffness: P / Δt",
        "Kt",
        tested.format("test_load/measured_deflection"),
        _STIFFNESS,
        "Liu eq. D.2",
    )
    from_test = tested.format("1/((plain_stiffness/tested_stiffness-1)/lap_share+1)")
    steps.step(
        "tested_alpha",
        "Alpha from the test: 1 / ((Kd / Kt - 1) / g + 1)",
        "αt",
        from_test,
        "",
        "Liu eq. D.3",
        digits="0.000",
    )
    steps.constant("tolerance", "Tolerance of the alarm below", "", 1e-9)
    same = "ABS(ZP_LAP_DEFLECTION(test_load,test_span,lap_total,rigidity,alpha)/deflection-1)<tolerance"
    steps.status("alarm", "The deflection above is the solver's", f'=IF(IFERROR({same},FALSE),"OK","ALARM")')


def _strength(steps: StepSheet) -> None:
    steps.heading("4  Strength of the lap")
    sizes = 'ZP_PROPERTY(section,"depth")/depth'
    forces = 'ZP_PROPERTY(section,"Py",force_unit)/ZP_PROPERTY(section,"Py")'
    steps.step("own_size", "The section's unit of size, in one of this sheet", "", f"={sizes}", "", "units")
    steps.step(
        "own_force", "This sheet's unit of force, in one of the section", "", f'=IFERROR({forces},"")', "", "units"
    )
    for name, text, symbol, key in (
        ("bending_strength", "Available load for bending with shear at the lap's end", "Pd", "Pd"),
        ("strength", "The least, with net-section shear and bolt bearing", "Pa", "P"),
    ):
        call = f'ZP_LAP_STRENGTH(section,test_span*own_size,lap_total*own_size,"{key}",equation,code)'
        steps.step(name, text, symbol, f'=IFERROR({call}*own_force,"none")', _FORCE, "Liu 5.1")
    ratio = '=IF(AND(ISNUMBER(strength),ISNUMBER(design_load)),ABS(design_load)/strength,"none")'
    steps.step("utilization", "Ratio: Pu / Pa", "", ratio, digits="0.000", style="bold")


def _verdict(steps: StepSheet) -> None:
    steps.heading("Result")
    complete = 'AND(tested_range<>"TOO SHORT",alarm="OK")'
    checked = f'IF(utilization>1,"FAIL",IF({complete},"OK","INCOMPLETE"))'
    verdict = f'=IF(ISNUMBER(utilization),{checked},IF(ISERROR(depth_ratio),depth_ratio,"INCOMPLETE"))'
    steps.status("verdict", "Verdict of the lap's strength. See About for its scope", verdict)
    steps.step(
        "",
        "Lap rigidity over one section",
        "α",
        '=IFERROR(alpha,"none")',
        "",
        "Liu eq. 5.8",
        digits="0.000",
        style="bold",
    )
    steps.step("", "Ratio of load to strength", "", "=utilization", "", "Liu 5.1", digits="0.000", style="bold")
    of_section = 'ZP_EXPLAIN("ZP_PROPERTY",section,"Ix")'
    of_strength = 'ZP_EXPLAIN("ZP_LAP_STRENGTH",section,test_span*own_size,lap_total*own_size,"P",equation,code)'
    of_load = 'IF(ISNUMBER(utilization),"No problems.","Give the load for strength.")'
    of_range = f'IF(tested_range="TOO SHORT","The lap is shorter than any tested.",{of_load})'
    of_lap = f'IF(ISERROR(depth_ratio),"The lap must be a number.",IF(ISNUMBER(strength),{of_range},{of_strength}))'
    message = f"=IF(ISERROR(rigidity),{of_section},{of_lap})"
    steps.sheet.paragraph(Formula(message), lines=2, name="message")


def _own_line(book: Book) -> None:
    steps = StepSheet(book, "Your line", 3)
    steps.sheet.title("What this lap does to your line")
    steps.heading("5  The line")
    top = steps.sheet.row
    for index in range(MOST_SPANS):
        steps.input(
            "", f"Span {index + 1}", "", _EXAMPLE_SPANS[index] if index < len(_EXAMPLE_SPANS) else None, _LENGTH
        )
    steps.sheet.define("spans", top, 2, MOST_SPANS)
    steps.input("line_load", "Uniform load at service level", "w", 0.115, Formula('=force_unit&"/"&length_unit'))
    steps.step("per_length", "Units of size in one of span", "", '=IF(units="SI",1000,12)', "", "units")
    steps.step("lap_each_side", "Lap each side of a support", "Lp/2", "=lap_total/2/per_length", _LENGTH)
    steps.step(
        "line_rigidity",
        "Rigidity of one section",
        "EI",
        "=rigidity/per_length^2",
        Formula('=force_unit&"-"&length_unit&"2"'),
    )
    steps.constant("stiff_alpha", "Alpha of a fully stiff lap: both sections", "", FULLY_STIFF)
    steps.constant("plain_alpha", "Alpha of a continuous purlin", "", 1)

    steps.heading("6  Forces and deflection", ("This lap", "Fully stiff", "Continuous"))
    alphas = ("alpha", "stiff_alpha", "plain_alpha")
    moment = Formula('=force_unit&"-"&length_unit')

    def compare(name: str, text: str, function: str, at: str, unit: Formula, scale: str = "") -> None:
        calls = [f"={function}(spans,line_load,{at},lap_each_side,{alpha},line_rigidity){scale}" for alpha in alphas]
        steps.step(name, text, "", calls, unit, "analysis")

    compare("span_moments", "Greatest moment in a span", "ZP_MOMENT", '"max"', moment)
    compare("support_moments", "Least moment, at a support", "ZP_MOMENT", '"min"', moment)
    compare(
        "lap_end_moments",
        "Moment at the lap's end in the first span",
        "ZP_MOMENT",
        "INDEX(spans,1)-lap_each_side",
        moment,
    )
    compare("deflections", "Greatest deflection", "ZP_DEFLECTION", '"absmax"', _SIZE, "*per_length")
    for name, text in (("span_moments", "Span moment"), ("deflections", "Deflection")):
        ratios = [f"=INDEX({name},{column})/INDEX({name},2)" for column in (1, 2, 3)]
        steps.step(
            f"{name}_over_stiff", f"{text} over that with fully stiff laps", "", ratios, digits="0.00", style="bold"
        )
    steps.sheet.paragraph(
        "A soft lap raises the span moment and the deflection. A stiff one raises the moment at the lap's end.", "muted"
    )


def _among_tests(book: Book) -> None:
    sheet = book.sheet("Tests", (14, *[12] * 7))
    sheet.title("Your lap among Liu's tests")
    sheet.heading("Each row is the mean of two tests (Table 5-4)")
    sheet.cells(
        ["Test", "D, in", "t, in", "Lp, in", "Lp/D", "Lp/t", "α measured", "α, eq. 5.8"],
        ["header", *["header right"] * 7],
    )
    top, styles = sheet.row, ["ruled", *["ruled number"] * 7]
    digits = ["", "0", "0.000", "0", "0.00", "0", "0.000", "0.000"]
    for name, *sizes, measured in LAP_TESTS:
        depth, thickness, lap = (sheet.cell(sheet.row, column) for column in (1, 2, 3))
        ratios = Formula(f"={lap}/{depth}"), Formula(f"={lap}/{thickness}")
        sheet.cells([name, *sizes, *ratios, measured, Formula(f"=ZP_ALPHA({lap},{depth},{thickness})")], styles, digits)
    own = sheet.row
    mine = [Formula(f"=IFERROR({name},0)") for name in ("depth_ratio", "thickness_ratio", "alpha")]
    sheet.cells(["Your lap", None, None, None, *mine[:2], None, mine[2]], [f"{style} bold" for style in styles], digits)
    sheet.heading("Lap rigidity against lap length")
    for column, first, title in ((4, 0, "Lap over depth"), (5, 4, "Lap over thickness")):
        x = sheet.reference(top, column, len(LAP_TESTS))
        series = [
            Series("Measured", x, sheet.reference(top, 6, len(LAP_TESTS)), "points", SERIES[0]),
            Series("Eq. 5.8", x, sheet.reference(top, 7, len(LAP_TESTS)), "points", SERIES[5]),
            Series("Your lap", sheet.reference(own, column), sheet.reference(own, 7), "big point", SERIES[2]),
        ]
        scatter(
            sheet,
            "",
            series,
            Axis(title, 0),
            Axis("Alpha", 0, digits="0.0"),
            rows=20,
            column=first,
            columns=4,
            advance=bool(first),
        )


def _write(book: Book, _: Grid) -> None:
    steps = StepSheet(book, "Lap")
    steps.title_block()
    for part in (_verdict, _inputs, _alpha, _appendix_d, _strength):
        part(steps)
    _own_line(book)
    _among_tests(book)
    about_sheet(book, _ABOUT)


TEMPLATE = Template("lap_stiffness", "Stiffness and strength of a slotted lap", _write)
