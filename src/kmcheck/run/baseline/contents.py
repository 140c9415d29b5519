"""What a baseline holds: what was checked, under which conventions, and what is known to fail."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from kmcheck.model.errors import InputError, InvalidData
from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.input import Input
from kmcheck.reading.nodes import Node
from kmcheck.run.diagnosis.severity import FindingClass
from kmcheck.run.settings import PINNED, RunSettings
from kmcheck.run.suite.check_group import CheckGroup

FAILING = ("fail", "error", "warning")
INVALID = "invalid-input"  # The id under which all warnings are accepted.
INVALID_TITLE = "invalid input is not rejected"


@dataclass(frozen=True)
class AcceptedFinding:
    """A finding as the baseline shows it to people, with its keeper's reason and remarks."""

    title: str
    input: str = ""
    wrong: str = ""
    reason: str = ""
    finding_class: FindingClass | None = None  # Its keeper may overrule the run's own.
    same_as: str = ""  # The id of a finding that its keeper knows to have the same root.


@dataclass(frozen=True)
class KnownFailure:
    """A check that is known to fail, with what tells whether it still fails in that way."""

    verdict: str
    of: tuple[str, ...]  # The ids of its accepted findings.
    digest: str = ""  # It may be cut short.
    marks: str = ""
    inputs: int = 0  # How many were judged, so that a known failure hides no lost support.
    wrong: str = ""  # Format 1 alone has it for every check.
    input: Node | None = None


@dataclass(frozen=True)
class BaselinePart:
    """The part of a baseline on one version of one implementation."""

    name: str = ""
    version: str = ""
    path: Path = Path()
    settings: dict[str, int] = field(default_factory=dict)
    profile: dict[str, str] = field(default_factory=dict)
    columns: dict[str, list[str]] = field(default_factory=dict)
    checked: list[str] = field(default_factory=list)
    known: dict[str, KnownFailure] = field(default_factory=dict)
    accepted: dict[str, AcceptedFinding] = field(default_factory=dict)
    packed_checks: Node | None = None  # The line as it was read.

    def stored_inputs(self, check_groups: Iterable[CheckGroup]) -> dict[str, Input]:
        """Return, by check, the input that once broke an invariant, to be sent again.

        Another version of Hypothesis might never draw it.
        """
        nodes = (
            (check_group, self.known[check_group.id].input)
            for check_group in check_groups
            if check_group.id in self.known
        )
        return {
            check_group.id: _stored_input(check_group, node) for check_group, node in nodes if node
        }


@dataclass(frozen=True)
class Baseline:
    """One file, or a folder with a file for each implementation and version."""

    path: Path
    parts: tuple[BaselinePart, ...] = ()
    updating: bool = False

    def pin(self, settings: RunSettings, given: Mapping[str, int]) -> RunSettings:
        """Return the settings with the baseline's suite, seed, examples and depth.

        Refuse a value that the user has `given` and that differs, unless the baseline is being
        updated.
        """
        if not self.parts:
            return settings
        chosen = dict(given)
        for name in PINNED:
            first, *others = dict.fromkeys(part.settings[name] for part in self.parts)
            if others and name not in given:
                cause = f"its files were made with --{name} {first} and {others[0]}; choose one"
                raise InputError(self.path, None, cause)
            if not others:
                self._require_setting(self.path, name, first, chosen.setdefault(name, first))
        return settings.with_pinned(chosen)

    def part(self, name: str, version: str, settings: RunSettings) -> BaselinePart:
        """Return the part on this version, or else on the last before it, to show the upgrade."""
        own = sorted(
            (part for part in self.parts if part.name == name),
            key=lambda part: _version_order(part.version),
        )
        if not own and not self.updating:
            has = ", ".join(dict.fromkeys(part.name for part in self.parts))
            cause = f"has nothing on {name}, only on {has}" if has else f"has nothing on {name}"
            raise InputError(self.path, None, f"{cause}; add it with --update-baseline")
        same = [part for part in own if part.version == version]
        earlier = [part for part in own if _version_order(part.version) < _version_order(version)]
        part = next(iter([*same, *earlier[-1:], *own]), BaselinePart())
        for flag, value in part.settings.items():
            self._require_setting(part.path, flag, value, getattr(settings, flag))
        return part

    def _require_setting(self, path: Path, name: str, stored: int, given: int) -> None:
        if stored != given and not self.updating:
            cause = f"was made with --{name} {stored}, not {given}"
            raise InputError(path, None, f"{cause}; add --update-baseline to change that")


def _version_order(version: str) -> list[tuple[int, str]]:
    """Make a key by which 0.9 comes before 0.10."""
    return [(len(digits), digits) for digits in re.findall("[0-9]+", version)]


def _stored_input(check_group: CheckGroup, node: Node) -> Input:
    """Read a stored input, or raise an error that names its place in the file."""
    try:
        stored = json.loads(node.text)
        input = Input(check_group.estimator, dict(stored["data"]), dict(stored["options"]))
        why_not = expect(input, DEFAULT_PROFILE).why_not
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, InvalidData):
        why_not = "it is not JSON with data and options"
    if why_not:
        raise node.error(f"the stored input cannot be used: {why_not}")
    return input
