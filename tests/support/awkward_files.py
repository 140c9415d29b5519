"""Run `kmcheck estimate` on the small files that are easy to misread."""

import shlex
from pathlib import Path

from kmcheck.model.table import rows_of
from support.data_files import estimate, estimated

FILES = Path(__file__).parents[1] / "reading/data/files"


def said(command, code=0):
    name, *flags = shlex.split(command)
    return estimate(FILES / name, *flags, code=code).stderr


def table(command):
    name, *flags = shlex.split(command)
    return estimated(FILES / name, *flags, "--fractions")


def survival(command, time):
    return table(f"{command} --at {time}")["survival"]


def summary(command):
    return {row["statistic"]: row["estimate"] for row in rows_of(table(f"{command} --summary"))}
