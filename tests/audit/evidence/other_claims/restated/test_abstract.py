"""An abstract against its body. The papers are our own, and each slip is put in by hand."""

import pytest

from support.fixtures import DOCUMENTS, run_audit

MEDIANS = "Median OS was {} months with velotinib plus care and {} months with placebo plus care."
RATIO = "Survival favoured surgery (HR {})."
BODY = (
    "Median OS was 20.4 months (95% CI 17.2-24.0) in the velotinib arm and 16.8 months (95% CI "
    "14.1-19.9) in the placebo arm (HR 0.76, 95% CI 0.61-0.94; log-rank p=0.012)."
)
FIGURE = "<fig><caption><p>Figure 1. Overall survival</p></caption><graphic/></fig>"


@pytest.fixture
def queried(tmp_path):
    def audit(abstract, results=f"<p>{BODY}</p>", discussion="None."):
        (tmp_path / "paper.xml").write_text(
            f"<article><front><article-meta><abstract><p>{abstract}</p></abstract></article-meta>"
            f"</front><body><sec><title>Results</title>{results}</sec>"
            f"<sec><title>Discussion</title><p>{discussion}</p></sec></body></article>"
        )
        found = run_audit(tmp_path, "paper.xml")
        assert found.exit_code == 0
        return {cell["printed"] for cell in found.record["cells"] if cell["query"]}

    return audit


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("m01-abstract-median.xml", {"21.7", "20.4", "17.9", "16.8"}),
        ("m02-same-limits-other-ratio.xml", {"0.79", "0.76"}),
        ("m03-stale-ratio.xml", {"0.74", "0.60", "0.91", "0.83", "0.68", "1.01"}),
        ("m04-arms-swapped.xml", {"4.4", "7.9"}),
        ("m06-two-p-values.xml", {"0.041", "0.061"}),
    ],
)
def test_both_places_are_queried(name, expected):
    cells = run_audit(DOCUMENTS / "papers", name).record["cells"]
    assert {cell["printed"] for cell in cells if cell["query"]} == expected


@pytest.mark.parametrize(
    "abstract",
    [
        MEDIANS.format("20.4", "16.8"),
        MEDIANS.format("20", "17"),
        "Median OS was 16.8 months with placebo and 20.4 months with velotinib.",
        RATIO.format("0.76, 95% CI 0.61-0.94; p=0.01"),
        RATIO.format("0.8, 95% CI 0.6-0.9"),
        RATIO.format("1.32, 95% CI 1.06-1.64"),
        RATIO.format("0.76, 95% CI 0.61-0.94; one-sided p=0.006"),
    ],
)
def test_fewer_digits_another_order_or_another_test_is_no_slip(queried, abstract):
    assert queried(abstract) == set()


@pytest.mark.parametrize(
    ("abstract", "expected"),
    [
        (MEDIANS.format("20.4", "18.6"), {"18.6", "16.8"}),
        (MEDIANS.format("16.8", "20.4"), {"16.8", "20.4"}),
        (RATIO.format("0.76, 95% CI 0.62-0.94"), {"0.62", "0.61"}),
        (RATIO.format("0.76, 95% CI 0.61-0.94; p=0.021"), {"0.021", "0.012"}),
    ],
)
def test_a_slip_in_the_abstract(queried, abstract, expected):
    assert queried(abstract) == expected


def test_a_ratio_of_no_named_endpoint_is_matched_only_if_it_is_near(queried):
    abstract, results = "Surgery did better (HR {}).", f"<p>{BODY}</p>{FIGURE}"
    near = queried(abstract.format("0.71, 95% CI 0.57-0.88"), results)
    assert near == {"0.71", "0.57", "0.88", "0.76", "0.61", "0.94"}
    assert queried(abstract.format("0.50, 95% CI 0.40-0.62"), results) == set()


def test_the_p_value_after_two_medians(queried):
    text = "Median OS was 20.4 versus 16.8 months (p={})."
    assert queried(text.format("0.012"), f"<p>{text.format('0.012')}</p>") == set()
    assert queried(text.format("0.021"), f"<p>{text.format('0.012')}</p>") == {"0.021", "0.012"}


