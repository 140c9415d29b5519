"""Whatever a program does, `ask` returns and nothing is left running."""

import os
import shlex
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from kmcheck.adapters import process
from kmcheck.adapters.supervisor import RESTARTS
from kmcheck.adapters.targets import Target
from kmcheck.model.errors import KmcheckError
from support import broken_adapter
from support.adapters import request, started


def broken(start="none"):
    return Target(cmd=shlex.join([sys.executable, "-IS", broken_adapter.__file__, str(start)]))


def fault(name):
    return request(options={"fault": name})


def process_id(program):
    return program.ask(fault("none")).table["time"][0]


def ends(number):
    """Whether the process is gone, or a zombie, within a generous time."""
    for _ in range(1000):
        try:
            os.kill(number, 0)
            status = Path(f"/proc/{number}/stat")
            if status.exists() and ") Z " in status.read_text():
                return True
        except (ProcessLookupError, FileNotFoundError):
            return True
        time.sleep(0.01)
    return False


@pytest.mark.parametrize(
    ("name", "timeout", "message"),
    [
        ("exit", 30, "exited with code 3"),
        ("segfault", 30, "killed by signal 11"),
        ("exit leaving a child", 30, "exited with code 4"),
        ("close output", 30, "closed its output"),
        ("garbage", 30, "not JSON"),
        ("wrong id", 30, "wrong id: -1"),
        ("ragged", 30, "time has 1 rows and survival has 0"),
        ("flood stdout", 30, "more than 64 MiB"),
        ("hang", 1, "no answer within 1 s"),
        ("no newline", 1, "no newline"),
        ("flood blank lines", 1, "no answer within 1 s"),
    ],
)
def test_a_fault_is_reported_with_stderr_and_then_the_program_restarts(name, timeout, message):
    with started(broken(), timeout=timeout) as program:
        first = process_id(program)
        answer = program.ask(fault(name))
        assert (answer.kind, answer.stderr) == ("broken", f"about to {name}")
        assert message in answer.message
        assert ends(first)
        assert process_id(program) != first


def test_an_endless_log_times_out_and_only_its_tail_is_kept():
    with started(broken(), timeout=1) as program:
        answer = program.ask(fault("flood stderr"))
    assert (answer.kind, answer.stderr) == ("broken", "…" + "x" * process.TAIL_BYTES)


def test_a_long_log_and_blank_lines_are_harmless():
    with started(broken()) as program:
        answer = program.ask(fault("chatter"))
    assert answer.kind == "table"
    assert answer.stderr.endswith("the end")


def test_megabytes_reach_a_program_that_reads_and_time_out_on_one_that_does_not():
    large = request([1.5] * 400_000, [1] * 400_000, options={"fault": "none"})
    with started(broken()) as program:
        assert program.ask(large).kind == "table"
    with started(broken("deaf"), timeout=0.2) as program:
        assert "no answer within 0.2 s" in program.ask(large).message


def test_it_is_given_up_after_a_few_restarts():
    with started(broken()) as program:
        for _ in range(RESTARTS + 1):
            assert program.ask(fault("exit")).message == "the program exited with code 3"
        answer = program.ask(fault("none"))
    assert answer.kind == "broken"
    assert f"given up after {RESTARTS} restarts; it exited with code 3" in answer.message


def test_bad_tables_alone_do_not_end_the_run():
    with started(broken()) as program:
        assert {program.ask(fault("ragged")).kind for _ in range(3 * RESTARTS)} == {"broken"}
        assert program.ask(fault("none")).kind == "table"


def test_a_failed_restart_is_an_answer_too(tmp_path):
    with started(broken(tmp_path / "once")) as program:
        program.ask(fault("exit"))
        answer = program.ask(fault("none"))
    assert answer.kind == "broken"
    assert "could not be restarted" in answer.message
    assert "FileExistsError" in answer.stderr


@pytest.mark.parametrize(
    ("start", "timeout", "message"),
    [
        ("exit", 30, "exited with code 3\nstarting"),
        ("garbage", 30, "not JSON.*loading"),
        ("wrong id", 30, '"protocol": null'),
        ("hang", 0.2, "no answer within 0.2 s"),
    ],
)
def test_failure_before_hello_is_raised(start, timeout, message):
    with pytest.raises(KmcheckError, match=message):
        started(broken(start), timeout=600, startup_timeout=timeout)


@pytest.mark.parametrize("name", ["child", "detached child"])
def test_closing_ends_grandchildren(name):
    if name == "detached child" and not any(Path("/proc/self/task").glob("*/children")):
        pytest.skip("this system does not list a process's children")
    with started(broken()) as program:
        table = program.ask(fault(name)).table
    assert ends(table["time"][0])
    assert ends(table["survival"][0])
    program.close()
    assert program.ask(fault("none")).message == "the program was closed"


def test_closing_from_another_thread_ends_a_wait():
    with started(broken(), timeout=600) as program, ThreadPoolExecutor() as pool:
        child = process_id(program)
        waiting = pool.submit(program.ask, fault("hang"))
        time.sleep(0.1)
        program.close()
        assert waiting.result(30).message == "the program was closed"
    assert ends(child)


def test_an_interrupted_request_leaves_no_stale_answer():
    with started(broken()) as program:
        child = process_id(program)
        timer = threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGUSR1])
        before = signal.signal(signal.SIGUSR1, signal.default_int_handler)
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            program.ask(fault("hang"))
        signal.signal(signal.SIGUSR1, before)
        assert ends(child)
        assert program.ask(fault("none")).kind == "table"


HARNESS = """
import signal, sys
from kmcheck.adapters.protocol import ProtocolRequest
from kmcheck.adapters.targets import Target, connect
signal.signal(signal.SIGINT, signal.default_int_handler)
program = connect(Target(cmd=sys.argv[1]), timeout=600, startup_timeout=600)
table = program.ask(ProtocolRequest("kaplan_meier", {}, {"fault": "child"})).table
print(*table["time"], *table["survival"], flush=True)
program.ask(ProtocolRequest("kaplan_meier", {}, {"fault": "hang"}))
"""


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_nothing_outlives_a_harness_that_is_killed(ending):
    command = [sys.executable, "-c", HARNESS, broken().cmd]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as harness:
        child, grandchild = map(int, harness.stdout.readline().split())
        harness.send_signal(ending)
    assert ends(child)
    assert ends(grandchild)


def test_no_descriptor_is_left_open():
    before = len(list(Path("/dev/fd").iterdir()))
    with started(broken()) as program:
        program.ask(fault("exit"))
        program.ask(fault("none"))
    with pytest.raises(KmcheckError, match="cannot run no-such-program"):
        started(Target(cmd="no-such-program"))
    assert len(list(Path("/dev/fd").iterdir())) <= before
