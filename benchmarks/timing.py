"""What the benchmarks share. Every figure is a ratio of two things timed in the same run."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).parent.parent
CABIN = ROOT / "examples" / "cabin.yaml"
TIMBERLINT = str(Path(sys.executable).with_name("timberlint"))


def medians(*jobs: Callable[[], object], rounds: int = 9) -> list[float]:
    """Seconds for each job. They take turns, after a warm-up, so that a busy moment hurts them alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds + 1):
        for job, taken in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken[1:]) for taken in times]


def command(*arguments: object) -> Callable[[], object]:
    return lambda: subprocess.run(list(map(str, arguments)), stdout=subprocess.DEVNULL, check=True)


def report(what: str, figure: float, target: float, *, at_least: bool = False) -> None:
    met = figure >= target if at_least else figure <= target
    bound = "at least" if at_least else "at most"
    print(f"{what}: {figure:.2f} (target {bound} {target:g}: {'met' if met else 'MISSED'})", flush=True)
