"""Read a file of answers to a batch, as JSON lines or as CSV, whatever its name says."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from kmcheck.adapters.answer_sheet import FiledAnswer, read_sheet, unknown_request
from kmcheck.adapters.parsing import Malformed, parse_hello, parse_line
from kmcheck.adapters.protocol import Hello, ProtocolRequest
from kmcheck.model.errors import InputError
from kmcheck.reading.shared.decoding import as_text
from kmcheck.reading.shared.refusal import Refusal

__all__ = ["FiledAnswer", "read_answers"]

_BINARY = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", bytes(12))  # Workbooks and SAS data sets.


def read_answers(
    file: Path, requests: Mapping[int, ProtocolRequest]
) -> tuple[Hello | None, dict[int, FiledAnswer]]:
    """Return the program's `hello`, if the file has one, and the answers by request number."""
    try:
        with file.open("rb") as stream:
            if stream.read(12).startswith(_BINARY):
                raise Refusal("is not text; save the answers as CSV")
            with as_text(stream) as text:
                if text.read(1000).lstrip().startswith("{"):
                    text.seek(0)
                    return _read_lines(text, requests)
            return None, read_sheet(stream, requests)
    except Refusal as refusal:
        raise InputError(file, refusal.place, refusal.cause.partition("; name its")[0]) from None
    except OSError as error:
        raise InputError(file, None, f"cannot be read: {error.strerror or error}") from None


def _read_lines(
    lines: Iterable[str], requests: Mapping[int, ProtocolRequest]
) -> tuple[Hello | None, dict[int, FiledAnswer]]:
    """Read JSON lines as a live program would have written them. The `hello` may be left out."""
    hello = None
    given: dict[int, FiledAnswer] = {}
    for line, text in enumerate(lines, 1):
        if not text.strip():
            continue
        try:
            message = parse_line(text.encode())
            if "cmd" in message:
                raise Refusal("this is a request, not an answer", f"line {line}")
            if "protocol" in message and "id" not in message and not (hello or given):
                hello = parse_hello(message)
                continue
        except Malformed as fault:
            raise Refusal(f"the program {fault}", f"line {line}") from None
        number = message.get("id")
        if (
            isinstance(number, bool)
            or not isinstance(number, int | float)
            or number not in requests
        ):
            raise unknown_request(repr(number)[:40], requests, line)
        if number in given:
            cause = f"request {number} was answered already, on line {given[int(number)].line}"
            raise Refusal(cause, f"line {line}")
        given[int(number)] = FiledAnswer(line, message)
    return hello, given
