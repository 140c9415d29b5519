"""The numbers of Cole's figure, and of data with other features."""

import pytest

from support.explaining import CASES, INTERVALS, explain, lines, prose

# Cole 2020, Figure 2, as fractions: S(entry), ghosts, the six masses and the total.
FIGURE_2 = """
event time 3 6 9 13 15 16 total
events 1 1 1 1 1 1 6
at risk 6 5 5 4 2 1
Kaplan–Meier 5/6 2/3 8/15 2/5 1/5 0
its jump 1/6 1/6 2/15 2/15 1/5 1/5
1 0 event at 3 1 0 1 0 0 0 0 0 1
2 1 censored at 5 1 0 0 1/5 4/25 4/25 6/25 6/25 1
3 4 event at 6 5/6 1/5 1/5 1 0 0 0 0 6/5
4 0 censored at 8 1 0 0 0 1/5 1/5 3/10 3/10 1
5 0 event at 9 1 0 0 0 1 0 0 0 1
6 7 censored at 11 2/3 1/2 1/4 1/4 0 1/4 3/8 3/8 3/2
7 7 event at 13 2/3 1/2 1/4 1/4 0 1 0 0 3/2
8 0 censored at 14 1 0 0 0 0 0 1/2 1/2 1
9 2 event at 15 1 0 0 0 0 0 1 0 1
10 11 event at 16 8/15 7/8 5/16 5/16 1/4 0 0 1 15/8
total events M 161/80 161/80 161/100 161/100 483/200 483/200 483/40
jump M/∑M 1/6 1/6 2/15 2/15 1/5 1/5 1
"""


# Its Web Table 1: the six masses and the total. The paper's 12.662 is a sum of rounded numbers.
WEB_TABLE_1 = """
1.000 0 0 0 0 0 1.000
0 0.576 0.424 0 0 0 1.000
0.200 1.000 0 0 0 0 1.200
0 0 0.263 0.184 0.277 0.277 1.000
0 0 1.000 0 0 0 1.000
0.271 0.356 0 0.250 0.375 0.375 1.627
0.271 0.356 0 1.000 0 0 1.627
0 0 0 0 0.500 0.500 1.000
0 0 0 0 1.000 0 1.000
0.368 0.483 0.356 0 0 1.000 2.207
2.110 2.771 2.043 1.434 2.152 2.152 12.661
"""


@pytest.fixture
def in_one_block(monkeypatch):
    monkeypatch.setattr("kmcheck.report.explain.terminal._WIDTH", 300)


def test_all_of_figure_2(in_one_block):
    shown = lines(explain("documents/aids-figure-2", "--fractions"))
    assert [line for line in shown if line in lines(FIGURE_2)] == lines(FIGURE_2)


def test_all_of_web_table_1(in_one_block):
    shown = lines(explain(INTERVALS, "--digits", 3))
    first = next(index for index, line in enumerate(shown) if line.startswith("1 0 event"))
    assert [" ".join(line.split()[-7:]) for line in shown[first : first + 11]] == lines(WEB_TABLE_1)
    assert "survival 0.833 0.615 0.453 0.340 0.170 0" in shown
    shown = lines(explain(INTERVALS, "--digits", 2))
    assert "lower 95% 0.27 0.13 0.08 0.05 0.01 NA" in shown
    assert "upper 95% 0.97 0.89 0.78 0.67 0.52 NA" in shown


def test_the_tail_has_a_column():
    shown = lines(explain("-", "--fractions", data="time,event\n1,0\n2,1\n3,0\n"))
    assert "event time 2 later total" in shown
    assert "1 censored at 1 1 0 1/2 1/2 1" in shown
    assert "total events M 3/2 3/2 3" in shown


def test_without_events_everything_is_tail():
    assert "total events M 2 2" in lines(explain("-", "--fractions", data="time,event\n1,0\n2,0\n"))


def test_mass_stays_in_its_stratum():
    shown = lines(explain(CASES / "edge/redistribution-strata.yaml", "--fractions"))
    assert "1 x censored at 1 1 0 0 1 0 1" in shown


def test_large_data_are_summarised_with_the_imputed_share():
    """At 2, the 3,000 censored at 1 add 1,500 to the 1,000 observed."""
    data = "time,event\n" + "1,0\n" * 3000 + "2,1\n3,1\n" * 1000
    text = explain("-", "--max-cells", 9999, data=data)
    assert "The matrix would have 10,000 cells" in text
    assert any(
        line.startswith("2 1000 2000 2500.0000 0.6000 0.5000 0.5000") for line in lines(text)
    )
    assert len(lines(text)) < 12
    assert "S(entry)" in explain("-", data=data)


def test_one_subject_of_data_whose_matrix_is_too_large():
    # 1,501 rows by 1,500 event times. Only the last two times follow the censored subject's.
    data = "time,event\n1498.5,0\n" + "".join(f"{time},1\n" for time in range(1, 1501))
    assert "0.5000 at 1499 and 0.5000 at 1500" in prose(explain("-", "--subject", 1, data=data))
