"""One result, printed in the abstract and again in a table."""

from fractions import Fraction

import pytest

from kmcheck.audit.evidence.other_claims import hold_against_each_other
from kmcheck.report.audit.finding_words import conflict_message
from support.figures import result, texts, verdict
from support.fixtures import DOCUMENTS, run_audit

IN_TABLE = result("median", "14.2 11.9 17.5", arm="Placebo")


@pytest.mark.parametrize(
    ("printed", "others", "expected"),
    [
        ("14.2 11.9 17.5", {}, "fits"),
        ("14 12 18", {}, "fits"),
        ("12.4 11.9 17.5", {}, "contradiction"),
        ("14.2 11.9 19.5", {}, "contradiction"),
        ("14.2 11.9 17.7", {}, "query"),
        ("12.4", {}, "query"),
        ("12.4 10.0 15.0", {}, "query"),
        ("14.2 2.0 60.0", {"bare_interval": True}, "fits"),
        ("12.4 11.9 17.5", {"adjusted": True}, "fits"),
        ("12.4 11.9 17.5", {"population": "men"}, "fits"),
        ("12.4 11.9 17.5", {"analysis_set": "Per-Protocol Population"}, "fits"),
        ("12.4 11.9 17.5", {"cutoff": "2023-09-30"}, "fits"),
    ],
)
def test_a_median(printed, others, expected):
    abstract = result("median", printed, arm="placebo", **others)
    assert verdict(hold_against_each_other([abstract, IN_TABLE])) == expected


def test_both_places_are_named_and_only_what_differs_is_marked():
    abstract = result("median", "12.4 11.9 17.5", arm="Placebo")
    [objection] = hold_against_each_other([abstract, IN_TABLE]).contradictions
    assert sorted(texts(objection)) == ["12.4", "14.2"]
    assert str(abstract[0].place) in conflict_message(objection) and str(
        IN_TABLE[0].place
    ) in conflict_message(objection)


def test_limits_at_another_level_may_differ():
    passages = [
        result("median", f"14.2 {limits}", level=Fraction(level, 100))
        for limits, level in (("11.9 17.5", 95), ("11.9 16.0", 90))
    ]
    assert verdict(hold_against_each_other(passages)) == "fits"


@pytest.mark.parametrize(
    ("printed", "expected"),
    [("0.72 0.58 0.89", "fits"), ("0.60 0.45 0.80", "fits"), ("1.39 1.12 1.72", "fits")],
)
def test_a_ratio_may_be_any_of_those_in_the_table_either_way_up(printed, expected):
    table = [
        *result("hazard_ratio", "0.60 0.45 0.80", arm="A", analysis="Unstratified"),
        *result("hazard_ratio", "0.72 0.58 0.89", arm="A", analysis="Stratified"),
    ]
    assert verdict(hold_against_each_other([result("hazard_ratio", printed), table])) == expected


def test_a_ratio_that_differs_from_the_table():
    table = result("hazard_ratio", "0.72 0.58 0.89", arm="A", reference="B")
    found = hold_against_each_other([result("hazard_ratio", "0.72 0.58 0.98"), table])
    assert sorted(texts(found.contradictions[0])) == ["0.89", "0.98"]


def test_arms_that_differ_only_in_case_and_sizes_in_two_passages_are_apart():
    genotypes = [*result("median", "9.0", arm="AA"), *result("median", "5.0", arm="aa")]
    passages = [genotypes, result("subjects", 120), result("subjects", 118)]
    assert verdict(hold_against_each_other(passages)) == "fits"


def test_the_medians_of_a_subgroup_are_not_held_against_those_of_everyone():
    found = run_audit(DOCUMENTS / "papers", "f13-subgroup-taken-for-all.html --strict")
    assert (found.record["findings"], found.exit_code) == ([], 0)
