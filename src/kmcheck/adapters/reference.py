"""Offer the reference itself as an implementation, so that the suite can be run on it."""

import time

from kmcheck.adapters.protocol import Answer, Capabilities, Hello, ProtocolRequest
from kmcheck.adapters.vocabulary import OFFERED, VOCABULARY
from kmcheck.model.compute import compute
from kmcheck.model.conventions import DEFAULTS
from kmcheck.model.errors import InvalidData
from kmcheck.model.estimator import Estimator
from kmcheck.model.table import to_json
from kmcheck.model.version import VERSION


class ReferenceImplementation:
    """Answers in this process, under the default conventions."""

    def __init__(self) -> None:
        offered = {name: _everything(estimator) for name, estimator in OFFERED.items()}
        self.hello = Hello("reference", VERSION, offered, dict(DEFAULTS))

    def ask(self, request: ProtocolRequest) -> Answer:
        if request.estimator not in OFFERED:
            return Answer("unsupported", message=f"{request.estimator} is not offered")
        data = {name: list(cells) for name, cells in request.data.items()}
        started = time.perf_counter()
        try:
            table = to_json(compute(request.estimator, data, request.options))
        except InvalidData as error:
            return Answer("rejected", message=str(error))
        changed = tuple(name for name, cells in data.items() if cells != request.data[name])
        return Answer("table", table, seconds=time.perf_counter() - started, changed=changed)

    def close(self) -> None:
        """Nothing was started."""


def _everything(estimator: Estimator) -> Capabilities:
    """Declare every column, option and choice of the estimator."""
    choices = {name: option.choices for name, option in estimator.options.items() if option.choices}
    names = frozenset(name for names in VOCABULARY[estimator.name].values() for name in names)
    return Capabilities(estimator.columns, names.difference(choices), choices)
