"""What an audit says of printed numbers, cell by cell and table by table."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from kmcheck.model.claims import Claim
from kmcheck.model.figures import FigurePicture
from kmcheck.model.findings import Finding

AuditVerdict = Literal["reproduced", "rounding", "erratum", "mismatch", "unchecked"]

# How far a number was checked. Every number of a survival table or sentence has one of these.
CheckState = Literal["recomputed", "held_against_others", "untestable", "not_read"]

# What a table's numbers were held against.
Basis = Literal["data", "risk sets", "consistency", "nothing"]


@dataclass(frozen=True)
class AuditedCell:
    """One printed number with its verdict."""

    row: str  # The row's key in words, such as "time 4.5".
    column: str
    printed: str
    exact: float | None
    verdict: AuditVerdict
    reason: str = ""
    place: str = ""  # Where the cell stands in its file.
    fraction: str | None = None  # The exact value as a fraction, where it is a short one.
    follows_from: str | None = None  # The earlier wrong cell that this one merely carries on.
    query: bool = False  # Odd enough to ask the authors about, yet not impossible.
    state: CheckState = "recomputed"
    name: str = ""  # The number in a statistician's words.
    should_be: str | None = None  # The recomputed value, printed as this number is.
    claim: Claim | None = field(default=None, compare=False)  # By which a finding names it.


@dataclass(frozen=True)
class UnreadNumber:
    """A number that was given no meaning, or a line of such numbers, with the reason."""

    text: str
    place: str
    line: int | None = None
    why: str = ""


@dataclass(frozen=True)
class NumberSpan:
    """Where a number stands in a text. `cell` counts in its table; None is a number not read."""

    start: int
    end: int
    cell: int | None


@dataclass(frozen=True)
class PrintedPiece:
    """A cell of the user's own table, or a paragraph, for showing it with its numbers marked."""

    text: str
    row: int = 0
    column: int = 0
    rows: int = 1
    columns: int = 1
    indent: float = 0
    marks: tuple[NumberSpan, ...] = ()


@dataclass(frozen=True)
class AuditedTable:
    """A table, a paragraph or a case's check, with all that was found of it."""

    file: str
    title: str
    kind: str  # An estimator's name, or the kind of listing.
    cells: tuple[AuditedCell, ...]  # Row by row, as printed.
    source: str = ""
    section: str | None = None  # Of a paper, such as "abstract".
    rules: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    basis: Basis = "data"
    has_own_data: bool = False  # Its case holds raw data, so each number should be recomputed.
    methods: tuple[str, ...] = ()  # Every unstated method that explains the whole table.
    # For each flag that could pin something inferred, such as "ties": every value that fits.
    inferred: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    diagnosis: str | None = None  # A known mistake that reproduces the table.
    findings: tuple[Finding, ...] = ()  # Those whose first number is in this table.
    unread: tuple[UnreadNumber, ...] = ()
    as_printed: tuple[PrintedPiece, ...] = ()  # Empty for a case file.
    picture: FigurePicture | None = None  # Of a figure.
