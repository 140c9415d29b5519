"""Write a `Case` as YAML that reads back the same, and that people can read and compare.

The layout, with a row on each line and numbers without quotes, is not one that PyYAML writes.
"""

import re
from collections.abc import Iterable, Iterator, Mapping

import yaml

from kmcheck.model.case import Case, CaseCell, Check, PrintedTable
from kmcheck.model.place import Place
from kmcheck.model.table import Table, length
from kmcheck.reading.cases.printed_writing import Digits, as_fields, facts_as_fields
from kmcheck.reading.cases.values import NOT_CHECKED, TEXT_COLUMNS

LONGEST_LIST = 20  # Longer data are written a row a line, which reads and compares better.

_NUMBER = re.compile(r"-?[0-9.]+([eE][+-]?[0-9]+)?(%|/[0-9]+)?|sqrt\([0-9./]+\)|NA")
_WORDS = re.compile(r"[A-Za-z]([A-Za-z0-9_./() -]*[A-Za-z0-9_.)])?")
_KEYWORDS = ("y", "n", "yes", "no", "on", "off", "true", "false", "null", "na")


def case_text(case: Case) -> str:
    """Return the text of the case's file.

    A cell is written as it stands: `model.printed.as_printed` makes one that pins a value.
    """
    lines = ["format: 1"]
    lines += _given(
        title=case.title,
        source=case.source,
        note=case.note,
        since=case.since if case.since != 1 else None,
        recorded_from=case.recorded_from,
        profile=case.profile,
        subjects=case.subjects.get(None, case.subjects),
        events=case.events.get(None, case.events),
    )
    if case.data:
        lines += ["data:", *(f"  {line}" for line in _data_lines(case.data))]
    lines += _given(about_data=facts_as_fields(case.facts))
    tags: dict[Place, int] = {}
    sections = {
        "checks": [_check_lines(check) for check in case.checks],
        "printed": [_printed_lines(table, tags) for table in case.printed],
    }
    for key, entries in sections.items():
        lines += [f"{key}:"] if entries else []
        for first, *rest in entries:
            lines += [f"  - {first}", *(f"    {line}" for line in rest)]
    return "\n".join(lines) + "\n"


def _data_lines(data: Table) -> Iterator[str]:
    columns = {name: [_datum(value, name) for value in values] for name, values in data.items()}
    if length(data) <= LONGEST_LIST:
        yield from (f"{name}: {_listed(texts)}" for name, texts in columns.items())
    else:
        yield from _table_lines(columns, zip(*columns.values(), strict=True))


def _check_lines(check: Check) -> Iterator[str]:
    yield from _given(
        estimator=check.estimator,
        name=check.name,
        source=check.source,
        note=check.note,
        rules=check.rules,
        options=check.options,
        left_out=check.left_out,
        conventions=check.conventions,
        invalid=check.invalid or None,
        invariant=check.invariant,
    )
    keys = list(dict.fromkeys(name for row in check.rows for name in row.key))
    columns = list(dict.fromkeys(name for row in check.rows for name in row.cells))
    rows = [
        [_datum(row.key[name], name) if name in row.key else NOT_CHECKED for name in keys]
        + [_cell(row.cells[name]) if name in row.cells else NOT_CHECKED for name in columns]
        for row in check.rows
    ]
    if keys or columns:
        yield from _table_lines(keys + columns, rows)


def _printed_lines(table: PrintedTable, tags: dict[Place, int]) -> Iterator[str]:
    shared, numbers = as_fields(table.claims, tags)
    yield from _given(
        title=table.title, text=table.is_text or None, all=shared, not_read=table.unread
    )
    yield "numbers:" if numbers else "numbers: []"
    yield from (f"  - {_flow(line)}" for line in numbers)


def _table_lines(columns: Iterable[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    yield f"columns: {_listed(map(_text, columns))}"
    yield "rows:"
    yield from (f"  - {_listed(row)}" for row in rows)


def _cell(cell: CaseCell) -> str:
    printed = _number_text(cell.text)
    more = _given(why=cell.why, name=cell.name, rounding=cell.rounding)
    if cell.erratum is not None:
        more = [f"erratum: {_number_text(cell.erratum)}", *more, *([] if cell.why else ['why: ""'])]
    return f"{{printed: {printed}, {', '.join(more)}}}" if more else printed


def _datum(value: object, column: str) -> str:
    if column not in TEXT_COLUMNS:
        return _flow(int(value) if isinstance(value, bool) else value)
    return "NA" if value is None else _text(str(value))


def _given(**fields: object) -> list[str]:
    """Write a `key: value` line for each field that is not empty."""
    return [
        f"{key}: {_flow(value)}" for key, value in fields.items() if value not in (None, "", (), {})
    ]


def _flow(value: object) -> str:
    """Write a value on one line, with brackets for a list and braces for a mapping."""
    if value is None:
        return "NA"
    if isinstance(value, str):
        return _number_text(value) if isinstance(value, Digits) else _text(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        return f"{{{', '.join(f'{_text(key)}: {_flow(item)}' for key, item in value.items())}}}"
    return _listed(map(_flow, value)) if isinstance(value, list | tuple) else str(value)


def _listed(texts: Iterable[str]) -> str:
    return f"[{', '.join(texts)}]"


def _number_text(text: str) -> str:
    return text if _NUMBER.fullmatch(text) else _text(text)


def _text(text: str) -> str:
    """Write text, in quotes unless no YAML parser could take it for something else."""
    if _WORDS.fullmatch(text) and text.lower() not in _KEYWORDS:
        return text
    # YAML cannot hold a lone surrogate, as in a file name that is not UTF-8.
    text = text.encode("utf-8", "backslashreplace").decode("utf-8")
    if text.isprintable() and '"' not in text and "\\" not in text:
        return f'"{text}"'
    return yaml.safe_dump(text, default_style='"', width=2**31).rstrip("\n")
