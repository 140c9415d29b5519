"""Hold an implementation to the table that a snapshot recorded, in place of the reference's."""

from collections.abc import Iterable
from dataclasses import replace

from kmcheck.model.estimator import ColumnGroup
from kmcheck.model.input import Input
from kmcheck.model.table import Table, length
from kmcheck.run.comparing.differences import NO_ROW, CellDifference, TableComparison
from kmcheck.run.comparing.series import split_into_series
from kmcheck.run.comparing.tables import TIGHT, compare
from kmcheck.run.judging.outcome import Failure
from kmcheck.run.session import Observation, Session
from kmcheck.run.suite.check_group import CheckGroup


def observe_groups(
    session: Session, input: Input, column_groups: Iterable[ColumnGroup] = ()
) -> Observation:
    """Get one table for all groups. An implementation that takes none is asked for each."""
    offer = session.implementation.hello.estimators.get(input.estimator.name)
    parts = input.by_group() if offer and "group" not in offer.accepts else {}
    if not parts:
        return session.observe(input, column_groups)
    tables = []
    for label, part in parts.items():
        seen = session.observe(part, column_groups)
        if seen.answer.table is None:
            return seen
        tables.append({"group": [label] * length(seen.answer.table), **seen.answer.table})
    tables = [table for table in tables if length(table)] or tables
    names = [name for name in tables[0] if all(name in table for table in tables)]
    joined = {name: [cell for table in tables for cell in table[name]] for name in names}
    whole = Input(input.estimator, input.data, seen.input.options)
    return replace(seen, input=whole, answer=replace(seen.answer, table=joined))


def against_snapshot(input: Input, got: Table, recorded: Table) -> TableComparison:
    """Compare more strictly than with the reference: every cell and every new row counts."""
    estimator = input.estimator
    found = compare(input, got, recorded, TIGHT)
    if found.differences or "id" in estimator.key:
        return found
    counts = [name for name in found.columns if name not in estimator.starts]
    before = split_into_series(estimator, recorded)
    last = estimator.key[-1]
    known = [] if last == "group" else sorted({*recorded[last]} - {None})
    now = split_into_series(estimator, got, known)
    for label in sorted(before.keys() | now.keys()):
        old, new = (side[label].rows if label in side else {} for side in (before, now))
        for key, row in old.items():
            # A curve may leave out a row at which nothing happened.
            if key not in new and not any(row.get(name) for name in ("events", "jump")):
                continue
            for name in counts:
                found.cell(name, label, key, new[key][name] if key in new else NO_ROW, row[name])
        added = [] if estimator.starts else [key for key in new if key not in old]
        for key in added:
            found.differences += [
                CellDifference(name, label, key, "a row", NO_ROW) for name in counts
            ]
    return found


def lost_since_snapshot(
    check_group: CheckGroup, column_group: ColumnGroup, seen: Observation
) -> Failure | None:
    """Return a failure for a refusal or a lost column, since it once gave numbers."""
    if (
        check_group.recorded is None
        or seen.answer.kind == "unsupported"
        or seen.why_blind_to(column_group)
    ):
        return None
    if seen.answer.table is None:
        return Failure(seen.input, seen.answer)
    lost = [
        column
        for column in column_group.columns
        if check_group.recorded.get(column) and column not in seen.answer.table
    ]
    message = f"the snapshot has {', '.join(lost)}, which it does not give"
    return Failure(seen.input, seen.answer, violation=message) if lost else None
