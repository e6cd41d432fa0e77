"""Loss of deck thickness as the overhang brackets twist, by the Ohio DOT method."""

from collections.abc import Sequence
from itertools import pairwise
from math import radians
from math import tan as tangent

from calcs.engine.doubts.doubt import Doubt
from calcs.engine.inputs.decks import Girders, Side, Skew, Twists
from calcs.engine.inputs.designs import DeckTwist
from calcs.engine.kinds.warping import CROSSFRAMES, estimate_warping
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term, tan, total

CLAUSE = "Ohio DOT, Deck Issues"
DEEPEST_WEB, WIDEST_GAP = 78, 8  # in
HEAVIEST_EXTERIOR = 1.1  # of an interior girder's concrete
STEEPEST_SCREED = 50  # deg
_LARGE_WARPING = 1.0  # deg, about three times that of the Ohio DOT sample
_TWISTS = {
    "oil_canning_twist": ("o", "Oil canning"),
    "warping_twist": ("w", "Warping"),
    "global_twist": ("g", "Global"),
}
_WHEN_ZERO = {
    "oil_canning_twist": "It may be zero only for a web up to 78 in, with the bracket within 8 in "
    "of the bottom flange.",
    "warping_twist": "",
    "global_twist": "It may be zero only where the exterior girder carries at most 110% of an "
    "interior one's concrete.",
}
_ROUNDING = 1 + 1e-9


def check_deck_twist(sheet: Sheet, design: DeckTwist) -> None:
    whole, girders = sheet.whole, design.girders
    left, right = (
        _Rail(sheet, girders, name, side)
        for name, side in (("left", design.left), ("right", design.right))
    )
    missing = [*left.missing, *right.missing]
    ahead = _right_ahead(sheet, design.skew)
    if ahead is None and (design.left.stations or design.right.stations):
        missing.append("Give the distance between the rails, to compare stations along the screed.")
    places = {*left.stations, *(at - (ahead or 0) for at in right.stations)} or {0.0}
    pairs = [
        (left.deflection_at(at), right.deflection_at(at + (ahead or 0))) for at in sorted(places)
    ]
    pair = max(pairs, key=lambda each: each[0].value + each[1].value)
    loss = Term("t_L", (pair[0] + pair[1]) / 2, "in", "Loss of deck thickness", CLAUSE)
    most = sheet.rule("thickness_loss")
    whole.check(
        "thickness_loss",
        "Deck thickness loss",
        loss,
        most,
        CLAUSE,
        band=False,
        missing=" ".join(missing),
    )
    whole.geometry["prestressed"] = float(girders.type == "prestressed")
    if girders.web_depth:
        whole.geometry["web_depth"] = girders.web_depth
    if girders.slotted_crossframes:
        whole.warn(
            "slotted_crossframes",
            "Slotted crossframes let the girders twist. Weld or fully bolt them for the pour.",
        )
        whole.bind(CROSSFRAMES)
    for rail in (left, right):
        rail.report()
    sheet.assume("The twist angles come from the contractor's own analysis of the girders.")
    sheet.leave_unchecked("The strength of the girders, crossframes and brackets.")


def _right_ahead(sheet: Sheet, skew: Skew | None) -> float | None:
    """How far, in feet, the screed's right end runs ahead of its left. None if not known."""
    if skew is None:
        sheet.assume("The bridge has no skew.")
        return 0.0
    if skew.angle and not skew.acute_corners_braced:
        sheet.whole.warn(
            "acute_corners",
            "An unbraced girder can twist far more at an acute corner. Brace it near the bearing.",
        )
        sheet.whole.bind("Brace the girders near the bearings at the acute corners.")
    angle = skew.screed_angle
    if angle is None:
        angle = max(-STEEPEST_SCREED, min(skew.angle, STEEPEST_SCREED))
    elif abs(angle - skew.angle) > 1 and abs(angle) < STEEPEST_SCREED:
        sheet.whole.warn(
            "screed_off_skew",
            "The screed is not on the skew. Watch the thickness near the supports.",
        )
    sheet.whole.value("screed_angle", "Screed angle", Term("α", abs(angle), "deg", "Screed angle"))
    sheet.assume(f"The screed machine is set at {abs(angle):g} deg from square.")
    if angle and skew.rail_spacing is None:
        return None
    return (skew.rail_spacing or 0) * tangent(radians(angle))


