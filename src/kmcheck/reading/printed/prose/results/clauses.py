"""A sentence from left to right: each run of figures, with what had been said when it began."""

from collections.abc import Container, Sequence
from dataclasses import dataclass, field, replace

from kmcheck.reading.printed.prose.phrases.contents import (
    Figure,
    Label,
    Number,
    figure_of,
    interval_of,
    labels_of,
    times_of,
    unit_of,
)
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.estimate_lists import Run, share_units
from kmcheck.reading.printed.prose.results.interval_owner import Attacher
from kmcheck.reading.printed.prose.results.topic import COUNTED, RATIOS, SLOTS, THINGS, Topic, told

_JOINS = ("and", "versus", "comma", "semicolon", "or", "to", "slash")
_BEFORE_THING = ("in", "of", "the", "figure")
_NAMING = {"statistic", "thing", "ratio"}
# Known words that change nothing.
_SILENT = {
    "filler",
    "the",
    "of",
    "in",
    "from",
    "at",
    "by",
    "equals",
    "colon",
    "dash",
    "we",
    "error",
}
_SILENT |= {"subjects", "group", "whole", "stratified", "sided", "test", "enrolled", "allocation"}
DEEPEST_BRACKET = 8


@dataclass
class _Level:
    """The state of the reading outside brackets, or within one pair."""

    topic: Topic
    bracket: int | None = None
    said: set[str] = field(default_factory=set)  # The slots of the topic set since the last figure.
    run: Run | None = None
    trailing: bool = False  # What comes next still belongs to the run.
    joinable: bool = False  # A figure would lengthen the run.
    join: str = ""


