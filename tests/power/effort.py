"""How much work these tests do. KMCHECK_THOROUGH=1 gives the figures of docs/evidence.md."""

import os

import pytest

THOROUGH = os.environ.get("KMCHECK_THOROUGH") == "1"
SEEDS = range(20 if THOROUGH else 1)
DATA_SETS = 1000 if THOROUGH else 100


def studies_except(quick, items, name):
    """Make test parameters of the items. All are studies, but for those in `quick`."""
    return [
        pytest.param(item, id=name(item), marks=() if item in quick else pytest.mark.study)
        for item in items
    ]
