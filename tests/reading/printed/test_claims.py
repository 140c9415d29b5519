"""A document's tables and sentences are read together, and each number is counted once."""

from support.tables import reading, unread

TABLE = """
Table 2. Overall survival
| Drug | Placebo
Median (95% CI) | 9.8 (8.2, 13.6) | 6.4 (3.4, 7.9)
"""


def printed(text):
    return [[claim.printed.text for claim in passage.claims] for passage in reading(text).passages]


def test_a_result_in_a_note_is_read_as_a_sentence():
    text = TABLE + "Median follow-up was 31.4 months."
    assert (printed(text)[1], unread(text)) == (["31.4"], [])


def test_a_number_of_a_note_that_nothing_takes_is_not_read_once():
    assert unread(TABLE + "Median follow-up was 31.4 months, and the other 0.37.") == ["0.37"]


def test_a_programs_stamp_is_no_result():
    assert unread(TABLE + "Program: /prod/t_os.sas 12JAN2024 10:31 SAS 9.4") == []


def test_a_second_table_of_the_same_curves_has_a_scope():
    first, second = reading(TABLE + TABLE.replace("9.8", "9.9")).passages
    assert (first.claims[0].curve.scope, second.claims[0].curve.scope) == (
        None,
        second.source.place,
    )


def test_the_rows_of_another_table_are_listed_elsewhere():
    found = reading("Baseline\n| Drug | Placebo\nMedian age | 61 | 63")
    assert (found.passages, [line.text for line in found.elsewhere]) == ((), ["Median age 61 63"])
