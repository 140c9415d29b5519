"""Say what was read from a data file: its columns, each group's counts, notes and warnings."""

from kmcheck.model.text import counted, show_in_full
from kmcheck.reading.data import DataSet, Tally
from kmcheck.reading.data.dataset import Count
from kmcheck.report.shared.escape import one_line

_GROUPS_SHOWN = 50


def what_was_read(data: DataSet) -> str:
    """Return the lines that a command prints before its result, so that a wrong coding shows."""
    meanings = [
        name if name == role else f"{name} as {role.replace('_', ' ')}"
        for role, name in data.columns.items()
    ]
    lines = [
        f"Read {counted(data.rows, 'row')} of {data.file} ({data.kind}): {', '.join(meanings)}"
    ]
    lines += [f"  with the columns of {joined.file}" for joined in data.joined]
    for group, tally in list(data.tallies.items())[:_GROUPS_SHOWN]:
        lines.append(f"  {_tally(tally)}" if group is None else f"  {group}: {_tally(tally)}")
    if len(data.tallies) > _GROUPS_SHOWN:
        lines.append(f"  and {counted(len(data.tallies) - _GROUPS_SHOWN, 'more group')}")
    if data.filtered:
        lines.append(f"  --where left out {counted(data.filtered, 'row')}")
    lines += [f"  dropped {counted(rows, 'row')}: {why}" for why, rows in data.dropped.items()]
    lines += [f"  note: {note}" for note in data.notes]
    lines += [f"WARNING: {warning}" for warning in data.warnings]
    return "\n".join(map(one_line, lines))


def _tally(tally: Tally) -> str:
    """Write a group's counts, such as "12 subjects, 9 events, 3 censored"."""
    events = _weight(tally.events, " event", " events")
    if tally.causes.keys() - {1}:
        causes = (f"{_weight(count)} of cause {c}" for c, count in sorted(tally.causes.items()))
        events += f" ({', '.join(causes)})"
    subjects = _weight(tally.subjects, " subject", " subjects")
    return f"{subjects}, {events}, {_weight(tally.censored)} censored"


def _weight(count: Count, one: str = "", many: str = "") -> str:
    """Write a count, which may be fractional, with the singular or the plural of its noun."""
    number = f"{int(count):,}" if count == int(count) else show_in_full(count)
    return number + (one if count == 1 else many)
