"""Checks one building or a catalogue of them, and writes the reports in a format."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from timberlint.api.choices import Choices
from timberlint.assemble.sources import check_source
from timberlint.evaluate.options import Options
from timberlint.inputs.companions import OwnFiles
from timberlint.inputs.finding_files import Tell, buildings_in
from timberlint.inputs.sources import Upload
from timberlint.packs.library import Library
from timberlint.problems import InputError, as_input_error, refusal
from timberlint.render.formats import FORMATS, Format, Tally, format_for
from timberlint.render.style import Style
from timberlint.report import Report, Verdict

if TYPE_CHECKING:
    from concurrent.futures import Executor

__all__ = ["FORMATS", "Catalogue", "Part", "Upload", "Verdict", "check_building", "format_for", "writer"]

Part = tuple[bytes, Tally]
"""One building's share of the output, and what is counted of it."""


def check_building(building: Path | Upload, choices: Choices) -> Report:
    """Check one building, as ``timberlint.check`` does."""
    return check_source(building, choices.options())


def writer(format_: str, choices: Choices) -> Callable[[Report], bytes]:
    """Return a function that writes a report in a format. An unknown format is refused before any check."""
    if format_ not in FORMATS:
        raise refusal(f"The format is one of {', '.join(FORMATS)}.")
    return partial(FORMATS[format_].whole, style=choices.style())


class Catalogue:
    """The buildings in some files and folders, to be checked into one output.

    ``tell`` hears of each file that is passed over, and of each fault in a building.
    """

    def __init__(
        self, paths: Sequence[Path], format_: str, choices: Choices, tell: Tell, *, allow_empty: bool = False
    ) -> None:
        self._format, self._tell = FORMATS[format_], tell
        self._options, self._style = choices.options(), choices.style()
        # A faulty pack is reported once, not once for each building.
        library = Library(self._options.rules)
        for name in self._options.standards:
            library.pack(name)
        own = OwnFiles(choices.settings, choices.spec, choices.config)
        self._buildings = buildings_in(paths, own, allow_empty, tell)
        self._tally = Tally()

    def __len__(self) -> int:
        return len(self._buildings)

    @property
    def paths(self) -> list[Path]:
        return [each for each in self._buildings if isinstance(each, Path)]

    @property
    def verdicts(self) -> Counter[str]:
        """How many of the buildings written so far have each verdict. An unusable one is an ``error``."""
        return self._tally.verdicts

    def check(self, executor: "Executor | None" = None, window: int | None = None) -> Iterator[Part]:
        """Check and render each building in order, on the executor or else in this process."""
        # Where two buildings have one name, only their paths tell their reports apart.
        names = Counter(each.name for each in self.paths)
        shared = frozenset(name for name in names if names[name] > 1)
        job = partial(_part, self._options, self._format, self._style, shared)
        if executor is None:
            return map(job, self._buildings)
        from timberlint.batch import in_order

        return in_order(job, self._buildings, executor, window)

    def write(self, parts: Iterable[Part], write: Callable[[bytes], object], *, hold: bool = False) -> None:
        """Write the parts as they come, or at the end if told to ``hold`` them or the format needs totals."""
        contents = self._counted(parts)
        if not (hold or self._format.needs_totals):
            write(self._format.frame(self._tally)[0])
            for content in contents:
                write(content)
            return
        import tempfile

        with tempfile.TemporaryFile() as spool:
            spool.writelines(contents)
            opening, closing = self._format.frame(self._tally)
            write(opening)
            spool.seek(0)
            while lines := spool.readlines(2**20):
                write(b"".join(lines))
            write(closing)

    def write_into_copy(self, output: Path, write: Callable[[bytes], object]) -> None:
        """Check the only building, and write a workbook of it with the findings beside their cells."""
        from timberlint.api.results import result_workbook

        (building,) = self._buildings
        if isinstance(building, InputError):
            raise building
        content, report = result_workbook(building, output, self._options, self._tell)
        self._tally.count(report)
        write(content)

    def warnings(self) -> Iterator[str]:
        """Yield a sentence for each waiver that none of the buildings used."""
        waived = self._tally.waived_projects
        for project in dict.fromkeys(each.project for each in self._options.waivers):
            if project not in waived:
                yield f"No building is the project '{project}', so its waivers are unused."
        yield from self._tally.idle_waivers

    def _counted(self, parts: Iterable[Part]) -> Iterator[bytes]:
        separator = b""
        for content, tally in parts:
            self._tally.add(tally)
            self._tell(f"error: {problem}" for problem in tally.problems)
            if content:
                yield separator + content
                separator = self._format.separator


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
        return form.render(result, style), form.tally(result)
    except Exception as error:
        refused = as_input_error(error, path)
        return form.render(refused, style), form.tally(refused)
