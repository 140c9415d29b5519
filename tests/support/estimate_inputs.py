"""Small inputs for `kmcheck estimate`."""

from kmcheck.model.table import rows_of
from support.data_files import FREIREICH, estimated

FOUR = "6, 6+, 7, 9*"  # S(6) = 3/4 and S(7) = 3/4 × 1/2.
TRIAL = "\n".join(f"{arm}: {times}" for arm, times in FREIREICH.items())


def summary(data, *arguments):
    rows = rows_of(estimated(data, "--summary", *arguments))
    return {(row["group"], row["statistic"], row["at"]): [*row.values()][3:] for row in rows}
