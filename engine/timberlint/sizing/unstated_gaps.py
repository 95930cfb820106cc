"""Reads the least gap from the limit that its undecided checks already know."""

from collections.abc import Iterator, Sequence

from timberlint.building.index import Entry
from timberlint.evaluate.deciding import deciding_limits
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.trials import stated
from timberlint.language.unknown import Unknown
from timberlint.language.values import FactRead
from timberlint.packs.pack import layout_of
from timberlint.problems import FieldPath
from timberlint.sizing.gaps import STEPS_TO_AN_INCH
from timberlint.sizing.results import Result, Varied, results_of
from timberlint.sizing.size import Size
from timberlint.tolerance import round_up


def unstated_gaps(graphs: Sequence[Graph]) -> Iterator[tuple[Entry, str]]:
    """Yield each element that could state a gap and does not, with the dotted field."""
    for kind, field in layout_of(each.pack for each in graphs).filling("gap").items():
        entries = graphs[0].index.lists.get(kind, ())
        yield from ((each, field) for each in entries if stated(each.element, field) is None)


def known_gap(
    graphs: Sequence[Graph], entry: Entry, field: str, steps: float = STEPS_TO_AN_INCH
) -> Size | None:
    """Return the gap that meets every check that waits on it, or None unless all their limits are known.

    It is rounded up, with so many ``steps`` to an inch.
    """
    name, path = entry.element.id, (*entry.path, *field.split("."))
    undecided = (it for it in results_of(each.by_id(name) for each in graphs) if it.status == "needs_info")
    found: list[tuple[float, str]] = []
    for result in undecided:
        if any(each.path == path[: len(each.path)] for each in result.missing):
            least = list(_least_figures(result, path, steps))
            if None in least or (not least and _tests(result, name, field)):
                return None
            found += ((each, result.rule.source.section) for each in least if each is not None)
    if not found:
        return None
    value, section = max(found)
    return Size(name, field, value, "in", section, None, "")


def _tests(result: Result, name: str, field: str) -> bool:
    """Return whether a check reads the gap itself, and not just the group that holds it."""
    holder = result.record.facts.get(field.partition(".")[0]) if "." in field else None
    return not isinstance(holder, Unknown) and result.would_rest_on(Varied(name, [field]))


def _least_figures(result: Result, path: FieldPath, steps: float) -> Iterator[float | None]:
    """Yield the least gap that meets each minimum that a check holds it to; None for one that is unknown."""
    require = result.rule.require
    for test, scope in deciding_limits(require, result.record.scope) if require else ():
        provided, limit = test.sides(scope)
        is_gap = isinstance(test.left, FactRead) and test.left.name == path[-1]
        if is_gap and test.is_minimum and isinstance(provided, Unknown):
            if isinstance(limit, Unknown):
                yield None
            else:
                least = round_up(limit * steps) / steps
                yield least if test.holds(least, limit) else least + 1 / steps
