"""Puts a message that names fields into the words of the drawings."""

import re
from functools import cache

from timberlint.building.base import BUILDING_ID, CONFIRMED
from timberlint.building.facts import Choice, YesNo
from timberlint.building.model import TYPICAL
from timberlint.packs.local_facts import LOCAL
from timberlint.render.labels.data import label_data
from timberlint.render.labels.elements import element_name
from timberlint.render.labels.fields import (
    built_in_fields,
    choice_label,
    field_label,
    in_a_sentence,
    list_label,
    plain_words,
    without_positions,
)
from timberlint.render.labels.remembered import for_each_report
from timberlint.report import Report

_NAME = r"[a-z][a-z0-9_]*"
_ANSWER = r" is (?P<answer>yes|no|none|not stated|stated)(?=[,.)]| and |$)"
_KEY = (
    rf"(?<![\w./\\@-])(?=[a-z0-9]+(?:[_\[]|\.[a-z]| is ))"
    rf"(?P<key>{_NAME}(?:\[[^\]]*\])?(?:\.{_NAME}(?:\[\d*\])?)*)(?![\w/\\@-])"
    rf"(?:{_ANSWER}|(?P<valued>(?= is ))(?: is (?P<value>\w+(?:-\w+)+))?)?"
)
_QUOTED = r"""(?<![^\s(])(?:"[^"]*"|'[^']*')(?!\w)"""
_HOW_TO_CONFIRM = rf""", (?:as {CONFIRMED}: \{{[^}}]*\}}|under the heading "{CONFIRMED.title()}: [^"]*")"""
_CLAIM = re.compile(r"\bState ((?:(?!\. ).)+?) to claim it\.")
_STATEMENTS = re.compile(r"(?:not met \(|declared \(|does not apply, as )")
_HAS_ARTICLE = re.compile(r"(?:\b(?:the|an?|its|their|no|each|own|the stated)|'s|\bno \w+ or) $", re.I)
_PLACED = re.compile(rf"(?P<kind>{_NAME})\[(?P<place>[^\]]*)\]\.?(?P<field>.*)")
_WHETHER = "Whether "


@cache
def _parts() -> re.Pattern[str]:
    phrases = "|".join(map(re.escape, sorted(label_data().phrases, key=len, reverse=True)))
    return re.compile(rf"(?P<phrase>{phrases}|{_HOW_TO_CONFIRM})|(?P<quoted>{_QUOTED})|{_KEY}")


@cache
def _kinds_with() -> dict[str, list[str]]:
    """Return the lists that have each field. The building is one of them."""
    kinds: dict[str, list[str]] = {}
    for kind, fields in built_in_fields().items():
        for field in fields:
            kinds.setdefault(field, []).append(kind)
    return kinds


@for_each_report
def _users_texts(report: Report) -> list[str]:
    """Return the ids and the other text of the user's own that could be taken for a field."""
    texts = {each.id for each in report.elements}
    texts.update(it.value for each in report.elements for it in each.facts if isinstance(it.value, str))
    texts.update(text for each in report.waivers for text in (each.reason, each.approver))
    texts.update(filter(None, report.project.model_dump().values()))
    return [each for each in texts if _parts().search(each)]


def in_trade_words(text: str, report: Report) -> str:
    """Return a message with each field and path in the words of the drawings.

    Quotations, ids and other text of the user's own are left as they are.
    """
    if not _parts().search(text):
        return text
    own = [found.span() for each in _users_texts(report) for found in re.finditer(re.escape(each), text)]
    statements = _STATEMENTS.search(text)

    def reworded(found: re.Match[str]) -> str:
        start, end = found.span("key" if found["key"] else 0)
        if found["quoted"] or any(first <= start and end <= last for first, last in own):
            return found[0]
        if found["phrase"]:
            return label_data().phrases.get(found[0], "")
        return _reworded_key(found, report, bool(statements and statements.end() <= start)) or found[0]

    worded = _parts().sub(reworded, text)
    return _CLAIM.sub(r"To claim it, show \1.", worded) if worded != text else text


def _reworded_key(found: re.Match[str], report: Report, is_statement: bool) -> str | None:
    key, answer, before = found["key"], found["answer"], found.string[: found.start()]
    is_stating = is_statement and before.endswith(("(", ", ", " and ", ", as "))
    if key.isalnum() and not (is_stating and key in _kinds_with()):
        return None
    kind, field, owner = _located(key, report)
    if not kind and not (is_stating and (answer or found["valued"] is not None)):
        # A pack's value has no label, and is only named in a list of statements.
        return plain_words(found[0]) if is_statement and before.endswith(" over ") else None
    label = _label(kind, field)
    if answer in ("yes", "no", "none"):
        return f"{label}: {answer}"
    about = built_in_fields().get(kind, {}).get(field)
    rest = found[0][len(key) :]
    if about and isinstance(about.kind, Choice) and found["value"] in about.kind.choices:
        rest = f" is {in_a_sentence(choice_label(kind, field, found['value']))}"
    if not field:
        words = owner
    elif about and isinstance(about.kind, YesNo) and not rest and about.description.startswith(_WHETHER):
        words = in_a_sentence(re.split(r"[;.](?: |$)", about.description)[0]) + f" ({owner})" * bool(owner)
    else:
        words = "the " * (not _HAS_ARTICLE.search(before[-40:])) + label + f" of {owner}" * bool(owner)
    starts_sentence = before.endswith((". ", "? ")) if before else found.string.endswith((".", "?"))
    return (words[0].upper() + words[1:] if starts_sentence else words) + rest


def _label(kind: str, field: str) -> str:
    return in_a_sentence(field_label(kind, field)) if kind and field else plain_words(field)


def _located(key: str, report: Report) -> tuple[str, str, str]:
    """Return a key's list, its field and the name of its element. The list is empty if it is no field."""
    field = without_positions(key).removeprefix(f"{TYPICAL}.")
    first, _, rest = field.partition(".")
    if (placed := _PLACED.fullmatch(key)) and (owner := _owner(first, placed["place"], report)):
        return first, without_positions(placed["field"]), owner
    if rest in built_in_fields().get(first, ()) or (rest.startswith(f"{LOCAL}.") and first in _kinds_with()):
        return first, rest, ""
    if first == LOCAL and rest:
        return BUILDING_ID, field, ""
    if kinds := _kinds_with().get(field):
        return kinds[0], field, ""
    if any(each.kind == first for each in report.elements) and (rest or "_" in first):
        return (first, rest, "") if rest else (first, "", in_a_sentence(list_label(first)))
    return "", field, ""


@for_each_report
def _ids_by_list(report: Report) -> dict[str, list[str]]:
    ids: dict[str, list[str]] = {}
    for each in report.elements:
        ids.setdefault(each.kind, []).append(each.id)
    return ids


def _owner(kind: str, place: str, report: Report) -> str:
    """Name the element at a place in a list, which is its number or else its id."""
    ids = _ids_by_list(report).get(kind, [])
    if place.isdecimal() and int(place) < len(ids):
        return element_name(ids[int(place)], report)
    return element_name(place, report) if place in ids else ""
