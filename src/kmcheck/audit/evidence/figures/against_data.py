"""Recompute every step, limit and mark of a panel's curves from the raw data. Rule FG-8."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import product

from kmcheck.audit import policy
from kmcheck.audit.evidence.data.sample import PooledGroups, Sample
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.figures.panel import FigurePanel, PanelCurve
from kmcheck.audit.judge import CellVerdict, CellVerdicts, untestable
from kmcheck.audit.method import LEVELS, Method
from kmcheck.model import quantities
from kmcheck.model.claims import DAYS, Claim
from kmcheck.model.figures import CurvePoint
from kmcheck.model.findings import Finding, FindingKind
from kmcheck.model.quantities import Quantity
from kmcheck.model.reference import bands, limits, staircase
from kmcheck.model.text import counted, show

_LimitsByRow = dict[int, tuple[float, float]]
_REPRODUCED = CellVerdict("reproduced")
_MOST_GROUPS = 20  # That are tried for a curve without a name.
# Programmers divide days by these as well, and a figure is precise enough to show which.
_DAYS_IN = {"months": (30.4, 30.44, 365 / 12, 30.42, 30.5, 30), "years": (365,)}
_HIDDEN_MARK = 0.005  # Of the axis's length: a mark so near another may be lost under it.


@dataclass(eq=False)
class TrueCurve:
    """The Kaplan–Meier curve of some groups of the data, in the figure's unit of time."""

    groups: PooledGroups
    times: list[float]  # At which anybody leaves, after 0 for the start.
    levels: list[float]
    errors: list[float | None]
    censored: list[float]
    size: float

    @property
    def name(self) -> str:
        return f"group {self.groups[0]}" if self.groups else "all groups pooled"

    @cached_property
    def stairs(self) -> list[CurvePoint]:
        corners = [(0.0, 1.0)]
        for time, level in zip(self.times, self.levels, strict=True):
            if level != corners[-1][1]:
                corners += [(time, corners[-1][1]), (time, level)]
        return corners

    def rows_near(self, time: float, error: float) -> range:
        """Give the rows that hold within `error` of a time, and the one just before."""
        return range(
            max(bisect_left(self.times, time - error) - 1, 0),
            max(bisect_right(self.times, time + error), 1),
        )

    def level_at(self, time: float) -> float:
        return self.levels[max(bisect_right(self.times, time) - 1, 0)]


@dataclass
class RecomputedPanel:
    verdicts: CellVerdicts = field(default_factory=dict)
    methods: list[str] = field(default_factory=list)


def against_data(panel: FigurePanel, table: TableData) -> RecomputedPanel:
    """Give a verdict for each curve that the data can give, and a reason for each other."""
    found = RecomputedPanel()
    try:
        sample = table.for_claim(panel.curves[0].claim).sample
        if sample.has_intervals:
            raise NotRecomputed("the data are interval-censored, so they give no steps")
    except NotRecomputed as reason:
        found.verdicts = {curve.claim: untestable(str(reason)) for curve in panel.curves}
        return found
    truths = cache(lambda groups, scale: _true_curve(sample, groups, scale))
    everyone = [*((group,) for group in sample.groups[:_MOST_GROUPS]), ()]
    arms = {curve.claim.curve.arm for curve in panel.curves}
    taken: set[PooledGroups] = {(group,) for arm, group in table.group_of.items() if arm in arms}
    swaps: dict[frozenset[PooledGroups], Finding] = {}
    for curve in panel.curves:
        arm = curve.claim.curve.arm
        if arm is not None and sample.groups and arm not in table.group_of:
            found.verdicts[curve.claim] = untestable(f"the data have no group {arm}")
            continue
        is_named = arm in table.group_of
        own = (
            [(table.group_of[arm or ""],)]
            if is_named
            else [groups for groups in everyone if groups not in taken]
        )
        scales = _scales(curve, sample)
        fitting = (
            (truths(groups, scale), words)
            for scale, words in scales.items()
            for groups in own or [()]
        )
        if match := next((pair for pair in fitting if not _departures(curve, pair[0])), None):
            truth, words = match
            taken.add(truth.groups)
            found.methods += filter(
                None,
                [
                    words,
                    "" if is_named or not sample.groups else f"{curve.name} is of {truth.name}",
                ],
            )
            _judge_parts(curve, truth, found)
        elif unlike := curve.drawn.unlike_kaplan_meier:
            found.verdicts[curve.claim] = untestable(
                f"the figure says '{unlike}', and it is not the data's plain curve"
            )
        else:
            scale = next(iter(scales))
            others = [truths(groups, scale) for groups in everyone if groups not in own]
            _blame(curve, [truths(groups, scale) for groups in own or [()]], others, swaps, found)
    return found


