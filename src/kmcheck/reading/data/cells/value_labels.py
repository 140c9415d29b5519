"""The value labels of a column in a Stata, SPSS or SAS file."""

from collections import Counter
from collections.abc import Mapping

from kmcheck.reading.data.cells.text import DataCell, code_of, text_of
from kmcheck.reading.shared.refusal import Refusal


class ValueLabels:
    """A value answers to its code, to its label, and to both as in `Placebo (3)`."""

    def __init__(self, column: str, labels: Mapping[DataCell, str]) -> None:
        self._column = column
        self._labels = {code_of(code): text_of(label) for code, label in labels.items()}
        self._uses = Counter(map(_as_compared, self._labels.values()))

    def __bool__(self) -> bool:
        return bool(self._labels)

    def label(self, cell: DataCell) -> str | None:
        return self._labels.get(code_of(cell))

    def name(self, cell: DataCell) -> str:
        """What a group is called. No two codes get one name."""
        label = self.label(cell)
        if label is None:
            return text_of(cell) + " (no label)" * (_as_compared(cell) in self._uses)
        return self._in_full(code_of(cell)) if self.is_shared(cell) else label

    def is_shared(self, cell: DataCell) -> bool:
        return self._uses[_as_compared(self.label(cell) or "")] > 1

    def codes(self, value: str) -> list[str]:
        """The codes that a value of a flag stands for."""
        asked = code_of(value)
        labelled = [
            code
            for code, label in self._labels.items()
            if asked in (code_of(label), code_of(self._in_full(code)))
        ]
        if asked in self._labels and labelled and asked not in labelled:
            raise Refusal(
                f"in column {self._column}, {value} is a code, and also the label of code "
                f"{labelled[0]}; write '{self._in_full(asked)}' for the one "
                f"or '{self._in_full(labelled[0])}' for the other"
            )
        return labelled or [asked]

    def _in_full(self, code: str) -> str:
        return f"{self._labels[code]} ({code})"


def _as_compared(cell: DataCell) -> str:
    return code_of(cell).removesuffix(".")
