"""Readers may hand over any numbers at all, and long listings."""

import random
from fractions import Fraction

from kmcheck.audit.evidence.other_claims import hold_against_each_other
from kmcheck.model.quantities import MEASURES
from kmcheck.report.audit.finding_words import conflict_message
from support.figures import hold, result, texts, verdict

VALUES = "0 1 -1 0.5 0.00 50% 100% 0% 3 12 40 1e300 1e-300 <0.001 >0.99 >20 <0 NE NR _ _ 1/3 0/1"
COMMON = ["survival", "failure", "median", "at_risk", "events", "subjects", "hazard_ratio"]


def any_result(chance):
    values = VALUES.split()
    others = {
        "share": Fraction(chance.randint(0, 4), 4),
        "given": chance.choice(["0", "1"]),
        "unit": "days",
        "level": Fraction(9, 10),
        "one_sided": True,
        **{part: chance.choice(values) for part in ("se", "percent", "z", "chi2", "df")},
    }
    return result(
        chance.choice(chance.choice([COMMON, list(MEASURES)])),
        " ".join(chance.choices(values, k=chance.randint(1, 4))),
        chance.choice([None, "0", "1", "1", "2", "1y"]),
        arm=chance.choice([None, "A", "B"]),
        **{name: value for name, value in others.items() if chance.random() < 0.15},
    )


def test_whatever_the_numbers_each_objection_names_some_that_were_given():
    chance, raised = random.Random(1), 0
    for _ in range(120):
        passages = [[one for _ in range(6) for one in any_result(chance)] for _ in range(2)]
        found = hold_against_each_other(passages)
        for objection in found.contradictions + found.queries:
            assert set(objection.claims) <= found.held <= {*passages[0], *passages[1]}
            assert objection.claims and conflict_message(objection).endswith(".")
            raised += 1
    assert raised > 120


def test_one_slip_in_a_long_table_is_raised_once():
    def rows(slip):
        """1,000 subjects of whom two die each day, and nobody is censored."""
        for day in range(1, 400):
            survival = f"{1 - day / 500 + (slip if day == 200 else 0):.3f}"
            yield result("survival", survival, str(day))
            yield result("at_risk", 1002 - 2 * day, str(day))
            yield result("events_in_row", 2, str(day))

    assert verdict(hold(*rows(0))) == "fits"
    [objection] = hold(*rows(0.1)).contradictions
    assert texts(objection)[0] == "0.700"
