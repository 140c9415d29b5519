"""Say which lines of a Python implementation no input reached, as `--cover` asks."""

from itertools import groupby

from kmcheck.model.text import counted, listed
from kmcheck.run.record.types import ImplementationRecord, UnreachedRecord

_LONGEST_TEXT = 60  # Of a line of source.


def sentences(entry: ImplementationRecord, most: int | None = None) -> list[str]:
    """Return a heading, then up to `most` places in functions that were called, then the others.

    A line beside those that ran, such as a fast path, is where a pass is blind. A function that
    was never called is more likely something else that the library does, such as plotting.
    """
    covered = entry.get("line_coverage")
    if covered is None:
        return []
    modules, unreached = listed(covered["modules"]), covered["unreached"]
    caution = "" if covered["complete"] else " It broke down while watched, so it may be more."
    if not covered["lines"]:
        return [f"No line was counted in the functions of {modules}.{caution}"]
    whole = f"{counted(covered['lines'], 'line')} in the functions of {modules}"
    if not unreached:
        return [f"The inputs reached all {whole}."]
    places = [_place(stretch) for stretch in unreached if stretch["called"]]
    never_called = [stretch for stretch in unreached if not stretch["called"]]
    lines = [f"The inputs reached {covered['reached']:,} of the {whole}.{caution}"]
    lines += [f"Not reached: {place}" for place in places[:most]]
    if most is not None and len(places) > most:
        lines.append(f"Not reached: {counted(len(places) - most, 'more place')}.")
    if most is not None and len(never_called) > most:
        return [*lines, f"Never called: {counted(len(never_called), 'function')}."]
    for file, stretches in groupby(never_called, key=lambda stretch: stretch["file"]):
        names = (f"{own['function']} ({_line_numbers(own)})" for own in stretches)
        lines.append(f"Never called in {file}: {', '.join(names)}.")
    return lines


def _place(stretch: UnreachedRecord) -> str:
    """Such as "km.py:41-47, in fit: return fast(time)"."""
    text = stretch["text"]
    short = text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…"
    return f"{stretch['file']}:{_line_numbers(stretch)}, in {stretch['function']}: {short}"


def _line_numbers(stretch: UnreachedRecord) -> str:
    first, last = stretch["lines"][0], stretch["lines"][-1]
    return f"{first}-{last}" if first < last else str(first)
