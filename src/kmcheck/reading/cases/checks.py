"""Read one entry under a case's `checks`: an estimator, its options and the expected rows."""

from typing import Any

from kmcheck.model import conventions
from kmcheck.model.case import DERIVED_COLUMNS, CaseCell, CaseRow, Check
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.errors import InvalidData, KmcheckError
from kmcheck.model.estimator import Estimator
from kmcheck.model.options import checked_options
from kmcheck.model.table import Table, Value
from kmcheck.model.validation import number_fault
from kmcheck.reading.cases.rules import RULES
from kmcheck.reading.cases.values import (
    column_names,
    full_rows,
    is_left_out,
    number_of,
    value_of,
)
from kmcheck.reading.nodes import Node

# The tail of the imputations and the end of an open interval are the only keys that may be NA.
OPEN_KEYS = (("imputations", "time"), ("naive_survival", "end"))


def estimator_of(check: Node) -> Estimator:
    """Return the catalogue's entry for the estimator that a check names."""
    return ESTIMATORS[check.fields["estimator"].one_of("estimator", ESTIMATORS)]


def build_check(node: Node, name: str, data: Table, *, snapshot: bool) -> Check:
    """Build a check from its node.

    A snapshot is asked for again just as it was, so its rows add nothing to its options.
    """
    fields = node.fields
    estimator = estimator_of(node)
    invalid = node.text_of("invalid") == "true"
    if invalid and "invariant" in fields:
        raise fields["invariant"].key_error("a check cannot be both invalid and an invariant")
    if invalid or "invariant" in fields:
        what = "an invalid check" if invalid else "an invariant"
        if "rows" in fields:
            raise fields["rows"].key_error(f"{what} has no rows")
        if not data:
            raise node.error(f"{what} needs data, and the case has none")
    rows = _rows(node, estimator, data) if "rows" in fields else ()
    options = _options(fields["options"], estimator, invalid) if "options" in fields else {}
    rules = fields["rules"].items if "rules" in fields else []
    left_out = fields["left_out"].items if "left_out" in fields else []
    return Check(
        name=name,
        estimator=estimator.name,
        options=options if snapshot else _asked_by_rows(rows, estimator) | options,
        conventions=declared_conventions(fields.get("conventions")),
        rows=rows,
        rules=tuple(rule.one_of("rule", RULES) for rule in rules),
        invalid=invalid,
        invariant=node.text_of("invariant") or None,
        place=node.place,
        source=node.text_of("source"),
        note=node.text_of("note"),
        left_out=tuple(
            item.one_of("option", estimator.options.keys() - options) for item in left_out
        ),
    )


def declared_conventions(node: Node | None) -> dict[str, str]:
    """Read a mapping of conventions to their choices, refusing an unknown one at its place."""
    given = node.fields if node else {}
    for name, choice in given.items():
        try:
            conventions.checked({name: choice.text})
        except KmcheckError as error:
            raise choice.key_error(str(error)) from None
    return conventions.checked({name: choice.text for name, choice in given.items()})


def _options(node: Node, estimator: Estimator, invalid: bool) -> dict[str, object]:
    """Read a check's options. Those of an invalid check may break the rules."""
    options: dict[str, object] = {}
    for name, value in node.fields.items():
        if name not in estimator.options:
            raise value.key_error(conventions.unknown("option", name, estimator.options))
        option = estimator.options[name]
        if option.choices:
            options[name] = value.text if invalid else value.one_of(name, option.choices)
        elif option.names_group:
            options[name] = value.text
        elif option.many:
            items = value.items if isinstance(value.value, list) else [value]
            options[name] = [number_of(item) for item in items]
        else:
            options[name] = number_of(value)
        if not invalid:
            _check_option(value, estimator, name, options[name])
    return options


def _check_option(node: Node, estimator: Estimator, name: str, value: object) -> None:
    try:
        checked_options({name: estimator.options[name]}, {name: value})
    except InvalidData as error:
        raise node.error(error.cause) from None


def _asked_by_rows(rows: tuple[CaseRow, ...], estimator: Estimator) -> dict[str, object]:
    """Return the options that the rows imply: rows keyed by `p` or `tau` say which are wanted."""
    asked = {
        name: list(dict.fromkeys(row.key[name] for row in rows if name in row.key))
        for name in estimator.key
        if name in estimator.options
    }
    return {name: values for name, values in asked.items() if values}


def _rows(check: Node, estimator: Estimator, data: Table) -> tuple[CaseRow, ...]:
    """Read the expected rows, each split into its key and its cells."""
    name, columns = estimator.name, check.fields["columns"]
    keys = dict.fromkeys([*estimator.key, "group"])
    if name == "kaplan_meier":
        keys["given"] = None  # The earlier time of a conditional survival.
    known = [*keys, *estimator.columns, *estimator.details, *DERIVED_COLUMNS.get(name, ())]
    names = column_names(columns, known, "column")
    if data and "group" in names and "group" not in data:
        raise columns.items[names.index("group")].error("the data have no group column")
    rows = []
    for row in full_rows(check.fields["rows"], len(names)):
        pairs = zip(names, row.items, strict=True)
        given = [(column, node) for column, node in pairs if not is_left_out(node, column)]
        key = {column: _key(node, column, estimator) for column, node in given if column in keys}
        cells = {column: _cell(node) for column, node in given if column not in keys}
        if "given" in key or "conditional_survival" in cells:
            _check_conditional(row, key, cells)
        rows.append(CaseRow(key, cells))
    if not any(row.cells for row in rows):
        raise check.fields["rows"].key_error("the rows hold keys and ~ only, so nothing to check")
    return tuple(rows)


def _check_conditional(row: Node, key: dict[str, Any], cells: dict[str, CaseCell]) -> None:
    """Refuse a row of survival to `time`, given survival to `given`, that has another form."""
    if not {"time", "given"} <= key.keys() or cells.keys() - {"conditional_survival"}:
        raise row.error("a row of conditional_survival has a time and a given, and no other cell")
    if key["given"] > key["time"]:
        raise row.error("given lies after time; both count from the origin")


def _key(node: Node, column: str, estimator: Estimator) -> Value:
    """Read one cell of a row's key: a label, or an exact number."""
    value = value_of(node, column)
    if isinstance(value, str) or (value is None and (estimator.name, column) in OPEN_KEYS):
        return value
    if fault := number_fault(value):
        raise node.error(f"the key {column}: {fault}")
    if column in estimator.options:
        _check_option(node, estimator, column, value)
    return value


def _cell(node: Node) -> CaseCell:
    """Read an expected cell, which is bare text or a mapping with an erratum or a formula."""
    if isinstance(node.value, str):
        return CaseCell(node.value, node.place)
    return CaseCell(
        node.text_of("printed"),
        node.place,
        erratum=node.text_of("erratum") or None,
        why=node.text_of("why"),
        name=node.text_of("name") or None,
        rounding=node.text_of("rounding") or None,
    )
