"""In `support.drawn_figures`, time t stands at x = 100 + 10 t."""

import re

from support.drawn_figures import ARMS, audited, counts, figure, text


def page_of(folder, picture):
    audited(folder, picture, "--out record")
    return (folder / "record" / "audit.html").read_text(encoding="utf-8")


def test_each_traced_curve_lies_on_the_figure_and_a_finding_is_ringed(tmp_path):
    rows = {name: counts(arm) for name, arm in ARMS.items()}
    rows["Placebo"][1] = 40
    page = page_of(tmp_path, figure(rows=rows))
    assert page.count('<polyline points="100.00,50.00 ') == 2
    assert re.findall(r'class="traced (\w+)"', page) == ["unchecked", "mismatch"]
    assert 'class="ring mismatch" cx="160.0"' in page  # At 6 months.


def test_the_words_of_a_figure_stay_text(tmp_path):
    page = page_of(tmp_path, figure(text(120, 240, "&lt;b&gt;bold&lt;/b&gt;")))
    assert "&lt;b&gt;bold" in page
    assert "<b>bold" not in page
