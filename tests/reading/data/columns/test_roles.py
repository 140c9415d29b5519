"""Intervals and counts, as forms of data."""


def test_intervals_and_their_open_ends(files):
    text = "left,right\nNA,2\n1,.\n3,Inf\n100,100\n4,\n"
    assert files.rows(text, open_end="100") == [(None, 2), *((t, None) for t in (1, 3, 100, 4))]
    assert "line 3, column left: left 5 is after right 2" in files.refusal("left,right\n1,2\n5,2")


def test_counts_per_interval_stay_as_they_are(files):
    text = "from,to,events,censored\n0,1,0,0\n1,,3,2\n"
    table = files.read(text, start="from", end="to").table
    assert table == {"start": [0, 1], "end": [1, None], "events": [0, 3], "censored": [0, 2]}
    twice = "start,end,events,censored\n0,1,1,0\n0,1,1,0\n"
    assert "line 3, column start: the interval does not" in files.refusal(twice, drop_invalid=True)


def test_counts_per_time_become_weighted_subjects(files):
    text = "time,n.risk,events,censored\n1,6,2,1\n2,3,0,3\n"
    assert files.rows(text) == [(1, 1, 2), (1, 0, 1), (2, 0, 3)]
    message = files.refusal(text.replace("1,6", "1,8"))
    assert "line 2, column n.risk: 8 are at risk" in message
