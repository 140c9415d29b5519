"""Which figure an interval, an error or a p-value belongs to. In doubt, it belongs to none."""

from collections import deque
from collections.abc import Sequence

from kmcheck.reading.printed.prose.phrases.contents import Figure, Interval, Number, words_about
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.topic import LONGEST_LIST


class Attacher:
    def __init__(self) -> None:
        self._run: Sequence[Figure] = ()
        self._open: Figure | None = None  # The last figure, until the sentence moves on.
        self._paused = False  # A verb or a conjunction has come since.
        self._intervals: deque[Interval] = deque(maxlen=LONGEST_LIST)  # Those that followed it.
        self._ratios: deque[Figure] = deque(maxlen=2)

    def figure(self, figure: Figure, run: Sequence[Figure], *, is_ratio: bool) -> None:
        self._open, self._run, self._paused = figure, run, False
        self._intervals.clear()
        if is_ratio:
            self._ratios.append(figure)

    def interrupt(self) -> None:
        self._open = None

    def pause(self) -> None:
        self._paused = True

    def unknown_words(self) -> None:
        """They may stand between a figure and its interval, as in "1.05 per year (95% CI"."""
        if self._paused or not self._run or (self._open and self._open.interval):
            self.interrupt()

    def close(self, *, had_figures: bool) -> None:
        """A figure within a bracket gets no interval from outside it."""
        if had_figures:
            self._run = ()

    def interval(self, interval: Interval, *, opens_bracket: bool) -> None:
        self._intervals.append(interval)
        if len(self._intervals) == len(self._run) > 1 and not self._run[0].interval:
            # As in "8 versus 5 months (95% CI 6–10 versus 3–7)".
            for figure, own in zip(self._run, self._intervals, strict=True):
                figure.interval = own
        elif self._paused and (opens_bracket or not interval.spread):
            self.interrupt()  # But "0.5 was seen, with a 95% CI of" goes on.
        elif self._open and self._run and self._is_own(self._open, interval):
            self._open.interval, self._paused = interval, False

    def _is_own(self, figure: Figure, interval: Interval) -> bool:
        if figure.interval:  # Of a range and a confidence interval, the latter tells more.
            return _kind(figure.interval) in ("range", "quartiles") and _kind(interval) == "level"
        if figure.form == "count":
            return False
        if not interval.spread and figure.after not in ("open", "comma", "semicolon", "unit"):
            return False
        if len(self._run) == 1 or self._run[-2].interval:
            return True
        # After "8 versus 5", it may be that of the first, of their difference or of their ratio.
        first, second = self._run[-2].number.size, figure.number.size
        if not (first and second) or first == 100:
            return True
        others = first, first - second, second - first, first / second, second / first
        return not any(map(interval.holds, others))

    def error(self, error: Number) -> bool:
        figure = self._open
        if figure and not (self._paused or figure.error) and figure.number.percent == error.percent:
            figure.error = error
        return figure is not None

    def p_value(self, p_value: Token) -> bool:
        figure = self._open
        if any(word.kind in ("aside", "word", "versus") for word in words_about(p_value)):
            return False
        if figure is None or figure.p_value or self._paused:
            return False
        # One p-value after two ratios may compare them.
        if figure in self._ratios and not all(one.p_value for one in self._ratios if one != figure):
            return False
        figure.p_value = p_value
        return True


def _kind(interval: Interval) -> str | None:
    return interval.spread.kind if interval.spread else None
