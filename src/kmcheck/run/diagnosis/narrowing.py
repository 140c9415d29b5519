"""Where a fault shows and where it does not, found by taking one thing at a time from its input."""

from collections.abc import Sequence
from dataclasses import dataclass

from kmcheck.model.input import Input
from kmcheck.model.text import listed
from kmcheck.run.diagnosis.causes import CauseSearch, RootFailure
from kmcheck.run.diagnosis.conditions import InputCondition, conditions_of
from kmcheck.run.session import Observation

_MANY_ROWS = 30  # A smallest input with more than these is large because it has to be.


@dataclass(frozen=True)
class Narrowing:
    needs: tuple[InputCondition, ...] = ()  # Without any one of them, the answers were right.
    wrong: tuple[str, ...] = ()  # Columns, in the order of the calculation.
    right: tuple[str, ...] = ()
    right_on_rows: int = 0  # Of a large input.

    @property
    def _words(self) -> list[str]:
        general = {one.within for one in self.needs}
        return [one.words for one in self.needs if one.name not in general]

    @property
    def meeting(self) -> str:
        return listed(self._words) or ("many rows" if self.right_on_rows else "")

    @property
    def where(self) -> str | None:
        if not self.needs:
            return f"right on {self.right_on_rows:,} of these rows" if self.right_on_rows else None
        words = self._words
        together = {1: words[0], 2: "both"}.get(len(words), "all of them")
        return f"{listed([f'right without {one}' for one in words])}; wrong with {together}"

    @property
    def columns(self) -> str | None:
        if not self.wrong or not self.right:
            return None
        verb = "is" if len(self.right) == 1 else "are"
        return f"{listed(self.right)} {verb} right; the first wrong column is {self.wrong[0]}"


def narrow(diagnosis: CauseSearch, root: RootFailure) -> Narrowing:
    """A condition is named only if it decides on this input and on every other like it."""
    input = root.failure.input

    def fails(seen: Observation) -> bool:
        failure = diagnosis.judge.failure(seen, root.column_group)
        return failure is not None and failure.symptom == root.failure.symptom

    def is_right(plainer: Input) -> bool | None:
        """None where there is no answer to judge."""
        seen = diagnosis.judge.session.observe(plainer, [root.column_group])
        if fails(seen):
            return False
        return True if diagnosis.judge.inference.comparison(seen) else None

    failing = [root.seen, *filter(fails, diagnosis.witnesses.alike(input))]
    needs = [
        condition
        for condition in conditions_of(input)
        if is_right(condition.removed(input))
        and all(is_right(condition.removed(seen.input)) is not False for seen in failing[1:])
    ]
    part = input.with_rows(range(0, input.size, 2))
    right_on_rows = part.size if input.size > _MANY_ROWS and is_right(part) else 0
    return Narrowing(tuple(needs), *_columns(diagnosis, failing), right_on_rows)


def _columns(
    diagnosis: CauseSearch, failing: Sequence[Observation]
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Those that are wrong in any of these answers, and those that are right in all."""
    found = [one for one in map(diagnosis.judge.inference.comparison, failing) if one]
    wrong = {difference.column for one in found for difference in one.differences}
    given = [n for n in failing[0].input.estimator.columns if found and n in found[0].columns]
    return tuple(n for n in given if n in wrong), tuple(n for n in given if n not in wrong)
