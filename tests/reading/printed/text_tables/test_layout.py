"""The header chooses between the readings of a table. If it confirms none, nothing is read."""

from support.listings import audit_text, cells, unread
from support.pasting import paragraphs_of, table_of


def test_a_header_that_has_lost_its_indent_is_counted():
    rows = table_of(
        "n events median", "arm=Control 35     25     13", "arm=Drug    35     20     19"
    )
    assert rows[:2] == ["|n|events|median", "arm=Control|35|25|13"]


def test_an_upper_line_that_has_lost_its_place_is_kept_as_text():
    text = "Beg.      Std.\nTime   Total   Survival   Error\n1     10     0.900   0.095"
    assert table_of(text)[0] == "Time|Total|Survival|Error"
    assert paragraphs_of(text) == ["Beg.      Std."]


def test_the_dot_of_a_small_p_value_is_no_cell():
    rows = table_of("coef z Pr(>|z|)", "a -0.57 -1.78 0.074 .", "b 0.58 1.30 0.194")
    assert rows[1:] == ["a|-0.57|-1.78|0.074", "b|0.58|1.30|0.194"]


def test_a_header_that_fits_no_reading_leaves_every_number_not_read():
    text = "time n.risk survival\n1 10 1 0 0.900\n2 9 1 0 0.800"
    assert table_of(text)[1] == "?1|?10|?1|?0|?0.900"
    assert cells(audit_text(text)) == []
    assert {line for line, _ in unread(text)} == {2, 3}


def test_repeated_headings_are_not_read_without_the_names_above_them():
    text = "Low Dose    High Dose    Placebo\nGroup n Events n Events\nAll 80 70 80 52"
    assert table_of(text)[-1] == "?All|?80|?70|?80|?52"
