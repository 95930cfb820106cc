"""Time and memory for ten times the elements, and for ten times the cuts on one beam.

Each size is checked in a process of its own, through ``check()`` with every status read.
"""

import gc
import json
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import yaml

import timberlint
from timing import CABIN, TIMBERLINT, compile_bytecode, peak_megabytes, report

_HOUSE = yaml.safe_load(CABIN.read_text(encoding="utf-8"))
_LISTS = [name for name, each in _HOUSE.items() if isinstance(each, list)]
_SECONDS = 8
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
    """Make a continuous beam with so many holes, which are then checked only for size and spacing."""
    hole = {"member": "joist-1", "kind": "round-hole", "diameter": "1 in", "elevation": "5 in"}
    holes = [hole | {"id": f"hole-{number}", "position": f"{6 + 6 * number} in"} for number in range(cuts)]
    beam = _HOUSE["beams"][0] | {"span": f"{6 * cuts + 6} in", "supports": "continuous"}
    return {**_HOUSE, "beams": [beam], "cuts": holes}


def _in_this_process(file: str) -> None:
    """Print the median seconds of a few checks, and the most megabytes that one takes."""
    timberlint.check(CABIN)
    times: list[float] = []
    while sum(times) < _SECONDS or len(times) < 3:
        gc.collect()
        start = time.perf_counter()
        statuses = [each.status for each in timberlint.check(file).findings]
        times.append(time.perf_counter() - start)
    print(statistics.median(times), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, len(statuses))


def _measure(file: Path) -> list[float]:
    printed = subprocess.run([sys.executable, __file__, file], capture_output=True, check=True).stdout
    return [float(each) for each in printed.split()]


def _written(building: dict[str, Any], folder: str) -> Path:
    file = Path(folder, "building.json")
    file.write_text(json.dumps(building), encoding="utf-8")
    return file


def main(folder: str) -> None:
    compile_bytecode()
    for what, make, sizes in (
        ("cuts on one beam", one_beam, [2_000]),
        ("elements", many_cabins, [350, 2_000]),
    ):
        for size in sizes:
            few, many = (_measure(_written(make(each), folder)) for each in (size, 10 * size))
            report(f"Time for {10 * size:,} {what} over {size:,}", many[0] / few[0], 11)
            print(f"  That is {many[0]:.1f} s and {many[1]:.0f} MB, for {many[2]:,.0f} findings.")
    report("Peak memory for 20,000 elements, MB", many[1], 400)
    seconds, megabytes = peak_megabytes(TIMBERLINT, "check", _written(many_cabins(20_000), folder))
    print(f"The command's text report of them: {seconds:.0f} s, {megabytes:.0f} MB")


if __name__ == "__main__":
    if sys.argv[1:]:
        _in_this_process(sys.argv[1])
    else:
        with tempfile.TemporaryDirectory() as temporary:
            main(temporary)
