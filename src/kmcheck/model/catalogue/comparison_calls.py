"""Call the reference for the estimators that compare groups.

Each `…_rows` function is the `rows` of an estimator: it gives objects with an attribute for each
column.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from types import SimpleNamespace
from typing import NamedTuple

from kmcheck.model import reference
from kmcheck.model.catalogue import curve_calls
from kmcheck.model.conventions import unknown
from kmcheck.model.reference import group_table, log_rank, records
from kmcheck.model.reference_arguments import ReferenceArguments
from kmcheck.model.table import Number, Value, exact, in_label_order


class ComparedGroups:
    """The groups in which someone is ever at risk, numbered in the order of their labels."""

    def __init__(self, given: ReferenceArguments) -> None:
        if "group" not in given.data:
            raise records.Undefined("a comparison needs a `group` column (rule GR-1)")
        self._given = given
        self._subjects = given.counting_subjects()
        self._rows = given.rows
        self.labels = in_label_order(given.data["group"][row] for row in self._rows)
        if len(self.labels) < 2:
            raise records.Undefined("a comparison needs at least two groups (rule GR-1)")

    def table(self, cause: int | None = None) -> group_table.GroupTable:
        """Return their risk sets side by side. With `cause`, no other counts as an event."""
        group, stratum = self._given.data["group"], self._given.labels("stratum")
        number = {label: index for index, label in enumerate(self.labels)}
        strata: dict[Value, list[list[records.Subject]]] = defaultdict(lambda: [[] for _ in number])
        for row, subject in zip(self._rows, self._subjects, strict=True):
            counted = subject if cause in (None, subject.event) else subject._replace(event=0)
            strata[stratum[row]][number[group[row]]].append(counted)
        return group_table.GroupTable(list(strata.values()), self._given.conventions)

    def apart(self) -> list[ReferenceArguments]:
        """Return the arguments for each group on its own."""
        members = defaultdict(list)
        for row in self._rows:
            members[self._given.data["group"][row]].append(row)
        return [self._given.only(members[label]) for label in self.labels]

    def causes(self) -> list[int]:
        return sorted({subject.event for subject in self._subjects} - {0})

    def reference(self) -> int:
        """Find the group that the option names, as it is written or as a number. Rule GR-2."""
        wanted = self._given.options["reference"]
        if wanted is None:
            return 0
        for reading in (str, _as_number):
            found = [i for i, label in enumerate(self.labels) if reading(label) == reading(wanted)]
            if len(found) == 1 and reading(wanted) is not None:
                return found[0]
        raise records.Undefined(unknown("reference group", str(wanted), map(str, self.labels)))

    def others(self) -> list[int]:
        """Return every group but the reference group."""
        base = self.reference()
        return [group for group in range(len(self.labels)) if group != base]

    def against_reference(self, group: int, result: NamedTuple, **more: object) -> SimpleNamespace:
        """Make a row of a result, with the labels of its group and the reference group."""
        labels = {"group": self.labels[group], "reference": self.labels[self.reference()]}
        return SimpleNamespace(**labels, **result._asdict(), **more)


def _as_number(label: str | Number) -> Fraction | None:
    try:
        return exact(float(label))
    except (ValueError, OverflowError):
        return None


def _weighting(given: ReferenceArguments) -> log_rank.Weighting:
    rho, gamma = (exact(given.options[name]) for name in ("rho", "gamma"))
    return log_rank.Weighting(given.options["weights"], rho, gamma)


def log_rank_rows(given: ReferenceArguments) -> Iterator[object]:
    """Give the log-rank test, with a row for each group."""
    groups = ComparedGroups(given)
    tests = log_rank.log_rank(groups.table(), _weighting(given))
    for label, test in zip(groups.labels, tests, strict=True):
        yield SimpleNamespace(group=label, **test._asdict())


def trend_rows(given: ReferenceArguments) -> Iterator[object]:
    """Give the test for trend, with a row for each group and its score."""
    groups = ComparedGroups(given)
    scores = _scores(groups.labels, given.options["scores"])
    test = log_rank.trend(groups.table(), _weighting(given), scores)
    for label, score in zip(groups.labels, scores, strict=True):
        yield SimpleNamespace(group=label, score=score, **test._asdict())


def _scores(labels: Sequence[str | Number], asked: Sequence[Number] | None) -> list[Fraction]:
    """Return the scores that were asked for, or numeric labels, or else 1, 2, …. Rule LR-8."""
    if asked is None:
        numbers = [number for number in map(_as_number, labels) if number is not None]
        places = [Fraction(place + 1) for place in range(len(labels))]
        return numbers if len(numbers) == len(labels) else places
    if len(asked) != len(labels):
        listed = ", ".join(map(str, labels))
        raise records.Undefined(f"scores needs a number for each of {listed} (rule LR-8)")
    return [exact(score) for score in asked]


def gray_rows(given: ReferenceArguments) -> Iterator[object]:
    """Give Gray's test, with a row for each cause and group."""
    groups = ComparedGroups(given)
    if not groups.causes():
        raise records.Undefined("there are no events, so no incidences to compare (rule GT-3)")
    all_causes, rho = groups.table(), exact(given.options["rho"])
    for cause in groups.causes():
        tests = reference.gray.gray_test(all_causes, groups.table(cause), rho)
        for label, test in zip(groups.labels, tests, strict=True):
            yield SimpleNamespace(cause=cause, group=label, **test._asdict())


