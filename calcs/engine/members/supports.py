"""Any member that takes one force."""

from calcs.engine.inputs.members import Hardware, Nails, Pad, Pile, Post, ThroughBar
from calcs.engine.members.fittings import check_nails, check_through_bar
from calcs.engine.members.foundations import check_pad, check_pile
from calcs.engine.members.posts import check_post
from calcs.engine.members.rated import check_hardware
from calcs.engine.members.stock import Part
from calcs.engine.steps import Term


def check_support(part: Part, load: Term) -> None:
    member, page = part.member, part.page
    match member:
        case Hardware():
            check_hardware(page, member, load)
        case Post() if part.stock:
            length = Term("l", member.length, "in", "Unsupported length") if member.length else None
            check_post(part.stock, load, length)
            page.assume("it is plumb, loaded on its center, and held sideways at both ends.")
        case Pile():
            check_pile(page, member, load)
        case Pad():
            check_pad(page, member, load)
        case Nails():
            page.description = f"{member.count} {member.size.name} nails"
            page.geometry.update({"penetration": member.penetration} if member.penetration else {})
            check_nails(page, member, load)
        case ThroughBar():
            check_through_bar(page, member, load)
        case _:
            raise TypeError(f"{member.type} does not take a single force.")
