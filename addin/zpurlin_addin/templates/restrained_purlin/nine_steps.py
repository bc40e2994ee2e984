"""The report's nine steps as visible formulas, four times over: for the user's line and for the report's example,
each with step 4 right and as printed.
"""

import re
from collections.abc import Sequence

from zpurlin_addin.templates.model_calculation.checks_sheet import IS_CALCULATED
from zpurlin_addin.templates.writer.book import Book
from zpurlin_addin.templates.writer.sheet import Content, Formula
from zpurlin_addin.templates.writer.steps import StepSheet
from zpurlin_core.codes.wallace_murray.stresses import SAFETY_FACTOR
from zpurlin_core.codes.wallace_murray.transformed import CORNERS

_TITLES = ("Line, correct", "Line, slip", "Report, correct", "Report, slip")
_FIRST = 2  # the column of the first value
_EXAMPLE_CORNERS = ((0.4969, 3.360), (0.4969, 3.877), (0.4969, -4.124), (-2.503, -4.124), (-3.019, -3.607))


class NineSteps:
    """In a formula, {symbol} is that row's cell in the same column."""

    def __init__(self, book: Book) -> None:
        self.steps = StepSheet(book, "Nine steps", len(_TITLES), width=13, clauses=11)
        self.sheet = self.steps.sheet
        self.rows: dict[str, int] = {}
        self._clause = ""

    def heading(self, text: str, clause: str = "") -> None:
        """The clause is that of the formulas under it. Without one, the text starts with their step's number."""
        self._clause = clause or f"step {text.partition('  ')[0]}"
        self.steps.heading(text, _TITLES)

    def given(
        self, symbol: str, description: str, unit: str, printed: float | None, name: str = "", index: str = ""
    ) -> None:
        """From the working for this line, and from the report for its example. `name` is a formula for the step."""
        row = self.rows[symbol] = self.sheet.row
        name = name or f'"{symbol}"'
        ours = f'=IFERROR(ZP_VALUE(model,{name},"{unit}"{"," * bool(index)}{index}),"")'
        cells: list[Content] = [Formula(ours), Formula(f"={self.sheet.cell(row, _FIRST)}"), printed, printed]
        self.sheet.digits_by_size(row, _FIRST, 1, len(cells))
        self.sheet.cells(
            [description, symbol, *cells, unit, "see Working"],
            ["ruled wrap", "ruled italic shrink", *["ruled number"] * 4, "ruled indent shrink", "ruled muted shrink"],
        )

    def derive(
        self, symbol: str, description: str, formula: str, unit: str = "", *, as_printed: str = "", name: str = "",
        digits: str = "", style: str = "",
    ) -> None:  # fmt: skip
        formulas = self._resolve([formula, as_printed or formula] * 2)
        self.rows[symbol] = self.sheet.row
        self.steps.step(name, description, symbol, formulas, unit, self._clause, digits=digits, style=style)

    def status(self, name: str, description: str, formula: str) -> None:
        self.steps.status(name, description, self._resolve([formula] * 4))

    def _resolve(self, formulas: Sequence[str]) -> list[str]:
        """Each column is blank unless it has a critical section."""

        def addressed(formula: str, column: int) -> str:
            return re.sub(r"\{(\w+)\}", lambda match: self.sheet.cell(self.rows[match[1]], column), formula)

        return [
            addressed(f'=IF(ISNUMBER({{x_critical}}),{formula},"")', column)
            for column, formula in enumerate(formulas, _FIRST)
        ]


def nine_steps(book: Book) -> NineSteps:
    calc = NineSteps(book)
    calc.sheet.title("The nine steps, at the critical section")
    calc.sheet.paragraph(
        "In kips and inches, which the method's constants need. Hogging moments and tension are positive. The first "
        "column is the calculation of your line. The third is the report's example, from its printed properties. The "
        "'slip' columns repeat the report's step 4, which drops a factor Ixxt, for comparison only. Corrected, its "
        "interaction is 1.08 and not 0.99 (0.995 before rounding). With its misplaced centroid mended too, it is 1.07."
    )
    calc.sheet.print_only_if(IS_CALCULATED)
    _moments(calc)
    _stresses(calc)
    _allowable_stresses(calc)
    _comparison(calc)
    return calc


