"""Turn an audit's claims into the keys and values of a case's `printed` section.

`printed_reading.py` reads them back.
"""

from collections.abc import Sequence
from dataclasses import asdict, astuple
from decimal import Decimal
from fractions import Fraction

from kmcheck.model.case import DataFacts
from kmcheck.model.claims import Claim, Contrast, Stated, Time
from kmcheck.model.place import Place
from kmcheck.model.printed import Printed, as_printed, parse_printed
from kmcheck.model.quantities import DRAWN, OF_CONTRASTS
from kmcheck.reading.cases.drawn import drawn_as_fields
from kmcheck.reading.cases.printed_reading import FLAGGED_REFERENCE, TERM_KEYS

YamlFields = dict[str, object]


class Digits(str):
    """A printed number, which needs no quotes."""


def as_fields(
    claims: Sequence[Claim], tags: dict[Place, int]
) -> tuple[YamlFields, list[YamlFields]]:
    """Return what all claims share, and a line for each run of those that belong together.

    `tags` numbers the places that keep curves apart, throughout a case.
    """
    lines: list[tuple[YamlFields, YamlFields]] = []
    for claim in claims:
        meaning = _meaning(claim, tags)
        if not lines or lines[-1][0] != meaning or claim.part in lines[-1][1]:
            lines.append((meaning, {}))
        lines[-1][1][claim.part] = _number(claim.printed)
        if claim.measure in DRAWN:  # Its text, such as "80 corners", is kmcheck's own.
            lines[-1][1][claim.part] = claim.printed.value
        if claim.drawn:
            lines[-1][1]["drawn"] = drawn_as_fields(claim.drawn)
    shared = {
        name: value
        for name, value in (lines[0][0] if len(lines) > 1 else {}).items()
        if name != "measure" and all(meaning.get(name) == value for meaning, _ in lines)
    }
    return shared, [
        {name: value for name, value in (meaning | numbers).items() if name not in shared}
        for meaning, numbers in lines
    ]


def _meaning(claim: Claim, tags: dict[Place, int]) -> YamlFields:
    """Return all that a claim says but its number, leaving out what has its usual value."""
    about, curve, key = claim.about, claim.curve, claim.key
    is_contrast = isinstance(about, Contrast)
    usual = vars(Stated())
    stated = {name: value for name, value in vars(claim.stated).items() if value != usual[name]}
    stated[FLAGGED_REFERENCE] = stated.pop("reference", None)
    term = about.term if isinstance(about, Contrast) else None
    meaning = {
        "measure": claim.measure.name,
        "label": claim.label or None,
        "endpoint": curve.endpoint,
        "population": curve.population,
        "arm": curve.arm,
        "alone": curve.unsure and tags.setdefault(curve.unsure, len(tags) + 1),
        "scope": curve.scope and tags.setdefault(curve.scope, len(tags) + 1),
        "contrast": None if is_contrast == (claim.measure in OF_CONTRASTS) else is_contrast,
        "reference": about.reference if isinstance(about, Contrast) else None,
        "analysis": about.analysis if isinstance(about, Contrast) else None,
        **(dict(zip(TERM_KEYS, astuple(term), strict=True)) if term else {}),
        "row": key.row,
        "after_gap": key.after_gap or None,
        **{name: _time(getattr(key, name)) for name in ("time", "end", "given")},
        "share": key.share,
        "cause": key.cause,
        "unit": claim.unit,
        "censored": claim.censored,
        **stated,
    }
    return {name: _decimal(value) for name, value in meaning.items() if value is not None}


def _time(time: Time | None) -> str | None:
    if time is None:
        return None
    digits = _digits(time.printed)
    return f"{digits} {time.unit}" if time.unit else digits


def _number(printed: Printed) -> Digits | YamlFields:
    return {"damaged": printed.text} if printed.kind == "damaged" else _digits(printed)


def _digits(printed: Printed) -> Digits:
    """Write a number as it was printed if a case can say that, and otherwise as precisely."""
    if printed.value is None:
        return Digits("NR" if printed.may_be_unreported else "NA" if printed.text == "NA" else "NE")
    sign = "%" if printed.percent else ""
    try:
        as_shown = parse_printed(printed.text.removesuffix("%") + sign)
        if (as_shown.kind, as_shown.value) == (printed.kind, printed.value):
            return Digits(as_shown.text)
    except ValueError:
        pass  # It has a decimal comma, say.
    if printed.kind == "rounded":
        return Digits(printed.like(printed.value).removesuffix("%") + sign)
    bound = {"below": "<", "above": ">"}.get(printed.kind)
    return Digits(f"{bound}{float(printed.value)!r}" if bound else as_printed(printed.value))


def _decimal(value: object) -> object:
    """Write a share or a level as a decimal, where that is exact."""
    if not isinstance(value, Fraction):
        return value
    written = Decimal(value.numerator) / value.denominator
    return written if written == value else value


def facts_as_fields(facts: DataFacts) -> YamlFields:
    """Return the keys of `about_data`."""
    given = {name: value for name, value in asdict(facts).items() if value}
    if facts.kinds:
        kinds = (vars(kind).items() for kind in facts.kinds)
        given["kinds"] = [
            {name: value for name, value in kind if value is not None} for kind in kinds
        ]
    return given
