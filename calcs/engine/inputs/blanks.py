"""What every optional key means while it is blank, and the worst that it could plausibly be.

A test fails for an optional key that is not declared here, and for an `asked` one that no design
is shown to be asked about.
"""

from dataclasses import dataclass
from typing import Literal

from calcs.engine.inputs import beams, bracing, decks, designs, members, sections
from calcs.engine.inputs.asks import Entry

Guard = Literal["worst", "asked", "needed", "assumed", "unchecked", "inert"]


@dataclass(frozen=True)
class Blank:
    """`guard` says why the blank cannot buy a pass.

    worst: it is taken at its worst. asked: the worst is checked too, and asked about if it matters.
    needed: a check that uses it is incomplete. assumed: a fact of the job, which the result lists.
    unchecked: a further check, which the result lists as not made. inert: no verdict turns on it.
    """

    means: str
    worst: str
    guard: Guard


def _worst(means: str) -> Blank:
    return Blank(means, "the same", "worst")


def _asked(means: str, worst: str) -> Blank:
    return Blank(means, worst, "asked")


def _assumed(means: str, worst: str) -> Blank:
    return Blank(means, worst, "assumed")


def _unchecked(what: str) -> Blank:
    return Blank(f"{what} is not checked", "it fails", "unchecked")


def _inert(means: str = "none") -> Blank:
    return Blank(means, "the same", "inert")


def _keys(blank: Blank, *keys: str) -> dict[str, Blank]:
    return dict.fromkeys(keys, blank)


_NEEDED = Blank("not known", "any value", "needed")
_A_RATING = Blank("another rating, or none is known", "no strength", "needed")
_ITS_OWN_BLANKS = _inert("each of its keys is blank")
_CATALOG = _worst("the catalog's value")
_SOUND = _assumed("new or sound", "damaged or corroded")
_NEXT_SPACING = Blank("the next member's spacing", "any value", "needed")
_CONCRETE = _assumed("the criteria's", "heavyweight concrete")
_PLAIN_MIX = _assumed("none in the mix", "a retarded blend, 1.4 times the pressure")
_MEETING = Blank("where it meets the next member", "any value", "needed")
_OR_STATICS = Blank("by statics, from the position", "any value", "needed")

