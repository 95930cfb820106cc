"""A building's own file and those that it includes, and copies of them with other entries."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from timberlint.building.model import INCLUDE, Building
from timberlint.inputs.includes import Included
from timberlint.inputs.merging import merged
from timberlint.inputs.text.document import Document
from timberlint.problems import FieldPath


class Edit(NamedTuple):
    """A value to write. None takes the field out, and a place just past the end of a list adds to it."""

    path: FieldPath
    value: Any


@dataclass(frozen=True)
class FileSet:
    own: Document
    included: tuple[Included, ...]
    model: type[Building]

    def merged(self) -> Document:
        return merged(self.own, self.included, self.model) if INCLUDE in self.own.data else self.own

    def named(self, name: str) -> Document:
        """Return the file that a problem names."""
        return next((each.document for each in self.included if each.document.name == name), self.own)

    def edited(self, edits: Iterable[Edit], name: str = "") -> "FileSet":
        """Return a copy with the edits made in the included file of that name, or else in its own."""
        before = self.named(name)
        data = before.data
        for each in edits:
            data = _with_value(data, *each)
        after = replace(before, data=data)
        if before is self.own:
            return replace(self, own=after)
        included = (it._replace(document=after) if it.document is before else it for it in self.included)
        return replace(self, included=tuple(included))


def value_at(node: Any, path: FieldPath) -> Any:
    """Return what plain data has at a path, or None."""
    for key in path:
        if isinstance(node, list) and isinstance(key, int):
            node = node[key] if key < len(node) else None
        else:
            node = node.get(key) if isinstance(node, dict) else None
    return node


def _with_value(node: Any, path: FieldPath, value: Any) -> Any:
    if not path:
        return value
    key, inner = path[0], _with_value(value_at(node, path[:1]), path[1:], value)
    if isinstance(node, list) and isinstance(key, int):
        return [*node[:key], inner, *node[key + 1 :]]
    fields = {**(node if isinstance(node, dict) else {}), key: inner}
    return {name: each for name, each in fields.items() if name != key or inner is not None}
