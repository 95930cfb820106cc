"""Keeps an output from replacing one of the inputs."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from timberlint.problems import refusal


def refuse_overwriting(output: Path, inputs: Iterable[Path | None], rules: Sequence[Path]) -> None:
    """Refuse an output that is an input, or a schedule in one. ``rules`` may declare more schedules."""
    sources = (each for each in inputs if each and each.exists())
    if output.exists() and any(_is_in(output, each, rules) for each in sources):
        raise refusal("The output would replace an input. Choose another name.", str(output))


def refuse_overwriting_included(output: Path, buildings: Iterable[Path], rules: Sequence[Path]) -> None:
    """Refuse an output that one of these buildings includes, directly or not."""
    if not output.is_file():
        return
    from timberlint.inputs.included_paths import included_by
    from timberlint.inputs.includes import SUFFIXES

    if output.resolve().suffix.lower() in SUFFIXES:
        for building in buildings:
            if any(map(output.samefile, included_by(building, rules))):
                message = f"The output would replace a file that {building} includes. Choose another name."
                raise refusal(message, str(output))


def pack_files(folders: Iterable[Path]) -> Iterator[Path]:
    """Yield the files of rules and tables in some packs' folders."""
    for folder in folders:
        for suffix in ("yaml", "yml", "csv"):
            yield from folder.rglob(f"*.{suffix}")


def _is_in(output: Path, source: Path, rules: Sequence[Path]) -> bool:
    if source.is_dir() and output.resolve().parent.samefile(source):
        from timberlint.inputs.sources import building_model
        from timberlint.inputs.workbook.schedules import may_be_schedule

        return may_be_schedule(output, building_model(rules))
    return output.samefile(source)
