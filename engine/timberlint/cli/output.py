"""Where reports and complaints go."""

import errno
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from timberlint.inputs.text.document import Document
from timberlint.problems import Problem, refusal
from timberlint.render.formats import FORMATS
from timberlint.render.inert import in_text
from timberlint.render.plain import one_line

FAILED, BAD_INPUT, INCOMPLETE = 1, 2, 3
Write = Callable[[bytes], object]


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


def complain(problems: Iterable[Problem]) -> None:
    tell(f"error: {problem}" for problem in problems)


def tell(lines: Iterable[str]) -> None:
    _print(in_text("".join(f"{one_line(line)}\n" for line in lines)), sys.stderr)


def tell_of_import(document: Document) -> None:
    tell([*document.remarks, *(f"warning: {doubt}" for doubt in document.doubts)])


def _print(text: str, stream: TextIO) -> None:
    encoding = stream.encoding or "utf-8"
    stream.write(text.encode(encoding, "backslashreplace").decode(encoding))
    stream.flush()


def refuse_overwriting(
    output: Path | None, inputs: Iterable[Path | None], rules: Sequence[Path] = ()
) -> None:
    """Refuse an output that is an input, or a schedule in one. ``rules`` may declare more schedules."""
    sources = (each for each in inputs if each and each.exists())
    if output and output.exists() and any(_is_in(output, each, rules) for each in sources):
        raise refusal("The output would replace an input. Choose another name.", str(output))


def _is_in(output: Path, source: Path, rules: Sequence[Path]) -> bool:
    if source.is_dir() and output.resolve().parent.samefile(source):
        from timberlint.assemble.sources import building_model
        from timberlint.inputs.workbook.schedules import may_be_schedule

        return may_be_schedule(output, building_model(rules))
    return output.samefile(source)


def deliver(content: str | bytes, output: Path | None, format_: str = "text") -> None:
    with destination(output, format_) as write:
        write(content.encode() if isinstance(content, str) else content)


@contextmanager
def destination(output: Path | None, format_: str) -> Iterator[Write]:
    """A file is written whole or not at all, and is left as it was if there is nothing to write."""
    if output is None:
        if format_ in FORMATS and FORMATS[format_].binary and sys.stdout.isatty():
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