def _moments(calc: NineSteps) -> None:
    steps = calc.steps
    calc.heading("The critical section", "geometry")
    calc.given("x_critical", "Position from the left end", "in", 286)
    for name, description in (("span", "Span"), ("flange", "Compressed flange"), ("case", "Case")):
        formula = f'=IFERROR(ZP_VALUE(model,"{name}_critical"),"")'
        steps.step(f"critical_{name}", description, "", formula, digits="General")
    span = "critical_span"
    calc.given("d", "Depth", "in", 8, '"depth"', span)
    calc.given("t", "Thickness", "in", 0.064, index=span)
    calc.given("Fy", "Yield stress", "ksi", 55, index=span)
    for symbol, description, printed in (
        ("Ixxt", "major", 9.696),
        ("Iyyt", "lateral", 0.849),
        ("Ixyt", "product", 1.592),
    ):
        name = f'"{symbol}"&IF(critical_flange="top","_sagging","")'
        calc.given(symbol, f"Transformed second moment, {description}", "in4", printed, name, span)
    calc.derive("det", "Ixxt Iyyt − Ixyt²", "{Ixxt}*{Iyyt}-{Ixyt}^2", "in8")

    calc.heading("1  Fictitious lateral load and inertia, with the bottom flange compressed")
    calc.given("W", "Load", "plf", 107)
    for symbol, description, printed in (
        ("Ixxt", "Ixxt", 9.696),
        ("Iyyt", "Iyyt", 0.849),
        ("Ixyt", "Ixyt", 1.592),
        ("Ixyb", "Product of the web and free flange", 1.091),
    ):
        calc.given(f"{symbol}_1", description, "in4", printed, f'"{symbol}"', span)
    calc.derive("Wh", "W Ixyb / Ixxt", "{W}*{Ixyb_1}/{Ixxt_1}", "plf", name="lateral_loads")
    calc.derive("Ih", "(Ixxt Iyyt − Ixyt²) / Ixxt", "({Ixxt_1}*{Iyyt_1}-{Ixyt_1}^2)/{Ixxt_1}", "in4")

    calc.heading("2  The free flange as a beam on an elastic foundation")
    calc.given("K_web", "Spring of the web under a rigid deck: an upper bound", "lb/in/ft", 49.8, index=span)
    calc.given("K", "Spring used", "lb/in/ft", 49.8, index=span)
    calc.given("Mh", "Lateral moment", "kip-in", 1.707)
    calc.heading("3  The real vertical moment and shear")
    calc.given("Mv_real", "Moment", "kip-in", 64.28)
    calc.given("V", "Shear", "kip", 1.5, '"Vv"')
    calc.heading("4 and 5  The fictitious vertical moment, and the total")
    calc.derive(
        "Mv_fict", "Mh Ixyt Ixxt / det; printed without Ixxt", "{Mh}*{Ixyt}*{Ixxt}/{det}", "kip-in",
        as_printed="{Mh}*{Ixyt}/{det}", name="fictitious_moments", style="bold",
    )  # fmt: skip
    calc.derive("Mv", "Real plus fictitious", "{Mv_real}+{Mv_fict}", "kip-in")


