"""Run `kmcheck explain`, and read what it prints."""

from pathlib import Path

from click.testing import CliRunner

from kmcheck.cli import main

CASES = Path(__file__).parents[2] / "cases"


AIDS = str(CASES / "documents/aids-figure-2.yaml")


INTERVALS = str(CASES / "documents/aids-web-table-1.yaml")


def explain(*arguments, data=None, code=0):
    result = CliRunner().invoke(
        main, ["explain", *map(str, arguments)], input=data, env={"COLUMNS": "40"}
    )
    assert result.exit_code == code, result.output
    assert isinstance(result.exception, SystemExit | None)
    return result.stderr if code else result.stdout


def lines(text):
    return [" ".join(line.split()) for line in text.splitlines() if line]


def prose(text):
    return " ".join(text.split())
