"""Read a case's `printed` and `about_data`, which `audit --save-case` writes.

They hold a document's numbers with their meaning, so that it can be audited again without being
read again. `printed_writing.py` is the other direction.
"""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from kmcheck.model.case import DataFacts, FileColumn, KindCount, PrintedTable
from kmcheck.model.claims import DAYS, Claim, Contrast, Curve, Key, ModelTerm, Stated, Time
from kmcheck.model.conventions import TRANSFORMS, unknown
from kmcheck.model.place import Place
from kmcheck.model.printed import Printed, damaged, parse_printed
from kmcheck.model.quantities import MEASURES, OF_CONTRASTS, Part, Quantity
from kmcheck.model.table import exact
from kmcheck.model.validation import number_fault
from kmcheck.reading.cases.drawn import drawn_curve
from kmcheck.reading.cases.values import number_of
from kmcheck.reading.nodes import Node

PARTS: tuple[Part, ...] = get_args(Part)
NOT_ESTIMABLE = ("NE", "NR")
TERM_KEYS = ("term", "term_level", "term_reference", "term_per")  # The fields of a ModelTerm.
FLAGGED_REFERENCE = "flagged_reference"  # That of --reference. `reference` is a comparison's own.
_TIMES = ("time", "end", "given")
_OWN_TYPES = {
    **dict.fromkeys(("endpoint", "arm", "population", "reference", "analysis", "cause"), str),
    **dict.fromkeys(("contrast", "after_gap", "censored"), bool),
    **dict.fromkeys(("alone", "scope", "label"), str),
    **dict.fromkeys(("term", "term_level", "term_reference"), str),
    "term_per": Fraction,
    "share": Fraction,
    "row": int,
}
Fields = Mapping[str, Node]


def printed_table(node: Node, number: int) -> PrintedTable:
    """Read one table. The keys under `all` hold for each of its lines of numbers."""
    shared = node.fields["all"].fields if "all" in node.fields else {}
    lines = node.fields["numbers"].items
    return PrintedTable(
        node.text_of("title", f"table {number}"),
        tuple(claim for line in lines for claim in _claims(line, {**shared, **line.fields})),
        tuple(item.text for item in node.items_of("not_read")),
        is_text=node.text_of("text") == "true",
    )


def _claims(line: Node, given: Fields) -> Iterator[Claim]:
    """Yield a claim for each number of a line, such as an estimate and its two limits."""
    known = ("measure", "unit", "drawn", *PARTS, *_TIMES, *_OWN_TYPES, *_stated_types())
    for name, node in given.items():
        if name not in known:
            raise node.key_error(unknown("key", name, known))
    if "measure" not in given or not given.keys() & set(PARTS):
        raise line.error("a line of numbers needs a measure, and an estimate or another number")
    measure = MEASURES[given["measure"].one_of("measure", MEASURES)]
    own = {name: _typed(given[name], kind) for name, kind in _OWN_TYPES.items() if name in given}
    about = _about(own, line.file, is_contrast=measure in OF_CONTRASTS)
    key = Key(
        *(_time(given[name]) if name in given else None for name in _TIMES),  # type: ignore[arg-type]
        **{name: own[name] for name in ("share", "cause", "row", "after_gap") if name in own},
    )
    unit = _typed(given["unit"], Literal[tuple(DAYS)]) if "unit" in given else None
    stated = _stated(given)
    for part in (name for name in given if name in PARTS):
        place = Place(line.file, part=given[part].place)
        printed, mark = _printed(given[part]), own.get("censored")
        yield Claim(
            Quantity(measure, part),
            about,
            printed,
            place,
            key,
            stated,
            unit,
            mark,
            own.get("label", ""),
            drawn=drawn_curve(given["drawn"]) if "drawn" in given and part == "estimate" else None,
        )


