"""The working of each span's section, and the limits of the design method."""

from dataclasses import replace
from functools import lru_cache

from zpurlin_core.codes.aisi_s100 import section_steps as working
from zpurlin_core.codes.aisi_s100.applicability import section_limits
from zpurlin_core.codes.aisi_s100.basis import Basis
from zpurlin_core.codes.aisi_s100.checks.design import Design, by_reason, is_direct
from zpurlin_core.codes.aisi_s100.flexure import Beam
from zpurlin_core.codes.aisi_s100.limits import at_least, broken
from zpurlin_core.codes.aisi_s100.r_factor import LEAST_FU_OVER_FY
from zpurlin_core.results import Check, Part, Step
from zpurlin_core.section.section import Section
from zpurlin_core.units import Kind, UnitSystem


def _flange_steps(basis: Basis, beam: Beam) -> list[Step]:
    rows: list[working.Row] = [
        ("Sf", "Gross modulus to the compressed face", beam.gross.modulus_top, Kind.MODULUS, "F2.1"),
        ("My", "Yield moment", beam.yield_moment, Kind.MOMENT, "F2.1"),
    ]
    if not beam.direct:
        buckling = [*working.effective_width_steps(basis, beam), *working.distortion_steps(basis, beam)]
    else:
        moment, length = beam.distortional_buckling
        by_strips: list[working.Row] = [
            ("Mcrl", "Local buckling moment, finite strip", beam.local_buckling, Kind.MOMENT, "App. 2, 2.2"),
            ("Mcrd", "Distortional buckling moment, finite strip, β = 1", moment, Kind.MOMENT, "App. 2, 2.2"),
            ("Lcrd", "Its half-wavelength", length, Kind.SIZE, "App. 2, 2.2"),
        ]
        buckling = working.steps_of(basis, Part.SECTION, by_strips)
    return [*working.steps_of(basis, Part.SECTION, rows), *buckling, *working.moment_steps(basis, beam)]


@lru_cache(maxsize=256)
def _span_steps(basis: Basis, section: Section, top: Beam, bottom: Beam) -> tuple[dict[str, Step], dict[str, Step]]:
    upper = [*_flange_steps(basis, top), *working.shear_steps(basis, section)]
    return {step.symbol: step for step in upper}, {step.symbol: step for step in _flange_steps(basis, bottom)}


def _across(spans: list[dict[str, Step]]) -> dict[str, Step]:
    """One step for each symbol, with a value for each span."""
    merged = {}
    for symbol, step in {symbol: step for steps in spans for symbol, step in steps.items()}.items():
        values = (steps[symbol].value if symbol in steps else None for steps in spans)
        merged[symbol] = replace(step, value=tuple(v for v in values if not isinstance(v, tuple)), per="span")
    return merged


@lru_cache(maxsize=256)
def _line_steps(basis: Basis, sections: tuple[Section, ...], beams: tuple[tuple[Beam, Beam], ...]) -> tuple[Step, ...]:
    """With the top flange compressed, then whatever differs with the bottom one compressed."""
    spans = [_span_steps(basis, section, *pair) for section, pair in zip(sections, beams, strict=True)]
    top, bottom = (_across([pair[side] for pair in spans]) for side in (0, 1))
    differing = (
        replace(step, symbol=f"{symbol}_bottom", description=f"Bottom flange compressed. {step.description}")
        for symbol, step in bottom.items()
        if symbol not in top or top[symbol].value != step.value
    )
    return (*top.values(), *differing)


@lru_cache(maxsize=512)
def _faults(section: Section, direct: bool, system: UnitSystem) -> str:
    return broken(section_limits(section, direct), system)


def check_sections(design: Design) -> None:
    line, direct = design.line, is_direct(design.line)
    design.working += _line_steps(design.basis, line.sections, tuple(design.beams))
    faults = [_faults(section, direct, line.units) for section in line.sections]
    verdicts = ("broken" if fault else "met" for fault in faults)
    design.show("section_limits", "Limits of the design method", verdicts, Kind.NUMBER, "Table B4.1-1", Part.SECTION)
    clause, method = design.basis.clause("Table B4.1-1"), "Direct Strength" if direct else "effective width"
    for span, fault in enumerate(faults):
        if fault:
            note = f"Outside the limits of the {method} method: {fault}."
            design.checks.append(Check("section limits", clause, span=span, note=note, outside_limits=True))
    design.assume(f"Strengths are to {design.basis.name}, by the {method} method, without cold work or plasticity.")
    ratios = [section.fu / section.require_fy() if section.fu else LEAST_FU_OVER_FY for section in line.sections]
    brittle = ["" if at_least(ratio, LEAST_FU_OVER_FY) else f"{ratio:.3g}" for ratio in ratios]
    for ratio, spans in by_reason(brittle).items():
        design.warn(f"Fu/Fy is {ratio} in {spans}, below 1.08. Give the reduced design stresses that A3.1 asks for.")
