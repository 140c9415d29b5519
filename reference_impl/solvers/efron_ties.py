"""Efron's denominator for groups, in a time that does not grow with the number of tied events.

`partial_likelihood.efron` is the definition, with a term for each tied event. Counts from a
registry can tie millions of events, so the sum over those terms is taken in closed form here.
"""

import math
from collections.abc import Sequence
from operator import mul

from ..partial_likelihood import Denominator, GroupCounts, breslow
from .long_sums import means


def efron_in_closed_form(counts: GroupCounts, hazards: Sequence[float]) -> Denominator:
    """D = ∏ (S + F j/m)^(d/m) over j = 1, …, m, where F = ∑ d_g r_g and S = ∑ (n_g − d_g) r_g.

    With x = m S/F, the j-th factor is (x + j) F/m, and group g's share of it is
    p_g = a_g + b_g/(x + j), where a_g = F_g/F and b_g = m S_g/F − x a_g.
    """
    d, m = sum(counts.events), counts.draws
    if m == 1:
        return breslow(counts, hazards)
    failing = list(map(mul, counts.events, hazards))
    surviving = [(n - e) * r for n, e, r in zip(*counts[:2], hazards, strict=True)]
    total = sum(failing)
    x = m * sum(surviving) / total
    a = [of_group / total for of_group in failing]
    b = [m * of_group / total - x * a_g for of_group, a_g in zip(surviving, a, strict=True)]
    mean = means(x, m)
    p = [a_g + b_g * mean.inverse for a_g, b_g in zip(a, b, strict=True)]
    spread = mean.inverse_square - mean.inverse**2
    return Denominator(
        d * (mean.log + math.log(total / m)),
        [d * p_g for p_g in p],
        lambda g, h: -d * (p[g] * p[h] + b[g] * b[h] * spread),
    )
