"""Labels of analysis sets and subgroups, against the columns of a subject-level file."""

import pytest

from kmcheck.audit.selecting.columns import NameLikeness
from kmcheck.audit.selecting.populations import match_analysis_set, subgroup_matches
from kmcheck.model.case import FileColumn

COLUMNS = [
    FileColumn(name, label, tuple(cells.split("|")))
    for name, label, cells in [
        ("SEX", "", "F|M|F|M"),
        ("AGE", "", "50|65|74|80"),
        ("ECOGBL", "", "0|1|2|"),
        ("REGION1", "Geographic region", "Asia|Europe|Asia|North America"),
        ("LIVER", "", "Y|N|Y|N"),
        ("ISSSTG", "", "I|II|III|I"),
        ("ITTFL", "", "Y|Y|Y|N"),
        ("PPROTFL", "", "Y||N|N"),
        ("EVNTDESC", "", "Death|Death|Relapse|"),
    ]
]


@pytest.mark.parametrize(
    ("label", "values", "is_sure"),
    [
        ("Sex, Female", [{"F"}], True),
        ("Gender: men", [{"M"}], True),
        ("Female", [{"F"}], False),
        ("Age ≥ 65", [{"65", "74", "80"}], True),
        ("Age (years), <65", [{"50"}], True),
        ("Age group, 65 to <75 years", [{"65", "74"}], True),
        ("Age, 65–74", [{"65", "74"}], True),
        ("Age 75 or older", [{"80"}], True),
        ("Baseline ECOG, 1 or 2", [{"1", "2"}], True),
        ("ECOG performance status, 0", [{"0"}], False),
        ("Geographic region, North America", [{"North America"}], True),
        ("ISS stage, II", [{"II"}], False),
        ("No liver metastases", [{"N"}], False),
        ("Sex: Female, Age, ≥65", [{"F"}, {"65", "74", "80"}], True),
    ],
)
def test_a_subgroup(label, values, is_sure):
    best = subgroup_matches(label, COLUMNS)[0]
    assert [kept.values for kept in best.filters] == values
    assert (best.likeness >= NameLikeness.SURE) is is_sure


@pytest.mark.parametrize("label", ["Yes", "<65", "Smoking, Yes", "Stage, 1", "Death", "ECOG"])
def test_a_label_that_does_not_say_enough(label):
    assert subgroup_matches(label, COLUMNS) == []


@pytest.mark.parametrize(
    ("words", "condition"),
    [
        ("Intention-to-treat population", "ITTFL=Y"),
        ("Per Protocol Set", "PPROTFL=Y"),
        ("Modified ITT Population", None),
        ("Safety Population", None),
    ],
)
def test_an_analysis_set(words, condition):
    flag = match_analysis_set(words, COLUMNS)
    assert (flag and flag.condition) == condition
