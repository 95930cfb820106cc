"""Words a missing fact as a plain question, from ``rules/questions.yaml`` or else from its description."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from timberlint.building.facts import YesNo
from timberlint.building.model import HOUSE
from timberlint.names import a_few
from timberlint.packs.local_facts import LOCAL
from timberlint.problems import FieldPath, within_element
from timberlint.rules_data import rules_data

ANY_LIST = "any"
_BY_NUMBER = re.compile(r"\[([^|\]]*)\|([^\]]*)\]")
_WHETHER = "Whether "


class Wording(NamedTuple):
    first: list[str]
    checklist: list[str]
    questions: dict[str, str]


def by_number(text: str, count: int) -> str:
    """Return text with each choice such as [wall|walls] made for so many things."""
    return _BY_NUMBER.sub(r"\2" if count > 1 else r"\1", text)


@cache
def wording() -> Wording:
    return Wording(**rules_data("questions.yaml"))


class Topic(NamedTuple):
    """A field, whichever element it is asked of."""

    kind: str
    """Its list; empty for a field of the building."""
    names: tuple[str, ...]
    description: str
    hint: str

    @classmethod
    def at(cls, path: FieldPath, description: str, hint: str) -> "Topic":
        field = within_element(path)
        names = tuple(each for each in field if isinstance(each, str))
        return cls("" if field == path else str(path[0]), names, description, hint)

    @property
    def is_flag(self) -> bool:
        return self.hint == YesNo().hint()

    @property
    def is_declaration(self) -> bool:
        return not self.kind and self.is_flag and self.names[0] in wording().checklist

    @property
    def comes_first(self) -> bool:
        """Whether it is one of the figures that all else waits on."""
        return (not self.kind and self.names[0] == HOUSE) or any(it in wording().first for it in self._keys)

    @property
    def _keys(self) -> list[str]:
        field = ".".join(self.names)
        return [f"{self.kind}.{field}", f"{ANY_LIST}.{field}"] if self.kind else [field]

    @property
    def _written(self) -> str | None:
        return next(filter(None, map(wording().questions.get, self._keys)), None)

    @property
    def _statement(self) -> str:
        """What a yes would declare, if the description is one sentence that says so."""
        text = self.description.removesuffix(".")
        is_plain = self.is_flag and text.startswith(_WHETHER) and ". " not in text and ";" not in text
        return text.removeprefix(_WHETHER) if is_plain else ""

    @property
    def explanation(self) -> str:
        """The description, where the question does not already say as much."""
        return "" if self._written or self._statement else self.description

    def question(self, elements: Sequence[str]) -> str:
        who = a_few(elements) if self.kind else ""
        if written := self._written:
            return by_number(written, len(elements)).replace("{}", who)
        if statement := self._statement:
            return f"For {who}, is it true that {statement}?" if who else f"Is it true that {statement}?"
        name = " ".join(each for each in self.names[-2:] if each != LOCAL).replace("_", " ")
        if self.is_flag:
            return f'Is "{name}" true of {who or "the building"}?'
        if self.hint.startswith("a list"):
            return f"Which {name} are there{f' in {who}' if who else ''}?"
        return f"What is the {name}{f' of {who}' if who else ''}?"
