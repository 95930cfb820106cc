"""The same notch, kerf and settling comparisons, on the same elements, in three engines.

Each engine has its rules compiled beforehand, starts from a dict of figures, and gives the failures.
durable_rules takes them as facts, so that every matching rule fires.
zen-engine runs one decision graph over a batch.
"""

import random
from collections.abc import Callable
from typing import Any

import zen
from durable.engine import MessageNotHandledException, Ruleset

from timberlint.language.compiler import compile_expression
from timberlint.language.scope import Entity
from timberlint.language.types import Type, measured_in
from timberlint.language.units import UNITS
from timing import medians, report

Element = dict[str, float]
Failures = set[tuple[int, str]]
ELEMENTS = 2000
# By name: the left side, the operator, and the right side as a figure and its factor.
COMPARISONS = {
    "notch_depth": ("depth", "<=", "member_depth", 1 / 6),
    "notch_length": ("length", "<=", "member_depth", 1 / 3),
    "notch_reach": ("reach", "<=", "span", 1 / 3),
    "kerf": ("kerf", "<=", "stack_height", 1 / 2),
    "settling": ("settling_space", ">=", "involved_height", 0.06),
}
_RANGES = {"member_depth": (8, 16), "depth": (1, 3), "length": (2, 6), "reach": (10, 100), "span": (150, 250)}
_RANGES |= {"kerf": (2, 6), "stack_height": (6, 10), "settling_space": (2, 8), "involved_height": (50, 110)}


class _Lengths:
    """A namespace in which every name is a length."""

    def fact(self, kind: str, name: str) -> tuple[Type, str]:
        return measured_in(UNITS["in"]), name

    def value(self, kind: str, name: str) -> None: ...

    def takes_arguments(self, kind: str, name: str) -> bool:
        return False

    def table(self, name: str) -> None: ...

    def names(self, kind: str) -> list[str]:
        return list(_RANGES)


def ours(elements: list[Element]) -> Callable[[], Failures]:
    tests = {
        name: compile_expression(f"{left} {operator} {right} * {factor!r}", "element", _Lengths())
        for name, (left, operator, right, factor) in COMPARISONS.items()
    }

    def run() -> Failures:
        failures = set()
        for number, figures in enumerate(elements):
            entity = Entity("", ())
            entity.facts = figures
            failures |= {
                (number, name) for name, test in tests.items() if test.evaluate(entity.scope) is False
            }
        return failures

    return run


def with_durable(elements: list[Element]) -> Callable[[], Failures]:
    failures: Failures = set()

    def rule(name: str, left: str, operator: str, right: str, factor: float) -> dict[str, Any]:
        test = {"$gt" if operator == "<=" else "$lt": {left: {"$mul": {"$l": {"$m": right}, "$r": factor}}}}
        return {"all": [{"m": test}], "run": lambda context: failures.add((context.m.number, name))}

    ruleset = Ruleset("benchmark", None, {name: rule(name, *each) for name, each in COMPARISONS.items()})

    def run() -> Failures:
        failures.clear()
        for number, figures in enumerate(elements):
            fact = {"number": number, **figures}
            try:
                ruleset.do_actions(ruleset.assert_fact(fact), lambda *_: None)
                ruleset.retract_fact(fact)
            except MessageNotHandledException:
                continue
        return set(failures)

    return run


def with_zen(elements: list[Element]) -> Callable[[], Failures]:
    expressions = [
        {"id": name, "key": name, "value": f"{left} {operator} {right} * {factor!r}"}
        for name, (left, operator, right, factor) in COMPARISONS.items()
    ]
    kinds = {"in": "inputNode", "check": "expressionNode", "out": "outputNode"}
    nodes: list[dict[str, Any]] = [{"id": name, "name": name, "type": kind} for name, kind in kinds.items()]
    nodes[1]["content"] = {"expressions": expressions}
    edges = [
        {"id": source, "sourceId": source, "targetId": target}
        for source, target in (("in", "check"), ("check", "out"))
    ]
    graph = {"nodes": nodes, "edges": edges}
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"rules": graph}}})

    def run() -> Failures:
        results = engine.evaluate_batch([{"key": "rules", "context": figures} for figures in elements])
        return {
            (number, name)
            for number, each in enumerate(results)
            for name, met in each["data"]["result"].items()
            if not met
        }

    return run


if __name__ == "__main__":
    rng = random.Random(400)
    figures = [
        {name: round(rng.uniform(*ends), 4) for name, ends in _RANGES.items()} for _ in range(ELEMENTS)
    ]
    engines = [make(figures) for make in (ours, with_durable, with_zen)]
    found = [engine() for engine in engines]
    if not found[0] == found[1] == found[2]:
        raise SystemExit("The engines disagree.")
    print(
        f"All three find the same {len(found[0]):,} failures in {ELEMENTS * len(COMPARISONS):,} comparisons."
    )
    native, durable, zen_time = medians(*engines)
    report("Our speed over durable-rules'", durable / native, 2, at_least=True)
    report("Our speed over zen-engine's", zen_time / native, 2, at_least=True)