def hazard_ratio_rows(given: ReferenceArguments) -> Iterator[object]:
    """Give each group's hazard ratio against the reference group, by the chosen method."""
    groups, ratios, z = ComparedGroups(given), reference.hazard_ratio, given.z()
    base, method, limits = groups.reference(), given.options["method"], given.options["limits"]
    tests = reference.cox.ModelTests()
    if method == "cox":
        model = reference.cox.CoxModel(groups.table(), given.options["ties"])
        found = {g: ratios.cox_ratio(model, g, base, limits, z) for g in groups.others()}
        tests = model.tests()
    elif limits == "profile":
        raise records.Undefined(f"only cox has profile limits, not {method} (rule HR-6)")
    elif method == "mantel-haenszel":
        found = ratios.mantel_haenszel_ratios(groups.table(), base, z)
    else:
        found = ratios.observed_expected_ratios(groups.table(), base, z)
    for group, ratio in found.items():
        yield groups.against_reference(group, ratio, **tests._asdict())


def survival_difference_rows(given: ReferenceArguments) -> Iterator[object]:
    """Give each group's survival less the reference group's, at each asked time."""
    groups, times = ComparedGroups(given), set(given.look_ups())
    base, test, z = groups.reference(), given.options["test"], given.z()
    whole = (curve_calls.kaplan_meier_rows(own, own.risk_table()) for own in groups.apart())
    curves = [{row.time: row for row in curve if row.time in times} for curve in whole]
    for group in groups.others():
        for time in times:
            pair = curves[group][time], curves[base][time]
            difference = reference.differences.survival_difference(*pair, test, z)
            yield groups.against_reference(group, difference, time=time)


def restricted_mean_difference_rows(given: ReferenceArguments) -> Iterator[object]:
    """Give each group's restricted mean against the reference group's."""
    groups, differences, z = ComparedGroups(given), reference.differences, given.z()
    base, tables = groups.reference(), [own.risk_table() for own in groups.apart()]
    for group in groups.others():
        for tau in given.options["tau"] or [min(table.last_time for table in tables)]:
            mean, other = (
                reference.restricted_mean.restricted_mean(tables[arm], tau, z)
                for arm in (group, base)
            )
            lost = differences.time_lost(mean), differences.time_lost(other)
            yield groups.against_reference(
                group,
                differences.restricted_mean_difference(mean, other, z),
                tau=tau,
                **_named("ratio", differences.restricted_mean_ratio(mean, other, z)),
                **_named("lost_ratio", differences.restricted_mean_ratio(*lost, z)),
            )


def _named(name: str, ratio: "reference.differences.MeanRatio") -> dict[str, object]:
    """Name the cells of a ratio, as `ratio`, `ratio_lower` and so on."""
    spread = {f"{name}_{part}": getattr(ratio, part) for part in ("lower", "upper", "p_value")}
    return {name: ratio.ratio, **spread}
