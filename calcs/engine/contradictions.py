"""Dimensions that are each possible, but unlikely together, and that flatter the result.

Each is an `inconsistent` warning, which an engineer must dispose of.
"""

from collections.abc import Iterator

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Design, Falsework, Form, NeedleBeam
from calcs.engine.inputs.members import Shell
from calcs.engine.layout import spacing_below
from calcs.engine.quantities import feet_inches

# A clear span may fall a little short of the spacing, and a yoke of the column's long side.
_FAR_SHORT = 0.8
_BOLT_PAST_INNER_RUNNER = 12  # in, at the most


def contradictions(design: Design) -> Iterator[tuple[int | None, str]]:
    """Each with the index of its member, or None for the design as a whole."""
    if design.kind == "members":
        return
    beams = [(i, each) for i, each in enumerate(design.members) if isinstance(each, BeamMember)]
    for index, beam in beams:
        spacing = spacing_below(design.members, index)
        if spacing and (span := _span(beam)) and span < _FAR_SHORT * spacing:
            yield index, f"Its span is far short of its supports' {feet_inches(spacing)} spacing."
    if isinstance(design, Form) and design.pour.plan_size:
        yield from _against_the_plan(design, 12 * design.pour.plan_size)
    if isinstance(design, Falsework) and design.bracing and beams and not design.slab.width:
        _, cap = beams[-1]
        if cap.spacing and 12 * design.bracing.bent_spacing < cap.spacing - 1e-6:
            yield None, f"A bent is braced for less deck than the spacing of {cap.name}."
    if isinstance(design, NeedleBeam) and beams:
        joist = _span(beams[0][1]) or 0
        if design.needle.runner_at < joist - _BOLT_PAST_INNER_RUNNER:
            yield None, "The outer runner is nearer the bolt than the joists' span allows."


def _span(beam: BeamMember) -> float | None:
    return max(beam.span.lengths) if beam.span else None


def _against_the_plan(design: Form, plan: float) -> Iterator[tuple[int, str]]:
    for index, member in enumerate(design.members):
        if isinstance(member, Shell) and member.diameter and member.diameter > plan + 0.5:
            yield index, "Its diameter is more than the pour's largest plan dimension."
        if not (isinstance(member, BeamMember) and design.kind == "column_form"):
            continue
        yoke = member.spans == (1,) and not spacing_below(design.members, index)
        if yoke and (span := _span(member)) and span < _FAR_SHORT * plan:
            yield index, f"Its one span is far short of the column's {feet_inches(plan)} side."
