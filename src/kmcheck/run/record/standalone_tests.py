"""Write a finding as a small test that needs no kmcheck, to send to the program's maintainers."""

import json
from collections.abc import Sequence, Set
from itertools import groupby
from pathlib import PurePath
from typing import NamedTuple

from kmcheck.adapters.python.loading import split
from kmcheck.adapters.source_excerpts import excerpt
from kmcheck.adapters.targets import adapter_file
from kmcheck.model.commands import command_words
from kmcheck.model.table import Options, Table, rows_of
from kmcheck.model.text import show_in_full
from kmcheck.run.comparing.differences import NO_ROW, TWO_ROWS
from kmcheck.run.comparing.series import AnswerCell, key_columns
from kmcheck.run.judging.outcome import Failure

# A test accepts any mended answer that is this near, unless the wrong one is nearly as near.
_RELATIVE_MARGIN, _ABSOLUTE_MARGIN = 1e-3, 1e-6
_MOST_RUNS = 200  # Of equal cells in a column. A longer input is left to its case file.

_CELL = '''def cell(table, column, keys, start):
    """From the row with these keys. A curve has a start, and holds its value until its next row."""
    table = table.reset_index() if any(name not in table for name in keys) else table
    *labels, last = [list(table[name]) for name in keys]
    *wanted, key = keys.values()
    cells = table[column] if hasattr(table[column], "__len__") else [table[column]] * len(last)
    rows = [(at, value) for *own, at, value in zip(*labels, last, cells) if own == wanted]
    if start is None:
        return dict(rows)[key]
    earlier = [(-math.inf, start), *(row for row in rows if row[0] <= key)]
    return max(reversed(earlier), key=lambda row: row[0])[1]'''

_ASK = """def {name}(data, options):
    request = dict(cmd="estimate", id=1, estimator="{name}", data=data, options=options)
    lines = json.dumps({{"cmd": "hello", "protocol": 1}}) + "\\n" + json.dumps(request) + "\\n"
    done = subprocess.run({command!r}, input=lines, capture_output=True, text=True)
    answer = json.loads(done.stdout.splitlines()[-1])
    assert "table" in answer, answer
    return answer["table"]"""


class StandaloneTest(NamedTuple):
    """The text of a test in Python or R, and the ending of its file."""

    suffix: str
    text: str


class _AssertedCell(NamedTuple):
    """The one cell that a test looks at, and how near its right value it must be."""

    column: str
    keys: dict[str, AnswerCell]
    start: int | None  # Of a curve.
    value: float | None
    margin: float


def standalone_test(
    title: str, failure: Failure, expected: Table, arguments: Sequence[str], required: Set[str]
) -> StandaloneTest | None:
    """Write the test, unless no one number shows the fault or the program cannot be called.

    `required` are the parameters of a function that have no default. A run gives them None.
    """
    wanted, (flag, target, *_) = _wanted(failure, expected), [*arguments, "", ""]
    data = failure.input.data
    is_long = any(len([*groupby(cells)]) > _MOST_RUNS for cells in data.values())
    if wanted is None or is_long or flag not in ("--impl", "--cmd") or target == "reference":
        return None
    name, input = failure.input.estimator.name, failure.input
    options = {key: value for key, value in input.options.items() if key not in input.left_out}
    heading = "\n".join(f"# {line}" for line in title.splitlines())
    file = adapter_file(target) if flag == "--impl" else None
    if file and file.suffix == ".R":
        parts = [heading, "library(survival)", excerpt(file, name, "DEFAULTS")]
        return StandaloneTest(
            ".R", "\n\n".join([*parts, _in_r(name, data, options, wanted)]) + "\n"
        )
    columns = {key: _python_list(cells) for key, cells in data.items()}
    if flag == "--cmd":
        source = "import json\nimport subprocess\n\n\n"
        source += _ASK.format(name=name, command=command_words(target))
        given = ["{" + ", ".join(f"{key!r}: {cells}" for key, cells in columns.items()) + "}"]
        given.append(repr(options))
    else:
        source = excerpt(file, name) if file else _import(target, name)
        given = [f"{key}={cells}" for key, cells in columns.items()]
        given += [f"{key}={value!r}" for key, value in options.items()]
        given += [f"{key}=None" for key in sorted(required - data.keys() - options.keys())]
    parts = [f"{heading}\nimport math\n{source}", _CELL, _in_python(name, given, wanted)]
    return StandaloneTest(".py", "\n\n\n".join(parts) + "\n")


