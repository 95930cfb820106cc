"""A pool of processes that Ctrl-C stops cleanly: each drops its work, and only the main process answers."""

import signal
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from typing import Any, TypeVar

Result = TypeVar("Result")

# Windows allows no more.
_MOST_WORKERS = 61
_busy = _interrupted = False


class Workers(ProcessPoolExecutor):
    """The pool. Leaving its ``with`` block cancels whatever has not started."""

    def __init__(self, count: int) -> None:
        super().__init__(min(count, _MOST_WORKERS), initializer=_start_worker)

    def submit(self, job: Callable[..., Result], /, *arguments: Any, **keywords: Any) -> Future[Result]:
        return super().submit(_until_interrupted, job, *arguments, **keywords)

    def __exit__(self, *_: object) -> None:
        # A second Ctrl-C in the middle of this would leave the workers waiting for ever.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            self.shutdown(cancel_futures=True)
        finally:
            signal.signal(signal.SIGINT, handler)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, _on_interrupt)


def _on_interrupt(*_: object) -> None:
    """Note the interrupt, and raise it only within a job. Anywhere else it would kill the worker."""
    global _busy, _interrupted
    _interrupted = True
    if _busy:
        _busy = False
        raise KeyboardInterrupt


def _until_interrupted(job: Callable[..., Result], /, *arguments: Any, **keywords: Any) -> Result:
    global _busy
    try:
        _busy = True
        if _interrupted:
            raise KeyboardInterrupt
        return job(*arguments, **keywords)
    finally:
        _busy = False
