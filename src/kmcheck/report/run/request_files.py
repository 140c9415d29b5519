"""Write the folder of `kmcheck requests`: the requests as CSV and JSON lines, and a manifest."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from kmcheck.adapters.protocol import ProtocolRequest
from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.files import refuse_existing, write_text, writing
from kmcheck.model.input import Input
from kmcheck.model.table import rows_of
from kmcheck.model.validation import COLUMNS
from kmcheck.report.estimate.csv_and_json import write_csv
from kmcheck.run.batch.requests import (
    MANIFEST,
    REQUESTS,
    fixed_requests,
    manifest_text,
    request_lines,
)
from kmcheck.run.session import optional_inputs
from kmcheck.run.settings import RunSettings
from kmcheck.tabulate.estimate_table import EstimateTable

SHEET = "requests.csv"

_DATA = list(dict.fromkeys(("time", "event", "entry", "weight", "group", *COLUMNS)))


def write_requests(settings: RunSettings, folder: Path, *, overwrite: bool) -> int:
    """Write the three files, and return the number of requests."""
    if not overwrite:
        for name in (REQUESTS, SHEET, MANIFEST):
            refuse_existing(folder / name)
    requests = fixed_requests(settings)
    lines = list(request_lines(requests))
    lists, single = _option_names(settings.suite, requests)
    header = ["request", "estimator", "needs", "part", "row", *_DATA, "value", *single]
    with writing(folder / SHEET, overwrite=overwrite) as stream:
        rows = (
            tuple(map(row.get, header))
            for row in _flat_rows(requests, settings.suite, lists, single)
        )
        write_csv(EstimateTable(SHEET, (), header, rows, list), stream, fractions=False)
    write_text(folder / REQUESTS, "\n".join(lines) + "\n", overwrite=overwrite)
    write_text(folder / MANIFEST, manifest_text(settings, lines), overwrite=overwrite)
    return len(requests)


def _option_names(
    suite: int, requests: Mapping[int, ProtocolRequest]
) -> tuple[list[str], list[str]]:
    """Return the options that are lists, and the others. A suite always has the same."""
    pinned = [
        estimator.in_suite(suite) for estimator in OFFERED.values() if estimator.since <= suite
    ]
    options = {name: option for estimator in pinned for name, option in estimator.options.items()}
    for request in requests.values():  # A user's case may ask for more than the suite has.
        options |= {name: OFFERED[request.estimator].options[name] for name in request.options}
    lists = [name for name, option in options.items() if option.many]
    return lists, [name for name in options if name not in (*lists, "z")]


def _leaves_to_defaults(request: ProtocolRequest, suite: int) -> bool:
    """Tell whether the request leaves out an option, to see the program's default."""
    known = OFFERED[request.estimator].in_suite(suite).options
    return any(
        option.default is not None and name not in request.options for name, option in known.items()
    )


def _flat_rows(
    requests: Mapping[int, ProtocolRequest], suite: int, lists: list[str], single: list[str]
) -> Iterator[dict[str, object]]:
    """Yield a row for each row of data and each item of a list option, or one to say none."""
    for number, request in requests.items():
        options = request.options
        # A blank cell alone could not tell a missing weight from data without weights.
        needs = sorted(optional_inputs(Input(OFFERED[request.estimator], request.data, options)))
        if _leaves_to_defaults(request, suite):
            needs.append("defaults")
        common = {"request": number, "estimator": request.estimator, "needs": " ".join(needs)}
        common |= {name: options[name] for name in single if name in options}
        parts = {"data": list(rows_of(request.data))}
        parts |= {name: [{"value": value} for value in options.get(name, ())] for name in lists}
        if not parts["data"]:
            yield {**common, "part": "none"}
        for part, rows in parts.items():
            yield from ({**common, "part": part, "row": n, **row} for n, row in enumerate(rows, 1))
