"""Reads the spec that goes with a model: a building file, with a ``model`` key for the model's elements."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Any, Literal, NamedTuple

from pydantic import Field, field_validator

from timberlint.inputs.ifc.found import Found
from timberlint.inputs.text.document import Document
from timberlint.packs.folder import validated
from timberlint.packs.source import Source, Text
from timberlint.problems import InputError, refusal

MODEL = "model"


class Selector(Source):
    """Every test that is given must hold. Names match in any case, and * stands for anything."""

    type: Text | None = Field(default=None, description="The name of the element's type.")
    material: Text | None = Field(default=None, description="The name of any of its materials.")
    name: Text | None = Field(
        default=None, description="Its own name; for an opening, that of its door or window."
    )
    guid: Text | None = Field(default=None, description="Its GUID.")

    @field_validator("type", "material", "name", "guid", "for_", mode="before", check_fields=False)
    @classmethod
    def _not_blank(cls, test: object) -> object:
        if test is None:
            raise ValueError(
                "This is blank, and would match everything. Put quotes around a name with # in it."
            )
        return test

    def matches(self, found: Found) -> bool:
        tests = ((self.type, [found.type]), (self.material, found.materials), (self.name, [found.name]))
        return self.guid in (None, found.guid) and all(_any_match(*test) for test in tests)


def _any_match(pattern: str | None, names: Iterable[str]) -> bool:
    if pattern is None:
        return True
    literal = pattern.casefold().replace("[", "[[]").replace("?", "[?]")
    return any(fnmatchcase(name.casefold(), literal) for name in names)


class LogWalls(Selector):
    """Walls that are made of logs."""

    log: Text | None = Field(default=None, description="Their log type.")


class Entry(Selector):
    """Facts for the elements that it matches. A later entry overrides an earlier one."""

    for_: Literal["walls", "openings", "beams", "posts", "stairs"] | None = Field(
        default=None, alias="for", description="Only elements of this list."
    )
    set: dict[str, Any] = Field(default={}, description="Fields of the building file.")
    skip: Text | None = Field(default=None, description="Leaves the elements out, for this reason.")
    overrides_model: bool = Field(default=False, description="Its facts are meant, though the model differs.")

    def matches(self, found: Found) -> bool:
        return self.for_ in (None, found.kind) and super().matches(found)


class ModelFacts(Source):
    """What a model cannot say of its own elements."""

    log_walls: tuple[LogWalls, ...] | None = Field(
        default=None, description="If given, other walls are skipped."
    )
    facts: tuple[Entry, ...] = Field(default=(), description="Facts by type, material, name or GUID.")


class Spec(NamedTuple):
    document: Document
    model: ModelFacts


def read_spec(document: Document) -> Spec:
    if not isinstance(document.data, dict):
        raise refusal("A spec is a mapping with keys such as logs and model.", document.name, 1)
    problems = list(document.problems)
    model = validated(ModelFacts, document.data.get(MODEL) or {}, document, (MODEL,), problems)
    if model is None or problems:
        raise InputError(problems)
    return Spec(document, model)
