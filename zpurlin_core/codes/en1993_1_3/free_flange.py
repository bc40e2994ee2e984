"""The free flange of a purlin under sheeting: its stress (10.1.4.1) and its buckling (10.1.4.2)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import pi, sqrt

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.en1993_1_3.flange_model import FlangeModel, Purlin
from zpurlin_core.codes.en1993_1_3.flange_section import (
    basic_lateral_factor,
    flange_section,
    lateral_factor,
    lateral_spring,
)
from zpurlin_core.codes.en1993_1_3.limits import broken_purlin_limits
from zpurlin_core.codes.en1993_1_3.record import Record, clause
from zpurlin_core.codes.en1993_1_3.sheeting import fastener_distance, restraint_notes, rotational_restraint
from zpurlin_core.line.forces import Forces
from zpurlin_core.results import Check, Part
from zpurlin_core.units import Kind

_PLATEAU = 0.4
_TIE = 1 - 1e-9  # the first case and the leftmost place win a tie on every machine
_NO_STRESS = 1e-9  # as a share of fy


def buckling_reduction(slenderness: Floats) -> Floats:
    """chi LT on curve b. EN 1993-1-1 6.3.2.3."""
    beyond = np.maximum(slenderness, _PLATEAU)
    phi = 0.5 * (1 + 0.34 * (beyond - _PLATEAU) + 0.75 * beyond**2)
    return np.asarray(1 / np.maximum(np.maximum(phi + np.sqrt(phi**2 - 0.75 * beyond**2), beyond**2), 1.0))


@dataclass(frozen=True, slots=True)
class Station:
    """The place and case that govern a span. Without buckling, `reduction` is 1."""

    case: str
    x: float
    moment: float
    stress: float
    lateral_load: float
    unbraced: float
    spring_ratio: float
    lateral_moment: float
    lateral_stress: float
    length: float
    from_table: bool
    slenderness: float
    reduction: float
    limit: float

    @property
    def total(self) -> float:
        return self.stress / self.reduction + self.lateral_stress

    @property
    def ratio(self) -> float:
        return self.total / self.limit


class _Search:
    """Finds the worst station of each span in one model."""

    def __init__(self, model: FlangeModel) -> None:
        self.model = model
        pieces, piece = model.forces.pieces, model.piece
        fy = np.array([purlin.fy for purlin in model.purlins])
        self.fy = np.where(pieces.lapped, np.minimum(fy[pieces.lap], fy[pieces.lap + 1]), fy[pieces.span])[piece]
        self.moment = model.moment_at(piece, model.x)
        stress = model.stress(piece, self.moment)
        # 10.1.4.1(5): there is no lateral moment where the flange is in tension. A sleeve has its own check.
        self.compressed = (stress > _NO_STRESS * self.fy) & ~pieces.sleeved[piece]
        self.stress = stress * self.compressed
        modulus = pieces.summed([flange.modulus for flange in model.flanges])[piece]
        self.lateral_stress = model.lateral_moment / modulus * self.compressed
        self.edges = [*model.first_of_span.tolist(), len(piece)]

    def without_buckling(self, span: int, factor: float) -> Station:
        stations = slice(*self.edges[span : span + 2])
        ratios = (self.stress[:, stations] + self.lateral_stress[:, stations]) / self.fy[stations]
        case, station = divmod(_first_greatest(ratios.ravel()), ratios.shape[1])
        return self._station(span, case, stations.start + station, factor, 0.0, from_table=False)

    def with_buckling(self, span: int, factor: float) -> Station:
        """Every case is first given a quick bound, and is solved exactly only if that could govern."""
        model, stations = self.model, slice(*self.edges[span : span + 2])
        stress, lateral = (values[:, stations] / self.fy[stations] for values in (self.stress, self.lateral_stress))
        strut, force = model.struts[span].strut, model.strut_forces[span]
        peak, table = self.stress[:, stations].max(axis=1), model.table_length(span)
        lengths = np.maximum(model.model_length(span, strut.criticality_bound(force), peak), table)
        exact = peak <= 0
        while True:
            ratios = stress / buckling_reduction(lengths / self._unit_length(span))[:, None] + lateral
            worst = ratios.max(axis=1)
            case = _first_greatest(worst)
            if exact[case]:
                break
            known = worst[exact].max(initial=0.0)
            doubtful = np.flatnonzero(~exact & (worst >= _TIE * (known or worst.max())))
            solved = model.model_length(span, strut.criticality(force[doubtful]), peak[doubtful])
            lengths[doubtful], exact[doubtful] = np.maximum(solved, table[doubtful]), True
        length = float(lengths[case]) if peak[case] > 0 else 0.0
        station = stations.start + _first_greatest(ratios[case])
        return self._station(span, case, station, factor, length, from_table=bool(length == table[case]))

    def _unit_length(self, span: int) -> float:
        """ifz lambda 1 of eq. 10.8."""
        purlin = self.model.purlins[span]
        return self.model.flanges[span].radius * pi * sqrt(purlin.modulus / purlin.fy)

    def _station(self, span: int, case: int, at: int, factor: float, length: float, from_table: bool) -> Station:
        model, piece = self.model, int(self.model.piece[at])
        slenderness = length / self._unit_length(span)
        return Station(
            case=model.forces.case_name(model.cases[case]),
            x=float(model.x[at]),
            moment=float(self.moment[case, at]),
            stress=float(self.stress[case, at]),
            lateral_load=float(model.lateral_load[model.row[case], piece]),
            unbraced=float(model.unbraced[piece]),
            spring_ratio=model.spring_ratio(piece),
            lateral_moment=float(model.lateral_moment[case, at] * self.compressed[case, at]),
            lateral_stress=float(self.lateral_stress[case, at]),
            length=length,
            from_table=from_table,
            slenderness=slenderness,
            reduction=float(buckling_reduction(np.array(slenderness))) if slenderness > _PLATEAU else 1.0,
            limit=float(self.fy[at]) / factor,
        )


def _first_greatest(values: Floats) -> int:
    """A value that is not a number comes first, so that it surfaces as a check not made."""
    return int(((values >= _TIE * values.max()) | np.isnan(values)).argmax())


class FreeFlange:
    """The check of one line. `stress_factor` is gamma M of eq. 10.3b, and `buckling_factor` is gamma M1."""

    def __init__(self, forces: Forces, purlins: Sequence[Purlin], stress_factor: float, buckling_factor: float) -> None:
        self.line, self.purlins = forces.line, purlins
        line, loading = forces.line, forces.loading
        self.distances = [fastener_distance(line, purlin.shape) for purlin in purlins]
        self.restraints = {
            uplift: [rotational_restraint(line, span, purlin.shape, uplift) for span, purlin in enumerate(purlins)]
            for uplift in (False, True)
        }
        self.springs = {
            uplift: tuple(
                lateral_spring(purlin.shape, purlin.modulus, restraint.value, distance)
                for purlin, restraint, distance in zip(purlins, restraints, self.distances, strict=True)
            )
            for uplift, restraints in self.restraints.items()
        }
        # A case that lifts any part of the line takes the softer spring throughout.
        softer = tuple(map(min, *self.springs.values()))
        lifted = (loading.load < 0).any(axis=1) | (loading.points < 0).any(axis=1) | (softer == self.springs[False])
        self.models = [
            FlangeModel(forces, purlins, springs, np.flatnonzero(rows))
            for springs, rows in ((self.springs[False], ~lifted), (softer, lifted))
            if rows.any()
        ]
        searches, spans = [_Search(model) for model in self.models], range(len(purlins))
        self.stressed = [_worst([one.without_buckling(span, stress_factor) for one in searches]) for span in spans]
        self.buckling = [_worst([one.with_buckling(span, buckling_factor) for one in searches]) for span in spans]

    @cached_property
    def checks(self) -> list[Check]:
        return [
            Check(name, clause(number), station.total, station.limit, Kind.STRESS, station.case, station.x, span)
            for name, number, stations in (
                ("free flange", "10.1.4.1", self.stressed),
                ("free flange buckling", "10.1.4.2", self.buckling),
            )
            for span, station in enumerate(stations)
        ]

    @cached_property
    def reactions(self) -> Floats:
        """The greatest lateral force of the free flange on each support."""
        each = np.concatenate([lateral.reactions for model in self.models for lateral in model.lateral])
        greatest: Floats = np.abs(each).max(axis=0)
        return greatest

    def record(self) -> Record:
        record = Record(checks=list(self.checks))
        for span, purlin in enumerate(self.purlins):
            for limit in broken_purlin_limits(purlin.shape):
                record.outside("purlin limits", "10.1.1", str(limit), span)
        return record.add(self._properties(), self._stresses(), self._restraint_forces(), self._notes())

    def _properties(self) -> Record:
        record, shapes = Record(Part.SECTION), [purlin.shape for purlin in self.purlins]
        step, flanges = record.step, [flange_section(shape) for shape in shapes]
        step("A_fz", "Free flange with a fifth of the web: area", [f.area for f in flanges], Kind.AREA, "10.1.4.1")
        step("I_fz", "Its second moment, bent sideways", [f.inertia for f in flanges], Kind.INERTIA, "10.1.4.1")
        step("W_fz", "Its smaller modulus", [f.modulus for f in flanges], Kind.MODULUS, "10.1.4.1")
        step("radius_fz", "Its radius of gyration, ifz", [f.radius for f in flanges], Kind.SIZE, "10.1.4.2")
        step("a_fastener", "From the web to the screws", self.distances, Kind.SIZE, "Figure 10.3")
        for symbol, text, values in (
            ("kh0", "Lateral load factor of the skew section", map(basic_lateral_factor, shapes)),
            ("kh_gravity", "Lateral load factor under gravity", [lateral_factor(shape, 0.0) for shape in shapes]),
            ("kh_uplift", "Lateral load factor under uplift", map(lateral_factor, shapes, self.distances)),
        ):
            step(symbol, text, values, Kind.NUMBER, "Figure 10.3")
        for uplift, word in ((False, "gravity"), (True, "uplift")):
            values = [restraint.value for restraint in self.restraints[uplift]]
            source = ", ".join(dict.fromkeys(restraint.source for restraint in self.restraints[uplift]))
            step(f"CD_{word}", f"Rotational restraint, {word}", values, Kind.ROTATIONAL_RESTRAINT, source)
            step(f"K_{word}", f"Lateral spring, {word}", self.springs[uplift], Kind.FOUNDATION, "eq. 10.13")
        return record

    def _stresses(self) -> Record:
        record = Record()
        for stations, rows in ((self.stressed, _STRESS_ROWS), (self.buckling, _BUCKLING_ROWS)):
            for symbol, text, name, kind, source in rows:
                record.step(symbol, text, [getattr(at, name) if at.stress else None for at in stations], kind, source)
        sources = [("Table 10.2" if at.from_table else "eigenvalue") if at.stress else None for at in self.buckling]
        record.step("l_fz_source", "Source of that buckling length", sources, Kind.NUMBER, "10.1.4.2")
        return record

    def _restraint_forces(self) -> Record:
        record, line = Record(Part.FASTENERS), self.line
        solved = [lateral for model in self.models for lateral in model.lateral]
        record.step(
            "F_flange", "Free flange's lateral reaction", self.reactions, Kind.FORCE, "beam on springs", "support"
        )
        if line.braces:
            in_braces = np.abs(np.concatenate([lateral.brace_forces for lateral in solved])).max(axis=0)
            greatest = np.full(len(line.spans), np.nan)
            np.fmax.at(greatest, np.searchsorted(line.layout.supports[1:-1], line.braces), in_braces)
            record.step(
                "F_brace", "Greatest force in a brace, from one purlin", greatest, Kind.FORCE, "beam on springs"
            )
            record.leave_out("The braces and their anchorage. Each must resist its force in both directions.")
        return record

    def _notes(self) -> Record:
        sources = {restraint.source for restraints in self.restraints.values() for restraint in restraints}
        record = restraint_notes(self.line, sources)
        record.assume(
            "The top flange points up the slope, loads act through the sheeting or in the plane of the web, and the "
            "purlin cannot twist at a support."
        )
        record.assume("As 10.1.4.1 allows, the free flange has no lateral moment where it is in tension.")
        return record


def _worst(stations: list[Station]) -> Station:
    return stations[_first_greatest(np.array([station.ratio for station in stations]))]


_STRESS_ROWS = (
    ("My_stress", "Free flange stress: moment at the worst place", "moment", Kind.MOMENT, "analysis"),
    ("Mfz_stress", "Lateral moment there", "lateral_moment", Kind.MOMENT, "beam on springs"),
    ("sigma_stress", "My/Weff + N/Aeff + Mfz/Wfz", "total", Kind.STRESS, "eq. 10.3b"),
)
_BUCKLING_ROWS = (
    ("case_fz", "Free flange buckling: worst case", "case", Kind.NUMBER, "10.1.4.2"),
    ("x_fz", "Its position", "x", Kind.LENGTH, "10.1.4.2"),
    ("My_fz", "Moment there", "moment", Kind.MOMENT, "analysis"),
    ("sigma_y", "My/Weff + N/Aeff, with both sections in a lap", "stress", Kind.STRESS, "eq. 10.7"),
    ("q_h", "Lateral load there, kh q", "lateral_load", Kind.LINE_LOAD, "eq. 10.4"),
    ("La", "Length between restraints there", "unbraced", Kind.LENGTH, "10.1.4.1"),
    ("R_fz", "Spring parameter R", "spring_ratio", Kind.NUMBER, "eq. 10.6"),
    ("M_fz", "Lateral moment there", "lateral_moment", Kind.MOMENT, "beam on springs"),
    ("sigma_fz", "Mfz/Wfz, with both sections in a lap", "lateral_stress", Kind.STRESS, "eq. 10.7"),
    ("l_fz", "Buckling length", "length", Kind.LENGTH, "10.1.4.2"),
    ("lambda_fz", "Relative slenderness", "slenderness", Kind.NUMBER, "eq. 10.8"),
    ("chi_LT", "Reduction factor, curve b", "reduction", Kind.NUMBER, "EN 1993-1-1 6.3.2.3"),
    ("sigma_buckling", "sigma_y/chi_LT + sigma_fz", "total", Kind.STRESS, "eq. 10.7"),
    ("f_buckling", "Its limit, fy over the partial factor", "limit", Kind.STRESS, "eq. 10.7"),
)
