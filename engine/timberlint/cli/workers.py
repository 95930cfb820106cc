"""Checks and renders each building of a run, in this process or in several."""

import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click

from timberlint.batch import in_order
from timberlint.checking.options import Options
from timberlint.checking.sources import check_source
from timberlint.problems import InputError, as_input_error
from timberlint.render.formats import Format, Tally
from timberlint.render.style import Style


class Part(NamedTuple):
    content: bytes
    tally: Tally


def shows_progress(buildings: Sequence[object]) -> bool:
    return len(buildings) > 1 and sys.stderr.isatty()


def parts(
    buildings: Sequence[Path | InputError], options: Options, form: Format, style: Style, jobs: int
) -> Iterator[Part]:
    with ExitStack() as stack:
        executor = None
        if jobs > 1 and len(buildings) > 1:
            from concurrent.futures import ProcessPoolExecutor

            # Only this process answers Ctrl-C, so that the workers print nothing.
            ignore = (signal.SIGINT, signal.SIG_IGN)
            executor = ProcessPoolExecutor(
                min(jobs, len(buildings), 61), initializer=signal.signal, initargs=ignore
            )
            stack.callback(executor.shutdown, cancel_futures=True)
        results = in_order(partial(_part, options, form, style), buildings, executor, 4 * jobs)
        if shows_progress(buildings):
            bar = click.progressbar(results, len(buildings), "Checking", show_pos=True, file=sys.stderr)
            yield from stack.enter_context(bar)
        else:
            yield from results


def _part(options: Options, form: Format, style: Style, building: Path | InputError) -> Part:
    path = building.as_posix() if isinstance(building, Path) else building.problems[0].file
    style = replace(style, path=path)
    try:
        result = check_source(building, options) if isinstance(building, Path) else building
        return Part(form.render(result, style), Tally.of(result))
    except Exception as error:
        refusal = as_input_error(error, path)
        return Part(form.render(refusal, style), Tally.of(refusal))
