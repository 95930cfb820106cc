"""The same notch, kerf and settling comparisons, on the same elements, in three engines.

Each engine has its rules compiled beforehand, starts from a dict of figures, and gives the failures.
This times the comparisons alone. engines.py times what a user runs.
"""

import random
from functools import partial

from other_engines import Comparison, Element, Engine, Failures, with_durable, with_zen
from timberlint.language.compiler import compile_expression
from timberlint.language.scope import Entity
from timberlint.language.types import Type, measured_in
from timberlint.language.units import UNITS
from timing import medians, report

ELEMENTS = 2000
COMPARISONS: dict[str, Comparison] = {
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

    def leads_up(self, kind: str, link: str) -> bool:
        return False

    def value_above(self, kind: str, name: str) -> None: ...

    def takes_arguments(self, kind: str, name: str) -> bool:
        return False

    def table(self, name: str) -> None: ...

    def names(self, kind: str) -> list[str]:
        return list(_RANGES)


def ours(comparisons: dict[str, Comparison]) -> Engine:
    tests = {
        name: compile_expression(f"{left} {operator} {right} * {factor!r}", "element", _Lengths())
        for name, (left, operator, right, factor) in comparisons.items()
    }

    def run(elements: list[Element]) -> Failures:
        failures = set()
        for number, figures in enumerate(elements):
            entity = Entity("", ())
            entity.facts.update(figures)
            failures |= {(number, name) for name, test in tests.items() if test.run(entity.scope) is False}
        return failures

    return run


if __name__ == "__main__":
    rng = random.Random(400)
    figures = [
        {name: round(rng.uniform(*ends), 4) for name, ends in _RANGES.items()} for _ in range(ELEMENTS)
    ]
    engines = [partial(make(COMPARISONS), figures) for make in (ours, with_durable, with_zen)]
    found = [engine() for engine in engines]
    if not found[0] == found[1] == found[2]:
        raise SystemExit("The engines disagree.")
    print(
        f"All three find the same {len(found[0]):,} failures in {ELEMENTS * len(COMPARISONS):,} comparisons."
    )
    native, durable, zen_time = medians(*engines)
    report("Our speed over durable-rules'", durable / native, 2, at_least=True)
    report("Our speed over zen-engine's", zen_time / native, 2, at_least=True)
