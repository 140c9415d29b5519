"""Write a value in the form and to the digits of the printed number that it is held against."""

import math
from fractions import Fraction

from kmcheck.audit.evidence.other_claims.results import Span
from kmcheck.model import quantities
from kmcheck.model.claims import MEDIAN, Claim
from kmcheck.model.text import show


def text_of(claim: Claim) -> str:
    """Return a number as it is printed, with the percent sign that its heading may have."""
    text = claim.printed.text.strip()
    needs_sign = claim.printed.percent and claim.printed.value is not None and "%" not in text
    return f"{text}%" if needs_sign else text


def value_like(claim: Claim, value: float) -> str:
    """Return 0.4567 as "45.7%" beside a printed 41.2%."""
    printed = claim.printed
    scale, sign = (100, "%") if printed.percent else (1, "")
    if not printed.unit or not math.isfinite(value):
        return f"{show(value * scale, 3)}{sign}"
    decimals = max(round(-math.log10(printed.unit * scale)), 0)
    return f"{value * scale:.{decimals}f}{sign}"


def span_like(claim: Claim, span: Span) -> str:
    """Return what a printed number would have to be, such as "0.84 to 0.85"."""
    low, high = value_like(claim, span.low), value_like(claim, span.high)
    return low if low == high else f"{low} to {high}"


def quantile_name(claim: Claim) -> str:
    """Return a name such as "median", "lower quartile" or "longest follow-up"."""
    share = claim.key.share or Fraction(0)
    names = {MEDIAN: "median", MEDIAN / 2: "lower quartile", 3 * MEDIAN / 2: "upper quartile"}
    if claim.measure is quantities.QUANTILE:
        return names.get(share, f"{show(100 * share)}% quantile")
    names |= {Fraction(0): "shortest", Fraction(1): "longest"}
    return f"{names.get(share, 'quantile of')} {claim.measure.title}"
