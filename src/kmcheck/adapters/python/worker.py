"""Serve Python functions over the protocol, on the stdin and stdout of this process."""

from __future__ import annotations

import faulthandler
import json
import os
import sys
from typing import Any, BinaryIO

from .exceptions import traceback_of
from .line_coverage import LineMeter
from .loading import Functions, load, why_not_loaded


def main(text: str, vocabulary: str) -> None:
    """Load the functions, and answer requests until the input ends."""
    requests, answers = _take_streams()
    faulthandler.enable()
    sys.argv = [text]
    try:
        functions = load(text, json.loads(vocabulary))
    except (Exception, SystemExit) as error:
        status, log = why_not_loaded(error)
        sys.stderr.write(f"\n{log}")
        sys.exit(status)
    try:
        _serve(functions, requests, answers)
    except SystemExit as error:  # Python would leave without saying where.
        sys.stderr.write(traceback_of(error))
        sys.exit(error.code if isinstance(error.code, int) else 1)


def _take_streams() -> tuple[BinaryIO, BinaryIO]:
    """Keep the real stdin and stdout to ourselves. Whatever is printed, even by C, is a log."""
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return requests, answers


def _serve(functions: Functions, requests: BinaryIO, answers: BinaryIO) -> None:
    meter = LineMeter()
    for line in requests:
        request = json.loads(line)
        if request["cmd"] == "hello":
            answer: dict[str, Any] = functions.hello
        else:
            answer = (functions if request["cmd"] == "estimate" else meter).answer(request)
        if "traceback" in answer:
            os.write(2, answer.pop("traceback").encode(errors="backslashreplace"))
        answers.write(json.dumps(answer, default=repr).encode() + b"\n")
        answers.flush()
