"""Resolves a name that a user typed, such as a species, to a row of a table."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING

from timberlint.language.tables import Table
from timberlint.names import among, did_you_mean, fold, listed, near_spellings, quoted, words
from timberlint.trade_words import trade_words

if TYPE_CHECKING:
    from timberlint.packs.source import VocabularySource

_MOST_WORDS = 8


class Vocabulary:
    def __init__(self, source: VocabularySource, table: Table) -> None:
        self.kind, _, self.field = source.vocabulary.partition(".")
        self._source = source
        self.table = table

    @cached_property
    def spellings(self) -> dict[str, list[str]]:
        """Each name, with all the ways to write it."""
        (key,) = self.table.keys
        spellings = {}
        for row in self.table.rows:
            aliases = row.fact("aliases")
            spellings[row.fact(key)] = [
                row.fact(key),
                *(aliases.split("; ") if isinstance(aliases, str) else ()),
            ]
        return spellings

    @cached_property
    def _index(self) -> dict[str | tuple[str, ...], dict[str, None]]:
        index: dict[str | tuple[str, ...], dict[str, None]] = {}
        for name, spellings in self.spellings.items():
            for spelling in spellings:
                for key in (fold(spelling), tuple(sorted(words(spelling)))):
                    index.setdefault(key, {})[name] = None
        return index

    def _matches(self, text: str) -> list[str]:
        return self._named(words(text)) or list(
            dict.fromkeys(name for each in _spelt_out(text) for name in self._named(each))
        )

    def _named(self, parts: Sequence[str]) -> list[str]:
        return list(self._index.get("".join(parts)) or self._index.get(tuple(sorted(parts)), {}))

    def resolve(self, text: str) -> str | None:
        """Return the one name that the text stands for, or None if there are none or several.

        Case, punctuation and the order of words do not matter, and a word may be abbreviated.
        """
        matches = self._matches(text)
        return matches[0] if len(matches) == 1 else None

    def allows(self, text: str, element: object) -> bool:
        """Return whether the name is known, or the element's other facts let it have any name."""
        unless, choices = self._source.unless, self._source.unless_is
        is_free = any(getattr(element, field) in choices[field] for field in choices)
        return bool(self.resolve(text) or (unless and getattr(element, unless)) or is_free)

    def complaint(self, text: str) -> str:
        """Return a message that says why a name does not resolve, and what to write instead."""
        typed = set(words(text))
        candidates = self._matches(text) or [
            name
            for name, spellings in self.spellings.items()
            if typed and any(typed <= set(words(spelling)) for spelling in spellings)
        ]
        if len(candidates) > 1:
            return f"{quoted(text)} is ambiguous. Choose {listed(candidates, 'or')}."
        names = {spelling: name for name, spellings in self.spellings.items() for spelling in spellings}
        close = [names[each] for each in near_spellings(text, names)]
        hint = did_you_mean(close) or among(text, list(self.spellings))
        return f"{quoted(text)} is not a known {self.field}.{hint} {self._source.help}".rstrip()


def _spelt_out(text: str) -> list[tuple[str, ...]]:
    """Return the text's words once for each way of spelling out its abbreviations."""
    in_full = {fold(short): list(map(fold, each)) for short, each in trade_words().abbreviations.items()}
    expansions = [in_full.get(word, [word]) for word in words(text)]
    return list(product(*expansions)) if len(expansions) <= _MOST_WORDS else []
