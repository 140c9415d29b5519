"""`kmcheck init` and the examples, each run for real."""

import json
import shlex
import subprocess
import sys
from importlib.resources import files
from pathlib import Path

import jsonschema
import pytest
from click.testing import CliRunner

from kmcheck.adapters.targets import Target
from kmcheck.adapters.vocabulary import OFFERED, VOCABULARY
from kmcheck.cli import main
from support.adapters import request, started, value
from support.programs import need

EXAMPLES = Path(__file__).parents[2] / "examples"
PACKAGE = files("kmcheck")
SCHEMA = json.loads((PACKAGE / "schemas/protocol.schema.json").read_text())
PROGRAMS = {"r": "Rscript", "javascript": "node"}


pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def init(*arguments):
    return CliRunner().invoke(main, ["init", *arguments])


def check_by_hand(target):
    """t = 1, 2+, 3, 4+: S(3) = 3/4 × 1/2, with G = 1/12 + 1/2."""
    with started(target) as found:
        answer = found.ask(request())
        assert value(answer, "survival", time=3) == pytest.approx(3 / 8, rel=1e-14)
        assert found.ask(request([1], [0])).table["time"] == []
        assert found.ask(request([0.1 + 0.2], [1])).table["time"] == [0.1 + 0.2]
        if "se" in answer.table:
            assert value(answer, "se", time=3) == pytest.approx(3 / 8 * (7 / 12) ** 0.5, rel=1e-14)
            assert value(found.ask(request([1], [1])), "se", time=1) is None
            assert found.ask(request([1, None], [1, 1])).kind == "rejected"
        if "weight" in found.hello.estimators["kaplan_meier"].accepts:
            # The last row enters too late for the first event: 1 − 0.1/0.3, and then everyone.
            late = request([1, 2, 2], [1, 1, 1], entry=[0, 0, 1], weight=[0.1, 0.2, 0.3])
            assert found.ask(late).table["survival"] == [pytest.approx(2 / 3), 0]


@pytest.mark.parametrize("language", ["python", "r", "javascript"])
def test_the_command_that_init_prints_names_a_working_adapter(language):
    if language in PROGRAMS:
        need(PROGRAMS[language])
    Path("-my folder").mkdir()
    result = init(language, "--out=-my folder")
    kmcheck, run, flag, text = shlex.split(result.stdout.splitlines()[-1])
    assert (result.exit_code, kmcheck, run) == (0, "kmcheck", "run")
    check_by_hand(Target(**{flag.removeprefix("--"): text}))
    judged = CliRunner().invoke(main, [run, flag, text, "--only", "invalid/", "--strict"])
    assert judged.exit_code == 0, judged.output


def test_init_overwrites_only_when_forced():
    path = Path("kmcheck_adapter.py")
    path.write_text("mine")
    result = init()
    assert (result.exit_code, path.read_text()) == (2, "mine")
    assert "--force" in result.stderr
    assert init("--force").exit_code == 0
    assert "def kaplan_meier" in path.read_text()


def test_init_refuses_a_name_that_would_not_run():
    result = init("javascript", "--out", "adapter.py")
    assert (result.exit_code, list(Path().iterdir())) == (2, [])
    assert "must end in .mjs" in result.stderr


@pytest.mark.parametrize("name", ["ten_lines.py", "duckdb_query.py", "kaplan_meier.mjs"])
def test_examples(name):
    path = str(EXAMPLES / name)
    is_python = name.endswith(".py")
    check_by_hand(Target(path) if is_python else Target(cmd=shlex.join([need("node"), path])))


def fits(part, message):
    schema = {"$defs": SCHEMA["$defs"], "$ref": f"#/$defs/{part}"}
    return jsonschema.Draft202012Validator(schema).is_valid(message)


@pytest.mark.parametrize("language", ["python", "r", "javascript"])
def test_real_traffic_fits_the_schema(language):
    if language == "python":
        start = str(PACKAGE / "adapters/python/start.py")
        command = [sys.executable, start, str(EXAMPLES / "ten_lines.py"), json.dumps(VOCABULARY)]
    else:
        r = PACKAGE / "adapters/peers/survival_adapter.R"
        command = [
            need(PROGRAMS[language]),
            r if language == "r" else EXAMPLES / "kaplan_meier.mjs",
        ]
    asked = [request(), request([1], [1]), request([], []), request([None, 1], [1, 1])]
    sent = [{"cmd": "hello", "protocol": 1}, *(one.message(i) for i, one in enumerate(asked))]
    lines = "".join(json.dumps(message) + "\n" for message in sent)
    done = subprocess.run(command, input=lines, capture_output=True, text=True, check=True)
    received = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(received) == len(sent)
    assert fits("hello_request", sent[0])
    assert fits("hello", received[0])
    assert all(fits("request", message) for message in sent[1:])
    assert all(fits("answer", message) for message in received[1:])
    for message in sent + received:
        jsonschema.validate(message, SCHEMA)


@pytest.mark.parametrize(
    "message",
    [
        {"id": 1},
        {"table": {}},
        {"id": 1, "table": {}, "error": "x"},
        {"id": 1, "table": {"time": [True]}},
        {"id": 1, "table": {"time": 1}},
        {"protocol": 1, "name": "x", "estimators": {"kaplan_meier": {"ci": "plain"}}},
    ],
)
def test_the_schema_refuses_what_is_malformed(message):
    assert not jsonschema.Draft202012Validator(SCHEMA).is_valid(message)


def test_the_schema_names_every_option_with_choices():
    options = [pair for estimator in OFFERED.values() for pair in estimator.options.items()]
    listed = SCHEMA["$defs"]["capabilities"]["properties"].keys() - {
        "columns",
        "accepts",
        "containers",
        "without_default",
    }
    assert listed == {name for name, option in options if option.choices}
