"""The numbers of titles, headings and notes are labels, unless they may be results."""

import pytest

from kmcheck.reading.printed.tables.notes.label_numbers import label_spans
from kmcheck.reading.shared.numerals import find_numerals


def results(text, *, is_heading=False):
    spans = label_spans(text, is_heading=is_heading)
    return [
        numeral.text
        for numeral in find_numerals(text)
        if not any(start <= numeral.start < end for start, end in spans)
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Table 14.2.1.3, Page 1 of 2",
        "Protocol ABC-123-01, cut-off 30.09.2023",
        "Program: /prod/t_os.sas 12JAN2024 10:31 SAS 9.4",
        "Generated Jan 12 2024",
        "Greenwood's variance and 95% log-log limits, tested at the 5% level with 80% power",
        "Two-sided 97.5% Wald CIs",
        "Progression by RECIST v1.1 or RECIST 1.1",
        "1 month = 30.4375 days",
        "Survival at 1.5 years with 97.5% CI, for Drug 2.5 mg",
        "Stratified by ECOG (0 vs. 1) and prior lines (1, 2, 3+)",
        "A hazard ratio < 1 favours Drug; a hazard ratio of 1 is no effect",
        "* p < 0.05, ** p < 0.01",
        "The significance boundary is 0.0125",
        "Subjects who missed 2 or more visits, or died within 126 days",
        "Subgroups with fewer than 5 events are left out",
        "> kmf.fit(T, E, alpha=0.1)",
    ],
)
def test_labels(text):
    assert results(text) == []


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("Of the 160 subjects, 131 had an event.", ["160", "131"]),
        ("Median follow-up was 31 months.", ["31"]),
        ("Log-rank p<0.001", ["<0.001"]),
        ("Sensitivity: 0.71 (0.52, 0.97)", ["0.71", "0.52", "0.97"]),
        ("Placebo 30 17 7", ["30", "17", "7"]),
        ("At two years it was 41%.", ["41%"]),
    ],
)
def test_results(text, found):
    assert results(text) == found


def test_a_heading_has_results_only_beside_their_statistic():
    assert results("Dose 0.5, Event 1, survival 0.5 years", is_heading=True) == []
    assert results("Male (median 9.8, p = 0.03)", is_heading=True) == ["9.8", "0.03"]
