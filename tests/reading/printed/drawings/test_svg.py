"""The expected places follow from the SVG specification. A pixel is 0.75 points."""

import pytest

from kmcheck.reading.printed.document import DrawingSource
from kmcheck.reading.printed.drawings import canvas, flatten
from kmcheck.reading.printed.drawings.drawing import Pen
from kmcheck.reading.shared.refusal import Refusal


def flat(body):
    head = '<svg xmlns:xlink="x" width="100pt" height="100pt" viewBox="0 0 100 100">'
    return flatten(DrawingSource("svg", f"{head}{body}</svg>".encode()))


@pytest.mark.parametrize(
    "body",
    [
        '<path d="M10 20L30 20 30 50"/>',
        '<path d="m10,20h20v30"/>',
        '<path d="M1e1 20H30V50"/>',
        '<polyline points="10,20 30,20 30,50"/>',
        '<g transform="translate(10 20) scale(2)"><path d="M0 0h10v15"/></g>',
        '<g transform="rotate(90)"><path d="M20-10v-20h30"/></g>',
        '<defs><path id="a" d="M0 0h20v30"/></defs><use xlink:href="#a" x="10" y="20"/>',
        '<svg x="10" y="20" width="20" height="30" viewBox="0 0 2 3"><path d="M0 0h2v3"/></svg>',
    ],
)
def test_one_line_in_every_notation(body):
    [shape] = flat(body).shapes
    assert [part for point in shape.points for part in point] == pytest.approx(
        [10, 20, 30, 20, 30, 50]
    )


def test_a_style_sheet_overrules_attributes_and_a_style_overrules_both():
    sheet = (
        "<style>.plot line { stroke: red; stroke-width: 2 } .b { stroke-dasharray: 4, 2 }</style>"
    )
    lines = '<line x2="9" stroke="blue"/><line class="b" x2="9" style="stroke: #010203"/>'
    pens = [shape.paint.pen for shape in flat(f'{sheet}<g class="plot">{lines}</g>').shapes]
    assert pens == [Pen((255, 0, 0), 2), Pen((1, 2, 3), 2, (4, 2))]


@pytest.mark.parametrize("hiding", ['display="none"', 'visibility="hidden"', 'opacity="0"'])
def test_what_is_hidden_is_not_drawn(hiding):
    drawing = flat(f'<g {hiding}><path d="M0 0h9v9"/><text>12</text></g>')
    assert (drawing.shapes, drawing.words) == ([], [])


def test_text_is_anchored_and_turned():
    level, _, turned = flat(
        '<text x="50" y="20" font-size="10" text-anchor="middle">12</text><text>a</text>'
        '<text transform="translate(5 60) rotate(-90)"><tspan>Survival</tspan></text>'
    ).words
    assert (level.extent.centre[0], level.extent.bottom) == pytest.approx((50, 20))
    assert (turned.text, turned.turns) == ("Survival", 1)


def test_a_drawing_that_is_set_sideways_is_turned_upright():
    drawing = flat('<g transform="rotate(-90)"><text>a b c</text><path d="M0 0h9v1"/></g>')
    assert {word.turns for word in drawing.words} == {0}
    assert drawing.shapes[0].extent.width == pytest.approx(9)


def test_a_use_of_itself_is_refused():
    with pytest.raises(Refusal, match="nested too deeply"):
        flat('<g id="a"><use href="#a"/></g>')


def test_more_paths_than_the_limit_are_refused(monkeypatch):
    monkeypatch.setattr(canvas, "MOST_PATHS", 10)
    with pytest.raises(Refusal, match="more than 10 paths"):
        flat('<path d="M0 0h9v9"/>' * 11)


def test_a_coordinate_that_is_too_large_draws_nothing():
    assert flat('<path d="M0 0h1e999v9"/>').shapes == []
