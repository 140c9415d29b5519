"""The state of every single check, packed into one line so that a baseline stays short."""

import json
import zlib
from base64 import b64decode, b64encode
from typing import Any

from kmcheck.reading.nodes import MOST_BYTES, Node

_FIELDS = {"verdict": str, "digest": str, "marks": str, "inputs": int, "of": list, "input": str}
_DAMAGED = "this line is damaged; take it from version control, or make the baseline anew"


def packed(ledger: dict[str, Any], before: Node | None) -> str:
    """zlib's builds differ in their bytes, so a line that holds the same is kept as it is."""
    if before and unpacked(before) == ledger:
        return before.text
    return b64encode(zlib.compress(json.dumps(ledger, separators=(",", ":")).encode(), 9)).decode()


def unpacked(node: Node) -> dict[str, Any]:
    """The conventions at their `defaults`, the ids that `passed`, and those that `failed`."""
    try:
        stream = zlib.decompressobj()
        ledger: dict[str, Any] = json.loads(stream.decompress(b64decode(node.text), MOST_BYTES))
        is_sound = stream.eof and _is_sound(ledger)
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, zlib.error):
        is_sound = False
    if not is_sound:
        raise node.error(_DAMAGED)
    return ledger


def _is_sound(ledger: dict[str, Any]) -> bool:
    failed = ledger["failed"].values()
    texts = [*ledger["passed"], *ledger["defaults"].values(), *(n for f in failed for n in f["of"])]
    return all(isinstance(one, str) for one in texts) and all(
        "verdict" in one and all(isinstance(one[name], _FIELDS[name]) for name in one)
        for one in failed
    )
