"""The step plot, read back from its pixels."""

import re
from xml.etree import ElementTree

import pytest

from kmcheck.model.compute import compute
from kmcheck.model.errors import KmcheckError
from kmcheck.report.shared.svg_curve import curve_svg

DATA = {"time": [2, 4, 6, 8], "event": [1, 0, 1, 0]}


def paths(text, attribute):
    found = ElementTree.fromstring(text).iterfind("{*}path")
    return [path.get("d") for path in found if path.get(attribute)]


def points(path, last=8):
    """As (time, survival). The plot spans 620 pixels from 72, and 280 from 16."""
    pairs = re.findall(r"([\d.]+),([\d.]+)", path)
    return [
        (round((float(x) - 72) / 620 * last, 2), round((296 - float(y)) / 280, 3)) for x, y in pairs
    ]


def at_risk(text):
    rows = ElementTree.fromstring(text).iterfind("{*}g")
    return [" ".join(row.itertext()) for row in rows]


def test_steps_marks_band_and_numbers_at_risk():
    table = compute("kaplan_meier", DATA, {"ci": "plain"})
    text = curve_svg(table)
    (line,), (band,) = paths(text, "stroke-dasharray"), paths(text, "fill-opacity")
    assert points(line) == [(0, 1), (2, 1), (2, 0.75), (6, 0.75), (6, 0.375), (8, 0.375)]
    # 3/4 − 1.96 √(3/64) is 0.326, and the upper limit is clipped.
    assert {(2, 1), (2, 0.326), (6, 0.326), (8, 0)} <= set(points(band))
    assert [time for time, _ in points(paths(text, "stroke-width")[-1])] == [4, 8]
    assert at_risk(text) == ["4 4 4 3 3 2 2 1 1"]


def test_numbers_at_risk_under_delayed_entry_are_looked_up():
    data = {**DATA, "entry": [0, 0, 3, 5]}
    text = curve_svg(
        compute("kaplan_meier", data), look_up=lambda at: compute("kaplan_meier", data, {"at": at})
    )
    assert at_risk(text) == ["2 2 2 1 2 1 2 1 1"]


def test_each_group_has_its_own_dashes_and_its_name_stays_text():
    name = "</text><script>\x00&"
    text = curve_svg(compute("kaplan_meier", {**DATA, "group": [name, "b", "b", name]}), title=name)
    root = ElementTree.fromstring(text)
    assert len({path.get("stroke-dasharray") for path in root.iterfind("{*}path")} - {None}) == 2
    assert "</text><script>\\x00&" in root.itertext()
    assert at_risk(text) == ["2 2 2 1 1 1 1 1 1", "2 2 2 2 2 1 1 0 0"]


def test_incidence_rises_from_zero():
    text = curve_svg(compute("aalen_johansen", {**DATA, "event": [1, 2, 0, 0]}))
    first, second = map(points, paths(text, "stroke-dasharray"))
    assert first == [(0, 0), (2, 0), (2, 0.25), (8, 0.25)]
    assert second == [(0, 0), (4, 0), (4, 0.25), (8, 0.25)]


def test_turnbull_shades_where_the_curve_is_not_identified():
    text = curve_svg(compute("turnbull", {"left": [0, 8], "right": [4, 8]}))
    assert paths(text, "fill-opacity") == ["M72.0,16.0H382.0V156.0H72.0z"]


def test_size_does_not_grow_with_the_rows():
    rows = range(50_000)
    curve = [1 - row / len(rows) for row in rows]
    table = {"time": [*rows], "survival": curve, "lower": curve, "upper": curve}
    assert len(curve_svg({**table, "censored": [1] * len(rows)})) < 120_000


@pytest.mark.parametrize("times", [[], [0], [1e-300], [1.7e308]])
def test_extreme_times(times):
    text = curve_svg({"time": times, "survival": [0.5] * len(times)})
    assert not re.search("nan|inf", text)


def test_a_table_without_a_curve_is_refused():
    with pytest.raises(KmcheckError, match="only a table of survival"):
        curve_svg(compute("quantiles", DATA))
