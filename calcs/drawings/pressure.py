"""The lateral pressure of fresh concrete over the height of a form."""

from calcs.drawings import dimensions
from calcs.drawings.beams import BLUE, PALE_BLUE
from calcs.drawings.lettering import figure
from calcs.drawings.sheet import BOLD, NOTE, Pen, Sheet
from calcs.engine.quantities import feet_inches
from calcs.engine.result import Result

HEIGHT, WIDTH = 280, 90
ZOOM = 1.15  # of this and the sections, so that a form stands as tall in both


def pressure_diagram(result: Result) -> str | None:
    """None for a design that is not a form."""
    height, pressure = result.geometry.get("height"), result.geometry.get("pressure")
    if not height or not pressure:
        return None
    depth = min(result.geometry.get("full_pressure_depth") or height, height)
    knee = HEIGHT * depth / height
    shown = round(depth) or depth  # a computed depth is no better than an inch
    sheet = Sheet()
    sheet.polygon(
        [(0, 0), (-WIDTH, knee), (-WIDTH, HEIGHT), (0, HEIGHT)], Pen(BLUE, 1.2, PALE_BLUE)
    )
    levels = range(20, HEIGHT, 20)
    sheet.arrows([((-WIDTH * min(y / knee, 1), y), (-1.5, y)) for y in levels], Pen(BLUE, 0.6))
    sheet.line((0, 0), (0, HEIGHT), pen=Pen(width=2.5))
    sheet.text("Top of pour", (-WIDTH / 2, -6), style=NOTE)
    sheet.line((-WIDTH, 0), (0, 0), pen=Pen(dashes="6 3"))
    sheet.text(figure(pressure, "psf"), (-WIDTH / 2, HEIGHT + 16), style=BOLD)
    said = f"Pressure rises from zero at the top to {figure(pressure, 'psf')}"
    if height - max(depth, shown) >= 0.5:
        figures = dimensions.gaps([0, shown, height])
        dimensions.upright(sheet, [0, knee, HEIGHT], 2, 24, *figures)
        said += f" at a depth of {feet_inches(shown)}, and stays so down to the base"
    else:
        said += " at the base"
    dimensions.upright(sheet, [0, HEIGHT], -WIDTH, -WIDTH - 16, feet_inches(height))
    sheet.caption("Concrete pressure", -WIDTH / 2)
    sheet.say(f"{said}, {feet_inches(height)} down.")
    return sheet.svg("Concrete pressure on the form", ZOOM)
