"""Weigh a body's mentions against each other, by adding up points as a risk score does.

A mention's points are the log odds that it is the one which the abstract means. They are the
coefficients of a conditional logistic regression, which `benchmarks/abstract_points.py` fits to
real papers and to slips planted in them. `signs.py` says how each sign is found.
"""

import math

from kmcheck.reading.printed.abstract.paper_numbers import Mention
from kmcheck.reading.printed.abstract.signs import Signs

MentionOdds = dict[Mention, float]

POINTS: dict[str, float] = {
    # That the body does not state the result.
    "no mention": 1.5,
    "a picture was not opened": 0.6,
    "the body lacks its neighbour too": 3.2,
    "the body lacks its like too": 2.2,
    # The company that a mention keeps, its place, and how it was read.
    "shared words": 3.5,
    "words that only the body has": -1.3,
    "shared numbers": 1.4,
    "shared digits in order": 1.4,
    "same number beside it": 0.6,
    "same word after it": 0.8,
    "outside the results": -0.8,
    "of a subgroup or the like": -3.4,
    "in a table that was not understood": -1.1,
    "apart from its limits": -1.9,
    "a size beside a word for subjects": 1.4,
    "a size that is often repeated": 1.2,
    "same statistic": 1.6,
    "another part of a result": -2.6,
    "same endpoint": 0.5,
    "another endpoint": -2.8,
    "another arm": -2.0,
    "the abstract has it too": -1.9,
    "the abstract has it in better company": -3.0,
    "equal, but to a neighbour too": -2.6,
    # Of an equal mention.
    "equal digits of an interval": 1.2,
    "equal digits": 1.8,
    "equal size or p-value": 0.7,
    "equal only if rounded": -2.3,
    "equal but for a percent sign": -2.1,
    # Of a different one.
    "other decimals": -0.9,
    "far off": -3.0,
    "two of three are equal": 5.0,
    "other width": -2.1,
}


def odds_of(signs: Signs) -> float:
    return math.exp(sum(POINTS[sign] * strength for sign, strength in signs.items()))
