"""Pack the state of thousands of checks into one line, so that a baseline stays short to read.

The line is JSON, compressed with zlib and written in base 64.
"""

import json
import zlib
from base64 import b64decode, b64encode
from typing import Any, NotRequired, TypedDict

from kmcheck.reading.nodes import MOST_BYTES, Node

_FIELDS = {"verdict": str, "digest": str, "marks": str, "inputs": int, "of": list, "input": str}
_DAMAGED = "this line is damaged; take it from version control, or make the baseline anew"


class PackedFailure(TypedDict):
    """The fields of a `KnownFailure` that are not empty."""

    verdict: str
    of: list[str]
    digest: NotRequired[str]
    marks: NotRequired[str]
    inputs: NotRequired[int]
    input: NotRequired[str]


class PackedChecks(TypedDict):
    """What the line holds."""

    defaults: dict[str, str]  # The conventions that were seen to be at their default.
    passed: list[str]
    failed: dict[str, PackedFailure]


def pack(checks: PackedChecks, before: Node | None) -> str:
    """Return the line. zlib's builds differ in their bytes, so an equal one is kept as it is."""
    if before and unpack(before) == checks:
        return before.text
    return b64encode(zlib.compress(json.dumps(checks, separators=(",", ":")).encode(), 9)).decode()


def unpack(line: Node) -> PackedChecks:
    """Read the line, or raise an error that names its place if it is damaged."""
    try:
        stream = zlib.decompressobj()
        checks: PackedChecks = json.loads(stream.decompress(b64decode(line.text), MOST_BYTES))
        is_sound = stream.eof and _is_sound(checks)
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, zlib.error):
        is_sound = False
    if not is_sound:
        raise line.error(_DAMAGED)
    return checks


def _is_sound(checks: Any) -> bool:
    """Tell whether what was read has the shape of `PackedChecks`. It may raise if not."""
    failures = checks["failed"].values()
    findings = [name for failure in failures for name in failure["of"]]
    texts = [*checks["passed"], *checks["defaults"].values(), *findings]
    return all(isinstance(text, str) for text in texts) and all(
        "verdict" in failure and all(isinstance(failure[name], _FIELDS[name]) for name in failure)
        for failure in failures
    )
