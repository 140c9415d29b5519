"""The lines that a program prints around its table are claims too."""

from support.tables import claims, unread

COX = """
n= 60, number of events= 43
| coef | exp(coef)
armDrug | -0.74 | 0.48
Likelihood ratio test= 5.7  on 1 df,   p=0.02
"""


def test_each_number_of_such_a_line_is_a_claim():
    found = claims(COX)
    assert [found[text].measure.name for text in ("60", "43")] == ["subjects", "events"]
    assert [found[text].part for text in ("5.7", "1", "0.02")] == ["chi2", "df", "p_value"]
    assert (found["0.02"].stated.test, unread(COX)) == ("likelihood-ratio", [])
