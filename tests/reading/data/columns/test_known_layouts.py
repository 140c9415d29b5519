"""Layouts that are recognised without flags."""

import pytest

from support.awkward_files import FILES, survival
from support.data_files import estimated


def test_the_comment_lines_of_cbioportal():
    assert survival("hash_header.txt", 13) == ["3/8"]  # 3/4 × 1/2


def test_a_column_for_each_group():
    # R's survdiff gives this for the same eight subjects.
    found = estimated(FILES / "prism_layout.csv", "--estimator", "log_rank")
    assert found["chi2"][0] == pytest.approx(2.4479, abs=5e-5)
