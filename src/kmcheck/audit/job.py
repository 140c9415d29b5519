"""The audit: files of printed numbers in, one JSON record out."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any

from kmcheck.audit.cases.auditing import audit_case
from kmcheck.audit.cases.saving import as_case
from kmcheck.audit.documents import audit_reading
from kmcheck.audit.evidence.data.loading import load_sample
from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.audit.record import AuditedFile, Record, audit_record, data_record
from kmcheck.audit.sources import Source, portable_names, read_sources
from kmcheck.model.case import Case
from kmcheck.model.claims import Claim, Rows
from kmcheck.model.errors import KmcheckError
from kmcheck.model.files import refuse_existing, write_text
from kmcheck.model.table import exact
from kmcheck.reading.cases import case_text
from kmcheck.reading.data import DataChoices, DataSet
from kmcheck.reading.shared.refusal import flag


def audit_files(
    files: Sequence[Path | str] = (),
    *,
    data: Path | str | None = None,
    choices: DataChoices | None = None,
    arms: Sequence[str] = (),
    ci: str | None = None,
    level: float | Fraction | None = None,
    rows: Rows | None = None,
    ties: str | None = None,
    reference: str | None = None,
    strict: bool = False,
    save_case: Path | None = None,
    overwrite: bool = False,
    on_data: Callable[[DataSet], None] | None = None,
) -> Record:
    """Audit documents, case files and folders of cases; without `files`, the shipped cases.

    `ci`, `level` and `rows` state what a document leaves unsaid. Each of `arms` is PRINTED=DATA.
    `on_data` is shown the raw data before anything is judged.
    """
    choices = choices or DataChoices()
    stated: dict[str, Any] = {"ci": ci, "level": level and exact(level), "rows": rows}
    stated |= {"ties": ties, "reference": reference}
    stated = {name: value for name, value in stated.items() if value is not None}
    _check_request(files, data, choices, arms, level)
    if save_case and not overwrite:
        refuse_existing(save_case)
    sources = read_sources(files, choices.encoding)
    _check_sources(sources, stated, save_case)
    sample = read = None
    if data is not None:
        cases = [source.content for source in sources if isinstance(source.content, Case)]
        raw, sample = load_sample(data, choices, arms, list(_claims(sources)), cases, on_data)
        read = data_record(raw, portable_names([raw.file])[raw.file])
    audited = [_audited(source, sample, stated, save_case) for source in sources]
    flags = {"arm": list(arms), "strict": strict, "shipped": not files}
    options = {**stated, **choices.given(), **{name: one for name, one in flags.items() if one}}
    return audit_record(audited, options, read)


def _check_request(
    files: Sequence[Path | str],
    data: Path | str | None,
    choices: DataChoices,
    arms: Sequence[str],
    level: float | Fraction | None,
) -> None:
    idle = [name for name in choices.given() if name != "encoding"] + ["arm"] * bool(arms)
    if data is None and idle:
        raise KmcheckError(f"{flag(idle[0])} describes the raw data, so it needs --data")
    if data is not None and not files:
        raise KmcheckError(
            "--data needs a listing or a case file whose numbers are to be recomputed"
        )
    if str(data) == "-" and "-" in map(str, files):
        raise KmcheckError("standard input can hold the listing or the data, not both")
    if level is not None and not 0 < level < 1:
        raise KmcheckError("--level lies between 0 and 1, such as 0.95")


def _check_sources(sources: list[Source], stated: dict[str, Any], save_case: Path | None) -> None:
    papers = sum(len(one.content) for one in sources if not isinstance(one.content, Case))
    if stated and not papers:
        raise KmcheckError(
            f"--{next(iter(stated))} is for listings; a case file states its own method"
        )
    if save_case and (len(sources), papers) != (1, 1):
        raise KmcheckError("--save-case takes exactly one listing or paper")


def _claims(sources: list[Source]) -> Iterator[Claim]:
    for source in sources:
        if isinstance(source.content, Case):
            yield from (claim for table in source.content.printed for claim in table.claims)
        else:
            passages = (passage for reading in source.content for passage in reading.passages)
            yield from (claim for passage in passages for claim in passage.claims)


def _audited(
    source: Source, sample: Sample | None, stated: dict[str, Any], save_case: Path | None
) -> AuditedFile:
    name, content = source.name, source.content
    if isinstance(content, Case):
        # The checks of a saved document hold no numbers, and are only there for `kmcheck run`.
        tables = [
            one
            for one in audit_case(content, sample)
            if one.cells or one.unread or not content.printed
        ]
        return AuditedFile(name, "case", source.sha256, tables)
    documents = [audit_reading(name, reading, sample, stated) for reading in content]
    if save_case:
        case = as_case(name, documents[0].printed, documents[0].outcomes, sample)
        write_text(save_case, case_text(case), overwrite=True)
    return AuditedFile(
        name,
        "listing",
        source.sha256,
        [table for document in documents for table in document.tables],
        [line for document in documents for line in document.elsewhere],
    )
