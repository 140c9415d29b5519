"""Tell a figure that may show survival by its words, without loading the reader of figures."""

import re

from kmcheck.reading.printed.document import UnopenedPart
from kmcheck.reading.printed.formats.building.text_builder import is_caption

WORDS_OF_A_SURVIVAL_PLOT = re.compile(
    r"(?i)surviv|kaplan|at.risk|incidence|mortality|\bfree|death|\bevents?\b|failure|relapse"
    r"|recurren|progress|\balive|\b(?:OS|[PDER]FS|KM)\b|cumulative"
    r"|patients with|proportion|probability"
)
_BARE_NUMBER = re.compile(r"[0-9.·]+%?")
_ZERO = re.compile(r"0(?:[.·]0+)?%?")
_FEWEST_NUMBERS = 6  # Two axes have three labels each, or more.


def may_show_survival(part: UnopenedPart) -> bool:
    """Tell a figure that is worth opening. Only those of a PDF come with their words.

    They follow its caption on a line of their own. A flow chart speaks of deaths, but has no axis
    that starts at 0. Without any words, its letters may be outlines, which the reader then says.
    """
    if part.drawing is None or part.drawing.format != "pdf":
        return True
    text = part.caption or ""
    has_caption = is_caption(text)
    if has_caption and not WORDS_OF_A_SURVIVAL_PLOT.search(text):
        return False
    words = (text.partition("\n")[2] if has_caption else text).split()
    numbers = list(filter(_BARE_NUMBER.fullmatch, words))
    return not words or (len(numbers) >= _FEWEST_NUMBERS and any(map(_ZERO.fullmatch, numbers)))
