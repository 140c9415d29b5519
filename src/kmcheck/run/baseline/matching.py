"""Match the findings of this run with those that the baseline accepted.

Whether a run passes rests on its checks alone. Findings may be named or grouped differently from
one version of kmcheck to the next, so they are matched by their checks as well as by their ids.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from kmcheck.run.baseline.contents import FAILING, INVALID, INVALID_TITLE, BaselinePart
from kmcheck.run.record.types import ImplementationRecord


class CurrentFinding(NamedTuple):
    """What a baseline needs to know of a finding of this run."""

    id: str
    title: str
    cause: str | None
    checks: list[str]
    input: str
    wrong: str  # The first line of its message.


def current_findings(entry: ImplementationRecord) -> Iterator[CurrentFinding]:
    """Yield the findings, and then all warnings together as one more."""
    for found in entry["findings"]:
        wrong = found["message"].partition("\n")[0]
        yield CurrentFinding(
            found["id"], found["title"], found["cause"], found["results"], found["input"], wrong
        )
    if warned := [check for check in entry["results"] if check["verdict"] == "warning"]:
        check_ids, wrong = (
            [check["id"] for check in warned],
            warned[0]["message"].partition("\n")[0],
        )
        yield CurrentFinding(INVALID, INVALID_TITLE, None, check_ids, check_ids[0], wrong)


class FindingMatch:
    """Says, by id, which accepted findings go on in which current ones, and which are gone."""

    def __init__(self, entry: ImplementationRecord, part: BaselinePart) -> None:
        self._part = part
        self._checks = {check["id"]: check for check in entry["results"]}
        self._changed = {change["id"] for change in entry["changes"] or ()}
        self.current = {finding.id: finding for finding in current_findings(entry)}
        # For each accepted finding, the checks that failed with it.
        self.checks_of: dict[str, list[str]] = defaultdict(list)
        for check_id, known in part.known.items():
            for old in known.of:
                self.checks_of[old].append(check_id)
        # For each current finding, the accepted ones that it continues. It is new if there is none.
        self.continues = {new: self._matched_by_id(found) for new, found in self.current.items()}
        taken = {old for olds in self.continues.values() for old in olds}
        for new, finding in self.current.items():
            self.continues[new] += self._matched_by_checks(finding, taken)
        continued = {old for olds in self.continues.values() for old in olds}
        self.gone = [old for old in self.checks_of if old not in continued]
        # For a new finding that has taken over the checks of one that is gone, that one.
        self.replaces = dict(self._replacements())

    def findings_of(self, check_id: str) -> list[str]:
        """Return the current findings that a check fails with."""
        check = self._checks.get(check_id)
        return check.get("findings", [INVALID]) if check and check["verdict"] in FAILING else []

    def _matched_by_id(self, finding: CurrentFinding) -> list[str]:
        """Match by id, or in format 1, which has no ids, by the cause.

        Without a cause an id says little, so the two must then also share a check.
        """
        matched = []
        for old, accepted in self._part.accepted.items():
            is_same_id = old == finding.id
            shares_a_check = not set(finding.checks).isdisjoint(self.checks_of.get(old, ()))
            is_same_mistake = is_same_id and finding.cause and old in self.checks_of
            if is_same_mistake or (
                shares_a_check and (is_same_id or accepted.title == finding.cause)
            ):
                matched.append(old)
        return matched

    def _matched_by_checks(self, finding: CurrentFinding, taken: set[str]) -> list[str]:
        """Match through checks that fail exactly as they did, since those hold nothing new."""
        known = self._part.known
        unchanged = [own for own in finding.checks if own in known and own not in self._changed]
        led = [own for own in unchanged if self.findings_of(own)[0] == finding.id]
        if free := [known[own].of[0] for own in led if known[own].of[0] not in taken]:
            return list(dict.fromkeys(free))
        return [known[unchanged[0]].of[0]] if unchanged and not self.continues[finding.id] else []

    def _replacements(self) -> Iterator[tuple[str, str]]:
        """Pair a new finding with one that is gone, if the old checks are most of its own."""
        for new, finding in self.current.items():
            if self.continues[new]:
                continue
            for old in self.gone:
                old_checks, new_checks = set(self.checks_of[old]), set(finding.checks)
                if old_checks <= new_checks and 2 * len(old_checks) > len(new_checks):
                    yield new, old
