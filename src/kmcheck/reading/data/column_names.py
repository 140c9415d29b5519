"""What the name of a column, or the words of a status code, say of its meaning.

These only choose what to suggest and what to warn of. A name counts if all of its words belong to
the subject, so `vital_status` is a status and `marital_status` is not.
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
_STATUS = _set("status stat state outcome delta fustat fstat ind indicator observed e d")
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

# Single letters mean something only beside their opposite. The event comes first.
_LETTER_PAIRS = ("fs", "fc", "da", "dc", "dl", "ec")


@lru_cache(maxsize=4096)
def words(name: str) -> frozenset[str]:
    """`daysToDeath` and `DAYS_TO_DEATH_2` are days, to and death."""
    return frozenset(re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", name).casefold()))


def _made_of(name: str, heads: frozenset[str], others: Iterable[str] = ()) -> bool:
    return not words(name).isdisjoint(heads) and words(name) <= heads.union(others)


def is_time(name: str) -> bool:
    if words(name) in ({"year"}, {"month"}):  # Of the calendar, as often as not.
        return False
    compounds = frozenset(filter(_TIME_IN_ONE_WORD.fullmatch, words(name))) - _SPARED
    return _made_of(name, _TIME | compounds, _ENDPOINT | _EVENT | _CONTACT | {"d"})


def might_be_time(name: str) -> bool:
    """Too loose to suggest a column by, but enough to doubt another: `TIMEDTH`, `durat`."""
    said = words(name)
    return is_time(name) or ("age" not in said and any(map(_HINT_OF_TIME.search, said)))


def bounds_among(header: Iterable[str]) -> tuple[str, str] | None:
    """Two columns that are named as the ends of an interval, such as `L` and `U`."""
    by_word = {min(own): name for name in header if len(own := words(name) - _TIME) == 1}
    for low, high in map(str.split, _BOUNDS):
        if low in by_word and high in by_word:
            return by_word[low], by_word[high]
    return None


def is_endpoint(name: str) -> bool:
    """Such a column holds the times in some files and the statuses in others."""
    return _made_of(name, _ENDPOINTS)


def unit_of(name: str) -> str | None:
    """The unit that the name states, in the plural."""
    units = {word.removesuffix("s") for word in words(name) & _UNITS}
    return min((_SHORT_UNITS.get(unit, unit) + "s" for unit in units), default=None)


def is_status(name: str) -> bool:
    compounds = frozenset(word for word in words(name) if re.fullmatch("cens(?!us)[a-z]+", word))
    return _made_of(name, _STATUS | _EVENT | _CENSORED | _SPARED | compounds, _ENDPOINT)


def says_spared(name: str) -> bool:
    """Whether a 1 in a column of this name might well mean that there was no event."""
    return any(
        "cens" in word or "cnsr" in word or word in _CENSORED | _SPARED | {"free"}
        for word in words(name)
    )


def counts_events(name: str) -> bool:
    return _made_of(name, _EVENT, _COUNT | {"of"})


def counts_censored(name: str) -> bool:
    return _made_of(name, _CENSORED, _COUNT | {"of", "to", "follow", "up"})


def is_count(name: str) -> bool:
    plurals = frozenset(f"{word}s" for word in _SUBJECT)
    counted = _EVENT | _STATUS | _ENDPOINT | {"obs", "items"}
    return not is_id(name) and _made_of(name, _COUNT | plurals, counted)


def is_weight(name: str) -> bool:
    return _made_of(name, _WEIGHT, _COUNT | {"case", "sample", "sampling", "survey"})


def is_id(name: str) -> bool:
    compounds = frozenset(filter(_ID_IN_ONE_WORD.fullmatch, words(name)))
    numbered = _ENROLMENT if words(name) & {"id", "no", "nr", "num", "number"} else frozenset()
    return _made_of(name, _SUBJECT | compounds | numbered, _ID)


def is_entry(name: str) -> bool:
    return _made_of(name, _START, _UNITS | {"time", "t", "age", "at", "left"})


def is_origin(name: str) -> bool:
    return _made_of(name, _ORIGIN, {"date", "dt", "of", "at", "on", "study"})


def is_finish(name: str) -> bool:
    return _made_of(name, _FINISH, {"date", "dt", "time", "t", "age", "of", "at", "study"})


def is_event_time(name: str) -> bool:
    return _made_of(name, _EVENT, _UNITS | {"time", "date", "dt", "to", "of", "at", "on"})


def is_last_contact(name: str) -> bool:
    return _made_of(name, _CONTACT, _UNITS | {"time", "date", "dt", "to", "of", "up", "visit"})


def is_group(name: str) -> bool:
    return _made_of(name, _GROUP)


def is_telling(name: str) -> bool:
    """Whether the name is of a kind that bears on a curve."""
    of_time = (is_time, is_endpoint, is_entry, is_origin, is_finish, is_event_time, is_last_contact)
    return any(test(name) for test in (*of_time, is_status, is_count, is_weight, is_id))


def endpoint_of(name: str) -> frozenset[str]:
    """What `OS_MONTHS`, `OS.time` and `OS_STATUS` have in common. Progress is progression."""
    own = words(name) - _TIME - _STATUS - _CENSORED - {"event", "of", "in", "to"}
    return frozenset(word[:8] for word in own)


def means_event(code: str) -> bool | None:
    """True for `Deceased`, False for `no relapse`, and None for `2` or `died of other causes`."""
    said = words(code)
    event, spared = said & _EVENT, said & (_CENSORED | _SPARED)
    if said & _NEGATION:
        denied = said - _NEGATION
        return False if denied and denied <= _EVENT | {"disease", "tumor", "tumour"} else None
    if bool(event) == bool(spared) or said & {"other", "unrelated", "unknown", "competing"}:
        return None
    return bool(event)


def the_event_among(codes: Collection[str]) -> str | None:
    """The one code that means an event, if all of the others mean that there was none."""
    by_letter = {code.casefold(): code for code in codes}
    for pair in _LETTER_PAIRS:
        if by_letter.keys() == set(pair):
            return by_letter[pair[0]]
    events = [code for code in codes if means_event(code) is not False]
    return events[0] if len(events) == 1 and means_event(events[0]) else None
