"""One input: an estimator with data and options."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.estimator import Estimator
from kmcheck.model.table import Table, in_label_order, length, take


@dataclass(frozen=True, eq=False)
class Input:
    """An estimator with data and options, all as JSON holds them."""

    estimator: Estimator
    data: Table
    options: Mapping[str, Any] = field(default_factory=dict)
    left_out: frozenset[str] = frozenset()  # Options that are not sent, even at their defaults.

    @cached_property
    def key(self) -> str:
        options = [*sorted(self.options.items()), *sorted(self.left_out)]
        return repr((self.estimator.name, sorted(self.data.items()), options))

    @property
    def size(self) -> int:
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

    def with_data(self, **columns: Iterable[Any] | None) -> "Input":
        """With these columns replaced, added or, if None, removed."""
        merged = {**self.data, **columns}
        data = {name: list(values) for name, values in merged.items() if values is not None}
        return replace(self, data=data)

    def with_options(self, **options: Any) -> "Input":
        merged = {**self.options, **options}
        return replace(self, options={k: value for k, value in merged.items() if value is not None})

    def with_rows(self, rows: Iterable[int]) -> "Input":
        return replace(self, data=take(self.data, list(rows)))

    def with_times(self, change: Callable[[Any], Any]) -> "Input":
        """With every time changed, in the data and in the options."""

        def changed(table: Mapping[str, Any], names: tuple[str, ...]) -> dict[str, Any]:
            return {
                name: [None if time is None else change(time) for time in table[name]]
                for name in names
                if name in table
            }

        moved = self.with_data(**changed(self.data, TIME_COLUMNS))
        return moved.with_options(**changed(self.options, self.estimator.time_options))

    def by_group(self) -> dict[Any, "Input"]:
        """One without groups for each of its groups. Empty if they cannot be taken apart."""
        labels = [] if self.estimator.compares_groups else self.data.get("group", [])
        members = {
            g: [r for r, label in enumerate(labels) if label == g] for g in in_label_order(labels)
        }
        return {g: self.with_rows(rows).with_data(group=None) for g, rows in members.items()}

    def underlying_curve(self) -> "Input | None":
        """The same question, put to the estimator whose curve this one is read off."""
        if self.estimator.read_off is None:
            return None
        curve = ESTIMATORS[self.estimator.read_off].in_suite(self.estimator.suite)
        shared = {name: value for name, value in self.options.items() if name in curve.options}
        return Input(curve, self.data, shared).with_options(at=None)

    def times(self) -> list[Any]:
        """Every distinct time in the data, in order."""
        columns = (self.data.get(name, ()) for name in TIME_COLUMNS)
        return sorted({time for column in columns for time in column if time is not None})

    def weights(self) -> list[Any]:
        return self.data.get("weight") or [1] * self.size


TIME_COLUMNS = ("time", "entry", "left", "right", "latest", "start", "end")


def _is_interval(left: Any, right: Any) -> bool:
    return right is not None and left != right


def feature_of(input: Input) -> str:
    return "+".join(input.features) or "plain"
