"""One sentence: its statements, and how much else it says that could change their meaning."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from kmcheck.model import quantities as measures
from kmcheck.reading.printed.prose.phrases.contents import (
    Figure,
    Label,
    Number,
    is_within_a_day,
    times_of,
)
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.choose_measure import Habits
from kmcheck.reading.printed.prose.results.clauses import Clauses
from kmcheck.reading.printed.prose.results.estimate_lists import Run, slots
from kmcheck.reading.printed.prose.results.sentence_result import Statement, statement_of
from kmcheck.reading.printed.prose.results.topic import ENDPOINTS, RATIOS

# Where the words stand that were not understood. An opening, such as "Among older patients,",
# applies alike to all that follows it.
Unknown = Literal["nowhere", "in the opening", "anywhere"]
_CURVES = (measures.QUANTILE, measures.SURVIVAL, measures.FAILURE, measures.RESTRICTED_MEAN)
_QUALIFYING = {"other", "failure", "events", "censored"}
_NOT_ALLOCATION = {"narrowing", "turning", "vague", "citation", "events", "occurred"}
_OPENING_ENDS = {*ENDPOINTS, *RATIOS, "median", "restricted_mean", "failure", "events"}


@dataclass(frozen=True)
class Sentence:
    tokens: Sequence[Token]
    kinds: frozenset[str]
    statements: tuple[Statement, ...]
    unknown: Unknown
    labels: tuple[Label, ...]  # Each that it names, once.
    opens_with_whom: bool  # As "In the older patients" does.

    @property
    def stratified(self) -> bool | None:
        said = {token.name for token in self.tokens if token.kind == "stratified"}
        return said == {"stratified"} if len(said) == 1 else None


def read_sentence(
    tokens: Sequence[Token], text: str, arms: Container[str], habits: Habits
) -> Sentence:
    """`arms` holds the keys of the arms that the document has named so far."""
    clauses, kinds = Clauses(tokens, text, arms), frozenset(token.kind for token in tokens)
    labels = tuple(dict.fromkeys(label for _, listed in clauses.lists for label in listed))
    plain = not clauses.residue and "other" not in kinds
    found = list(_statements(clauses, _order_of_arms(clauses, labels, kinds), habits, plain=plain))
    habits.has_endpoint |= not kinds.isdisjoint((*ENDPOINTS, "events", "failure", "follow_up"))
    habits.may_be_survival = habits.has_endpoint or (habits.may_be_survival and plain)
    results = [one for one in found if one.measure is not measures.SUBJECTS]
    unknown = _where(
        [*clauses.residue, *_idle_labels(clauses, results), *_idle_words(tokens, clauses, results)],
        tokens,
    )
    sizes = [one for one in found if one.measure is measures.SUBJECTS] + list(_sizes(clauses))
    if "allocation" in kinds and not results and not kinds & _NOT_ALLOCATION:
        is_plain = all(token.kind == "date" for token in clauses.residue)
        sizes = [
            one for one in (*_allocated(clauses.runs), *_sizes(clauses)) if one.arm or is_plain
        ]
        unknown = "nowhere"
    elif not _may_count_subjects(kinds, results):
        sizes = []
    elif unknown == "anywhere":
        sizes = [one for one in sizes if one.figure.token.kind != "count"]
    opener = tokens[0].kind
    opens_with_whom = opener in ("in", "of") or (opener == "labels" and len(labels) == 1)
    return Sentence(tokens, kinds, (*results, *sizes), unknown, labels, opens_with_whom)


def _statements(
    clauses: Clauses, arms: tuple[Label, ...], habits: Habits, *, plain: bool
) -> Iterator[Statement]:
    habits.has_rival = False
    for run in clauses.runs:
        habits.ratio = run.new_ratio or habits.ratio
        stated = (statement_of(slot, habits, plain=plain) for slot in slots(run, arms))
        read = [statement for statement in stated if statement]
        yield from read
        yield from _test(run, read, doubtful=bool(clauses.stray_p_values))
    habits.ratio = clauses.new_ratio or habits.ratio


def _idle_labels(clauses: Clauses, results: Sequence[Statement]) -> list[Token]:
    """Those that no figure took, as "men" in "In men, it was 9 with A and 7 with B"."""
    if not any(statement.measure in _CURVES for statement in results):
        return []
    used = {statement.arm for statement in results}
    return [token for token, listed in clauses.lists if not used.issuperset(listed)]


def _idle_words(
    tokens: Sequence[Token], clauses: Clauses, results: Sequence[Statement]
) -> Iterator[Token]:
    """Known words that no figure is of, as in "with a response" and "of those alive at 1 year".

    Hours and minutes count among them, since claims cannot tell them from other units.
    """
    topics = [run.topic for run in clauses.runs]
    used = [word for one in topics for word in (*one.things, one.counted, one.ratio_of, one.change)]
    starts = {word.start for word in used if word}
    times = {statement.key.time for statement in results}
    for token in tokens:
        if token.kind in _QUALIFYING and token.start not in starts:
            yield token
        if token.kind == "time" and not times.issuperset(times_of(token)):
            yield token
        if is_within_a_day(token):
            yield token


def _may_count_subjects(kinds: frozenset[str], results: Sequence[Statement]) -> bool:
    """In "toxicity was seen in 20 patients", they are not all the subjects."""
    if kinds & {"other", "occurred"}:
        return False
    return bool(results) or not kinds & {"events", "failure", "censored", *ENDPOINTS}


def _order_of_arms(
    clauses: Clauses, labels: tuple[Label, ...], kinds: Container[str]
) -> tuple[Label, ...]:
    """The order in which figures without labels of their own take the sentence's arms."""
    several = {listed for _, listed in clauses.lists if len(listed) > 1}
    if clauses.residue and "respectively" not in kinds:
        return ()
    if several:
        return several.pop() if len(several) == 1 else ()
    trailing = dict.fromkeys(label for run in clauses.runs for label in run.labels)
    return labels if tuple(trailing) == labels and len(labels) > 1 else ()


