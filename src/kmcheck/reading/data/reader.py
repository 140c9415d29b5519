"""Read a data file into a table, or give one message that says all that stands in the way."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from decimal import localcontext
from functools import partial
from os import PathLike
from pathlib import Path
from typing import BinaryIO, TypeVar

from kmcheck.model.commands import command_line
from kmcheck.model.errors import InputError, KmcheckError, SeveralReadings
from kmcheck.reading.data.choices import DataChoices, with_advice
from kmcheck.reading.data.columns.joining import SubjectFile, joined, score_subject_header
from kmcheck.reading.data.columns.known_layouts import recognise_layout
from kmcheck.reading.data.columns.roles import score_header
from kmcheck.reading.data.dataset import DataOrigin, DataSet, JoinedFile
from kmcheck.reading.data.formats.detection import open_sheet
from kmcheck.reading.data.formats.sheet import DataSheet
from kmcheck.reading.data.passes import read_sheet
from kmcheck.reading.shared.opening import opened
from kmcheck.reading.shared.refusal import Advice, Refusal, as_flags

_EXACT_DIGITS = 1_000  # Sums of weights are never rounded: a number has at most 760 places.
_MOST_STEPS = 4  # Pieces of advice in one message.
_MOST_ALTERNATIVES = 12  # Of a file's endpoints, so many are read on trial before they are listed.

SheetOpener = Callable[[DataChoices], DataSheet]  # Which row is the header depends on the flags.
ReadingAttempt = Callable[[Advice], DataSet]
DataPath = TypeVar("DataPath", bound=str | PathLike[str])


def read_data(source: Path | str, choices: DataChoices | None = None) -> DataSet:
    """Return the file's rows as a valid table, or raise InputError. `-` is standard input."""
    choices = choices or DataChoices()
    with opened_data(source, choices) as (origin, sheet_for):
        return read_with_advice(origin, sheet_for, choices)


def only_data_file(files: Sequence[DataPath]) -> DataPath | None:
    """Return the one data file that was given, if any. Several are refused, with advice."""
    if len(files) > 1:
        joins = command_line(word for file in files[1:] for word in ("--join", str(file)))
        raise KmcheckError(
            f"{len(files)} data files were given, and one is read. Give the one that has the "
            f"times, and add the columns of a file with one row for each subject by --join, as in "
            f"{joins}. Files that hold different subjects have to be stacked first"
        )
    return files[0] if files else None


@contextmanager
def opened_data(
    source: Path | str, choices: DataChoices
) -> Iterator[tuple[DataOrigin, SheetOpener]]:
    """Open a data file and those of --join. Whatever is refused in the block names the file."""
    with _naming_file(source) as (name, stream):
        subject_files = [_subject_file(path, choices) for path in choices.join]

        def sheet_for(choices: DataChoices) -> DataSheet:
            sheet = open_sheet(stream, choices, partial(score_header, choices))
            for subject_file in subject_files:
                sheet = joined(sheet, subject_file, choices)
            return sheet

        sources = tuple(subject_file.source for subject_file in subject_files)
        yield DataOrigin(name, _checksum(stream), sources), sheet_for


def read_with_advice(origin: DataOrigin, sheet_for: SheetOpener, choices: DataChoices) -> DataSet:
    """Read the sheet as the choices say, or raise InputError with advice that has been tried."""

    def attempt(advice: Advice) -> DataSet:
        advised = with_advice(choices, advice)
        return read_sheet(recognise_layout(sheet_for(advised), advised), origin)

    with localcontext(prec=_EXACT_DIGITS):
        try:
            return attempt({})
        except Refusal as refusal:
            raise _error_with_advice(origin.file, refusal, attempt) from None


@contextmanager
def _naming_file(source: Path | str) -> Iterator[tuple[str, BinaryIO]]:
    """Open a file, and turn a refusal or a failure to read into an InputError with its name."""
    name = "standard input" if str(source) == "-" else str(source)
    try:
        with opened(source) as stream:
            yield name, stream
    except Refusal as refusal:
        raise InputError(name, refusal.place, refusal.advised()) from None
    except OSError as error:
        raise InputError(name, None, f"cannot be read: {error.strerror or error}") from None


def _subject_file(path: str, choices: DataChoices) -> SubjectFile:
    """Read a file of --join whole. --sheet is for the data file alone."""
    with _naming_file(path) as (name, stream):
        source = JoinedFile(name, _checksum(stream))
        own_choices = replace(choices, sheet=None)
        sheet = open_sheet(stream, own_choices, partial(score_subject_header, choices))
        return SubjectFile(source, sheet, choices)


def _checksum(stream: BinaryIO) -> str:
    """Return the SHA-256 of the file's bytes."""
    digest = hashlib.sha256()
    for part in iter(partial(stream.read, 1 << 18), b""):
        digest.update(part)
    return digest.hexdigest()


def _error_with_advice(name: str, refusal: Refusal, attempt: ReadingAttempt) -> InputError:
    """Word a refusal. Its advice is tried first, so the message also has what would come next."""
    advice, met = _follow_advice(refusal.advice, attempt)
    steps = [refusal, *met]
    cause = ". Then, ".join([refusal.advised(), *(step.told() for step in met)])
    if advice != refusal.advice:
        cause += f". In all: {as_flags(advice)}"
    if not (several := steps[-1].alternatives):
        return InputError(name, refusal.place, cause, flags=as_flags(advice))
    readings = [
        (title, as_flags(_follow_advice({**advice, **own}, attempt)[0]))
        for title, own in several[:_MOST_ALTERNATIVES]
    ]
    readings += [(title, as_flags({**advice, **own})) for title, own in several[len(readings) :]]
    return SeveralReadings(name, refusal.place, cause, readings)


def _follow_advice(advice: Advice, attempt: ReadingAttempt) -> tuple[Advice, list[Refusal]]:
    """Return all the advice that follows from this, and the refusals that are met on the way."""
    met: list[Refusal] = []
    while advice and len(met) < _MOST_STEPS:
        try:
            attempt(advice)
        except Refusal as refusal:
            met.append(refusal)
            if refusal.advice:
                advice = {**advice, **refusal.advice}
                continue
        except KmcheckError as error:  # The advice does not go with the flags that were given.
            met.append(Refusal(str(error)))
        break
    return advice, met
