"""Say why a file cannot be read, and which flags would make it readable."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from kmcheck.model.commands import command_line

Advice = Mapping[str, Any]  # Choices to add to those that were given.


def flag(name: str) -> str:
    """Spell a choice's name as its flag: `event_value` is `--event-value`."""
    return "--" + name.replace("_", "-")


def as_flags(advice: Advice) -> str:
    """Write the advice as flags that are ready to be pasted into a shell."""
    words: list[str] = []
    for name, value in advice.items():
        for item in value if isinstance(value, tuple) else [value]:
            words += [flag(name)] if item is True else [flag(name), item]
    return command_line(words)


class Alternative(NamedTuple):
    """One of the curves that a file holds, and the flags that choose it."""

    title: str
    advice: Advice


class Refusal(Exception):
    """The file cannot be read. The reader adds the file's name.

    `advice` settles the matter beyond doubt; the cause then leads up to the words "add FLAGS".
    `alternatives` are for a file that holds several curves.
    """

    def __init__(
        self,
        cause: str,
        place: str | None = None,
        advice: Advice | None = None,
        alternatives: Sequence[Alternative] = (),
    ) -> None:
        super().__init__(cause)
        self.cause, self.place = cause, place
        self.advice, self.alternatives = advice or {}, alternatives

    def advised(self) -> str:
        """Give the cause with the flags to add."""
        return f"{self.cause}, add {as_flags(self.advice)}" if self.advice else self.cause

    def told(self) -> str:
        """Give the whole message, from the place on."""
        return f"at {self.place}: {self.advised()}" if self.place else self.advised()


@contextmanager
def library_reading(kind: str) -> Iterator[None]:
    """Turn whatever a library raises on a damaged file into a refusal, and mute its warnings."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Refusal:
        raise
    except Exception as error:
        detail = " ".join(str(error).split())[:200] or type(error).__name__
        raise Refusal(f"cannot be read as {kind}: {detail}") from None
