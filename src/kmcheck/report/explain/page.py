"""Render the hidden imputations as one self-contained HTML page."""

from collections.abc import Sequence

from kmcheck.explain.explanation import Explanation
from kmcheck.model.version import VERSION
from kmcheck.report.explain import svg_imputations
from kmcheck.report.explain import words as explain_words
from kmcheck.report.shared.html import page

MOST_SUMMARY_ROWS = 500


def render(figures: Sequence[Explanation], title: str, number: explain_words.Notation) -> str:
    """Fill the template `explain.html` with each group's explanation."""
    return page(
        "explain.html",
        figures=figures,
        title=title,
        number=number,
        words=explain_words,
        pictures=svg_imputations,
        most_rows=MOST_SUMMARY_ROWS,
        version=VERSION,
    )
