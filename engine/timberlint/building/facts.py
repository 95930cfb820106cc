"""The kinds of field. Each says how it is read, how the schema shows it, and what type rules see."""

import re
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from timberlint.building import notation
from timberlint.building.placeholders import (
    Placeholder,
    gives_reason,
    has_number,
    is_left_blank,
    is_undetermined,
    names_something,
    says_nothing_exists,
)
from timberlint.inputs.text.spaces import plain_spaces
from timberlint.language.types import FLAG, TEXT, Type
from timberlint.names import among, did_you_mean, fold, listed, near_spellings, quoted, words
from timberlint.once import once
from timberlint.trade_words import trade_words

NONE = "none"
_LONGEST_TEXT = 10_000
FLAGS = dict.fromkeys(trade_words().yes, True) | dict.fromkeys(trade_words().no, False)
_NULL = {"type": "null"}


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not plain_spaces(value).strip())


def is_none(value: object) -> bool:
    return value == [] or (isinstance(value, str) and value.strip().casefold() == NONE)


def as_flag(value: object) -> bool | None:
    """Return True for a yes, False for a no, and None for anything else."""
    if not isinstance(value, str | bool):
        return None
    # A tick may be followed by a character that asks for it in colour.
    return FLAGS.get(notation.without_marks(str(value).strip().casefold().removesuffix("\ufe0f")))


def spelt_as(*names: str) -> JsonSchemaValue:
    """Return the schema of text that is one of these names, in any case and with any punctuation."""

    either, marks = ("|".join(dict.fromkeys(map(any_case, it))) for it in (names, trade_words().marks["any"]))
    return {"type": "string", "pattern": rf"^({either})[Ss]?\W*(({marks})\W*)?$"}


def any_case(name: str) -> str:
    """Return a pattern that matches the name in any case, since a schema's pattern cannot ignore case."""
    parts = (re.sub("[a-z]", lambda it: f"[{it[0].upper()}{it[0]}]", word) for word in words(name))
    return r"[\W_]*".join(parts) or name.replace("?", r"\?")


def as_text(value: object) -> str:
    if isinstance(value, dict | list):
        found = "a list" if isinstance(value, list) else "a mapping"
        raise ValueError(f"Expected a single value, but found {found}.")
    text = str(value).lower() if isinstance(value, bool) else plain_spaces(str(value)).strip()
    if len(text) > _LONGEST_TEXT:
        raise ValueError(f"The text is longer than {_LONGEST_TEXT:,} characters.")
    if not text.isascii() and re.search("[\ud800-\udfff]", text):
        raise ValueError("The text holds half of a Unicode surrogate pair.")
    return text


class FieldKind:
    """How a field is read and typed; plain text unless a subclass says otherwise.

    It goes in the field's ``Annotated`` type. A blank value is unknown.
    """

    @once
    def type(self) -> Type:
        return TEXT

    def parse(self, value: object) -> Any:
        return as_text(value)

    def is_undetermined(self, value: object) -> bool:
        """Return whether the value says that the fact is not known yet, as TBD does."""
        return isinstance(value, str) and is_undetermined(value)

    def forms(self) -> list[JsonSchemaValue]:
        """Return the JSON Schema of each way to write the value."""
        return [{"type": ["string", "number"]}]

    def hint(self) -> str:
        """Return a phrase that tells a user how to write the value."""
        return ""

    def _validate(self, value: object) -> Any:
        return None if is_blank(value) else self.parse(value)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self._validate)

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        return {"anyOf": [*self.forms(), _NULL]}


class FreeText(FieldKind):
    """Text that is kept as it is, even if it is TBD."""

    def is_undetermined(self, value: object) -> bool:
        return False


class Evidence(FreeText):
    """The name of a document or a person. A placeholder or a denial does not count as one."""

    def parse(self, value: object) -> str | None:
        text = NONE if is_none(value) else as_text(value)
        if says_nothing_exists(text):
            return NONE
        if is_left_blank(text):
            return None
        if FLAGS.get(fold(text)):
            raise ValueError(f"Give {self.hint()}, so that a reviewer can check it.")
        return text if self.counts(text) else Placeholder(text)

    def counts(self, text: str) -> bool:
        return names_something(text)

    def hint(self) -> str:
        return "its name"


class Designation(Evidence):
    """The name of a standard or a report. Any text that has a number counts, and the rules judge it."""

    def counts(self, text: str) -> bool:
        return has_number(text) or names_something(text)

    def hint(self) -> str:
        return "its designation"


class Remark(Evidence):
    """Free text that a rule relies on. It may deny something, but not put the answer off."""

    def counts(self, text: str) -> bool:
        return gives_reason(text)

    def hint(self) -> str:
        return "it in words"


class YesNo(FieldKind):
    @once
    def type(self) -> Type:
        return FLAG

    def parse(self, value: object) -> bool:
        answer = as_flag(as_text(value))
        if answer is None:
            raise ValueError(f"{quoted(value)} is neither yes nor no. Write true or false.")
        return answer

    def forms(self) -> list[JsonSchemaValue]:
        return [{"type": "boolean"}, {"enum": ["yes", "no"]}, spelt_as(*FLAGS)]

    def hint(self) -> str:
        return "true or false"


class Choice(FieldKind):
    """One of a fixed set of words.

    ``subject`` names the set in the trade's vocabulary, where the choices have other names.
    """

    def __init__(self, *choices: str, subject: str = "") -> None:
        self.choices = choices
        others = trade_words().choices.get(subject, {})
        self.names = {name: choice for choice in choices for name in (choice, *others.get(choice, ()))}
        self._folded = {fold(name): self.names[name] for name in reversed(self.names)}

    @once
    def type(self) -> Type:
        return Type("text", choices=self.choices)

    def named(self, text: str) -> str | None:
        if found := self._folded.get(fold(text)):
            return found
        typed = fold(notation.without_marks(text))
        # Only a word has a plural: Bs is no exposure.
        return self._folded.get(typed) or (
            self._folded.get(typed.removesuffix("s")) if len(typed) > 3 else None
        )

    def parse(self, value: object) -> str:
        text = as_text(value)
        if choice := self.named(text):
            return choice
        hint = did_you_mean(near_spellings(text, self.names)) or among(text, self.choices)
        raise ValueError(f"{quoted(text)} is not one of the choices.{hint}")

    def is_undetermined(self, value: object) -> bool:
        return super().is_undetermined(value) and not self.named(str(value))

    def forms(self) -> list[JsonSchemaValue]:
        return [{"enum": list(self.choices)}, spelt_as(*self.names)]

    def hint(self) -> str:
        return listed(self.choices, "or")