def test_a_number_of_subjects(queried):
    text = "We randomised {} patients. "
    results = f"<p>{text.format(412)}{BODY}</p>"
    assert queried(text.format(412) + BODY, results) == set()
    assert queried(text.format(421) + BODY, results) == {"421", "412"}


def test_a_result_in_a_table_that_was_not_understood_is_not_missed(queried):
    row = "<tr><td>Zeta</td><td>0.55</td><td>0.40, 0.76</td></tr>"
    table = f"<table-wrap><table>{row}</table></table-wrap>"
    abstract = RATIO.format("0.55, 95% CI 0.40-0.76")
    assert "0.55" in queried(abstract)
    assert queried(abstract, f"<p>{BODY}</p>{table}") == set()


def test_a_result_that_the_body_lacks_may_be_in_a_figure(queried):
    abstract, results = "Median PFS was 7.3 months.", f"<p>{BODY}</p>"
    assert queried(abstract, results) == {"7.3"}
    assert queried(abstract, results + FIGURE) == set()


def test_an_adjusted_ratio_or_another_trials_is_no_counterpart(queried):
    abstract = "The adjusted HR for OS was 0.70 (95% CI 0.55-0.89)."
    other_trial = "Elsewhere the adjusted HR for OS was 0.70 (95% CI 0.55-0.90)."
    assert queried(abstract, f"<p>{BODY}</p>{FIGURE}", other_trial) == set()


def test_ratios_side_by_side_are_of_subgroups_and_not_the_main_result(queried):
    abstract = "The HR for OS was 0.67 (0.52-0.84) in men and 0.89 (0.71-1.13) in women."
    assert queried(abstract, f"<p>{BODY}</p>{FIGURE}") == set()


def test_a_counterpart_need_not_be_understood_and_is_then_quoted(tmp_path):
    (tmp_path / "paper.txt").write_text(
        "Abstract\n\nMethods: A trial.\n\nResults: Median OS was 20.4 months with velotinib.\n\n"
        "Conclusions: It works.\n\nMethods\n\nA trial.\n\nResults\n\n"
        "With velotinib, half had died by 21.7 months.\n\nDiscussion\n\nIt works.\n"
    )
    [finding] = run_audit(tmp_path, "paper.txt").record["findings"]
    assert "the body has 21.7" in finding["message"]
    assert "“With velotinib, half had died by 21.7 months.”" in finding["message"]


def test_a_p_value_of_another_estimate_is_no_counterpart(queried):
    abstract = "OS was alike (HR 0.78, 95% CI 0.50-1.22; p=0.3)."
    results = f"<p>In carriers, OS was alike (HR 1.93, 95% CI 0.50-7.45; p=0.8).</p>{FIGURE}"
    assert queried(abstract, results) <= {"0.78", "0.50", "1.22", "1.93", "7.45"}


@pytest.mark.parametrize(
    "results",
    [
        "<p>With radiation and with drug plus radiation, median OS was {} and {} months.</p>",
        "<table-wrap><table><tr><th/><th>Radiation</th><th>Drug plus radiation</th></tr>"
        "<tr><td>Median OS was, in months</td><td>{}</td><td>{}</td></tr></table></table-wrap>",
    ],
)
def test_swapped_arms_of_which_one_has_only_a_part_of_the_others_name(queried, results):
    abstract = "Median OS was 20.4 months with drug plus radiation and 16.8 months with radiation."
    results = f"<p>See below.</p>{results}"
    assert queried(abstract, results.format(16.8, 20.4)) == set()
    assert queried(abstract, results.format(20.4, 16.8)) == {"20.4", "16.8"}


def test_the_same_numbers_around_it_tell_a_counterpart_without_like_words(queried):
    abstract = "Two-year survival was 61.5% versus 48.2% (p=0.034)."
    results = "<p>Alive then were {} of the treated, against 48.2% (p=0.034).</p>" + FIGURE
    assert queried(abstract, results.format("61.5%")) == set()
    assert "61.5%" in queried(abstract, results.format("65.1%"))


