"""Read what a program says, strictly: a malformed answer must never become a number."""

import json
import math
import sys
from collections.abc import Iterable, Iterator
from typing import Any, NoReturn

from kmcheck.adapters.protocol import (
    PROTOCOL,
    Accident,
    Answer,
    AnswerKind,
    Capabilities,
    Hello,
    ProtocolRequest,
)
from kmcheck.adapters.python.containers import LIBRARIES
from kmcheck.adapters.unknown_names import IgnoredName, nearest
from kmcheck.adapters.vocabulary import OFFERED, VOCABULARY
from kmcheck.model.conventions import checked
from kmcheck.model.errors import KmcheckError
from kmcheck.model.table import Table

_KINDS: tuple[AnswerKind, ...] = ("table", "unsupported", "rejected", "error")
_LABELS = ("group", "id")  # The only columns that may hold text.
# The protocol carries only the words of an exception. These are Python's and R's own.
_ACCIDENTS: dict[str, Accident] = {
    "ZeroDivisionError": "division by zero",
    "MemoryError": "out of memory",
    "cannot allocate": "out of memory",
}
_LONGEST_QUOTE = 200
_LONGEST_MESSAGE = 2000


class Malformed(Exception):
    """The program broke the protocol. The message says how, in words that follow its name."""


def parse_line(line: bytes) -> dict[str, Any]:
    """Read one line as a JSON object."""
    try:
        text = line.decode("utf-8").removeprefix("\ufeff")
        message = _DECODER.decode(text)
    except RecursionError:
        raise Malformed("wrote JSON that is nested too deeply") from None
    except ValueError:
        shown = _quote(line[: 4 * _LONGEST_QUOTE].decode(errors="replace"))
        raise Malformed(f"wrote a line that is not JSON (logs go to stderr): {shown}") from None
    if not isinstance(message, dict):
        raise Malformed(f"wrote a line that is not a JSON object: {_quote(text)}")
    return message


def parse_hello(message: dict[str, Any]) -> Hello:
    """Read the program's first message, in which it says what it offers."""
    protocol = message.get("protocol")
    if type(protocol) is not int or protocol != PROTOCOL:
        raise Malformed(f'answered hello with "protocol": {_quote(protocol)}, not {PROTOCOL}')
    name, version = message.get("name"), message.get("version", "")
    if not isinstance(name, str) or not name.strip():
        raise Malformed('answered hello without a "name"')
    if not isinstance(version, str):
        raise Malformed(f'answered hello with a "version" that is not text: {_quote(version)}')
    entries = _object(message.get("estimators"), "estimators")
    estimators = {
        key: _capabilities(key, entry) for key, entry in entries.items() if key in OFFERED
    }
    conventions = _conventions(message.get("conventions", {}))
    precision = "single" if message.get("precision") == "single" else "double"
    ignored = tuple(_ignored_in(entries))
    return Hello(name, version, estimators, conventions, precision, ignored=ignored)


def parse_answer(
    message: dict[str, Any], number: int, request: ProtocolRequest, hello: Hello, seconds: float
) -> Answer:
    """Read the answer to request `number`. A malformed one becomes a "broken" answer.

    Raise Malformed only if it answers another request, as the two sides are then out of step.
    `seconds` stands in where the program does not report its own.
    """
    if not _is_number(message.get("id")) or message["id"] != number:
        raise Malformed(f"answered with the wrong id: {_quote(message.get('id'))}")
    if _is_number(message.get("seconds")) and message["seconds"] >= 0:
        seconds = message["seconds"]
    # Some languages write every field of a record, the absent ones as null.
    kinds = [kind for kind in _KINDS if message.get(kind) is not None]
    try:
        if len(kinds) != 1:
            given = " and ".join(kinds) or "no table, nor unsupported, rejected or error"
            raise Malformed(f"answered with {given}")
        kind, content, changed = kinds[0], message[kinds[0]], _changed(message, request)
        if kind == "table":
            table = _table(content, request, hello)
            ignored = ignored_columns(request.estimator, content)
            return Answer(kind, table, seconds=seconds, ignored=ignored, changed=changed)
        if not isinstance(content, str):
            raise Malformed(f'gave a reason for "{kind}" that is not text: {_quote(content)}')
        crashed = not message.get("deliberate", kind != "error")
        text = content[:_LONGEST_MESSAGE]
        accident = next((own for words, own in _ACCIDENTS.items() if words in text), None)
        return Answer(
            kind, message=text, seconds=seconds, crashed=crashed, accident=accident, changed=changed
        )
    except Malformed as fault:
        text = f"the implementation {fault}"
        return Answer("broken", message=text, seconds=seconds, malformed=True)


def _changed(message: dict[str, Any], request: ProtocolRequest) -> tuple[str, ...] | None:
    """Read which arguments the call changed. A field of that name may also be a program's own."""
    names = message.get("changed")
    if not isinstance(names, list):
        return None
    return tuple(name for name in (*request.data, *request.options) if name in names)


def ignored_columns(estimator: str, given: Iterable[str]) -> tuple[IgnoredName, ...]:
    """List the unknown columns, each with the nearest missing one that it may stand for."""
    entry = OFFERED[estimator]
    known, names = (*entry.key, *entry.columns), list(given)
    missing = [name for name in known if name not in names]
    others = [name for name in names if name not in (*known, "group")]
    return tuple(IgnoredName("column", name, estimator, nearest(name, missing)) for name in others)


