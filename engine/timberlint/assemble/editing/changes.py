"""The changes that a fix can make: a figure in a field, another log type, or a log type of another size."""

from itertools import count
from typing import Any, Literal, NamedTuple

from timberlint.assemble.editing.files import Edit, value_at
from timberlint.assemble.editing.inspection import Inspection
from timberlint.assemble.editing.places import edits_for, house_field, new_entry
from timberlint.building.containers import field_kinds
from timberlint.building.index import Entry
from timberlint.building.logs import Log
from timberlint.language.display import Display
from timberlint.language.units import UNITS, Unit
from timberlint.problems import FieldPath, format_path, within_element
from timberlint.sizing.resizing import changes_for, depth_field


class Change(NamedTuple):
    how: Literal["figure", "log type", "new log type"]
    path: FieldPath
    """The field that changes, in the whole building. For a new log type, the field that names it."""
    text: str
    """The figure, the id of the log type, or the new type's size."""
    edits: list[Edit]
    caution: str = ""


class Changer:
    def __init__(self, inspection: Inspection) -> None:
        self._files, self._index = inspection.files, inspection.index
        self._document = inspection.index.making.document
        self._display = Display(inspection.options.units, builders=True)

    def target(self, path: FieldPath) -> FieldPath:
        """Return the field to change for a fact: that of the house, if the fact is a copy of one."""
        return house_field(self._document, path) or path

    def figure(self, path: FieldPath, amount: float, unit: Unit) -> Change:
        text = self._display.one(amount, unit)
        return Change("figure", path, text, self._edits(path, text))

    def log_type(self, path: FieldPath, name: str) -> Change:
        return Change("log type", path, name, self._edits(path, name))

    def resized(self, log: Entry, size: float) -> Change:
        """Return the change of a log type itself, for all that is made of it."""
        sizes, field = self._sizes(log.element, size), depth_field(log.element)
        edits = list(edits_for(self._files, self._document, log.path, sizes))
        return Change("figure", (*log.path, *field.split(".")), sizes[field], edits, _caution(log.element))

    def resized_copy(self, path: FieldPath, log: Entry, size: float) -> Change:
        """Return a new log type of another size, named at ``path``. The old one stays as it is."""
        sizes = self._sizes(log.element, size)
        text = sizes[depth_field(log.element)]
        names = (f"{log.element.id} at {text}{'*' * marks}" for marks in count())
        name = next(each for each in names if each not in self._index.by_id)
        facts: dict[str, Any] = {**value_at(self._document.data, log.path), "id": name}
        added = new_entry(self._files, log.kind, facts)
        place = added.path if len(added.path) > 1 else (*added.path, 0)
        resizing = [Edit((*place, *field.split(".")), value) for field, value in sizes.items()]
        edits = [added, *resizing, *self._edits(path, name)]
        return Change("new log type", path, text, edits, _caution(log.element))

    def _sizes(self, log: Log, size: float) -> dict[str, str]:
        kinds = field_kinds(Log)
        return {
            field: self._display.one(amount, UNITS["in"] if "." in field else kinds[field].type.shown_in)
            for field, amount in changes_for(log, size).items()
        }

    def _edits(self, path: FieldPath, value: str) -> list[Edit]:
        if not isinstance(path[1], int):
            return [Edit(path, value)]
        values = {format_path(within_element(path)): value}
        return list(edits_for(self._files, self._document, path[:2], values))


def _caution(log: Log) -> str:
    is_stock = log.product not in (None, "log")
    return "Take a stock size that is no smaller, with the design values for that size." * is_stock
