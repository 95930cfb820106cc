"""Posts each rule's operands to its Rete network, and reads back which outcome fired."""

import sys
import threading
from collections.abc import Callable
from functools import cache
from typing import Any

from timberlint.evaluate.decide import Decision
from timberlint.evaluate.rete.ruleset import Compiled
from timberlint.extras import needing
from timberlint.language.scope import Scope
from timberlint.packs.pack import Rule
from timberlint.problems import refusal

_LOCK = threading.Lock()


class _Network:
    def __init__(self, rule: Rule) -> None:
        if sys.version_info >= (3, 13):
            raise refusal("The durable engine needs Python 3.12 or earlier.")
        with needing("durable", "The durable engine"):
            from durable.engine import Ruleset

        self._compiled = Compiled(rule)
        self._fired: list[Decision] = []
        rules = self._compiled.rules()
        for definition, (_, outcome) in zip(rules.values(), self._compiled.outcomes, strict=True):
            definition["run"] = self._action(outcome)
        # A Host would start timer threads, which nothing here needs.
        self._ruleset = Ruleset(self._compiled.name, None, rules)

    def _action(self, outcome: Decision) -> Callable[[Any], None]:
        return lambda context: self._fired.append(outcome)

    def outcome(self, scope: Scope) -> Decision:
        message = {"rule": self._compiled.name, **self._compiled.operands.message(scope)}
        errors: list[object] = []
        self._fired.clear()
        self._ruleset.do_actions(self._ruleset.assert_event(message), lambda error, _: errors.append(error))
        if any(errors) or len(self._fired) != 1:
            raise RuntimeError(
                f"durable_rules fired {len(self._fired)} outcomes of {self._compiled.name}: {errors}"
            )
        return self._fired[0]


_network = cache(_Network)


def decide(rule: Rule, scope: Scope) -> Decision:
    with _LOCK:
        return _network(rule).outcome(scope)
