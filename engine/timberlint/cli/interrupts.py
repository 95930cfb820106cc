"""Ctrl-C in a pool of workers: each drops its work quietly, and only the main process answers."""

import signal
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor

Item = TypeVar("Item")
Result = TypeVar("Result")

_busy = _interrupted = False


def start_worker() -> None:
    signal.signal(signal.SIGINT, _on_interrupt)


def _on_interrupt(*_: object) -> None:
    """Raising anywhere but in a job would kill the worker, with a traceback."""
    global _busy, _interrupted
    _interrupted = True
    if _busy:
        _busy = False
        raise KeyboardInterrupt


def until_interrupted(job: Callable[[Item], Result], item: Item) -> Result:
    global _busy
    try:
        _busy = True
        if _interrupted:
            raise KeyboardInterrupt
        return job(item)
    finally:
        _busy = False


def shut_down(executor: "Executor") -> None:
    """A second Ctrl-C in the middle of this would leave the workers waiting for ever."""
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        executor.shutdown(cancel_futures=True)
    finally:
        signal.signal(signal.SIGINT, handler)
