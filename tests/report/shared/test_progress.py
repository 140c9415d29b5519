"""The time left follows from the pace so far."""

import pytest

from kmcheck.report.shared.progress import ProgressWords


@pytest.mark.parametrize(
    ("now", "done", "share", "words"),
    [
        (1, 893, 0.2, "893 of 2,718 inputs"),  # Too soon to tell.
        (10, 893, 0.28, "893 of 2,718 inputs, about 40 s left"),  # 0.72 at 0.018 a second.
        (60, 893, 0.28, "893 of 2,718 inputs, about 4 min left"),
        (60, 2718, 1, "finishing"),
    ],
)
def test_words(now, done, share, words):
    progress = ProgressWords("inputs", afterwards="finishing")
    assert progress.at(-9, "mine", 0, 0, 0) == "starting"
    progress.at(0, "mine", 200, 2718, 0.1)
    assert progress.at(now, "mine", done, 2718, share) == words
