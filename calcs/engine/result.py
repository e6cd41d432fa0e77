"""The immutable result of checking a design, which pages, the API and reports all render.

Stored results must open in every later release: add fields with defaults, and rename none.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import TypeAdapter

Status = Literal["pass", "marginal", "incomplete", "fail"]
FixKind = Literal["spacing", "span", "size", "ply", "grade", "grain", "camber", "rating", "rate"]
BEST_TO_WORST: tuple[Status, ...] = ("pass", "marginal", "incomplete", "fail")
# Add only new names: a decided result must keep the exceptions that it was decided on.
WARNINGS_TO_DISPOSE = (
    "overridden",
    "inconsistent",
    "nds_exceeded",
    "no_nds_values",
    "aisc_exceeded",
    "short_span_shear",
    "middle_support",
    "point_loads",
    "partial_load",
    "cumulative_deflection",
)


def worst(statuses: Iterable[Status]) -> Status:
    """With nothing to judge, the answer is never a pass."""
    return max(statuses, key=BEST_TO_WORST.index, default="incomplete")


@dataclass(frozen=True)
class Step:
    """One line of a calculation: `symbol = formula = numbers = shown unit`.

    `formula` and `numbers` are empty for a given value. They use `+ − × · / ^`, brackets,
    thousands commas, `_` before a subscript, `π`, and min, max, sqrt, abs, tanh, sin, cos, tan,
    asin and atan (in degrees), whose arguments are parted by `; `.
    """

    symbol: str
    label: str
    value: float
    shown: str
    unit: str
    formula: str = ""
    numbers: str = ""
    clause: str = ""


@dataclass(frozen=True)
class Named:
    member: str | None
    name: str

    @property
    def key(self) -> str:
        """`Joists/bending`, or the bare name for the design as a whole."""
        return f"{self.member}/{self.name}" if self.member else self.name


@dataclass(frozen=True)
class Check(Named):
    label: str
    demand: float | None
    capacity: float | None
    unit: str
    ratio: float | None
    status: Status
    clause: str = ""
    message: str = ""
    nds_ratio: float | None = None
    steps: tuple[Step, ...] = ()


@dataclass(frozen=True)
class Value(Named):
    """A figure with no limit of its own. `text` stands in where there is none, as in "any rate"."""

    label: str
    value: float | None
    unit: str
    text: str = ""
    steps: tuple[Step, ...] = ()


@dataclass(frozen=True)
class Caution(Named):
    message: str


@dataclass(frozen=True)
class Reference:
    """A criteria or catalog value that the checks used."""

    label: str
    value: float | str
    unit: str
    source: str
    confirmed: bool = True


@dataclass(frozen=True)
class InputError:
    field: str
    message: str


@dataclass(frozen=True)
class Answer:
    """`changes` maps paths like `members.2.spans` to what they become."""

    label: str
    changes: Mapping[str, str | bool]


@dataclass(frozen=True)
class Question:
    """Asked of the field at a path like `members.2.spans`. It may need a figure of its own."""

    field: str
    text: str
    answers: tuple[Answer, ...] = ()


@dataclass(frozen=True)
class DrawnLoad:
    """A point load in lb where `start == end`; otherwise a line load in plf."""

    start: float
    end: float
    first: float
    last: float


@dataclass(frozen=True)
class Curve:
    """Points (x, y) along a beam, jumps included, and the exact peaks to label."""

    points: tuple[tuple[float, float], ...]
    peaks: tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class BeamDiagram:
    """Inches from the left end; lb, lb-ft (sagging positive) and in (down positive)."""

    length: float
    supports: tuple[float, ...]
    reactions: tuple[float, ...]
    loads: tuple[DrawnLoad, ...]
    shear: Curve
    moment: Curve
    deflection: Curve
    note: str = ""


@dataclass(frozen=True)
class MemberSummary:
    """A member as understood, with the steps that lead to its loads.

    `geometry` is in inches and holds whichever apply: `width` (one ply), `depth`, `plies`, `gap`,
    `flange` and `web` (steel thicknesses), `diameter`, `spacing`, `length`, `count`, `spans`,
    `cross_slope` (%) and `rod_angle` (deg). `positions` are walers' heights, or stringers'
    distances from the root of an overhang. `profile` is a steel shape's family, such as W or Pipe.
    """

    name: str
    type: str
    description: str
    status: Status
    ratio: float | None
    substance: Literal["wood", "panel", "steel", "other"] = "other"
    geometry: Mapping[str, float] = field(default_factory=dict)
    positions: tuple[float, ...] = ()
    steps: tuple[Step, ...] = ()
    diagram: BeamDiagram | None = None
    profile: str = ""


@dataclass(frozen=True)
class Claim(Named):
    """One of the contractor's own results beside ours. `difference` is a fraction of ours."""

    claimed: float
    computed: float
    unit: str
    difference: float | None
    differs: bool
    unsafe: bool
    likely_slip: str = ""


