"""Text files as people save them."""

from decimal import Decimal

import pytest

CLEAN = "time,event,arm\n4.5,1,Bé\n1250,0,A\n7,1,Bé\n"


ROWS = [(Decimal("4.5"), 1, "Bé"), (1250, 0, "A"), (7, 1, "Bé")]


ORDINARY = {
    "clean": CLEAN,
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "doubled line ends": CLEAN.replace("\n", "\r\r\n"),
    "no last line end": CLEAN.strip(),
    "end-of-file mark": CLEAN + "\x1a",
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "utf-16 big end": CLEAN.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "windows-1252": CLEAN.encode("cp1252"),
    "semicolons": "time;event;arm\n4,5;1;Bé\n1250;0;A\n7;1;Bé\n",
    "separator line": "sep=;\ntime;event;arm\n4,5;1,0;Bé\n1.250;0,0;A\n7;1,0;Bé\n",
    "thousands": 'time,event,arm\n4.5,1,Bé\n"1,250",0,A\n7,1,Bé\n',
    "spaced thousands": "time;event;arm\n4·5;1;Bé\n1\u202f250,0;0;A\n7e0;1;Bé\n",
    "bars": CLEAN.replace(",", "|"),
    "aligned": "time  event arm\n 4.5      1  Bé\n1250      0   A\n   7\t1  Bé\n",
    "titles": 'Study 12, time to "event"\nExported; today\n\n' + CLEAN,
    "empty rows": "time,event,arm\n\n4.5,1,Bé\n,,\n1250,0,A\n  \n7,1,Bé\n , ,\n",
    "spaces and case": " Time , EVENT,Arm\xa0\n 4.5 , 1 ,Bé \n1250,0,A\n7,1, BÉ\n",
    "decomposed accent": CLEAN.removesuffix("é\n") + "e\u0301\n",
    "full-width": "time,event,arm\n４．５,１,Bé\n1250,0,A\n7,1,Ｂé.\n",
    "row names": '"","time","event","arm"\n"1",4.5,TRUE,"Bé"\n"2",1250,FALSE,"A"\n"3",7,TRUE,"Bé"',
    "trailing commas": "time,event,arm,,\n4.5,yes,Bé,,\n1250,No,A,\n7,Y,Bé,,,\n",
    "numbers as text": 'time,event,arm\n\'4.5,1.0,Bé\n="1250",0.0,A\n7.000,1.0,Bé\n',
    "two exports joined": CLEAN.replace("7,1", "\ufefftime,event,arm\n7,1"),
    "name on two lines": '"Age\n(years)",time,event,arm\n1,4.5,1,Bé\n2,1250,0,A\n3,7,1,Bé\n',
    "open mark in a title": '"Study 12\n' + CLEAN,
    "note on two lines": 'time,event,arm,note\n4.5,1,Bé,"a,\nb"\n1250,0,A,\n7,1,Bé\n',
}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_file_is_read_as_the_clean_one(files, name):
    assert files.rows(ORDINARY[name], group="arm") == ROWS
    assert files.read(group="arm").table == files.read(CLEAN, group="arm").table


REFUSED = [
    ("", "is empty"),
    ("time,event\n", "there are no subjects below the header"),
    ("4,1\n5,0\n", "there is no header"),
    ("time,status\n4,1\n", "there is no event column; the columns are time, status"),
    ("time,event,Time,time\n4,1,5,6\n", "columns 1 and 4 are all named time"),
    ("time,event\n4,5,1\n", "line 2: the row has 3 cells and the header has 2"),
    ("time event age\n4 1 50\n5 1\n", "line 3: the row has 2 cells"),
    ('time,event,note\n4,1,"open\n5,1,x\n', "line 2: a quotation mark is not closed"),
    ('time,event,note\n4,1,"\n5,1,x\n6,1,"\n', "line 2: a quoted cell runs on"),
    ("time;event\n7;0\n1,250;1\n", "line 3, column time: '1,250' is 1250 or 1.250; add --decimal"),
    ("time;event\n1.250;1\n", "line 2, column time: '1.250' is 1.250 or 1250; add --decimal"),
    ('time,event\n"1,250",1\n', "add --decimal"),
    ("time;event\n1,5;1\n2.5;1\n1.250;1\n", "line 4, column time"),
    ("time,event\n4,1\n\nNA,1\n", "line 4, column time: the value is missing ('NA')"),
    ("time,event,age\n,,50\n", "line 2, column time: the value is missing"),
    ("time,event\n4\n", "line 2, column event: the value is missing"),
    ("time,event\n1_0,1\n", "'1_0' is not a number"),
    ("time,event\n1²,1\n", "'1²' is not a number"),
    ("time,event\n1e999,1\n", "'1e999' is too large or too small"),
    ("time,event\n1,1\n1,1\n−2,1\n", "line 4, column time: -2 is negative"),
    ("Entry,time,event\n5,4,1\n", "line 2, column Entry: entry 5 is after exit 4"),
    ('note,time,event\n"a\nb\nc",1,1\nd,x,1\n', "line 5, column time: 'x' is not a number"),
    ('"a\nb",time,event\n1,x,1\n', "line 3, column time: 'x' is not a number"),
    ("name,time,event\na,3,1\nb,4,0\nTotal,7,1\n", "line 4: the row is headed 'Total'"),
    ("time,event\ndays,-\n4,1\n", "line 2, column time: 'days' is not a number"),
    (b"time,event\n1,\x001\n", "line 2: a NUL byte"),
    (b"time,event,a\n1,1,\x81\n", "name its encoding with --encoding"),
    (b"\x1f\x8b\x08", "is compressed"),
    (b"\xd0\xcf\x11\xe0", "is an .xls or password-protected workbook"),
]


@pytest.mark.parametrize(("content", "message"), REFUSED)
def test_a_refusal_names_the_place_and_the_cause(files, content, message):
    assert message in files.refusal(content)


def test_another_encoding_can_be_named(files):
    content = "time,event,arm\n1,1,Плацебо\n".encode("cp1251")
    assert files.rows(content, group="arm", encoding="cp1251") == [(1, 1, "Плацебо")]
    assert "not a known text encoding" in files.refusal(content, encoding="hex")


def test_a_file_that_cannot_be_opened(files):
    assert files.refusal() == "cannot be read: No such file or directory"