def _stresses(calc: NineSteps) -> None:
    calc.heading("6  The plane of stress, a y + b x")
    calc.derive("a", "Mv / Ixxt", "{Mv}/{Ixxt}", "ksi/in")
    calc.derive("b", "− Mh Ixxt / det", "-{Mh}*{Ixxt}/{det}", "ksi/in")
    calc.heading("7  Stresses at the corners")
    for number, (corner, printed) in enumerate(zip(CORNERS, _EXAMPLE_CORNERS, strict=True), 1):
        calc.given(f"x{number}", f"Point {number}, the {corner}: x", "in", printed[0])
        calc.given(f"y{number}", "    y", "in", printed[1])
        formula = f"{{a}}*{{y{number}}}+{{b}}*{{x{number}}}"
        calc.derive(f"sigma{number}", "    Stress", formula, "ksi", name=f"stresses_{number}", style="bold")
    calc.derive("fv", "Shear stress: V / (d t)", "{V}/({d}*{t})", "ksi")


def _allowable_stresses(calc: NineSteps) -> None:
    calc.heading("8  Allowable stresses")
    for name, description, value, unit in (
        ("bending_share", "Share of Fy in bending", 0.6, ""),
        ("shear_share", "Share of Fy in shear", 0.4, ""),
        ("elastic_limit", "Elastic shear buckling beyond h/t of this over √Fy", 547, ""),
        ("elastic_shear", "Elastic Fv × (h/t)²", 83_200, "ksi"),
        ("inelastic_shear", "Inelastic Fv × (h/t) / √Fy", 152, ""),
        ("web_bending", "Fbw × (h/t)²", 520_000, "ksi"),
    ):
        calc.steps.constant(name, description, "", value, unit, "AISI 1968")
    calc.given("h_t", "Web slenderness, (d − 2t) / t", "", 123, index="critical_span")
    shear = "IF({h_t}>elastic_limit/SQRT({Fy}),elastic_shear/{h_t}^2,inelastic_shear*SQRT({Fy})/{h_t})"
    calc.derive("Fv", "Shear buckling", shear, "ksi")
    calc.derive("Fbw", "Web buckling in bending", "web_bending/{h_t}^2", "ksi")
    calc.derive("F", "Yield", "bending_share*{Fy}", "ksi")


def _comparison(calc: NineSteps) -> None:
    calc.heading("9  Stresses against the allowable ones")
    greatest = ",".join(f"ABS({{sigma{number}}})" for number in range(1, 6))
    calc.derive("fbw", "Compression in the web", "MAX(-{sigma2},-{sigma3},0)", "ksi")
    calc.derive("r_yield", "a  Greatest stress over F", f"MAX({greatest})/{{F}}", digits="0.000")
    calc.derive(
        "r_shear", "b  fv over Fv, which is at most 0.4 Fy here", "{fv}/MIN({Fv},shear_share*{Fy})", digits="0.000"
    )
    interaction = "({fv}/{Fv})^2+({fbw}/{Fbw})^2"
    calc.derive("r_web", "c  (fv / Fv)² + (fbw / Fbw)²", interaction, name="interactions", digits="0.000", style="bold")
    calc.given("lip_ratio", "    Lip stress over its allowable, not in the report", "", None)
    usage = "MAX({r_yield},{r_shear},SQRT({r_web}),{lip_ratio})"
    calc.derive("r_load", "Load over allowable load, with the root of c", usage, name="load_ratios", digits="0.000")
    calc.status("step_nine", "Step 9 alone. The verdict is on the Summary", 'IF({r_load}>1,"FAIL","within")')

    calc.heading("Allowable and failure load, by step 9 alone", "step 9")
    calc.given("W_case", "Greatest uniform load in the critical case", "plf", 107)
    allowable = 'IF(N({W_case})*{r_load}>0,{W_case}/{r_load},"")'
    calc.derive("W_allow", "Allowable load", allowable, "plf", name="allowable_loads", style="bold")
    calc.steps.constant(
        "safety_factor", "Factor of safety that the allowable stresses imply", "", SAFETY_FACTOR, "", "AISI 1968"
    )
    failure = 'IF(ISNUMBER({W_allow}),safety_factor*{W_allow},"")'
    calc.derive("W_fail", "Predicted failure load", failure, "plf", name="failure_loads", style="bold")
