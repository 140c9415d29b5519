"""The line under the table of `kmcheck estimate --summary`."""

from kmcheck.reading.printed import dialects


def test_its_test():
    results = dialects.results_in("Chi-square 5.99 on 1 df, p < 0.05")
    assert [result.heading for result in results] == ["chi2", "df", "p"]
