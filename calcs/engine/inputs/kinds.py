"""The kinds of design, and the members that each can hold."""

KINDS = {
    "wall_form": "Wall form",
    "column_form": "Column form",
    "falsework": "Falsework",
    "overhang": "Overhang on brackets",
    "needle_beam": "Overhang on needle beams",
    "members": "Separate members",
    "deck_twist": "Deck thickness loss",
    "grid_deck": "Grid deck",
}
FORMS = ("wall_form", "column_form")
ALONE = ("members",)
SOFFITS = ("falsework", "overhang", "needle_beam")
ASSEMBLIES = (*FORMS, *SOFFITS)
LEVEL = (*SOFFITS, *ALONE)

MEMBER_TYPES = {
    "sheathing": "Sheathing",
    "beam": "Beam (stud, waler, joist, stringer, cap)",
    "hardware": "Rated hardware (tie, hanger, collar, scaffold leg)",
    "post": "Post",
    "pile": "Pile",
    "pad": "Pad on soil",
    "bracket": "Overhang bracket",
    "shell": "Round form or void tube",
    "nails": "Nailed joint",
    "rated_panel": "Rated panel or stay-in-place form",
    "rated_joist": "Rated bar joist",
    "through_bar": "Bar through a column",
}
_FORM_MEMBERS = ("sheathing", "beam", "hardware", "rated_panel", "nails")
_LEVEL_MEMBERS = tuple(name for name in MEMBER_TYPES if name not in ("bracket", "shell"))
TYPES_BY_KIND: dict[str, tuple[str, ...]] = {
    "wall_form": (*_FORM_MEMBERS, "shell"),
    "column_form": (*_FORM_MEMBERS, "shell"),
    "falsework": _LEVEL_MEMBERS,
    "overhang": ("sheathing", "beam", "bracket", "hardware"),
    "needle_beam": ("sheathing", "beam", "post", "hardware"),
    "members": (*_LEVEL_MEMBERS, "shell"),
    "deck_twist": (),
    "grid_deck": (),
}
