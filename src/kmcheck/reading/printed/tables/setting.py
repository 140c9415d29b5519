"""What stands around a table and bears on how it is read."""

from dataclasses import dataclass, field

from kmcheck.model.claims import Stated
from kmcheck.reading.printed.document import Paragraph


@dataclass
class Setting:
    titles: list[Paragraph] = field(default_factory=list)
    notes: list[Paragraph] = field(default_factory=list)
    results: list[Paragraph] = field(default_factory=list)  # Such as the line with a test.
    group: str | None = None  # What a program heads it with, such as "arm=A".
    stated: Stated = field(default_factory=Stated)
    is_alone: bool = False  # It is all that the user gave, so it is meant to be audited.
