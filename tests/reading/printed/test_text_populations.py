"""The analysis set of running text.

By R's survfit, Maplecept's median PFS is 9.8 months in all subjects, and 9.4 per protocol.
"""

import pytest

from support.fixtures import audit_text_file
from support.study import ADTTE

SENTENCE = (
    "median progression-free survival was {} months with Maplecept and {} months with Control."
)
OF_ALL, PER_PROTOCOL = SENTENCE.format(9.8, 6.4), SENTENCE.format(9.4, 4.5)


@pytest.mark.parametrize(
    ("before", "is_per_protocol"),
    [
        ("Results in the Per-Protocol Population\n\nThe", True),
        ("11.4 Per-Protocol Set\n\nIt has fewer subjects.\n\n11.4.1 Main Results\n\nThe", True),
        ("11.4 Per-Protocol Set\n\nIt has fewer subjects.\n\n11.5 Main Results\n\nThe", False),
        ("Per-Protocol Set\n\nIt has fewer subjects.\n\nMain Results\n\nThe", False),
        ("Per-Protocol Set\n\nIn the ITT population, the", False),
        ("In the per-protocol population, the", True),
    ],
)
def test_a_heading_or_the_sentence_chooses_the_rows(before, is_per_protocol, tmp_path):
    true = PER_PROTOCOL if is_per_protocol else OF_ALL
    assert audit_text_file(tmp_path, f"{before} {true}", f"{ADTTE} --strict").exit_code == 0


def test_the_numbers_of_another_population_than_the_headings(tmp_path):
    text = f"Results in the Per-Protocol Population\n\nThe {OF_ALL}"
    assert audit_text_file(tmp_path, text, ADTTE).blamed == {"9.8": "9.4", "6.4": "4.5"}
