"""Small implementations for the tests of `kmcheck run`, and a way to call the command."""

from pathlib import Path

from click.testing import CliRunner

from kmcheck.cli import main

ROOT = Path(__file__).parents[2]
RIGHT = (ROOT / "examples" / "ten_lines.py").read_text(encoding="utf-8")
STRICT_RISK_SET = RIGHT.replace("t >= now", "t > now")


def kmcheck_command(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def run(source, *arguments):
    Path("mine.py").write_text(source, encoding="utf-8")
    return kmcheck_command("run", "--impl", "mine.py", *arguments)


def on_few_rows(source):
    """Make its function decline over 30 rows, which are most of the cost of a whole run."""
    return f"""{source}
on_any_rows = kaplan_meier
def kaplan_meier(time, event):
    if len(time) > 30:
        raise NotImplementedError("too many rows")
    return on_any_rows(time, event)
"""


def product_limit(time, event, at_risk=lambda time, t: sum(one >= t for one in time)):
    survival, table = 1.0, {"time": [], "survival": []}
    for t in sorted({one for one, happened in zip(time, event, strict=True) if happened}):
        events = sum(one == t and happened for one, happened in zip(time, event, strict=True))
        survival *= 1 - events / at_risk(time, t)
        table["time"].append(t)
        table["survival"].append(survival)
    return table


def results(record):
    return {result["id"]: result for result in record["implementations"][0]["results"]}


def verdicts(record):
    return {name: result["verdict"] for name, result in results(record).items()}
