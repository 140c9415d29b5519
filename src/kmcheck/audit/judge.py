"""Judge one printed number against what is expected of it, whatever the evidence."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from fractions import Fraction

from kmcheck.audit.cause import Cause
from kmcheck.audit.method import Answers, Method, Question
from kmcheck.model.audited import AuditVerdict, Basis, CheckState
from kmcheck.model.claims import Claim
from kmcheck.model.findings import Finding
from kmcheck.model.printed import Printed
from kmcheck.model.table import Number

ValueSpan = tuple[float, float]
NOISE = 1e-12  # Of floats, at the ends of a span.
CUT_OFF = Question("cut off", {False: "digits rounded", True: "digits cut off, not rounded"})
_CLEAR = 1e-3  # In units of the last digit: so far from a boundary, floats decide.


@dataclass(frozen=True, slots=True)
class ExpectedValue:
    """The value that some evidence gives for a number. None is "undefined"."""

    value: Number | None
    span: ValueSpan | None = None  # Where it may lie, if it comes from rounded or iterated numbers.
    origin: str = ""  # Given as the reason if the number disagrees.
    may_be_undefined: bool = False  # Right programs also print nothing here.


@dataclass(frozen=True, slots=True)
class CellVerdict:
    """What was found of one number: its verdict, its right value, and how far it was checked."""

    verdict: AuditVerdict
    exact: Number | None = None
    reason: str = ""
    state: CheckState = "recomputed"
    follows_from: Claim | None = None  # The wrong number that this one merely carries on.
    query: bool = False
    finding: Finding | None = None  # Where it was objected to together with other numbers.
    same_slip_as: Claim | None = None  # Where the slip is either in that number or in this one.
    cut_off: bool = False  # The rest of its table has the later digits cut off.

    @property
    def is_wrong(self) -> bool:
        return self.verdict == "mismatch"

    @property
    def agrees(self) -> bool:
        return self.verdict in ("reproduced", "rounding")


# Text says why nothing is expected. A verdict stands where the evidence gives no single value.
Expectation = ExpectedValue | CellVerdict | str
Expect = Callable[[Claim, Method], Expectation]
CellVerdicts = dict[Claim, CellVerdict]


@dataclass
class TableOutcome:
    """All that was found of one table or paragraph."""

    basis: Basis
    verdicts: CellVerdicts = field(default_factory=dict)
    kind: str | None = None  # Where the evidence has shown what kind of table it is.
    answers: Answers = field(default_factory=dict)
    methods: list[str] = field(default_factory=list)
    inferred: dict[str, tuple[str, ...]] = field(default_factory=dict)  # The same, by flag.
    notes: list[str] = field(default_factory=list)
    causes: list[Cause] = field(default_factory=list)  # Only raw data show any.
    diagnosis: str | None = None


def untestable(reason: str) -> CellVerdict:
    return CellVerdict("unchecked", reason=reason, state="untestable")


def impossible(reason: str) -> CellVerdict:
    return CellVerdict("mismatch", reason=reason, state="held_against_others")


def queried(reason: str, exact: Number | None = None) -> CellVerdict:
    return CellVerdict("unchecked", exact, reason, "held_against_others", query=True)


def wrong(verdicts: CellVerdicts) -> list[Claim]:
    return [claim for claim, verdict in verdicts.items() if verdict.verdict == "mismatch"]


def overlap(one: ValueSpan, other: ValueSpan) -> bool:
    return one[0] <= other[1] + NOISE and other[0] <= one[1] + NOISE


def with_lost_zeros(claim: Claim) -> Claim:
    """Read a probability printed as a bare 1 as 1.00, since it does not stand for 0.6."""
    printed = claim.printed
    if printed.text not in ("0", "1") or printed.unit != 1:
        return claim
    if claim.part == "p_value":  # R prints one digit of it.
        return replace(claim, printed=replace(printed, unit=Fraction(1, 10)))
    if claim.measure.scale == "probability":
        return replace(claim, printed=replace(printed, unit=Fraction(1, 100)))
    return claim


def judge(claim: Claim, expected: Expectation, method: Method) -> CellVerdict:
    """Accept a number if its expected value prints so, to half a unit of its last digit."""
    if not isinstance(expected, ExpectedValue):
        return untestable(expected) if isinstance(expected, str) else expected
    printed, value = claim.printed, expected.value
    if printed.value is None:
        return _undefined(printed, expected)
    if value is None:
        return CellVerdict("mismatch", reason="the value is undefined here")
    rounded, cut = _ways_to_print(printed, value)
    if rounded and (cut or not method.ask(CUT_OFF)):
        return CellVerdict("reproduced", value)
    if expected.span and overlap(expected.span, printed.span):
        return CellVerdict("reproduced", value, "within what rounded inputs or iteration allow")
    if cut and method.ask(CUT_OFF):
        return CellVerdict("rounding", value, "the digits were cut off, not rounded")
    if method.answers.get(CUT_OFF.name):
        reason = "the table's other numbers have their digits cut off"
        return CellVerdict("mismatch", value, reason, cut_off=True)
    return CellVerdict("mismatch", value, expected.origin)


def _undefined(printed: Printed, expected: ExpectedValue) -> CellVerdict:
    """Judge a mark such as NE, which claims that the value is undefined."""
    if expected.may_be_undefined or printed.reproduced_by(expected.value):
        return CellVerdict("reproduced", expected.value)
    if printed.may_be_unreported:
        return queried("the value is defined, so NR can only mean not reported", expected.value)
    return CellVerdict("mismatch", expected.value, "the value is defined here")


def _ways_to_print(printed: Printed, value: Number) -> tuple[bool, bool]:
    """Tell whether the value prints so when rounded, and when its later digits are cut off."""
    if printed.kind != "rounded":
        fits = printed.reproduced_by(value)
        return fits, fits
    low, high = printed.span
    floats_can_tell = high - low > 1e-9 * max(abs(high), 1e-290)
    if floats_can_tell:  # They are much quicker than fractions.
        # How far it lies beyond the printed number, away from 0, in units of the last digit.
        beyond = (float(value) - (low + high) / 2) / (high - low) * (-1 if value < 0 else 1)
        if abs(beyond) < _CLEAR:
            return True, True
        if abs(abs(beyond) - 0.5) > _CLEAR and abs(beyond - 1) > _CLEAR:
            return abs(beyond) < 0.5, 0 < beyond < 1
    rounded = printed.reproduced_by(value)
    return rounded, printed.cut_from(value) or (rounded and high - low < 1e-9)