@dataclass(frozen=True)
class Fix:
    """A change that makes `member` pass. `changes` maps paths like `members.2.spacing` to text.

    A member has at most one fix of each kind.
    """

    member: str
    kind: FixKind
    text: str
    changes: Mapping[str, str | bool]
    ratio: float | None
    design_status: Status


@dataclass(frozen=True)
class PourLimit:
    """`rate` is in ft/hr, and None where `text` is "any rate", "no rate" or "not known"."""

    temperature: float
    rate: float | None
    text: str
    limited_by: str = ""


@dataclass(frozen=True)
class DraftCondition:
    text: str
    hold_point: Literal["before_erection", "before_pour", "before_removal"]
    member: str | None = None


@dataclass(frozen=True)
class Advice:
    """Suggestions only: none changes a verdict, and none binds until an engineer adopts it."""

    fixes: tuple[Fix, ...] = ()
    pour_limits: tuple[PourLimit, ...] = ()
    conditions: tuple[DraftCondition, ...] = ()
    tolerances: tuple[str, ...] = ()


@dataclass(frozen=True)
class ReviewException:
    """Something that an engineer must dispose of in writing before approving."""

    key: str
    status: Status | Literal["warning"]
    text: str


@dataclass(frozen=True)
class Result:
    """`geometry` is in inches and psf, and holds whichever apply to the kind.

    Forms: `height`, `pressure`, `full_pressure_depth`, `plan_size`. Falsework: `thickness`,
    `width`, `length`. Overhang and needle beam: `width`, `edge_thickness`, `root_thickness`,
    `walkway`, `rail_at`, `girder_depth`. Deck twist: `web_depth`, and `lever_arm`, `twist` (deg)
    and `rail_deflection` after `left_` and `right_`; `prestressed` is 1 or 0. Grid deck: `span`,
    `spans`. Bracing: `rise`, `run`, `width`, `depth` and `steel` (1 or 0) after `brace_`.

    `conditions` are those that a pass depends on, such as camber. An approval must carry them.
    `questions` are about blanks that could change the verdict, and inches that may be feet.
    """

    status: Status | Literal["invalid"]
    title: str = ""
    kind: str = ""
    criteria: str = ""
    engine_version: str = ""
    checks: tuple[Check, ...] = ()
    values: tuple[Value, ...] = ()
    warnings: tuple[Caution, ...] = ()
    members: tuple[MemberSummary, ...] = ()
    steps: tuple[Step, ...] = ()
    assumptions: tuple[str, ...] = ()
    not_checked: tuple[str, ...] = ()
    references: tuple[Reference, ...] = ()
    geometry: Mapping[str, float] = field(default_factory=dict)
    conditions: tuple[DraftCondition, ...] = ()
    claims: tuple[Claim, ...] = ()
    advice: Advice | None = None
    errors: tuple[InputError, ...] = ()
    questions: tuple[Question, ...] = ()

    @property
    def governing(self) -> Check | None:
        """The check with the worst status and, among those, the highest ratio."""
        return max(
            self.checks,
            key=lambda check: (BEST_TO_WORST.index(check.status), check.ratio or 0.0),
            default=None,
        )

    @property
    def ratio(self) -> float | None:
        """That of the governing check. While it is incomplete, its ratio would only reassure."""
        check = self.governing
        return check.ratio if check and check.status != "incomplete" else None

    @property
    def exceptions(self) -> tuple[ReviewException, ...]:
        short = [check for check in self.checks if check.status != "pass"]
        short.sort(key=lambda check: -BEST_TO_WORST.index(check.status))
        return (
            *(ReviewException(check.key, check.status, check.message) for check in short),
            *(
                ReviewException(warning.key, "warning", warning.message)
                for warning in self.warnings
                if warning.name in WARNINGS_TO_DISPOSE
            ),
        )

    @property
    def unconfirmed(self) -> tuple[Reference, ...]:
        return tuple(reference for reference in self.references if not reference.confirmed)

    def checks_of(self, member: str | None) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if check.member == member)

    def to_dict(self) -> dict[str, Any]:
        keys = {"status", "errors"} if self.status == "invalid" else None
        document: dict[str, Any] = _ADAPTER.dump_python(self, mode="json", include=keys)
        if keys is None:
            document["exceptions"] = list(dict.fromkeys(each.key for each in self.exceptions))
        return document

    @staticmethod
    def from_dict(document: Mapping[str, Any]) -> "Result":
        return _ADAPTER.validate_python(document)


_ADAPTER = TypeAdapter(Result)
