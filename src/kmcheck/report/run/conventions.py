"""Make the table of the conventions on which the programs differ, each shown on one tiny input."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.expected import DEFAULT_PROFILE
from kmcheck.model.words import convention_words
from kmcheck.run.judging.profile_inference import NOT_EXERCISED
from kmcheck.run.record.types import ImplementationRecord


class ConventionRow(NamedTuple):
    """One question, an input that shows it, and how each program answers it."""

    question: str
    example: str  # The input, and the number that is asked of it.
    # For each program: what it answered there, if it did, and the choice that fits all its answers.
    answers: list[tuple[str, str]]


def conventions_shown(entries: Sequence[ImplementationRecord]) -> Iterator[ConventionRow]:
    """Yield a row for each question. Transforms that were all treated alike share one."""
    shown = set()
    for name in dict.fromkeys(name for entry in entries for name in entry["conventions"]):
        choices = [entry["conventions"].get(name, NOT_EXERCISED) for entry in entries]
        family = (name.partition(".")[0], *choices)
        if family not in shown and not set(choices) <= {DEFAULT_PROFILE.get(name), NOT_EXERCISED}:
            shown.add(family)
            yield _row(name, choices, entries)


def _row(name: str, choices: list[str], entries: Sequence[ImplementationRecord]) -> ConventionRow:
    """Show one question on the example that most of the programs answered."""
    answers = [
        {
            example["input"]: example["answer"]
            for example in entry["convention_examples"].get(name, ())
        }
        for entry in entries
    ]
    answered_by = Counter(example for own in answers for example in own)
    example = max(answered_by, key=answered_by.__getitem__, default="")
    cells = [
        ("not seen", "") if choice == NOT_EXERCISED else (own.get(example, ""), choice)
        for choice, own in zip(choices, answers, strict=True)
    ]
    question = convention_words(name, "").rstrip(": =") if name in CONVENTIONS else name
    return ConventionRow(question[0].upper() + question[1:], example, cells)
