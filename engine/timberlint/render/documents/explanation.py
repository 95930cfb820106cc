"""Sets out what a pack makes of a section, to be laid beside the standard."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeVar

from timberlint.evaluate.selection import matches
from timberlint.names import quoted, section_order, suggestion, within
from timberlint.packs.pack import Pack, Rule, Value
from timberlint.packs.source import ReadingSource
from timberlint.problems import refusal
from timberlint.render.templates import fill

T = TypeVar("T", Rule, Value)


class Explanation(NamedTuple):
    pack: Pack
    rules: list[Rule]
    values: list[Value]
    readings: list[ReadingSource]


def as_written(items: Iterable[T]) -> list[T]:
    """Each rule or value once, though it is compiled for each kind of element."""
    return list({item.entry: item for item in items}.values())


def explain(packs: Sequence[Pack], selector: str) -> str:
    found = [each for pack in packs if any((each := _explanation(pack, selector))[1:])]
    if not found:
        sections = sorted({rule.source.section for pack in packs for rule in pack.rules}, key=section_order)
        raise refusal(f"No rule or value matches {quoted(selector)}.{suggestion(selector, sections)}")
    return fill("explain.txt.jinja", explanations=found, facts=_facts)


def list_rules(packs: Sequence[Pack]) -> str:
    return fill("rules.txt.jinja", packs=[(pack, as_written(pack.rules)) for pack in packs])


def _explanation(pack: Pack, selector: str) -> Explanation:
    section = selector.strip().rstrip(".")
    rules = as_written(rule for rule in pack.rules if matches(rule, selector))
    values = as_written(
        value
        for value in pack.values
        if value.definition.name == section
        or any(within(case.section, section) for case in value.definition.cases)
    )
    values.sort(key=lambda value: section_order(value.entry.source.section))
    cited = {reading for rule in rules for reading in rule.source.readings}
    cited |= {reading for rule in rules for exception in rule.unless for reading in exception.source.readings}
    cited |= {reading for value in values for case in value.definition.cases for reading in case.readings}
    readings = [
        each for name, each in pack.readings.items() if name in cited or within(each.section, section)
    ]
    return Explanation(pack, rules, values, readings)


def _facts(given: Any) -> str:
    if isinstance(given, dict):
        return "{" + ", ".join(f"{name}: {_facts(each)}" for name, each in given.items()) + "}"
    if isinstance(given, list):
        return "[" + ", ".join(map(_facts, given)) + "]"
    return "unknown" if given is None else str(given).lower() if isinstance(given, bool) else str(given)
