"""Separate members, each with loads of its own."""

from calcs.engine.deflection_limits import Limit, member_limit
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Design
from calcs.engine.inputs.members import RatedJoist, RatedPanel, Sheathing, Shell, Support
from calcs.engine.layout import layouts_of
from calcs.engine.members.beams.checks import check_beam
from calcs.engine.members.beams.loading import Loading
from calcs.engine.members.rated import check_rated_span, check_shell
from calcs.engine.members.sheathing import Plywood
from calcs.engine.members.stock import Part, part_on
from calcs.engine.members.supports import check_support
from calcs.engine.page import MissingInputError
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term


def check_members(sheet: Sheet, design: Design) -> None:
    if not design.members:
        sheet.whole.incomplete("members", "Members", "Add a member.")
    limit = member_limit(sheet)
    for page in sheet.pages:
        try:
            _check_alone(part_on(page), limit)
        except MissingInputError as missing:
            page.incomplete(missing.name, missing.name.title(), str(missing))
    sheet.assume("Each member's loads are as stated. None is derived from the concrete.")
    sheet.leave_unchecked(
        "How the members work together: cumulative deflection, joints and bracing."
    )


def _check_alone(part: Part, limit: Limit) -> None:
    member, page = part.member, part.page
    match member:
        case BeamMember() if part.stock:
            layouts, loading = layouts_of(member, None), Loading()
            if not layouts:
                raise MissingInputError("span", "Give its span.")
            loading.add_applied(member.loads, layouts)
            if not loading.has(page.sheet.for_stress.cases):
                page.incomplete("load", "Load", "Give the loads that it carries.")
            if member.self_weight:
                loading.add_uniform("dead", part.stock.weight)
            check_beam(part, layouts, loading, limit)
        case Sheathing():
            plywood = Plywood(page, member)
            pressure = _given("q", member.pressure, "psf", "pressure")
            plywood.check(member.span, None, pressure, pressure, limit)
        case RatedPanel():
            pressure = _given("q", member.pressure, "psf", "pressure")
            check_rated_span(page, member, pressure, member.span, limit)
        case RatedJoist():
            check_rated_span(
                page, member, _given("w", member.line_load, "plf", "load"), member.span, limit
            )
        case Shell():
            check_shell(page, member, _given("q", member.pressure, "psf", "pressure"))
        case Support():
            check_support(part, _given("P", member.load, "lb", "load"))


def _given(symbol: str, value: float | None, unit: str, name: str) -> Term:
    if value is None:
        raise MissingInputError(name, f"Give its {name}.")
    return Term(symbol, value, unit, name.title())
