"""Walk a sentence from left to right, and gather its estimates into lists under their topics."""

from collections.abc import Container, Sequence
from dataclasses import dataclass, field, replace

from kmcheck.reading.printed.prose.phrases.contents import (
    ArmLabel,
    TextEstimate,
    TextNumber,
    estimate_of,
    interval_of,
    labels_of,
    times_of,
)
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.estimate_lists import EstimateList, share_units
from kmcheck.reading.printed.prose.results.interval_owner import IntervalOwner
from kmcheck.reading.printed.prose.results.topic import (
    COUNTED,
    FIELD_OF_KIND,
    LONGEST_LIST,
    OUTCOMES,
    RATIOS,
    Topic,
    topic_after,
)

_CONJUNCTIONS = ("and", "versus", "comma", "semicolon", "or", "to", "slash")
# Known words that change nothing of the topic.
_NEUTRAL = {"filler", "the", "of", "in", "from", "at", "by", "equals", "colon", "dash", "we"}
_NEUTRAL |= {"error", "subjects", "group", "whole", "stratified", "sided", "test"}
_NEUTRAL |= {"enrolled", "allocation", "transform", "ties", "tie_rule"}
_DEEPEST_BRACKET = 8  # Deeper ones were never closed.


@dataclass
class _Clause:
    """The state of the reading outside all brackets, or within one pair of them."""

    topic: Topic
    bracket: int | None = None  # Where its bracket opens.
    fresh: set[str] = field(default_factory=set)  # The topic's fields set since the last estimate.
    listed: EstimateList | None = None  # The last list.
    trailing: bool = False  # What comes next still belongs to that list.
    extendable: bool = False  # An estimate would lengthen that list.
    conjunction: str = ""  # The kind of the last one, while it is in force.


