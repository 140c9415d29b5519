"""What a run did and did not check, in sentences. Each holds to a width, if it is given one."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.column import ColumnKind
from kmcheck.model.expected import DEFAULT_PROFILE
from kmcheck.model.text import counted, listed
from kmcheck.model.words import convention_words, input_words, result_words
from kmcheck.run.judging.judge import NOT_OF_A_BATCH
from kmcheck.run.judging.profile_inference import NOT_EXERCISED

Json = Mapping[str, Any]

_ANY_WIDTH = 10**6


def in_full(record: Json, entry: Json) -> list[str]:
    others = [declined(entry), ignored(entry), warnings(entry), guarantee(record, entry)]
    return list(filter(None, [*of_each_estimator(entry), not_checked(entry), *others]))


def checked(entry: Json, width: int = _ANY_WIDTH) -> str | None:
    offered = [one for one in entry["estimators"] if one["inputs"]]
    in_full = [_title_and_columns(one) for one in offered]
    if len(text := f"Checked: {'; '.join(in_full)}.") <= width:
        return text if offered else None
    return _fitted("Checked", [one["title"] for one in offered], width)


def not_checked(entry: Json, width: int = _ANY_WIDTH) -> str | None:
    """What is named was checked for no estimator. `of_each_estimator` has the rest."""
    offered = [one for one in entry["estimators"] if one["inputs"]]
    lacking = [_unchecked(one) for one in offered]
    had = {word for one in offered for word in (*_words(one, "columns"), *_sent(one))}
    gaps = [word for word in dict.fromkeys(w for own in lacking for w in own) if word not in had]
    partly = sum(bool(had.intersection(own)) for own in lacking)
    others = {one["estimator"] for one in entry["results"]} - {one["name"] for one in offered}
    last = [f"parts of {counted(partly, 'estimator')}"] * bool(partly)
    last += ["large data (too slow)"] * any(one["too_slow"] for one in offered)
    last += ["invariants (a batch cannot be asked)"] * any(
        one["message"] == NOT_OF_A_BATCH for one in entry["results"] if one.get("message")
    )
    last += [counted(len(others), "other estimator" if offered else "estimator")] * bool(others)
    return _fitted("Not checked", gaps, width, last)


def of_each_estimator(entry: Json) -> Iterator[str]:
    for one in entry["estimators"]:
        wrong = f"fails {one['wrong']:,} of" if one["wrong"] else "right on all"
        state = f"{wrong} {counted(one['inputs'], 'input')}" if one["inputs"] else "not checked"
        digits = entry["digits"].get(one["name"])
        parts = [state + (f", to {digits} digits" if digits and not one["wrong"] else "")]
        parts += [f"refused {one['refused']:,}, as it may"] * bool(one["refused"])
        for heading, words in (("checked", _words(one, "columns")), ("not", _unchecked(one))):
            parts += [f"{heading} {', '.join(words)}"] * bool(words and one["inputs"])
        yield f"{one['title']}: {'; '.join(parts)}."


def guarantee(record: Json, entry: Json, width: int = _ANY_WIDTH) -> str | None:
    """Only for estimators that were right on every pattern, in all that they return."""
    proven = [one for one in entry["estimators"] if "plain" in one["exhaustive"]]
    if record["guarantee"] is None or not proven:
        return None
    heading = f"Right on every pattern of ties and censoring up to {record['settings']['depth']}"
    titles = [
        one["title"] + " (without entry)" * ("entry" not in one["exhaustive"]) for one in proven
    ]
    return _fitted(f"{heading} subjects", titles, width)


def conventions(entry: Json, width: int = _ANY_WIDTH) -> str | None:
    unusual = {
        name: choice
        for name, choice in entry["conventions"].items()
        if choice not in (NOT_EXERCISED, DEFAULT_PROFILE[name])
    }
    told = list(dict.fromkeys(convention_words(*pair) for pair in unusual.items()))
    return _fitted("Its own conventions", told, width, between="; ")


def ignored(entry: Json, width: int = _ANY_WIDTH) -> str | None:
    likeliest_first = sorted(entry["ignored"], key=lambda one: not one["nearest"])
    names = (
        f"the {one['kind']} {one['name']}" + f" (is it {one['nearest']}?)" * bool(one["nearest"])
        for one in likeliest_first
    )
    return _fitted("Ignored", list(dict.fromkeys(names)), width)


def declined(entry: Json, width: int = _ANY_WIDTH) -> str | None:
    kinds = [
        f"{one['title']} with {input_words(kind['feature'])}"
        f" ({kind['declined']:,} of {kind['of']:,}: {kind['reason'] or 'no reason given'})"
        for one in entry["estimators"]
        for kind in one["declined"]
    ]
    return _fitted("Declined most inputs", kinds, width, between="; ")


def warnings(entry: Json, width: int = _ANY_WIDTH) -> str | None:
    warned = (one["id"] for one in entry["results"] if one["verdict"] == "warning")
    kinds = dict.fromkeys(one.removeprefix("invalid/").partition("/")[0] for one in warned)
    return _fitted("Invalid input not rejected", [one.replace("-", " ") for one in kinds], width)


def _title_and_columns(estimator: Json) -> str:
    title = str(estimator["title"])
    first, *rest = _words(estimator, "columns") or [""]
    if first and title.lower().endswith(first):  # Not "Restricted mean mean".
        return listed([title, *rest])
    return f"{title} {listed([first, *rest])}".strip()


def _words(estimator: Json, columns: str) -> list[str]:
    return result_words(ESTIMATORS[estimator["name"]], estimator[columns])


def _sent(estimator: Json) -> list[str]:
    known = ESTIMATORS[estimator["name"]]
    names = (*known.honours, *known.options)
    return [input_words(name) for name in names if name not in estimator["not_sent"]]


def _unchecked(estimator: Json) -> list[str]:
    """What users most often take for granted comes first: errors, limits, entry and weights."""
    known, lacking = ESTIMATORS[estimator["name"]], estimator["other_columns"]
    around = [name for name in lacking if known.traits[name].of]
    rest = sorted(
        set(lacking) - set(around), key=lambda n: (known.traits[n].kind is ColumnKind.STEP, n)
    )
    inputs = map(input_words, estimator["not_sent"])
    words = [*result_words(known, around), *inputs, *result_words(known, rest)]
    given = _words(estimator, "columns")
    return [f"some {word}" if word in given else word for word in words]


def _fitted(
    heading: str, items: Sequence[str], width: int, last: Sequence[str] = (), between: str = ", "
) -> str | None:
    """As many as fit, and the number of the others. The first and those in `last` always stand."""
    text = None
    for count in range(len(items), 0 if items else -1, -1):
        more = [f"{len(items) - count} more"] * (count < len(items))
        groups = [between.join([*items[:count], *more]), *last]
        text = f"{heading}: {'; '.join(filter(None, groups))}."
        if len(text) <= width:
            break
    return text if items or last else None
