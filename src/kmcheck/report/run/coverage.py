"""Say in sentences what a run did and did not check.

Most functions take a `width`, and then cut their list short to fit it. They return None where there
is nothing to say.
"""

import sys
from collections.abc import Iterator, Sequence

from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.column import ColumnKind
from kmcheck.model.expected import DEFAULT_PROFILE
from kmcheck.model.text import counted, listed
from kmcheck.model.words import convention_words, input_words, result_words
from kmcheck.run.judging.profile_inference import NOT_EXERCISED
from kmcheck.run.record.types import EstimatorRecord, ImplementationRecord, RunRecord

ANY_WIDTH = sys.maxsize


def in_full(record: RunRecord, entry: ImplementationRecord) -> list[str]:
    """Return every sentence, with nothing cut short."""
    others = [
        *left_out(record, entry),
        cut_short(entry),
        declined(entry),
        ignored(entry),
        warnings(entry),
        guarantee(record, entry),
    ]
    return list(filter(None, [*of_each_estimator(entry), not_checked(record, entry), *others]))


def checked(entry: ImplementationRecord, width: int = ANY_WIDTH) -> str | None:
    """Name the estimators that were checked, with their columns if there is room."""
    # Of one that failed on every input without giving a table, nothing was compared.
    estimators = [
        own for own in _checked_estimators(entry) if own["columns"] or own["wrong"] < own["inputs"]
    ]
    with_columns = f"Checked: {'; '.join(map(_title_and_columns, estimators))}."
    if estimators and len(with_columns) <= width:
        return with_columns
    return _sentence("Checked", [estimator["title"] for estimator in estimators], width)


def not_checked(
    record: RunRecord, entry: ImplementationRecord, width: int = ANY_WIDTH
) -> str | None:
    """Name what was checked for no estimator at all. `of_each_estimator` has the rest."""
    estimators = _checked_estimators(entry)
    gaps = [_gaps(estimator) for estimator in estimators]
    covered = {word for own in estimators for word in (*_columns_compared(own), *_inputs_sent(own))}
    everywhere = list(dict.fromkeys(word for own in gaps for word in own if word not in covered))
    closing = []
    if partly := sum(not covered.isdisjoint(own) for own in gaps):
        closing.append(f"parts of {counted(partly, 'estimator')}")
    if any(estimator["too_slow"] for estimator in estimators):
        closing.append("large data (too slow)")
    if any(check.get("needs_live_program") for check in entry["results"]):
        closing.append("invariants (a batch cannot be asked)")
    if others := _estimators_with_checks(record, entry) - {
        estimator["name"] for estimator in estimators
    }:
        closing.append(counted(len(others), "other estimator" if estimators else "estimator"))
    return _sentence("Not checked", everywhere, width, closing)


def of_each_estimator(entry: ImplementationRecord) -> Iterator[str]:
    """Yield a sentence for each estimator: how it fared, on what, and what was left out."""
    for estimator in entry["estimators"]:
        inputs, digits = (
            counted(estimator["inputs"], "input"),
            entry["digits"].get(estimator["name"]),
        )
        if not estimator["inputs"]:
            parts = ["not checked"]
        elif estimator["wrong"]:
            parts = [f"fails {estimator['wrong']:,} of {inputs}"]
        else:
            parts = [f"right on all {inputs}" + (f", to {digits} digits" if digits else "")]
        if estimator["refused"]:
            parts.append(f"refused {estimator['refused']:,}, as it may")
        for heading, words in (
            ("checked", _columns_compared(estimator)),
            ("not", _gaps(estimator)),
        ):
            if words and estimator["inputs"]:
                parts.append(f"{heading} {', '.join(words)}")
        yield f"{estimator['title']}: {'; '.join(parts)}."


def guarantee(record: RunRecord, entry: ImplementationRecord, width: int = ANY_WIDTH) -> str | None:
    """Name the estimators that were right on every small pattern, in all that they return.

    The patterns come in sorted order and with small numbers. So one that is wrong elsewhere may be
    wrong on the same patterns in another form, and is not named.
    """
    if record["guarantee"] is None:
        return None
    titles = [
        own["title"] if "entry" in own["exhaustive"] else f"{own['title']} (without entry)"
        for own in entry["estimators"]
        if "plain" in own["exhaustive"] and not own["wrong"]
    ]
    depth = record["settings"]["depth"]
    heading = f"Right on every pattern of ties and censoring up to {depth} subjects"
    return _sentence(heading, titles, width)


def conventions(entry: ImplementationRecord, width: int = ANY_WIDTH) -> str | None:
    """Name its conventions that are not the default."""
    unusual = dict.fromkeys(
        convention_words(name, choice)
        for name, choice in entry["conventions"].items()
        if choice not in (NOT_EXERCISED, DEFAULT_PROFILE[name])
    )
    return _sentence("Its own conventions", list(unusual), width, between="; ")