def _scales(curve: PanelCurve, sample: Sample) -> dict[float, str]:
    """Give the lengths of the figure's unit in the data's, with words. The usual one is first."""
    shown, given = curve.claim.unit, sample.facts.unit
    if shown is None or shown == given:
        return {1: ""}
    scales = {float(DAYS[shown] / DAYS[given]) if given else 1: ""}
    if given == "days":
        scales |= {days: f"{shown} of {days:.5g} days" for days in _DAYS_IN.get(shown, ())}
    return scales


def _true_curve(sample: Sample, groups: PooledGroups, scale: float) -> TrueCurve:
    is_empty = not sample.row_numbers(groups)
    rows = [] if is_empty else sample.result("kaplan_meier", groups, Method(), {}).rows
    times = [float(row.exactly("time")) / scale for row in rows]
    return TrueCurve(
        groups,
        [0, *times],
        [1, *(row.real("survival") or 0 for row in rows)],
        [0, *(row.real("se") for row in rows)],
        [time for time, row in zip(times, rows, strict=True) if row["censored"]],
        max((row.real("at_risk") or 0 for row in rows), default=0),
    )


def _departures(curve: PanelCurve, truth: TrueCurve) -> list[CurvePoint]:
    """Give the drawn corners that are off the true curve, and the true ones that are not drawn."""
    drawn = curve.drawn
    true = staircase.Staircase(
        [*truth.stairs, (math.inf, truth.levels[-1])], drawn.time_error, drawn.survival_error
    )
    off = [
        (time, level)
        for time, level in drawn.points
        if not (span := true.around(time)).low <= level <= span.high
    ]
    if drawn.is_exact:  # Its corners are then at true levels, and never partway down a step.
        off += [
            (time, level)
            for time, level in drawn.points
            if all(
                abs(level - truth.levels[row]) > drawn.survival_error
                for row in truth.rows_near(time, drawn.time_error)
            )
        ]
    off += [
        (time, curve.drawn.level_at(time))
        for time, level in truth.stairs
        if drawn.points[0][0] + drawn.time_error < time < drawn.end - drawn.time_error
        if not (span := curve.stairs.around(time)).low <= level <= span.high
    ]
    return sorted(off)


def _blame(
    curve: PanelCurve,
    own: Sequence[TrueCurve],
    others: Sequence[TrueCurve],
    swaps: dict[frozenset[PooledGroups], Finding],
    found: RecomputedPanel,
) -> None:
    truth = min(own, key=lambda truth: _largest_gap(curve, truth)[0])
    whose = f" for {truth.name}" if len(own) > 1 or curve.claim.curve.arm is None else ""
    _, time = _largest_gap(curve, truth)
    words = (
        f"{curve.name} is not that of the data{whose if truth.groups else ''}. At "
        f"{curve.when(time)} it stands at {curve.level(curve.drawn.level_at(time))}, where they "
        f"give {curve.level(truth.level_at(time))}."
    )
    if (start := curve.when(_departures(curve, truth)[0][0])) != curve.when(time):
        words += f" The two part at {start}."
    other = next((other for other in others if not _departures(curve, other)), None)
    if other:
        words = f"{curve.name} is that of the data's {other.name}, so the names may be swapped."
    is_guess = other and curve.drawn.is_named_by_place
    finding = curve.finding(
        FindingKind.QUERY if is_guess else FindingKind.WRONG_VALUE, "FG-8", time, words
    )
    pair = frozenset((truth.groups, other.groups if other else truth.groups))
    if other and pair in swaps:  # Two curves in each other's place are one slip.
        first = swaps[pair]
        finding = replace(first, claims=(*first.claims, curve.claim))
        found.verdicts[first.claims[0]] = _verdict(finding)
    swaps[pair] = finding
    found.verdicts[curve.claim] = _verdict(finding)
    found.verdicts |= dict.fromkeys(
        curve.parts.values(), untestable("its curve is not that of the data")
    )


