"""Layouts of public table shells, typed against the made-up study. The values are R's."""

import pytest

from support.fixtures import audit_text_file
from support.study import ADTTE, output, reasons, typed

ARMS = " | Maplecept | Control"
MEDIAN_OF_DOR = "Median, months (95% CI) | 7.0 (5.4, 11.2) | 6.0 (4.5, 10.9)"
PFS_TITLE = "Progression-free survival"


@pytest.mark.parametrize(
    ("title", "rows", "blamed"),
    [
        (
            "Duration of response",
            [
                " | Maplecept (N=80) | Control (N=80)",
                "Responders, n (%) | 38 (47.5) | 26 (32.7)",
                MEDIAN_OF_DOR,
            ],
            {"32.7": "32.5"},
        ),
        ("Duration of response", [ARMS, "Responders | 80 | 80", MEDIAN_OF_DOR], {"80": "26"}),
        (
            f"{PFS_TITLE} (days)",
            [
                ARMS,
                "Range (censored) | 16 to 765 | 7 to 616",
                "Range (event) | 15 to 711 | 7 to 607",
            ],
            {"7": "13"},
        ),
        (
            f"{PFS_TITLE} (days)",
            [ARMS, "Observed range (min, max) | (15, 765) | (7, 618)"],
            {"618": "616"},
        ),
        (
            PFS_TITLE,
            [ARMS, "Any event | 52 | 70", "Progressive disease | 40 | 59", "Death | 12 | 13"],
            {"13": "11"},
        ),
    ],
    ids=[
        "N of all",
        "a row of responders",
        "two ranges",
        "observed range",
        "kinds without indents",
    ],
)
def test_only_the_wrong_number_is_blamed(title, rows, blamed, tmp_path):
    result = typed(tmp_path, title, rows, ADTTE)
    assert (result.blamed, reasons(result)) == (blamed, set())
    assert result.record["coverage"]["not_read"] == 0


def test_footnotes_with_commas_give_the_strata_of_the_whole_table(tmp_path):
    notes = """[a] From Cox's model, stratified by ECOG (0 vs 1) and
    liver metastases as entered, with Efron's ties. HR < 1 favours Maplecept.
[b] Two-sided, and stratified by the same factors. See Section 3.5 of the plan.
"""
    table = output("true.txt").replace("sided) [a]", "sided) [b]").partition("[a] Stratified")[0]
    text = table.replace("0.0002", "0.0004") + notes
    assert audit_text_file(tmp_path, text, ADTTE).blamed == {"0.0004": "0.0002"}


@pytest.mark.parametrize(("ratio", "exit_code"), [("0.502", 0), ("0.602", 1)])
def test_unnamed_strata_may_be_those_of_the_randomisation(ratio, exit_code, tmp_path):
    result = typed(tmp_path, PFS_TITLE, [ARMS, f"Stratified hazard ratio | {ratio} | "], ADTTE)
    assert (result.exit_code, result.blamed) == (exit_code, {})
    assert all("add --stratum" in reason for reason in reasons(result))
