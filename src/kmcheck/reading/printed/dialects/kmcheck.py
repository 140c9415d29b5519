"""The dialect of `kmcheck estimate --summary`, which prints its test under its table."""

from kmcheck.reading.printed.dialects.dialect import VALUE, Dialect

KMCHECK = Dialect(
    result_lines={rf"Chi-square {VALUE} on {VALUE} df, p =? {VALUE}": ("chi2", "df", "p")},
)
