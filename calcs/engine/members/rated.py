"""Products that carry a rating: hardware, round forms, panels and bar joists. None is marginal."""

from calcs.engine.deflection_limits import Limit
from calcs.engine.inputs.members import Hardware, RatedJoist, RatedPanel, Shell
from calcs.engine.members.hardware import fitting_of, is_held_to_a_higher_factor, safety_factor
from calcs.engine.page import Page
from calcs.engine.quantities import feet_inches
from calcs.engine.steps import Expression, Term, least
from materials.catalog import Product
from materials.numerals import normalize

CLAUSE = "MnDOT 5-393.204 I"
_SHARED = {"both sides": "both sides", "frame": "a frame of two legs"}
Rated = Hardware | RatedJoist | RatedPanel | Shell


def approved(page: Page, member: Rated) -> Product | None:
    if not member.product:
        return None
    wanted = normalize(member.product)
    found = next((each for each in page.sheet.products if normalize(each.name) == wanted), None)
    if found is None:
        page.warn(
            "product_not_approved", f"“{member.product}” is not on the agency's approved list."
        )
    return found


def _listed(page: Page, product: Product | None, rating: str, unit: str) -> Term | None:
    value = getattr(product, rating, None)
    if product is None or value is None:
        return None
    page.sheet.cite(f"{product.name}: rating", value, unit, product.evidence)
    return Term("P_L" if unit == "lb" else "q_L", value, unit, f"Approved rating of {product.name}")


def _check_rating(
    page: Page, name: str, demand: Term, ratings: list[Expression], missing: str, clause: str
) -> None:
    symbol = "P_a" if demand.unit == "lb" else "q_a"
    allowed = (
        Term(symbol, least(*ratings), demand.unit, f"Safe {name}", clause) if ratings else None
    )
    page.check(
        name, name.title(), demand, allowed, clause, band=False, missing="" if ratings else missing
    )


def check_hardware(page: Page, member: Hardware, load: Term) -> None:
    """A fitting's load against the least of its ratings (MnDOT 5-393.204 I)."""
    sheet, product = page.sheet, approved(page, member)
    page.description = member.product or "Rated hardware"
    own: list[Expression] = []
    if member.safe_load:
        own.append(Term("P_r", member.safe_load, "lb", "Maker's safe load"))
    if member.ultimate_load:
        ultimate = Term("P_u", member.ultimate_load, "lb", "Ultimate load")
        own.append(ultimate / safety_factor(page, member))
    listed = _listed(page, product, "safe_load", "lb")
    if member.tested_yield:
        tested = Term("P_y", member.tested_yield, "lb", "Tested yield load")
        if not (own or listed) and is_held_to_a_higher_factor(member, sheet.design):
            # The share of yield is a rule for ties. All that is known is that it breaks no sooner.
            own.append(tested / safety_factor(page, member))
        else:
            own.append(sheet.rule("tested_yield_fraction") * tested)
    if own and member.rated_for in _SHARED:
        label = f"Rating for {_SHARED[member.rated_for]}"
        own = [Term("P_2", least(*own), "lb", label) / 2]
    if listed and product:
        own.append(listed / 2 if product.both_sides else listed)
    missing = "Give its safe load, an approved product, or its tested yield load."
    _check_rating(page, "load", load, own, missing, CLAUSE)
    if member.bolt_torque:
        page.value(
            "bolt_torque", "Bolt torque", Term("T", member.bolt_torque, "lb-ft", "Bolt torque")
        )
    elif fitting_of(member, sheet.design) == "collar":
        page.warn(
            "no_bolt_torque",
            "A friction collar holds its rating only at the maker's bolt torque. State it.",
        )


def check_shell(page: Page, shell: Shell, pressure: Term) -> None:
    clause, product = f"{CLAUSE}.2", approved(page, shell)
    page.description = shell.product or (
        f"{shell.diameter:g} in round form" if shell.diameter else "Round form"
    )
    ratings: list[Expression] = list(filter(None, [_listed(page, product, "safe_pressure", "psf")]))
    if shell.safe_pressure:
        ratings.append(Term("q_r", shell.safe_pressure, "psf", "Maker's safe pressure"))
    if shell.bursting_pressure:
        bursting = Term("q_u", shell.bursting_pressure, "psf", "Bursting or crushing pressure")
        ratings.append(bursting / page.sheet.rule("bursting_safety_factor"))
    if ratings or not shell.seam:
        missing = "Give its safe or bursting pressure, or its seam bolts."
        _check_rating(page, "pressure", pressure, ratings, missing, clause)
    else:
        page.leave_unchecked("the shell between its seams, which has no rating.")
    tension = None
    if shell.diameter:
        diameter = Term("D", shell.diameter, "in", "Diameter")
        tension = Term("T", pressure * diameter / 24, "plf", "Hoop tension", clause)
        page.value("hoop_tension", "Hoop tension", tension)
    if shell.seam:
        pitch = Term("s", shell.seam.bolt_spacing, "in", "Bolt spacing")
        bolt = tension and Term("P", tension * pitch / 12, "lb", "Load on one bolt", clause)
        safe = Term("P_a", shell.seam.bolt_safe_load, "lb", "Safe load of one bolt")
        missing = "" if bolt else "Give the form's diameter."
        page.check("seam_bolts", "Seam bolts", bolt, safe, clause, band=False, missing=missing)


def check_rated_span(
    page: Page,
    member: RatedPanel | RatedJoist,
    load: Term,
    span: float | None,
    limit: Limit,
    rows: float | None = None,
) -> Term | None:
    """Checks a panel's pressure or a bar joist's line load. Returns the maker's deflection.

    `rows` is the spacing of the rows of ties that stand straight on a panel.
    """
    panel, product = isinstance(member, RatedPanel), approved(page, member)
    page.description = member.product or ("Rated panel" if panel else "Rated bar joist")
    name, rating = ("pressure", "safe_pressure") if panel else ("load", "safe_line_load")
    ratings: list[Expression] = list(filter(None, [_listed(page, product, rating, load.unit)]))
    if own := getattr(member, rating):
        ratings.append(Term("q_r", own, load.unit, f"Maker's safe {name}"))
    _check_rating(page, name, load, ratings, f"Give the maker's safe {name}.", CLAUSE)
    length = Term("L", span, "in", "Span") if span else None
    rated = min(
        filter(None, (member.rated_span, product.rated_span if product else None)), default=None
    )
    longest = Term("L_r", rated, "in", "Span that the rating holds for") if rated else None
    missing = "" if length and longest else "Give its span, and the span that the rating holds for."
    page.check("span", "Span", length, longest, CLAUSE, band=False, missing=missing)
    if rows and rated and rows > rated + 1e-6:
        page.warn(
            "inconsistent",
            f"The rows of ties are {feet_inches(rows)} apart, but its rating holds for a span of "
            f"only {feet_inches(rated)}.",
        )
    sag = (
        None
        if member.deflection is None
        else Term("Δ", member.deflection, "in", "Maker's deflection")
    )
    if limit:
        allowed = limit.of(length) if length else limit.inches
        missing = "Give the maker's deflection at this load." if sag is None else ""
        missing = missing or ("Give its span." if limit.ratio and not length else "")
        page.check("deflection", "Deflection", sag, allowed, limit.clause, missing=missing)
    page.geometry.update({"span": span} if span else {})
    return sag
