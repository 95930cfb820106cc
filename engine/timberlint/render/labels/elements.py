"""Names a report's elements as a person would."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from timberlint.assemble.prompts import by_number
from timberlint.building.base import BUILDING_ID
from timberlint.names import listed, words
from timberlint.render.labels.data import label_data
from timberlint.render.labels.fields import element_noun
from timberlint.render.labels.remembered import for_each_report
from timberlint.report import Element, Report

_PLAIN_NOUN = re.compile(r"[A-Za-z]+([ -][A-Za-z]+)?")
_PLAIN_ID = re.compile(r"[a-z]+([ -][a-z]+)*")


class _Name(NamedTuple):
    before: str
    mark: str
    after: str = ""
    """``before`` and ``after`` may hold a choice by number, as in [wall|walls]. No user's text is in them."""
    within: str = ""
    """The name of the element that it is part of or under."""


@for_each_report
def _by_id(report: Report) -> dict[str, Element]:
    return {each.id: each for each in report.elements}


def element_name(element: str, report: Report, member: str | None = None) -> str:
    """Return a name such as "window W1 in the front wall", as it is written within a sentence.

    ``member`` is the beam or wall that is meant, of a cut that is in several.
    """
    return element_names([(element, member)], report)


def element_names(
    elements: Iterable[str | tuple[str, str | None]], report: Report, *, placed: bool = True
) -> str:
    """Name several elements in one phrase. Each is an id, or an id with its member."""
    known = _by_id(report)
    places: dict[str, dict[str, None]] = {}
    for each in elements:
        element, member = (each, None) if isinstance(each, str) else each
        hosts = [member] if member else _hosts(known.get(element))
        places.setdefault(element, {}).update(dict.fromkeys(hosts if placed else ()))
    by_place: dict[tuple[str, ...], list[str]] = {}
    for element, within in places.items():
        by_place.setdefault(tuple(within), []).append(element)
    # What has no place comes first, or it would read as one more place of the others.
    return listed(
        _phrase(ids, known) + (f" in {_phrase(within, known)}" if within else "")
        for within, ids in sorted(by_place.items(), key=lambda each: bool(each[0]))
    )


def _hosts(element: Element | None) -> list[str]:
    field = label_data().elements["places"].get(element.kind) if element else None
    hosts = _stated(element, field) if element and field else None
    return list(hosts) if isinstance(hosts, tuple) else []


def _phrase(ids: Iterable[str], known: dict[str, Element]) -> str:
    alike: dict[_Name, list[str]] = {}
    for each in ids:
        name = _name(each, known)
        is_shared = "[" in name.before + name.after or name.after
        alike.setdefault(name._replace(mark="") if is_shared else name, []).append(name.mark)
    phrases = []
    for name, marks in alike.items():
        before, after = (by_number(each, len(marks)) for each in (name.before, name.after))
        phrases.append(before + listed(marks) + after + name.within)
    return listed(phrases)


def _name(id_: str, known: dict[str, Element]) -> _Name:
    if id_ == BUILDING_ID:
        return _Name("the ", element_noun(BUILDING_ID))
    if (element := known.get(id_)) is None:
        return _Name("", id_)
    data = label_data().elements
    is_made = element.from_house and element.kind not in data["places"]
    if is_made and (made := _by_pattern(id_, data["made"], known)):
        return made
    noun = _type_of(element)
    if not noun and (marked := _by_pattern(id_, data["marks"].get(element.kind, {}), known)):
        return marked
    noun = noun or element_noun(element.kind)
    telling = {*data["telling"].get(element.kind, ()), noun}
    said = {form for word in words(re.sub(r"\d", " ", id_)) for form in (word, word.removesuffix("s"))}
    if telling & said:
        return _Name("the " if _PLAIN_ID.fullmatch(id_) else "", id_)
    return _Name(f"[{noun}|{noun}{'es' if noun.endswith(('ch', 'sh', 's', 'x')) else 's'}] ", id_)


def _by_pattern(id_: str, patterns: dict[str, str], known: dict[str, Element]) -> _Name | None:
    for pattern, template in patterns.items():
        if found := re.fullmatch(pattern, id_):
            parts = found.groupdict()
            if "of" in parts and parts["of"] not in known:
                continue
            within = _phrase([parts["of"]], known) if "of" in parts else ""
            before, _, after = template.format("{}", **parts | {"of": ""}).partition("{}")
            return _Name(before, parts.get("mark", ""), after, within)
    return None


def _type_of(element: Element) -> str:
    """Return what an element says that it is, if that can serve as a noun."""
    field, nouns = label_data().elements["types"].get(element.kind, ("", {}))
    stated = _stated(element, field)
    if not isinstance(stated, str) or stated == "other" or not _PLAIN_NOUN.fullmatch(stated):
        return ""
    return str(nouns.get(stated, stated.lower()))


def _stated(element: Element, field: str) -> object:
    return next((each.value for each in element.facts if each.field == field), None)
