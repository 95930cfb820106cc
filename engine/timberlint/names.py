"""Matches names as people type them, and words suggestions for those that match nothing."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

_LONGEST_QUOTE = 60
_MOST_LISTED = 40
_MOST_EXAMPLES = 8
_MOST_NAMED = 12
# Two letters swapped in a word of four leave it this much alike.
_ALIKE = 0.75


def words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold())


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Drop case, spaces and punctuation, so that ``No. 1`` equals ``no1``."""
    return "".join(words(text))


def quoted(value: object) -> str:
    """Return a user's value in quotes, cut short enough for a message."""
    text = str(value)
    return f"'{text}'" if len(text) <= _LONGEST_QUOTE else f"'{text[:_LONGEST_QUOTE]}...'"


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    *rest, last = list(items) or [""]
    return f"{', '.join(rest)} {conjunction} {last}" if rest else last


def a_few(names: Sequence[str]) -> str:
    """Return the names as a short phrase. Of a long list, the rest are only counted."""
    rest = len(names) - _MOST_NAMED + 1
    return listed([*names[: _MOST_NAMED - 1], f"{rest} more"] if rest > 1 else names)


def nearest(name: str, valid: Iterable[str], cutoff: float) -> str | None:
    import difflib

    by_fold = {fold(candidate): candidate for candidate in valid}
    close = difflib.get_close_matches(fold(name[:_LONGEST_QUOTE]), by_fold, n=1, cutoff=cutoff)
    return by_fold[close[0]] if close else None


def near_spellings(name: str, valid: Iterable[str]) -> list[str]:
    """Return the names that this may be a misspelling of. One that differs in its meaning is left out."""
    typed, choices = words(name[:_LONGEST_QUOTE]), {each: words(each) for each in valid}
    real = {word for parts in choices.values() for word in parts}
    likeness = {each: _likeness(typed, parts, real) for each, parts in choices.items()}
    best = max((_ALIKE, *likeness.values()))
    return [each for each in choices if likeness[each] == best]


def _likeness(typed: list[str], meant: list[str], real: set[str]) -> float:
    """Return how alike two names are, from 0 to 1, going by their least alike word.

    A real word is not a slip: western is not a misspelt eastern.
    """
    if len(typed) != len(meant) or "".join(typed) == "".join(meant):
        typed, meant = ["".join(typed)], ["".join(meant)]
        if abs(len(typed[0]) - len(meant[0])) > 2:
            return 0
    pairs = [(one, other) for one, other in zip(typed, meant, strict=True) if one != other]
    # The first letter tells treated from untreated, and digits tell one grade or wall from the next.
    if any(one in real or _bare(one) != _bare(other) for one, other in pairs):
        return 0
    from difflib import SequenceMatcher

    return min((SequenceMatcher(None, one, other).ratio() for one, other in pairs), default=1)


def _bare(word: str) -> tuple[str, ...]:
    return word[:1], *filter(str.isdecimal, word)


def suggestion(name: str, valid: Iterable[str]) -> str:
    """Return a sentence, with a leading space, that offers a near spelling or else lists the choices."""
    choices = list(dict.fromkeys(valid))
    return did_you_mean(near_spellings(name, choices)) or among(name, choices)


def did_you_mean(names: Iterable[str]) -> str:
    close = [f"'{each}'" for each in dict.fromkeys(names)][:_MOST_EXAMPLES]
    return f" Did you mean {listed(close, 'or')}?" if close else ""


def among(name: str, choices: Sequence[str]) -> str:
    """Return a sentence that lists the choices or, if they are many, those that share a word with it."""
    if len(choices) <= _MOST_LISTED:
        return f" Use {listed(choices, 'or')}." if choices else ""
    typed = set(words(name[:_LONGEST_QUOTE]))
    related = [each for each in choices if not typed.isdisjoint(words(each))][:_MOST_LISTED]
    return f" The choices include {listed(related or choices[:_MOST_EXAMPLES])}."


def section_order(section: str) -> tuple[tuple[int, str], ...]:
    """Return a sort key that puts 1.2 before 1.10, and named sections after numbered ones."""
    return tuple((int(part), "") if part.isdecimal() else (10**9, part) for part in section.split("."))


def within(section: str, parent: str) -> bool:
    return section == parent or section.startswith(parent + ".")


def meant_name(file_name: str) -> str:
    """Return a file's name in lower case, without the .txt that Notepad adds."""
    return file_name.lower().removesuffix(".txt")
