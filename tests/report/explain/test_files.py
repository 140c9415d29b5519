"""The files that `explain` writes."""

from xml.etree import ElementTree

from support.explaining import AIDS, explain


def test_no_file_is_replaced_unasked_or_written_alone(tmp_path):
    page, drawing, data = tmp_path / "a.html", tmp_path / "a.svg", tmp_path / "a.csv"
    drawing.write_text("mine")
    assert "--force" in explain(AIDS, "--html", page, "--svg", drawing, code=2)
    assert [path.name for path in tmp_path.iterdir()] == ["a.svg"]
    assert drawing.read_text() == "mine"
    explain(AIDS, "--html", page, "--svg", drawing, "--force")
    assert "(0.3125)" in page.read_text(encoding="utf-8")
    assert "(0.3125)" in ElementTree.parse(drawing).getroot().itertext()
    data.write_text("time,event\n1,1\n")
    assert "named twice" in explain(data, "--svg", data, "--force", code=2)
