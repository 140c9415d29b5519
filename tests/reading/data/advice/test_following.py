"""Whoever follows the messages gets the right curve, on seeded files of many layouts."""

import datetime
import random
import re
import shlex
from collections import Counter
from dataclasses import dataclass, field

import pytest

from kmcheck.model.errors import InputError
from kmcheck.model.spells import whole_subjects
from support.data_files import weights_in
from support.sampling import sampled

CUTOFF = datetime.date(2023, 12, 31)


TIMES = ["time", "days", "futime", "OS.time", "durat", "TIMEDTH", "x", "Survival (days)"]


OTHER_TIMES = ["follow", "TIME_TO_RELAPSE", "waitdays", "diagtime", "t"]


STATUSES = [  # The column, the event's code and the censored one's.
    *(("event", 1, 0), ("status", 1, 0), ("status", 2, 1), ("status", 1, 2), ("died", "Y", "N")),
    *(("cens", 0, 1), ("cens", 1, 0), ("censored", "no", "yes"), ("alive", 0, 1), ("y", 1, 0)),
    *(("state", "F", "S"), ("vital_status", "Dead", "Alive"), ("outcome", "relapse", "no relapse")),
    *(("status", "a", "b"), ("status", "b", "a"), ("OS_STATUS", "1:DECEASED", "0:LIVING")),
    *(("event", "uncensored", "censored"), ("survived", "FALSE", "TRUE"), ("event", 1, "")),
]


@dataclass
class Kept:
    """A file, and what its owner would answer if asked."""

    rows: list[dict]
    answers: dict = field(default_factory=dict)


def plain(source, cohort):
    time, (status, event, censored) = source.choice(TIMES), source.choice(STATUSES)
    rows = [{time: t, status: event if died else censored} for t, died in cohort]
    answers = {"time": time, "event": status, "event_value": str(event)}
    if (event, censored) in ((0, 1), ("no", "yes"), ("FALSE", "TRUE")):
        answers = {"time": time, "censor": status}
    return Kept(rows, answers | ({"censored_value": ""} if censored == "" else {}))


def beside_another_time(source, cohort):
    kept, other = plain(source, cohort), source.choice(OTHER_TIMES)
    while kept.answers["time"] == "x":  # No name says that x is a time, and the other one is.
        kept = plain(source, cohort)
    return Kept([{other: source.randint(2, 900), **row} for row in kept.rows], kept.answers)


def in_two_columns(source, cohort):
    kept, blank = plain(source, cohort), source.choice(["", "NA", "'--"])
    death, contact = source.choice([("days_to_death", "days_to_last_followup"), ("time", "seen")])
    for row, (time, died) in zip(kept.rows, cohort, strict=True):
        del row[kept.answers["time"]]
        row |= {death: time if died else blank, contact: blank if died else time}
    return Kept(kept.rows, kept.answers | {"time": death, "last_contact": contact})


def with_open_ends(source, cohort):
    kept = plain(source, cohort)
    start, end = source.choice([("start_date", "end_date"), ("signup", "cancelled on")])
    for row, (time, died) in zip(kept.rows, cohort, strict=True):
        del row[kept.answers["time"]]
        last = CUTOFF - datetime.timedelta(source.randint(0, 99) * died)
        row |= {start: last - datetime.timedelta(time), end: last if died else ""}
    del kept.answers["time"]
    dates = {"start_date": start, "end_date": end, "cutoff_date": str(CUTOFF)}
    return Kept(kept.rows, kept.answers | dates)


def counted(source, cohort):
    counts, name = Counter(cohort), source.choice(["n", "count", "Freq", "n_events", "patients"])
    kept = plain(source, list(counts))
    rows = [row | {name: n} for row, n in zip(kept.rows, counts.values(), strict=True)]
    return Kept(rows, kept.answers | {"weight": name})


def per_day(source, cohort):
    counts, dead = Counter(cohort), source.choice(["dead", "deaths", "failures"])
    days = sorted({time for time, _ in cohort})
    rows = [{"day": day, dead: counts[day, 1], "censored": counts[day, 0]} for day in days]
    return Kept(rows, {"time": "day", "events": dead})


def with_samples(source, cohort):
    kept = plain(source, cohort)
    name = source.choice(["id", "_PATIENT", "Subject ID", "patnr", "RANDID", "study_id", "USUBJID"])
    rows = [{name: f"P{number}", **row} for number, row in enumerate(kept.rows)]
    return Kept(rows + source.sample(rows, 3), kept.answers)


def in_spells(source, cohort):
    kept, rows = plain(source, cohort), []
    time, status = kept.rows[0]
    goes_on = kept.rows[[died for _, died in cohort].index(0)][status]
    for number, row in enumerate(kept.rows):
        cut = source.randrange(1, row[time])
        rows.append({"id": number, "start": 0, "stop": cut, status: goes_on})
        rows.append({"id": number, "start": cut, "stop": row[time], status: row[status]})
    return Kept(rows, kept.answers | {"time": "stop", "entry": "start"})


LAYOUTS = [
    *(plain, beside_another_time, in_two_columns, with_open_ends),
    *(counted, per_day, with_samples, in_spells),
]


def spelled_out(message):
    """The flags that come with their values, as choices."""
    choices = {}
    flag = r"--[a-z-]+(?: (?:'[^']*'|(?!--)[^ ]*[^ .,;]))?"
    for flags in re.findall(rf"(?:add|the rest is|In all:) ((?:{flag} ?)+)(?=$|\. )", message):
        for one in re.findall(flag, flags):
            name, *value = shlex.split(one)
            if value not in (["COLUMN"], ["CODE"]):
                choices[name[2:].replace("-", "_")] = value[0] if value else True
    return choices


def answered(message, answers):
    asked = {name.replace("-", "_") for name in re.findall("--([a-z-]+)", message)}
    return {name: value for name, value in answers.items() if name in asked}


def read_as_told(files, kept):
    """The data once no message has more to say, and the messages on the way."""
    choices, messages = {}, []
    while True:
        try:
            data = files.read(**choices)
            message = ". ".join(data.warnings)
        except InputError as error:
            data, message = None, str(error)
        messages.append(message)
        told = answered(message, kept.answers) | spelled_out(message)
        if "censor" in told:
            choices.pop("event", None)
        if told.items() <= choices.items() or len(messages) > 4:
            return data, messages
        choices |= told


@pytest.mark.parametrize("layout", LAYOUTS)
@sampled(5)
def test_following_the_messages_gives_the_right_curve(files, layout, every):
    for seed in range(0, 40, every):
        source = random.Random(seed)
        share, longest = source.choice([0.15, 0.5, 0.85]), source.choice([9, 900])
        drawn = range(source.choice([6, 30]))
        cohort = [(source.randint(2, longest), int(source.random() < share)) for _ in drawn]
        cohort += [(3, 1), (3, 1), (5, 0), (7, 1)]
        kept = layout(source, cohort)
        lines = [kept.rows[0], *(row.values() for row in kept.rows)]
        files.write("".join(",".join(map(str, line)) + "\n" for line in lines))
        data, messages = read_as_told(files, kept)
        story = "\n".join([f"seed {seed}", *messages])
        assert data, story
        assert weights_in(whole_subjects(data.table), "time", "event") == Counter(cohort), story
