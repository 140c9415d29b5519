"""An input: one estimator with the data and options that it is to be computed on."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.estimator import Estimator
from kmcheck.model.table import Options, Table, in_label_order, length, take

InputLabel = str | float  # Of a group or a stratum.

TIME_COLUMNS = ("time", "entry", "left", "right", "latest", "start", "end")


@dataclass(frozen=True, eq=False)
class Input:
    """An estimator with data and options, all as JSON holds them. It never changes."""

    estimator: Estimator
    data: Table
    options: Options = field(default_factory=dict)
    left_out: frozenset[str] = frozenset()  # Options that are not sent, even at their defaults.
    # The last data that were spelt out for a key. `replace` hands this on, so that the variants of
    # a large input which differ only in their options spell them once.
    _spelt: list[tuple[Table, str]] = field(default_factory=lambda: [({}, "[]")], repr=False)

    @cached_property
    def key(self) -> str:
        """A text that is equal for equal inputs."""
        options = [*sorted(self.options.items()), *sorted(self.left_out)]
        data, text = self._spelt[0]
        if data is not self.data:
            text = repr(sorted(self.data.items()))
            self._spelt[0] = self.data, text
        return f"({self.estimator.name!r}, {text}, {options!r})"

    @property
    def size(self) -> int:
        """The number of rows."""
        return length(self.data)

    @cached_property
    def features(self) -> tuple[str, ...]:
        """What sets it apart from plain right-censored data."""
        data = self.data
        fractional = any(weight and weight % 1 for weight in data.get("weight", ()))
        present = {
            "intervals": "left" in data and any(map(_is_interval, data["left"], data["right"])),
            "entry": "entry" in data or "latest" in data,
            "fractional-weights" if fractional else "whole-weights": "weight" in data,
            "groups": "stratum" in data or ("group" in data and not self.estimator.compares_groups),
            "look-up": "at" in self.options and not self.estimator.options["at"].required,
        }
        return tuple(name for name, is_present in present.items() if is_present)

    def with_data(self, **columns: Iterable[object] | None) -> "Input":
        """Replace or add these columns, and remove those that are None."""
        merged = {**self.data, **columns}
        data = {name: list(values) for name, values in merged.items() if values is not None}
        return replace(self, data=data)

    def with_options(self, **options: object) -> "Input":
        """Replace or add these options, and remove those that are None."""
        merged = {**self.options, **options}
        return replace(self, options={k: value for k, value in merged.items() if value is not None})

    def with_rows(self, rows: Iterable[int]) -> "Input":
        """Keep these rows, in this order. A row may be named more than once."""
        return replace(self, data=take(self.data, list(rows)))

    def with_times(self, change: Callable[[float], float]) -> "Input":
        """Change every time, in the data and in the options."""

        def changed(table: Options, names: tuple[str, ...]) -> Table:
            return {
                name: [None if time is None else change(time) for time in table[name]]
                for name in names
                if name in table
            }

        moved = self.with_data(**changed(self.data, TIME_COLUMNS))
        return moved.with_options(**changed(self.options, self.estimator.time_options))

    def by_group(self) -> dict[InputLabel, "Input"]:
        """Return an input for each group on its own. Empty if the estimator compares groups."""
        if self.estimator.compares_groups:
            return {}
        labels = in_label_order(self.data.get("group", []))
        return {label: self.with_groups(label).with_data(group=None) for label in labels}

    def with_groups(self, *labels: InputLabel) -> "Input":
        """Keep the rows of these groups."""
        return self.with_rows(row for row, own in enumerate(self.data["group"]) if own in labels)

    def underlying_curve(self) -> "Input | None":
        """Return the same input for the curve that this estimator is read off, if any."""
        if self.estimator.read_off is None:
            return None
        curve = ESTIMATORS[self.estimator.read_off].in_suite(self.estimator.suite)
        shared = {name: value for name, value in self.options.items() if name in curve.options}
        return Input(curve, self.data, shared).with_options(at=None)

    def times(self) -> list[float]:
        """Return every distinct time in the data, in order."""
        columns = (self.data.get(name, ()) for name in TIME_COLUMNS)
        return sorted({time for column in columns for time in column if time is not None})

    def weights(self) -> list[float]:
        """Return the weight of each row, which is 1 in data without weights."""
        return self.data.get("weight") or [1] * self.size


def _is_interval(left: float | None, right: float | None) -> bool:
    return right is not None and left != right


def feature_of(input: Input) -> str:
    """Name its features as checks' ids do, such as "entry+whole-weights" or "plain"."""
    return "+".join(input.features) or "plain"
