"""An imported building, which knows where each fact came from."""

from collections.abc import Callable
from dataclasses import dataclass, field

from timberlint.inputs.text.document import Document
from timberlint.problems import FieldPath, Problem, format_path

Check = Callable[[Document], object]
"""Looks for a document's faults. It may raise an InputError."""


@dataclass(frozen=True)
class ImportedDocument(Document):
    """A building from a model and its spec. A fault is blamed on whichever of them gave the fact."""

    spec: Document | None = None
    origins: dict[FieldPath, FieldPath | str] = field(default_factory=dict)
    owners: dict[FieldPath, list[str]] = field(default_factory=dict)
    """For each element and log type, the GUIDs of the elements that it was made for."""
    unread: frozenset[str] = frozenset()
    """The GUIDs of the elements that are skipped for a fault of their own."""
    sift: Callable[[Check], "ImportedDocument"] | None = None
    """Imports it again, skipping also each element in which a further check finds the model at fault."""

    def is_from_model(self, path: FieldPath) -> bool:
        origins = (self.origins.get(path[:size]) for size in range(len(path), 0, -1))
        return isinstance(next(filter(None, origins), None), str)

    def problem(self, path: FieldPath, message: str) -> Problem:
        for size in range(len(path), 0, -1):
            origin = self.origins.get(path[:size])
            if isinstance(origin, str):
                return Problem(
                    self.name, None, ", ".join(filter(None, (origin, format_path(path[size:])))), message
                )
            if origin is not None and self.spec:
                return self.spec.problem((*origin, *path[size:]), message)
        return self.spec.problem(path, message) if self.spec else super().problem(path, message)
