"""--join adds the columns of a file with one row for each subject."""

import hashlib
from decimal import Decimal

import pandas
import pyreadstat
import pytest

import kmcheck
from kmcheck.model.errors import InputError
from kmcheck.reading.cases import read_case

ADTTE = "USUBJID,PARAMCD,AVAL,CNSR\n1,OS,5,0\n2,OS,7,1\n3,OS,9,0\n1,PFS,2,0\n"
ADSL = "USUBJID,ARM,AGE\n3,B,70\n1,A,65\n2,B,50\n"
OS = {"where": "PARAMCD=OS", "group": "ARM"}


@pytest.fixture
def adsl(tmp_path):
    def write(text=ADSL, name="adsl.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    "text",
    [
        ADSL,
        "Subjects\n\n" + ADSL.replace(",", ";").lower().replace(";a;", ";A;").replace("b;", "B;"),
        ADSL.replace("\n3,", "\n3.0,"),
    ],
    ids=["plain", "under a title, in other case", "with an id as a float"],
)
def test_rows_are_matched_by_id_whatever_their_order(files, adsl, text):
    data = files.read(ADTTE, join=adsl(text), **OS)
    assert (data.table["time"], data.table["group"]) == ([5, 7, 9], ["A", "B", "B"])
    assert data.joined == ((str(adsl(text)), hashlib.sha256(text.encode()).hexdigest()),)
    assert not data.warnings


def test_joined_columns_select_rows_and_several_files_may_be_joined(files, adsl):
    sites = adsl("USUBJID,SITE\n1,x\n2,x\n3,y\n", "sites.csv")
    where = ["PARAMCD=OS", "AGE>=65", "SITE=x"]
    assert files.read(ADTTE, join=[adsl(), sites], where=where).table["time"] == [5]


def test_value_labels_come_along_from_another_format(files, tmp_path):
    frame = pandas.DataFrame({"USUBJID": [1.0, 2.0, 3.0], "ARM": [1, 2, 2]})
    pyreadstat.write_sav(
        frame, tmp_path / "adsl", variable_value_labels={"ARM": {1: "Old", 2: "New"}}
    )
    assert files.read(ADTTE, join=tmp_path / "adsl", **OS).table["group"] == ["Old", "New", "New"]


def test_each_file_keeps_its_own_decimal_mark(files, adsl):
    weights = adsl("id;w\n1;0,5\n2;1,250\n")
    data = files.read("id,time,event\n1,1.250,1\n2,3,0\n", join=weights, weight="w")
    assert (data.table["time"][0], data.table["weight"][1]) == (Decimal("1.25"), Decimal("1.25"))


def test_another_id_is_found_if_it_is_the_only_one_or_is_named(files, adsl):
    text = "patient,key,time,event\np,k,1,1\n"
    assert files.read(text, join=adsl("patient,ARM\np,A\n"), group="ARM").table["group"] == ["A"]
    assert "with --id COLUMN" in files.refusal(join=adsl("key,ARM\nk,B\n"))
    assert files.read(join=adsl("key,ARM\nk,B\n"), id="key", group="ARM").table["group"] == ["B"]


def test_a_subject_who_is_in_one_file_only_is_told_of(files, adsl):
    data = files.read(ADTTE, join=adsl(ADSL.replace("\n3,", "\n4,")), where=["PARAMCD=OS", "ARM=B"])
    assert data.table["time"] == [7]
    assert data.warnings[0].startswith("1 subject is not in") and data.warnings[0].endswith("for 3")
    assert any(note.endswith("has 1 subject without a row here") for note in data.notes)


def test_a_column_of_both_files_is_the_data_files_own(files, adsl):
    text = "USUBJID,ARM,time,event\n1,A,1,1\n2,{},2,1\n3,B,3,1\n"
    assert files.read(text.format("b"), join=adsl(), where="ARM=A").notes == ()
    data = files.read(text.format("A"), join=adsl(), group="ARM")
    assert data.table["group"] == ["A", "A", "B"]
    assert data.notes == (f"column ARM differs in {adsl()}, and is not joined",)


@pytest.mark.parametrize(
    ("text", "flags", "message"),
    [
        (ADSL + "1,B,66\n", {}, "adsl.csv: line 5, column USUBJID: subject '1' is also at line 3"),
        ("USUBJID,ARM\nS-1,A\n", {}, "data.csv: no USUBJID is in .* has 1, 2, 3, and that has S-1"),
        ("SUBJID,ARM\n1,A\n", {"id": "USUBJID"}, "adsl.csv: there is no column USUBJID to join by"),
        (ADSL.replace(",A,", ",,"), {}, r"data.csv: line 2, column ARM \(joined from .*adsl.csv\)"),
        ("", {}, "adsl.csv: is empty"),
        ("USUBJID,ARM\n1,A,x\n2,B\n", {}, "adsl.csv: line 2: the row has 3 cells"),
    ],
)
def test_a_refusal_names_the_file_at_fault(files, adsl, text, flags, message):
    with pytest.raises(InputError, match=message):
        files.read(ADTTE, join=adsl(text), **flags, **OS)


def test_in_a_case_the_joined_file_is_found_beside_it(files, adsl, tmp_path):
    files.write(ADTTE), adsl()
    (tmp_path / "case.yaml").write_text(
        "format: 1\nchecks: [{estimator: kaplan_meier}]\n"
        "data: {file: data.csv, join: adsl.csv, where: [PARAMCD=OS, AGE<70], group: ARM}\n"
    )
    case = read_case(tmp_path / "case.yaml")
    assert case.data["group"] == ["A", "B"]
    assert any(note.startswith("Joined: adsl.csv, SHA-256") for note in case.data_notes)


def test_from_python(files, adsl):
    assert kmcheck.read_data(files.write(ADTTE), join=adsl(), **OS)["group"] == ["A", "B", "B"]
    for call in (kmcheck.read_data, lambda data: kmcheck.audit_numbers(adsl(), data=data)):
        with pytest.raises(kmcheck.KmcheckError, match=r"2 data files were given.*--join"):
            call([files.path, adsl()])
