"""The shape of an audit's JSON record. `schemas/audit.schema.json` says what each key means."""

from typing import Literal, TypedDict

from kmcheck.audit.abstracts import AbstractState
from kmcheck.model.audited import AuditVerdict, Basis, CheckState

VerdictCounts = dict[AuditVerdict, int]
StateCounts = dict[CheckState, int]


class CellJson(TypedDict):
    row: str
    column: str
    printed: str
    exact: float | None
    verdict: AuditVerdict
    reason: str
    place: str
    fraction: str | None
    follows_from: str | None
    query: bool
    state: CheckState
    name: str
    should_be: str | None
    accepted: bool
    file: str
    table: int


class FindingJson(TypedDict):
    verdict: Literal["mismatch", "query"]
    kind: str
    rule: str | None
    file: str
    table: int
    place: str
    cells: list[int]
    spoilt: list[int]
    printed: list[str]
    message: str
    cause: str | None
    changes_conclusion: bool
    for_authors: str


class PieceJson(TypedDict):
    text: str
    row: int
    column: int
    rows: int
    columns: int
    indent: float
    marks: list[list[int | None]]


class TableJson(TypedDict):
    file: str
    title: str
    kind: str
    source: str
    section: str | None
    rules: list[str]
    basis: Basis
    has_own_data: bool
    methods: list[str]
    inferred: dict[str, list[str]]
    diagnosis: str | None
    notes: list[str]
    for_authors: list[str]
    checks: int
    summary: VerdictCounts
    coverage: StateCounts
    rows: list[str]
    columns: list[str]
    as_printed: list[PieceJson]


class UnreadJson(TypedDict):
    text: str
    place: str
    line: int | None
    why: str
    elsewhere: bool
    accepted: bool


class UnopenedJson(TypedDict):
    description: str
    place: str
    caption: str | None
    advice: str
    accepted: bool


class FileJson(TypedDict):
    file: str
    title: str | None
    abstract: AbstractState | None
    kind: str
    sha256: str
    summary: VerdictCounts
    coverage: StateCounts
    unread: list[UnreadJson]
    unopened: list[UnopenedJson]


class GroupJson(TypedDict):
    group: str | None
    subjects: float
    events: float
    censored: float


class HashedFileJson(TypedDict):
    file: str
    sha256: str


class DataJson(HashedFileJson):
    joined: list[HashedFileJson]
    rows: int
    columns: dict[str, str]
    groups: list[GroupJson]
    filtered: int
    dropped: dict[str, int]
    notes: list[str]


class AcceptanceJson(TypedDict):
    what: str
    reason: str
    count: int
    places: list[str]


class AuditRecord(TypedDict):
    format: int
    ok: bool
    summary: VerdictCounts
    checks: int
    coverage: StateCounts
    versions: dict[str, str | int]
    options: dict[str, object]
    data: DataJson | None
    files: list[FileJson]
    tables: list[TableJson]
    cells: list[CellJson]
    findings: list[FindingJson]
    accepted: list[AcceptanceJson]
