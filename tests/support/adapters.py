"""Small pieces that the tests of adapters share."""

from contextlib import closing

from kmcheck.adapters.protocol import ProtocolRequest
from kmcheck.adapters.targets import connect


def started(target, timeout=30, startup_timeout=120, **options):
    return closing(connect(target, timeout=timeout, startup_timeout=startup_timeout, **options))


def request(time=(1, 2, 3, 4), event=(1, 0, 1, 0), estimator="kaplan_meier", options=(), **columns):
    return ProtocolRequest(
        estimator, {"time": list(time), "event": list(event), **columns}, dict(options)
    )


def value(answer, column, **key):
    """The column's cell in the one row with this key."""
    assert answer.kind == "table", answer
    table = answer.table
    rows = range(len(table[column]))
    (cell,) = [table[column][i] for i in rows if all(table[k][i] == v for k, v in key.items())]
    return cell
