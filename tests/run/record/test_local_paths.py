"""A report names no folder of the machine that made it."""

import pytest

from kmcheck.run.record.local_paths import without_paths


@pytest.mark.parametrize(
    ("logged", "shown"),
    [
        ('File "/home/ada/my project/km.py", line 3', 'File "km.py", line 3'),
        ("in /opt/env/lib/python3.11/site-packages/sksurv/util.py", "in sksurv/util.py"),
        (r"at C:\Users\ada\km.R", "at km.R"),
        ("survival *= 1 - d / n", "survival *= 1 - d / n"),
    ],
)
def test_paths_are_shortened_and_divisions_are_not(logged, shown):
    assert without_paths(logged) == shown
