"""Be fair to a program that computes in 32-bit floats, as `--precision single` declares.

It is sent only numbers that it can hold, and is compared within a bound that covers its rounding.
"""

import struct

from kmcheck.adapters.protocol import Answer, Implementation, ProtocolRequest
from kmcheck.model.estimator import Tolerance
from kmcheck.model.input import Input

_ROUNDOFF = 2.0**-24  # The most by which one operation is off, relative to its result.
_MOST_SUBJECTS = 2**24  # Above this, to add 1 changes nothing.
_LARGEST = 3e38
_LEAST_TAIL = 1e-30  # The smallest such float is 1e-38.
# A step of a curve takes a division, a subtraction and a product, and its variance adds a sum.
_ROUNDINGS_IN_A_STEP = 4
_ROUNDINGS_AT_THE_END = 16  # For roots, logarithms and limits.
_CANNOT_HOLD = Answer(
    "unsupported", message="single precision cannot hold these numbers", withheld=True
)


def single_precision_bound(input: Input) -> Tolerance:
    """Return what rounding can add up to, over all the steps of a curve on this input."""
    steps = len(input.times())
    rounding = (_ROUNDINGS_IN_A_STEP * steps + _ROUNDINGS_AT_THE_END) * _ROUNDOFF
    usual = input.estimator.looser_bound(input.options) or Tolerance()
    return Tolerance(usual.relative + rounding, usual.absolute + rounding, _LEAST_TAIL)


class SinglePrecisionGuard:
    """Wraps an implementation, and answers `unsupported` where it would have to round its input.

    It could not give such a time back as it came, and might take two of them for a tie.
    """

    def __init__(self, implementation: Implementation) -> None:
        self.hello, self._implementation = implementation.hello, implementation

    def ask(self, request: ProtocolRequest) -> Answer:
        asked = (option for option in request.options.values() if isinstance(option, list))
        cells = {cell for column in (*request.data.values(), *asked) for cell in column}
        subjects = sum(filter(None, request.data.get("weight", ())))
        if subjects > _MOST_SUBJECTS or not all(map(_is_held_exactly, cells)):
            return _CANNOT_HOLD
        return self._implementation.ask(request)

    def close(self) -> None:
        self._implementation.close()


def _is_held_exactly(cell: object) -> bool:
    if not isinstance(cell, int | float):
        return True
    return abs(cell) < _LARGEST and (cell,) == struct.unpack("f", struct.pack("f", cell))
