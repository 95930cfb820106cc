"""A job in a thread of its own, which another thread can stop."""

import ctypes
import gc
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import Future
from types import FrameType
from typing import Generic, TypeVar

T = TypeVar("T")

# Code that changes only the job's own data.
_MAY_STOP_IN = ("timberlint.", "json.", "yaml.", "xml.")
# Code that builds what later jobs will share, or has temporary files to remove.
_MUST_FINISH = (
    "importlib.",
    "pydantic._internal.",
    "timberlint.cache.",
    "timberlint.packs.",
    "openpyxl.writer.",
)


class Stopped(BaseException):
    """Raised in a job to stop it. It is no ``Exception``, so that no reader takes it for a damaged file."""


class Job(Generic[T]):
    """Runs some work at once. It is stopped as Ctrl-C would stop it, so the engine need not keep asking."""

    def __init__(self, work: Callable[[], T]) -> None:
        self.outcome: Future[T] = Future()
        self._thread = threading.Thread(target=self._run, args=[work], daemon=True)
        self._thread.start()

    def _run(self, work: Callable[[], T]) -> None:
        try:
            self.outcome.set_result(_leaving_collector_on(work))
        except Stopped:
            self.outcome.cancel()
        except BaseException as error:
            self.outcome.set_exception(error)

    def try_to_stop(self) -> None:
        """Stop the job, unless this is an unsafe moment. So call it until the outcome is done."""
        ident = self._thread.ident
        if ident is None or self.outcome.done() or not (innermost := sys._current_frames().get(ident)):
            return
        stack = [frame for frame, _ in traceback.walk_stack(innermost)]
        for frame in stack:
            # An exception would not wake a thread that is waiting for the IFC reader.
            if frame.f_code is subprocess.Popen.communicate.__code__:
                frame.f_locals["self"].kill()
        if _may_stop(stack):
            ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(ident), ctypes.py_object(Stopped))


def _leaving_collector_on(work: Callable[[], T]) -> T:
    """Do the work, and see that garbage is collected afterwards.

    A check pauses the collector for the whole process, and a stop may land just before it would resume.
    """
    try:
        return work()
    finally:
        gc.enable()


def _may_stop(stack: list[FrameType]) -> bool:
    modules = [f"{frame.f_globals.get('__name__')}." for frame in stack]
    if modules[0] == f"{__name__}." or any(each.startswith(_MUST_FINISH) for each in modules):
        return False
    return modules[0].startswith(_MAY_STOP_IN) or stack[0].f_code.co_filename.endswith(".jinja")
