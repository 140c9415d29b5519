"""The small patterns are all there, by counts that are derived by hand."""

from kmcheck.run.suite.exhaustive import patterns, patterns_with_entry


def test_the_enumeration_misses_no_pattern():
    # Each time holds j subjects in j + 1 ways, so a(n) = ∑ (j + 1) a(n − j).
    assert [len(set(patterns(size))) for size in range(1, 6)] == [2, 7, 24, 82, 280]
    # Two subjects: 3 tied patterns, and 4 untied with the later entering in one of 3 places.
    assert len(patterns_with_entry(2)) == 3 + 4 * 3