def _largest_gap(curve: PanelCurve, truth: TrueCurve) -> tuple[float, float]:
    """Give the largest difference in survival, and a time at which it holds."""
    error = 2 * curve.drawn.time_error
    times = sorted(min(time + error, curve.drawn.end) for time, _ in _departures(curve, truth))
    gaps = ((abs(curve.drawn.level_at(time) - truth.level_at(time)), time) for time in times)
    return max(gaps, key=lambda pair: pair[0], default=(0, 0))


def _verdict(finding: Finding) -> CellVerdict:
    if finding.kind is FindingKind.QUERY:
        return CellVerdict(
            "unchecked",
            reason=finding.explanation,
            state="held_against_others",
            query=True,
            finding=finding,
        )
    return CellVerdict("mismatch", reason=finding.explanation, finding=finding)


def _judge_parts(curve: PanelCurve, truth: TrueCurve, found: RecomputedPanel) -> None:
    found.verdicts[curve.claim] = _end(curve, truth)
    if claim := curve.marks_claim:
        found.verdicts[claim] = _marks(curve, truth, claim)
    claims = [
        curve.parts[part]
        for name in ("lower", "upper")
        if (part := Quantity(quantities.CURVE, name)) in curve.parts
    ]
    if claims:
        verdict, method = _limits(curve, truth, claims)
        found.verdicts |= dict.fromkeys(claims, verdict)
        found.methods += filter(None, [method])
    if not curve.drawn.is_exact:
        found.methods.append("curves that were redrawn, to within about half a millimetre")


def _end(curve: PanelCurve, truth: TrueCurve) -> CellVerdict:
    """Query a curve that stops before the data do, since authors may stop it on purpose."""
    drawn, falls = curve.drawn, curve.stairs.falls
    ends_at_event = bool(falls) and falls[-1].end == drawn.end  # As SAS's do, after the last.
    times = [time for time, _ in truth.stairs] if ends_at_event else truth.times
    later = [time for time in times if drawn.end + drawn.time_error < time <= drawn.last_tick]
    if drawn.is_cut_off or not later:
        return _REPRODUCED
    words = (
        f"{curve.name} ends at {curve.when(drawn.end)}, but in the data it goes on to "
        f"{curve.when(truth.times[-1])}."
    )
    return _verdict(curve.finding(FindingKind.QUERY, "FG-8", drawn.end, words))


def _marks(curve: PanelCurve, truth: TrueCurve, claim: Claim) -> CellVerdict:
    drawn, error = curve.drawn, curve.drawn.time_error
    certain = curve.marks(certain=True)
    false = [
        mark.middle
        for mark in certain
        if not _any_within(truth.censored, mark.low - error, mark.high + error)
    ]
    if len(false) > policy.SHARE_THAT_IS_MOST * len(certain):
        return untestable(
            "most of these symbols stand at no censoring, so they may mark something else"
        )
    # Some programs draw no mark where there is a step, and none beyond the end of the axis.
    shown = sorted(
        [
            *(mark.middle for mark in curve.marks(certain=False)),
            *(fall.end for fall in curve.stairs.falls),
        ]
    )
    reach = max(error, _HIDDEN_MARK * drawn.last_tick)
    end = min(drawn.end + error, drawn.last_tick)
    missing = [
        time
        for time in truth.censored
        if time <= end and not _any_within(shown, time - reach, time + reach)
    ]
    if false:
        words = f"{curve.name} has {counted(len(false), 'mark')} where nobody was censored"
    elif missing:
        words = f"{curve.name} has no mark at {counted(len(missing), 'time')} of censoring"
    else:
        return _REPRODUCED
    words += f", from {curve.when((false or missing)[0])} on."
    kind = FindingKind.WRONG_VALUE if drawn.is_exact else FindingKind.QUERY
    return _verdict(curve.finding(kind, "FG-8", (false or missing)[0], words, (claim,)))


