"""The trade's words for materials. Each phrase stands for one or more terms."""

# Punctuation is dropped and letters part from digits before matching: DF-L#2 is `df l # 2`.
_PHRASES = {
    "douglas fir": "douglas fir, doug fir, douglasfir, dougfir, d fir, dfir, df, d f, "
    "douglas fir larch, doug fir larch, douglas fir l, doug fir l, d fir l, dfir l, df larch, "
    "df l, d f l, dfl, douglas fir & larch, doug fir & larch",
    "southern pine": "southern pine, southern yellow pine, so pine, sou pine, s pine, "
    "so yellow pine, s yellow pine, southern y pine, sthn pine, syp, s y p, sp",
    "hem-fir": "hem fir, hemfir, hemlock fir, hf, h f",
    "spruce-pine-fir": "spruce pine fir, spf, s p f",
    "red pine": "red pine, norway pine, red norway pine, red pine norway, norway red pine",
    "select structural": "select structural, select struct, sel structural, sel struct, "
    "sel struc, sel str, select str, select struc, selstr, ss, s s",
    "construction": "construction, constr, const",
    "and better": "& btr, and btr, & better, and better, + btr, btr, & b",
    "at least": "or better, or btr, min, minimum, +",
    "1": "1, one",
    "2": "2, two",
    "i": "i",
    "ii": "ii",
    "number": "no, nr, num, number, #, n °",
    "grade": "grade, gr, grd",
    "lumber": "lumber, s 4 s, kd, kd 19, kd ht, kiln dried, s dry, wwpa, wclib, spib",
    "timber": "timber, wood, wooden",
    "unstamped": "unstamped, unmarked, ungraded, unidentified, unknown, no stamp, no grade stamp, "
    "class unknown, unknown class, unknown grade, grade unknown",
    "lvl": "lvl, laminated veneer lumber, microllam, microlam",
    "psl": "psl, parallel strand lumber, parallam",
    "glulam": "glulam, glu lam, glue lam, gluelam, glb, glued laminated, glue laminated",
    "2.0e": "2.0 e, 2 e",
    "plyform": "plyform, ply form, b b, bb, bboes",
    "plywood": "plywood, ply",
    "form": "form, form grade, concrete form, concrete grade",
    "face": "apa, hdo, mdo, ext, exterior, oes, o & es, ps 1",
    "class": "class, cl, cls",
    "structural": "structural, struct, struc, str",
    "steel": "steel, stl, mild steel, carbon steel",
    "astm": "astm, aashto, type e, type s",
    "b": "b",
    "c": "c",
    **{
        ksi: f"{ksi}, {ksi} ksi, fy {ksi}, fy {ksi} ksi, fy = {ksi}, fy = {ksi} ksi"
        for ksi in ("36", "50")
    },
    "50w": "50 w",
    **{f"a{spec}": f"a {spec}, a {spec} m" for spec in (36, 53, 500, 572, 588, 992)},
    "a709": "a 709, a 709 m, m 270",
    "pile": "pile, piles, piling, pilings",
    "round": "round, treated, untreated",
    "section": "h, pipe",
    "friction": "friction",
    "point bearing": "point bearing, pt bearing, end bearing",
}

VOCABULARY = {
    tuple(phrase.split()): term
    for term, phrases in _PHRASES.items()
    for phrase in phrases.split(", ")
}
