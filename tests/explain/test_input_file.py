"""What `explain` takes."""

from xml.etree import ElementTree

import pytest

from kmcheck.explain.explanation import explain_group
from kmcheck.explain.group_data import split_into_groups
from kmcheck.model.errors import InputError
from kmcheck.reading.cases import shipped_cases
from kmcheck.report.explain import page as html_explain
from kmcheck.report.explain.svg_imputations import imputations_svg
from kmcheck.report.explain.terminal import figure_lines
from kmcheck.report.explain.words import Notation
from support.explaining import AIDS, CASES, explain
from support.sampling import sampled


def test_the_episodes_of_an_id_are_one_subject():
    data = "id,entry,time,event\na,0,1,0\na,1,3,1\nb,0,2,1\n"
    told = explain("-", "--subject", "a", data=data)
    assert told.count("Subject a") == 1
    assert "was there from 0 and had the event at 3" in told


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


@sampled(4)
def test_every_shipped_case_is_explained_or_refused(every):
    explained = 0
    for case in shipped_cases()[::every]:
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
    assert explained > 50 // every
