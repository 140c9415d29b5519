"""Turn the answers in one flat CSV file into messages of the protocol.

SAS, SQL and spreadsheets cannot easily write JSON. They write a row for each row of each answer,
with the number of its request. docs/batch.md describes the columns.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, BinaryIO, NamedTuple

from kmcheck.adapters.protocol import ProtocolRequest
from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.table import to_json
from kmcheck.model.text import show_in_full
from kmcheck.model.validation import LABELS
from kmcheck.reading.data import DataChoices
from kmcheck.reading.data.cells.numbers import DataNumberReader, decimal_readings
from kmcheck.reading.data.cells.text import (
    AmbiguousCell,
    UnreadableCell,
    code_of,
    missing_texts,
    quoted,
    text_of,
)
from kmcheck.reading.data.formats.delimited import open_text
from kmcheck.reading.data.formats.sheet import DataSheet
from kmcheck.reading.shared.refusal import Refusal

_RESULTS = {name for estimator in OFFERED.values() for name in (*estimator.key, *estimator.columns)}
_KNOWN = _RESULTS | {"request", "estimator", "status", "message"}
_ECHOED = ("needs", "part", "row", "value")  # From the requests.
_STATUSES = ("table", "empty", "rejected", "unsupported", "error")
_MISSING = missing_texts(())
_UNDEFINED = _MISSING | {"inf", "-inf", "infinity", "-infinity"}
_NOT_GIVEN = ("u", ".u")  # As SAS writes the special missing value .U.


class FiledAnswer(NamedTuple):
    """One answer in a file, with the line on which it starts."""

    line: int
    message: dict[str, Any]  # An answer of the protocol, yet to be parsed.


class _AnswerRow(NamedTuple):
    """One line of the file, with its cells by the name of their column."""

    line: int
    cells: dict[str, str]

    def refusal(self, cause: str, column: str | None = None) -> Refusal:
        return Refusal(cause, f"line {self.line}" + (f", column {column}" if column else ""))

    def code(self, column: str) -> str:
        """Return a cell as a word to compare, or "" if it is blank or a missing value."""
        code = code_of(self.cells.get(column, ""))
        return "" if code in _MISSING else code

    @property
    def status(self) -> str:
        status = self.code("status") or "table"
        if status not in _STATUSES:
            told = f"{quoted(self.cells['status'])} is not one of {', '.join(_STATUSES)}"
            raise self.refusal(told, "status")
        return status


def unknown_request(number: str, requests: Mapping[int, ProtocolRequest], line: int) -> Refusal:
    """Make the refusal for an answer to a request that the batch does not have."""
    return Refusal(f"there is no request {number}; they are 1 to {len(requests)}", f"line {line}")


def read_sheet(stream: BinaryIO, requests: Mapping[int, ProtocolRequest]) -> dict[int, FiledAnswer]:
    """Return the answers by the number of their request."""
    sheet = open_text(stream, DataChoices(), _fit)
    rows = list(_rows(sheet))
    numbers = DataNumberReader(None, point_is_usual=sheet.decimal_point)
    numbers.learn({row.cells[name] for row in rows for name in row.cells.keys() & _RESULTS})
    answers = _by_request(rows, requests)
    columns = _columns_given(answers, requests)
    sent = {name for request in requests.values() for name in (*request.data, *request.options)}
    others = [
        name for name in map(_name, sheet.header) if name not in {"", *_KNOWN, *_ECHOED, *sent}
    ]
    given = {}
    for number, own in answers.items():
        message = _message(own, requests[number], columns[requests[number].estimator], numbers)
        if "table" in message:  # They are not read, but the user is to be told of them.
            message["table"] |= {name: [] for name in others}
        given[number] = FiledAnswer(own[0].line, {"id": number, **message})
    return given


def _name(cell: str) -> str:
    """Normalise a heading: "At Risk" and "at-risk" are `at_risk`."""
    return "_".join(code_of(cell).replace("-", " ").split())


def _fit(header: Sequence[str]) -> tuple[bool, int]:
    """Tell whether a line can be the header, and how many known columns it names."""
    names = _KNOWN.intersection(map(_name, header))
    return "request" in names and len(names) > 1, len(names)


def _rows(sheet: DataSheet) -> Iterator[_AnswerRow]:
    """Yield the lines below the header, or refuse a file that is no sheet of answers."""
    names = list(map(_name, sheet.header))
    if not _fit(sheet.header)[0]:
        raise Refusal("no header has a column named request beside a status or a result", "line 1")
    if "needs" in names and "part" in names and not {"survival", "status"} & set(names):
        raise Refusal("these are the requests, not answers", "line 1")
    wanted = [index for index, name in enumerate(names) if name in _KNOWN]
    for index in wanted:
        if names.index(names[index]) != index:
            raise Refusal(f"there are two columns named {names[index]}", "the header")
    for block in sheet.blocks(wanted):
        for line, *cells in zip(block.lines, *block.columns, strict=True):
            yield _AnswerRow(
                line, {names[i]: text_of(cell) for i, cell in zip(wanted, cells, strict=True)}
            )


def _by_request(
    rows: Sequence[_AnswerRow], requests: Mapping[int, ProtocolRequest]
) -> dict[int, list[_AnswerRow]]:
    """Group the rows. They may come in any order, but no request may be answered twice."""
    answers: dict[int, list[_AnswerRow]] = {}
    stretches: dict[tuple[object, ...], int] = {}  # Of rows with one request, by the keys in them.
    stretch, previous = 0, None
    for row in rows:
        values = decimal_readings(row.cells["request"]).values()
        number = next((int(value) for value in values if value in requests), None)
        if number is None or sum(value in requests for value in set(values)) > 1:
            raise unknown_request(quoted(row.cells["request"]), requests, row.line)
        request, own = requests[number], answers.setdefault(number, [])
        if row.code("estimator") not in ("", request.estimator):
            cause = (
                f"request {number} is for {request.estimator}; are these another batch's answers?"
            )
            raise row.refusal(cause, "estimator")
        stretch, previous = stretch + (number != previous), number
        key = (number, *(row.cells.get(name) for name in _keys(request)))
        again = stretches.setdefault(key, stretch) != stretch
        if own and (again or {row.status, own[0].status} != {"table"}):
            raise row.refusal(f"request {number} was answered already, on line {own[0].line}")
        own.append(row)
    return answers


def _keys(request: ProtocolRequest) -> tuple[str, ...]:
    """Return the columns that tell the rows of this request's answer apart."""
    grouped = ("group",) if "group" in request.data else ()
    return tuple(dict.fromkeys((*grouped, *OFFERED[request.estimator].key)))