_BLANKS: dict[type[Entry], dict[str, Blank]] = {
    designs.Design: {
        "format": _inert("1"),
        "title": _inert(),
        "criteria": _assumed("`mndot`, or the project's", "a stricter set"),
        "exposure": _assumed("exposed to view", "a bulkhead"),
        "deflection_limit": _worst("the criteria's"),
        "service": _assumed("dry", "wet"),
        "seated_joints": _asked("0", "each wood face in the load path"),
        "claims": _inert(),
    },
    designs.Pour: {
        **_keys(_worst("the full liquid head"), "rate", "temperature"),
        "plan_size": _assumed("a wall, or the worse of both for a column form", "a column"),
        "unit_weight": _CONCRETE,
        "slump": _assumed("at most 7 in", "more, with the full liquid head"),
        **_keys(_PLAIN_MIX, "slag", "fly_ash", "other_cement", "retarder"),
        "self_consolidating": _assumed("no", "yes, with the full liquid head"),
        "pumped_from_bottom": _assumed("no", "yes, with 1.25 times the liquid head"),
        "vibration_depth": _assumed("at most 4 ft", "deeper, with the full liquid head"),
    },
    designs.Form: {"bracing": _unchecked("wind")},
    designs.Soffit: {
        "unit_weight": _CONCRETE,
        "carts": _assumed("no", "yes"),
        "live_load": _worst("the criteria's"),
    },
    designs.Slab: {
        "width": _worst("concrete on every span"),
        "length": _assumed("the cap runs to the beams' tips", "it stops at their supports"),
        "side_forms": _asked("0", "15 psf on each side"),
    },
    designs.Falsework: {"bracing": _unchecked("horizontal load")},
    designs.OverhangSlab: {
        "walkway": _asked("none", "2 ft, where the framing reaches out for one"),
        "edge_forms": _asked("0", "25 plf"),
    },
    designs.Screed: {"wheelbase": _NEEDED, "rail_weight": _asked("0", "10 plf")},
    designs.Overhang: {
        "screed": _assumed("the rail is on the fascia beam", "it is at the edge"),
        "girders": _ITS_OWN_BLANKS,
    },
    designs.Needle: {
        "runner_width": _worst("its share by statics"),
        "sill_weight": _asked("0", "5 plf"),
        "walkway_at": _assumed("no walkway", "one at the tip"),
        "walkway_weight": _asked("0", "10 plf"),
    },
    designs.DeckTwist: {"girders": _ITS_OWN_BLANKS, "skew": _assumed("square", "a sharp skew")},
    decks.Girders: {
        **_keys(_NEEDED, "web_depth", "crossframe_spacing", "diaphragm_safe_moment"),
        "type": _worst("steel"),
        "slotted_crossframes": _assumed("welded or fully bolted", "slotted"),
        "plates": _unchecked("the warping twist that is stated"),
        "warping_twist": _inert(),
    },
    decks.Twists: {
        "warping_twist": _NEEDED,
        **_keys(
            Blank("zero where the method allows, else not known", "any value", "needed"),
            "oil_canning_twist",
            "global_twist",
        ),
    },
    decks.Side: {
        "bracket_gap": _worst("oil canning must be given"),
        **_keys(_worst("global twist must be given"), "exterior_load", "interior_load"),
        **_keys(_NEEDED, "overhang_load", "load_arm"),
        "screed_load": _asked("0", "6,000 lb"),
        "stations": _inert("the side's angles hold all along"),
    },
    decks.Skew: {
        "screed_angle": _assumed("on the skew, up to 50 degrees", "square"),
        "rail_spacing": _NEEDED,
        "acute_corners_braced": _worst("not braced"),
    },
    decks.GridDeck: {
        "spans": _worst("1"),
        **_keys(_NEEDED, "grid_inertia", "composite_inertia", "wet_load"),
        "wheel_load": _asked("no traffic", "20,000 lb"),
        "impact": _worst("30%"),
        "pedestrian_load": _unchecked("a crowd"),
    },
    bracing.Brace: {"unbraced_length": _worst("the whole brace")},
    bracing.Bracing: {"brace": _unchecked("the brace"), "nails": _unchecked("its connection")},
    bracing.WallBracing: {
        "form_height": _assumed("the pour's", "a taller form"),
        "wind": _worst("the criteria's"),
    },
    bracing.BentBracing: {
        "count": _worst("1"),
        **_keys(_unchecked("overturning"), "height", "base_width"),
        "anchorage": _worst("0"),
    },
    sections.Allowable: _keys(_CATALOG, "bending", "shear", "bearing", "compression", "E", "Emin"),
    sections.Remaining: _keys(_SOUND, "width", "depth", "flange", "web"),
    sections.Framed: {
        **_keys(_ITS_OWN_BLANKS, "allowable", "remaining"),
        "reduction": _SOUND,
        "evidence": _worst("A36 at most"),
    },
    beams.AppliedLoad: {
        **_keys(_inert("it is another sort of load"), "uniform", "linear", "point", "wheels"),
        **_keys(_worst("the member's end"), "from", "to"),
        **_keys(_NEEDED, "at", "wheelbase"),
        "bearing_length": _asked("not known", "0, on a steel web"),
        "case": _assumed("dead, always there", "live, so that it holds nothing down"),
        "stage": _worst("1"),
    },
    beams.Plate: {"gap": _asked("3/4 in between plies", "1 1/2 in")},
    beams.Influence: {"at": _NEEDED, **_keys(_OR_STATICS, "rod_factor", "diagonal_factor")},
    beams.StringerLine: {"concrete": _worst("its strip of the slab")},
    beams.BeamMember: {
        "spacing": _asked("nothing rests on its far side", "a like span does"),
        "end_support": _worst("no"),
        "at": _worst("the full pressure at its spacing"),
        "span": _asked("the next member's spacing", "its whole length, if that is across it"),
        "spans": _asked("3, or as many as its length covers", "1 or 2"),
        "overhangs": _assumed("none", "any length"),
        "lines": _assumed("at its spacing, from the fascia beam", "a wider gap"),
        "loads": _assumed("none added", "any load"),
        **_keys(_MEETING, "plate", "bearing_area"),
        "bearing_length": _asked("the next member's width", "4 in under a steel web"),
        "unbraced_length": _asked("steel: its span. Wood: held in line", "its span"),
        "offset": _worst("the worst position"),
        "length": _assumed("as long as its spans", "shorter: see `spans`"),
        "count": _worst("each takes its own support's reaction"),
        "cross_slope": _assumed("upright", "canted"),
        "notch": _assumed("none", "notched"),
        "stiffeners": _worst("none"),
        "self_weight": _worst("yes"),
        **_keys(_worst("no"), "held_down", "cambered"),
    },
    members.Sheathing: {
        "grain": _worst("the worse of both"),
        "span": _NEXT_SPACING,
        "pressure": _NEEDED,
        "spans": _assumed("3, or as many as the sheet and the face cover", "1, in strips"),
        "allowable": _ITS_OWN_BLANKS,
        "reduction": _SOUND,
    },
    members.RatedPanel: {
        **_keys(_A_RATING, "safe_pressure", "product"),
        "span": _NEXT_SPACING,
        **_keys(_NEEDED, "rated_span", "deflection", "pressure"),
        "weight": _asked("0", "5 psf"),
        "safe_rate": _assumed("the maker sets none", "a slow one"),
        "evidence": _inert(),
    },
    members.RatedJoist: {
        **_keys(_A_RATING, "safe_line_load", "product"),
        "span": _NEXT_SPACING,
        **_keys(_NEEDED, "spacing", "rated_span", "deflection", "line_load"),
        "weight": _asked("0", "10 plf"),
        "evidence": _inert(),
    },
    members.Shell: {
        **_keys(_NEEDED, "diameter", "pressure"),
        **_keys(_A_RATING, "safe_pressure", "bursting_pressure", "seam", "product"),
        "evidence": _inert(),
    },
    members.Support: {
        "spacing": _asked("nothing rests on its far side", "a like span does"),
        "end_support": _worst("no"),
        "load": _NEEDED,
        "carries": _asked("1", "all of the beams under a cap"),
    },
    members.Hardware: {
        **_keys(_A_RATING, "safe_load", "ultimate_load", "tested_yield", "product"),
        "rated_for": _asked("one side", "both sides of a hanger, or a whole frame"),
        "fitting": _asked("as its name or its place shows", "a single shore"),
        "bolt_torque": _assumed("the maker's", "too little to hold a collar"),
        "row_spacing": _NEEDED,
        "evidence": _inert(),
    },
    members.Post: {"length": _NEEDED},
    members.Pad: {"soil_pressure": _NEEDED},
    members.Nailing: {
        "penetration": _NEEDED,
        "through": _asked("a brace, or thin enough", "1 1/2 in, or the beam that they hold"),
    },
    members.ThroughBar: {"concrete_strength": _NEEDED, "allowable": _ITS_OWN_BLANKS},
    members.BracketFrame: {"rod_at": _worst("at the web")},
    members.Bracket: {
        **_keys(_NEEDED, "spacing", "rod_angle", "rod_safe_load", "diagonal_safe_load"),
        **_keys(_NEEDED, "deflection", "deflection_points", "frame"),
        "evidence": _inert(),
    },
}


def blank_of(entry: type[Entry], key: str) -> Blank | None:
    """As the entry declares it, or else the nearest class that it extends."""
    declared = (_BLANKS.get(each, {}) for each in entry.__mro__)
    return next((blanks[key] for blanks in declared if key in blanks), None)