class Clauses:
    """`residue` holds each token that was given no part, so that may change what is meant."""

    def __init__(self, tokens: Sequence[Token], text: str, arms: Container[str]) -> None:
        self.runs: list[Run] = []
        self.residue: list[Token] = []
        self.stray_p_values = 0
        self.sizes: list[Token] = []
        self.lists: list[tuple[Token, tuple[Label, ...]]] = []
        self._text, self._arms = text, arms
        self._levels = [_Level(Topic())]
        self._attacher = Attacher()
        self.new_ratio: Token | None = None
        kinds = ["", *(token.kind for token in tokens), ""]
        for token, before, after in zip(tokens, kinds, kinds[2:], strict=False):
            self._read(token, before, after)
        for run in self.runs:
            if run is run.series[0]:
                share_units(run.series)

    @property
    def _level(self) -> _Level:
        return self._levels[-1]

    def _read(self, token: Token, before: str, after: str) -> None:
        kind = token.kind
        if kind in ("figure", "count", "tally"):
            self._figure(replace(figure_of(token), before=before, after=after))
        elif kind == "interval":
            self._attacher.interval(interval_of(token), opens_bracket=before == "open")
            self._resume_trail(after)
        elif kind == "p_value":
            if not self._attacher.p_value(token):
                self.stray_p_values += 1
            self._resume_trail(after)
        elif kind in ("open", "close"):
            self._bracket(token)
        elif kind in (*_JOINS, "respectively", "is"):
            self._connect(kind, before, after)
        elif kind in ("labels", "names"):
            self._labels(token, after)
        elif kind == "size":
            self.sizes.append(token)
        elif kind in ("unit", "percent") and before in ("close", "interval") and self._level.run:
            unit = unit_of(token) if kind == "unit" else None
            self._level.run.figures[-1].measure_as(Number(token, kind == "percent", unit))
        elif kind in SLOTS:
            if not self._trail(token, before):
                self._announce(token, before)
        elif kind not in _SILENT:
            self._unknown(token, after)

    def _figure(self, figure: Figure) -> None:
        level = self._level
        if figure.before == "error" and self._attacher.error(figure.number):
            return
        if not (level.run and level.joinable and level.run.takes(level.join, figure)):
            is_parallel = level.join and not level.said and level.run and level.run.is_trailed
            series = level.run.series if level.run and is_parallel else []
            level.run = Run(level.topic, series, level.bracket, self.new_ratio)
            self.new_ratio = None
            series.append(level.run)
            self.runs.append(level.run)
        level.run.figures.append(figure)
        level.run.joins.append(level.join)
        level.topic = replace(level.topic, answered=True)
        level.said, level.trailing, level.joinable, level.join = set(), True, True, ""
        if figure.form != "count" or figure.before != "open":  # "14 months (30 events; 95% CI".
            self._attacher.figure(figure, level.run.figures, is_ratio=bool(level.topic.ratio))

    def _resume_trail(self, after: str) -> None:
        """As in "HR 0.8; 95% CI 0.7 to 0.9 for OS"."""
        level = self._level
        level.trailing |= bool(level.run) and not level.said and after == "in"

    def _bracket(self, token: Token) -> None:
        if token.kind == "open" and len(self._levels) < DEEPEST_BRACKET:
            self._levels.append(_Level(self._level.topic, token.start))
        elif token.kind == "close" and len(self._levels) > 1:
            inner, outer = self._levels.pop(), self._level
            self._attacher.close(had_figures=inner.run is not None)
            if inner.run and not outer.trailing:
                outer.topic, outer.said = replace(outer.topic, answered=True), set()
            elif inner.said and not inner.run and not outer.trailing:  # As in "(median, 95% CI)".
                ratio = (
                    outer.topic.ratio if outer.topic.statistic == "median" else inner.topic.ratio
                )
                outer.topic = replace(inner.topic, ratio=ratio)
                outer.said |= inner.said

    def _connect(self, kind: str, before: str, after: str) -> None:
        level = self._level
        if "respectively" in (kind, before, after):
            return
        if kind == "is":
            level.joinable = False
            level.join = ""
        else:
            level.trailing = False
            level.join = level.join if kind == "comma" and level.join else kind
        if kind in ("and", "versus", "is", "or"):
            self._attacher.pause()

    def _labels(self, token: Token, after: str) -> None:
        labels, level = labels_of(token, self._text), self._level
        if token.kind == "names" and after == "colon" and token.parts["arms"][0].kind == "part":
            return
        if token.kind == "names" and not all(label.key in self._arms for label in labels):
            self._unknown(token, after)
            return
        self.lists.append((token, labels))
        level.joinable = False
        if level.run and level.trailing and not level.run.labels:
            level.run.labels = labels
            if after == "is" and len(labels) > 1:  # The last may be the subject of a new clause.
                level.topic = replace(level.topic, stale=True)
        else:
            level.topic = replace(level.topic, labels=labels, labels_first=not level.said)
            self._attacher.unknown_words()

    def _trail(self, token: Token, before: str) -> bool:
        """Give a word to the run before it: "60% at 2 years", "0.8 for OS", "30 deaths"."""
        level, kind = self._level, token.kind
        run = level.run
        if not (run and level.trailing):
            return False
        follows = kind == "survival" or token.name == "per_time"
        if kind == "time" and not run.times and not token.text[0].isdigit():
            run.times = times_of(token)
        elif kind in COUNTED and run.figures[-1].form == "count":
            level.topic = run.topic = replace(run.topic, counted=token, ratio=None, stale=False)
        elif kind == "change":
            run.topic = replace(run.topic, change=token)
        elif kind in THINGS and not run.things and (follows or before in _BEFORE_THING):
            run.things = (token,)
        else:
            return False
        level.joinable = False
        return True

    def _announce(self, token: Token, before: str) -> None:
        level = self._level
        level.topic = told(level.topic, token, level.said, level.join, before)
        level.said.add(SLOTS[token.kind])
        level.trailing = level.joinable = False
        if token.kind in (*THINGS, *RATIOS):
            level.join = ""
        if token.kind in RATIOS:
            self.new_ratio = token
        self._attacher.interrupt()

    def _unknown(self, token: Token, after: str) -> None:
        level = self._level
        self.residue.append(token)
        level.joinable = False
        if token.kind == "names":
            self._attacher.unknown_words()
        level.join = ""
        is_label = level.bracket is not None and after in ("colon", "comma", "figure")
        if level.topic.answered and not (level.said or level.trailing or is_label):
            level.topic = replace(level.topic, things=(), ratio_of=None, labels=(), stale=True)
        elif level.topic.statistic == "median" and level.said & _NAMING == {"statistic"}:
            # The median is of something unknown, as in "median PSA".
            level.topic = replace(level.topic, things=(), stale=True)