def _columns_given(
    answers: Mapping[int, Sequence[_AnswerRow]], requests: Mapping[int, ProtocolRequest]
) -> dict[str, list[str]]:
    """Return the columns that each estimator gives. A blank one may be there for another."""
    rows: dict[str, list[_AnswerRow]] = {}
    for number, own in answers.items():
        rows.setdefault(requests[number].estimator, []).extend(own)
    given = {}
    for name, own in rows.items():
        others = [OFFERED[other] for other in rows if other != name]
        shared = {column for other in others for column in (*other.key, *other.columns)}
        present = [column for column in OFFERED[name].columns if column in own[0].cells]
        used = [
            column
            for column in present
            if column not in shared or any(row.code(column) for row in own)
        ]
        given[name] = used or present
    return given


def _message(
    rows: Sequence[_AnswerRow],
    request: ProtocolRequest,
    columns: Sequence[str],
    numbers: DataNumberReader,
) -> dict[str, Any]:
    """Make the message that a live program would have sent for these rows."""
    first, keys = rows[0], _keys(request)
    if first.status not in ("table", "empty"):
        return {first.status: first.cells.get("message") or "no reason was given"}
    if first.status == "empty":
        return {"table": {name: [] for name in (*keys, *columns) if _is_given(rows, name)}}
    names = [name for name in (*keys, *columns) if name in first.cells and _is_given(rows, name)]
    if len(rows) == 1 and not any(first.code(name) for name in names) and "group" not in keys:
        raise first.refusal("the row has no values; for a table without rows, give status empty")
    return {"table": {name: _column(rows, name, request, numbers) for name in names}}


def _is_given(rows: Sequence[_AnswerRow], column: str) -> bool:
    """Tell whether an answer has this column. A U in every row says that it does not."""
    marked = [column not in LABELS and row.code(column) in _NOT_GIVEN for row in rows]
    if any(marked) and not all(marked):
        cause = "U, for a column that is not given, must be in all rows of a request or in none"
        raise rows[marked.index(not marked[0])].refusal(cause, column)
    return not marked[0]


def _column(
    rows: Sequence[_AnswerRow], name: str, request: ProtocolRequest, numbers: DataNumberReader
) -> list[object]:
    if name in LABELS and name in request.data:
        sent = {show_in_full(label): label for label in request.data[name]}
        labels = {text: _label(text, sent) for text in {row.cells[name] for row in rows}}
        return [labels[row.cells[name]] for row in rows]
    return [_number(row, name, numbers) for row in rows]


def _label(text: str, sent: Mapping[str, object]) -> object:
    """Return the label that was sent, even if it has gained a ', lost a 0 or changed case."""

    def loosely(label: str) -> str:
        return re.sub("^0+(?=[0-9])", "", code_of(label.removeprefix("'")))

    alike = [label for label in sent if loosely(label) == loosely(text)]
    return sent.get(text, sent[alike[0]] if len(alike) == 1 else text)


def _number(row: _AnswerRow, column: str, numbers: DataNumberReader) -> object:
    text = row.cells[column]
    if text.casefold() in _UNDEFINED:
        return None
    try:
        value = numbers.read(text)
    except UnreadableCell as error:
        raise row.refusal(str(error), column) from None
    except AmbiguousCell as error:
        cause = f"{str(error).partition(';')[0]}; write numbers with a decimal point alone"
        raise row.refusal(cause, column) from None
    return to_json(value)