def _any_within(times: Sequence[float], low: float, high: float) -> bool:
    return bisect_left(times, low) < bisect_right(times, high)


def _limits(
    curve: PanelCurve, truth: TrueCurve, claims: Sequence[Claim]
) -> tuple[CellVerdict, str]:
    """Find the transform and level that give every corner of the limits."""
    # Programs differ in what they draw where survival is 0 or 1, so those corners are left out.
    corners = [
        (time, level, rows)
        for time, level in sorted({*curve.drawn.lower, *curve.drawn.upper})
        if (rows := truth.rows_near(time, curve.drawn.time_error))
        if all(0 < truth.levels[row] < 1 for row in rows)
    ]
    tried = {}
    for method, true in _true_limits(truth) if corners else ():
        tried[method] = list(_wrong_limits(corners, true, curve.drawn.survival_error))
        if not tried[method]:
            return _REPRODUCED, method
    method = min(tried, key=lambda method: len(tried[method]), default="")
    if not corners or len(tried[method]) >= policy.SHARE_THAT_IS_MOST * len(corners):
        return untestable("they are no limits or band that kmcheck knows"), ""
    time = tried[method][0]
    words = (
        f"the limits of {curve.name} are {method}, but {len(tried[method]):,} of their "
        f"{len(corners):,} corners are not, the first at {curve.when(time)}."
    )
    return _verdict(curve.finding(FindingKind.WRONG_VALUE, "FG-8", time, words, claims)), method


def _true_limits(truth: TrueCurve) -> Iterator[tuple[str, _LimitsByRow]]:
    """Yield each kind of limits, with their values where survival is between 0 and 1."""
    rows = [row for row, level in enumerate(truth.levels) if 0 < level < 1]
    levels = [truth.levels[row] for row in rows]
    variances = [((truth.errors[row] or 0) / truth.levels[row]) ** 2 for row in rows]

    def transformed(spreads: list[float]) -> Iterator[tuple[str, list[tuple[float, float]]]]:
        for name, transform in limits.TRANSFORMS.items():
            pairs = zip(levels, spreads, strict=True)
            yield name, [transform(level, 1 - level, spread) for level, spread in pairs]

    for level in LEVELS:
        z = limits.normal_quantile(level)
        for name, values in transformed([z * math.sqrt(variance) for variance in variances]):
            yield f"{name} limits at {show(level * 100)}%", dict(zip(rows, values, strict=True))
    for level, band in product(LEVELS, bands.BANDS) if all(variances) else ():
        for name, values in transformed(bands.BANDS[band](truth.size, variances, float(level))):
            method = f"the {name} {band} band at {show(level * 100)}%"
            yield method, dict(zip(rows, values, strict=True))
            narrowed = bands.never_rising(values)
            yield f"{method} as SAS draws it", dict(zip(rows, narrowed, strict=True))


def _wrong_limits(
    corners: Sequence[tuple[float, float, range]], true: _LimitsByRow, error: float
) -> Iterator[float]:
    for time, level, rows in corners:
        # A corner within a step, or on the edge that closes a band, lies between two true values.
        sides = zip(*(true[row] for row in rows), strict=True)
        clipped = min(max(level, 0), 1)
        if not any(
            min(min(side), 1) - error <= clipped <= max(max(side), 0) + error for side in sides
        ):
            yield time
