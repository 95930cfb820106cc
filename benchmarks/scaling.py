"""Time and memory for ten times the elements, and for ten times the cuts on one beam."""

import json
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml

from timing import CABIN, TIMBERLINT, compile_bytecode, peak_megabytes, report

_HOUSE = yaml.safe_load(CABIN.read_text(encoding="utf-8"))
_LISTS = [name for name, each in _HOUSE.items() if isinstance(each, list)]
_NAMES = ("id", "log", "wall", "member", "stands_on")


def _renamed(element: dict[str, Any], copy: int) -> dict[str, Any]:
    def name(ids: Any) -> Any:
        return [name(each) for each in ids] if isinstance(ids, list) else f"{ids}-{copy}"

    return element | {key: name(element[key]) for key in _NAMES if element.get(key, "none") != "none"}


def many_cabins(elements: int) -> dict[str, Any]:
    copies = range(round(elements / sum(len(_HOUSE[name]) for name in _LISTS)))
    return {
        **_HOUSE,
        **{name: [_renamed(each, copy) for copy in copies for each in _HOUSE[name]] for name in _LISTS},
    }


def one_beam(cuts: int) -> dict[str, Any]:
    """So long that it fails in bending, which is why its cuts are checked only for size and spacing."""
    hole = {"member": "joist-1", "kind": "round-hole", "diameter": "1 in", "elevation": "5 in"}
    holes = [hole | {"id": f"hole-{number}", "position": f"{6 + 6 * number} in"} for number in range(cuts)]
    beam = _HOUSE["beams"][0] | {"span": f"{6 * cuts + 6} in", "supports": "continuous"}
    return {**_HOUSE, "beams": [beam], "cuts": holes}


def _measure(make: Callable[[int], dict[str, Any]], size: int) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "building.json")
        file.write_text(json.dumps(make(size)), encoding="utf-8")
        return peak_megabytes(TIMBERLINT, "check", file)


if __name__ == "__main__":
    compile_bytecode()
    for what, make in (("elements", many_cabins), ("cuts on one beam", one_beam)):
        runs = {size: _measure(make, size) for size in (1_000, 10_000, 100_000)}
        for size in (10_000, 100_000):
            for number, measure in enumerate(("Time", "Memory")):
                ratio = runs[size][number] / runs[size // 10][number]
                report(f"{measure} for {size:,} {what} over {size // 10:,}", ratio, 12)
        print(f"100,000 {what}: {runs[100_000][0]:.0f} s, {runs[100_000][1]:.0f} MB")
