"""An imported building, which knows where each fact came from."""

from dataclasses import dataclass, field

from timberlint.formats.document import Document
from timberlint.problems import FieldPath, Problem, format_path


@dataclass(frozen=True)
class ImportedDocument(Document):
    """A fault is blamed on the spec or the model, wherever the fact came from."""

    spec: Document | None = None
    origins: dict[FieldPath, FieldPath | str] = field(default_factory=dict)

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
