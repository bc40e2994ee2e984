"""Forces in the roof plane, in the sheeting's fasteners, on the cleats and in the lap bolts. Zeman 2 and 9.2."""

from math import cos, sin, tan

import numpy as np

from zpurlin_core.arrays import Floats
from zpurlin_core.codes.maker.inputs import BOLT_RESISTANCE, SCREW_SHEAR, SCREW_TENSION, table_of
from zpurlin_core.codes.maker.load_tables import Cover
from zpurlin_core.codes.options import CLEAT_BOLTS, FASTENER_SPACING, LAP_BOLTS
from zpurlin_core.errors import InputError
from zpurlin_core.line.forces import Forces
from zpurlin_core.results import Check, Level, Note, Part, Per, Step
from zpurlin_core.units import Kind

IMPERFECTION = 0.03  # taken with both signs
_SIGNS = (("plus", "+", IMPERFECTION), ("minus", "-", -IMPERFECTION))


class RoofForces:
    """Collects the steps, checks and notes as each group of forces is worked out. Arrays have an item a span."""

    def __init__(self, forces: Forces) -> None:
        self.forces = forces
        self.line = forces.line
        self.tables = [table_of(section) for section in self.line.sections]
        self.cover = Cover([], [], [])
        self.surcharge = self._greatest(forces.loading.gravity_load) / cos(self.line.pitch)
        self.suction = -self._greatest(-forces.loading.load)

    def worked(self) -> Cover:
        self._step(
            "q_A", "Greatest factored surcharge, vertical", self.surcharge, Kind.LINE_LOAD, "envelope", Part.ROOF_SHEAR
        )
        self._step("q_S", "Greatest factored net suction", self.suction, Kind.LINE_LOAD, "envelope", Part.ROOF_SHEAR)
        roof_shear = self._roof_shear()
        self._fasteners(roof_shear)
        self._cleats(roof_shear)
        self._lap_bolts()
        return self.cover

    def _greatest(self, loads: Floats) -> Floats:
        greatest: Floats = np.maximum.reduceat(np.maximum(loads.max(axis=0), 0), self.forces.pieces.first_of_span)
        return greatest

    def _step(
        self,
        symbol: str,
        text: str,
        values: Floats,
        kind: Kind,
        clause: str,
        part: Part = Part.FASTENERS,
        per: Per = "span",
    ) -> None:
        shown = tuple(None if np.isnan(value) else value for value in values.tolist())
        self.cover.steps.append(Step(symbol, text, shown, kind, clause, part, per))

    def _left_out(self, text: str) -> None:
        self.cover.notes.append(Note(Level.OUT_OF_SCOPE, text))

    def _roof_shear(self) -> Floats:
        """Positive towards the ridge. Returns its greatest size, which is NaN if the maker gives no factors."""
        pitch, loading = self.line.pitch, self.forces.loading
        self._left_out("The path of the roof shear force, through a ridge tie or the sheeting as a diaphragm.")
        factors = np.array([table.roof_shear_factors or (np.nan, np.nan) for table in self.tables]).T
        vertical, wind = loading.gravity_load / cos(pitch), loading.load - loading.gravity_load
        combined = []
        for position, k in zip(("up", "down"), factors, strict=True):
            flange = f"wide flange {position}"
            self._step(
                f"k_{position}",
                f"Roof shear factor, sheet's {flange}",
                k,
                Kind.NUMBER,
                "Zeman Table 2",
                Part.ROOF_SHEAR,
            )
            for word, sign, imperfection in _SIGNS:
                gravity_factor, wind_factor = k * cos(pitch) - sin(pitch) + imperfection, k + imperfection
                for letter, load, shear in (
                    ("A", "surcharge", gravity_factor * self.surcharge),
                    ("S", "suction", wind_factor * self.suction),
                ):
                    text = f"Roof shear, {load}, {flange}, {sign}{IMPERFECTION}"
                    self._step(
                        f"q_roof_{letter}_{position}_{word}", text, shear, Kind.LINE_LOAD, "Zeman 2", Part.ROOF_SHEAR
                    )
                own = self.forces.pieces.own
                combined += [own(gravity_factor) * vertical + own(wind_factor) * wind]
                combined += [own(wind_factor) * self.forces.pieces.own(self.suction)[None]]
        ridge, eaves = (self._greatest(sign * np.concatenate(combined)) for sign in (1, -1))
        self._step(
            "q_roof_ridge",
            "Greatest roof shear to the ridge, all cases",
            ridge,
            Kind.LINE_LOAD,
            "Zeman 2",
            Part.ROOF_SHEAR,
        )
        self._step(
            "q_roof_eaves",
            "Greatest roof shear to the eaves, all cases",
            -eaves,
            Kind.LINE_LOAD,
            "Zeman 2",
            Part.ROOF_SHEAR,
        )
        if np.isnan(factors).any():
            self._left_out("Roof shear and fastener forces of a profile whose maker gives no factors for them.")
        return np.maximum(ridge, eaves)

    def _fasteners(self, roof_shear: Floats) -> None:
        line = self.line
        two_kh = np.array([table.fastener_shear_factor or np.nan for table in self.tables])
        prying = np.array([table.prying_factor or np.nan for table in self.tables])
        self._step("two_kh", "Fastener shear factor, 2 kh", two_kh, Kind.NUMBER, "Zeman Table 2")
        self._step("k_VS", "Prying factor", prying, Kind.NUMBER, "Zeman Table 2")
        for word, sign, imperfection in _SIGNS:
            shear = (two_kh * cos(line.pitch) + imperfection) * self.surcharge
            self._step(
                f"q_h_A_{word}", f"Fastener shear, surcharge, {sign}{IMPERFECTION}", shear, Kind.LINE_LOAD, "Zeman 2"
            )
        # Zeman's formulas for suction are lost. Shear is taken to follow that for surcharge, and kVS to be prying.
        self._step(
            "q_h_S", "Fastener shear, suction", (two_kh + IMPERFECTION) * -self.suction, Kind.LINE_LOAD, "assumed"
        )
        tension = prying * -self.suction
        self._step("q_u_S", "Fastener tension, suction", tension, Kind.LINE_LOAD, "inferred")
        largest = np.maximum(self._greatest(np.abs(self.forces.loading.load)) / cos(line.pitch), self.surcharge)
        total_shear = (two_kh * cos(line.pitch) + IMPERFECTION) * largest + roof_shear
        self._step(
            "q_h_total", "Greatest fastener shear plus greatest roof shear", total_shear, Kind.LINE_LOAD, "Zeman 2"
        )
        if self.suction.any():
            text = "Under suction, fastener tension is kVS times the load and shear is (2 kh + 0.03) times it."
            self.cover.notes.append(Note(Level.ASSUMPTION, text + " Zeman's own two formulas are lost."))

        spacing = FASTENER_SPACING.get(line.options)
        for word, option, load in (("shear", SCREW_SHEAR, total_shear), ("tension", SCREW_TENSION, tension)):
            resistance = option.get(line.options)
            if spacing is not None:
                self._step(f"F_screw_{word}", f"Force on one screw, {word}", load * spacing, Kind.FORCE, "Zeman 2")
            if resistance is None:
                self._left_out(f"The sheeting's screws in {word}. Give 'fastener spacing' and '{option.label}'.")
            elif spacing is None:
                raise InputError(f"fastener spacing: is needed with '{option.label}'.")
            else:
                self.cover.checks.extend(
                    Check(f"screw {word}", "Zeman 2", note="The maker gives no factor for this force.", span=span)
                    if np.isnan(force)
                    else Check(f"screw {word}", "Zeman 2", force, resistance, Kind.FORCE, "envelope", span=span)
                    for span, force in enumerate((load * spacing).tolist())
                )

    def _cleats(self, roof_shear: Floats) -> None:
        line, forces = self.line, self.forces
        axial = np.abs(forces.loading.axial[forces.row])
        axial = np.maximum(np.pad(axial, ((0, 0), (1, 0))), np.pad(axial, ((0, 0), (0, 1))))
        resultant = np.hypot(forces.reactions, axial)
        tributary = np.array(line.spans) / 2 * roof_shear
        in_plane = np.append(tributary, line.overhangs[1] * roof_shear[-1])
        in_plane += np.insert(tributary, 0, line.overhangs[0] * roof_shear[0])
        down_slope = np.zeros(len(in_plane))
        nearest = np.abs(forces.pieces.mesh.nodes[:, None] - np.array(line.layout.supports)).argmin(axis=1)
        np.add.at(down_slope, nearest, forces.loading.gravity_points.max(axis=0) * tan(line.pitch))
        for symbol, text, values in (
            ("F_cleat_down", "Cleat: greatest downward force", np.maximum(forces.reactions.max(axis=0), 0)),
            ("F_cleat_up", "Cleat: greatest upward force", np.maximum(-forces.reactions.min(axis=0), 0)),
            ("F_cleat_axial", "Cleat: axial force of the purlin", axial.max(axis=0)),
            ("F_cleat", "Cleat: resultant of reaction and axial force", resultant.max(axis=0)),
            ("F_cleat_roof", "Cleat: roof shear, if no tie or diaphragm takes it", in_plane + down_slope),
        ):
            self._step(symbol, text, values, Kind.FORCE, "Zeman 9.2 (3)", per="support")
        resistance = BOLT_RESISTANCE.get(line.options)
        self._left_out("The cleats and their fixing to the rafters. Their forces are reported.")
        if resistance is None:
            self._left_out("The bolts. Their forces are reported. Give 'bolt resistance' to have them checked.")
        else:
            capacity = resistance * CLEAT_BOLTS.value(line.options)
            self.cover.checks.extend(
                forces.govern_supports("cleat bolts", "Zeman 9.2 (3)", resultant, capacity, Kind.FORCE)
            )

    def _lap_bolts(self) -> None:
        """Each purlin carries half the support moment, which the bolts at its tip put into it."""
        line, forces = self.line, self.forces
        if not line.has_laps:
            return
        arm = np.array([np.nan, *(min(joint.lap) or np.nan for joint in line.joints), np.nan])
        axial = np.abs(forces.loading.axial[forces.row]).max(axis=1, keepdims=True)
        force = np.hypot(forces.support_moments / (2 * arm), axial / 2)
        self._step(
            "F_lap_end", "Force on the bolts at a lap end", force.max(axis=0), Kind.FORCE, "statics", per="support"
        )
        if (resistance := BOLT_RESISTANCE.get(line.options)) is not None:
            capacity = resistance * LAP_BOLTS.value(line.options)
            self.cover.checks.extend(
                forces.govern_supports("lap bolts", "statics", force, capacity, Kind.FORCE, ~np.isnan(arm))
            )
