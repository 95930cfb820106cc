"""Finds designations such as ASTM F1667 in text, however they are spaced. It knows no English."""

import re
from functools import cache

_PIECE = re.compile(r"[^\W\d_]+|[0-9.]+|#")
_ANY_NUMBER = r"[a-z]{0,3}[ -]*\d+(?:\.\d+)*"
# A metric twin, a year and a reapproval, as in F1667/F1667M-21a (R2024).
_EDITION = r"m?(?:/[a-z]+ ?\d+m)?(?: ?[-:] ?\d{2,4}[a-z]?(?:e\d)?)?(?: ?\((?:r ?)?\d{4}\))?"
_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212", "-"))
_SEPARATORS = re.compile(r"[\s,;/&+.()]*")


@cache
def _pattern(designation: str) -> re.Pattern[str]:
    """Return a pattern that finds a designation, in which ``#`` stands for any number.

    A publisher may be left out where the number has a letter of its own.
    """
    publisher, _, number = designation.rpartition(" ")
    optional = bool(re.fullmatch(r"[A-Za-z]+[0-9.]+", number))
    pieces = _PIECE.findall(number if optional else designation)
    body = r"[ .\-/]*".join(_ANY_NUMBER if each == "#" else re.escape(each) for each in pieces)
    names = _PIECE.findall(publisher) if optional else []
    before = rf"(?:(?:{'|'.join(names)})[ /-]*){{0,{len(names)}}}" if names else ""
    after = rf"(?!\.?\d){_EDITION}" if designation[-1] in "#0123456789" else r"s?(?![^\W\d])"
    return re.compile(rf"(?<![^\W_]){before}{body}{after}", re.IGNORECASE)


def _plain(text: str) -> str:
    return " ".join(text.split()).translate(_DASHES)


def _possible(text: str, designations: tuple[str, ...]) -> list[str]:
    """Return those whose last part is in the text. Compiling a pattern for each would slow every start."""
    folded = text.lower()
    last_parts = (_PIECE.findall(each.lower().replace("#", " "))[-1:] for each in designations)
    return [
        each
        for each, last in zip(designations, last_parts, strict=True)
        if not (text.isascii() and each.isascii()) or all(part in folded for part in last)
    ]


def mentions(text: str, *designations: str) -> bool:
    """Return whether the text has any of the designations, among whatever other words."""
    return any(_pattern(each).search(_plain(text)) for each in _possible(text, designations))


def cites(text: str, *designations: str) -> bool:
    """Return whether the text is one or more of the designations, and says nothing else."""
    rest = _plain(text)
    for each in _possible(text, designations):
        rest = _pattern(each).sub(" ", rest)
    return mentions(text, *designations) and bool(_SEPARATORS.fullmatch(rest))
