"""Matching names as people type them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_LONGEST_QUOTE = 60
_MOST_LISTED = 12


def words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold())


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Drop case, spaces and punctuation, so that ``No. 1`` equals ``no1``."""
    return "".join(words(text))


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    text = str(value)
    return f"'{text}'" if len(text) <= _LONGEST_QUOTE else f"'{text[:_LONGEST_QUOTE]}...'"


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    *rest, last = list(items) or [""]
    return f"{', '.join(rest)} {conjunction} {last}" if rest else last


def nearest(name: str, valid: Iterable[str], cutoff: float = 0.6) -> str | None:
    import difflib

    by_fold = {fold(candidate): candidate for candidate in valid}
    close = difflib.get_close_matches(fold(name[:_LONGEST_QUOTE]), by_fold, n=1, cutoff=cutoff)
    return by_fold[close[0]] if close else None


def suggestion(name: str, valid: Iterable[str]) -> str:
    """A sentence, with a leading space, that offers the nearest valid name or a short list of them."""
    choices = list(valid)
    if close := nearest(name, choices):
        return f" Did you mean '{close}'?"
    if len(choices) > _MOST_LISTED:
        return f" The nearest is '{nearest(name, choices, cutoff=0)}'."
    return f" Use {listed(choices, 'or')}." if choices else ""


def section_order(section: str) -> tuple[tuple[int, str], ...]:
    """A sort key that puts 1.2 before 1.10, and named sections after numbered ones."""
    return tuple((int(part), "") if part.isdecimal() else (10**9, part) for part in section.split("."))


def within(section: str, parent: str) -> bool:
    return section == parent or section.startswith(parent + ".")


def meant_name(file_name: str) -> str:
    """A file's name in lower case, without the .txt that Notepad adds."""
    return file_name.lower().removesuffix(".txt")
