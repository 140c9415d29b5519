"""Find what is surely no figure on a page: running text, captions, and tables under a caption.

A figure is found by growing outwards from its drawing, and these are what it stops at.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from kmcheck.reading.printed.formats.building.text_builder import is_caption, is_figure_caption
from kmcheck.reading.printed.pages.lines import PagePhrase, levels
from kmcheck.reading.printed.pages.page import PageBox, PageShape, box_around

# In the size of the type:
_WIDEST_LEADING = 2.6  # From one line of a paragraph to the next, with double spacing.
_WIDEST_CAPTION_LEADING = 1.7
_DEEPEST_INDENT = 3
_WIDEST_GAP_IN_TABLE = 2.2
_RULE_REACH = 60  # Points from a caption down to the rule under the table's header.
_HIGHEST_BAND = 30  # Points. A shaded header counts as a rule, and a drawing is higher.
_FEWEST_LINES = 3  # Of running text that no full stop ends. A legend may have two long ones.
_SMALL_PRINT = 0.85  # Of the size of the running text. A figure's own words are set smaller.
_SENTENCE_END = re.compile(r"[a-z)\]%][.:]$")


@dataclass(frozen=True)
class PageCaption:
    text: str
    box: PageBox
    is_of_figure: bool


@dataclass(frozen=True)
class PageLandmarks:
    captions: list[PageCaption]
    paragraphs: list[PageBox]
    tables: list[PageBox]
    ruled_tables: list[PageBox]  # Those whose width is sure.

    @property
    def boxes(self) -> list[PageBox]:
        return [*(caption.box for caption in self.captions), *self.paragraphs, *self.tables]


def size_of_running_text(pages: Iterable[Sequence[PagePhrase]]) -> float:
    sizes = Counter(round(phrase.size, 1) for page in pages for phrase in page if phrase.is_prose)
    return sizes.most_common(1)[0][0] if sizes else 0


def landmarks_of(
    phrases: Sequence[PagePhrase], shapes: Sequence[PageShape], text_size: float
) -> PageLandmarks:
    upright = sorted((phrase for phrase in phrases if not phrase.turns), key=lambda p: p.baseline)
    captions: list[PageCaption] = []
    paragraphs: list[PageBox] = []
    for stack in stacks_of_lines(upright):
        box = box_around(line.box for line in stack)
        if is_caption(stack[0].text):
            box = box_around([box, *(phrase.box for phrase in _rest_of_line(stack[0], upright))])
            text = " ".join(phrase.text for phrase in upright if box.holds_middle_of(phrase.box))
            captions.append(PageCaption(text, box, is_figure_caption(stack[0].text)))
        elif _is_running_text(stack, text_size):
            paragraphs.append(box)
    tables = {
        caption: _table_under(caption, upright, shapes, captions, paragraphs)
        for caption in captions
        if not caption.is_of_figure
    }
    ruled = [table for caption, table in tables.items() if _rules_under(caption.box, shapes)]
    return PageLandmarks(captions, paragraphs, list(tables.values()), ruled)


def stacks_of_lines(phrases: Sequence[PagePhrase]) -> Iterator[list[PagePhrase]]:
    """Group the lines that may be a paragraph: each starts under the start of a wordy one."""
    stacks: list[list[PagePhrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.baseline):
        yield from (stack for stack in stacks if not _is_near(stack, phrase))
        stacks = [stack for stack in stacks if _is_near(stack, phrase)]
        above = next((stack for stack in stacks if _continues(stack, phrase)), None)
        if above:
            above.append(phrase)
        elif phrase.is_wordy or is_caption(phrase.text):
            stacks.append([phrase])
    yield from stacks


def _is_near(stack: list[PagePhrase], phrase: PagePhrase) -> bool:
    leading = _WIDEST_CAPTION_LEADING if is_caption(stack[0].text) else _WIDEST_LEADING
    return phrase.baseline - stack[-1].baseline < leading * stack[-1].size


def _continues(stack: list[PagePhrase], phrase: PagePhrase) -> bool:
    last = stack[-1]
    if is_caption(phrase.text) and not _is_within_sentence(phrase, stack):
        return False
    return (
        (last.is_wordy or is_caption(last.text))
        and phrase.baseline - last.baseline > last.size / 2
        and abs(phrase.left - last.left) < _DEEPEST_INDENT * last.size
        and abs(phrase.size - last.size) < 0.15 * last.size
    )


def _is_within_sentence(line: PagePhrase, stack: list[PagePhrase]) -> bool:
    """Tell a line that only starts like a caption: "as is shown in" and then "Table 2. The"."""
    last = stack[-1]
    leading = last.baseline - stack[-2].baseline if stack[1:] else _WIDEST_LEADING * last.size
    is_set_alike = abs(line.size - last.size) < 0.1 and line.baseline - last.baseline < leading + 1
    return is_set_alike and last.is_prose and not _SENTENCE_END.search(last.text)


def _rest_of_line(label: PagePhrase, phrases: list[PagePhrase]) -> list[PagePhrase]:
    """Give the title that a wide space parts from a bare "Figure 1."."""
    if len(label.words) > 3:
        return []
    level = (phrase for phrase in phrases if abs(phrase.baseline - label.baseline) < label.size / 2)
    return [phrase for phrase in level if 0 < phrase.left - label.right < 4 * label.size]


def _is_running_text(stack: list[PagePhrase], text_size: float) -> bool:
    lines = sum(phrase.is_prose for phrase in stack)
    has_full_stop = any(_SENTENCE_END.search(line.text) or ". " in line.text for line in stack)
    if stack[0].size < _SMALL_PRINT * text_size:
        return lines >= _FEWEST_LINES and has_full_stop
    return lines >= _FEWEST_LINES or (lines > 0 and bool(_SENTENCE_END.search(stack[-1].text)))


def _rules_under(caption: PageBox, shapes: Sequence[PageShape]) -> list[PageBox]:
    """Give the level rules just below a caption. Some programs draw them a cell at a time."""
    near = sorted(
        box
        for kind, box in shapes
        if kind == "mark"
        and box.height < min(_HIGHEST_BAND, box.width)
        and 0 < box.bottom - caption.top < caption.height + _RULE_REACH
    )
    rules: list[PageBox] = []
    for pieces in levels(near, lambda box: (box.bottom, 1)):
        first, *rest = sorted(pieces)
        rules.append(first)
        for piece in rest:
            if piece.gap_across(rules[-1]) < 1:
                rules[-1] = box_around([rules[-1], piece])
            else:
                rules.append(piece)
    return [rule for rule in rules if rule.gap_across(caption) < 0 and rule.width > _HIGHEST_BAND]


def _table_under(
    caption: PageCaption,
    phrases: list[PagePhrase],
    shapes: Sequence[PageShape],
    captions: list[PageCaption],
    paragraphs: list[PageBox],
) -> PageBox:
    """Follow the lines below a table's caption, as wide as its rules, to a gap, text or drawing."""
    top = caption.box
    table = box_around([top, *_rules_under(top, shapes)])._replace(top=top.top, bottom=top.bottom)
    stops = [other.box for other in captions if other is not caption]
    stops += [
        shape.box for shape in shapes if shape.kind != "mark" and shape.box.height > _HIGHEST_BAND
    ]
    # A long label may pass for a paragraph, but then figures stand beside it.
    cells = [
        p.box for p in phrases if p.box.gap_across(table) < 0 and not re.search("[a-z]{3}", p.text)
    ]
    stops += [
        box
        for box in paragraphs
        if not any(cell.left > box.right and cell.gap_down(box) < 0 for cell in cells)
        and box.top > top.bottom + top.height
    ]
    for phrase in phrases:
        if phrase.box.bottom <= table.bottom or phrase.box.gap_across(table) >= 0:
            continue
        longer = table._replace(bottom=phrase.box.bottom)
        is_stopped = any(stop.meets(longer) and stop.top > top.top for stop in stops)
        if is_stopped or phrase.box.gap_down(table) > _WIDEST_GAP_IN_TABLE * phrase.size:
            break
        table = longer
    return table
