"""The numbers at risk that are read are those that `support.drawn_figures` set down."""

import pytest

from support.drawn_figures import (
    ARMS,
    COLOURS,
    TICKS,
    axes,
    claims,
    corners,
    counts,
    figure,
    line,
    on_page,
    reading,
    strip,
    text,
)

DRUG = ARMS["Drug"]


def rows_in(picture):
    rows = {}
    for claim in claims(picture, "at_risk"):
        rows.setdefault(claim.curve.arm, []).append(claim.printed.value)
    return rows


ROWS = {name: counts(arm) for name, arm in ARMS.items()}
UNLABELLED = strip({"": ROWS["Placebo"], " ": ROWS["Drug"]})


def test_a_row_is_named_by_the_sample_of_a_line_before_it():
    keys = line([(60, 309), (80, 309)], COLOURS[1]) + line([(60, 321), (80, 321)], COLOURS[0])
    assert rows_in(figure(UNLABELLED, keys, rows={})) == ROWS


def test_the_sample_may_be_a_huge_dash():
    dashes = (
        f'<text x="40" y="{level + 13.5}" font-size="50" fill="{colour}">-</text>'
        for level, colour in ((309, COLOURS[1]), (321, COLOURS[0]))
    )
    assert rows_in(figure(UNLABELLED, *dashes, rows={})) == ROWS


def test_a_row_that_mostly_rises_is_not_of_those_at_risk():
    picture = figure(rows=ROWS | {"Total": [0, 9, 20, 31, 38, 40, 40]})
    assert rows_in(picture) == ROWS
    assert len(reading(picture).passages[0].unread) == 7


def test_a_label_may_be_wrapped_around_its_row():
    labels = text(30, 307.5, "Placebo"), text(30, 316.5, "group")
    picture = figure(strip({"": ROWS["Placebo"]}, top=300), *labels, rows={}, names=["A", "B"])
    assert rows_in(picture) == {"Placebo group": ROWS["Placebo"]}


def test_a_heading_in_two_lines_and_cells_without_a_count():
    cells = [f"{count} ({index})" for index, count in enumerate(ROWS["Drug"][:-1])]
    rows = strip({"Drug": [ROWS["Drug"][0], *cells[1:], ".."]}, "(number censored)", top=305)
    picture = figure(text(20, 295, "Number at risk"), rows, arms={"Drug": DRUG}, rows={})
    assert rows_in(picture) == {"Drug": ROWS["Drug"][:-1]}
    assert [claim.printed.value for claim in claims(picture, "censored_so_far")] == [1, 2, 3, 4, 5]


def test_a_panel_on_the_right_shares_the_labels_of_the_rows():
    curves = (line(on_page(corners(arm)), COLOURS[at]) for at, arm in enumerate(ARMS.values()))
    unlabelled = strip({"": ROWS["Drug"], " ": ROWS["Placebo"]}, heading="")
    right = f'<g transform="translate(480 0)">{axes()}{"".join(curves)}{unlabelled}</g>'
    assert rows_in(figure(right)) == {name: row * 2 for name, row in ROWS.items()}


def test_a_count_in_brackets_is_what_the_heading_says():
    cells = [f"{count} ({index})" for index, count in enumerate(counts(DRUG))]
    picture = figure(strip({"Drug": cells}, "No. at risk (censored)"), arms={"Drug": DRUG}, rows={})
    assert [claim.printed.value for claim in claims(picture, "at_risk")] == counts(DRUG)
    assert [claim.printed.value for claim in claims(picture, "censored_so_far")] == [*range(7)]


def test_a_row_of_times_in_the_strip_is_no_row_of_counts():
    picture = figure(rows={"Month": range(0, 37, 6), "Drug": counts(DRUG)}, arms={"Drug": DRUG})
    found = [(claim.key.time.value, claim.printed.value) for claim in claims(picture, "at_risk")]
    assert found == list(zip(range(0, 37, 6), counts(DRUG), strict=True))


def alone(*parts):
    return figure(*parts, arms={"Drug": DRUG}, rows={})


def set_down(cells, level, places=TICKS):
    pairs = zip(places, cells, strict=False)
    return "".join(text(100 + 10 * place, level, cell, "middle") for place, cell in pairs)


def timed(picture, measure="at_risk"):
    return {claim.key.time.value: claim.printed.value for claim in claims(picture, measure)}


def unread(picture):
    return [number.text for number in reading(picture).passages[0].unread]


AT_RISK = dict(zip(TICKS, ROWS["Drug"], strict=True))
EVENTS = [9, 2, 7, 1, 3, 0]


@pytest.mark.parametrize(
    "heading",
    [
        text(20, 290, "No. of Patients") + text(20, 300, "(no. of events)"),
        text(20, 290, "Number of") + text(20, 300, "patients (events)"),
        "",
    ],
    ids=["two lines", "wrapped", "none"],
)
def test_patients_who_only_fall_are_those_at_risk(heading):
    between = set_down([f"({count})" for count in EVENTS], 312, range(3, 36, 6))
    picture = alone(heading, strip({"Drug": ROWS["Drug"]}, ""), between)
    assert timed(picture) == AT_RISK
    assert unread(picture) == list(map(str, EVENTS))


@pytest.mark.parametrize(
    ("heading", "row"), [("Survival (%)", [100, 80, 61, 50, 44, 30, 21]), ("", [0, *EVENTS])]
)
def test_a_row_of_something_else_is_counted_as_not_read(heading, row):
    picture = alone(strip({"Drug": row}, heading))
    assert (timed(picture), unread(picture)) == ({}, list(map(str, row)))


