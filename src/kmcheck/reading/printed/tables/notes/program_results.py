"""Make claims of the results that a program prints around its table: "Chisq= 1.8 on 1 degrees"."""

from collections.abc import Iterable, Iterator

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Contrast, Curve
from kmcheck.model.printed import damaged
from kmcheck.model.quantities import Part, Quantity
from kmcheck.reading.printed.dialects import results_in
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Label, read_label
from kmcheck.reading.printed.tables.notes.statements import TableStatements
from kmcheck.reading.shared.numerals import read_numeral

_OF_TEST: dict[str, Part] = {"chi2": "chi2", "df": "df", "p_value": "p_value"}
_OF_FIT: dict[str, Part] = {"Harrell's C": "estimate", "SE of Harrell's C": "se"}
_OF_CURVE = {
    "subjects": q.SUBJECTS,
    "events": q.EVENTS,
    "records": q.RECORDS,
    "time_at_risk": q.TIME_AT_RISK,
}


def program_results(
    lines: Iterable[Cell], curve: Curve, statements: TableStatements
) -> Iterator[Claim]:
    """Yield a claim for each number that a dialect knows in these lines, all about one curve."""
    test: tuple[Label, ...] = ()  # A test's name holds for its other numbers, even a line later.
    for line in lines:
        for result in results_in(line.text):
            label, text = read_label(result.heading), line.text[result.start : result.end]
            if label.named("tests") and label.parts:
                test = (label,)
            quantity, numeral = _quantity(label), read_numeral(text)
            yield Claim(
                quantity,
                Contrast(curve) if quantity.measure is q.TEST else curve,
                numeral.printed() if numeral else damaged(text),
                line.place.at(result.start, result.end),
                stated=statements.stated(quantity, test, ()),
                label=result.heading if quantity.measure is q.OTHER else "",
            )


def _quantity(label: Label) -> Quantity:
    if label.text in _OF_FIT:
        return Quantity(q.CONCORDANCE, _OF_FIT[label.text])
    if label.name or label.named("uncomputed"):
        return Quantity(q.OTHER)
    if label.parts and label.parts[-1] in _OF_TEST:
        return Quantity(q.TEST, _OF_TEST[label.parts[-1]])
    return Quantity(_OF_CURVE.get("".join(label.statistics), q.OTHER))
