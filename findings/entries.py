"""What is known of each library's findings, from the YAML files beside this one.

A file is named after a built-in adapter. It has each `version` that it was written for, the
`language` of its lines, and two lists of entries: `defects` and `not_defects`.
"""

from dataclasses import dataclass
from pathlib import Path

import yaml

from kmcheck.model.errors import InputError
from kmcheck.run.diagnosis.severity import FindingClass

FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Entry:
    """One cause. The texts are Markdown."""

    title: str
    findings: list[str]  # The ids in report.json that it accounts for, the clearest first.
    explanation: str
    documentation: str  # What the library's own says.
    lines: str  # They show it without kmcheck.
    right: str  # What the lines would print by the specification.
    because: str
    prints: str | None = None
    raises: str | None = None  # In place of `prints`: the class in Python, the message in R.
    only: str | None = None  # The version that has it, where the file is on several.


@dataclass(frozen=True)
class Library:
    file: Path
    version: str
    language: str
    defects: list[Entry]
    not_defects: list[Entry]

    @property
    def entries(self) -> list[Entry]:
        return self.defects + self.not_defects

    def on(self, version: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.only in (None, version)]

    def class_of(self, entry: Entry) -> FindingClass:
        if entry in self.not_defects:
            return "difference"
        return "wrong number" if entry.raises is None else "crash"


def read_libraries(folder: Path = FOLDER) -> dict[str, Library]:
    return {file.stem: _read(file) for file in sorted(folder.glob("*.yaml"))}


def _read(file: Path) -> Library:
    try:
        fields = yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader)  # Numbers stay text.
        for kind in ("defects", "not_defects"):
            fields[kind] = [Entry(**entry) for entry in fields[kind]]
        library = Library(file, **fields)
    except (yaml.YAMLError, KeyError, TypeError) as error:
        raise InputError(file, None, f"not a list of findings: {error}") from None
    claimed = [name for entry in library.entries for name in entry.findings]
    for entry in library.entries:
        if (entry.prints is None) == (entry.raises is None):
            raise InputError(file, entry.title, "give either prints or raises")
        for name in entry.findings:
            if claimed.count(name) > 1:
                raise InputError(file, entry.title, f"{name} is accounted for twice")
    return library
