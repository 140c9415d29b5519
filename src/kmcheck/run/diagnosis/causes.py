"""Which known mistakes, if any, gave a wrong answer."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from kmcheck.model.column import ColumnRole
from kmcheck.model.estimator import ColumnGroup
from kmcheck.model.expected import expect
from kmcheck.model.input import Input
from kmcheck.model.mistakes import Mistake, mistakes_for, trying_a_mistake
from kmcheck.model.mistakes.in_options import other_conventions
from kmcheck.model.table import Table
from kmcheck.run.comparing.tables import compare_with_exact
from kmcheck.run.diagnosis.conditions import of_the_data
from kmcheck.run.diagnosis.shrinking import as_counts
from kmcheck.run.diagnosis.similar_inputs import SimilarInputs, kind_of
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import Failure
from kmcheck.run.session import Observation

_MOST_DISTINCT_ROWS = 400  # Larger inputs are shrunk first.
# Of the witnesses on which a mistake would show. The rest may be spoiled by a second one.
_LEAST_SHARE = 0.6
_BEYOND_CHANCE = 6  # So many witnesses are enough, however many others are spoiled.
_MOST_NAMED = 3  # Where more fit equally well, the answers do not tell.


class RootFailure(NamedTuple):
    """A failure that follows from no other on the same data."""

    failure: Failure
    column_group: ColumnGroup

    @property
    def seen(self) -> Observation:
        return Observation(self.failure.input, self.failure.answer)


class CauseSearch:
    def __init__(self, judge: Judge) -> None:
        self.judge, self.witnesses = judge, SimilarInputs(judge.session)
        self._tables: dict[tuple[str, str], list[Table]] = {}
        self._support: dict[object, tuple[float, int] | None] = {}

    def root(self, seen: Observation, column_group: ColumnGroup | None) -> RootFailure | None:
        """The failure to explain: wrong limits, say, merely follow from a wrong estimate."""
        for earlier in seen.input.estimator.column_groups:
            if earlier.name == "counts" and column_group not in (None, earlier):
                continue  # They are only reported. Nothing follows from them.
            if failure := self.judge.failure(seen, earlier):
                return self._in_the_curve(failure, earlier) or RootFailure(failure, earlier)
        return None

    def mistakes(self, root: RootFailure) -> list[Mistake]:
        """Those that reproduce it, and that other answers bear out best."""
        input = root.failure.input
        fitting = [
            (support, mistake)
            for mistake in mistakes_for(input, self.judge.inference.profile)
            if self.reproduces(mistake, root) and (support := self._support_for(mistake, root))
        ]
        best = [mistake for support, mistake in fitting if support == max(dict(fitting))]
        return best if len(best) <= _MOST_NAMED else []

    def reproduces(self, mistake: Mistake, root: RootFailure) -> bool:
        with trying_a_mistake():
            return self._gives_the_answer(mistake, root)
        return False

    def _gives_the_answer(self, mistake: Mistake, root: RootFailure) -> bool:
        input, answer = root.failure.input, root.failure.answer
        if answer.table is None:
            divides = answer.kind == "error" and "ZeroDivisionError" in answer.message
            return divides and any(map(_breaks_off, self._tables_of(mistake, input)))
        wrong = {one.column for one in root.failure.differences}
        if mistake.rewrite and set(answer.table.get(input.estimator.main.name, ())) == {None}:
            return False  # Too many faults give no number at all.
        if mistake.tolerance and not mistake.intermittent:
            # A loose tolerance must not claim an answer that is merely imprecise.
            right = expect(input, self.judge.inference.profile).table or {}
            if not compare_with_exact(input, answer.table, right, mistake.tolerance).within(wrong):
                return False
        # A mistake in the counts or the limits must also leave the estimate as it was given.
        estimate = input.estimator.column_groups[0]
        columns = {*wrong, *estimate.columns} if root.column_group != estimate else wrong
        columns |= {input.estimator.main.name}
        tables = self._tables_of(mistake, input)
        found = (compare_with_exact(input, answer.table, one, mistake.tolerance) for one in tables)
        return any(wrong <= set(one.columns) and not one.within(columns) for one in found)

    def finer_mistakes(self, seen: Observation) -> Iterator[Mistake]:
        """Those that reproduce an answer which is right to the usual tolerance, and no further."""
        input, profile = seen.input, self.judge.inference.profile
        given, right = seen.answer.table, expect(input, profile).table
        for mistake in mistakes_for(input, profile) if given and right else ():
            found = compare_with_exact(input, given or {}, right or {}, mistake.tolerance)
            failure = Failure(input, seen.answer, tuple(found.differences))
            if found.differences and self.reproduces(
                mistake, RootFailure(failure, input.estimator.column_groups[0])
            ):
                yield mistake

    def _in_the_curve(self, failure: Failure, column_group: ColumnGroup) -> RootFailure | None:
        """What is read off a curve is wrong where the curve is."""
        estimator, curve = failure.input.estimator, failure.input.underlying_curve()
        if curve is None or not failure.differences:
            return None
        seen = self.judge.session.observe(curve, curve.estimator.column_groups)
        found = self.root(seen, curve.estimator.column_groups[0]) if seen.answer.table else None
        column = estimator.traits[column_group.columns[0]]
        from_its_limits = column.of and not estimator.beside(column.of, ColumnRole.ERROR)
        if not found or not (
            from_its_limits or found.column_group is curve.estimator.column_groups[0]
        ):
            return None
        # The curve's own conventions may never have been inferred.
        others = other_conventions(seen.input, self.judge.inference.profile)
        return None if any(self.reproduces(one, found) for one in others) else found

    def _tables_of(self, mistake: Mistake, input: Input) -> list[Table]:
        key = (mistake.name, input.key)
        if key not in self._tables:
            short = as_tried(input) if mistake.applies(input) else None
            self._tables[key] = mistake.tables(short, self.judge.inference.profile) if short else []
        return self._tables[key]

    def _support_for(self, mistake: Mistake, root: RootFailure) -> tuple[float, int] | None:
        """The share of the witnesses that it explains and their number, or None if too few."""
        if mistake.intermittent:
            return 0, 0
        input = root.failure.input
        size = len(str(int(sum(input.weights()))))
        key = (
            mistake.name,
            root.column_group.name,
            kind_of(input),
            frozenset(of_the_data(input)),
            size,
        )
        if key not in self._support:
            votes = Counter(self._votes(mistake, root))
            share = (1 + votes["for"]) / (1 + votes["for"] + votes["against"])
            is_borne_out = share >= _LEAST_SHARE or votes["for"] >= _BEYOND_CHANCE
            is_named = is_borne_out and not votes["refuted"]
            self._support[key] = (share, votes["for"]) if is_named else None
        return self._support[key]

    def _votes(self, mistake: Mistake, root: RootFailure) -> Iterator[str]:
        """A right answer refutes it, unless that input lacks something that the failure has."""
        own, column_groups = (
            set(of_the_data(root.failure.input)),
            root.failure.input.estimator.column_groups,
        )
        for seen in self.witnesses.of_every_sort(root.failure.input):
            if not self._would_show(mistake, seen, root.column_group):
                continue
            earlier, failure = (
                self.root(seen, root.column_group),
                self.judge.failure(seen, root.column_group),
            )
            if failure is None:
                yield "refuted" if own <= set(of_the_data(seen.input)) else "against"
            elif self.reproduces(mistake, RootFailure(failure, root.column_group)):
                yield "for"
            elif (
                earlier
                and earlier.column_group
                not in column_groups[: column_groups.index(root.column_group)]
            ):
                yield "against"  # Else it is spoiled by something that this column group rests on.

    def _would_show(self, mistake: Mistake, seen: Observation, column_group: ColumnGroup) -> bool:
        input, given = seen.input, seen.answer.table
        right = expect(input, self.judge.inference.profile).table
        tables = self._tables_of(mistake, input) if right and given else []
        columns = [name for name in column_group.columns if name in (given or ())]
        found = (compare_with_exact(input, one, right or {}, mistake.tolerance) for one in tables)
        with trying_a_mistake():
            return bool(tables) and all(one.within(columns) for one in found)
        return False


def as_tried(input: Input) -> Input | None:
    """Return the input in the form on which mistakes are tried, or None if it is too large."""
    short = as_counts(input) if input.size > _MOST_DISTINCT_ROWS else input
    return short if short.size <= _MOST_DISTINCT_ROWS else None


def cause_of(mistakes: list[Mistake]) -> str | None:
    """Where several fit as well, all are named."""
    return "; or ".join(mistake.cause for mistake in mistakes) or None


def _breaks_off(table: Table) -> bool:
    """Whether the faulty calculation stopped at a division by 0."""
    return "se" not in table and None in table.get("survival", ())
