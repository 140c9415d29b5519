"""Failures, gathered into one finding for each root, with a smallest input."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.estimator import ColumnGroup
from kmcheck.model.expected import expect
from kmcheck.model.input import Input
from kmcheck.model.mistakes import Mistake
from kmcheck.run.diagnosis.causes import CauseSearch, RootFailure, cause_of
from kmcheck.run.diagnosis.conditions import conditions_of
from kmcheck.run.diagnosis.excuses import excuse_for, is_graver
from kmcheck.run.diagnosis.narrowing import Narrowing, narrow
from kmcheck.run.diagnosis.shrinking import cost, shrink
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import CheckOutcome, Failure
from kmcheck.run.session import Observation
from kmcheck.run.suite.invariants.asking import NotExercised, Unanswered

_EXAMINED = 12  # Failures of one result that are looked at for a second root.
_MOST_SEARCHED = 3  # Of those, the ones that may lead to a new finding.
_MOST_OF_A_KIND = 3  # Failures are shrunk so often, though a finding may account for them.
_REPEATED_ROWS = "it gives several rows for one time"


@dataclass(eq=False)
class RunFinding:
    example: Failure
    first: CheckOutcome
    column_group: ColumnGroup | None = (
        None  # Set if the example is a comparison with the reference.
    )
    mistakes: list[Mistake] = field(default_factory=list)  # Each reproduces all its failures.
    narrowing: Narrowing = field(default_factory=Narrowing)
    outcomes: list[CheckOutcome] = field(default_factory=list)
    leads: set[str] = field(default_factory=set)  # Ids of those whose first failure it explains.

    @property
    def inputs(self) -> set[str]:
        """Those that fail in the checks which it leads, or else its own example."""
        led = (one for one in self.outcomes if one.id in self.leads)
        return {failure.input.key for one in led for failure in one.failures} or {
            self.example.input.key
        }

    @property
    def narrowed(self) -> list[str]:
        """What is known of where it shows. A cause leaves less to be said."""
        where, columns = self.narrowing.where, self.narrowing.columns
        if not self.cause:
            return [one for one in (where, columns) if one]
        return [where] if where and len(self.narrowing.needs) != 1 else []

    @property
    def cause(self) -> str | None:
        return _REPEATED_ROWS if self.example.repeats_a_row else cause_of(self.mistakes)


def find(judge: Judge, outcomes: Iterable[CheckOutcome]) -> list[RunFinding]:
    """In the catalogue's order, so that a shared fault is shown on the simplest estimator."""
    order = list(ESTIMATORS)
    failed = [outcome for outcome in outcomes if outcome.failures]
    failed.sort(
        key=lambda one: (
            order.index(one.check_group.estimator.name),
            bool(one.check_group.invariant),
            len(one.failures[0].input.features),
            one.failures[0].input.size,
        )
    )
    search = _Search(judge)
    for outcome in failed:
        for rank, finding in enumerate(dict.fromkeys(search.explain(outcome))):
            finding.outcomes.append(outcome)
            if not rank:
                finding.leads.add(outcome.id)
    for finding in search.findings:  # Those that show it most directly come first.
        estimator = finding.example.input.estimator
        finding.outcomes.sort(
            key=lambda one: (
                one.check_group.estimator is not estimator,
                one.column_group != finding.column_group,
            )
        )
        for outcome in finding.outcomes:
            if outcome.id in finding.leads and search.is_reproduced(finding, outcome):
                outcome.cause = finding.cause
    return search.findings


