"""Fit the points by which an abstract's results are matched to its body, and print them.

Usage: python benchmarks/abstract_points.py FOLDER...

Each result of each abstract gives up to three choices among the body's mentions:

- As printed. The right choice is an equal mention, or none. A few real results are slips, so the
  likelihood allows for a share of wrong labels.
- With a random slip. The right choice is a mention of the true numbers.
- Without the lines that mention it or a like result, as if they were in a picture. The right
  choice is no other number.

The weights of the three set how readily a query is raised. A conditional logistic regression gives
the points. Papers that were fitted to cannot measure them: use others for `abstract_slips.py`.
"""

import math
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from random import Random
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from kmcheck.reading.printed.abstract.body_numbers import PaperBody, SeenNumber
from kmcheck.reading.printed.abstract.like_numbers import may_be_the_same
from kmcheck.reading.printed.abstract.mentions import beyond_chance, equal_mentions, other_mentions
from kmcheck.reading.printed.abstract.paper_numbers import AbstractResult, Mention, PaperNumbers
from kmcheck.reading.printed.abstract.signs import Signs, signs_of_mention, signs_of_no_mention
from kmcheck.reading.printed.claims import blocks_with_sections, read_claims
from kmcheck.reading.printed.formats import read_documents

AS_PRINTED, WITH_A_SLIP, IN_A_PICTURE = 1, 0.3, 0.06
WRONG_LABELS = 0.02
SHRINKAGE = 0.1
FAR_SLIPS = 0.1  # Their share. The others move a number by under 15%, or a p-value by half.


class MentionChoice(NamedTuple):
    """The signs of each option for one result, and which of the options are right."""

    options: list[Signs]
    are_right: list[bool]
    weight: float


def _moved(number: SeenNumber, factor: float) -> SeenNumber:
    """Multiply a number and round it as before. It changes by a digit at least."""
    steps = round(number.size / number.unit)
    moved = round(steps * factor)
    if moved == steps:
        moved += 1 if factor > 1 or steps <= 1 else -1
    digits = f"{moved * number.unit:.{max(0, round(-math.log10(number.unit)))}f}"
    return replace(number, numeral=replace(number.numeral, digits=digits, exponent=None))


def _slips(result: AbstractResult, random: Random) -> Iterator[Mention]:
    """Move one number, and for an interval also all three, as another data cut does."""

    def factor(least: float, most: float) -> float:
        return math.exp(random.choice((-1, 1)) * random.uniform(least, most))

    numbers, changed = result.numbers, random.choice(result.numbers)
    step = factor(0.2, 0.6) if random.random() < FAR_SLIPS else factor(0, 0.14)
    if result.claim.part == "p_value":
        step = min(step**5, 0.99 / (changed.size or 1))
    yield tuple(_moved(number, step) if number is changed else number for number in numbers)
    if len(numbers) > 1:
        step = factor(0.03, 0.15)
        yield tuple(_moved(number, step * factor(0, 0.015)) for number in numbers)


def choices_of(
    paper: PaperNumbers, random: Random, *, is_read_whole: bool
) -> Iterator[MentionChoice]:
    equal = {result: equal_mentions(paper, result.numbers) for result in paper.results}
    telling = {result: list(beyond_chance(paper, result, equal[result])) for result in equal}

    def choice(true: AbstractResult, typed: Mention, hidden: set[int]) -> MentionChoice:
        def shown(mentions: Sequence[Mention]) -> list[Mention]:
            return [mention for mention in mentions if id(mention[0].line) not in hidden]

        result, is_a_slip = true._replace(numbers=typed), typed != true.numbers
        lacking = [own for own in equal if own is not true and not shown(telling[own])]
        same = shown(equal_mentions(paper, typed))
        others = shown(other_mentions(paper, result.claim, typed))
        options = [signs_of_no_mention(result, lacking, is_read_whole=is_read_whole)]
        options += [signs_of_mention(paper, result, mention) for mention in (*same, *others)]
        are_right = [not is_a_slip] * (1 + len(same))
        are_right += [all(map(may_be_the_same, true.numbers, mention)) for mention in others]
        weight = WITH_A_SLIP if is_a_slip else IN_A_PICTURE if hidden else AS_PRINTED
        return MentionChoice(options, are_right, weight)

    def lines_of(result: AbstractResult) -> set[int]:
        return {id(mention[0].line) for mention in telling[result]}

    for result in equal:
        yield choice(result, result.numbers, set())
        if lines := lines_of(result):
            like = [own for own in equal if own.claim.quantity == result.claim.quantity]
            yield choice(result, result.numbers, lines | lines_of(random.choice(like)))
            yield from (choice(result, slip, set()) for slip in _slips(result, random))


def fitted_points(choices: Sequence[MentionChoice]) -> dict[str, float]:
    choices = [choice for choice in choices if any(choice.are_right)]
    options = [option for choice in choices for option in choice.options]
    names = list(dict.fromkeys(name for option in options for name in option))
    design = np.array([[option.get(name, 0) for name in names] for option in options], float)
    owner = np.repeat(range(len(choices)), [len(choice.options) for choice in choices])
    is_right = np.concatenate([choice.are_right for choice in choices])
    weights = np.array([choice.weight for choice in choices])

    def loss_and_slope(points: np.ndarray) -> tuple[float, np.ndarray]:
        odds = np.exp(design @ points)
        chances = odds / np.bincount(owner, odds)[owner]
        right = np.bincount(owner, chances * is_right)
        likelihood = WRONG_LABELS + (1 - 2 * WRONG_LABELS) * right
        pull = (1 - 2 * WRONG_LABELS) * weights / likelihood
        slope = design.T @ (pull[owner] * chances * (right[owner] - is_right))
        loss = SHRINKAGE * points @ points - weights @ np.log(likelihood)
        return loss, slope + 2 * SHRINKAGE * points

    fit = minimize(loss_and_slope, np.zeros(len(names)), jac=True, method="L-BFGS-B")
    return dict(zip(names, fit.x, strict=True))


def main(folders: Sequence[str]) -> None:
    choices: list[MentionChoice] = []
    for path in sorted(path for folder in folders for path in Path(folder).iterdir()):
        [document] = read_documents(path.read_bytes(), path.name)
        reading = read_claims(document)
        if reading.sections & {"results", "discussion"}:
            body = PaperBody(blocks_with_sections(document), document.unopened)
            paper = PaperNumbers(reading.passages, body)
            choices += choices_of(paper, Random(path.name), is_read_whole=not document.unopened)
    for sign, points in fitted_points(choices).items():
        print(f'    "{sign}": {points:.1f},')


if __name__ == "__main__":
    main(sys.argv[1:])