def _wanted(failure: Failure, expected: Table) -> _AssertedCell | None:
    """Choose the first wrong number, or where there was no table, the last row's estimate."""
    input, estimator = failure.input, failure.input.estimator
    names = key_columns(estimator, input.data)
    numbers = [
        cell
        for cell in failure.differences
        if {cell.got, cell.expected}.isdisjoint((NO_ROW, TWO_ROWS))
    ]
    if numbers:
        column, label, key, got, value = numbers[0]
        keys = [
            _as_given(name, own, expected) for name, own in zip(names, (*label, key), strict=True)
        ]
    elif failure.answer.table is None and not failure.violation and (rows := [*rows_of(expected)]):
        column, got = estimator.main.name, None
        keys, value = [rows[-1][name] for name in names], rows[-1][column]
    else:
        return None
    start = None if input.options.get("at") or keys[-1] is None else estimator.starts.get(column)
    margin = _RELATIVE_MARGIN * abs(value or 0) + _ABSOLUTE_MARGIN
    if isinstance(got, int | float) and value is not None:
        margin = min(margin, abs(got - value) / 10)
    return _AssertedCell(column, dict(zip(names, keys, strict=True)), start, value, margin)


def _as_given(column: str, key: AnswerCell, expected: Table) -> AnswerCell:
    """Return a key as the table has it. A difference holds the cause 1 or the group 2 as text."""
    return next((cell for cell in expected.get(column, ()) if show_in_full(cell) == key), key)


def _import(target: str, name: str) -> str:
    """Write the lines that import the user's function, finding other modules as a run does."""
    place, function = split(target)
    lines = ["import sys", "", 'sys.path.append(".")']
    if not place.endswith(".py"):
        alias = f"{function} as {name}" if function and function != name else name
        return "\n".join([*lines, f"from {place} import {alias}"])
    if (folder := PurePath(place).parent.as_posix()) != ".":
        lines.append(f"sys.path.append({folder!r})")
    lines.append(f"{name} = runpy.run_path({place!r})[{function or name!r}]")
    return "\n".join(["import runpy", *lines])


def _python_list(cells: Sequence[object]) -> str:
    """Write a column as a list, or as `[1] * 500 + [2] * 500` where that is much shorter."""
    runs = [(cell, len([*equal])) for cell, equal in groupby(cells)]
    if len(cells) <= 4 * len(runs) + 20:
        return repr(list(cells))
    return " + ".join(f"[{cell!r}] * {count}" for cell, count in runs)


def _in_python(name: str, given: Sequence[str], wanted: _AssertedCell) -> str:
    """Write the test function, given the text of each argument."""
    holds = f"found is not None and abs(found - {wanted.value!r}) < {wanted.margin:.1g}"
    if wanted.value is None:
        holds = "found is None or not math.isfinite(found)"
    return "\n".join(
        [
            f"def test_{name}():",
            f"    table = {name}(",
            *(f"        {argument}," for argument in given),
            "    )",
            f"    found = cell(table, {wanted.column!r}, {wanted.keys!r}, {wanted.start})",
            f"    assert {holds}, found",
            '\n\nif __name__ == "__main__":',
            f"    test_{name}()",
        ]
    )


def _r_value(value: object) -> str:
    """Write a value or a vector in R, with `rep` where that is much shorter."""
    if not isinstance(value, list | tuple):
        return "NA" if value is None else json.dumps(value)
    runs = [(cell, len([*equal])) for cell, equal in groupby(value)]
    if len(value) <= 4 * len(runs) + 20:
        return f"c({', '.join(map(_r_value, value))})"
    cells, counts = zip(*runs, strict=True)
    return f"rep({_r_value(cells)}, {_r_value(counts)})"


def _in_r(name: str, data: Table, options: Options, wanted: _AssertedCell) -> str:
    """Write the lines of the test in R."""

    def listed(values: Options) -> str:
        return f"list({', '.join(f'{key} = {_r_value(value)}' for key, value in values.items())})"

    *labels, (last, key) = wanted.keys.items()
    rows = [f"table${column} == {_r_value(label)}" for column, label in labels]
    rows.append(f"table${last} {'==' if wanted.start is None else '<='} {_r_value(key)}")
    holds = f"abs(found - {wanted.value!r}) < {wanted.margin:.1g}"
    return "\n".join(
        [
            f"data <- {listed(data)}",
            f"table <- {name}(data, modifyList(DEFAULTS, {listed(options)}))",
            f"cells <- rep_len(table${wanted.column}, length(table${last}))",
            f"found <- tail(c({_r_value(wanted.start)}, cells[{' & '.join(rows)}]), 1)",
            "print(found)",
            f"stopifnot({'!is.finite(found)' if wanted.value is None else holds})",
        ]
    )
