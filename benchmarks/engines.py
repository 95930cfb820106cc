"""From a building to its statuses: timberlint's public API, beside two other engines on the same rules.

Each starts from the same mapping, with figures such as "2.5 in", and has its rules compiled beforehand.
The others get the least code that reads those figures and finds each cut's beam and log. They do not
validate the building, allow for a missing fact, doubt a figure or try an exception, as timberlint does.
"""

import random
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import timberlint
from other_engines import Comparison, Element, Engine, with_durable, with_zen
from timing import CABIN, medians

Building = dict[str, Any]
Statuses = dict[tuple[str, str], str]
NOTCH: dict[str, Comparison] = {
    "notch-location": ("reach", "<=", "span", 1 / 3),
    "notch-depth": ("depth", "<=", "height", 1 / 6),
    "notch-length": ("length", "<=", "height", 1 / 3),
}
LOG: dict[str, Comparison] = {"kerf-depth": ("kerf", "<=", "stack_height", 1 / 2)}
OPENING: dict[str, Comparison] = {"settling-gap": ("settling_space", ">=", "involved_height", 0.06)}


def building(copies: int) -> Building:
    """Make a building with so many wall logs, walls, openings, timbers, beams and notches."""
    rng = random.Random(400)

    def size(least: float, most: float) -> str:
        return f"{rng.uniform(least, most):.3f} in"

    def some(name: str, make: Callable[[int], Building]) -> list[Building]:
        return [{"id": f"{name}{number}", **make(number)} for number in range(copies)]

    wood = {"species": "Lodgepole pine", "agency": "TP", "grade": "Premium"}
    wall_log = wood | {"shape": "d-log", "stack_height": "8 in", "cope": "none"}
    timber = wood | {"shape": "rectangular", "width": "8 in", "kerf": "none"}
    opening = {"kind": "door", "involved_height": "84 in"}
    notch = {"kind": "notch", "face": "top"}
    return {
        "logs": some("log", lambda n: wall_log | {"kerf": {"depth": size(3, 5)}})
        + some("timber", lambda n: timber | {"height": size(10, 14)}),
        "walls": some("wall", lambda n: {"log": f"log{n}", "height": "9 ft", "stands_on": "none"}),
        "openings": some("door", lambda n: opening | {"wall": f"wall{n}", "settling_space": size(4, 7)}),
        "abutments": "none",
        "beams": some("beam", lambda n: {"log": f"timber{n}", "span": size(150, 200)}),
        "cuts": some(
            "notch",
            lambda n: (
                notch
                | {"member": f"beam{n}", "position": size(20, 70), "depth": size(1, 3), "length": size(2, 6)}
            ),
        ),
    }


def ours(house: Building) -> Statuses:
    findings = timberlint.check(house, select=[*NOTCH, *LOG, *OPENING]).findings
    return {(each.element, each.rule.rpartition("/")[2]): each.status for each in findings}


def _inches(element: Building, *names: str) -> Element:
    return {name: float(element[name].removesuffix(" in")) for name in names}


def _figures(house: Building) -> Iterator[dict[str, Element]]:
    """Yield the figures of the notches, the wall logs and the openings, by id."""
    by_id = {each["id"]: each for name in ("logs", "beams") for each in house[name]}
    notches = {}
    for cut in house["cuts"]:
        beam = by_id[cut["member"]]
        it = _inches(cut, "position", "depth", "length") | _inches(beam, "span")
        reach = min(it["position"], it["span"] - it["position"]) + it["length"] / 2
        notches[cut["id"]] = it | _inches(by_id[beam["log"]], "height") | {"reach": reach}
    yield notches
    yield {
        each["id"]: _inches(each, "stack_height") | {"kerf": _inches(each["kerf"], "depth")["depth"]}
        for each in house["logs"]
        if each["kerf"] != "none"
    }
    yield {each["id"]: _inches(each, "settling_space", "involved_height") for each in house["openings"]}


def theirs(make: Callable[[dict[str, Comparison]], Engine]) -> Callable[[Building], Statuses]:
    engines = [(rules, make(rules)) for rules in (NOTCH, LOG, OPENING)]

    def run(house: Building) -> Statuses:
        statuses: Statuses = {}
        for (rules, engine), elements in zip(engines, _figures(house), strict=True):
            failures = engine(list(elements.values()))
            for number, name in enumerate(elements):
                statuses |= {(name, rule): "fail" if (number, rule) in failures else "pass" for rule in rules}
        return statuses

    return run


def whole_cabin(engine: Any) -> list[str]:
    return [each.status for each in timberlint.check(CABIN, engine=engine).findings]


if __name__ == "__main__":
    engines = (ours, theirs(with_durable), theirs(with_zen))
    for copies in (12, 300):
        house = building(copies)
        found = [engine(house) for engine in engines]
        if not found[0] == found[1] == found[2]:
            raise SystemExit("The engines disagree.")
        native, durable, zen = medians(*(partial(engine, house) for engine in engines))
        failures = sum(each == "fail" for each in found[0].values())
        print(f"{6 * copies:,} elements: all give the same {len(found[0]):,} statuses, {failures} failing.")
        print(f"  Our time over durable-rules': {native / durable:.1f}, and zen's: {native / zen:.1f}")
    if whole_cabin("native") != whole_cabin("durable"):
        raise SystemExit("The engines disagree on the cabin.")
    native, durable = medians(partial(whole_cabin, "native"), partial(whole_cabin, "durable"))
    print(f"Every rule on the cabin: our time over that with --engine durable: {native / durable:.2f}")
