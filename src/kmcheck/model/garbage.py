"""Have Python look for garbage seldom while kmcheck works."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS_BETWEEN_SEARCHES = 200_000  # Python's own choice is 700.


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """An audit keeps most of what it makes, and each search walks through all of that in vain.

    Those searches would take a sixth of the time of 200 pages, and more of a longer file.
    """
    before = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_SEARCHES, *before[1:])
    try:
        yield
    finally:
        gc.set_threshold(*before)
