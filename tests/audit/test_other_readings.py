"""True results that look wrong if they are read as something else. All numbers are our own."""

import pytest

from support.fixtures import audit_text_file

COX = "Table 2. Overall survival\n\n"
TRUE_RESULTS = {
    "a level that a bracket parts from its CI": (
        "Median OS was 10 months (95% [confidence interval [CI]: 8-12)."
    ),
    "a number in two words": (
        "The median follow-up was twenty-five months (range 7-44 months). The HR for OS was 0.8."
    ),
    "two endpoints beside a third that has no name": (
        COX + "|Stage|Events|NM, events|DSD, events|HR (95% CI)|\n|-|-|-|-|-|\n"
        "|T2|26|19|8|1.0 (0.2-5.0)|\n"
    ),
    "a number needed to harm": (
        "Deaths rose (HR 1.48, 95% CI 1.21-1.81), with an NNH of 7.4 (95% CI 5.8-15.6)."
    ),
    "the median time of those who died": (
        "Mortality at 10 weeks was 55%. The median time to death was 16 days (IQR 7-49 days)."
    ),
    # exp(0.0372) is 1.0379.
    "a ratio with its digits cut off, beside its coefficient": (
        COX + "|Term|B|SE|HR|\n|-|-|-|-|\n|Age|0.0372|0.0599|1.03|\n|Sex|0.1151|0.0679|1.12|\n"
    ),
    "two rows with one label, of which one has no limits": (
        COX
        + "|Variable|HR|95% CI|\n|-|-|-|\n|Type A|0.1|-|\n|Type A|2.0|1.0-4.0|\n|Sex|1.0|0.5-2.0|\n"
    ),
    "a median under a heading of events": (
        COX + "|Endpoint|Drug, events|Placebo, events|HR (95% CI)|\n|-|-|-|-|\n"
        "|PFS|90|200|0.40 (0.31-0.51)|\n|OS|14.5|19.0|0.39 (0.30-0.50)|\n"
    ),
    "two groups that each have a ratio against a third": (
        COX + "|Subgroup|Untreated, events|Untreated, HR (95% CI)|"
        "Treated, events|Treated, HR (95% CI)|\n"
        "|-|-|-|-|-|\n|Masked|64|1.42 (1.06-1.91)|45|1.16 (0.79-1.72)|\n"
    ),
    "a duration in the name of a response": (
        "Table 2. Response and progression-free survival\n\n|Result|All patients|\n|-|-|\n"
        "|Median PFS, months (95% CI)|9.1 (8.0-10.3)|\n"
        "|Benefit: response or non-progression ≥24 weeks [95% CI]|143 [67.1-71.1]|\n"
    ),
}


@pytest.mark.parametrize("name", TRUE_RESULTS)
def test_nothing_is_raised(name, tmp_path):
    assert audit_text_file(tmp_path, TRUE_RESULTS[name]).record["findings"] == []


@pytest.mark.parametrize(
    "text",
    [
        "|Overall survival|Standard (N=69)|Test (N=68)|\n|-|-|-|\n"
        "|Median, days|103|52|\n|90-day survival|55%|{}%|\n",
        "Median OS was 52 days in the test group and 103 days in the standard group. "
        "OS at 90 days was {}% in the test group and 55% in the standard group.",
    ],
    ids=["table", "sentences"],
)
def test_an_arm_may_be_called_by_a_known_word(text, tmp_path):
    # With a median of 52 days, survival at 90 days is at most 50%.
    assert audit_text_file(tmp_path, text.format(38)).exit_code == 0
    assert audit_text_file(tmp_path, text.format(58)).blamed.keys() >= {"52"}
