"""Pauses Python's garbage collector while a report is being made."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def paused() -> Iterator[None]:
    """Hold off collection, and then leave the collector as it was.

    A check keeps nearly all that it makes. Collecting meanwhile frees nothing, and takes a third of the time
    of a large one.
    """
    if not gc.isenabled():
        # Whoever turned it off, perhaps another thread, will turn it on.
        yield
        return
    try:
        gc.disable()
        yield
    finally:
        gc.enable()
