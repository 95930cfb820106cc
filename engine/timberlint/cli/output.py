"""Writes outputs to a file or the terminal, and messages to standard error."""

import errno
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from timberlint import Problem
from timberlint.api.messages import refusal, safe_lines

FAILED, BAD_INPUT, INCOMPLETE = 1, 2, 3
Write = Callable[[bytes], object]


def show(content: str | bytes) -> None:
    """Write to standard output. Text is fitted to the console's encoding, and bytes go as they are."""
    try:
        if isinstance(content, str):
            _print(content, sys.stdout)
        else:
            sys.stdout.buffer.write(content)
            sys.stdout.flush()
    except OSError as error:
        # Python would try the flush again on exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # A reader such as `head` has seen enough. Windows reports that as an invalid argument.
        if not isinstance(error, BrokenPipeError) and not (os.name == "nt" and error.errno == errno.EINVAL):
            raise refusal(f"The output cannot be written: {error.strerror}.") from None


def complain(problems: Iterable[Problem]) -> None:
    tell(f"error: {problem}" for problem in problems)


def tell(lines: Iterable[str]) -> None:
    """Write some messages to standard error, a line each."""
    _print(safe_lines(lines), sys.stderr)


def tell_of_import(remarks: Iterable[str], doubts: Iterable[str]) -> None:
    tell([*remarks, *(f"warning: {doubt}" for doubt in doubts)])


def _print(text: str, stream: TextIO) -> None:
    encoding = stream.encoding or "utf-8"
    stream.write(text.encode(encoding, "backslashreplace").decode(encoding))
    stream.flush()


def _is_binary(format_: str) -> bool:
    from timberlint.api.checking import FORMATS

    return format_ in FORMATS and FORMATS[format_].binary


def deliver(content: str | bytes, output: Path | None, format_: str = "text") -> None:
    """Write a whole output to the file, or else to standard output."""
    with destination(output, format_) as write:
        write(content.encode() if isinstance(content, str) else content)


@contextmanager
def destination(output: Path | None, format_: str) -> Iterator[Write]:
    """Give a function that writes to the file, or else to standard output.

    A file is written whole or not at all, and is left as it was if there is nothing to write.
    """
    if output is None:
        if sys.stdout.isatty() and _is_binary(format_):
            raise refusal(f"A terminal cannot show {format_}. Name a file with --output.")
        yield (lambda data: show(data.decode())) if format_ == "text" else show
        return
    try:
        if output.exists() and not output.is_file():
            with output.open("wb") as device:
                yield device.write
            return
        target = output.resolve()
        draft = target.with_name(f".timberlint-{os.getpid()}.part")
        try:
            with draft.open("wb") as file:
                yield file.write
            if draft.stat().st_size:
                draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise refusal(f"The file cannot be written: {error.strerror}.", str(output)) from None
