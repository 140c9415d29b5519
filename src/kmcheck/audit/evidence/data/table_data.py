"""One table beside the data: which subjects, and which times, each of its numbers is about."""

from collections.abc import Hashable, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any

from kmcheck.audit.evidence.data.sample import Groups, Sample
from kmcheck.audit.evidence.shared.curve_rows import CurveRow, rows_by_curve
from kmcheck.audit.judge import ExpectedValue
from kmcheck.audit.method import Method, Question
from kmcheck.audit.selecting.arms import matched
from kmcheck.model.claims import DAYS, Claim, Contrast, Curve, Time, Unit
from kmcheck.model.quantities import Measure
from kmcheck.model.table import Number, exact

MOST_GROUPS = 20  # That are tried for a number which does not name its own.


class NotRecomputed(Exception):
    """Says why the data cannot give a number."""


class TableData:
    def __init__(self, claims: Sequence[Claim], sample: Sample) -> None:
        self.claims, self.sample = claims, sample
        self.labels = list(dict.fromkeys(_labels(claims)))
        self.group_of = matched(self.labels, sample)
        self.memo: dict[Hashable, Any] = {}

    @cached_property
    def printed_groups(self) -> Groups:
        """In the order of the table."""
        found = (self.group_of[label] for label in self.labels if label in self.group_of)
        return tuple(dict.fromkeys(found))

    @cached_property
    def measures(self) -> set[Measure]:
        return {claim.measure for claim in self.claims}

    @cached_property
    def rows(self) -> dict[Curve, list[CurveRow]]:
        return rows_by_curve(self.claims)

    def group(self, label: str) -> Any:
        if label not in self.group_of:
            raise NotRecomputed(f"the data have no group {label}; name it with --arm")
        return self.group_of[label]

    def groups(self, curve: Curve, method: Method) -> Groups:
        """The data's groups that make up a curve."""
        if not self.sample.groups and (curve.unsure or len(self.labels) < 2):
            return ()
        if curve.unsure:
            return method.ask(self._any_group(("group", curve)))
        if curve.arm is not None:
            return (self.group(curve.arm),)
        return self.everyone(method) if self.labels else method.ask(self._unnamed)

    def everyone(self, method: Method) -> Groups:
        """The subjects of a total, or of a test of all arms. A table may show only some arms."""
        printed = self.printed_groups
        if not 1 < len(printed) < len(self.sample.groups):
            return ()
        answers = {printed: "totals of the printed arms", (): "totals of all the data's groups"}
        return method.ask(Question("everyone", answers))

    @cached_property
    def _unnamed(self) -> Question[Groups]:
        return self._any_group("group")

    def _any_group(self, name: Hashable) -> Question[Groups]:
        answers: dict[Groups, str] = {(): "all groups pooled"}
        answers |= {(one,): f"group {one} alone" for one in self.sample.groups[:MOST_GROUPS]}
        return Question(name, answers, always_told=True)

    def time(self, time: Time, method: Method) -> Fraction:
        """A printed time, in the unit of the data."""
        scale = self.scale(time.unit, method)
        return time.value if scale == 1 else time.value * scale

    def timed(
        self, claim: Claim, value: Number | None, method: Method, gain: int = 1
    ) -> ExpectedValue:
        """A time of the data in the claim's unit. `gain` says how an error in times grows in it."""
        if value is None:
            return ExpectedValue(None)
        scale = self.scale(claim.unit, method)
        value = value if scale == 1 else exact(value) / scale
        margin = gain * self.sample.time_error
        return ExpectedValue(
            value, (float(value) - margin, float(value) + margin) if margin else None
        )

    def scale(self, unit: Unit | None, method: Method) -> Fraction | int:
        """How many of the data's units make one. Unless they say, theirs is one of the table's."""
        own = self.sample.facts.unit
        if unit is None or (own is None and len(self._units.answers) < 2):
            return 1
        return DAYS[unit] / DAYS[own or method.ask(self._units)]

    @cached_property
    def _units(self) -> Question[Unit]:
        times = (time for claim in self.claims for time in (claim.key.time, claim.key.given))
        units = {claim.unit for claim in self.claims} | {time.unit for time in times if time}
        answers = {unit: f"the data's times in {unit}" for unit in DAYS if unit in units}
        return Question("unit", answers, always_told=True)


def _labels(claims: Sequence[Claim]) -> list[str]:
    labels = []
    for claim in claims:
        if not claim.curve.unsure:
            reference = claim.about.reference if isinstance(claim.about, Contrast) else None
            labels += [label for label in (claim.curve.arm, reference) if label is not None]
    return labels
