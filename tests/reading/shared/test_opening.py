import io
import sys

import pytest

from kmcheck.reading.shared.opening import opened
from kmcheck.reading.shared.refusal import Refusal


def test_standard_input_can_be_read_twice(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"time,event\n")))
    with opened("-") as stream:
        first = stream.read()
        stream.seek(0)
        assert stream.read() == first == b"time,event\n"


def test_standard_input_that_is_closed_is_refused(monkeypatch):
    monkeypatch.setattr(sys, "stdin", None)
    with pytest.raises(Refusal, match="is closed"), opened("-"):
        pass
