"""The likely cause of wrong numbers: a mistake under which they are all reproduced."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from kmcheck.model.claims import Claim

CauseKind = Literal[
    "contradicted statement",  # Another method or meaning than the document states.
    "known mistake",  # One of `model.mistakes`.
    "other data",  # Other rows or columns of the data file, such as another population's.
]


@dataclass(frozen=True)
class Cause:
    kind: CauseKind
    name: str  # Such as "event-flag-flipped", the name of a known mistake.
    words: str
    claims: frozenset[Claim] = frozenset()  # The wrong numbers that it explains.
    method: tuple[str, ...] = ()  # What else must be assumed for it to reproduce the numbers.


def causes_in_words(causes: Sequence[Cause]) -> str | None:
    """Join causes into the text that follows "likely cause:"."""
    contradictions: dict[frozenset[Claim], list[str]] = {}  # Rivals explain the same numbers.
    suppositions = []
    for cause in causes:
        if cause.kind == "contradicted statement":
            contradictions.setdefault(cause.claims, []).append(cause.words)
        else:
            method = f" ({'; '.join(cause.method)})" if cause.method else ""
            suppositions.append(cause.words + method)
    parts = [", or ".join(dict.fromkeys(alike)) for alike in contradictions.values()]
    if suppositions:
        parts.append(f"it is reproduced if {'; or if '.join(dict.fromkeys(suppositions))}")
    return "; and ".join(parts) or None