class ClauseReader:
    """Reads one sentence when it is made. `known_arms` holds the keys of the arms named so far."""

    def __init__(self, tokens: Sequence[Token], text: str, known_arms: Container[str]) -> None:
        self.lists: list[EstimateList] = []
        self.label_lists: list[tuple[Token, tuple[ArmLabel, ...]]] = []
        self.sizes: list[Token] = []  # Each "n = 64" that follows no label.
        self.lone_tests: list[Token] = []  # The p-values that belong to no estimate.
        self.unknown: list[Token] = []  # What was given no part, and so may change the meaning.
        self.new_ratio: Token | None = None  # One that was named after the last list.
        self._text, self._known_arms = text, known_arms
        self._clauses = [_Clause(Topic())]
        self._owner = IntervalOwner()
        kinds = ["", *(token.kind for token in tokens), ""]
        for token, before, after in zip(tokens, kinds, kinds[2:], strict=False):
            self._read(token, before, after)
        for listed in self.lists:
            if listed is listed.parallel[0]:
                share_units(listed.parallel)

    @property
    def _clause(self) -> _Clause:
        return self._clauses[-1]

    def _read(self, token: Token, before: str, after: str) -> None:
        """Take one token. `before` and `after` are the kinds of its neighbours."""
        kind = token.kind
        if kind in ("estimate", "count", "tally"):
            self._read_estimate(replace(estimate_of(token), before=before, after=after))
        elif kind == "interval":
            self._owner.attach_interval(interval_of(token), opens_bracket=before == "open")
            self._resume_trailing(after)
        elif kind == "p_value":
            if not self._owner.attach_test(token):
                self.lone_tests.append(token)
            self._resume_trailing(after)
        elif kind == "open":
            self._open_bracket(token)
        elif kind == "close":
            self._close_bracket()
        elif kind in (*_CONJUNCTIONS, "respectively", "is"):
            if "respectively" not in (before, kind, after):
                self._read_conjunction_or_verb(kind)
        elif kind in ("labels", "names"):
            self._read_labels(token, after)
        elif kind == "size":
            self.sizes.append(token)
        elif kind in ("unit", "percent") and before in ("close", "interval"):
            self._read_late_unit(token, after)
        elif kind in FIELD_OF_KIND:
            if not self._give_to_last_list(token, before):
                self._change_topic(token, before)
        elif kind not in _NEUTRAL:
            self._read_unknown(token, after)

    def _read_estimate(self, estimate: TextEstimate) -> None:
        clause = self._clause
        if estimate.before == "error" and self._owner.attach_error(estimate.number):
            return
        listed = clause.listed
        if not (
            listed and clause.extendable and listed.is_continued_by(clause.conjunction, estimate)
        ):
            listed = clause.listed = self._new_list()
        listed.estimates.append(estimate)
        listed.conjunctions.append(clause.conjunction)
        clause.topic = replace(clause.topic, answered=True)
        clause.fresh, clause.conjunction = set(), ""
        clause.trailing = clause.extendable = True
        # In "14 months (30 events; 95% CI 11-18)", the interval is not that of the events.
        if not (estimate.form == "count" and estimate.before == "open"):
            self._owner.meet_estimate(listed.estimates, is_ratio=bool(clause.topic.ratio))

    def _new_list(self) -> EstimateList:
        """Begin a list. In "9 with A and 7 with B", the second is parallel to the first."""
        clause, last = self._clause, self._clause.listed
        parallel = []
        if last and last.has_trailing_words and clause.conjunction and not clause.fresh:
            parallel = last.parallel
        listed = EstimateList(clause.topic, parallel, clause.bracket, self.new_ratio)
        self.new_ratio = None
        parallel.append(listed)
        self.lists.append(listed)
        return listed

    def _resume_trailing(self, after: str) -> None:
        """Words may trail an interval, as "for OS" does in "HR 0.8; 95% CI 0.7 to 0.9 for OS"."""
        clause = self._clause
        if clause.listed and not clause.fresh and after == "in":
            clause.trailing = True

    def _open_bracket(self, bracket: Token) -> None:
        if len(self._clauses) < _DEEPEST_BRACKET:
            self._clauses.append(_Clause(self._clause.topic, bracket.start))

    def _close_bracket(self) -> None:
        if len(self._clauses) == 1:
            return
        inner = self._clauses.pop()
        outer = self._clause
        if inner.listed:
            self._owner.leave_bracket_of_estimates()
        if outer.trailing:
            return
        if inner.listed:  # "OS was longer (14 vs 11 months)": the topic has had its answer.
            outer.topic, outer.fresh = replace(outer.topic, answered=True), set()
        elif inner.fresh:  # "OS (median, 95% CI) was": the bracket adds to the topic.
            kept = outer.topic if outer.topic.statistic == "median" else inner.topic
            outer.topic = replace(inner.topic, ratio=kept.ratio)
            outer.fresh |= inner.fresh

    def _read_conjunction_or_verb(self, kind: str) -> None:
        clause = self._clause
        if kind == "is":
            clause.extendable, clause.conjunction = False, ""
        else:
            clause.trailing = False
            if not (kind == "comma" and clause.conjunction):
                clause.conjunction = kind
        if kind in ("and", "versus", "is", "or"):
            self._owner.meet_verb_or_conjunction()

    def _read_labels(self, token: Token, after: str) -> None:
        labels, clause = labels_of(token, self._text), self._clause
        if token.kind == "names":
            if after == "colon" and token.parts["arms"][0].kind == "part":  # "Results:".
                return
            if not all(label.key in self._known_arms for label in labels):
                self._read_unknown(token, after)
                return
        self.label_lists.append((token, labels))
        clause.extendable = False
        if clause.listed and clause.trailing and not clause.listed.labels:
            clause.listed.labels = labels
            if after == "is" and len(labels) > 1:  # In "9 with A and rash was", rash is no arm.
                clause.topic = replace(clause.topic, stale=True)
        else:
            clause.topic = replace(clause.topic, labels=labels, labels_first=not clause.fresh)
            self._owner.meet_unknown_words()

    def _read_late_unit(self, token: Token, after: str) -> None:
        """Take the last word of "14.2 (11.9-17.5) months"."""
        if not self._clause.listed:
            self._read_unknown(token, after)
            return
        unit = token.name if token.kind == "unit" else None
        self._clause.listed.estimates[-1].borrow_unit(TextNumber(token, unit is None, unit))

    def _give_to_last_list(self, token: Token, before: str) -> bool:
        """Give a word to the list that it trails, if it does. Return whether it was given."""
        clause, kind = self._clause, token.kind
        listed = clause.listed
        if not (listed and clause.trailing):
            return False
        if kind == "time" and not listed.times and not token.text[0].isdigit():  # "60% at 2 years".
            listed.times = times_of(token)
        elif kind in COUNTED and listed.estimates[-1].form == "count":  # "30 deaths".
            _say_what_is_counted(listed, token)
            clause.topic = replace(listed.topic, answered=True)
        elif kind == "change":  # "A 12% gain".
            listed.topic = replace(listed.topic, change=token)
        elif kind in OUTCOMES and not listed.outcomes and _is_outcome_of_last_list(token, before):
            listed.outcomes = (token,)
        else:
            return False
        clause.extendable = False
        return True

    def _change_topic(self, token: Token, before: str) -> None:
        clause = self._clause
        clause.topic = topic_after(clause.topic, token, clause.fresh, clause.conjunction, before)
        clause.fresh.add(FIELD_OF_KIND[token.kind])
        clause.trailing = clause.extendable = False
        if token.kind in (*OUTCOMES, *RATIOS):
            clause.conjunction = ""
        if token.kind in RATIOS:
            self.new_ratio = token
        self._owner.meet_new_topic()

    def _read_unknown(self, token: Token, after: str) -> None:
        clause = self._clause
        self.unknown.append(token)
        clause.extendable, clause.conjunction = False, ""
        if token.kind == "names":
            self._owner.meet_unknown_words()
        heads_an_item = clause.bracket is not None and after in ("colon", "comma", "estimate")
        if clause.topic.answered and not (clause.fresh or clause.trailing or heads_an_item):
            # "OS was 14 months, and rash was" has a new subject, unlike "(drug: 14; placebo: 11)".
            clause.topic = replace(clause.topic, outcomes=(), ratio_of=None, labels=(), stale=True)
        elif clause.topic.statistic == "median" and _names_only_a_statistic(clause.fresh):
            clause.topic = replace(clause.topic, outcomes=(), stale=True)  # "Median PSA".


def _say_what_is_counted(listed: EstimateList, word: Token) -> None:
    """In "163 of 202 with A and 188 of 210 with B had a PFS event", the words are said of both."""
    for other in listed.parallel[-LONGEST_LIST:]:
        is_open_count = other.estimates[-1].form == "count" and other.topic.counted is None
        if other is listed or is_open_count:
            other.topic = replace(other.topic, counted=word, ratio=None, stale=False)
            other.outcomes = other.outcomes or listed.outcomes


def _is_outcome_of_last_list(outcome: Token, before: str) -> bool:
    """As in "0.8 for OS", "131 PFS events", "45% were alive" and "3.2 per year"."""
    if outcome.kind == "endpoint" and before == "tally":
        return True
    always_trails = outcome.kind == "survival" or outcome.name == "per_time"
    return always_trails or before in ("in", "of", "the", "estimate")


def _names_only_a_statistic(fresh: set[str]) -> bool:
    return "statistic" in fresh and fresh.isdisjoint(("outcomes", "ratio"))
