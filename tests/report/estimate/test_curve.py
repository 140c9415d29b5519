"""The curve as a picture."""

from xml.etree import ElementTree

from support.data_files import FREIREICH, estimate
from support.estimate_inputs import FOUR, TRIAL


def test_the_curve_is_saved_and_not_overwritten_unasked(tmp_path):
    path = tmp_path / "curve.svg"
    estimate(TRIAL, "--group", "group", "--summary", "--at", "5", "--svg", path)
    assert set(FREIREICH) <= set(ElementTree.parse(path).getroot().itertext())
    assert "add --force" in estimate(FOUR, "--svg", path, code=2).stderr
    estimate(FOUR, "--svg", path, "--force")
    assert "Placebo" not in path.read_text(encoding="utf-8")
