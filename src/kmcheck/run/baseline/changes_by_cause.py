"""Explain the changes from a baseline by their causes: new, changed, fixed or still known.

One fixed bug changes hundreds of checks. Here each of them is put under its cause, so that a report
can list that once.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple, get_args

from kmcheck.model.input import Input
from kmcheck.model.words import convention_words, input_in_a_line
from kmcheck.run.baseline.contents import INVALID, BaselinePart
from kmcheck.run.baseline.matching import FindingMatch
from kmcheck.run.judging.outcome import CheckOutcome, GapKind
from kmcheck.run.record.types import (
    CauseRecord,
    CauseStatus,
    ChangeKind,
    ChangeRecord,
    ExampleRecord,
    ImplementationRecord,
)


class _CauseKey(NamedTuple):
    """Equal for all changes that have one cause."""

    kind: Literal["finding", "gone", "convention", "stale", "unsupported"]
    name: str  # The id of a current finding or of one that is gone, a convention, or a reason.


class ChangesByCause:
    """Groups the changes of one implementation, once they are in its record."""

    def __init__(
        self,
        entry: ImplementationRecord,
        part: BaselinePart,
        outcomes: Sequence[CheckOutcome],
        *,
        hide_rows: bool,
    ) -> None:
        self._entry, self._part, self._hide_rows = entry, part, hide_rows
        self._changes = entry["changes"] or []
        self._outcomes = {outcome.id: outcome for outcome in outcomes}
        self._match = FindingMatch(entry, part)

    def causes(self) -> list[CauseRecord]:
        """List the causes of all changes, and the findings that are still known, the new first."""
        match = self._match
        causes: dict[_CauseKey, CauseRecord] = {}
        for change in self._changes:
            key = self._key_of(change)
            if key not in causes:
                causes[key] = self._describe(key, change)
            causes[key]["checks"].append(change["id"])
        # A check stands under one cause but may have several, so these may have no check yet.
        for new in match.current:
            if match.continues[new] or new != INVALID:
                causes.setdefault(_CauseKey("finding", new), self._of_current(new, None))
        for old in match.gone:
            if old not in match.replaces.values() and self._kinds_of(old) & {"fixed", "changed"}:
                causes.setdefault(_CauseKey("gone", old), self._of_gone(old))
        return sorted(
            causes.values(), key=lambda cause: get_args(CauseStatus).index(cause["status"])
        )

    def apply_remarks(self) -> None:
        """Copy to each finding the `class` and `same_as` that the baseline's keeper gave it."""
        continues = self._match.continues
        successor = {old: new for new, olds in reversed(continues.items()) for old in olds}
        for finding in self._entry["findings"]:
            if not continues[finding["id"]]:
                continue
            accepted = self._part.accepted[continues[finding["id"]][0]]
            if accepted.finding_class:
                finding["class"], finding["classed_by"] = accepted.finding_class, "baseline"
                finding.pop("excuse", None)
            if accepted.finding_class == "difference":
                finding["excuse"] = accepted.reason or "the baseline says so"
            root = successor.get(accepted.same_as)
            if root and root not in (finding["id"], INVALID):
                finding["same_as"] = root

    def _key_of(self, change: ChangeRecord) -> _CauseKey:
        """Choose the cause of one change. A new finding comes before one that is gone or known."""
        subject, match = change["id"], self._match
        if change["kind"] == "profile":
            return _CauseKey("convention", subject)
        if change["kind"] == "stale":
            return _CauseKey("stale", "")
        if change["kind"] == "unsupported":
            if fixed := self._fix_that_ended(subject):
                return _CauseKey("gone", fixed)
            return _CauseKey("unsupported", change["now"] if subject in self._outcomes else subject)
        now, known = match.findings_of(subject), self._part.known.get(subject)
        if not now and not known:  # Under --strict, it needs a convention that is not pinned.
            return _CauseKey("convention", change["now"])
        before = known.of if known else ()
        if new := [finding for finding in now if not match.continues[finding]]:
            return _CauseKey("finding", new[0])
        if gone := [old for old in before if old in match.gone]:
            return _CauseKey("gone", gone[0])
        successors = [
            own for own, olds in match.continues.items() if set(olds).intersection(before)
        ]
        return _CauseKey("finding", [*now, *successors][0])

    def _fix_that_ended(self, check_id: str) -> str | None:
        """Return the fixed finding that a check no longer runs for, if that is the reason.

        A crash also fails the checks of columns that a program lacks, and its fix ends those. To
        decline the inputs that failed is no fix.
        """
        known, outcome = self._part.known.get(check_id), self._outcomes.get(check_id)
        if not known or not outcome or outcome.gap is not GapKind.LACKS_FEATURE:
            return None
        gone = (old for old in known.of if old in self._match.gone)
        return next((old for old in gone if "fixed" in self._kinds_of(old)), None)

    def _describe(self, key: _CauseKey, change: ChangeRecord) -> CauseRecord:
        """Describe a cause, from the first change that it has."""
        was, now = change["was"], change["now"]
        if key.kind == "finding":
            return self._of_current(key.name, change)
        if key.kind == "gone":
            return self._of_gone(key.name)
        if change["kind"] == "profile":
            return _cause("convention", f"{convention_words(key.name, now)}; was {was}")
        if key.kind == "convention":
            return _cause("convention", f"it {now}")
        if key.kind == "stale":
            return _cause("no longer checked", "checks of the baseline that no longer exist")
        outcome = self._outcomes.get(change["id"])
        if outcome is None:  # A column.
            return _cause("no longer checked", f"{key.name} is {now}")
        has_fewer_inputs = outcome.verdict != "unsupported"
        return _cause("no longer checked", f"was {was}; now {now}" if has_fewer_inputs else now)

    def _kinds_of(self, old: str) -> set[ChangeKind]:
        """Return the kinds of change among the checks of an accepted finding."""
        checks = set(self._match.checks_of[old])
        return {change["kind"] for change in self._changes if change["id"] in checks}

    def _of_gone(self, old: str) -> CauseRecord:
        """Describe a finding that is gone. It is not fixed if a new one may only be hiding it."""
        accepted, match = self._part.accepted[old], self._match
        cause = _cause("fixed", accepted.title)
        cause["reason"], cause["was"] = accepted.reason, self._accepted_example(old)
        now = (new for check_id in match.checks_of[old] for new in match.findings_of(check_id))
        if "fixed" not in self._kinds_of(old) and not all(match.continues[new] for new in now):
            cause["status"], cause["how"] = "changed", "such inputs now fail in a new way"
        return cause

    def _of_current(self, new: str, change: ChangeRecord | None) -> CauseRecord:
        """Describe a finding of this run, given the first change that it causes, if any."""
        finding, replaced = self._match.current[new], self._match.replaces.get(new)
        olds = self._match.continues[new] or ([replaced] if replaced else [])
        reasons = (line for old in olds for line in self._part.accepted[old].reason.splitlines())
        cause = _cause("known" if olds else "new", finding.title)
        cause["finding"], cause["reason"] = new, "\n".join(dict.fromkeys(reasons))
        cause["now"] = now = _example(finding.input, finding.wrong)
        if change and olds:
            cause["status"] = "changed"
            was = self._accepted_example(olds[0])
            if replaced or (was != now and was["input"] == now["input"]):
                cause["was"] = was
            else:
                self._add_changed_input(cause, change)
        return cause

    def _add_changed_input(self, cause: CauseRecord, change: ChangeRecord) -> None:
        """Show an input of the changed check, since the finding's own example shows no change."""
        known, outcome = self._part.known.get(change["id"]), self._outcomes[change["id"]]
        changed = [fail for fail in outcome.failures if not known or not fail.is_among(known.marks)]
        has_one_input = len(outcome.judged) == 1
        if not changed and not has_one_input:
            cause["how"] = f"{'fewer' if outcome.failures else 'no'} inputs of {outcome.id} fail"
            return
        if changed:
            failure = changed[0]
            message = failure.message_without_rows if self._hide_rows else failure.message
            input, now = failure.input, message.partition("\n")[0]
        else:
            input, now = outcome.judged[0], "right" if change["kind"] == "fixed" else change["now"]
        if not known or has_one_input:
            was = change["was"]
        elif known.marks:
            was = "another answer"
        else:  # Format 1 has no marks, so it does not tell which input has changed.
            was = f"another answer here, or on another input of {change['id']}"
        line = self._in_a_line(input)
        cause["was"], cause["now"] = _example(line, was), _example(line, now)

    def _accepted_example(self, old: str) -> ExampleRecord:
        """Return the input and the wrong answer with which a finding was accepted."""
        accepted, known = self._part.accepted[old], self._part.known
        if self._hide_rows:  # The baseline may have been written without --hide-rows.
            return _example("not shown", "a known failure")
        if accepted.input:
            return _example(accepted.input, accepted.wrong)
        # Format 1 has no inputs. Where a check has only one, that is the one that failed.
        checks = self._match.checks_of[old]
        outcomes = (self._outcomes[check_id] for check_id in checks if check_id in self._outcomes)
        single = [own for own in outcomes if len(own.judged) == 1 and not own.check_group.invariant]
        if smallest := min(single, key=lambda outcome: outcome.judged[0].size, default=None):
            wrong = known[smallest.id].wrong or accepted.wrong
            return _example(self._in_a_line(smallest.judged[0]), wrong)
        return _example(f"one of {checks[0]}", known[checks[0]].wrong or accepted.wrong)

    def _in_a_line(self, input: Input) -> str:
        data, options = ({}, {}) if self._hide_rows else (input.data, input.options)
        return input_in_a_line(data, input.size, options, sorted(input.left_out))


def _cause(status: CauseStatus, title: str) -> CauseRecord:
    return {"status": status, "title": title, "finding": None, "reason": "", "checks": []}


def _example(input: str, answer: str) -> ExampleRecord:
    return {"input": input, "answer": answer}
