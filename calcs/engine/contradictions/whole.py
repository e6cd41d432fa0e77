"""Members that do not fit the concrete, the girder or the bent that the design describes."""

from collections.abc import Iterator

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.bracing import BentBracing
from calcs.engine.inputs.designs import Design, Falsework, Form, NeedleBeam, Overhang
from calcs.engine.inputs.members import Bracket, Post, Shell
from calcs.engine.kinds.form_sides import side_of, walers_of
from calcs.engine.layout import LIP, USUAL_SPANS, layouts_of, spacing_below
from calcs.engine.pressure import is_wall_called_column
from calcs.engine.quantities import feet_inches

Found = Iterator[tuple[int | None, str]]

_SLACK = 0.5  # in
_SHORTEST_RUN = 0.6  # of the posts' spacing, allowing for bents that differ
_BOLT_PAST_INNER_RUNNER = 12  # in, at the most
_RAIL_INSIDE_THE_EDGE = 12  # in, at the most


def against_the_whole(design: Design) -> Found:
    match design:
        case Form() if design.pour.plan_size:
            yield from _against_the_plan(design, 12 * design.pour.plan_size)
        case Falsework():
            yield from _under_a_cap(design)
            yield from _against_the_bent(design)
        case NeedleBeam():
            yield from _against_the_needle(design)
        case Overhang():
            yield from _against_the_overhang(design)


def _beams(design: Design) -> list[tuple[int, BeamMember]]:
    return [(i, each) for i, each in enumerate(design.members) if isinstance(each, BeamMember)]


def _against_the_plan(design: Form, plan: float) -> Found:
    for index, member in enumerate(design.members):
        if isinstance(member, Shell) and member.diameter and abs(member.diameter - plan) > _SLACK:
            yield index, f"Its diameter is not the pour's {feet_inches(plan)} in plan."
    walers = walers_of(design)
    if walers is None or not (side := side_of(design, walers)):
        return
    member, spacing = design.members[walers], spacing_below(design.members, walers)
    assert isinstance(member, BeamMember)
    layouts = layouts_of(member, spacing, USUAL_SPANS if is_wall_called_column(design) else 1)
    run = min((sum(layout.spans) for layout in layouts), default=0.0)
    if run > side.reach + _SLACK:
        yield (
            walers,
            f"Its spans come to {feet_inches(run)}, but the pour is only {feet_inches(plan)} in "
            "plan. The plan size is a wall's length, not its thickness.",
        )
    is_yoke = design.kind == "column_form" and not spacing and (member.span or member.spans)
    longest = max((layout.length for layout in layouts_of(member, spacing)), default=plan)
    if is_yoke and longest < plan - _SLACK:
        yield walers, f"It does not reach across the column's {feet_inches(plan)} side."


def _under_a_cap(design: Falsework) -> Found:
    beams = _beams(design)
    if not (design.slab.width and len(beams) > 1 and (count := beams[1][1].count)):
        return
    if any(each.type == "rated_joist" for each in design.members[: beams[0][0]]):
        return
    (index, joists), name = beams[0], beams[1][1].name
    usual = max(count - 1, 1)
    for layout in layouts_of(joists, spacing_below(design.members, index), usual):
        if count % len(layout.supports):
            yield index, f"It has {len(layout.supports)} supports, but {name} number {count}."


def _against_the_bent(design: Falsework) -> Found:
    bracing, beams = design.bracing, _beams(design)
    if bracing is None:
        return
    if beams and not design.slab.width:
        index, cap = beams[-1]
        if cap.spacing and 12 * bracing.bent_spacing < cap.spacing - _SLACK:
            yield None, f"A bent is braced for less deck than the spacing of {cap.name}."
        layouts = layouts_of(cap, spacing_below(design.members, index), 1)
        if any(12 * bracing.deck_width < sum(each.spans) / 2 for each in layouts[:1]):
            yield None, f"A bent is braced for far less deck than {cap.name} runs under."
    yield from _against_the_posts(design, bracing)


def _against_the_posts(design: Falsework, bracing: BentBracing) -> Found:
    beams = _beams(design)
    if bracing.height:
        for post in design.members:
            if isinstance(post, Post) and (post.length or 0) > 12 * bracing.height + _SLACK:
                yield None, f"The bent is stated to be lower than {post.name} are long."
    brace = bracing.brace
    if brace and brace.rise > 12 * (bracing.height or brace.rise) + _SLACK:
        yield None, "The brace rises higher than the bent."
    posts = spacing_below(design.members, beams[-1][0]) if beams else None
    if brace and posts and brace.run < _SHORTEST_RUN * posts:
        yield None, f"The brace does not reach the next post, which is {feet_inches(posts)} away."


def _against_the_needle(design: NeedleBeam) -> Found:
    beams, slab, needle = _beams(design), design.slab, design.needle
    if not beams:
        return
    index, joist = beams[0]
    for layout in layouts_of(joist, spacing_below(design.members, index), 1)[:1]:
        if needle.runner_at < sum(layout.spans) - _BOLT_PAST_INNER_RUNNER:
            yield None, "The outer runner is nearer the bolt than the joists' span allows."
        if slab.width > layout.length + LIP:
            yield (
                index,
                f"The slab is {feet_inches(slab.width)} wide, and it reaches only "
                f"{feet_inches(layout.length)}. Nothing spans the rest.",
            )
    if needle.walkway_at and needle.walkway_at < slab.width - _BOLT_PAST_INNER_RUNNER:
        yield None, "The walkway is placed inside the slab's edge."


def _against_the_overhang(design: Overhang) -> Found:
    rail, web = design.screed and design.screed.at, design.girders.web_depth
    if rail and rail < design.slab.width - _RAIL_INSIDE_THE_EDGE:
        yield None, "The screed rail is placed well inside the slab's edge, in the concrete."
    for index, member in enumerate(design.members):
        frame = member.frame if isinstance(member, Bracket) else None
        if frame and web and frame.depth > web + _SLACK:
            yield index, f"It is deeper than the {web:g} in web that its foot must bear on."
