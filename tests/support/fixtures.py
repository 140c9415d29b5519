"""The documents that the audit's tests share, with the flags that each is audited with.

A folder of documents has a file called `commands`. Each line of it holds the arguments of one
`kmcheck audit`, to be run in that folder.
"""

import json
import shlex
from contextlib import chdir
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from click.testing import CliRunner

from kmcheck.cli import main

AUDIT_TESTS = Path(__file__).parents[1] / "audit"
DOCUMENTS = AUDIT_TESTS / "documents"


@dataclass(frozen=True)
class AuditResult:
    exit_code: int
    record: dict | None  # None if the input was refused.
    errors: str

    @property
    def blamed(self):
        """Each wrong number that follows from no other, with what it should be."""
        wrong = (cell for cell in self.record["cells"] if cell["verdict"] == "mismatch")
        return {cell["printed"]: cell["should_be"] for cell in wrong if not cell["follows_from"]}


def run_audit(folder, arguments):
    """`kmcheck audit --json`, in this process."""
    with chdir(folder):
        result = CliRunner().invoke(
            main, ["audit", "--json", *shlex.split(arguments)], catch_exceptions=False
        )
    return AuditResult(result.exit_code, json.loads(result.stdout or "null"), result.stderr)


shared_audit = cache(run_audit)  # For files that no test changes.


@dataclass(frozen=True)
class Fixture:
    path: Path
    folder: Path  # In which its commands run.
    commands: tuple[str, ...]

    @property
    def name(self):
        if self.path.is_relative_to(AUDIT_TESTS):
            return self.path.relative_to(AUDIT_TESTS).as_posix().removeprefix("documents/")
        return f"examples/{self.path.name}"


def _fixtures():
    for listing in sorted(AUDIT_TESTS.rglob("commands")):
        commands = {}
        for command in listing.read_text(encoding="utf-8").splitlines():
            commands.setdefault(shlex.split(command)[0], []).append(command)
        for name, lines in commands.items():
            yield Fixture((listing.parent / name).resolve(), listing.parent, tuple(lines))


FIXTURES = list(_fixtures())


def audit_text_file(folder, text, flags=""):
    """Save the text in the folder, and audit it there."""
    (folder / "paper.md").write_text(text, encoding="utf-8")
    return run_audit(folder, f"paper.md {flags}")
