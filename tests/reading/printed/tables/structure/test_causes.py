"""In a table of incidences, a heading that names an event is a competing cause."""

import pytest

from support.tables import claims


@pytest.mark.parametrize(
    "cause", ["Death", "Progression", "Non-relapse mortality", "Graft failure"]
)
@pytest.mark.parametrize(
    "layout",
    [
        "| Drug | Placebo\n{} | |\n  Cumulative incidence at 6 months, % | 5.5 | 8.9",
        "Cumulative incidence\n| Drug | Placebo\n{} | |\n  6 months | 5.5 | 8.9",
        "Cumulative incidence\n| 6 months | 12 months\n{} | 5.5 | 8.9",
        "Cumulative incidence\nMonths | {} | Relapse\n6 | 5.5 | 8.9",
    ],
)
def test_a_cause_is_no_subgroup(layout, cause):
    claim = claims(layout.format(cause))["5.5"]
    assert (claim.measure.name, claim.key.time.value) == ("incidence", 6)
    assert (claim.key.cause, claim.curve.population) == (cause, None)


def test_deaths_are_still_counted():
    found = claims("Cumulative incidence\n| Drug | Placebo\nDeaths | 12 | 15\n6 months | 5.5 | 8.9")
    assert found["12"].measure.name == "events"


def test_a_cause_may_have_its_test_beside_it():
    title = "Cumulative incidence of relapse and non-relapse mortality"
    found = claims(
        f"{title}\n| A | B | P\nNon-relapse mortality | | | 0.28\n  6 months | 13 | 16 |"
    )
    assert [(claim.measure.name, claim.key.cause) for claim in found.values()] == [
        ("test", "Non-relapse mortality"),
        *[("incidence", "Non-relapse mortality")] * 2,
    ]
