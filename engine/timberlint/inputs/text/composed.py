"""A document that is put together from others, and knows where each of its facts is written."""

from dataclasses import dataclass, field, replace
from typing import Any, Self

from timberlint.inputs.text.document import Document, Origin
from timberlint.problems import FieldPath, Problem, Unwritten, format_path


@dataclass(frozen=True)
class ComposedDocument(Document):
    """``base`` with more facts. Its own elements keep their positions, and any others come after them."""

    base: Document = field(kw_only=True)
    origins: dict[FieldPath, Origin] = field(default_factory=dict)
    """For each fact and each element that is not in ``base``."""

    @classmethod
    def over(cls, base: Document) -> Self:
        """Return one that has only the facts of ``base`` so far, and may be added to."""
        said = {name: getattr(base, name) for name in ("remarks", "doubts", "skips", "included_as")}
        return cls(base.name, dict(base.data), tuple(base.named_problems()), base=base, **said)

    def is_written(self, element: FieldPath) -> bool:
        return element not in self.origins and self.base.is_written(element)

    def origin(self, path: FieldPath) -> Origin:
        size = next((size for size in range(len(path), 0, -1) if path[:size] in self.origins), 0)
        if not size:
            return self.base.origin(path)
        document, source, is_made = self.origins[path[:size]]
        found = document.origin(source if is_made else (*source, *path[size:]))
        # A made element has no field of its own, so a fact that it lacks goes by the element's id.
        is_lacking = is_made and size == 2 and len(path) > 2
        return found._replace(is_made=found.is_made or is_lacking)

    def written_path(self, path: FieldPath) -> FieldPath:
        document, source, is_lacking = self.origin(path)
        if is_lacking:
            return (path[0], Unwritten.of(int(path[1]), self.element(path) or ""), *path[2:])
        if len(source) < 2 or not isinstance(source[1], int):
            return source
        position = int(source[1])
        name = document.element(source) if document.included_as else None
        return (source[0], Unwritten.of(position, name) if name else position, *source[2:])

    def line(self, path: FieldPath) -> int | None:
        document, source, _ = self.origin(path)
        return document.line(source)

    def cell(self, path: FieldPath) -> str | None:
        document, source, _ = self.origin(path)
        return document.cell(source)

    def problem(self, path: FieldPath, message: str) -> Problem:
        document, source, is_lacking = self.origin(path)
        found = document.problem(source, message)
        return replace(found, field=format_path(self.written_path(path))) if is_lacking else found

    def named_problems(self) -> list[Problem]:
        return list(self.problems)

    def own_copy(self, kind: str) -> list[Any]:
        """Return a list of elements that may be changed without changing ``base``."""
        entries = self.data.get(kind)
        entries = entries if isinstance(entries, list) else []
        self.data[kind] = [dict(each) if isinstance(each, dict) else each for each in entries]
        found: list[Any] = self.data[kind]
        return found
