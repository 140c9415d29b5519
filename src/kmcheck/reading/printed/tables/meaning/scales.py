"""Settle whether probabilities are printed in percent, and which ends of a range are censored."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import replace

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.tables.meaning.headed_cells import ResultNumber

ClaimsByNumber = Mapping[ResultNumber, Claim]

_LARGEST_PROPORTION = 1.2  # Plain limits may pass 1.
_PARTS_ON_THE_SCALE = ("estimate", "lower", "upper", "se")
_ENDS = {q.SHORTEST: "minimum", q.LONGEST: "maximum"}


def with_percentages(claims: ClaimsByNumber) -> ClaimsByNumber:
    """Make proportions of a measure whose headings or cells say %, or whose values pass 1."""
    alike: dict[tuple[q.Measure, str | None, bool], list[Claim]] = defaultdict(list)
    for number, claim in claims.items():
        if (
            claim.measure.scale in ("probability", "difference")
            and claim.part in _PARTS_ON_THE_SCALE
        ):
            is_announced = bool(number.cell.meaning and number.cell.meaning.percent)
            alike[claim.measure, claim.curve.endpoint, is_announced].append(claim)
    in_percent: set[Claim] = set()
    for (_, _, is_announced), group in alike.items():
        if is_announced or _look_like_percentages(group):
            in_percent.update(group)
    if any(claim.measure is q.SURVIVAL for claim in in_percent):
        # A difference between percentages may be as small as a proportion.
        for (measure, _, _), group in alike.items():
            if measure is q.SURVIVAL_DIFFERENCE:
                in_percent.update(group)
    return {
        number: replace(claim, printed=claim.printed.as_percent())
        if claim in in_percent or claim.part == "percent"
        else claim
        for number, claim in claims.items()
    }


def with_censored_ends(
    claims: ClaimsByNumber, note_marked: Callable[[str], str | None]
) -> ClaimsByNumber:
    """Flag the ends of ranges. A mark censors the end that it follows, or those its note names."""
    ends = {
        number: _ENDS[claim.measure] for number, claim in claims.items() if claim.measure in _ENDS
    }
    censored = {
        (number.cell, end)
        for number, own_end in ends.items()
        for mark in number.marks
        for end in _ends_censored_by(mark, note_marked(mark), own_end)
    }
    if not censored:
        return claims
    flagged = {
        number: replace(claims[number], censored=(number.cell, end) in censored)
        for number, end in ends.items()
    }
    return {**claims, **flagged}


def _look_like_percentages(claims: list[Claim]) -> bool:
    printed = [claim.printed for claim in claims if claim.printed.value and claim.part != "se"]
    large = sum(
        number.percent or abs(float(number.value or 0)) > _LARGEST_PROPORTION for number in printed
    )
    return 2 * large > len(printed)


def _ends_censored_by(mark: str, note: str | None, own_end: str) -> set[str]:
    """Read a note such as "Censored observation: range maximum". A bare * or + needs none."""
    if note is None:
        return {own_end} if mark in ("*", "+") else set()
    named = set(read_label(note).statistics)
    if "censored" not in named:
        return set()
    return named.intersection(_ENDS.values()) or {own_end}
