"""A member with its page and, where it is wood or steel, its section."""

from dataclasses import dataclass

from calcs.engine.inputs.sections import Framed, Member
from calcs.engine.members.steel import Metal
from calcs.engine.members.wood import Wood
from calcs.engine.page import Page
from materials.catalog import Steel

Stock = Wood | Metal


@dataclass(frozen=True)
class Part:
    member: Member
    page: Page
    stock: Stock | None


def stock_of(page: Page, member: Framed) -> Stock:
    return Metal(page, member) if isinstance(member.material, Steel) else Wood(page, member)


def part_on(page: Page) -> Part:
    member = page.member
    assert member is not None
    for key in ("spacing", "count", "length", "diameter", "carries", "cross_slope", "offset"):
        if value := getattr(member, key, None):
            page.geometry[key] = value
    return Part(member, page, stock_of(page, member) if isinstance(member, Framed) else None)
