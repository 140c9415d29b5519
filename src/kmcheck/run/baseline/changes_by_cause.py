"""The changes of single checks, told by cause: new, changed, fixed and still known.

The gate rests on the checks alone, so a finding may get a better name or be grouped anew.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from kmcheck.model.input import Input
from kmcheck.model.words import convention_words, input_in_a_line
from kmcheck.run.baseline.contents import FAILING, INVALID, INVALID_TITLE, BaselinePart
from kmcheck.run.diagnosis.severity import DIFFERENCE
from kmcheck.run.judging.outcome import CheckOutcome
from kmcheck.run.record.building import ImplementationRecord

Json = dict[str, Any]

STATUSES = ("new", "changed", "fixed", "convention", "no longer checked", "known")


def findings_and_warnings(entry: ImplementationRecord) -> list[Json]:
    """All warnings together are accepted as one finding more."""
    warned = [result for result in entry["results"] if result["verdict"] == "warning"]
    ids = [result["id"] for result in warned]
    as_one = [
        {"id": INVALID, "title": INVALID_TITLE, "cause": None, "results": ids}
        | {"input": first["id"], "message": first["message"]}
        for first in warned[:1]
    ]
    return [*entry["findings"], *as_one]


class ChangesByCause:
    def __init__(
        self,
        entry: ImplementationRecord,
        pinned: BaselinePart,
        outcomes: Sequence[CheckOutcome],
        *,
        hide_rows: bool,
    ) -> None:
        self._pinned, self._hide_rows = pinned, hide_rows
        self._results = {result["id"]: result for result in entry["results"]}
        self._outcomes = {outcome.id: outcome for outcome in outcomes}
        self._changes: list[Json] = entry["changes"]
        self._changed = {change["id"] for change in self._changes}
        self._findings = {one["id"]: one for one in findings_and_warnings(entry)}
        self._checks: dict[str, list[str]] = defaultdict(list)  # Of each accepted finding.
        for name, known in pinned.known.items():
            for label in known.of:
                self._checks[label].append(name)
        # The accepted findings that each of today's goes on from.
        self._past = {label: self._by_name(one) for label, one in self._findings.items()}
        named = {old for past in self._past.values() for old in past}
        for label, one in self._findings.items():
            self._past[label] += self._by_checks(one, named)
        self._gone = [old for old in self._checks if not any(old in p for p in self._past.values())]
        self._mutated = dict(self._mutations())

    def causes(self) -> list[Json]:
        items: dict[tuple[str, str], Json] = {}
        for change in self._changes:
            key = self._cause_of(change)
            if key not in items:
                items[key] = self._item(key, change)
            items[key]["checks"].append(change["id"])
        for label in self._findings:  # A check is told under one cause, and may have several.
            if self._past[label] or label != INVALID:
                items.setdefault(("finding", label), self._of_finding(label, None))
        for label in self._gone:
            if label not in self._mutated.values() and self._kinds(label) & {"fixed", "changed"}:
                items.setdefault(("gone", label), self._of_gone(label))
        return sorted(items.values(), key=lambda item: STATUSES.index(item["status"]))

    def apply_remarks(self) -> None:
        """What the baseline's keeper knows of a finding: its class, and whose root it shares."""
        heirs = {old: label for label, past in reversed(self._past.items()) for old in past}
        findings = {label: one for label, one in self._findings.items() if label != INVALID}
        for label, finding in findings.items():
            for old in self._past[label][:1]:
                accepted = self._pinned.accepted[old]
                if chosen := accepted.remarks.get("class"):
                    finding |= {"class": chosen, "classed_by": "baseline"}
                    finding.pop("excuse", None)
                if chosen == DIFFERENCE:
                    finding["excuse"] = accepted.reason or "the baseline says so"
                root = findings.get(heirs.get(accepted.remarks.get("same_as", ""), ""))
                if root and root is not finding:
                    finding["same_as"] = root["id"]

    def _by_name(self, finding: Json) -> list[str]:
        """Without a cause, an id says little, and the two must also share a check."""
        own = set(finding["results"])
        return [
            label
            for label, one in self._pinned.accepted.items()
            if label == finding["id"] or one.title == finding["cause"]
            if own.intersection(self._checks.get(label, ()))
            or (label == finding["id"] and finding["cause"] and label in self._checks)
        ]

    def _by_checks(self, finding: Json, named: set[str]) -> list[str]:
        """A check that fails exactly as it did holds nothing new."""
        known = self._pinned.known
        same = [name for name in finding["results"] if name in known and name not in self._changed]
        led = [name for name in same if self._findings_of(name)[0] == finding["id"]]
        unclaimed = [known[name].of[0] for name in led if known[name].of[0] not in named]
        any_at_all = [] if self._past[finding["id"]] else [known[name].of[0] for name in same[:1]]
        return list(dict.fromkeys(unclaimed or any_at_all))

    def _mutations(self) -> Iterator[tuple[str, str]]:
        """A new finding that has taken over the checks of one that is gone is that one, changed."""
        for label, finding in self._findings.items():
            own = set(finding["results"])
            for old in () if self._past[label] else self._gone:
                checks = set(self._checks[old])
                if checks <= own and 2 * len(checks) > len(own):
                    yield label, old

    def _findings_of(self, check: str) -> list[str]:
        result = self._results.get(check, {})
        return list(result.get("findings", [INVALID])) if result.get("verdict") in FAILING else []

    def _cause_of(self, change: Json) -> tuple[str, str]:
        name, kind = change["id"], change["kind"]
        if kind == "unsupported" and (fixed := self._fixed_with(change)):
            return "gone", fixed
        if kind in ("stale", "unsupported"):
            return kind, change["now"] if name in self._results or kind == "stale" else name
        now, known = self._findings_of(name), self._pinned.known.get(name)
        if kind == "profile" or not (now or known):
            return "convention", name if kind == "profile" else change["now"]
        before = known.of if known else ()
        new = [("finding", label) for label in now if not self._past[label]]
        gone = [("gone", old) for old in before if old in self._gone]
        heirs = [label for label, past in self._past.items() if set(past).intersection(before)]
        return [*new, *gone, *(("finding", label) for label in (*now, *heirs))][0]

    def _fixed_with(self, change: Json) -> str | None:
        """A crash also fails the checks of columns that a program lacks. Its fix ends those too."""
        known, outcome = self._pinned.known.get(change["id"]), self._outcomes.get(change["id"])
        if not known or not outcome:
            return None
        if not change["now"].startswith(f"its {outcome.check_group.estimator.name} "):
            return None  # It declines the input, and that is no fix.
        fixed = (old for old in known.of if old in self._gone and "fixed" in self._kinds(old))
        return next(fixed, None)

    def _item(self, key: tuple[str, str], change: Json) -> Json:
        kind, label = key
        if kind == "finding":
            return self._of_finding(label, change)
        if kind == "gone":
            return self._of_gone(label)
        if change["kind"] == "profile":
            return _item(
                "convention", f"{convention_words(label, change['now'])}; was {change['was']}"
            )
        if kind == "convention":
            return _item("convention", f"it {label}")
        if kind == "stale":
            return _item("no longer checked", "checks of the baseline that no longer exist")
        is_counted = change["was"] != "checked"
        lost = f"was {change['was']}; now {change['now']}" if is_counted else change["now"]
        is_check = change["id"] in self._results
        return _item("no longer checked", lost if is_check else f"{label} is {lost}")

    def _kinds(self, accepted: str) -> set[str]:
        own = set(self._checks[accepted])
        return {change["kind"] for change in self._changes if change["id"] in own}

    def _of_gone(self, label: str) -> Json:
        """It is not called fixed if a new failure may only be hiding it."""
        accepted = self._pinned.accepted[label]
        item = _item("fixed", accepted.title, reason=accepted.reason, was=self._as_it_was(label))
        now = (one for name in self._checks[label] for one in self._findings_of(name))
        if "fixed" in self._kinds(label) or all(self._past[one] for one in now):
            return item
        return item | {"status": "changed", "how": "such inputs now fail in a new way"}

    def _of_finding(self, label: str, change: Json | None) -> Json:
        finding = self._findings[label]
        past = self._past[label] or ([self._mutated[label]] if label in self._mutated else [])
        now = _example(finding["input"], finding["message"].partition("\n")[0])
        reasons = (self._pinned.accepted[old].reason for old in past)
        reason = "\n".join(dict.fromkeys(line for one in reasons for line in one.splitlines()))
        item = _item("known", finding["title"], finding=label, reason=reason, now=now)
        if change is None or not past:
            return item | {"status": "known" if past else "new"}
        was = self._as_it_was(past[0])
        if label in self._mutated or (was != now and was["input"] == now["input"]):
            return item | {"status": "changed", "was": was}
        return item | {"status": "changed"} | self._where_it_changed(change)

    def _where_it_changed(self, change: Json) -> Json:
        """One input of a check that has changed, and its answer then and now."""
        known, outcome = self._pinned.known.get(change["id"]), self._outcomes[change["id"]]
        others = [one for one in outcome.failures if not known or not one.is_among(known.marks)]
        if not others and outcome.inputs == 1:
            text = self._in_a_line(outcome.judged[0])
            now = "right" if change["kind"] == "fixed" else change["now"]
            return {"was": _example(text, change["was"]), "now": _example(text, now)}
        if not others:  # The finding's own example stands.
            return {"how": f"{'fewer' if outcome.failures else 'no'} inputs of {outcome.id} fail"}
        failure = others[0]
        text = self._in_a_line(failure.input)
        now = failure.discreet_message if self._hide_rows else failure.message
        # Format 1 has the first wrong value of a check, which is this input's only if it is alone.
        was = change["was"] if not known or outcome.inputs == 1 else "another answer"
        if known and not known.marks and outcome.inputs > 1:
            was = f"another answer here, or on another input of {change['id']}"
        return {"was": _example(text, was), "now": _example(text, now.partition("\n")[0])}

    def _as_it_was(self, label: str) -> Json:
        accepted = self._pinned.accepted[label]
        if self._hide_rows:  # It may have been written in full.
            return _example("not shown", "a known failure")
        if accepted.input:
            return _example(accepted.input, accepted.wrong)
        # Format 1 has no inputs. Where a check has only one, that is the one that failed.
        own = [self._outcomes[name] for name in self._checks[label] if name in self._outcomes]
        single = [one for one in own if one.inputs == 1 and not one.check_group.invariant]
        if smallest := min(single, key=lambda one: one.judged[0].size, default=None):
            wrong = self._pinned.known[smallest.id].wrong or accepted.wrong
            return _example(self._in_a_line(smallest.judged[0]), wrong)
        first = self._checks[label][0]
        return _example(f"one of {first}", self._pinned.known[first].wrong or accepted.wrong)

    def _in_a_line(self, input: Input) -> str:
        data, options = ({}, {}) if self._hide_rows else (input.data, input.options)
        return input_in_a_line(data, input.size, options, sorted(input.left_out))


def _item(status: str, title: str, **more: Any) -> Json:
    return {"status": status, "title": title, "finding": None, "reason": "", "checks": []} | more


def _example(example: str, answer: str) -> Json:
    return {"input": example, "answer": answer}