def ignored(entry: ImplementationRecord, width: int = ANY_WIDTH) -> str | None:
    """Name what it has and kmcheck does not know, likely misspellings first."""
    names = []
    for unknown in sorted(entry["ignored"], key=lambda unknown: not unknown["nearest"]):
        guess = f" (is it {unknown['nearest']}?)" if unknown["nearest"] else ""
        names.append(f"the {unknown['kind']} {unknown['name']}{guess}")
    return _sentence("Ignored", list(dict.fromkeys(names)), width)


def left_out(record: RunRecord, entry: ImplementationRecord) -> Iterator[str]:
    """Yield a sentence for each flag that has kept inputs from the implementation."""
    if record["settings"].get("quick"):
        yield (
            "Left out by --quick: small patterns, combined features, most large data, invariants, "
            "state, invalid input."
        )
    if "withheld" in entry:
        inputs = counted(entry["withheld"], "input")
        yield f"Left out for single precision: {inputs} with numbers too fine for it; invariants."


def cut_short(entry: ImplementationRecord, width: int = ANY_WIDTH) -> str | None:
    """Name the estimators whose findings a whole run may count and explain better."""
    titles = [ESTIMATORS[name].title for name in entry.get("search_cut_short", ())]
    return _sentence("Without --quick, more causes may be found for", titles, width)


def declined(entry: ImplementationRecord, width: int = ANY_WIDTH) -> str | None:
    """Name the kinds of input that it offers to take, and mostly declined."""
    kinds = [
        f"{estimator['title']} with {input_words(kind['feature'])}"
        f" ({kind['declined']:,} of {kind['of']:,}: {kind['reason'] or 'no reason given'})"
        for estimator in entry["estimators"]
        for kind in estimator["declined"]
    ]
    return _sentence("Declined most inputs", kinds, width, between="; ")


def warnings(entry: ImplementationRecord, width: int = ANY_WIDTH) -> str | None:
    """Name the invalid cases that it did not reject, such as "time negative"."""
    warned = (check["id"] for check in entry["results"] if check["verdict"] == "warning")
    cases = dict.fromkeys(own.removeprefix("invalid/").partition("/")[0] for own in warned)
    names = [case.replace("-", " ") for case in cases]
    return _sentence("Invalid input not rejected", names, width)


def _estimators_with_checks(record: RunRecord, entry: ImplementationRecord) -> set[str]:
    """Name those of the user's cases, or else all of the suite, whichever part of it ran."""
    if record["settings"]["cases"] is not None:
        return {check["estimator"] for check in entry["results"]}
    return {name for name, own in OFFERED.items() if own.since <= record["settings"]["suite"]}


def _checked_estimators(entry: ImplementationRecord) -> list[EstimatorRecord]:
    return [estimator for estimator in entry["estimators"] if estimator["inputs"]]


def _title_and_columns(estimator: EstimatorRecord) -> str:
    title = estimator["title"]
    first, *rest = _columns_compared(estimator) or [""]
    if first and title.lower().endswith(first):  # Not "Restricted mean mean".
        return listed([title, *rest])
    return f"{title} {listed([first, *rest])}".strip()


def _columns_compared(estimator: EstimatorRecord) -> list[str]:
    return result_words(ESTIMATORS[estimator["name"]], estimator["columns"])


def _inputs_sent(estimator: EstimatorRecord) -> list[str]:
    known = ESTIMATORS[estimator["name"]]
    names = (*known.honours, *known.options)
    return [input_words(name) for name in names if name not in estimator["not_sent"]]


def _gaps(estimator: EstimatorRecord) -> list[str]:
    """List what was not checked. What users take for granted comes first: errors, limits, entry."""
    known, missing = ESTIMATORS[estimator["name"]], estimator["other_columns"]
    errors_and_limits = [column for column in missing if known.traits[column].of]
    other_columns = sorted(
        set(missing) - set(errors_and_limits),
        key=lambda column: (known.traits[column].kind is ColumnKind.STEP, column),
    )
    words = [
        *result_words(known, errors_and_limits),
        *map(input_words, estimator["not_sent"]),
        *result_words(known, other_columns),
    ]
    compared = _columns_compared(estimator)
    return [f"some {word}" if word in compared else word for word in words]


def _sentence(
    heading: str, items: Sequence[str], width: int, closing: Sequence[str] = (), between: str = ", "
) -> str | None:
    """List as many items as fit, and count the others. The first and the `closing` always stand."""

    def with_first(count: int) -> str:
        more = [f"{len(items) - count} more"] if count < len(items) else []
        parts = [between.join([*items[:count], *more]), *closing]
        return f"{heading}: {'; '.join(filter(None, parts))}."

    if not items and not closing:
        return None
    longest_first = map(with_first, range(len(items), 1, -1))
    return next((text for text in longest_first if len(text) <= width), with_first(1))
