"""Build a `Case` from the YAML nodes of its file."""

from collections import Counter
from itertools import count

from kmcheck.model.case import Case
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.table import length
from kmcheck.reading.cases.cells import check_cells
from kmcheck.reading.cases.checks import build_check, declared_conventions, estimator_of
from kmcheck.reading.cases.data import PlacedData, build_data
from kmcheck.reading.cases.printed_reading import data_facts, printed_table
from kmcheck.reading.nodes import Node, quoted
from kmcheck.reading.schema import shipped_schema, validate

FORMAT = 1


def checked_case(root: Node, identifier: str) -> Case:
    """Build a user's case, refusing whatever breaks the schema or the specification."""
    written = root.text_of("format")
    if written.isdecimal() and float(written) > FORMAT:
        cause = f"format {written} is newer than this kmcheck, which reads {FORMAT}; upgrade it"
        raise root.fields["format"].error(cause)
    validate(root, shipped_schema("case"), bulk=("data", "rows", "at", "numbers"))
    if not root.fields.keys() & {"checks", "printed"}:
        raise root.error("the key 'checks' is missing")
    data = _data(root)
    case = _case(root, identifier, data)
    if case.data:
        for name in dict.fromkeys(check.estimator for check in case.checks if not check.invalid):
            data.check(ESTIMATORS[name])
        if case.printed:
            data.check(None)
    check_cells(root, case)
    return case


def build_case(root: Node, identifier: str) -> Case:
    """Build a case without checking it, which is quicker for a file that is known to be valid."""
    return _case(root, identifier, _data(root))


def _data(root: Node) -> PlacedData:
    """Read the case's data. A case without any may give totals of subjects and events instead."""
    if "data" not in root.fields:
        return PlacedData(root, {})
    for total in ("subjects", "events"):
        if total in root.fields:
            raise root.fields[total].key_error(f"{total!r} is only for a case without data")
    estimators = [estimator_of(check) for check in root.items_of("checks")]
    return build_data(root.fields["data"], estimators)


def _case(root: Node, identifier: str, data: PlacedData) -> Case:
    checks = root.items_of("checks")
    return Case(
        id=identifier,
        file=root.file,
        title=root.text_of("title", identifier),
        source=root.text_of("source"),
        data=data.table,
        checks=tuple(
            build_check(node, name, data.table, snapshot="recorded_from" in root.fields)
            for node, name in zip(checks, _names(checks), strict=True)
        ),
        since=int(root.text_of("since", "1")),
        profile=declared_conventions(root.fields.get("profile")),
        recorded_from=root.text_of("recorded_from") or None,
        note=root.text_of("note"),
        subjects=_total(root.fields.get("subjects")),
        events=_total(root.fields.get("events")),
        data_notes=data.notes,
        data_file=data.file,
        printed=tuple(map(printed_table, root.items_of("printed"), count(1))),
        facts=data_facts(root.fields.get("about_data"), length(data.table)),
    )


def _names(checks: list[Node]) -> list[str]:
    """Name each check. Unnamed ones count within their estimator, so adding a last renames none."""
    uses: Counter[str] = Counter()
    names: dict[str, Node] = {}
    for check in checks:
        if not (name := check.text_of("name")):
            name = check.text_of("invariant") or check.text_of("estimator")
            uses[name] += 1
            name += f"-{uses[name]}" if uses[name] > 1 else ""
        if name in names:
            raise check.error(f"the check on line {names[name].line} is also named {quoted(name)}")
        names[name] = check
    return list(names)


def _total(node: Node | None) -> dict[str | None, int]:
    """Read a total such as `180`, or one for each group such as `{placebo: 86, active: 84}`."""
    if node is None:
        return {}
    if isinstance(node.value, str):
        return {None: int(node.value)}
    return {group: int(total.text) for group, total in node.fields.items()}
