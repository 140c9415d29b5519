"""Where the estimate is not identified, so that a refusal is as good as the right number."""

from collections import defaultdict
from itertools import accumulate
from typing import Any

from kmcheck.model.expected import DEFAULT_PROFILE, Profile, expect
from kmcheck.model.input import Input
from kmcheck.run.session import Observation


def is_wrongly_unanswered(seen: Observation, profile: Profile) -> bool:
    kind = seen.answer.kind
    if kind in ("table", "unsupported", "broken"):
        return kind == "broken"
    if expect(seen.input, profile).table is None:
        return False
    return kind == "error" or not may_refuse(seen.input)


def lacks_a_maximum(input: Input) -> bool:
    """Whether a ratio is 0, infinite or not identified, where programs stop anywhere. Rule HR-5."""
    unbounded = [column.name for column in input.estimator.results if column.may_be_infinite]
    table = expect(input, DEFAULT_PROFILE).table if unbounded else None
    return table is not None and not all(cell for name in unbounded for cell in table[name])


def may_refuse(input: Input) -> bool:
    estimator = input.estimator
    if 0 in input.data.get("weight", ()):  # DATA-3
        return True
    if any(entry == leaves for entry, leaves, _ in _follow_up(input)):  # RISK-6
        return True
    if has_gap(input) or _reaches_past_the_end(input):
        return True
    table = expect(input, DEFAULT_PROFILE).table if estimator.compares_groups else None
    return table is not None and None in table[estimator.main.name]  # LR-6 and HR-5


def _reaches_past_the_end(input: Input) -> bool:
    """Whether a time that is asked for lies after some group's last. Rule KM-4."""
    options = input.estimator.options
    points = [name for name in input.estimator.time_options if not options[name].rising]
    asked = [time for name in points for time in input.options.get(name, ())]
    return bool(asked) and any(max(asked) > max(row[1] for row in own) for own in _groups(input))


def has_gap(input: Input) -> bool:
    """Whether somebody enters after all before have left, or have had the event. Rule RISK-7."""
    for group in _groups(input) if "entry" in input.data else ():
        followed = sorted(row for row in group if row[0] != row[1])
        reaches = accumulate((row[1:] for row in followed), max)
        if any((row[0], True) > reach for row, reach in zip(followed[1:], reaches, strict=False)):
            return True
    return False


def _follow_up(input: Input) -> list[tuple[Any, Any, bool]]:
    """Each row's entry, the last time it is known to reach, and whether it outlives that time."""
    data = input.data
    entries = data.get("entry") or [-1] * input.size
    if "time" in data:
        return list(zip(entries, data["time"], (not event for event in data["event"]), strict=True))
    lefts, rights = data.get("left", ()), data.get("right", ())
    return [
        (entry, right, False) if left is None or left <= entry else (entry, left, left != right)
        for entry, left, right in zip(entries, lefts, rights, strict=False)
        if right is not None or left > entry
    ]


def _groups(input: Input) -> list[list[tuple[Any, Any, bool]]]:
    estimator = input.estimator
    has_own_curves = estimator.time_options or not estimator.compares_groups
    apart = "group" in input.data and "time" in input.data and has_own_curves
    groups = defaultdict(list)
    for row, followed in enumerate(_follow_up(input)):
        groups[input.data["group"][row] if apart else None].append(followed)
    return list(groups.values())
