"""Give each role, such as time, event or group, its column of the file.

A role is filled by its flag, or else by a column with its usual name. The roles that are filled
decide the form of the data: subjects, intervals or counts.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.column_names import is_telling
from kmcheck.reading.data.formats.header import columns_in_words, plain_name, require_column
from kmcheck.reading.shared.refusal import Refusal, flag


class DataForm(NamedTuple):
    """One way to lay out survival data: the roles that it needs, and those that it also takes."""

    name: str
    shape: str
    needs: tuple[str, ...]
    takes: tuple[str, ...]

    @property
    def is_of_subjects(self) -> bool:
        """Whether a row is a subject with a time and an outcome."""
        return self.name == "subjects"

    @property
    def has_status(self) -> bool:
        """Whether a column, rather than a mark or a flag, tells events from censorings."""
        return not self.is_of_subjects or self.needs[-1] in ("event", "censor")


_SUBJECT = ("entry", "weight", "group", "stratum", "id", "last_contact")
_DATES = ("start_date", "end_date")
_PER_TIME = ("entering", "group", "stratum")
FORMS = (
    DataForm("subjects", "subjects", ("time", "event"), _SUBJECT),
    DataForm("subjects", "subjects", ("time", "censor"), _SUBJECT),
    DataForm("subjects", "subjects", (*_DATES, "event"), (*_SUBJECT, "entry_date")),
    DataForm("subjects", "subjects", (*_DATES, "censor"), (*_SUBJECT, "entry_date")),
    DataForm(
        "intervals", "intervals", ("left", "right"), ("entry", "latest", "weight", "group", "id")
    ),
    DataForm("counts", "counts", ("start", "end", "events", "censored"), ("entering", "group")),
    DataForm("per time", "subjects", ("time", "events", "censored"), _PER_TIME),
    DataForm("subjects", "subjects", ("time",), _SUBJECT),  # Times such as 6+, or the flags tell.
    DataForm("subjects", "subjects", _DATES, (*_SUBJECT, "entry_date")),
)
_DEATHS_PER_TIME = DataForm("per time", "subjects", ("time", "events"), _PER_TIME)
ROLES = tuple(dict.fromkeys(role for form in FORMS for role in form.needs + form.takes))

# Names that need no flag. `weight` is not one: in a clinical file it is often body weight.
_PLAIN = ("time", "event", "entry", "left", "right", "latest", "start", "end", "events", "censored")
_USUAL = {role: (role,) for role in _PLAIN} | {
    "id": ("usubjid", "id"),
    "entering": ("entering", "at_risk", "n_risk"),
}
_NAMES_WEIGHED = 60  # Of a row that may be the header. A file may have thousands of columns.


class MissingColumns(Refusal):
    """No column is known to have these roles."""

    def __init__(self, roles: Sequence[str], header: Sequence[str]) -> None:
        lacking = " or ".join(role.replace("_", " ") for role in roles)
        super().__init__(f"there is no {lacking} column; {columns_in_words(header)}")
        self.roles = roles


@dataclass(frozen=True)
class ColumnLayout:
    """The form of a file's data, and the column that fills each role."""

    form: DataForm
    columns: dict[str, int]  # The place in the header for each role.
    header: Sequence[str]

    def name(self, role: str) -> str:
        """Return the file's name for the column with this role."""
        return self.header[self.columns[role]]

    @property
    def status(self) -> int | None:
        """The place of the column of events or of censoring, if there is one."""
        return self.columns.get("event", self.columns.get("censor"))


def named_columns(choices: DataChoices) -> dict[str, str]:
    """Return the column that a flag names for each role.

    Of several strata, the first stands for all until they are combined.
    """
    named = {role: getattr(choices, role) for role in ROLES}
    named["stratum"] = next(iter(choices.stratum), None)
    return {role: name for role, name in named.items() if name is not None}


def _possible_forms(choices: DataChoices) -> list[DataForm]:
    """Return the forms that have a place for every column that the flags name."""
    named = named_columns(choices)
    known: Sequence[DataForm] = FORMS
    if choices.all_events:
        known = [form for form in FORMS if not form.has_status]
        known = [_DEATHS_PER_TIME] if choices.events else known
    elif not choices.has_open_ends():  # Dates carry no marks.
        known = [form for form in FORMS if form.needs != _DATES]
    forms = [form for form in known if set(named) <= {*form.needs, *form.takes}]
    if not forms:
        flags = ", ".join(flag(role) for role in named if role != "group")
        raise Refusal(f"these flags describe different kinds of data: {flags}")
    return forms


def score_header(choices: DataChoices, row: Sequence[str]) -> tuple[bool, int]:
    """Say whether this row has all the names that a header needs, and how many it has."""
    names, named = set(map(plain_name, row)), named_columns(choices)
    found = {role for role, name in named.items() if plain_name(name) in names}
    found |= {role for role in _USUAL if role not in named and names.intersection(_USUAL[role])}
    forms = [
        form for form in _possible_forms(choices) if form.has_status or choices.implies_status()
    ]
    telling = sum(map(is_telling, row[:_NAMES_WEIGHED]))
    return any(found >= {*form.needs, *named} for form in forms), len(found) + telling


def assign_roles(header: Sequence[str], choices: DataChoices) -> ColumnLayout:
    """Lay the columns out in the first form whose needs they meet, or raise MissingColumns."""
    named = {role: require_column(header, name) for role, name in named_columns(choices).items()}
    free = {plain_name(name) for index, name in enumerate(header) if index not in named.values()}
    usual = {
        role: name for role, names in _USUAL.items() for name in reversed(names) if name in free
    }
    if choices.entry_date:
        usual.pop("entry", None)
    forms = _possible_forms(choices)
    for form in forms:
        if all(role in named or role in usual for role in form.needs):
            columns = {
                role: named[role] if role in named else require_column(header, usual[role])
                for role in form.needs + form.takes
                if role in named or role in usual
            }
            return ColumnLayout(form, columns, header)
    found = {*named, *usual}
    nearest = max(forms, key=lambda form: _nearness(form, found))
    raise MissingColumns([role for role in nearest.needs if role not in found], header)


def _nearness(form: DataForm, found: set[str]) -> tuple[bool, bool, int]:
    """Rank a form that is incomplete, so that the message asks for the likeliest missing columns.

    Counts are meant only if most of their names are there: `censored` alone says little.
    """
    shared = len(found.intersection(form.needs))
    return form.has_status, "events" not in form.needs or shared > 2, shared
