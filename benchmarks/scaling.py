"""Time and memory for ten times the elements, and for ten times the cuts on one beam.

Each building goes through ``check()``, with every status read.
"""

import gc
import json
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml

import timberlint
from timing import CABIN, TIMBERLINT, compile_bytecode, medians, peak_megabytes, report

_HOUSE = yaml.safe_load(CABIN.read_text(encoding="utf-8"))
_LISTS = [name for name, each in _HOUSE.items() if isinstance(each, list)]
_READ_STATUSES = "import sys, timberlint; [each.status for each in timberlint.check(sys.argv[1]).findings]"
_CABIN_ELEMENTS = sum(len(_HOUSE[name]) for name in _LISTS)
_NAMES = ("id", "log", "wall", "member", "stands_on", "header", "bears_on")


def _renamed(element: dict[str, Any], copy: int) -> dict[str, Any]:
    def name(ids: Any) -> Any:
        if isinstance(ids, list):
            return [name(each) for each in ids]
        first, at, place = ids.partition(" at ")
        return f"{first}-{copy}{at}{place}"

    return element | {key: name(element[key]) for key in _NAMES if element.get(key, "none") != "none"}


def many_cabins(cabins: int) -> dict[str, Any]:
    copies = range(cabins)
    return {
        **_HOUSE,
        **{name: [_renamed(each, copy) for copy in copies for each in _HOUSE[name]] for name in _LISTS},
    }


def one_beam(cuts: int) -> dict[str, Any]:
    """Make a continuous beam with so many holes, which are then checked only for size and spacing."""
    hole = {"member": "joist-1", "kind": "round-hole", "diameter": "1 in", "elevation": "5 in"}
    holes = [hole | {"id": f"hole-{number}", "position": f"{6 + 6 * number} in"} for number in range(cuts)]
    beam = _HOUSE["beams"][0] | {"span": f"{6 * cuts + 6} in", "supports": "continuous", "bears_on": None}
    openings = [each for each in _HOUSE["openings"] if "header" not in each]
    return {**_HOUSE, "openings": openings, "beams": [beam], "cuts": holes}


def _written(building: dict[str, Any], file: Path) -> Path:
    file.write_text(json.dumps(building), encoding="utf-8")
    return file


def _checking(file: Path, times: int) -> Callable[[], None]:
    def run() -> None:
        for _ in range(times):
            [each.status for each in timberlint.check(file).findings]
        # Each size pays for its own garbage.
        gc.collect()

    return run


def _growth(make: Callable[[int], dict[str, Any]], size: int, folder: Path, rounds: int) -> float:
    """Return the time for ten times the size, over that for the size."""
    small, large = (_written(make(each), folder / f"{each}.json") for each in (size, 10 * size))
    ten, one = medians(_checking(small, 10), _checking(large, 1), rounds=rounds)
    return 10 * one / ten


if __name__ == "__main__":
    compile_bytecode()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        largest = _written(many_cabins(300), folder / "largest.json")
        seconds, megabytes = peak_megabytes(sys.executable, "-c", _READ_STATUSES, largest)
        report(f"Peak MB for {300 * _CABIN_ELEMENTS:,} elements, in {seconds:.0f} s", megabytes, 400)
        seconds, megabytes = peak_megabytes(TIMBERLINT, "check", largest)
        print(f"The command's text report of them: {seconds:.0f} s, {megabytes:.0f} MB")
        for cabins, rounds in ((5, 15), (30, 3)):
            elements = cabins * _CABIN_ELEMENTS
            growth = _growth(many_cabins, cabins, folder, rounds)
            report(f"Time for {10 * elements:,} elements over {elements:,}", growth, 11)
        report("Time for 50,000 cuts on one beam over 5,000", _growth(one_beam, 5_000, folder, 3), 12)
