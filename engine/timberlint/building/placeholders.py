"""Tells text that names something from text that only fills the space. The words are in ``rules/``."""

import re
from functools import cache
from importlib import resources
from typing import NamedTuple

from timberlint.formats.reading import read_document
from timberlint.names import fold, words

# "No. 114" is a number, and not a denial.
_NUMBER_SIGN = re.compile(r"\bno\.\s*(?=\w)|(?<=\w\s)no\b[\s:#]*(?=\S*\d)")
_WORD = re.compile(r"\b\w/\w\b|[^\W_]+")
_FORM_BLANK = re.compile(r"\[[^\]]*\]|<[^>]*>")


class Placeholder(str):
    """Text that stands where a name should be. Rules take it as unknown, and reports quote it."""

    __slots__ = ()


class _Words(NamedTuple):
    nothing: frozenset[str]
    blank: frozenset[str]
    postponing: tuple[str, ...]
    denying: tuple[str, ...]
    empty: frozenset[str]


@cache
def _words() -> _Words:
    file = resources.files("timberlint.rules") / "placeholders.yaml"
    lists = read_document(file.read_bytes(), str(file)).data
    nothing, blank, empty = (frozenset(map(fold, lists[name])) for name in ("nothing", "blank", "empty"))
    postponing, denying = (tuple(map(_spaced, lists[name])) for name in ("postponing", "denying"))
    return _Words(nothing, blank, postponing, denying, empty)


def _spaced(text: str) -> str:
    """Its words between single spaces. N/A stays one word, unlike the initials N. A."""
    return f" {' '.join(_WORD.findall(_NUMBER_SIGN.sub(' ', text.casefold())))} "


def says_nothing_exists(text: str) -> bool:
    return fold(text) in _words().nothing


def is_left_blank(text: str) -> bool:
    return not fold(text) or fold(text) in _words().blank


def gives_reason(text: str) -> bool:
    """Whether it says something, and does not put the answer off."""
    spaced, known = _spaced(text), _words()
    if _FORM_BLANK.fullmatch(text) or any(each in spaced for each in known.postponing):
        return False
    for phrase in known.denying:
        spaced = spaced.replace(phrase, " ")
    return not known.empty.issuperset(words(spaced))


def names_something(text: str) -> bool:
    """Whether it could name a person or a document."""
    spaced = _spaced(text)
    return gives_reason(text) and "?" not in text and not any(each in spaced for each in _words().denying)
