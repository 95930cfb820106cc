"""Keeps the working of the members above out of a finding, which quotes only their reactions."""

from collections.abc import Container, Iterable

from timberlint.evaluate.records import PartRecord
from timberlint.evaluate.tracing import FactUsed, Need, ValueUsed


def is_borrowed(used: FactUsed | ValueUsed, own: Container[str | None]) -> bool:
    """Return whether it is a value of another element's part that needs no working here."""
    if not isinstance(used, ValueUsed) or not isinstance(part := used.scope.entity, PartRecord):
        return False
    is_hidden_test = not used.definition.shown and used.definition.type.form == "flag"
    return part.element not in own and (is_hidden_test or bool(used.definition.worked_in))


def own_working(needs: Iterable[Need], own: Container[str | None]) -> list[FactUsed | ValueUsed]:
    """Return what some results rest on, each after what it needs, and nothing beyond a borrowed value."""
    found: dict[object, FactUsed | ValueUsed] = {}

    def add(some: Iterable[Need]) -> None:
        for need in some:
            if isinstance(need, FactUsed):
                found.setdefault(need.key, need)
            elif isinstance(need, ValueUsed) and need not in found:
                stops = is_borrowed(need, own)
                add(() if stops else need.before)
                found[need] = need
                add(() if stops else need.after)

    add(needs)
    return list(found.values())