def test_ratios_that_the_body_all_lacks_are_those_of_a_picture(queried):
    abstract = (
        "OS was longer in the young (HR 0.71, 95% CI 0.57-0.88). "
        "OS was also longer in the old (HR 0.81, 95% CI 0.66-0.99)."
    )
    assert queried(abstract, f"<p>{BODY}</p>{FIGURE}") == set()


def test_a_change_from_one_rate_to_another_is_no_swap_of_arms(queried):
    abstract = f"{BODY} The 5-year OS was 12% with velotinib and 43% with placebo."
    swapped = f"<p>{BODY}</p><p>The 5-year OS was 12% with placebo and 43% with velotinib.</p>"
    changed = f"<p>{BODY}</p><p>With placebo 5-year OS rose from 12% to 43%, unlike velotinib.</p>"
    assert queried(abstract, swapped + FIGURE) == {"12%", "43%"}
    assert queried(abstract, changed + FIGURE) == set()


def test_the_number_of_a_figure_does_not_bear_an_estimate_out(queried):
    text = "Median PFS was {} months (95% CI 1.4-3.8)"
    results = f"<p>{text.format(2.6)} (Figure 2).</p>{FIGURE}"
    assert queried(text.format(2.6) + ".", results) == set()
    assert queried(text.format(2.4) + ".", results) == {"2.4", "2.6"}


def test_the_ticks_of_an_axis_do_not_bear_an_interval_out(queried):
    text = "The HR for death was 1.11 (95% CI {}-1.16)."
    ticks = "<table-wrap><table><tr><td>1.1</td><td>1.2</td><td>1.1</td></tr></table></table-wrap>"
    assert queried(text.format(1.06), f"<p>{text.format(1.07)}</p>{ticks}") == {"1.06", "1.07"}


def test_an_endpoint_that_only_the_abstract_names_may_be_the_bodys(queried):
    results = f"<p>{BODY} Median PFS in all patients was 6.5 months.</p>{FIGURE}"
    abstract = BODY + " Median TTP in all patients was {} months."
    assert queried(abstract.format(6.5), results) == set()
    assert queried(abstract.format(6.1), results) == {"6.1", "6.5"}


def test_a_sentence_may_start_with_a_number(queried):
    abstract = "Median OS was {} months with FOLFOX and {} months with FOLFOXIRI."
    results = (
        "<p>Median OS was 11.3 months with FOLFOX and 18.8 months with FOLFOXIRI (figure 2). "
        "35 patients given FOLFOXIRI were still treated, as were 54 given FOLFOX.</p>"
    )
    assert queried(abstract.format(11.3, 18.8), results) == set()
    assert queried(abstract.format(18.8, 11.3), results) == {"11.3", "18.8"}


def test_a_ratio_without_its_name_is_held_against_the_body(queried):
    abstract = "Relapse was rarer (HR 0.50, 95% CI 0.40-0.62). So was death (0.76, {}-0.94)."
    results = f"<p>The HR for relapse was 0.50 (95% CI 0.40-0.62). {BODY}</p>"
    assert queried(abstract.format(0.61), results) == set()
    assert queried(abstract.format(0.62), results) == {"0.62", "0.61"}


def test_a_limit_that_was_taken_for_a_ratio_accuses_nobody(queried):
    abstract = BODY + " Zinc raised the rate of cough (HR; 95% CI: 1.19; 0.94-1.50)."
    results = f"<p>{BODY} Zinc raised the rate of cough in the stunted (HR 1.34).</p>{FIGURE}"
    assert queried(abstract, results) == set()


def test_a_planned_effect_is_no_result(queried):
    abstract = f"The trial had 80% power to detect a median OS of 22.0 months. {BODY}"
    assert queried(abstract) == set()


def test_a_number_of_patients_that_the_body_gives_in_other_words(queried):
    abstract = "A total of {} patients were randomised. " + BODY
    results = f"<p>A total of 598 patients entered this prospective trial. {BODY}</p>{FIGURE}"
    assert queried(abstract.format(598), results) == set()
    assert queried(abstract.format(628), results) == {"628"}


