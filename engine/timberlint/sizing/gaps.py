"""Finds the least room for settling that passes."""

from bisect import bisect_left
from collections.abc import Callable, Mapping
from functools import cache

from timberlint.building.index import Entry
from timberlint.building.logs import Log
from timberlint.evaluate.trials import changed, stated
from timberlint.sizing.house import House
from timberlint.sizing.results import UNSOUND, Result, Varied, results_of, why_no_size
from timberlint.sizing.size import Size

# Gaps are cut to a sixteenth.
STEPS_TO_AN_INCH = 16
_SIZES = [steps / STEPS_TO_AN_INCH for steps in range(96 * STEPS_TO_AN_INCH + 1)]


def _first_sound(unsound: Callable[[float], list[Result]]) -> int:
    """Return the place of the least sound size. The limit that no gap at all fails is usually the answer."""
    if not (failures := unsound(0.0)):
        return 0
    guess = bisect_left(_SIZES, max(each.limit for each in failures))
    if 0 < guess < len(_SIZES) and not unsound(_SIZES[guess]) and unsound(_SIZES[guess - 1]):
        return guess
    return bisect_left(_SIZES, True, key=lambda size: not unsound(size))


def least_gap(house: House, logs: Mapping[str, Log], entry: Entry, field: str) -> Size | None:
    """Return the least gap under members with these logs, or None if no rule asks for one."""
    name = entry.element.id

    @cache
    def results(size: float) -> list[Result]:
        graphs = house.trial(logs, {name: changed(entry.element, {field: size})})
        return list(results_of(house.with_cuts(graphs, name)))

    def affected(size: float, *statuses: str) -> list[Result]:
        return [it for it in results(size) if it.status in statuses and it.rests_on(Varied(name, [field]))]

    def answer(value: float | None, section: str | None, note: str = "") -> Size:
        return Size(name, field, value, "in", section, stated(entry.element, field), note)

    place = _first_sound(lambda size: affected(size, *UNSOUND))
    if place == len(_SIZES):
        return answer(None, *why_no_size(affected(_SIZES[-1], *UNSOUND), results(_SIZES[-1])))
    if place:
        return answer(_SIZES[place], affected(_SIZES[place - 1], *UNSOUND)[0].rule.source.section)
    if exempt := [each.decision.exception for each in affected(0.0, "exempt")]:
        return answer(0.0, exempt[0].source.section if exempt[0] else None, "An exception applies.")
    return None
