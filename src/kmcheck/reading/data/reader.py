"""A data file into a table, or one message that says all that stands in the way."""

import hashlib
from collections.abc import Callable
from decimal import localcontext
from functools import partial
from pathlib import Path
from typing import BinaryIO

from kmcheck.model.errors import InputError, KmcheckError, SeveralReadings
from kmcheck.reading.data.choices import DataChoices, with_advice
from kmcheck.reading.data.columns.known_layouts import recognise_layout
from kmcheck.reading.data.dataset import DataSet
from kmcheck.reading.data.formats.detection import open_sheet
from kmcheck.reading.data.passes import read_sheet
from kmcheck.reading.shared.opening import opened
from kmcheck.reading.shared.refusal import Advice, Refusal, as_flags

_EXACT_DIGITS = 1_000  # Sums of weights are never rounded: a number has at most 760 places.
_MOST_STEPS = 4  # Pieces of advice in one message.
_MOST_ALTERNATIVES = 12

Attempt = Callable[[Advice], DataSet]


def read_data(source: Path | str, choices: DataChoices | None = None) -> DataSet:
    """The file's rows as a valid table, or InputError. `-` is standard input."""
    name = "standard input" if str(source) == "-" else str(source)
    try:
        with opened(source) as stream, localcontext(prec=_EXACT_DIGITS):
            attempt = partial(_attempt, stream, name, _checksum(stream), choices or DataChoices())
            try:
                return attempt({})
            except Refusal as refusal:
                raise _error(name, refusal, attempt) from None
    except Refusal as refusal:
        raise InputError(name, refusal.place, refusal.cause) from None
    except OSError as error:
        raise InputError(name, None, f"cannot be read: {error.strerror or error}") from None


def _checksum(stream: BinaryIO) -> str:
    digest = hashlib.sha256()
    for part in iter(partial(stream.read, 1 << 18), b""):
        digest.update(part)
    return digest.hexdigest()


def _attempt(
    stream: BinaryIO, name: str, checksum: str, choices: DataChoices, advice: Advice
) -> DataSet:
    choices = with_advice(choices, advice)
    return read_sheet(recognise_layout(open_sheet(stream, choices), choices), name, checksum)


def _error(name: str, refusal: Refusal, attempt: Attempt) -> InputError:
    """Advice is tried before it is given, so that the message also has what would come next."""
    advice, met = _followed(refusal.advice, attempt)
    steps = [refusal, *met]
    cause = ". Then, ".join([refusal.advised(), *(step.told() for step in met)])
    if advice != refusal.advice:
        cause += f". In all: {as_flags(advice)}"
    if not (several := steps[-1].alternatives):
        return InputError(name, refusal.place, cause)
    readings = [
        (title, as_flags(_followed({**advice, **own}, attempt)[0]))
        for title, own in several[:_MOST_ALTERNATIVES]
    ]
    readings += [(title, as_flags({**advice, **own})) for title, own in several[len(readings) :]]
    return SeveralReadings(name, refusal.place, cause, readings)


def _followed(advice: Advice, attempt: Attempt) -> tuple[Advice, list[Refusal]]:
    """All the advice that follows from this, and the refusals that are met on the way."""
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
