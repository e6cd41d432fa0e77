"""Every check of one beam, in the order of the manual's examples."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.engine.deflection_limits import Limit
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.layout import SHORT_BY, Layout
from calcs.engine.members.beams.analysis import Model
from calcs.engine.members.beams.bearing import check_bearing, contact_of
from calcs.engine.members.beams.deflection import Deflection
from calcs.engine.members.beams.diagram import diagram_of
from calcs.engine.members.beams.forces import Forces
from calcs.engine.members.beams.loading import Loading
from calcs.engine.members.beams.longest_span import report_longest_span
from calcs.engine.members.beams.patterns import warn_of_patterns
from calcs.engine.members.beams.reactions import support_force
from calcs.engine.members.beams.stability import check_stability
from calcs.engine.members.beams.strength import check_strength
from calcs.engine.members.stock import Part
from calcs.engine.members.wood import Wood
from calcs.engine.page import MissingInputError
from calcs.engine.quantities import feet_inches
from calcs.engine.steps import Term


@dataclass(frozen=True)
class Carried:
    """`deflection` is the greatest, and None where it is not known."""

    forces: Forces
    support_force: Term
    deflection: Term | None


def check_beam(
    part: Part,
    layouts: Sequence[Layout],
    loading: Loading,
    limit: Limit | None,
    below: Part | None = None,
    spacing: float | None = None,
) -> Carried:
    """`spacing` is that of its supports. With no `limit` at all, the caller checks deflection."""
    member, page, stock, sheet = part.member, part.page, part.stock, part.page.sheet
    assert isinstance(member, BeamMember)
    assert stock is not None
    if not layouts:
        raise MissingInputError("span", "Give its span, or the spacing of the next member.")
    _describe_spans(part, member, layouts, spacing)
    modulus = stock.allowable("E")
    stiffness = modulus.value * stock.inertia.value if modulus else 1.0
    held_down = member.held_down or limit is None
    contact = contact_of(member, stock, below)
    forces = Forces(
        Model(sheet, layouts, loading, stiffness, held_down),
        stock.depth.value if isinstance(stock, Wood) else None,
        contact.length.value / 2 if contact and contact.length else 0.0,
    )
    page.show(*loading.givens, *([forces.load] if loading.uniform else []))
    if loading.crossing:
        page.show(loading.crossing.spacing, *loading.crossing.forces.values())
    stresses = check_strength(member, stock, forces)
    on_support = support_force(forces, spacing)
    check_bearing(member, stock, forces, on_support, below)
    page.value("max_moment", "Greatest moment", forces.moment)
    page.value("max_shear", "Greatest shear", forces.shear)
    page.value("max_reaction", "Greatest reaction", forces.reaction)
    deflection = None if limit is None else Deflection(member, stock, forces, limit)
    greatest = deflection.check() if deflection else None
    check_stability(page, forces)
    if deflection and (sheet.worked or sheet.design.kind == "members"):
        report_longest_span(stresses, deflection)
    if sheet.worked:
        deflected = None
        if deflection and greatest:
            deflected = deflection.envelope.on(forces.envelope["moment"].layout, "span").solution
        page.diagram = diagram_of(forces, deflected)
    if sheet.design.kind not in FORMS:
        warn_of_patterns(page, forces, stresses.bending, stresses.unbraced)
    return Carried(forces, on_support, greatest)


def _describe_spans(
    part: Part, member: BeamMember, layouts: Sequence[Layout], spacing: float | None
) -> None:
    page, longest = part.page, max(layouts[0].spans)
    page.geometry["span"], page.layouts = longest, layouts
    fewest = min(len(layout.spans) for layout in layouts)
    if fewest > 1:
        page.geometry["spans"] = fewest
        page.assume(f"each piece runs unspliced over {fewest} spans.")
    needed = max(layout.length for layout in layouts)
    if member.spans and layouts[0].equal:
        needed = max(needed, min(member.spans) * longest + sum(member.overhangs))
    if member.length and member.length < needed - SHORT_BY * longest:
        page.warn(
            "inconsistent",
            f"It is {feet_inches(member.length)} long, but its spans and overhangs come to "
            f"{feet_inches(needed)}.",
        )
    if member.span and spacing and longest < spacing - 1e-6:
        page.warn(
            "span_under_spacing",
            f"Its span of {feet_inches(longest)} is shorter than the {feet_inches(spacing)} "
            "spacing of its supports.",
        )
