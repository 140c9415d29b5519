import io
import random

import pytest

from kmcheck.reading.shared.decoding import as_text
from kmcheck.reading.shared.refusal import Refusal

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
WORDS = ["Zürich", "é", "Placebo", "µg", "±", "5–6", "58·4%", "“x”", "†", "1\xa0000", "€", "x²", ""]


def text_of(content, encoding=None):
    with as_text(io.BytesIO(content), encoding) as text:
        return text.read()


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_small_tables_come_back_as_they_were_written(encoding):
    draw = random.Random(1)
    for _ in range(150):
        mark, count = draw.choice(",;\t|"), draw.choice([1, 2, 3, 10, 60])
        lines = [f"{draw.randint(1, 999)}{mark}1{mark}{draw.choice(WORDS)}\n" for _ in range(count)]
        table = "".join([f"time{mark}event{mark}arm\n", *lines])
        assert text_of(table.encode(encoding)) == table


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize("end", ["\0" * 5, "\0" * 600, "\x1a", "\x1b[0m\n", "\f"])
def test_padding_and_control_characters_do_not_change_the_encoding(encoding, end):
    table = f"time,event,arm\n10,1,Zürich\n12,0,Placebo\n{end}"
    assert text_of(table.encode(encoding)) == table


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
@pytest.mark.parametrize(("plain", "accented"), [(300_000, 1), (1, 150_000)])
def test_a_large_file_is_told_by_accents_wherever_they_stand(encoding, plain, accented):
    table = "time,event,arm\n" + "1,1,A\n" * plain + "2,1,Zürich–é\n" * accented
    assert text_of(table.encode(encoding)) == table


def test_a_stated_encoding_is_used_and_no_other_is_tried():
    assert text_of("Плацебо".encode("cp1251"), "cp1251") == "Плацебо"
    with pytest.raises(Refusal, match="is not text in utf-8"):
        text_of("Zürich".encode("cp1252"), "utf-8")


@pytest.mark.parametrize("end", ["", "\n"])
def test_a_file_in_no_known_encoding_is_refused(end):
    with pytest.raises(Refusal, match="name its encoding with --encoding"):
        text_of(f"time,event,arm\n1,1,対照、\n2,0,治療\n{end}".encode("shift_jis"))


def test_a_table_that_is_ruled_in_another_code_page_still_gives_its_numbers():
    assert " 6.4 " in text_of(f"{'─' * 60}\n│ 6.4 │\n{'─' * 60}\n".encode("cp437"))