def _about(own: Mapping[str, Any], file: str, *, is_contrast: bool) -> Curve | Contrast:
    """Return the curve, or the comparison of curves, that a line's numbers describe."""
    unsure, scope = (
        Place(file, part=own[name]) if name in own else None for name in ("alone", "scope")
    )
    curve = Curve(own.get("endpoint"), own.get("arm"), own.get("population"), unsure, scope)
    if own.get("contrast", is_contrast):
        parts = [own.get(name) for name in TERM_KEYS]
        term = ModelTerm(*parts) if any(parts) else None
        return Contrast(curve, own.get("reference"), own.get("analysis"), term)
    return curve


def _stated(given: Fields) -> Stated:
    """Read what the document stated of its method, such as the level and the transform."""
    if "ci" in given:
        given["ci"].one_of("ci", TRANSFORMS)
    types = _stated_types()
    values = {key: _typed(given[key], types[key]) for key in types if key in given}
    stated = Stated(reference=values.pop(FLAGGED_REFERENCE, None), **values)
    if stated.level is not None and not 0 < stated.level < 1:
        raise given["level"].error("a level lies between 0 and 1, such as 0.95")
    return stated


@cache
def _stated_types() -> dict[str, Any]:
    types = get_type_hints(Stated)
    types[FLAGGED_REFERENCE] = types.pop("reference")
    return types


def _typed(node: Node, kind: Any) -> Any:
    """Read a node as the type with which the model's dataclass declares that field."""
    if get_origin(kind) in (Union, UnionType):  # With None, which is what is left out.
        kind = get_args(kind)[0]
    if get_origin(kind) is Literal:
        return node.one_of((node.key or node).text, get_args(kind))
    if get_origin(kind) is tuple:
        return tuple(item.text for item in node.items)
    if kind is bool:
        return node.one_of("value", ("true", "false")) == "true"
    if kind is str:
        return node.text
    number: Any = number_of(node)
    if fault := number_fault(number):
        raise node.error(fault)
    return kind(exact(number))


def _printed(node: Node) -> Printed:
    if isinstance(node.value, dict) and "damaged" in node.fields:
        return damaged(node.text_of("damaged"))
    return _parsed(node, node.text)


def _parsed(node: Node, text: str) -> Printed:
    try:
        return parse_printed("NA" if text in NOT_ESTIMABLE else text).shown_as(text)
    except ValueError as error:
        raise node.error(str(error)) from None


def _time(node: Node) -> Time:
    """Read a time with an optional unit, such as `12 months`."""
    number, _, unit = node.text.partition(" ")
    if unit and unit not in DAYS:
        raise node.error(unknown("unit", unit, DAYS))
    time = Time(_parsed(node, number), next((known for known in DAYS if known == unit), None))
    if time.value < 0:
        raise node.error("a time is not negative")
    return time


def data_facts(node: Node | None, rows: int) -> DataFacts:
    """Read `about_data`: what the audit knew of the raw data besides their table."""
    given, types = node.fields if node else {}, get_type_hints(DataFacts)
    facts = {
        name: _typed(item, types[name])
        for name, item in given.items()
        if name not in ("arms", "kinds", "columns")
    }
    if "arms" in given:
        facts["arms"] = {label: group.text for label, group in given["arms"].fields.items()}
    if "kinds" in given:
        facts["kinds"] = tuple(
            KindCount(
                item.text_of("group") or None,
                item.text_of("is_event") == "true",
                item.text_of("kind"),
                _typed(item.fields["count"], Fraction),
            )
            for item in given["kinds"].items
        )
    if "columns" in given:
        facts["columns"] = tuple(_file_column(item, rows) for item in given["columns"].items)
    return DataFacts(**facts)


def _file_column(node: Node, rows: int) -> FileColumn:
    cells = tuple(cell.text for cell in node.items_of("cells"))
    if len(cells) != rows:
        raise node.error(f"the column needs a cell for each of the {rows} rows of the data")
    return FileColumn(node.text_of("name"), node.text_of("label"), cells)