def test_the_censored_may_stand_under_their_counts_and_the_events_under_those():
    picture = alone(
        strip({"Drug": ROWS["Drug"]}, "Number at risk (censored); events"),
        set_down([f"({count});" for count in range(7)], 321),
        set_down([0, 9, 11, 18, 19, 22, 22], 330),
    )
    assert timed(picture) == AT_RISK
    assert timed(picture, "censored_so_far") == dict(zip(TICKS, range(7), strict=True))
    assert list(timed(picture, "events_so_far").values()) == [0, 9, 11, 18, 19, 22, 22]
    assert (len(unread(picture)), reading(picture).unopened) == (0, ())


@pytest.mark.parametrize(
    ("censored", "is_total"), [([0, 1, 4, 2, 9, 14, 16], True), ([0, 1, 0, 1, 1, 2, 2], False)]
)
def test_a_running_total_is_read_though_one_number_is_out_of_order(censored, is_total):
    cells = [f"{count} ({other})" for count, other in zip(ROWS["Drug"], censored, strict=True)]
    picture = alone(strip({"Drug": cells}, "No. at risk (censored)"))
    assert list(timed(picture, "censored_so_far").values()) == censored * is_total


def test_a_second_number_may_follow_a_stroke():
    cells = [f"{count}/{index}" for index, count in enumerate(ROWS["Drug"])]
    picture = alone(strip({"Drug": cells}, "At risk/censored"))
    assert timed(picture) == AT_RISK
    assert list(timed(picture, "censored_so_far").values()) == [*range(7)]


@pytest.mark.parametrize(
    ("heading", "form"),
    [
        ("No. at risk", "n={count}"),
        ("No. at risk", "({count})"),
        ("Events/No. at risk", "{other}/{count}"),
        ("At risk / events", "{count} / {other}"),
        ("At risk:events", "{count}:{other}"),
        ("At risk (events, censored)", "{count} ({other}, {other})"),
    ],
)
def test_a_cell_is_read_in_its_usual_forms(heading, form):
    rows = {
        name: [form.format(count=count, other=index % 3) for index, count in enumerate(row)]
        for name, row in ROWS.items()
    }
    picture = figure(strip(rows, heading), rows={})
    assert rows_in(picture) == ROWS
    assert claims(picture, "events_so_far") == []  # They go up and down.


def test_a_name_under_its_row_is_not_that_of_the_next():
    rows = set_down(ROWS["Drug"], 312) + set_down(ROWS["Placebo"], 334)
    picture = figure(rows, text(20, 322, "Drug"), text(20, 344, "Placebo"), rows={})
    assert rows_in(picture) == {None: ROWS["Drug"] + ROWS["Placebo"]}


def test_a_short_row_that_strays_has_the_times_of_the_long_one():
    places = [0.3, 5.2, 13.1, 18.9, 23, 31.4, 35]
    rows = set_down(ROWS["Drug"], 312, places) + set_down(ROWS["Placebo"][:5], 324, places)
    picture = figure(strip({"Drug": [], "Placebo": []}), rows, rows={})
    assert rows_in(picture) == ROWS | {"Placebo": ROWS["Placebo"][:5]}


def test_a_count_whose_digits_are_set_apart_is_one_count():
    first, second = str(ROWS["Drug"][2])
    cells = [*ROWS["Drug"][:2], "", *ROWS["Drug"][3:]]
    digits = text(219, 312, first, "end") + text(221, 312, second)
    assert timed(alone(strip({"Drug": cells}), digits)) == AT_RISK


def test_counts_that_were_typed_in_by_hand_may_stray_from_their_ticks():
    places = [0.3, 5.2, 13.1, 18.9, 23, 31.4, 35]
    assert timed(alone(strip({"Drug": []}), set_down(ROWS["Drug"], 312, places))) == AT_RISK


def test_a_strip_may_be_a_table_with_times_of_its_own():
    times = [0, 1, 3, 6, 12, 24, 36]
    row = [sum(time >= start for time, _ in DRUG) for start in times]
    picture = alone(strip({"Months": times, "Drug": row}))
    assert timed(picture) == dict(zip(times, row, strict=True))


def test_words_past_the_end_of_the_axis_are_not_the_rows():
    assert timed(alone(strip({"Drug": ROWS["Drug"]}), text(470, 312, "Low"))) == AT_RISK


def test_a_strip_that_is_printed_twice_over_itself_is_read_once():
    shadow = f'<g transform="translate(0.4 0)">{strip(ROWS)}</g>'
    assert rows_in(figure(shadow)) == ROWS


def test_a_table_below_the_lowest_label_of_the_axis_is_not_the_strip():
    table = text(150, 240, "Events") + text(280, 240, 21) + text(400, 240, 33)
    picture = figure(table).replace(">0.0<", "><")
    assert rows_in(picture) == ROWS


def test_a_table_whose_columns_meet_some_ticks_by_chance_is_no_strip():
    heading = text(20, 300, "Number at risk")
    assert timed(alone(heading, set_down([40, 31, 22], 312, (0, 12, 24)))) == {
        0: 40,
        12: 31,
        24: 22,
    }
    assert timed(alone(heading, set_down([40, 31, 22], 312, (6, 18, 36)))) == {}
