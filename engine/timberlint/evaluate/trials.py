"""Asks the rules about a building that differs a little from the one described."""

from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel

from timberlint.building.containers import Group, field_kinds
from timberlint.building.index import Index
from timberlint.building.logs import Log
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import Record
from timberlint.packs.pack import Pack

Model = TypeVar("Model", bound=BaseModel)


def changed(model: Model, changes: Mapping[str, Any]) -> Model:
    """Return a copy of a model with other values in some dotted fields."""
    for dotted, value in changes.items():
        name, _, rest = dotted.partition(".")
        if rest:
            group, inner = field_kinds(type(model))[name], getattr(model, name)
            assert isinstance(group, Group)
            value = changed(inner if isinstance(inner, BaseModel) else group.model(), {rest: value})
        model = model.model_copy(update={name: value})
    return model


def stated(model: Any, dotted: str) -> Any:
    for name in dotted.split("."):
        model = getattr(model, name, None)
    return model


class TrialGraph(Graph):
    """A building with other ``elements``, and with ``logs`` that single members have to themselves.

    Both are by the element's id. A member's own log keeps the id and the place of the type that it replaces.
    """

    def __init__(
        self, index: Index, pack: Pack, logs: Mapping[str, Log], elements: Mapping[str, Any]
    ) -> None:
        super().__init__(index, pack, lambda entry: elements.get(entry.element.id, entry.element))
        self._logs = logs
        self.visited: set[str] = set()
        """The ids of the elements that the rules have looked at."""

    def by_id(self, element: str, member: str | None = None) -> Record:
        record = super().by_id(element, member)
        if element not in self.visited:
            self.visited.add(element)
            if log := self._logs.get(element):
                record.facts["log"] = Record(self, "logs", log, self.index.by_id[log.id].path, log.id)
        return record
