"""Reads and writes what a member bears on, as in ``north, girder at 4 ft``.

An id may be any text, so what an entry means can depend on the ids that the file has.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import Any, NamedTuple

from timberlint.building.facts import NONE, as_text, is_blank, is_none
from timberlint.building.placeholders import is_undetermined
from timberlint.inputs.text.spaces import plain_spaces
from timberlint.names import fold, listed, quoted, suggestion
from timberlint.trade_words import trade_words

MOST_SUPPORTS = 21
BEARERS = {"wall": "walls", "post": "posts", "beam": "beams"}
"""Each word that names a support, with its list."""
AT = "at"
_EXAMPLE = "{beam: girder, at: 4 ft}"
_BLANK = f"The list has a blank entry. Write {NONE} for a support that the file does not describe."
_MARKER = r"(?:\sat\s|@)"
_WITH_PLACE = re.compile(rf"(.+){_MARKER}(.+)", re.IGNORECASE | re.DOTALL)
_FIGURE = re.compile(r"[-−–+]? ?[\d.¼-¾]")
# The comma of "at 1,200 mm" or "at 4,5 m" parts nothing.
_COMMA_IN_PLACE = rf"{_MARKER} ?[-−–]?\d+,\d+(?:\.\d+)?(?= ?(?!at\s)[a-z'\"])"
_ENTRY = re.compile(
    rf'(?: *"((?:[^"]|"")+)"(?= *(?:{_MARKER}|[,;\n]|\Z)))?((?:{_COMMA_IN_PLACE}|[^,;\n])*)([,;]\s*|\n|\Z)',
    re.IGNORECASE,
)


class Bearers:
    """The ids of the walls, posts and beams of a file that has not been validated."""

    def __init__(self, data: dict[str, Any]) -> None:
        self._data = data

    @cached_property
    def words(self) -> dict[str, str]:
        """Each id, with the word for what it is."""
        lists = ((word, self._data.get(kind)) for word, kind in BEARERS.items())
        return {
            plain_spaces(str(each.get("id"))).strip(): word
            for word, elements in lists
            for each in (elements if isinstance(elements, list) else ())
            if isinstance(each, dict)
        }

    @cached_property
    def _folded(self) -> set[str]:
        return set(map(fold, self.words))

    def __contains__(self, name: object) -> bool:
        return name in self.words

    def is_nothing(self, name: str) -> bool:
        """Return whether a name is none, or a word for the foundation that is not like any id."""
        is_foundation = fold(name) in map(fold, trade_words().choices["bears on"][NONE])
        return is_none(name) or (is_foundation and fold(name) not in self._folded)


class Written(NamedTuple):
    """One support as the file gives it. ``name`` is None if it is not described."""

    name: str | None
    place: str | None = None
    word: str | None = None
    """What the file calls it: a wall, a post or a beam."""


def read_supports(value: object, bearers: Bearers) -> list[Written]:
    """Return the supports of a list, a mapping or a text, or raise ValueError."""
    if isinstance(value, list):
        _refuse_if_many(value)
        return [_from_entry(each, bearers) for each in value]
    return [_from_fields(value)] if isinstance(value, dict) else _from_text(as_text(value), bearers)


def as_one_text(supports: Sequence[Written], bearers: Bearers) -> str:
    """Return a text that is read as the same supports, or raise ValueError."""
    for each in supports:
        if each.word and (word := bearers.words.get(each.name or "", each.word)) != each.word:
            raise ValueError(f"{quoted(each.name)} is a {word}, not a {each.word}.")
    plain = [each._replace(word=None) for each in supports]
    for in_quotes in (False, True):
        text = ", ".join(_as_entry(each, in_quotes) for each in supports)
        try:
            if _from_text(as_text(text), bearers) == plain:
                return text
        except ValueError:
            continue
    raise ValueError("A place in the list would not be read back the same.")


def as_list(supports: Sequence[Written], bearers: Bearers) -> list[object]:
    """Return a list in which each id stands apart from its place."""
    return [_as_item(each, bearers) for each in supports]


def _as_item(support: Written, bearers: Bearers) -> object:
    name, place, word = support
    if not name:
        return NONE
    if not (word or place) and _split(name, bearers).name == name:
        return name
    # An id that the file lacks is refused, whatever it is called.
    return {word or bearers.words.get(name, "beam"): name} | ({AT: place} if place else {})


def _as_entry(support: Written, in_quotes: bool) -> str:
    name = support.name or NONE
    if support.name and (in_quotes or re.search(rf'[,;\n]|^"|{_MARKER}', name, re.IGNORECASE)):
        name = '"' + name.replace('"', '""') + '"'
    return f"{name} {AT} {support.place}" if support.place else name


def _refuse_if_many(entries: Sequence[object]) -> None:
    if len(entries) > MOST_SUPPORTS:
        raise ValueError(f"A member may have {MOST_SUPPORTS} supports.")


def _from_text(text: str, bearers: Bearers) -> list[Written]:
    parts = list(_parts(text))
    _refuse_if_many(parts)
    if parts[1:] and text in bearers and not text.startswith('"'):
        names = [_split(part[2].strip(), bearers).name for part in parts]
        if not all(name in bearers or bearers.is_nothing(name or "") for name in names):
            return [Written(text)]
    for first, last in combinations(parts, 2):
        run = text[first.start() : last.end(2)].strip()
        for name in () if first[1] else (run, _split(run, bearers).name):
            if name in bearers and len(name or "") > len(first[2].strip()):
                raise ValueError(f"{quoted(name)} may be one id or several. Put each id in double quotes.")
    return [_from_quoted(part) if part[1] else _from_entry(part[2], bearers) for part in parts]


def _parts(text: str) -> Iterator[re.Match[str]]:
    """Yield each entry of a text: its id if that is in quotes, the rest of it, and what ends it."""
    for part in _ENTRY.finditer(text):
        yield part
        if not part[3]:
            return


def _from_quoted(part: re.Match[str]) -> Written:
    place = re.sub(rf"(?i)^\s*{_MARKER}", "", part[2]).strip()
    return Written(part[1].replace('""', '"'), place or None)


def _from_entry(entry: object, bearers: Bearers) -> Written:
    if isinstance(entry, dict):
        return _from_fields(entry)
    text = "" if entry is None else as_text(entry)
    if _has_two_meanings(text, bearers):
        other = _split(text, bearers)
        raise ValueError(
            f"{quoted(text)} is an id, but may also be a place on {quoted(other.name)}. "
            f"Put the id that is meant in double quotes in a cell, or name it as in {_EXAMPLE}."
        )
    if text in bearers:
        return Written(text)
    if not text or text in trade_words().blank:
        raise ValueError(_BLANK)
    return Written(None) if bearers.is_nothing(text) else _split(text, bearers)


def _has_two_meanings(text: str, bearers: Bearers) -> bool:
    if text not in bearers:
        return False
    name, place, _ = _split(text, bearers)
    return bool(place and name in bearers and _FIGURE.match(place))


def _split(text: str, bearers: Bearers) -> Written:
    """Return the text as an id and a place or, if it does not look like those, as an id."""
    if match := _WITH_PLACE.fullmatch(text):
        name, place = match[1].strip(), match[2].strip()
        if name in bearers or _FIGURE.match(place) or is_undetermined(place):
            return Written(name, place)
    return Written(text)


def _from_fields(fields: dict[str, Any]) -> Written:
    for key in fields:
        if key not in (*BEARERS, AT):
            nearest = suggestion(key, [*BEARERS, AT])
            raise ValueError(f"{quoted(key)} is not part of a support.{nearest} An example is {_EXAMPLE}.")
    named = [word for word in BEARERS if not is_blank(fields.get(word))]
    if len(named) != 1:
        raise ValueError(f"A support names one {listed(BEARERS, 'or')}, as in {_EXAMPLE}.")
    place = "" if fields.get(AT) is None else as_text(fields[AT])
    is_placed = place and place not in trade_words().blank
    return Written(as_text(fields[named[0]]), place if is_placed else None, named[0])
