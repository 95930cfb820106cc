"""Keeps an entry of a pack together with its place."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from pydantic import BaseModel

from timberlint.inputs.text.document import Document
from timberlint.problems import FieldPath, Problem

MANIFEST = "pack.yaml"
T = TypeVar("T", bound=BaseModel, covariant=True)


@dataclass(frozen=True, eq=False)
class Placed(Generic[T]):
    """An entry, where it was written, and the text that it rests on."""

    source: T
    document: Document
    path: FieldPath
    cite: str = ""
    is_amendment: bool = False

    def problem(self, message: str, *within: str | int) -> Problem:
        return self.document.problem((*self.path, *within), message)
