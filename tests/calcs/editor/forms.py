"""Designs for the editor's tests, and a page's form read as a browser would post it."""

from html.parser import HTMLParser


def wall(**pour):
    """The manual's Example 8. Its pressure is 841 psf, and every member passes."""
    wood = {"type": "beam", "material": "Douglas Fir No. 2"}
    plate = {"length": "5 in", "width": "3.75 in", "gap": "1 in"}
    plywood = {"material": "Plyform Class I", "size": "7/8", "grain": "strong"}
    return {
        "kind": "wall_form",
        "title": "Abutment wall",
        "pour": {"height": "18.5 ft", "rate": "3 ft/hr", "temperature": "75 F", **pour},
        "members": [
            {"name": "Sheathing", "type": "sheathing", **plywood},
            {"name": "Studs", **wood, "size": "2x6", "spacing": "12 in"},
            {"name": "Walers", **wood, "size": "(2) 2x8", "spacing": "2'-6\"", "plate": plate},
            {"name": "Ties", "type": "hardware", "spacing": "3 ft", "safe_load": "9000 lb"},
        ],
    }


def cap():
    """Two beams on collars that could hold one of them, and no word of how many rest on each."""
    plywood = {"material": "Plyform Class I", "size": "3/4", "grain": "strong"}
    joists = {"material": "Red Pine No. 1", "size": "2x6", "spacing": "10 in", "span": "38 in"}
    beams = {"material": "A36", "size": "W24x104", "count": 2, "span": "24 ft", "spans": 1}
    collars = {"safe_load": "16000 lb", "bolt_torque": "450 lb-ft", "end_support": True}
    return {
        "kind": "falsework",
        "title": "Pier cap",
        "exposure": "hidden",
        "slab": {"thickness": "44 in", "width": "34 in", "side_forms": "72 plf"},
        "members": [
            {"name": "Sheathing", "type": "sheathing", **plywood},
            {"name": "Joists", "type": "beam", **joists, "spans": 1},
            {"name": "Beams", "type": "beam", **beams},
            {"name": "Collars", "type": "hardware", **collars},
        ],
    }


class _Form(HTMLParser):
    def __init__(self):
        super().__init__()
        self.fields, self.select = {}, None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "select":
            self.select = given["name"]
        elif tag == "option" and ("selected" in given or self.select not in self.fields):
            self.fields[self.select] = given["value"]
        elif tag == "input" and (given.get("type") != "checkbox" or "checked" in given):
            self.fields[given["name"]] = given.get("value", "")


def fields_in(html):
    form = _Form()
    form.feed(html)
    return form.fields
