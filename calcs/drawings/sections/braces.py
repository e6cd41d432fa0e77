"""The diagonal brace of a wall form or a bent, which is checked with the design as a whole."""

from dataclasses import dataclass
from math import atan2, degrees, hypot

from calcs.drawings.callouts import Callout, Pointed
from calcs.drawings.view import View, pen_of
from calcs.engine.quantities import feet_inches
from calcs.engine.result import MemberSummary, Result, worst


@dataclass(frozen=True)
class Brace:
    member: MemberSummary
    rise: float
    run: float

    @classmethod
    def of(cls, result: Result) -> "Brace | None":
        keys = ("rise", "run", "width", "depth")
        rise, run, width, depth = (result.geometry.get(f"brace_{key}", 0.0) for key in keys)
        if not (rise and run):
            return None
        checks = [check for check in result.checks_of(None) if check.name.startswith("brace")]
        section = f"{feet_inches(width)} by {feet_inches(depth)}"
        member = MemberSummary(
            "Brace",
            "post",
            f"{section}, rise {feet_inches(rise)}, run {feet_inches(run)}",
            worst(check.status for check in checks),
            max((check.ratio for check in checks if check.ratio is not None), default=None),
            "steel" if result.geometry.get("brace_steel") else "wood",
            {"depth": depth},
        )
        return cls(member, rise, run)

    def draw(self, view: View) -> Pointed:
        """Down and to the right from the view's origin."""
        along = view.moved(0, 0, -degrees(atan2(self.rise, self.run)))
        length, half = hypot(self.rise, self.run), self.member.geometry["depth"] / 2
        along.box(0, half, length, -half, pen_of(self.member))
        return along.at(0.7 * length, 0), Callout.of(self.member)
