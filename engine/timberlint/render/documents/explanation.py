"""Sets out what a pack makes of a section, to be laid beside the standard.

A section gets a page: its requirements, and as many of its values as fit. A name gets that entry in full.
"""

import inspect
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePath
from typing import Any, NamedTuple, TypeVar

from timberlint.evaluate.selection import matches
from timberlint.language.formulas import FORMULAS, FormulaCall
from timberlint.language.node import Node, nodes_within
from timberlint.language.values import Definition, values_read
from timberlint.names import did_you_mean, near_spellings, quoted, section_order, suggestion, within
from timberlint.packs.pack import Pack, Rule, Value
from timberlint.packs.source import ReadingSource
from timberlint.problems import refusal
from timberlint.render.templates import fill

T = TypeVar("T", Rule, Value)

PAGE_LINES = 100
_MOST_NAMED = 18
_IN_FULL = "/all"
# Its values serve only amendments that were written against earlier releases.
_FORMER_VALUES = "former-values.yaml"


class Explanation(NamedTuple):
    """The entries of one pack that a selector asks for. A page only names some values and readings."""

    pack: Pack
    rules: list[Rule]
    values: list[Value]
    readings: list[ReadingSource]
    named_values: Sequence[Value] = ()
    named_readings: Sequence[ReadingSource] = ()
    repeats: Sequence[str] = ()
    """The packs under which its other entries have been shown already."""
    withdrawn: Sequence[Rule] = ()


def as_written(items: Iterable[T]) -> list[T]:
    """Return each rule or value once, though it is compiled for each kind of element."""
    return list({item.entry: item for item in items}.values())


def explain(packs: Sequence[Pack], selector: str) -> str:
    """Return a page on a section; or in full a rule, a value, a reading or, as SECTION/all, a section."""
    wanted = selector.strip().removesuffix(_IN_FULL).rstrip(".")
    found = [_matching(pack, wanted) for pack in packs]
    parts = [part for at, each in enumerate(found) if any((part := _without_repeats(each, found[:at]))[1:])]
    if not parts:
        raise refusal(f"No rule or value matches {quoted(selector)}.{_hint(packs, wanted)}")
    is_page = not selector.strip().endswith(_IN_FULL) and any(_has_section(each, wanted) for each in found)
    return _page(parts, wanted) if is_page else _written(parts, wanted, in_full=True)


def list_rules(packs: Sequence[Pack]) -> str:
    return fill("rules.txt.jinja", packs=[(pack, as_written(pack.rules)) for pack in packs])


def _matching(pack: Pack, selector: str) -> Explanation:
    rules = as_written(
        rule for rule in pack.rules if matches(rule, selector) or rule.id == f"{pack.id}/{selector}"
    )
    values = as_written(
        value
        for value in pack.values
        if value.definition.name == selector or (_is_in(value, selector) and not _is_former(value))
    )
    values.sort(key=lambda value: section_order(value.entry.source.section))
    cited = {selector, *(reading for rule in rules for reading in rule.source.readings)}
    cited |= {reading for rule in rules for exception in rule.unless for reading in exception.source.readings}
    cited |= {reading for value in values for case in value.definition.cases for reading in case.readings}
    readings = [
        each for name, each in pack.readings.items() if name in cited or within(each.section, selector)
    ]
    return Explanation(pack, rules, values, readings)


def _is_in(value: Value, section: str) -> bool:
    return any(within(case.section, section) for case in value.definition.cases)


def _is_former(value: Value) -> bool:
    return not value.entry.is_amendment and PurePath(value.entry.problem("").file).name == _FORMER_VALUES


def _has_section(found: Explanation, section: str) -> bool:
    in_rules = any(within(rule.source.section.casefold(), section.casefold()) for rule in found.rules)
    return in_rules or any(_is_in(value, section) for value in found.values)


def _hint(packs: Sequence[Pack], selector: str) -> str:
    names = [rule.source.rule for pack in packs for rule in pack.rules]
    names += [value.definition.name for pack in packs for value in pack.values if not _is_former(value)]
    sections = sorted({rule.source.section for pack in packs for rule in pack.rules}, key=section_order)
    return did_you_mean(near_spellings(selector, names)) or suggestion(selector, sections)