class _Search:
    def __init__(self, judge: Judge) -> None:
        self.judge, self.diagnosis = judge, CauseSearch(judge)
        self.findings: list[RunFinding] = []
        self._by_symptom: dict[Hashable, RunFinding] = {}
        self._alike: dict[Hashable, RunFinding] = {}  # Where such a failure led when it was shrunk.
        self._searches: Counter[Hashable] = Counter()
        self._roots: dict[str, RootFailure] = {}  # Of each result's first failure.

    def explain(self, outcome: CheckOutcome) -> Iterator[RunFinding]:
        check_group, first = outcome.check_group, outcome.failures[0]
        if first.answer.kind == "broken":  # Shrinking would use up the restarts.
            yield self._once(first.symptom, RunFinding(first, outcome))
        elif check_group.printed or check_group.recorded is not None:
            yield self._once(check_group.id, RunFinding(first, outcome))
        elif check_group.invariant:
            yield self._of_invariant(outcome, check_group.invariant)
        else:
            yield from self._of_comparison(outcome)

    def is_reproduced(self, finding: RunFinding, outcome: CheckOutcome) -> bool:
        """Shrinking can lead to another fault, so a finding's cause need not fit the result."""
        root = self._roots.get(outcome.id)
        return root is None or all(self.diagnosis.reproduces(one, root) for one in finding.mistakes)

    def _once(self, key: Hashable, new: RunFinding) -> RunFinding:
        if key not in self._by_symptom:
            self.findings.append(new)
        return self._by_symptom.setdefault(key, new)

    def _of_comparison(self, outcome: CheckOutcome) -> Iterator[RunFinding]:
        first, *others = (one for one in outcome.failures if one.answer.kind != "broken")
        others.sort(key=lambda one: not one.differences)
        searched = 0
        for failure in (first, *others[:: len(others) // _EXAMINED + 1]):
            root = self.diagnosis.root(
                Observation(failure.input, failure.answer), outcome.column_group
            )
            assert root, "a failure is its own root at the latest"
            self._roots.setdefault(outcome.id, root)
            if known := self._known(root):
                yield known
            elif searched < _MOST_SEARCHED:
                searched += 1
                yield self._new(root, outcome)

    def _of_invariant(self, outcome: CheckOutcome, name: str) -> RunFinding:
        """A wrong answer among those that it asked for tells more than the invariant does."""
        failure = outcome.failures[0]
        roots = filter(None, (self.diagnosis.root(seen, None) for seen in failure.suspects))
        if root := min(roots, key=_depth, default=None):
            self._roots[outcome.id] = root
            return self._known(root) or self._new(root, outcome)
        estimator = failure.input.estimator.name
        keys = [(name, estimator), (failure.symptom, failure.violation, estimator)]
        finding = next(filter(None, map(self._by_symptom.get, keys)), None)
        if finding is None:
            example = shrink(failure, lambda one: self._violation(name, one))
            finer = [
                one for seen in example.suspects for one in self.diagnosis.finer_mistakes(seen)
            ]
            finding = self._once(keys[0], RunFinding(example, outcome, None, finer[:1]))
        self._by_symptom |= dict.fromkeys(keys, finding)
        return finding

    def _violation(self, name: str, input: Input) -> Failure | None:
        try:
            return self.judge.properties.violation(name, input) if self._is_valid(input) else None
        except (NotExercised, Unanswered):
            return None

    def _is_valid(self, input: Input) -> bool:
        return expect(input, self.judge.inference.profile).table is not None

    def _known(self, root: RootFailure) -> RunFinding | None:
        """The finding whose cause reproduces this failure too."""
        failure = root.failure
        for finding in self.findings:
            is_own = finding.example.input.estimator is failure.input.estimator
            if is_own and finding.example.repeats_a_row and failure.repeats_a_row:
                return finding
            may_fit = [one for one in finding.mistakes if is_own or one.shared]
            if fitting := [one for one in may_fit if self.diagnosis.reproduces(one, root)]:
                finding.mistakes = fitting if is_own else finding.mistakes
                is_plainer = failure.differences and not finding.example.differences  # A crash.
                if is_own and (is_plainer or is_graver(failure, finding.example)):
                    self._shown_by(finding, self._shrunk(root, fitting))
                return finding
        return None

    def _new(self, root: RootFailure, outcome: CheckOutcome) -> RunFinding:
        failure = root.failure
        mistakes = [] if failure.repeats_a_row else self.diagnosis.mistakes(root)
        kind = (
            failure.input.estimator.name,
            root.column_group.name,
            failure.symptom,
            excuse_for(failure),
        )
        alike = (*kind, frozenset(one.words for one in conditions_of(failure.input)))
        if not mistakes and alike in self._alike:
            return self._alike[alike]
        self._searches[kind] += not mistakes
        if not mistakes and self._searches[kind] > _MOST_OF_A_KIND and (known := self._met(root)):
            return known
        small = self._shrunk(root, mistakes)
        if not mistakes:  # What hid the cause may have been shrunk away.
            small = self.diagnosis.root(small.seen, small.column_group) or small
            if known := self._known(small):
                return self._alike.setdefault(alike, known)
            mistakes = [] if small.failure.repeats_a_row else self.diagnosis.mistakes(small)
        finding = self._shown_by(RunFinding(small.failure, outcome, mistakes=mistakes), small)
        if same := next((one for one in self.findings if _is_same(one, finding)), None):
            same.mistakes = same.mistakes or mistakes
            return same
        twin = None if finding.cause else next(self._twins(finding), None)
        if twin is None:
            self.findings.append(finding)
        elif is_graver(finding.example, twin.example) or _is_plainer(finding, twin):
            self._shown_by(twin, small)
        return self._alike.setdefault(alike, twin or finding) if not mistakes else finding

    def _met(self, root: RootFailure) -> RunFinding | None:
        """A finding without a cause, all of whose needs this failure meets."""
        failure = root.failure
        held = {one.name for one in conditions_of(failure.input)}
        for old in self.findings:
            is_own = old.example.input.estimator is failure.input.estimator
            is_alike = is_own and (old.column_group, old.example.symptom) == (
                root.column_group,
                failure.symptom,
            )
            is_met = {one.name for one in old.narrowing.needs} <= held
            if is_alike and is_met and not old.cause and not is_graver(failure, old.example):
                return old
        return None

    def _shown_by(self, finding: RunFinding, root: RootFailure) -> RunFinding:
        finding.example, finding.column_group = root
        finding.narrowing = narrow(self.diagnosis, root)
        return finding

    def _shrunk(self, root: RootFailure, mistakes: list[Mistake]) -> RootFailure:
        def fails(input: Input) -> Failure | None:
            if not self._is_valid(input):
                return None
            smaller = self.judge.failure(self.judge.session.observe(input), root.column_group)
            if smaller is None or smaller.symptom != root.failure.symptom:
                return None
            if is_graver(root.failure, smaller):
                return None
            fits = (
                self.diagnosis.reproduces(one, RootFailure(smaller, root.column_group))
                for one in mistakes
            )
            return smaller if all(fits) else None

        return RootFailure(shrink(root.failure, fails), root.column_group)

    def _twins(self, new: RunFinding) -> Iterator[RunFinding]:
        """Earlier findings without a cause, which nothing tells apart from this one."""
        example = new.example
        for old in self.findings:
            if old.cause or old.column_group is None or old.example.symptom != example.symptom:
                continue
            is_own = old.example.input.estimator is example.input.estimator
            if example.answer.table is None and (is_own or example.answer.stderr):
                if is_own or _last_frame(old.example) == _last_frame(example):
                    yield old
            elif is_own and self._go_together(old, new):
                yield old

    def _go_together(self, old: RunFinding, new: RunFinding) -> bool:
        """Whether they need the same, or the new one fails mostly where the old one does."""
        needs, others = set(old.narrowing.needs), set(new.narrowing.needs)
        if old.column_group == new.column_group and needs == others:
            return True
        assert old.column_group and new.column_group
        if old.column_group == new.column_group or not needs <= others:
            return False
        witnesses = self.diagnosis.witnesses.of_every_sort(new.example.input)
        failing = [seen for seen in witnesses if self.judge.failure(seen, new.column_group)]
        shared = Counter(bool(self.judge.failure(seen, old.column_group)) for seen in failing)
        return shared[True] > shared[False]


def _depth(root: RootFailure) -> int:
    return root.failure.input.estimator.column_groups.index(root.column_group)


def _is_same(old: RunFinding, new: RunFinding) -> bool:
    return old.column_group == new.column_group and old.example.input.key == new.example.input.key


def _is_plainer(new: RunFinding, old: RunFinding) -> bool:
    is_own = new.example.input.estimator is old.example.input.estimator
    is_own = is_own and not is_graver(old.example, new.example)
    return (
        is_own
        and new.column_group == old.column_group
        and cost(new.example.input) < cost(old.example.input)
    )


def _last_frame(failure: Failure) -> list[str]:
    """Where the exception arose, as Python and R tell it."""
    lines = (line.strip() for line in failure.answer.stderr.splitlines())
    return [line for line in lines if line.startswith(("File ", "Error in "))][-1:]
