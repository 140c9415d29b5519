"""Results that a program prints above or below its table, such as "Chisq= 1.8 on 1 degrees"."""

from collections.abc import Iterable, Iterator

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Contrast, Curve
from kmcheck.model.quantities import Part, Quantity
from kmcheck.reading.printed.cells import Value, contents
from kmcheck.reading.printed.dialects import results_in
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Label, read_label
from kmcheck.reading.printed.tables.methods import Methods

_OF_TEST: dict[str, Part] = {"chi2": "chi2", "df": "df", "p_value": "p_value"}
_OF_CURVE = {
    "subjects": q.SUBJECTS,
    "events": q.EVENTS,
    "records": q.RECORDS,
    "time_at_risk": q.TIME_AT_RISK,
}


def outside_claims(cells: Iterable[Cell], curve: Curve, methods: Methods) -> Iterator[Claim]:
    test: tuple[Label, ...] = ()  # A test's name holds for its other numbers, even a line later.
    for cell in cells:
        for result in results_in(cell.text):
            label, text = read_label(result.heading), cell.text[result.start : result.end]
            if "tau" in label.named("keys"):
                continue
            test = (label,) if label.named("tests") and label.parts else test
            quantity = _quantity(label)
            values = contents(text).values
            value = values[0] if len(values) == 1 else Value(text, 0, "damaged")
            yield Claim(
                quantity,
                Contrast(curve) if quantity.measure is q.TEST else curve,
                value.printed(),
                cell.place.at(result.start, result.end),
                stated=methods.stated(quantity, test, ()),
                label=result.heading if quantity.measure is q.OTHER else "",
            )


def _quantity(label: Label) -> Quantity:
    if label.name or label.named("uncomputed"):
        return Quantity(q.OTHER)
    if label.parts and label.parts[-1] in _OF_TEST:
        return Quantity(q.TEST, _OF_TEST[label.parts[-1]])
    return Quantity(_OF_CURVE.get("".join(label.statistics), q.OTHER))
