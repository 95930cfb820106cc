"""What the benchmarks share. Every figure is a ratio of two things timed in the same run."""

import compileall
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).parent.parent
CABIN = ROOT / "examples" / "cabin.yaml"
TIMBERLINT = str(Path(sys.executable).with_name("timberlint"))


def compile_bytecode() -> None:
    """Compile the engine, since an installed copy has bytecode and a checkout may not."""
    compileall.compile_dir(ROOT / "engine", quiet=1)


def medians(*jobs: Callable[[], object], rounds: int = 9) -> list[float]:
    """Return the seconds for each job. They take turns, so that a busy moment hurts them alike."""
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


def peak_megabytes(*arguments: object) -> tuple[float, float]:
    """Return the seconds that a command takes, and the most memory that it holds."""
    start = time.perf_counter()
    with subprocess.Popen(
        list(map(str, arguments)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
        raise RuntimeError(f"{arguments} did not finish its check.")
    return time.perf_counter() - start, usage.ru_maxrss / 1024
