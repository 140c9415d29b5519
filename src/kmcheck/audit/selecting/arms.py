"""Which group of the data a printed label means."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.reading.shared.numerals import DASHES

_GENERIC = ("arm", "group", "treatment", "stratum", "cohort")
_FLAGS = {"no": "0", "false": "0", "yes": "1", "true": "1"}
_FEWEST_LETTERS = 3  # Of a name that is sought within another.


def matched(labels: Iterable[str], sample: Sample) -> dict[str, Any]:
    """The group of each label that has one. The most literal reading that is certain decides."""
    labels = list(labels)
    found = {label: sample.facts.arms[label] for label in labels if label in sample.facts.arms}
    column = sample.facts.group_column
    readings: list[Callable[[str, str], bool]] = [
        lambda label, group: label == group,
        lambda label, group: _values(label) == _values(group),
        lambda label, group: _plain(label) == _plain(group),
        lambda label, group: _is_term(label, group, column),
        lambda label, group: _as_flag(label) == _as_flag(group),
    ]
    for means in readings:
        for label in labels:
            groups = [group for group in sample.groups if means(label, str(group))]
            if label not in found and len(groups) == 1:
                found[label] = groups[0]
    return found | _by_containment(labels, found, sample)


def names_the_column(label: str, sample: Sample) -> bool:
    """Whether a model's term is the grouping variable itself, as for one coded 0 and 1."""
    return _letters(label) == _letters(sample.facts.group_column or "") != ""


def _values(label: str) -> list[object]:
    """What `sex=1, arm=A`, `Stratum = a` and `1.0` say, without the names."""
    parts = re.sub(r"(^|, )[^=,]+=", "\n", label).strip("\n").split("\n")
    words = [word.strip() for part in parts for word in part.split(", ")]
    return [float(word) if re.fullmatch(r"-?[0-9]+\.?[0-9]*", word) else word for word in words]


def _plain(label: str) -> list[object]:
    return _values(_folded(label))


def _folded(text: str) -> str:
    """Without what typesetting changes: case, spaces and the kind of dash."""
    return " ".join(re.sub(f"[{DASHES}]", "-", text).casefold().split())


def _letters(text: str) -> str:
    return re.sub(r"[^\w+-]|_", "", _folded(text))


def _is_term(label: str, group: str, column: str | None) -> bool:
    """Such as `armB`, `factor(arm)B`, `arm[T.B]`, `2.arm`, `Arm B` and `B group`."""
    term = _letters(re.sub(r"^(?:(?:as\.)?factor|C)\(|\[T\.", "", label))
    value = _letters(group)
    names = [_letters(name) for name in (*_GENERIC, column) if name]
    return bool(value) and any(
        term in (name + value, value + name) or name + term == value for name in names
    )


def _as_flag(label: str) -> list[object]:
    return [_values(_FLAGS[one])[0] if one in _FLAGS else one for one in _plain(label)]


def _by_containment(labels: list[str], found: dict[str, Any], sample: Sample) -> dict[str, Any]:
    """`Drug X` for `A: Drug X`, among those left over, where no other could be meant."""
    pairs = [
        (label, group)
        for label in labels
        for group in sample.groups
        if label not in found and group not in found.values()
        if _holds(label, str(group)) or _holds(str(group), label)
    ]
    return {
        label: group
        for label, group in pairs
        if sum(label == one or group == other for one, other in pairs) == 1
    }


def _holds(text: str, name: str) -> bool:
    if sum(map(str.isalpha, name)) < _FEWEST_LETTERS:
        return False
    within = rf"(?<![\w-])(?<!\bno )(?<!\bnot ){re.escape(_folded(name))}(?![\w-])"
    return re.search(within, _folded(text)) is not None
