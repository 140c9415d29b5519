"""What the static page in `web/` calls. It runs the command `kmcheck audit` on the user's files.

The page's worker puts the files into the working folder and passes the command's arguments. So
the page has no audit of its own, and its verdicts are the command's.
"""

import io
import json
from contextlib import redirect_stderr, redirect_stdout, suppress
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypedDict

import click

from kmcheck.audit.sources import read_file
from kmcheck.cli.audit import command
from kmcheck.model.case import Case
from kmcheck.model.commands import command_line, command_words
from kmcheck.model.errors import InputError, KmcheckError, SeveralReadings
from kmcheck.reading.data import load_data_file
from kmcheck.report.audit import words

MOST_VALUES_OFFERED = 40  # A column with more is a measurement or an id, and no label.
_NEEDS_THE_COMMAND = (
    "this kind of file cannot be read in a browser. Save data as CSV or xlsx, or install kmcheck "
    "and use its command"
)


class OfferedReading(TypedDict):
    """One of several curves that a data file holds, with the arguments that select it."""

    title: str
    arguments: list[str]


class PageAnswer(TypedDict, total=False):
    """An audit has its `page` and `record`. A refusal has none, and may offer `readings`."""

    exit_code: int
    message: str
    command: str
    page: str
    record: str
    readings: list[OfferedReading]
    advice: list[str]  # The arguments that its message advises.


def load_readers() -> None:
    """Import what most audits need while the user is still choosing a file."""
    for module in ("reading.printed.formats.pdf", "report.audit.page", "report.audit.markdown"):
        import_module(f"kmcheck.{module}")


def audit(arguments: list[str]) -> str:
    """Audit the file that ends these arguments, and return a `PageAnswer` as JSON."""
    answer = PageAnswer(exit_code=2, command=command_line(["kmcheck", "audit", *arguments]))
    try:
        answer.update(_audited(arguments))
    except SeveralReadings as error:
        answer["message"] = f"{error.heading}. Choose one:"
        answer["readings"] = [
            {"title": title, "arguments": command_words(flags)} for title, flags in error.readings
        ]
    except InputError as error:
        answer.update(PageAnswer(message=str(error), advice=command_words(error.flags)))
    except (KmcheckError, click.ClickException) as error:
        answer["message"] = str(error)
    except ModuleNotFoundError:
        answer["message"] = f"{arguments[-1]}: {_NEEDS_THE_COMMAND}"
    return json.dumps(answer)


def choices(data: str, documents: list[str]) -> str:
    """Return, as JSON, the columns and values of a data file and the arms that documents name."""
    try:
        columns = load_data_file(data).columns
    except KmcheckError as error:
        return json.dumps({"message": str(error), "columns": [], "arms": []})
    offered = [
        {
            "name": column.name,
            "label": column.label,
            "values": column.levels if len(column.levels) <= MOST_VALUES_OFFERED else [],
        }
        for column in columns
    ]
    return json.dumps({"columns": offered, "arms": _printed_arms(documents)})


def _audited(arguments: list[str]) -> PageAnswer:
    with (
        TemporaryDirectory() as out,
        redirect_stdout(io.StringIO()),
        redirect_stderr(io.StringIO()),
    ):
        try:
            command.main(["--out", out, *arguments], standalone_mode=False)
        except SystemExit as ended:
            exit_code = int(ended.code or 0)
        record = Path(out, "audit.json").read_text(encoding="utf-8")
        page = Path(out, "audit.html").read_text(encoding="utf-8")
    message = words.conclusion(json.loads(record))
    return PageAnswer(exit_code=exit_code, message=message, page=page, record=record)


def _printed_arms(documents: list[str]) -> list[str]:
    arms: list[str | None] = []
    for document in documents:
        with suppress(KmcheckError, ModuleNotFoundError):  # Its audit will say what is wrong.
            content = read_file(document).content
            if not isinstance(content, Case):
                passages = (passage for reading in content for passage in reading.passages)
                arms += (claim.curve.arm for passage in passages for claim in passage.claims)
    return [arm for arm in dict.fromkeys(arms) if arm][:MOST_VALUES_OFFERED]
