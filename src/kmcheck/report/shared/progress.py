"""Show progress on standard error: bars in a terminal, and a line now and then in a log."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol

from kmcheck.report.shared.escape import one_line

SECONDS_BETWEEN_LINES = 10
_SECONDS_FOR_AN_ESTIMATE = 3  # The pace of a shorter time says little.
_MOST_SECONDS_NAMED = 90  # A longer time is given in minutes.
_SECONDS_ROUNDED_TO = 5


class ProgressListener(Protocol):
    """Is told a job's name, the things that are done, and their total, which is 0 if not known.

    Where the things take unequal times, `share` says how much of the work is done.
    """

    def __call__(self, name: str, done: int, total: int, share: float | None = None) -> None: ...


class ProgressWords:
    """Words such as "893 of 2,718 inputs, about 40 s left", for each of several named jobs."""

    def __init__(self, things: str, afterwards: str = "") -> None:
        self._things, self._afterwards = things, afterwards
        self._first: dict[
            str, tuple[float, float]
        ] = {}  # When it was first under way, and how far.

    def at(self, now: float, name: str, done: int, total: int, share: float) -> str:
        """Say how far a job is at this time."""
        if not total:
            return "starting"
        counts = f"{done:,} of {total:,} {self._things}"
        if share == 1:
            return self._afterwards or counts
        since, share_then = self._first.setdefault(name, (now, share)) if share else (now, 0)
        if share <= share_then or now - since < _SECONDS_FOR_AN_ESTIMATE:
            return counts
        seconds = (now - since) * (1 - share) / (share - share_then)
        if seconds > _MOST_SECONDS_NAMED:
            return f"{counts}, about {seconds / 60:.0f} min left"
        rounded = _SECONDS_ROUNDED_TO * max(round(seconds / _SECONDS_ROUNDED_TO), 1)
        return f"{counts}, about {rounded} s left"


@contextmanager
def showing_progress(
    things: str, afterwards: str = "", *, as_lines: bool = False
) -> Iterator[ProgressListener]:
    """Show the progress of jobs on these things. `afterwards` says what a job then goes on to."""
    words = ProgressWords(things, afterwards)
    if as_lines or not sys.stderr.isatty():
        yield _lines(words)
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskID, TextColumn

    columns = (
        TextColumn("{task.description}", markup=False),
        BarColumn(bar_width=20),
        TextColumn("{task.fields[words]}", markup=False),
    )
    tasks: dict[str, TaskID] = {}
    with Progress(*columns, console=Console(stderr=True), transient=True) as bars:

        def tell(name: str, done: int, total: int, share: float | None = None) -> None:
            share = share or done / (total or 1)
            said = words.at(time.monotonic(), name, done, total, share)
            if name not in tasks:
                tasks[name] = bars.add_task(one_line(name), total=1, words=said)
            bars.update(tasks[name], completed=share, words=said)

        yield tell


def _lines(words: ProgressWords) -> ProgressListener:
    last: dict[str, float] = {}
    unfinished: set[str] = set()  # Jobs whose last line said that some were left.

    def tell(name: str, done: int, total: int, share: float | None = None) -> None:
        now, share = time.monotonic(), share or done / (total or 1)
        said = words.at(now, name, done, total, share)
        is_due = now - last.setdefault(name, now) >= SECONDS_BETWEEN_LINES
        if total and ((is_due and share < 1) or (share == 1 and name in unfinished)):
            last[name] = now
            (unfinished.discard if share == 1 else unfinished.add)(name)
            print(f"{one_line(name)}: {said}", file=sys.stderr, flush=True)

    return tell
