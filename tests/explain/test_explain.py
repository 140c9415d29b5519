"""`kmcheck explain`, as users run it."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from kmcheck.cli import main
from kmcheck.explain.explanation import explain_group
from kmcheck.explain.group_data import split_into_groups
from kmcheck.model.errors import InputError
from kmcheck.reading.cases import shipped_cases
from kmcheck.report.explain import page as html_explain
from kmcheck.report.explain.svg_imputations import imputations_svg
from kmcheck.report.explain.terminal import figure_lines
from kmcheck.report.explain.words import Notation

CASES = Path(__file__).parents[2] / "cases"
AIDS = str(CASES / "documents/aids-figure-2.yaml")
INTERVALS = str(CASES / "documents/aids-web-table-1.yaml")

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


def explain(*arguments, data=None, code=0):
    result = CliRunner().invoke(
        main, ["explain", *map(str, arguments)], input=data, env={"COLUMNS": "40"}
    )
    assert result.exit_code == code, result.output
    assert isinstance(result.exception, SystemExit | None)
    return result.stderr if code else result.stdout


def lines(text):
    return [" ".join(line.split()) for line in text.splitlines() if line]


def prose(text):
    return " ".join(text.split())


@pytest.fixture
def in_one_block(monkeypatch):
    monkeypatch.setattr("kmcheck.report.explain.terminal._WIDTH", 300)


def test_a_wide_matrix_comes_in_blocks_that_lose_no_cell():
    text = explain(AIDS)
    assert max(map(len, text.splitlines())) <= 100
    assert [line for line in lines(text) if line.startswith("10 11 event")] == [
        "10 11 event at 16 0.5333 0.8750 0.3125 0.3125 0.2500 0",
        "10 11 event at 16 0.5333 0.8750 0 1.0000 1.8750",
    ]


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


def test_iterated_masses_are_never_shown_as_fractions():
    text = prose(explain(INTERVALS, "--fractions"))
    assert "0.5756 0.4244" in text
    assert "not exact" in text


def test_the_story_of_participant_6():
    text = prose(explain(AIDS, "--subject", 6, "--fractions"))
    assert "entered at 7 and was censored at 11" in text
    assert "1/4 at 13, 3/8 at 15 and 3/8 at 16" in text
    assert "entry was 2/3, so they stand for 1/2 ghosts" in text
    assert "1/4 at 3 and 1/4 at 6. In all they count for 3/2 events" in text


@pytest.mark.parametrize(
    ("data", "subject", "words"),
    [
        ("time,event\n1,1\n2,0\n", 2, "all their mass lies beyond the last one"),
        ("time,event\n1,0\n2,1\n3,0\n", 1, "1/2 at 2 and 1/2 beyond the last event"),
        ("time,event\n1,0\n1,0\n2,1\n", 2, "jumps: 1 at 2."),
        ("time,event,weight\n1,0,3\n2,1,1\n3,1,2\n", 1, "jumps: 1 at 2 and 2 at 3."),
        ("time,event,weight\n1,0,0\n2,1,1\n", 1, "weight is 0, so they count for nothing"),
        ("entry,time,event\n1,1,1\n0,2,1\n", 1, "never at risk"),
        ("entry,time,event\n1,3,1\n0,2,1\n", 1, "bring no ghosts"),
        ("left,right\nNA,2\n1,1\n3,3\n", 1, "had the event by 2"),
        (
            "time,event\n0,0\n" + "".join(f"{t},1\n" for t in range(1, 11)),
            1,
            "1/5 at 2 other times",
        ),
    ],
)
def test_stories(data, subject, words):
    flags = ["--weight", "weight"] if "weight" in data else []
    assert words in prose(explain("-", "--subject", subject, "--fractions", *flags, data=data))


def test_the_episodes_of_an_id_are_one_subject():
    data = "id,entry,time,event\na,0,1,0\na,1,3,1\nb,0,2,1\n"
    told = explain("-", "--subject", "a", data=data)
    assert told.count("Subject a") == 1
    assert "was there from 0 and had the event at 3" in told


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


def test_groups_are_explained_alone_and_keep_their_row_numbers():
    data = "time,event,arm\n1,0,b\n2,1,a\n3,1,b\n"
    shown = lines(explain("-", "--group", "arm", "--fractions", data=data))
    assert shown.index("Group a: 1 row, 1 event time") < shown.index("2 event at 2 1 0 1 1")
    assert shown.index("Group b: 2 rows, 1 event time") < shown.index("3 event at 3 1 0 1 1")


def test_rows_that_count_for_nothing_are_counted():
    data = "entry,time,event,weight\n1,1,1,1\n0,2,1,0\n1,1,1,1\n0,2,1,1\n"
    assert "an exit at entry: 3 rows" in prose(explain("-", "--weight", "weight", data=data))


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


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (
            "id,entry,time,event\nann,0,1,1\nann2,0,1,1\nbob,1,2,1\n",
            r"subject bob \(entry 1, event at 2\): enters at or after the time the curve reaches 0",
        ),
        (
            "left,right\n1,1\n1,1\n2,3\n",
            r"subject 3 \(event in \(2, 3\]\): its interval holds no observed event.*turnbull",
        ),
        ("left,right,latest\n1,1,2\n", "cannot be explained: column latest"),
    ],
)
def test_where_redistribution_is_undefined_the_reason_is_given(data, message):
    assert re.search(message, explain("-", data=data, code=2))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["documents/nothing"], "no such file, nor a case"),
        ([AIDS, "--subject", "11"], "has no subject 11; the first are 1, 2, 3"),
        ([AIDS, "--time", "t"], "takes no data flags"),
        ([CASES / "documents/mi-life-table.yaml"], "cannot be explained"),
    ],
)
def test_bad_requests(arguments, message):
    assert message in explain(*arguments, code=2)


def test_no_file_is_replaced_unasked_or_written_alone(tmp_path):
    page, drawing, data = tmp_path / "a.html", tmp_path / "a.svg", tmp_path / "a.csv"
    drawing.write_text("mine")
    assert "--force" in explain(AIDS, "--html", page, "--svg", drawing, code=2)
    assert [path.name for path in tmp_path.iterdir()] == ["a.svg"]
    assert drawing.read_text() == "mine"
    explain(AIDS, "--html", page, "--svg", drawing, "--force")
    assert "(0.3125)" in page.read_text(encoding="utf-8")
    assert "(0.3125)" in ElementTree.parse(drawing).getroot().itertext()
    data.write_text("time,event\n1,1\n")
    assert "named twice" in explain(data, "--svg", data, "--force", code=2)


def test_names_cannot_drive_the_terminal():
    text = explain("-", data="id,time,event\n\x1b[2Jx,1,1\n")
    assert "\\x1b[2Jx" in text


def test_every_shipped_case_is_explained_or_refused():
    explained = 0
    for case in shipped_cases():
        if len(next(iter(case.data.values()), ())) > 100:
            continue
        try:
            figures = [explain_group(sample) for sample in split_into_groups(case.file, case.data)]
        except InputError:
            continue
        for one in figures:
            for time, mass in zip(one.columns["time"], one.columns["mass"], strict=True):
                assert sum(row.mass_at(time) for row in one.matrix) == pytest.approx(mass), case.id
        assert "\n".join(figure_lines(figures, case.title, Notation()))
        assert html_explain.render(figures, case.title, Notation())
        ElementTree.fromstring(imputations_svg(figures, case.title, Notation()))
        explained += 1
    assert explained > 50


def test_one_subject_of_data_whose_matrix_is_too_large():
    # 1,501 rows by 1,500 event times. Only the last two times follow the censored subject's.
    data = "time,event\n1498.5,0\n" + "".join(f"{time},1\n" for time in range(1, 1501))
    assert "0.5000 at 1499 and 0.5000 at 1500" in prose(explain("-", "--subject", 1, data=data))
