"""Hold the settings of a run, and refuse values that are out of range."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from kmcheck.model.case import Case
from kmcheck.model.errors import InputError, KmcheckError
from kmcheck.model.version import SUITE

# The settings that decide which inputs the shipped suite holds. A baseline pins them.
PINNED = ("suite", "seed", "examples", "depth")
RANGES = {
    "seed": (0, 10**18 - 1),
    "examples": (1, 100_000),
    "depth": (1, 8),
    "explore": (0, 100_000),
}
MOST_SECONDS = 10**6
MOST_JOBS = 64
PRECISIONS = ("double", "single")


@dataclass(frozen=True)
class RunSettings:
    """What a run is asked to do. Each field has a flag of `kmcheck run`, or is a keyword."""

    suite: int = SUITE
    seed: int = 0
    examples: int = 6  # For each invariant and random comparison, on each set of features.
    depth: int = 5  # Subjects in the exhaustive comparison.
    explore: int = 0  # Further examples for each invariant, which Hypothesis draws.
    cases: tuple[Case, ...] | None = None  # These alone, in place of the shipped suite.
    only: tuple[str, ...] = ()  # Patterns of ids.
    quick: bool = False  # A small part of the suite, and a short search for causes.
    require: tuple[str, ...] = ()  # Patterns of the checks that must run.
    conventions: Mapping[str, str] = field(default_factory=dict)
    precision: str | None = None  # Of the implementation's floats. None leaves it to its `hello`.
    strict: bool = False
    fail_fast: bool = False
    hide_rows: bool = False
    timeout: float = 30  # Seconds for one answer.
    startup_timeout: float = 120
    in_process: bool = False
    cover: tuple[str, ...] = ()  # Modules of the implementation whose unreached lines to name.
    jobs: int | None = None  # Workers for each implementation. None leaves it to the run.
    out: Path | None = None  # Where the counterexamples will be saved, for the rerun commands.

    @property
    def is_partial(self) -> bool:
        """Whether some of the checks are left out from the start."""
        return bool(self.only) or self.quick

    def pinned(self) -> dict[str, int]:
        """Return the settings that decide the inputs, which baselines and batches store."""
        return {name: getattr(self, name) for name in PINNED}

    def with_pinned(self, values: Mapping[str, int]) -> "RunSettings":
        """Return the same settings, with these values for some of the pinned ones."""
        suite, seed, examples, depth = ({**self.pinned(), **values}[name] for name in PINNED)
        return replace(self, suite=suite, seed=seed, examples=examples, depth=depth)

    def __post_init__(self) -> None:
        for name, (least, most) in RANGES.items():
            value = getattr(self, name)
            if not isinstance(value, int) or not least <= value <= most:
                raise KmcheckError(f"{name} is a whole number, {least} to {most}, not {value!r}")
        if self.jobs is not None and self.jobs not in range(1, MOST_JOBS + 1):
            raise KmcheckError(f"jobs is a whole number, 1 to {MOST_JOBS}, not {self.jobs!r}")
        if self.out and os.path.isfile(self.out):  # noqa: PTH113 - Path.is_file raises on some names.
            raise InputError(self.out, None, "is a file, and the reports need a folder")
        if self.precision not in (None, *PRECISIONS):
            raise KmcheckError(f"precision is double or single, not {self.precision!r}")
        for name in ("timeout", "startup_timeout"):
            value = getattr(self, name)
            if not isinstance(value, int | float) or not 0 < value <= MOST_SECONDS:
                raise KmcheckError(f"{name} is above 0 and at most {MOST_SECONDS}, not {value!r}")
