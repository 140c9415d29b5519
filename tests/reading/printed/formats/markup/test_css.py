import pytest

from support.documents import (
    grid,
    paragraphs,
    rows,
)


@pytest.mark.parametrize(
    "mark",
    [
        "²",
        '<span style="position:relative;top:-0.5em">2</span>',
        '<span style="vertical-align:top;font-size:70%">2</span>',
        "<style>p > i:last-child { vertical-align: 4px }</style><i>2</i>",
        '<span style="vertical-align: super">2</span>',
        '<span style="position:relative;bottom:3.3pt">2</span><b style="display:none">9</b>',
    ],
)
def test_every_way_of_raising_a_mark(mark):
    assert paragraphs(f"<p>Median\n  14.2{mark} months</p>") == ["Median 14.2{2} months"]


@pytest.mark.parametrize(
    "unseen",
    [
        "<span hidden>9</span>",
        "<del>9</del>",
        "<s>9</s>",
        "<b style='text-decoration: red line-through'>9</b>",
        "<b style='VISIBILITY: hidden'>9</b>",
        "<b style='font-size:0'>9</b>",
        "<style>[data-old], x { /* } */ display: none }</style><b data-old>9</b>",
        "<style>b { display: none !important }</style><b style='display:inline'>9</b>",
        "<style>@media screen { #a { display: none } }</style><b id=a>9</b>",
    ],
)
def test_what_a_browser_does_not_show_is_left_out(unseen):
    assert paragraphs(f"<p>1{unseen}4</p>") == ["14"]


@pytest.mark.parametrize(
    "sheet",
    [
        "@media print { b { display: none } }",
        "#a { display: inline } b { display: none }",
        "i b { display: none }",
        "b::before { display: none }",
        "b:nonsense( { display: none }",
    ],
)
def test_a_rule_that_does_not_apply_hides_nothing(sheet):
    assert paragraphs(f"<style>{sheet}</style><p>1<b id=a>4</b></p>") == ["14"]


@pytest.mark.parametrize(
    ("style", "row"), [("display:none", ["b", "2", ""]), ("visibility:hidden", ["b", "", "2"])]
)
def test_an_invisible_cell_keeps_its_place_and_one_that_is_not_displayed_does_not(style, row):
    table = f"<table><tr><td>a<td>x<td>y<tr><td>b<td style='{style}'>9<td>2</table>"
    assert rows(grid(table))[1] == row