class _Rail:
    """One side's screed rail."""

    def __init__(self, sheet: Sheet, girders: Girders, name: str, side: Side) -> None:
        self.sheet, self.girders, self.name, self.side, self.tag = (
            sheet,
            girders,
            name,
            side,
            name[0].upper(),
        )
        self.arm = Term(f"L_{self.tag}", side.lever_arm, "in", f"Lever arm, {name}")
        self.missing: dict[str, None] = {}
        self.twists = {
            each.at: self._twist(each, f" at station {each.at:g} ft") for each in side.stations
        }
        self.stations = sorted(self.twists)
        self.twists = self.twists or {0.0: self._twist(side, "")}
        self.deflections = {at: self._deflection(twist) for at, twist in self.twists.items()}

    def _twist(self, at: Twists, where: str) -> Term:
        parts = []
        for key, (letter, label) in _TWISTS.items():
            angle = next(
                (each for each in (vars(at)[key], vars(self.side)[key]) if each is not None), None
            )
            excuse = self._may_be_zero(key)
            if not excuse and (angle is None or (angle == 0 and key != "warping_twist")):
                self.missing[
                    f"Give the {label.lower()} twist on the {self.name}. {_WHEN_ZERO[key]}".strip()
                ] = None
            elif not excuse and angle == 0:
                self.sheet.whole.warn(
                    "no_warping", f"The warping twist on the {self.name} is given as zero."
                )
            note = f": zero, as {excuse}" if excuse and not angle else ""
            parts.append(
                Term(
                    f"φ_{letter}{self.tag}",
                    angle or 0.0,
                    "deg",
                    f"{label} twist, {self.name}{note}",
                    CLAUSE,
                )
            )
        return Term(
            f"φ_{self.tag}", total(parts), "deg", f"Total twist, {self.name}{where}", CLAUSE
        )

    def _may_be_zero(self, key: str) -> str:
        side, girders = self.side, self.girders
        if key == "global_twist":
            known = side.exterior_load and side.interior_load
            light = (
                known
                and (side.exterior_load or 0)
                <= HEAVIEST_EXTERIOR * (side.interior_load or 0) * _ROUNDING
            )
            return (
                "the exterior girder carries at most 110% of an interior one's concrete"
                if light
                else ""
            )
        if girders.type == "prestressed":
            return "the beams are prestressed concrete"
        shallow = girders.web_depth is not None and girders.web_depth <= DEEPEST_WEB * _ROUNDING
        close = side.bracket_gap is not None and side.bracket_gap <= WIDEST_GAP * _ROUNDING
        if key == "oil_canning_twist" and shallow and close:
            return "the web is at most 78 in and the bracket within 8 in of the flange"
        return ""

    def _deflection(self, twist: Term) -> Term:
        return Term(
            f"δ_{self.tag}",
            tan(twist) * self.arm,
            "in",
            f"Screed rail deflection, {self.name}",
            CLAUSE,
        )

    def deflection_at(self, at: float) -> Term:
        """In a straight line between stations. Past the last, its value holds."""
        stations: Sequence[float] = sorted(self.twists)
        for before, after in pairwise(stations):
            if before + 1e-6 < at < after - 1e-6:
                low, high = self.twists[before].value, self.twists[after].value
                angle = low + (high - low) * (at - before) / (after - before)
                label = f"Total twist, {self.name}, interpolated to station {at:.4g} ft"
                return self._deflection(Term(f"φ_{self.tag}", angle, "deg", label))
        return self.deflections[min(stations, key=lambda station: abs(station - at))]

    def report(self) -> None:
        whole, name, side = self.sheet.whole, self.name, self.side
        at = max(self.twists, key=lambda station: self.twists[station].value)
        twist, deflection = self.twists[at], self.deflections[at]
        if not self.missing:
            whole.value(f"{name}_twist", f"Total twist, {name}", twist)
            whole.value(f"{name}_rail_deflection", f"Screed rail deflection, {name}", deflection)
        whole.geometry.update(
            {
                f"{name}_lever_arm": side.lever_arm,
                f"{name}_twist": twist.value,
                f"{name}_rail_deflection": deflection.value,
            }
        )
        torque = None
        if side.overhang_load and side.load_arm:
            load = Term("w", side.overhang_load, "plf", f"Load on the overhang, {name}")
            torque = Term(
                "m", load * Term("e", side.load_arm, "in", "Its arm") / 12, "lb-in/in", "Its torque"
            )
        screed = Term("P_s", side.screed_load or 0, "lb", "Screed machine on this rail")
        machine = Term("T", screed * self.arm, "lb-in", "Torque of the screed machine")
        if self.girders.type == "prestressed":
            self._check_diaphragm(torque, machine)
        stated = [
            each.warping_twist for each in (side, *side.stations) if each.warping_twist is not None
        ]
        greatest = max(stated, default=None)
        estimate = estimate_warping(self.sheet, self.girders, name, torque, machine, greatest)
        if greatest is not None and self.girders.type == "steel":
            self._doubt_warping(greatest, estimate)

    def _doubt_warping(self, stated: float, estimate: float | None) -> None:
        """An angle of zero, or under what torsion alone gives, is no ground for a pass."""
        least = estimate or (0.0 if stated else _LARGE_WARPING)
        if stated >= least:
            return
        stations = (f"{self.name}.stations.{n}" for n in range(len(self.side.stations)))
        reading = {f"{place}.warping_twist": least for place in (self.name, *stations)}
        self.sheet.doubts.append(
            Doubt(
                None,
                f"With {least:.2f} deg",
                (reading,),
                exception="inconsistent",
                text=f"The warping twist on the {self.name} is given as only {stated:g} deg.",
            )
        )

    def _check_diaphragm(self, torque: Term | None, machine: Term) -> None:
        girders, moment = self.girders, None
        if torque and girders.crossframe_spacing:
            spacing = Term("s", girders.crossframe_spacing, "ft", "Diaphragm spacing")
            moment = Term(
                "M", torque * spacing + machine / 12, "lb-ft", "Overturning moment", CLAUSE
            )
        rating = girders.diaphragm_safe_moment
        safe = Term("M_a", rating, "lb-ft", "Safe moment of a diaphragm") if rating else None
        missing = "" if safe else "Give the safe moment of a diaphragm."
        if moment is None:
            missing = "Give the load on the overhang, its arm, and the diaphragm spacing."
        label = f"Moment on a diaphragm, {self.name}"
        self.sheet.whole.check(
            f"{self.name}_diaphragm_moment",
            label,
            moment,
            safe,
            CLAUSE,
            band=False,
            missing=missing,
        )
