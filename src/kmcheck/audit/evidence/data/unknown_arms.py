"""Refuse data whose groups are not those of the tables, rather than pass what was not compared."""

from collections.abc import Sequence

from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.model.case import PrintedTable
from kmcheck.model.errors import InputError


def require_groups(file: str, tables: Sequence[tuple[PrintedTable, TableData]]) -> None:
    """Beside the data's own groups, a table may hold others, such as subgroups or covariates."""
    with_arms = [(table, scene) for table, scene in tables if _has_arms(scene)]
    any_matched = any(scene.group_of for _, scene in with_arms)
    for table, scene in with_arms:
        lacking = [label for label in scene.labels if label not in scene.group_of]
        free = [group for group in scene.sample.groups if group not in scene.printed_groups]
        if lacking and (not any_matched or (scene.group_of and free)):
            raise InputError(file, table.title, f"does not suit the data: {_why(lacking[0], free)}")


def _has_arms(scene: TableData) -> bool:
    if any(claim.stated.model for claim in scene.claims):
        return False
    return len(scene.labels) > (0 if scene.sample.groups else 1)


def _why(label: str, free: Sequence[object]) -> str:
    if not free:
        return f"it has groups such as {label}; name their column with --group"
    return (
        f"its group {label} is none of the data's, which are {', '.join(map(str, free[:10]))}; "
        f"say which it is, as in --arm '{label}={free[0]}'"
    )