def _ignored_in(entries: dict[str, Any]) -> Iterator[IgnoredName]:
    """Yield the functions, parameters and columns in a `hello` that kmcheck does not know."""
    for estimator, entry in entries.items():
        if estimator not in OFFERED:
            yield IgnoredName("function", estimator, None, nearest(estimator, OFFERED))
            continue
        entry = _object(entry, estimator)
        known = [name for names in VOCABULARY[estimator].values() for name in names]
        accepts = entry.get("accepts", [])
        missing = [name for name in known if name not in accepts]
        for name in accepts:
            if name not in known:
                yield IgnoredName("parameter", name, estimator, nearest(name, missing))
        yield from ignored_columns(estimator, entry.get("columns", []))


def _capabilities(name: str, entry: Any) -> Capabilities:
    """Read what a `hello` offers of one estimator. An accepted option has all its choices."""
    entry, estimator = _object(entry, name), OFFERED[name]
    accepts = frozenset(_texts(entry.get("accepts", []), f"accepts of {name}"))
    choices = {}
    for key, option in estimator.options.items():
        if option.choices and key in entry:
            listed = _texts(entry[key], f"{key} of {name}")
            choices[key] = tuple(choice for choice in listed if choice in option.choices)
        elif option.choices and key in accepts:
            choices[key] = tuple(option.choices)
    columns = None
    if "columns" in entry:
        listed = _texts(entry["columns"], f"columns of {name}")
        columns = tuple(column for column in listed if column in estimator.columns)
        if not columns:
            known = ", ".join(estimator.columns)
            raise Malformed(f"declared none of the columns of {name}, which are {known}")
    asked = _texts(entry.get("containers", []), f"containers of {name}")
    containers = tuple(container for container in LIBRARIES if container in asked)
    required = frozenset(_texts(entry.get("without_default", []), f"without_default of {name}"))
    return Capabilities(columns, accepts.difference(choices), choices, containers, required)


def _conventions(declared: Any) -> dict[str, str]:
    _texts([*_object(declared, "conventions")], "the names of conventions")
    try:
        return checked(declared or {})
    except KmcheckError as error:
        raise Malformed(f"declared a convention that is not known: {error}") from None


def _table(content: Any, request: ProtocolRequest, hello: Hello) -> Table:
    """Check that a table has its keys and its declared columns, and keep the known columns."""
    estimator = OFFERED[request.estimator]
    if not isinstance(content, dict):
        example = ", ".join(f'"{name}": [...]' for name in (*estimator.key, estimator.main.name))
        fault = f"gave a table that is not a set of named columns: {_quote(content)}"
        raise Malformed(f"{fault}; return {{{example}}}")
    key, ignored = list(estimator.key), ignored_columns(request.estimator, content)
    if "group" in request.data and "group" not in key:
        key.insert(0, "group")
    for name in key:
        if name not in content:
            hints = [f"rename {unknown.name}" for unknown in ignored if unknown.nearest == name]
            hint = hints[0] if hints else "even no rows need it"
            raise Malformed(f"gave a table without its key column {name} ({hint})")
    curves = tuple(estimator.starts) if request.options.get("at") else ()
    wanted = curves or estimator.columns
    for name in hello.estimators.get(request.estimator, Capabilities()).columns or ():
        if name in wanted and name not in content:
            raise Malformed(f"declared the column {name} in hello, but left it out")
    if not ignored and not any(name in content for name in wanted):
        raise Malformed(f"gave a table with none of the columns {', '.join(wanted)}")
    table = {name: content[name] for name in (*key, *estimator.columns) if name in content}
    for name, cells in table.items():
        _check_column(name, cells)
        if len(cells) != len(table[key[0]]):
            lengths = f"{key[0]} has {len(table[key[0]])} rows and {name} has {len(cells)}"
            raise Malformed(f"gave columns of different lengths: {lengths}")
        if name in key and None in cells and not _may_be_null(name, request):
            raise Malformed(f"gave a row whose key {name} is null, NaN or infinite")
    return table


def _may_be_null(key: str, request: ProtocolRequest) -> bool:
    """Allow a null key for the tail of `imputations`, and as an echo of invalid input."""
    sent = request.data.get(key, request.options.get(key))
    is_echo = isinstance(sent, list) and None in sent
    return is_echo or (request.estimator, key) == ("imputations", "time")


def _check_column(name: str, cells: Any) -> None:
    if not isinstance(cells, list):
        raise Malformed(f"gave the column {name} as {_quote(cells)}, not as a list")
    for row, cell in enumerate(cells, start=1):
        if not (_is_number(cell) or cell is None or (name in _LABELS and isinstance(cell, str))):
            raise Malformed(f"gave {_quote(cell)} for {name} in row {row}, not a number or null")


def _is_number(value: Any) -> bool:
    if type(value) is float:
        return math.isfinite(value)
    return type(value) is int and abs(value) <= sys.float_info.max


def _object(value: Any, what: str) -> dict[str, Any]:
    if value == []:  # R, PHP and Lua cannot tell an empty object from an empty list.
        return {}
    if not isinstance(value, dict):
        raise Malformed(f"answered hello with {what} as {_quote(value)}, not as an object")
    return value


def _texts(value: Any, what: str) -> list[str]:
    if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
        raise Malformed(f"answered hello with {what} as {_quote(value)}, not as a list of texts")
    return list(dict.fromkeys(value))


def _quote(value: Any) -> str:
    """Show a value in a message, cut short."""
    try:
        text = json.dumps(value, ensure_ascii=False, default=repr)
    except (RecursionError, TypeError, ValueError):
        text = "something too large to show"
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def _refuse_constant(word: str) -> NoReturn:
    raise Malformed(f"wrote {word}, which is not JSON; write null for an undefined value")


def _refuse_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for name, value in pairs:
        if name in fields:
            raise Malformed(f"wrote the field {_quote(name)} twice in one object")
        fields[name] = value
    return fields


_DECODER = json.JSONDecoder(parse_constant=_refuse_constant, object_pairs_hook=_refuse_repeats)
