"""Times the first release against this checkout, on that release's cabin."""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from timing import ROOT, medians, report

RELEASE = "678b552"
# By name: what a program does with the cabin, and how many times as fast that must now be.
JOBS = {
    "Reading every status": ("[each.status for each in check(cabin).findings]", 4),
    "The JSON report, as --format json writes it": ("FORMATS['json'].whole(check(cabin), Style())", 2),
    "The same report from to_dict()": ("check(cabin).to_dict()", 2),
}
# Each version stays loaded in a process of its own, and runs whatever line it is sent.
_WORKER = """
import sys
from timberlint import check
from timberlint.render.formats import FORMATS, Style
cabin = sys.argv[1]
for line in sys.stdin:
    for _ in range(5):
        eval(line)
    print(flush=True)
"""


def install_release(folder: Path) -> Path:
    """Install the release under a folder, and return its cabin."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / "source", filter="data")
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps"]
    subprocess.run([*pip, "--target", str(folder / "site"), str(folder / "source")], check=True)
    return folder / "source" / "examples" / "cabin.yaml"


def worker(cabin: Path, **environment: str) -> Callable[[str], None]:
    process = subprocess.Popen(
        [sys.executable, "-c", _WORKER, cabin],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | environment,
    )

    def run(line: str) -> None:
        print(line, file=process.stdin, flush=True)
        if not (process.stdout and process.stdout.readline()):
            raise SystemExit(f"This failed: {line}")

    return run


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        cabin = install_release(Path(folder))
        old, new = worker(cabin, PYTHONPATH=f"{folder}/site", TIMBERLINT_CACHE="off"), worker(cabin)
        for what, (line, target) in JOBS.items():
            before, now = medians(partial(old, line), partial(new, line))
            report(
                f"{what} ({now * 200:.0f} ms), speed over the release's", before / now, target, at_least=True
            )
