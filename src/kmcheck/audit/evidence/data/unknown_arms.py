"""Refuse a table whose arms are not the data's groups, rather than pass what was not compared."""

from collections.abc import Sequence

from kmcheck.audit.evidence.data.table_data import TableData, arm_labels
from kmcheck.audit.selecting.arms import match_arms
from kmcheck.audit.selecting.competing_causes import match_cause
from kmcheck.audit.selecting.populations import subgroup_matches
from kmcheck.model.case import DataFacts, PrintedTable
from kmcheck.model.claims import Claim
from kmcheck.model.conventions import unknown
from kmcheck.model.errors import InputError, KmcheckError
from kmcheck.model.quantities import HAZARD_RATIO, INCIDENCE

_MOST_GROUPS_LISTED = 10


def require_groups(file: str, tables: Sequence[tuple[PrintedTable, TableData]]) -> None:
    """Raise InputError, with the flag that mends it, if a table has an arm that the data lack.

    Beside a table of the data's own arms, a document may hold tables of other groups. Those are
    not refused, and are left unrecomputed.
    """
    with_arms = [(printed, table) for printed, table in tables if _has_arms(table)]
    any_matched = any(table.group_of for _, table in with_arms)
    for printed, table in with_arms:
        strangers = _unknown_arms(table)
        free = [str(group) for group in table.sample.groups if group not in table.printed_groups]
        if strangers and (not any_matched or (table.group_of and free)):
            advice = _advice(strangers, free, table)
            raise InputError(file, printed.title, f"does not suit the data: {advice}")


def require_reference(table: TableData) -> None:
    """Raise KmcheckError if --reference names no arm."""
    for label in {claim.stated.reference for claim in table.claims}:
        if label is None or table.group_named(label) is not None:
            continue
        if not table.sample.groups:
            raise KmcheckError(
                "--reference needs groups in the data; name their column with --group"
            )
        arms = map(str, table.sample.groups[:_MOST_GROUPS_LISTED])
        raise KmcheckError(f"--reference: {unknown('arm', label, arms)}")


def require_cause(table: TableData) -> None:
    """Raise KmcheckError if --cause names none of the causes that the data tell apart."""
    for claim in table.claims:
        name = claim.stated.flagged_cause
        if name and claim.measure is INCIDENCE and not table.selections[claim].obstacle:
            sample = table.for_claim(claim).sample.by_cause
            if match_cause(name, (), sample.facts, by_place=False) not in sample.causes:
                known = sample.facts.causes or map(str, sample.causes)
                raise KmcheckError(f"--cause: {unknown('cause', name, known)}")
            return


def require_printed_arm(reference: str, claims: Sequence[Claim]) -> None:
    """Raise KmcheckError if, without data, --reference is none of the arms that are printed."""
    arms = arm_labels(claims)
    if arms and not match_arms([reference], arms, DataFacts()):
        raise KmcheckError(f"--reference: {unknown('arm', reference, arms[:_MOST_GROUPS_LISTED])}")


def _has_arms(table: TableData) -> bool:
    if any(claim.stated.model for claim in table.claims):
        return False
    return len(table.labels) > (0 if table.sample.groups else 1)


def _unknown_arms(table: TableData) -> list[str]:
    """Return the labels that match no group, less those that are subgroups or terms of a model."""
    # One of the arms is the reference. If "ECOG 0" and "ECOG 1" both have a ratio, neither is one.
    with_ratio = {claim.curve.arm for claim in table.claims if claim.measure is HAZARD_RATIO}
    if with_ratio >= {*table.labels}:
        return []
    strangers = [label for label in table.labels if label not in table.group_of]
    if not table.group_of:
        return strangers
    # Beside a known arm, "Male" is none if it has a heading of its own, or is a value of SEX.
    headings = {c.curve.population for c in table.claims if c.curve.arm in table.group_of}
    apart = {c.curve.arm for c in table.claims if headings and c.curve.population not in headings}
    return [label for label in strangers if not (label in apart or _column_holding([label], table))]


def _column_holding(labels: list[str], table: TableData) -> str | None:
    """Return the column of the data of which all these labels are values, if there is one."""
    matches = [subgroup_matches(label, table.sample.facts.columns) for label in labels]
    columns = {found[0].filters[0].column if found else None for found in matches}
    return columns.pop() if len(columns) == 1 else None


def _advice(strangers: list[str], free: list[str], table: TableData) -> str:
    label = strangers[0]
    if column := _column_holding(strangers, table):
        return f"its groups, such as {label}, are values of {column}; give --group {column}"
    if not free:
        return f"it has groups such as {label}; name their column with --group"
    lacking = f"its group {label} is none of the data's, which are "
    lacking += ", ".join(free[:_MOST_GROUPS_LISTED])
    if len(strangers) > len(free):
        return f"{lacking}; name the column that holds its groups with --group"
    group = free[0] if len(free) == 1 else "GROUP"
    return f"{lacking}; if it is one of them, say which, as in --arm '{label}={group}'"
