"""Runs a job over many inputs, in order, holding only a few results at a time."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Result = TypeVar("Result")


def in_order(
    job: Callable[[Item], Result],
    items: Iterable[Item],
    executor: "Executor | None",
    window: int | None = None,
) -> Iterator[Result]:
    """Yield the job's result for each item, with at most ``window`` in hand.

    ``Executor.map`` would submit every item at once, and keep every result until it is read.
    """
    if executor is None:
        yield from map(job, items)
        return
    pending: deque[Future[Result]] = deque()
    try:
        for item in items:
            pending.append(executor.submit(job, item))
            if len(pending) >= (window or 4 * (os.cpu_count() or 1)):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()