def _test(run: Run, read: Sequence[Statement], *, doubtful: bool) -> Iterator[Statement]:
    """A p-value after medians or rates is that of a test between them."""
    for statement in read:
        if statement.figure.p_value and statement.measure in _CURVES:
            is_single = len(run.series) == len(run.figures) == 1
            is_last = statement.figure is run.series[-1].figures[-1]
            yield Statement(
                measures.TEST,
                statement.figure,
                endpoint=statement.endpoint,
                doubtful=doubtful or is_single or not is_last or bool(statement.key.time),
            )


def _allocated(runs: Sequence[Run]) -> Iterator[Statement]:
    """As in "521 patients were randomised, 347 to the drug and 174 to placebo"."""
    for run in runs:
        figure, labels = run.figures[-1], run.labels
        is_whole = figure.number.token.kind == "integer" and figure.form in ("count", "plain")
        if len(run.figures) > 1 or not is_whole or figure.total or figure.before == "colon":
            continue
        if len(labels) == 1 and labels[0].is_arm and not labels[0].size:
            yield Statement(measures.SUBJECTS, replace(figure, share=None), arm=labels[0])
        elif figure.token.kind == "count":
            yield Statement(measures.SUBJECTS, replace(figure, share=None))


def _sizes(clauses: Clauses) -> Iterator[Statement]:
    """From "n = 64", alone or after a label."""
    for _, labels in clauses.lists:
        # In "drug and radiation (n = 40)", the size may be that of both.
        for label in labels if all(label.size for label in labels) else ():
            if label.size:
                yield Statement(
                    measures.SUBJECTS, Figure(Number(label.size), label.size), arm=label
                )
    for size in clauses.sizes:
        figure = Figure(Number(size.parts["value"][0]), size)
        yield Statement(measures.SUBJECTS, figure, doubtful=bool(clauses.lists))


def _where(unknown: Sequence[Token], tokens: Sequence[Token]) -> Unknown:
    if not unknown:
        return "nowhere"
    opening = 0
    for token in tokens:
        if token.kind in _OPENING_ENDS and opening:
            break
        if token.kind in _OPENING_ENDS - {"median"}:
            return "anywhere"
        if token.kind == "comma":
            opening = token.start
    return "in the opening" if all(token.start < opening for token in unknown) else "anywhere"
