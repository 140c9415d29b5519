"""Audit pasted text in process, and spoil one of its cells."""

import csv
import json
import subprocess
from decimal import Decimal
from pathlib import Path

from audit_slips import reading
from kmcheck.audit.audited_tables import audited_table
from kmcheck.audit.choice_of_evidence import judged
from kmcheck.audit.documents import audit_reading
from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.audit.preparing import UserStatements
from kmcheck.model.case import DataFacts, PrintedTable

FOLDER = Path(__file__).parents[1] / "audit" / "listings"


def audit_text(text, data=None, **facts):
    sample = Sample(data, DataFacts(**facts)) if data else None
    return audit_reading("listing", reading(text), sample).tables


def audit_claims(data, *results, **facts):
    """Judge claims that no reader has touched, as one table beside these data."""
    table = PrintedTable("table", tuple(claim for claims in results for claim in claims))
    [outcome] = judged("paper", [table], Sample(data, DataFacts(**facts)))
    return audited_table("paper", table, outcome)


def cells(tables, verdict=None):
    return [cell for table in tables for cell in table.cells if verdict in (None, cell.verdict)]


def unread(text):
    """The line and text of each number that was not understood, in a table or outside."""
    found = reading(text)
    left = [*(one for passage in found.passages for one in passage.unread), *found.elsewhere]
    return sorted((one.place.line, one.text) for one in left)


def mismatches(tables):
    return [(cell.row, cell.column) for cell in cells(tables, "mismatch")]


def queries(tables):
    return [(cell.row, cell.column) for cell in cells(tables) if cell.query]


def random_listings(count, seed):
    script = FOLDER.parent / "random_listings.R"
    command = ["Rscript", str(script), str(count), str(seed)]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return json.loads(printed, parse_float=Decimal)


def listing(name):
    return (FOLDER / name).read_text(encoding="utf-8")


def trial(event="died"):
    rows = list(csv.DictReader(listing("trial.csv").splitlines()))
    return {
        "time": [int(row["days"]) for row in rows],
        "event": [int(row[event]) for row in rows],
        "group": [row["arm"] for row in rows],
    }


def spoilt(text, old, new):
    assert text.count(old) == 1, f"{old!r} occurs {text.count(old)} times"
    return text.replace(old, new)


def blamed(tables):
    """The mismatches that follow from no other."""
    return [(one.row, one.column) for one in cells(tables, "mismatch") if not one.follows_from]


def gehan():
    """Weeks of remission in the 6-MP trial (Gehan 1965)."""
    rows = list(csv.DictReader((FOLDER.parent / "pitfalls" / "gehan.csv").read_text().splitlines()))
    times, events = ([int(row[name]) for row in rows] for name in ("time", "event"))
    return {"time": times, "event": events, "group": [row["arm"] for row in rows]}


# A listing with its last four rates to fill in: 9/10, then times 8/9, 6/7, 4/5, 3/4 and 1/2.
BY_HAND = "t n d S\n1 10 1 0.900\n2 9 1 0.800\n4 7 1 {}\n7 5 1 {}\n8 4 1 {}\n13 2 1 {}\n"


def audit_as_events(text):
    """Audit a listing as --rows events does."""
    return audit_reading("listing", reading(text), None, UserStatements(rows="events")).tables
