"""Doubts an entry that overrides a made fact so that some load or settling may be lost."""

from collections.abc import Iterator
from typing import Any

from timberlint.building.containers import says_none
from timberlint.building.making.draft import Draft, terms_in, written_value
from timberlint.building.making.plan import Made, is_over
from timberlint.language.terms import Term, as_term

_LOADS = ("dead_load", "live_load", "snow_load")
_NOT_LESS = {
    "walls": ("height", "framing_weight", *(f"roof_strip.{each}" for each in ("width", *_LOADS))),
    "beams": ("spans", "spacing", "overhangs.left", "overhangs.right", *_LOADS),
    "posts": ("involved_height",),
}
_NOT_MORE = {"walls": ("length",)}
_NOT_OTHER = {"walls": ("stands_on",), "beams": ("bears_on",)}
# Enough for a clear span or an outside dimension in the place of one between centres.
_SLACK = 1.05


def doubt_overrides(draft: Draft, made: Made) -> None:
    """Doubt the facts of a made element that its entry has changed. Its made facts are in place already."""
    for field, fact in _changed(draft, made):
        given = written_value(fact)
        text = ", ".join(map(str, given)) if isinstance(given, list) else given
        cause = f"The house gives {text} for {field}, and the elements around it still rest on that."
        stated = "span" if field == "spans" and draft.states("span") else field
        draft.making.doubts[*draft.path, *stated.split(".")] = cause


def _changed(draft: Draft, made: Made) -> Iterator[tuple[str, object]]:
    for field in (*_NOT_LESS.get(made.kind, ()), *_NOT_MORE.get(made.kind, ())):
        fact: Any = made.facts
        for name in field.split("."):
            fact = fact.get(name) if isinstance(fact, dict) else None
        own, given = _amount(draft, field), as_term(Term.total(*terms_in(fact)))
        lesser, greater = (given, own) if field in _NOT_MORE.get(made.kind, ()) else (own, given)
        if lesser is not None and greater is not None and is_over(greater, lesser * _SLACK):
            yield field, fact
    for field in _NOT_OTHER.get(made.kind, ()):
        if field in made.facts and draft.states(field):
            own = draft.fields[field]
            if own != written_value(made.facts[field]) and not (
                says_none(own) and says_none(made.facts[field])
            ):
                yield field, made.facts[field]


def _amount(draft: Draft, field: str) -> float | None:
    group, _, inner = field.partition(".")
    if inner and says_none(draft.fields.get(group)):
        return 0.0
    amount = draft.read(*field.split(".")) if field != "spans" else draft.read(field) or draft.read("span")
    return sum(amount) if isinstance(amount, tuple) else amount
