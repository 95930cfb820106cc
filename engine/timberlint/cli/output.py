"""Where reports and complaints go."""

import errno
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TextIO

from timberlint.problems import InputError, refusal
from timberlint.render.formats import FORMATS
from timberlint.render.plain import one_line

BAD_INPUT = 2


def show(content: str | bytes) -> None:
    """Text is fitted to the console's encoding. Bytes go as they are."""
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


def complain(error: InputError) -> None:
    _print("".join(f"error: {one_line(problem)}\n" for problem in error.problems), sys.stderr)


def _print(text: str, stream: TextIO) -> None:
    encoding = stream.encoding or "utf-8"
    stream.write(text.encode(encoding, "backslashreplace").decode(encoding))
    stream.flush()


def refuse_overwriting(output: Path | None, inputs: Iterable[Path]) -> None:
    if output and output.exists() and any(each.exists() and output.samefile(each) for each in inputs):
        raise refusal("The output would replace an input. Choose another name.", str(output))


def deliver(content: str | bytes, output: Path | None, format_: str = "text") -> None:
    """A file is written whole or not at all."""
    data = content.encode() if isinstance(content, str) else content
    if output is None:
        if FORMATS[format_].binary and sys.stdout.isatty():
            raise refusal(f"A terminal cannot show {format_}. Name a file with --output.")
        show(data.decode() if format_ == "text" else data)
        return
    try:
        if output.exists() and not output.is_file():
            output.write_bytes(data)
            return
        target = output.resolve()
        draft = target.with_name(f".timberlint-{os.getpid()}.part")
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise refusal(f"The file cannot be written: {error.strerror}.", str(output)) from None
