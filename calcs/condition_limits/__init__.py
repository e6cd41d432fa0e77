"""The limits that a condition sets on a pour: its rate of rise, least temperature and mix.

They are read from a condition's words wherever no figure was given, so that "3 ft/hr" binds
whoever wrote it, and whenever.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from calcs.condition_limits.mixes import has_unread_mix, mix_breaches, mix_limits_in
from calcs.condition_limits.rates import has_unread_rate, rates_in
from calcs.condition_limits.temperatures import has_unread_temperature, temperatures_in
from calcs.condition_limits.words import rounded_down, rounded_up

if TYPE_CHECKING:
    from calcs.engine.inputs.designs import Pour

__all__ = ["Limits", "breaches", "limits_in", "rates_in", "temperatures_in"]


@dataclass(frozen=True)
class Limits:
    """`max_rate` is in ft/hr, and `min_temperature` in °F. False where nothing is limited.

    Words that seem to set a limit but yield no figure are never passed over: `rate_as_worded` marks
    those on the rate, and `concrete_as_worded` those on the temperature or the mix.
    """

    max_rate: float | None = None
    min_temperature: float | None = None
    mix: str = ""
    rate_as_worded: bool = False
    concrete_as_worded: bool = False

    def __bool__(self) -> bool:
        return bool(str(self))

    def __str__(self) -> str:
        rate, temperature = self.max_rate, self.min_temperature
        parts = (
            f"at most {rounded_down(rate)} ft/hr" if rate is not None else "",
            "the rate as worded" if self.rate_as_worded else "",
            f"at least {rounded_up(temperature)} °F" if temperature is not None else "",
            self.mix,
            "the concrete as worded" if self.concrete_as_worded else "",
        )
        return "; ".join(part for part in parts if part)

    @property
    def is_worded(self) -> bool:
        return self.rate_as_worded or self.concrete_as_worded

    def with_words(self, text: str) -> "Limits":
        """These figures, and where one is blank, the strictest that the words give."""
        rate, temperature = self.max_rate, self.min_temperature
        if rate is None:
            rate = min(rates_in(text), default=None)
        if temperature is None:
            temperature = max(temperatures_in(text), default=None)
        given = mix_limits_in(self.mix)
        mix = [self.mix, *(each for each in mix_limits_in(text) if each not in given)]
        unread_temperature = temperature is None and has_unread_temperature(text)
        unread_mix = not self.mix and has_unread_mix(text)
        return Limits(
            rate,
            temperature,
            "; ".join(filter(None, mix)),
            rate_as_worded=self.max_rate is None and has_unread_rate(text),
            concrete_as_worded=unread_temperature or unread_mix,
        )

    def tightened(self, other: "Limits") -> "Limits":
        """The stricter of each figure. Whatever is only worded goes on binding."""
        rates = filter(None, (self.max_rate, other.max_rate))
        temperatures = filter(None, (self.min_temperature, other.min_temperature))
        mix = dict.fromkeys((*self.mix.split("; "), *other.mix.split("; ")))
        return replace(
            self,
            max_rate=min(rates, default=None),
            min_temperature=max(temperatures, default=None),
            mix="; ".join(filter(None, mix)),
        )


def limits_in(text: str) -> Limits:
    return Limits().with_words(text)


def breaches(limits: Limits, concrete: "Pour") -> Iterator[str]:
    """How the day's concrete falls outside these limits."""
    least = limits.min_temperature
    if least is not None and (concrete.temperature or 0) < least - 1e-6:
        yield f"the concrete must be at {rounded_up(least)} °F or warmer"
    for limit in mix_breaches(limits.mix, concrete):
        yield f"it requires {limit}"
