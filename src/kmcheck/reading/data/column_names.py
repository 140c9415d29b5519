"""Tell from a column's name, or from the words of a status code, what it may mean.

These rules of thumb only choose what to suggest and what to warn of. A name counts if all of its
words belong to the subject, so `vital_status` is a status and `marital_status` is not.
"""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


_UNITS = _set(
    "day days week weeks wks month months mos year years yr yrs hour hours hrs minutes seconds "
    "cycles miles"
)
_SHORT_UNITS = {"wk": "week", "mo": "month", "yr": "year", "hr": "hour"}
_TIME = _UNITS | _set(
    "time times t duration dur tenure lifespan lifetime longevity survival surv followup fu follow "
    "lenfol aval stop tstop exit"
)
_TIME_IN_ONE_WORD = re.compile("[a-z]{1,5}time|tt[a-z]+|surv[a-z]{1,4}")
_HINT_OF_TIME = re.compile("time|^dur|^surv(?!ey)|follow|days?$|^day|weeks|months|years|^tt?$")
_BOUNDS = ("l r", "l u", "left right", "lower upper", "low high", "lo hi", "lb ub")
_DEATH = _set("dead death deaths died die deceased expired mortality dod")
_EVENT = _DEATH | _set(
    "event events fail failed failure failures churn churned cancelled canceled relapse relapsed "
    "recur recurred recurrence progressed progression attrition defaulted uncensored"
)
_CENSORED = _set("cens censor censored censoring censorings cnsr lost withdrawn withdrawals")
_SPARED = _set("alive living live survived surviving survivor suspended suspension active running")
_ALIVE = _set("alive living live survived surviving survivors remaining")
_STATUS = _set("status stat state outcome delta fustat fstat ind indicator observed e d")
_STATUS_IN_ONE_WORD = re.compile("cens(?!us)[a-z]+|[a-z]{1,3}stat")  # As censflag and pstat.
_ENDPOINTS = _set("os pfs dfs efs rfs dss dfi pfi")
_ENDPOINT = _ENDPOINTS | _set(
    "overall disease free specific survival surv vital patient "
    "follow up followup fu last to of in at on or is has flag study total end type"
)
_NEGATION = _set("no not non never without free")
_COUNT = _set("n nr num number count counts freq frequency qty quantity repeat multiplicity")
_WEIGHT = _set("weight weights wt wgt w fweight pweight iptw ipw")
_SUBJECT = _set(
    "patient pat pt subject subj participant person individual case customer user client member "
    "account employee animal mouse donor recipient unit device serial record"
)
_ID = _set("id uid no nr num number code barcode identifier name key submitter bcr unique")
_ENROLMENT = _set("study rand randomisation randomization screening")  # With a word for a number.
_ID_IN_ONE_WORD = re.compile(
    f"(?:{'|'.join(sorted(_SUBJECT | _ENROLMENT))})(?:id|no|nr|num)|pid|mrn|eid|seqn"
)
_START = _set("start tstart entry enter entered ageentry truncation")
_ORIGIN = _START | _set(
    "begin enrolled enrolment enrollment randomised randomized randomisation randomization "
    "diagnosis dx signup joined hire hired startdt index"
)
_FINISH = _set("end stop tstop exit adt")
_CONTACT = _set("last contact followup follow fu lfu seen censor censoring alive known")
_GROUP = _set("group arm treatment trt trtp trta condition genotype")
_STEM_LETTERS = 8  # So that progressed and progression name one endpoint.

# Single letters mean something only beside their opposite. The event comes first.
_LETTER_PAIRS = ("fs", "fc", "da", "dc", "dl", "ec")


