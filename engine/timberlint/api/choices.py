"""What the user has chosen, on a command line or in a request, laid over the settings."""

import datetime
from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from timberlint.packs.library import Library
from timberlint.render.style import Style
from timberlint.settings import Settings, load_settings, settings_file

if TYPE_CHECKING:
    from timberlint.evaluate.options import Options

__all__ = ["Choices", "Settings"]


class Choices(NamedTuple):
    """The settings of one run, and the choices that are not settings."""

    settings: Settings
    select: tuple[str, ...] = ()
    spec: Path | None = None
    list_all: bool = False
    config: Path | None = None
    """The settings file, if there is one."""
    explains: bool = False
    dated: datetime.date | None = None

    @classmethod
    def load(cls, config: Path | None) -> "Choices":
        """Read the settings file that is named, or else the nearest one."""
        file = settings_file(config)
        return cls(load_settings(file), config=file)

    @classmethod
    def names(cls) -> set[str]:
        """Return the names that ``but`` takes."""
        return {*Settings.model_fields, "select", "spec", "list_all", "explains", "dated"}

    def but(self, **given: Any) -> "Choices":
        """Return these with some settings or choices replaced. None or ``()`` leaves one as it is."""
        stated = {name: value for name, value in given.items() if value is not None and value != ()}
        settings = {name: stated.pop(name) for name in Settings.model_fields if name in stated}
        return self._replace(settings=self.settings.model_copy(update=settings), **stated)

    def options(self) -> "Options":
        """Return the options of a check. This reads the waiver file."""
        from timberlint.assemble.sources import make_options

        settings = self.settings
        return make_options(
            settings.standards,
            self.select,
            settings.units,
            self.list_all,
            settings.rules,
            settings.waivers,
            settings.engine,
            self.spec,
        )

    def style(self) -> Style:
        """Return how a report is to look."""
        paper, templates = self.settings.paper, self.settings.templates
        return Style(self.list_all, paper, templates, explains=self.explains, date=self.dated)

    def refuse_if_faulty(self) -> None:
        """Load the waivers and every pack, so that a fault in one is heard of now."""
        library = Library(self.options().rules)
        for name in library.ids:
            library.pack(name)

    def refuse_overwriting(self, output: Path | None, buildings: Iterable[Path] = ()) -> None:
        """Refuse an output that would replace one of these buildings, what it includes, or the spec."""
        if output:
            from timberlint.inputs.overwriting import refuse_overwriting, refuse_overwriting_included

            buildings = list(buildings)
            refuse_overwriting(output, [*buildings, self.spec], self.settings.rules)
            refuse_overwriting_included(output, buildings, self.settings.rules)

    def refuse_overwriting_settings(self, output: Path | None) -> None:
        """Refuse an output that would replace the settings file, the waivers or part of a pack."""
        if output:
            from timberlint.inputs.overwriting import pack_files, refuse_overwriting

            files = chain([self.config, self.settings.waivers], pack_files(self.settings.rules))
            refuse_overwriting(output, files, ())