def _without_repeats(found: Explanation, earlier: Sequence[Explanation]) -> Explanation:
    """Return only the entries that no earlier pack has. A pack holds all that it extends or shares."""
    rules, values, readings = found.rules, found.values, found.readings
    repeats, withdrawn = [], []
    for other in earlier:
        count = len(rules) + len(values) + len(readings)
        their_rules = [_wording(rule) for rule in other.rules]
        their_values = [value.entry.source for value in other.values]
        rules = [rule for rule in rules if _wording(rule) not in their_rules]
        values = [value for value in values if value.entry.source not in their_values]
        readings = [reading for reading in readings if reading not in other.readings]
        if len(rules) + len(values) + len(readings) < count:
            repeats.append(other.pack.id)
        if other.pack.id == found.pack.manifest.extends:
            kept = {(rule.source.section, rule.source.rule) for rule in found.pack.rules}
            withdrawn = [rule for rule in other.rules if (rule.source.section, rule.source.rule) not in kept]
    return Explanation(found.pack, rules, values, readings, repeats=repeats, withdrawn=withdrawn)


def _wording(rule: Rule) -> list[object]:
    return [rule.source, *(exception.source for exception in rule.unless)]


def _page(parts: list[Explanation], section: str) -> str:
    """Return every requirement, then as many values as fill its last page, then the readings if they fit."""
    ranked = [_chief_first(part) for part in parts]
    most = max(map(len, ranked))

    def written(detail: int) -> str:
        shortened = []
        for part, values in zip(parts, ranked, strict=True):
            part = part._replace(values=values[:detail], named_values=values[detail:])
            shortened.append(
                part if detail > most else part._replace(readings=[], named_readings=part.readings)
            )
        return _written(shortened, section, in_full=False)

    room = PAGE_LINES * (1 + written(0).count("\n") // PAGE_LINES)
    fitting = bisect_right(range(most + 2), room, key=lambda detail: written(detail).count("\n"))
    return written(max(fitting - 1, 0))


def _chief_first(found: Explanation) -> list[Value]:
    """Return the values in the order that they earn room: formulas first, and those nearest a requirement."""
    order: dict[Definition, int] = {}
    reported = [value.definition for value in found.values if value.entry.source.report]
    level = [each for rule in found.rules for each in values_read([rule.require])] or reported
    while level:
        for each in level:
            order.setdefault(each, len(order))
        results = (case.result for each in level for case in each.cases)
        level = [each for each in values_read(results) if each not in order]

    def rank(value: Value) -> tuple[bool, bool, int]:
        source = value.entry.source
        is_formula = bool(source.takes and source.symbol)
        return not source.shown, not is_formula, order.get(value.definition, len(order))

    return sorted(found.values, key=rank)


def _written(parts: list[Explanation], selector: str, *, in_full: bool) -> str:
    return fill(
        "explain.txt.jinja",
        explanations=parts,
        selector=selector,
        in_full=in_full,
        most_named=_MOST_NAMED,
        facts=_facts,
        reads=_reads,
        derivations=_derivations,
    )


def _expressions(subject: Rule | Value) -> list[Node | None]:
    if isinstance(subject, Rule):
        return [subject.when, subject.require, subject.ask, *(each.when for each in subject.unless)]
    return subject.definition.expressions


def _reads(subject: Rule | Value) -> list[str]:
    return list(dict.fromkeys(each.name for each in values_read(_expressions(subject))))


def _calls(subject: Rule | Value) -> list[str]:
    nodes = nodes_within(_expressions(subject))
    return list(dict.fromkeys(node.name for node in nodes if isinstance(node, FormulaCall)))


def _derivations(subject: Rule | Value) -> Iterator[str]:
    """Yield what each function of mechanics that it calls works out, in that function's own words."""
    for name in _calls(subject):
        words = inspect.getdoc(FORMULAS[name].function) or ""
        yield f"{name}: " + words.removeprefix("Return ").replace("`", "")


def _facts(given: Any) -> str:
    if isinstance(given, dict):
        return "{" + ", ".join(f"{name}: {_facts(each)}" for name, each in given.items()) + "}"
    if isinstance(given, list):
        return "[" + ", ".join(map(_facts, given)) + "]"
    return "unknown" if given is None else str(given).lower() if isinstance(given, bool) else str(given)
