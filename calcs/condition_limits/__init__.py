"""The limits that a condition sets on a pour: its rate of rise, least temperature and mix.

They are read from a condition's words wherever no figure was given, so that "3 ft/hr" binds
whoever wrote it, and whenever.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcs.condition_limits.mixes import mix_breaches, mix_limits_in
from calcs.condition_limits.rates import has_unread_rate, rates_in
from calcs.condition_limits.temperatures import temperatures_in
from calcs.condition_limits.words import rounded_down, rounded_up

if TYPE_CHECKING:
    from calcs.engine.inputs.designs import Pour

__all__ = ["Limits", "breaches", "limits_in", "rates_in", "temperatures_in"]


@dataclass(frozen=True)
class Limits:
    """`max_rate` is in ft/hr, and `min_temperature` in °F. False where nothing is limited.

    `rate_as_worded` is for words that seem to limit the rate, but yield no figure.
    """

    max_rate: float | None = None
    min_temperature: float | None = None
    mix: str = ""
    rate_as_worded: bool = False

    def __bool__(self) -> bool:
        return bool(str(self))

    def __str__(self) -> str:
        rate, temperature = self.max_rate, self.min_temperature
        parts = (
            f"at most {rounded_down(rate)} ft/hr" if rate is not None else "",
            "the rate as worded" if self.rate_as_worded else "",
            f"at least {rounded_up(temperature)} °F" if temperature is not None else "",
            self.mix,
        )
        return "; ".join(part for part in parts if part)

    def with_words(self, text: str) -> "Limits":
        """These figures, and those that the words give where one is blank."""
        read = limits_in(text)
        given = mix_limits_in(self.mix)
        mix = [self.mix, *(each for each in mix_limits_in(text) if each not in given)]
        return Limits(
            read.max_rate if self.max_rate is None else self.max_rate,
            read.min_temperature if self.min_temperature is None else self.min_temperature,
            "; ".join(filter(None, mix)),
            read.rate_as_worded and self.max_rate is None,
        )


def limits_in(text: str) -> Limits:
    """Where the words give several figures, the strictest."""
    rate = min(rates_in(text), default=None)
    return Limits(
        rate,
        max(temperatures_in(text), default=None),
        "; ".join(mix_limits_in(text)),
        rate_as_worded=rate is None and has_unread_rate(text),
    )


def breaches(limits: Limits, concrete: "Pour") -> Iterator[str]:
    """How the day's concrete falls outside these limits."""
    least = limits.min_temperature
    if least is not None and (concrete.temperature or 0) < least - 1e-6:
        yield f"the concrete must be at {rounded_up(least)} °F or warmer"
    for limit in mix_breaches(limits.mix, concrete):
        yield f"it requires {limit}"
