"""Checks and renders each building of a run, in this process or in several."""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click

from timberlint.assemble.sources import check_source
from timberlint.batch import in_order
from timberlint.cli import interrupts
from timberlint.evaluate.options import Options
from timberlint.problems import InputError, as_input_error
from timberlint.render.formats import Format, Tally
from timberlint.render.style import Style
from timberlint.report import Report


class Part(NamedTuple):
    content: bytes
    tally: Tally


def shows_progress(buildings: Sequence[object]) -> bool:
    return len(buildings) > 1 and sys.stderr.isatty()


def parts(
    buildings: Sequence[Path | InputError], options: Options, form: Format, style: Style, jobs: int
) -> Iterator[Part]:
    # Where two buildings have one name, only their paths tell their reports apart.
    names = Counter(each.name for each in buildings if isinstance(each, Path))
    job = partial(_part, options, form, style, frozenset(name for name in names if names[name] > 1))
    with ExitStack() as stack:
        executor = None
        if jobs > 1 and len(buildings) > 1:
            from concurrent.futures import ProcessPoolExecutor

            executor = ProcessPoolExecutor(min(jobs, len(buildings), 61), initializer=interrupts.start_worker)
            stack.callback(interrupts.shut_down, executor)
            job = partial(interrupts.until_interrupted, job)
        results = in_order(job, buildings, executor, 4 * jobs)
        if shows_progress(buildings):
            bar = click.progressbar(results, len(buildings), "Checking", show_pos=True, file=sys.stderr)
            yield from stack.enter_context(bar)
        else:
            yield from results


def _part(
    options: Options, form: Format, style: Style, shared_names: frozenset[str], building: Path | InputError
) -> Part:
    path = building.as_posix() if isinstance(building, Path) else building.problems[0].file
    style = replace(style, path=path)
    try:
        result = check_source(building, options) if isinstance(building, Path) else building
        if isinstance(result, Report) and Path(path).name in shared_names:
            name = path.encode(errors="replace").decode()
            result = result.model_copy(update={"input": result.input.model_copy(update={"name": name})})
        return Part(form.render(result, style), form.tally(result))
    except Exception as error:
        refusal = as_input_error(error, path)
        return Part(form.render(refusal, style), form.tally(refusal))
