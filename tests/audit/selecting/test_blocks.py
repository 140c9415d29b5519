"""The rows behind each block of a table. The counts are those of R's table() on the study."""

import pytest

from support.study import ADTTE, typed

ENDPOINTS = [
    " | Maplecept (N=80) | Control (N={})",
    "Progression-free survival | | ",
    "Events, n | 52 | 70",
    "Overall survival | | ",
    "Events, n | 43 | 54",
]


def test_the_size_over_several_endpoints_is_that_of_each(tmp_path):
    right, wrong = ([row.format(size) for row in ENDPOINTS] for size in (80, 82))
    assert typed(tmp_path, "Key endpoints", right, ADTTE).exit_code == 0
    assert typed(tmp_path, "Key endpoints", wrong, ADTTE).blamed == {"82": "80"}


@pytest.mark.parametrize("title", ["PFS", "PFS, Per-Protocol Population"])
def test_each_row_may_name_its_own_analysis_set(title, tmp_path):
    rows = [
        "Analysis | Maplecept Events/N | Control Events/N",
        "Intent-to-treat population | 52/80 | 70/80",
        "Safety population | 51/79 | 68/76",
    ]
    assert typed(tmp_path, title, rows, ADTTE).exit_code == 0
