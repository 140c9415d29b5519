"""What a run's verdicts rest on: the inputs, columns and rules that were compared, and the rest."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from kmcheck.adapters.unknown_names import IgnoredName
from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.input import Input
from kmcheck.reading.cases.rules import RULES
from kmcheck.run.judging.outcome import CheckOutcome
from kmcheck.run.session import Observation, Session
from kmcheck.run.suite.check_group import CheckGroup

Json = dict[str, Any]

_AGREES = ("pass", "convention")
_PATTERNS = ("plain", "entry")  # The exhaustive checks that the guarantee speaks of.


def estimator_entries(session: Session, outcomes: Sequence[CheckOutcome]) -> list[Json]:
    """One for each estimator that it offers, and that some check asked for."""
    own: dict[str, list[CheckOutcome]] = defaultdict(list)
    for outcome in outcomes:
        if session.offers(outcome.check_group.estimator):
            own[outcome.check_group.estimator.name].append(outcome)
    return [
        _entry(group[0].check_group.estimator, group)
        | {"declined": [*_declined(session.asked_of(name))]}
        for name, group in own.items()
    ]


def _entry(estimator: Estimator, outcomes: Sequence[CheckOutcome]) -> Json:
    valid = [one for one in outcomes if not one.check_group.invalid and not one.check_group.printed]
    refused = {input.key for one in valid for input in one.refused}
    inputs = {input.key: input for one in valid for input in one.judged if input.key not in refused}
    columns = {name for one in valid for name in one.columns}
    used = {name for input in inputs.values() for name in (*input.data, *input.options)}
    optional = [name for name, one in estimator.options.items() if one.times or one.tried]
    return {
        "name": estimator.name,
        "title": estimator.title,
        "inputs": len(inputs),
        "wrong": len({failure.input.key for one in valid for failure in one.failures}),
        "refused": len(refused),
        "columns": [name for name in estimator.judged if name in columns],
        "other_columns": [name for name in estimator.judged if name not in columns],
        "not_sent": [name for name in (*estimator.honours, *optional) if name not in used],
        "too_slow": any(one.too_slow for one in outcomes),
        "exhaustive": _exhaustive(estimator, outcomes),
    }


def _exhaustive(estimator: Estimator, outcomes: Sequence[CheckOutcome]) -> dict[str, list[str]]:
    """By kind of pattern, the columns that were right on every one. A refusal shows nothing."""
    picks_a_time = (
        estimator.read_off and estimator.main.time_power and not estimator.main.scale_free
    )
    if not (estimator.order_only or estimator.spreads_mass or picks_a_time):
        return {}  # An area or a rate depends on the distances between times, which no pattern has.
    found = {}
    for kind in _PATTERNS:
        own = [
            one for one in outcomes if one.check_group.id == f"exhaustive/{estimator.name}/{kind}"
        ]
        right = [one for one in own if one.verdict in _AGREES and not one.refused]
        if any(one.is_of_the_estimate for one in right) and not any(one.failures for one in own):
            columns = {name for one in right for name in one.columns}
            found[kind] = [name for name in estimator.judged if name in columns]
    return found


def _declined(asked: Sequence[Observation]) -> Iterator[Json]:
    """The kinds of input that it offers to take, and of which it declined more than half."""
    answered = [one for one in asked if one.answer.kind != "unsupported"]
    known = {choice for one in answered for choice in _choices(one.input)}
    # To decline a choice throughout is how a function says that it lacks it.
    offered = [one for one in asked if not answered or known.issuperset(_choices(one.input))]
    kinds: dict[str, list[Observation]] = defaultdict(list)
    for seen in offered:
        kinds["+".join(seen.input.features) or "plain"].append(seen)
    told: list[set[str]] = []
    for kind, own in sorted(kinds.items(), key=lambda pair: len(pair[1][0].input.features)):
        reasons = Counter(one.answer.message for one in own if _is_declined(one))
        features = set(own[0].input.features)
        if 2 * reasons.total() > len(own) and not any(one <= features for one in told):
            told.append(features)
            reason = reasons.most_common(1)[0][0]
            yield {"feature": kind, "declined": reasons.total(), "of": len(own), "reason": reason}


def _is_declined(seen: Observation) -> bool:
    return seen.answer.kind == "unsupported" and not seen.answer.timed_out


def _choices(input: Input) -> list[tuple[str, str]]:
    known = input.estimator.options
    return [(name, one) for name, one in input.options.items() if known[name].choices]


def ignored_names(session: Session) -> list[IgnoredName]:
    columns = (name for seen in session.history for name in seen.answer.ignored)
    named = {one[:3]: one for one in (*columns, *session.implementation.hello.ignored)}
    return list(named.values())


def rules_held(outcomes: Iterable[CheckOutcome]) -> list[str]:
    """Those borne out by a check in which every column that bears on them was compared."""
    by_check_group: dict[str, list[CheckOutcome]] = defaultdict(list)
    for outcome in outcomes:
        by_check_group[outcome.check_group.id].append(outcome)
    held: set[str] = set()
    for own in by_check_group.values():
        check_group = own[0].check_group
        shown = [
            one for one in own if one.verdict in _AGREES and (one.columns or not one.column_group)
        ]
        held.update(one.column_group.rule for one in shown if one.column_group)
        column_groups = {one.column_group for one in shown if not one.refused}
        held.update(
            check_group.rules
            if column_groups and column_groups.issuperset(_cited(check_group))
            else ()
        )
    return [rule for rule in RULES if rule in held]


def _cited(check_group: CheckGroup) -> list[ColumnGroup]:
    """Those of which its case gives numbers. A number that no answer has may rest on any."""
    column_groups = list(check_group.estimator.column_groups)
    if not check_group.cited.issubset(check_group.estimator.judged):
        return column_groups
    return [one for one in column_groups if check_group.cited.intersection(one.columns)]


def combinations_compared(outcomes: Sequence[CheckOutcome]) -> dict[str, dict[str, Any]]:
    """For each estimator that was compared on any, which of its combinations of features were."""
    judged: dict[str, dict[str, bool]] = {}
    for outcome in outcomes:
        if outcome.check_group.family == "combination":
            _, estimator, name = outcome.check_group.id.split("/")
            own = judged.setdefault(estimator, {})
            own[name] = own.get(name, False) or bool(outcome.columns)
    return {
        estimator: {"compared": [name for name in own if own[name]], "of": len(own)}
        for estimator, own in judged.items()
        if any(own.values())
    }
