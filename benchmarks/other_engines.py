"""Runs comparisons in durable_rules and zen-engine, with the rules compiled beforehand.

durable_rules takes the figures as facts, so that every matching rule fires.
zen-engine runs one decision graph over a batch.
"""

from collections.abc import Callable
from typing import Any

import zen
from durable.engine import MessageNotHandledException, Ruleset

Element = dict[str, float]
Failures = set[tuple[int, str]]
Engine = Callable[[list[Element]], Failures]
Comparison = tuple[str, str, str, float]
"""The left side, the operator, and the right side as a figure and its factor."""


def with_durable(comparisons: dict[str, Comparison]) -> Engine:
    failures: Failures = set()

    def rule(name: str, left: str, operator: str, right: str, factor: float) -> dict[str, Any]:
        test = {"$gt" if operator == "<=" else "$lt": {left: {"$mul": {"$l": {"$m": right}, "$r": factor}}}}
        return {"all": [{"m": test}], "run": lambda context: failures.add((context.m.number, name))}

    ruleset = Ruleset(
        "+".join(comparisons), None, {name: rule(name, *each) for name, each in comparisons.items()}
    )

    def run(elements: list[Element]) -> Failures:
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


def with_zen(comparisons: dict[str, Comparison]) -> Engine:
    expressions = [
        {"id": name, "key": name.replace("-", "_"), "value": f"{left} {operator} {right} * {factor!r}"}
        for name, (left, operator, right, factor) in comparisons.items()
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

    def run(elements: list[Element]) -> Failures:
        results = engine.evaluate_batch([{"key": "rules", "context": figures} for figures in elements])
        return {
            (number, name)
            for number, each in enumerate(results)
            for name in comparisons
            if not each["data"]["result"][name.replace("-", "_")]
        }

    return run
