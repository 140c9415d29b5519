"""Collect the requests of a run for a system that answers them later, and read them back."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import Path

from kmcheck.adapters.protocol import PROTOCOL, Answer, ProtocolRequest
from kmcheck.adapters.reference import ReferenceImplementation
from kmcheck.model.case import Case
from kmcheck.model.errors import InputError, KmcheckError
from kmcheck.model.text import show_in_full
from kmcheck.model.version import VERSION
from kmcheck.reading.cases import case_text
from kmcheck.reading.cases.case import checked_case
from kmcheck.reading.nodes import parse_nodes
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.profile_inference import ProfileInference
from kmcheck.run.session import Session
from kmcheck.run.settings import PINNED, RunSettings
from kmcheck.run.state.checks import STATE
from kmcheck.run.suite.plan import all_check_groups, selected

REQUESTS, MANIFEST = "requests.jsonl", "batch.json"
_AGAIN = "write it again with `kmcheck requests`"


@dataclass(frozen=True)
class RequestBatch:
    """The requests in a folder, and the settings that they were written with."""

    manifest: Path
    pinned: dict[str, int]
    only: tuple[str, ...]
    cases: tuple[Case, ...] | None
    requests: dict[int, ProtocolRequest]

    def pin(self, chosen: Mapping[str, object]) -> dict[str, object]:
        """Add the batch's settings to those that the user chose, and refuse any that differ."""
        for name, value in self.pinned.items():
            if chosen.get(name) not in (None, value):
                cause = f"the requests were written with --{name} {value}, not {chosen[name]}"
                raise InputError(self.manifest, None, cause)
        return {**chosen, **self.pinned}

    def narrow(self, settings: RunSettings) -> RunSettings:
        """Keep the run to the batch's cases and patterns, unless the user names cases.

        Those, such as a counterexample, are then looked up among the answers.
        """
        if settings.cases is not None:
            return settings
        return replace(settings, cases=self.cases, only=settings.only or self.only)


class _RequestCollector:
    """An implementation that takes everything, answers nothing, and keeps the requests."""

    def __init__(self) -> None:
        self.hello = ReferenceImplementation().hello
        self.asked: dict[str, ProtocolRequest] = {}

    def ask(self, request: ProtocolRequest) -> Answer:
        self.asked.setdefault(content_of(request), request)
        return Answer("unsupported")

    def close(self) -> None:
        """Nothing was started."""


def content_of(request: ProtocolRequest) -> str:
    """Return a text that is the same for equal requests, even with 2.0 in one and 2 in another."""
    options = {
        n: value if isinstance(value, list) else [value] for n, value in request.options.items()
    }
    parts = [
        [(name, list(map(show_in_full, cells))) for name, cells in sorted(part.items())]
        for part in (request.data, options)
    ]
    return repr((request.estimator, parts))


def fixed_requests(settings: RunSettings) -> dict[int, ProtocolRequest]:
    """Return the requests by number. Invariants are left out, as theirs rest on answers."""
    listener = _RequestCollector()
    judge = Judge(Session(listener), ProfileInference({}), settings.examples, {})
    for check_group in selected(all_check_groups(settings), settings.only):
        if check_group.bulky and not settings.only:
            continue
        if check_group.invalid:
            judge.session.observe(check_group.inputs()[0])
        elif not (check_group.invariant or check_group.printed or check_group.family == STATE):
            judge.observe(check_group)
    if not listener.asked:
        raise KmcheckError("there is no fixed request to write; invariants need a live program")
    return dict(enumerate(listener.asked.values(), 1))


def request_lines(requests: Mapping[int, ProtocolRequest]) -> Iterator[str]:
    """Yield the lines that a live program would read, from `hello` on."""
    yield json.dumps({"cmd": "hello", "protocol": PROTOCOL})
    yield from (json.dumps(request.message(number)) for number, request in requests.items())


def manifest_text(settings: RunSettings, lines: Sequence[str]) -> str:
    """Write batch.json. It holds the user's cases, so grading needs only the folder."""
    cases = [{"id": c.id, "file": c.file, "text": case_text(c)} for c in settings.cases or ()]
    manifest = {
        "format": 1,
        "kmcheck": VERSION,
        "checksum": _checksum(lines),
        "settings": settings.pinned(),
        "only": settings.only,
        "cases": cases,
    }
    return json.dumps(manifest, indent=1) + "\n"


def read_batch(folder: Path) -> RequestBatch:
    """Read a folder of requests, and refuse one that has been changed since it was written."""
    path = folder / MANIFEST
    text, lines = _text(path), _text(folder / REQUESTS).splitlines()
    try:
        stored = json.loads(text)
        if stored["format"] != 1:
            raise InputError(path, None, "this kmcheck reads batches of format 1; upgrade it")
        if stored["checksum"] != _checksum(lines):
            raise InputError(folder / REQUESTS, None, f"is not the one that was written; {_AGAIN}")
        pinned = {name: int(stored["settings"][name]) for name in PINNED}
        cases = tuple(
            checked_case(parse_nodes(case["text"].encode(), case["file"]), case["id"])
            for case in stored["cases"]
        )
        requests = {
            line["id"]: ProtocolRequest(line["estimator"], line["data"], line["options"])
            for line in map(json.loads, lines[1:])
        }
        return RequestBatch(path, pinned, tuple(map(str, stored["only"])), cases or None, requests)
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise InputError(path, None, f"is damaged; {_AGAIN}") from None


def _checksum(lines: Sequence[str]) -> str:
    """Hash the lines, so that a copy with other line ends is still the same."""
    return sha256("\n".join(lines).encode()).hexdigest()


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig", errors="replace")
    except OSError as error:
        advice = "keep the answers in the folder that `kmcheck requests` wrote"
        raise InputError(path, None, f"cannot be read: {error.strerror}; {advice}") from None
