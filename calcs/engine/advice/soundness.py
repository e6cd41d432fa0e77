"""Whether a change mends a member, and leaves the design with no new exception."""

from collections.abc import Iterable, Mapping

from calcs.engine.advice.trials import Trials
from calcs.engine.inputs.sections import Member
from calcs.engine.result import BEST_TO_WORST, Check, Result

Changes = Mapping[str, str | bool]


class Judge:
    """Sets trials beside the `result` that the design has without the change."""

    def __init__(self, member: Member, index: int, result: Result, trials: Trials) -> None:
        self.member, self.index, self.trials = member, index, trials
        self.before = {check.key: check.status for check in result.checks}
        self.exceptions = {each.key for each in result.exceptions}
        for key in self.exceptions:
            if self.before.get(key) == "pass":  # with a question that stands against it
                self.before[key] = "incomplete"

    def passes(self, trial: Result) -> bool:
        """The member itself. A check that lacked an input before may lack it still."""
        checks = trial.checks_of(self.member.name)
        settled = all(
            check.status == "pass" or check.status == self.before.get(check.key) == "incomplete"
            for check in checks
        )
        own = {each.key for each in trial.warnings if each.member == self.member.name}
        gained = {each.key for each in trial.exceptions} - self.exceptions
        return bool(checks) and settled and not (own & gained)

    def nearness(self, trial: Result) -> float:
        """The member's highest ratio, counting those that would raise a new exception."""
        name, checks = self.member.name, trial.checks_of(self.member.name)
        ratios = [highest_ratio(checks)]
        if f"{name}/nds_exceeded" not in self.exceptions:
            ratios += [check.nds_ratio or 0.0 for check in checks]
        if f"{name}/short_span_shear" not in self.exceptions:
            ratios += [
                value.value / check.capacity
                for value in trial.values
                if value.key == f"{name}/point_load_shear" and value.value
                for check in checks
                if check.name == "shear" and check.capacity
            ]
        return max(ratios)

    def is_sound(self, trial: Result) -> bool:
        """The member passes, and nothing else is worse off."""
        if trial.status == "invalid" or not self.passes(trial):
            return False
        is_no_worse = all(
            BEST_TO_WORST.index(check.status)
            <= BEST_TO_WORST.index(self.before.get(check.key, "pass"))
            for check in trial.checks
        )
        return is_no_worse and all(each.key in self.exceptions for each in trial.exceptions)

    def tried(self, changes: Changes) -> Result | None:
        """The whole design with these changes, if they are sound."""
        if not self.passes(self.trials.run(changes, only=self.index, through=self.index)):
            return None
        trial = self.trials.run(changes)
        return trial if self.is_sound(trial) else None


def highest_ratio(checks: Iterable[Check]) -> float:
    return max((check.ratio or 0.0 for check in checks), default=0.0)