@lru_cache(maxsize=4096)
def words(name: str) -> frozenset[str]:
    """Split a name into words: `daysToDeath` and `DAYS_TO_DEATH_2` are days, to and death."""
    return frozenset(re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", name).casefold()))


def _made_of(name: str, heads: frozenset[str], others: Iterable[str] = ()) -> bool:
    """Whether the name has one of the words `heads`, and no word but those and `others`."""
    return not words(name).isdisjoint(heads) and words(name) <= heads.union(others)


def is_time(name: str) -> bool:
    """Whether the name is that of a duration, as `futime`, `OS_MONTHS` and `days_to_death` are."""
    if words(name) in ({"year"}, {"month"}):  # Of the calendar, as often as not.
        return False
    compounds = frozenset(filter(_TIME_IN_ONE_WORD.fullmatch, words(name))) - _SPARED
    return _made_of(name, _TIME | compounds, _ENDPOINT | _EVENT | _CONTACT | {"d"})


def might_be_time(name: str) -> bool:
    """Whether the name hints at a duration, as `TIMEDTH` and `durat` do.

    This is too loose to suggest a column by, but enough to doubt another.
    """
    said = words(name)
    return is_time(name) or ("age" not in said and any(map(_HINT_OF_TIME.search, said)))


def bounds_among(header: Iterable[str]) -> tuple[str, str] | None:
    """Find two columns that are named as the ends of an interval, such as `L` and `U`."""
    by_word = {min(own): name for name in header if len(own := words(name) - _TIME) == 1}
    for low, high in map(str.split, _BOUNDS):
        if low in by_word and high in by_word:
            return by_word[low], by_word[high]
    return None


def is_endpoint(name: str) -> bool:
    """Whether the name is a bare endpoint such as `OS`, which may hold times or statuses."""
    return _made_of(name, _ENDPOINTS)


def unit_of(name: str) -> str | None:
    """Return the unit that the name states, in the plural: months for `OS_MONTHS`."""
    units = {word.removesuffix("s") for word in words(name) & _UNITS}
    return min((_SHORT_UNITS.get(unit, unit) + "s" for unit in units), default=None)


def is_status(name: str) -> bool:
    """Whether the name is that of a status, as `vital_status`, `died` and `censored` are."""
    compounds = frozenset(filter(_STATUS_IN_ONE_WORD.fullmatch, words(name)))
    return _made_of(name, _STATUS | _EVENT | _CENSORED | _SPARED | compounds, _ENDPOINT)


def says_spared(name: str) -> bool:
    """Whether a 1 under this name might well mean no event, as under `censored` or `alive`."""
    return any(
        "cens" in word or "cnsr" in word or word in _CENSORED | _SPARED | {"free"}
        for word in words(name)
    )


def counts_events(name: str) -> bool:
    """Whether the name could be that of a number of events, as `deaths` and `n_failed` are."""
    return _made_of(name, _EVENT, _COUNT | {"of"})


def counts_censored(name: str) -> bool:
    """Whether the name could be that of a number censored, as `n_censored` and `lost` are."""
    return _made_of(name, _CENSORED, _COUNT | {"of", "to", "follow", "up"})


def counts_alive(name: str) -> bool:
    """Whether the name could be that of a number still alive, as `n_alive` and `survivors` are."""
    return _made_of(name, _ALIVE, _COUNT | {"of", "no", "still", "total"})


def is_count(name: str) -> bool:
    """Whether the name says how many subjects a row stands for, as `freq` and `n_patients` do."""
    plurals = frozenset(f"{word}s" for word in _SUBJECT)
    counted = _EVENT | _STATUS | _ENDPOINT | {"obs", "items"}
    return not is_id(name) and _made_of(name, _COUNT | plurals, counted)


def is_weight(name: str) -> bool:
    """Whether the name is that of a weight, as `wt` and `sampling_weight` are."""
    return _made_of(name, _WEIGHT, _COUNT | {"case", "sample", "sampling", "survey"})


def is_id(name: str) -> bool:
    """Whether the name is that of a subject's id, as `patient`, `subjid` and `study_no` are."""
    compounds = frozenset(filter(_ID_IN_ONE_WORD.fullmatch, words(name)))
    numbered = _ENROLMENT if words(name) & {"id", "no", "nr", "num", "number"} else frozenset()
    return _made_of(name, _SUBJECT | compounds | numbered, _ID)


def is_entry(name: str) -> bool:
    """Whether the name is that of a time of delayed entry, as `tstart` and `age_at_entry` are."""
    return _made_of(name, _START, _UNITS | {"time", "t", "age", "at", "left"})


def is_origin(name: str) -> bool:
    """Whether the name is that of the date at which time is 0, as `enrolled` and `dx_date` are."""
    return _made_of(name, _ORIGIN, {"date", "dt", "of", "at", "on", "study"})


def is_finish(name: str) -> bool:
    """Whether the name is that of the end of follow-up, as `stop` and `end_date` are."""
    return _made_of(name, _FINISH, {"date", "dt", "time", "t", "age", "of", "at", "study"})


def is_event_time(name: str) -> bool:
    """Whether the name is that of the time of an event, as `days_to_death` is."""
    return _made_of(name, _EVENT, _UNITS | {"time", "date", "dt", "to", "of", "at", "on"})


def is_last_contact(name: str) -> bool:
    """Whether the name is that of a time last seen, as `days_to_last_follow_up` is."""
    return _made_of(name, _CONTACT, _UNITS | {"time", "date", "dt", "to", "of", "up", "visit"})


def is_group(name: str) -> bool:
    """Whether the name is that of a group, as `arm` and `treatment` are."""
    return _made_of(name, _GROUP)


@lru_cache(maxsize=4096)
def is_telling(name: str) -> bool:
    """Whether the name is of a kind that bears on a curve."""
    of_time = (is_time, is_endpoint, is_entry, is_origin, is_finish, is_event_time, is_last_contact)
    return any(test(name) for test in (*of_time, is_status, is_count, is_weight, is_id))


def endpoint_of(name: str) -> frozenset[str]:
    """Return what `OS_MONTHS`, `OS.time` and `OS_STATUS` have in common: the word os."""
    own = words(name) - _TIME - _STATUS - _CENSORED - {"event", "of", "in", "to"}
    return frozenset(word[:_STEM_LETTERS] for word in own)


def means_event(code: str) -> bool | None:
    """Say whether a status code means an event.

    True for `Deceased`, False for `no relapse`, and None for `2` or `died of other causes`.
    """
    said = words(code)
    event, spared = said & _EVENT, said & (_CENSORED | _SPARED)
    if said & _NEGATION:
        denied = said - _NEGATION
        return False if denied and denied <= _EVENT | {"disease", "tumor", "tumour"} else None
    if bool(event) == bool(spared) or said & {"other", "unrelated", "unknown", "competing"}:
        return None
    return bool(event)


def the_event_among(codes: Collection[str]) -> str | None:
    """Return the one code that means an event, if all of the others mean that there was none."""
    by_letter = {code.casefold(): code for code in codes}
    for pair in _LETTER_PAIRS:
        if by_letter.keys() == set(pair):
            return by_letter[pair[0]]
    events = [code for code in codes if means_event(code) is not False]
    return events[0] if len(events) == 1 and means_event(events[0]) else None
