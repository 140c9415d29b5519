"""Freireich's trial as an ADaM data frame."""

import datetime

import pandas

from support.data_files import FREIREICH

START = datetime.date(2020, 1, 1)


def freireich_as_adam():
    rows = [
        (arm, float(time.rstrip("+")), float("+" in time))
        for arm, times in FREIREICH.items()
        for time in times.split()
    ]
    frame = pandas.DataFrame(rows, columns=["TRTP", "AVAL", "CNSR"])
    ends = [START + datetime.timedelta(weeks=weeks) for weeks in frame["AVAL"]]
    return frame.assign(STARTDT=START, ADT=ends)
