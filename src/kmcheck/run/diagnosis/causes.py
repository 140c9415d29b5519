"""Which known mistakes, if any, gave a wrong answer."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from kmcheck.model.column import ColumnRole
from kmcheck.model.estimator import Aspect
from kmcheck.model.expected import expect
from kmcheck.model.mistakes import Mistake, mistakes_for, trying_a_mistake
from kmcheck.model.mistakes.in_options import other_conventions
from kmcheck.model.probe import Probe
from kmcheck.model.table import Table
from kmcheck.run.diagnosis.conditions import of_the_data
from kmcheck.run.diagnosis.shrink import as_counts
from kmcheck.run.diagnosis.witnesses import Witnesses, kind_of
from kmcheck.run.judging.compare import compare_with_exact
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import Failure
from kmcheck.run.session import Observation

_MOST_DISTINCT_ROWS = 400  # Larger inputs are shrunk first.
# Of the witnesses on which a mistake would show. The rest may be spoiled by a second one.
_LEAST_SHARE = 0.6
_BEYOND_CHANCE = 6  # So many witnesses are enough, however many others are spoiled.
_MOST_NAMED = 3  # Where more fit equally well, the answers do not tell.


class Root(NamedTuple):
    """A failure that follows from no other on the same data."""

    failure: Failure
    aspect: Aspect

    @property
    def seen(self) -> Observation:
        return Observation(self.failure.probe, self.failure.answer)


class Diagnosis:
    def __init__(self, judge: Judge) -> None:
        self.judge, self.witnesses = judge, Witnesses(judge.session)
        self._tables: dict[tuple[str, str], list[Table]] = {}
        self._support: dict[object, tuple[float, int] | None] = {}

    def root(self, seen: Observation, aspect: Aspect | None) -> Root | None:
        """The failure to explain: wrong limits, say, merely follow from a wrong estimate."""
        for earlier in seen.probe.estimator.aspects:
            if earlier.name == "counts" and aspect not in (None, earlier):
                continue  # They are only reported. Nothing follows from them.
            if failure := self.judge.failure(seen, earlier):
                return self._in_the_curve(failure, earlier) or Root(failure, earlier)
        return None

    def mistakes(self, root: Root) -> list[Mistake]:
        """Those that reproduce it, and that other answers bear out best."""
        probe = root.failure.probe
        fitting = [
            (support, mistake)
            for mistake in mistakes_for(probe, self.judge.inference.profile)
            if self.reproduces(mistake, root) and (support := self._support_for(mistake, root))
        ]
        best = [mistake for support, mistake in fitting if support == max(dict(fitting))]
        return best if len(best) <= _MOST_NAMED else []

    def reproduces(self, mistake: Mistake, root: Root) -> bool:
        with trying_a_mistake():
            return self._gives_the_answer(mistake, root)
        return False

    def _gives_the_answer(self, mistake: Mistake, root: Root) -> bool:
        probe, answer = root.failure.probe, root.failure.answer
        if answer.table is None:
            divides = answer.kind == "error" and "ZeroDivisionError" in answer.message
            return divides and any(map(_breaks_off, self._tables_of(mistake, probe)))
        wrong = {one.column for one in root.failure.differences}
        if mistake.rewrite and set(answer.table.get(probe.estimator.main.name, ())) == {None}:
            return False  # Too many faults give no number at all.
        if mistake.tolerance and not mistake.intermittent:
            # A loose tolerance must not claim an answer that is merely imprecise.
            right = expect(probe, self.judge.inference.profile).table or {}
            if not compare_with_exact(probe, answer.table, right, mistake.tolerance).within(wrong):
                return False
        # A mistake in the counts or the limits must also leave the estimate as it was given.
        estimate = probe.estimator.aspects[0]
        columns = {*wrong, *estimate.columns} if root.aspect != estimate else wrong
        columns |= {probe.estimator.main.name}
        tables = self._tables_of(mistake, probe)
        found = (compare_with_exact(probe, answer.table, one, mistake.tolerance) for one in tables)
        return any(wrong <= set(one.columns) and not one.within(columns) for one in found)

    def finer_mistakes(self, seen: Observation) -> Iterator[Mistake]:
        """Those that reproduce an answer which is right to the usual tolerance, and no further."""
        probe, profile = seen.probe, self.judge.inference.profile
        given, right = seen.answer.table, expect(probe, profile).table
        for mistake in mistakes_for(probe, profile) if given and right else ():
            found = compare_with_exact(probe, given or {}, right or {}, mistake.tolerance)
            failure = Failure(probe, seen.answer, tuple(found.differences))
            if found.differences and self.reproduces(
                mistake, Root(failure, probe.estimator.aspects[0])
            ):
                yield mistake

    def _in_the_curve(self, failure: Failure, aspect: Aspect) -> Root | None:
        """What is read off a curve is wrong where the curve is."""
        estimator, curve = failure.probe.estimator, failure.probe.underlying_curve()
        if curve is None or not failure.differences:
            return None
        seen = self.judge.session.observe(curve, curve.estimator.aspects)
        found = self.root(seen, curve.estimator.aspects[0]) if seen.answer.table else None
        column = estimator.traits[aspect.columns[0]]
        from_its_limits = column.of and not estimator.beside(column.of, ColumnRole.ERROR)
        if not found or not (from_its_limits or found.aspect is curve.estimator.aspects[0]):
            return None
        # The curve's own conventions may never have been inferred.
        others = other_conventions(seen.probe, self.judge.inference.profile)
        return None if any(self.reproduces(one, found) for one in others) else found

    def _tables_of(self, mistake: Mistake, probe: Probe) -> list[Table]:
        key = (mistake.name, probe.key)
        if key not in self._tables:
            short = as_tried(probe) if mistake.applies(probe) else None
            self._tables[key] = mistake.tables(short, self.judge.inference.profile) if short else []
        return self._tables[key]

    def _support_for(self, mistake: Mistake, root: Root) -> tuple[float, int] | None:
        """The share of the witnesses that it explains and their number, or None if too few."""
        if mistake.intermittent:
            return 0, 0
        probe = root.failure.probe
        size = len(str(int(sum(probe.weights()))))
        key = (mistake.name, root.aspect.name, kind_of(probe), frozenset(of_the_data(probe)), size)
        if key not in self._support:
            votes = Counter(self._votes(mistake, root))
            share = (1 + votes["for"]) / (1 + votes["for"] + votes["against"])
            is_borne_out = share >= _LEAST_SHARE or votes["for"] >= _BEYOND_CHANCE
            is_named = is_borne_out and not votes["refuted"]
            self._support[key] = (share, votes["for"]) if is_named else None
        return self._support[key]

    def _votes(self, mistake: Mistake, root: Root) -> Iterator[str]:
        """A right answer refutes it, unless that input lacks something that the failure has."""
        own, aspects = set(of_the_data(root.failure.probe)), root.failure.probe.estimator.aspects
        for seen in self.witnesses.of_every_sort(root.failure.probe):
            if not self._would_show(mistake, seen, root.aspect):
                continue
            earlier, failure = self.root(seen, root.aspect), self.judge.failure(seen, root.aspect)
            if failure is None:
                yield "refuted" if own <= set(of_the_data(seen.probe)) else "against"
            elif self.reproduces(mistake, Root(failure, root.aspect)):
                yield "for"
            elif earlier and earlier.aspect not in aspects[: aspects.index(root.aspect)]:
                yield "against"  # Else it is spoiled by something that this aspect rests on.

    def _would_show(self, mistake: Mistake, seen: Observation, aspect: Aspect) -> bool:
        probe, given = seen.probe, seen.answer.table
        right = expect(probe, self.judge.inference.profile).table
        tables = self._tables_of(mistake, probe) if right and given else []
        columns = [name for name in aspect.columns if name in (given or ())]
        found = (compare_with_exact(probe, one, right or {}, mistake.tolerance) for one in tables)
        with trying_a_mistake():
            return bool(tables) and all(one.within(columns) for one in found)
        return False


def as_tried(probe: Probe) -> Probe | None:
    """Return the input in the form on which mistakes are tried, or None if it is too large."""
    short = as_counts(probe) if probe.size > _MOST_DISTINCT_ROWS else probe
    return short if short.size <= _MOST_DISTINCT_ROWS else None


def cause_of(mistakes: list[Mistake]) -> str | None:
    """Where several fit as well, all are named."""
    return "; or ".join(mistake.cause for mistake in mistakes) or None


def _breaks_off(table: Table) -> bool:
    """Whether the faulty calculation stopped at a division by 0."""
    return "se" not in table and None in table.get("survival", ())
