"""Tells text that names something from text that only fills the space. The words are in ``rules/``."""

import re
from functools import cache
from importlib import resources
from typing import NamedTuple

from timberlint.inputs.text.reading import read_document
from timberlint.names import fold, words
from timberlint.trade_words import trade_words

# "No. 114" and "no: TP-114" are numbers, and not denials.
_NUMBER_SIGN = r"\bno\.\s*(?=\w)|(?:\b({numbered})\W+no\b|\bno\s*[:#])[\s:#]*(?=\S*\d)"
_WORD = re.compile(r"\b\w/\w\b|[^\W_]+")
_YEAR = re.compile(r"(?<![\w-])20[0-4]\d\b")
_FORM_BLANK = re.compile(r"\[[^\]]*\]|<[^>]*>")


class Placeholder(str):
    """Text that stands where a name should be. Rules take it as unknown, and reports quote it."""

    __slots__ = ()


class _Words(NamedTuple):
    nothing: frozenset[str]
    postponing: tuple[str, ...]
    denying: tuple[str, ...]
    empty: frozenset[str]
    harmless: tuple[str, ...]
    number_sign: re.Pattern[str]


@cache
def _words() -> _Words:
    file = resources.files("timberlint.rules") / "placeholders.yaml"
    lists = read_document(file.read_bytes(), str(file)).data
    nothing, empty = (frozenset(map(fold, lists[name])) for name in ("nothing", "empty"))
    postponing, denying, harmless = (
        tuple(map(_spaced, lists[name])) for name in ("postponing", "denying", "harmless")
    )
    number_sign = re.compile(_NUMBER_SIGN.format(numbered="|".join(lists["numbered"])))
    return _Words(nothing, postponing, denying, empty, harmless, number_sign)


def _spaced(text: str) -> str:
    """Return the text's words in lower case, between single spaces.

    N/A stays one word, unlike the initials N. A.
    """
    return f" {' '.join(_WORD.findall(text.casefold()))} "


def _telling_words(text: str) -> str:
    """Return the spaced text without the phrases that only sound like a denial."""
    spaced = _spaced(_words().number_sign.sub(r"\1 ", text.casefold()))
    for phrase in _words().harmless:
        spaced = spaced.replace(phrase, " ")
    return spaced


def says_nothing_exists(text: str) -> bool:
    return fold(text) in _words().nothing


@cache
def _undetermined() -> frozenset[str]:
    return frozenset(fold(each) or each for each in trade_words().undetermined)


def is_undetermined(text: str) -> bool:
    """Return whether the text says only that the fact is not known yet."""
    return (fold(text) or text.strip()) in _undetermined()


def is_left_blank(text: str) -> bool:
    return not fold(text) or is_undetermined(text)


def gives_reason(text: str) -> bool:
    """Return whether the text says something, and does not put the answer off."""
    spaced, known = _telling_words(text), _words()
    if _FORM_BLANK.fullmatch(text) or any(each in spaced for each in known.postponing):
        return False
    for phrase in known.denying:
        spaced = spaced.replace(phrase, " ")
    return not known.empty.issuperset(words(spaced))


def names_something(text: str) -> bool:
    """Return whether the text could name a person or a document."""
    spaced = _telling_words(text)
    return gives_reason(text) and "?" not in text and not any(each in spaced for each in _words().denying)


def has_number(text: str) -> bool:
    """Return whether the text has a number other than a recent or coming year.

    A year may only be when the answer is due.
    """
    return any(map(str.isdecimal, _YEAR.sub("", text)))
