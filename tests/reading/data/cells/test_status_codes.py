"""The codes of a status column."""

import pytest

from kmcheck.model.errors import KmcheckError
from support.awkward_files import said, table


def events(files, codes, **choices):
    text = "time,code\n" + "".join(f"1,{code}\n" for code in codes.split())
    choices = choices if "censor" in choices else {"event": "code", **choices}
    return [event for _, event in files.rows(text, **choices)]


@pytest.mark.parametrize(
    ("codes", "choices", "expected"),
    [
        ("0 1 1.0 0.0 TRUE false Yes n", {}, [0, 1, 1, 0, 1, 0, 1, 0]),
        ("0 1 2.0 yes no", {"censor": "code"}, [1, 0, 0, 0, 1]),
        ("1 2 2.0", {"event_value": "2"}, [0, 1, 1]),
        ("1 2", {"censored_value": "2"}, [1, 0]),
        ("0 1", {"event_value": "0"}, [1, 0]),
        ("Dead alive DEAD", {"event_value": "dead"}, [1, 0, 1]),
        ("0 1 2", {"event_value": "1", "censored_value": ["0", "2"]}, [0, 1, 0]),
        ("0 2 1", {"causes": True}, [0, 2, 1]),
        ("1 2 3", {"causes": True, "event_value": ["3", "2"]}, [0, 2, 3]),
        ("a b c", {"causes": True, "event_value": ["c", "a"]}, [2, 0, 1]),
    ],
)
def test_event_codes(files, codes, choices, expected):
    assert events(files, codes, **choices) == expected


@pytest.mark.parametrize(
    ("codes", "choices", "message"),
    [
        ("1 2", {}, "line 3, column code: '2' is not 0/1.* 1 in 1 row, 2 in 1 row.*CODE$"),
        ("1 2", {"drop_invalid": True}, "--event-value"),
        ("dead alive", {}, "--event-value dead"),
        ("0 0.5", {"censor": "code"}, "'0.5' is not 0/1"),
        ("0 -1", {"censor": "code"}, "'-1' is not 0/1"),
        ("dead alive", {"event_value": "died"}, "dead in 1 row: name them all"),
        ("0 1 2", {"event_value": "1"}, "is not named"),
        ("0 1 9", {"event_value": "1", "censored_value": "0"}, "line 4, column code: '9'"),
        ("0 1", {"event_value": "1", "censored_value": "1.0"}, "as --event-value and as"),
    ],
)
def test_event_codes_are_never_guessed(files, codes, choices, message):
    with pytest.raises(KmcheckError, match=message):
        events(files, codes, **choices)


def test_a_cause_whose_label_means_censored():
    # The incidence is that of R's survfit with code 4 censored.
    command = "lost_as_cause.dta --event status --estimator aalen_johansen --at 12"
    assert "is cause 4; if it means censored, add --censored-value 4" in said(command)
    assert table(f"{command} --censored-value 4")["incidence"] == ["11/40", "17/40"]
    assert "WARNING" not in said(f"{command} --censored-value 4")


def test_words_do_not_become_causes_because_the_censored_are_named(files):
    text = "time,event\n1,alive\n2,relapse\n3,death\n"
    assert "name them all" in files.refusal(text, causes=True, censored_value="alive")
