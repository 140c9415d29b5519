"""A table of the reference is computed again only when a convention that went into it changes."""

import pytest

from kmcheck.audit.evidence.shared.reference_tables import ReferenceCache, computed
from kmcheck.audit.method import Method
from kmcheck.model.conventions import CONVENTIONS, DEFAULTS
from kmcheck.model.errors import InvalidData

# S is exactly 1/2 from time 2 to time 3, so the median depends on the convention for a plateau.
DATA = {"time": [1, 2, 3, 4], "event": [1, 1, 1, 1]}


def test_a_table_is_shared_by_the_methods_that_agree_on_what_it_read():
    cache, made = ReferenceCache(), []

    def median(method):
        def make(conventions):
            made.append(method)
            return computed("quantiles", DATA, {"p": [0.5]}, conventions)

        return cache.get("median", method, make).rows[0].real("time")

    usual = Method()
    first = median(usual)
    assert median(Method({"something else": True})) == first and len(made) == 1
    choices = ((name, choice) for name in usual.asked for choice in CONVENTIONS[name].choices)
    assert {median(Method({name: choice})) for name, choice in choices} >= {2, 2.5}


def test_a_row_is_found_by_its_time_however_that_is_written():
    table = computed("kaplan_meier", DATA, {"at": [2]}, DEFAULTS)
    assert table.at(2.0).real("survival") == 0.5
    with pytest.raises(InvalidData, match="no row for time 3"):
        table.at(3)