def test_a_far_narrower_interval_is_of_no_other_data_cut(queried):
    abstract, results = "Surgery did better (HR 0.76, 95% CI {}).", "<p>{}</p>" + FIGURE
    wide, narrow = (
        abstract.replace("0.76", "0.79").format(own) for own in ("0.63-0.99", "0.72-0.87")
    )
    assert "0.76" in queried(abstract.format("0.61-0.94"), results.format(wide))
    assert queried(abstract.format("0.61-0.94"), results.format(narrow)) == set()


@pytest.mark.parametrize(
    "sentence",
    [
        "In this double-blind trial, we randomly assigned {} patients to receive the drug.",
        "A total of {} patients were retrospectively analysed.",
    ],
)
def test_the_abstracts_size_is_sought_whatever_words_surround_it(queried, sentence):
    results = f"<p>A total of 3217 patients were randomly assigned. {BODY}</p>{FIGURE}"
    assert queried(f"{sentence.format(3217)} {BODY}", results) == set()
    assert queried(f"{sentence.format(3271)} {BODY}", results) == {"3271", "3217"}


def test_no_third_number_is_offered_where_the_body_has_another(tmp_path, queried):
    text = "Median OS in those treated promptly was {} months (95% CI 13.7-19.1)."
    assert queried(text.format(16.5), f"<p>{text.format(15.9)}</p>") == {"16.5", "15.9"}
    [finding] = run_audit(tmp_path, "paper.xml").record["findings"]
    assert "would fit if" not in finding["for_authors"]


def test_a_rate_at_another_time_is_no_counterpart(queried):
    text = BODY + " In the whole cohort, DFS at {} was {}."
    abstract, results = text.format("6 months", "69%"), f"<p>{text}</p>{FIGURE}"
    assert queried(abstract, results.format("180 days", "61%")) == {"69%", "61%"}
    assert queried(abstract, results.format("12 months", "61%")) == set()


def test_what_restates_one_result_is_no_counterpart_of_another(queried):
    text = "In those with {} tumours, median OS was {} months against 6.9 months."
    both = f"{text.format('stained', 9.5)} {text.format('mutant', 10.4)}"
    assert queried(both, f"<p>{text.format('stained', 9.5)}</p>{FIGURE}") == set()


def test_an_equal_number_of_another_kind_does_not_bear_a_size_out(queried):
    abstract = "A total of {} patients underwent randomization. " + BODY
    results = (
        "<p>Between 2011 and January 2013, a total of 1917 patients underwent randomization. "
        f"Of the 1917 patients, most were men. {BODY}</p>{FIGURE}"
    )
    assert queried(abstract.format(1917), results) == set()
    assert "2031" in queried(abstract.format(2031), results)
    assert "1971" in queried(abstract.format(1971), results + "<p>The first case was in 1971.</p>")


def test_two_sentences_of_a_body_that_share_two_numbers_are_of_two_groups(queried):
    text = "<p>In {}, median PFS was 14.7 months (95% CI 13.1-{}).</p>"
    results = f"<p>{BODY}</p>{text.format('the old', 17.7)}{text.format('leukaemia', 19.3)}"
    assert queried(BODY, results) == set()


def test_a_size_that_the_abstract_gives_twice_and_once_wrongly(queried):
    text = "Between April and February, {} patients were enrolled. "
    results = f"<p>{text.format(127)}{BODY}</p>{FIGURE}"
    again = "We randomised 127 patients. "
    assert queried(text.format(127) + again + BODY, results) == set()
    assert "128" in queried(text.format(128) + again + BODY, results)


def test_the_follow_up_of_those_who_survive_is_no_median_survival(queried):
    text = "The median follow-up of surviving patients was 31 months. The 3-year survival was 56%."
    assert queried(BODY, f"<p>{BODY}</p><p>{text}</p>") == set()


def test_a_size_that_is_the_sum_of_two_of_the_body_is_no_slip(queried):
    abstract = "We randomised {} patients. " + BODY
    results = f"<p>We randomised 402 patients without symptoms and 19 with. {BODY}</p>{FIGURE}"
    assert queried(abstract.format(421), results) == set()
    assert "412" in queried(abstract.format(412), results)


def test_quartiles_that_the_body_lacks_are_no_headline(queried):
    assert queried("Median PFS was 7.3 months (IQR 4.1-11.9).") == {"7.3"}
