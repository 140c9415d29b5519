"""Each table gets the titles above it and the notes below it."""

from kmcheck.reading.printed.tables.surroundings import sort_blocks
from support.fixtures import audit_text_file
from support.study import ADTTE
from support.tables import blocks, reading

ROWS = "| A | B\nMedian | 6.4 | 9.8\n"


def texts(paragraphs):
    return [paragraph.text for paragraph in paragraphs]


def test_text_between_two_tables_is_parted_at_the_numbered_title():
    text = f"Study X, cut-off 30SEP2023\nTable 1 OS\nITT\n{ROWS}A note.\nTable 2 PFS\n{ROWS}"
    (_, first), (_, second) = sort_blocks(blocks(text)).tables
    assert texts(first.titles) == ["Study X, cut-off 30SEP2023", "Table 1 OS", "ITT"]
    assert (texts(first.notes), texts(second.titles)) == (["A note."], ["Table 2 PFS"])


def test_running_text_after_a_table_is_not_its_own():
    [(_, setting)] = sort_blocks(blocks(f"{ROWS}A note.\n{'Long text. ' * 70}\nShort.")).tables
    assert texts(setting.own_notes) == ["A note."]


def test_a_programs_lines_are_kept_from_the_sentence_reader():
    call = "Call: survdiff(formula = Surv(t, e) ~ arm)"
    found = sort_blocks(blocks(f"{call}\n{ROWS}Chisq= 1.8  on 1 degrees of freedom, p= 0.2"))
    [(_, setting)] = found.tables
    assert (setting.stated.test, len(setting.results), found.text) == ("log-rank", 1, [])


def test_grids_that_adjoin_share_their_title_and_their_notes():
    medians = "| Median (95% CI) [a]\nDrug | 9.8 (8.2, 13.6)"
    ratio = "| HR (90% CI) [b]\nDrug vs Placebo | 0.5 (0.3, 0.8)"
    text = f"Overall survival\n{medians}\n\n{ratio}\n[a] Log-log limits.\n[b] Cox model, 90% CI."
    first, second = reading(text).passages
    assert (first.claims[1].stated.ci, second.claims[0].curve.endpoint) == ("log-log", "OS")


def test_each_line_of_a_title_may_be_a_heading(tmp_path):
    text = """\
### Table 1 Progression-Free Survival

### Intent-to-Treat Population

| | Maplecept | Control |
|---|---|---|
| Events | 53 | 70 |
| Censored | 28 | 10 |
"""
    assert audit_text_file(tmp_path, text, ADTTE).blamed == {"53": "52"}
