"""Show progress on standard error: bars in a terminal, and a line now and then in a log."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from kmcheck.report.shared.escape import one_line

SECONDS_BETWEEN_LINES = 10


@contextmanager
def showing_progress(things: str = "groups of checks") -> Iterator[Callable[[str, int, int], None]]:
    if not sys.stderr.isatty():
        yield _lines(things)
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TaskID, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn()
    tasks: dict[str, TaskID] = {}
    with Progress(*columns, console=Console(stderr=True), transient=True) as bars:

        def tell(name: str, done: int, total: int) -> None:
            if name not in tasks:
                tasks[name] = bars.add_task(one_line(name))
            bars.update(tasks[name], completed=done, total=total)

        yield tell


def _lines(things: str) -> Callable[[str, int, int], None]:
    last: dict[str, float] = {}

    def tell(name: str, done: int, total: int) -> None:
        now = time.monotonic()
        if now - last.setdefault(name, now) >= SECONDS_BETWEEN_LINES:
            last[name] = now
            print(f"{one_line(name)}: {done:,} of {total:,} {things}", file=sys.stderr, flush=True)

    return tell
