"""What headings, titles and footnotes say of how a number was made."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from kmcheck.model import quantities as q
from kmcheck.model.claims import Stated
from kmcheck.model.quantities import Quantity
from kmcheck.reading.printed.cells import MARK
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.labels import Label, read_label, terms_in
from kmcheck.reading.printed.tables.saying import OF_TESTS
from kmcheck.reading.printed.vocabulary import Term

_TESTS = {"wilcoxon": "gehan", "likelihood": "likelihood-ratio", "z": None, "other": None}
_OF_COX = ("wald", "score", "likelihood")
_QUALIFIERS: dict[str, tuple[str, Any]] = {
    "stratified": ("stratified", True),
    "unstratified": ("stratified", False),
    "adjusted": ("adjusted", True),
    "unadjusted": ("adjusted", False),
    "one_sided": ("one_sided", True),
    "two_sided": ("one_sided", False),
    "profile": ("limits", "profile"),
}
_TOPICS = {
    **dict.fromkeys(("hazard_ratio", "cox"), "ratio"),
    **dict.fromkeys(("median", "quantile", "first_quartile", "third_quartile"), "quantile"),
    **dict.fromkeys(("rate", "failure", "incidence"), "rate"),
    "p_value": "test",
    "difference": "difference",
}
# What each field can be said of.
_BEARS_ON = {
    "ci": {"quantile", "rate"},
    "level": {"quantile", "rate", "ratio", "difference"},
    "ties": {"ratio", "test"},
    "limits": {"ratio"},
    "adjusted": {"ratio", "test"},
    "stratified": {"ratio", "test"},
    "one_sided": {"test"},
    "test": {"test"},
}
_NOTE_MARK = re.compile(rf"(?:^|(?<=[.;] ))({MARK}|\[[0-9]\]|\([a-e1-9]\)|[a-e][.)]?(?= [A-Z]))")
_SENTENCE_END = re.compile(r"(?<!\bvs)\.\s+|;")
Facts = dict[tuple[str, str], set[Any]]  # By topic and field. Two values cancel each other.


@dataclass
class Methods:
    known: Stated
    marked: dict[str, str] = field(default_factory=dict)  # Each footnote, by its mark.
    general: Facts = field(default_factory=dict)

    def stated(self, quantity: Quantity, labels: Sequence[Label], marks: Iterable[str]) -> Stated:
        """The nearest word decides: a heading's, then its footnote's, then any other note's."""
        topics = _topics_of(quantity)
        own = [*marks, *(mark for label in labels for mark in label.marks)]
        notes = _facts(self.marked[bare(mark)] for mark in own if bare(mark) in self.marked)
        said: dict[str, Any] = {}
        for facts in (self.general, notes):
            for topic in topics:
                said |= {
                    name: next(iter(values))
                    for (about, name), values in facts.items()
                    if about == topic and len(values) == 1
                }
        for label in labels:
            said |= {
                name: value
                for name, value in _said_in(label)
                if _BEARS_ON[name] & {*topics} or name == "level"
            }
        if quantity.part not in OF_TESTS:
            said.pop("test", None)
        return replace(self.known, **said) if said else self.known


def methods_of(known: Stated, texts: Sequence[Paragraph], used: set[str]) -> Methods:
    """`used` are the marks in the table. A note that bears one speaks only of what is marked."""
    marked, general = {}, []
    for mark, text in (note for paragraph in texts for note in _notes(paragraph)):
        marked[mark] = text
        general += [] if mark in used else [text]
    return Methods(known, marked, _facts(general))


def bare(mark: str) -> str:
    return mark.strip("[]{}(). ").translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠ", "0123456789abcdef"))


def _notes(paragraph: Paragraph) -> Iterator[tuple[str, str]]:
    text = paragraph.text
    starts = [(one.offset, one.offset, one.text) for one in paragraph.raised]
    starts = [one for one in starts if not text[: one[0]].strip() or text[one[0] - 1] in ". "]
    starts += [(*one.span(), one[0]) for one in _NOTE_MARK.finditer(text)]
    starts = [(0, 0, ""), *sorted(starts)]
    for (_, start, mark), (end, _, _) in zip(
        starts, [*starts[1:], (len(text), 0, "")], strict=True
    ):
        if text[start:end].strip():
            yield bare(mark), text[start:end]


def _topics_of(quantity: Quantity) -> tuple[str, ...]:
    """The more particular last."""
    measure = quantity.measure
    if measure in (q.HAZARD_RATIO, q.LOG_HAZARD_RATIO, q.INVERSE_HAZARD_RATIO):
        return ("ratio", "test", "test of ratio") if quantity.part == "p_value" else ("ratio",)
    if measure in (q.TEST, q.OBSERVED, q.EXPECTED, q.RANK_SUM):
        return ("test",)
    if "difference" in measure.name or measure.scale == "ratio":
        return ("difference",)
    return ("quantile",) if measure.scale == "time" else ("rate",)


def _said_in(label: Label) -> Iterator[tuple[str, Any]]:
    if label.level:
        yield "level", label.level
    for term in sorted(label.terms):
        if fact := _fact(term):
            yield fact
    powers = re.search(r"\(([0-9]\.?[0-9]*), ?([0-9]\.?[0-9]*)\)", label.text)
    if powers and "fleming-harrington" in label.named("tests"):
        yield from zip(("rho", "gamma"), map(Fraction, powers.groups()), strict=True)


_BEARS_ON |= {"rho": {"test"}, "gamma": {"test"}}


def _fact(term: Term) -> tuple[str, Any] | None:
    if term.section == "tests":
        test = _TESTS.get(term.name, term.name)
        return ("test", test) if test else None
    if term.section in ("transforms", "ties"):
        return "ci" if term.section == "transforms" else "ties", term.name
    return _QUALIFIERS.get(term.name) if term.section == "qualifiers" else None


def _facts(texts: Iterable[str]) -> Facts:
    facts: Facts = defaultdict(set)
    for sentence in (one for text in texts for one in _SENTENCE_END.split(text[:2000])):
        for topic, name, value in _facts_in(sentence):
            facts[topic, name].add(value)
    return facts


def _facts_in(sentence: str) -> Iterator[tuple[str, str, Any]]:
    terms = [term or Term("", word.text) for term, word in terms_in(sentence)]
    topics = [_topic(term) for term in terms]
    named = {topic for topic in topics if topic}
    if level := read_label(sentence).level:
        yield from ((topic, "level", level) for topic in named or _BEARS_ON["level"])
    for index, term in enumerate(terms):
        if not (fact := _fact(term)):
            continue
        name, value = fact
        following = terms[index + 1].name if terms[index + 1 :] else ""
        if term.section == "tests" and term.name in _OF_COX:
            if following == "limits" or "difference" in named:
                continue
            yield "test of ratio" if "ratio" in named else "test", name, value
        elif name != "one_sided" or following not in ("limits", "95", "90"):
            nearest = next((one for one in topics[index + 1 : index + 3] if one), None)
            own = {nearest} if nearest in _BEARS_ON[name] else named & _BEARS_ON[name]
            if not own and (name in ("ties", "test") or not named - {"test"}):
                own = _BEARS_ON[name] if name != "adjusted" or not named else set()
            yield from ((topic, name, value) for topic in own if topic)


def _topic(term: Term) -> str | None:
    is_rank_test = term.section == "tests" and term.name not in (*_OF_COX, "z")
    return "test" if is_rank_test else _TOPICS.get(term.name) if term.section else None
