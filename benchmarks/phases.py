"""Where the time goes: in a cold check of the cabin, and in its whole JSON report."""

import json
import statistics
import subprocess
import sys

from timing import CABIN, compile_bytecode

# Each phase is a line of Python. They run in order, in a new process, with the cabin's path as `cabin`.
COLD = {
    "Starting Python, and the libraries": "from pydantic import BaseModel; import yaml, click, jinja2",
    "Building pydantic's models": (
        "import timberlint.report, timberlint.building.model as m; m.Building.model_rebuild()"
    ),
    "Other imports": "import timberlint.cli.check, timberlint.api.checking; from timberlint import check",
    "Loading the cached pack": "from timberlint.packs.library import Library; Library().chosen(())",
    "Reading and deciding": "report = check(cabin)",
    "Tracing assumptions and readings": "report.assumptions",
    "Writing the text": "from timberlint.render.formats import *; FORMATS['text'].whole(report, Style())",
}
WARM = {
    "": "from timberlint.render.formats import *; from timberlint import check; check(cabin).to_dict()",
    "Reading and deciding": "report = check(cabin)",
    "Tracing what each finding rests on": "report.assumptions, [each.notes for each in report.findings]",
    "Writing the workings": "[each.steps for each in report.findings]",
    "Messages and other fields": "vars(report), [vars(each) for each in report.findings]",
    "Writing the JSON": "FORMATS['json'].whole(report, Style())",
}
_RUNNER = """
import gc, os, sys, time
os.environ["PYDANTIC_DISABLE_PLUGINS"] = "__all__"
gc.disable()
cabin, times = sys.argv[1], [0.0]
for line in sys.argv[2:]:
    exec(line)
    times.append(time.process_time())
print([later - earlier for earlier, later in zip(times, times[1:])])
"""


def show(title: str, phases: dict[str, str]) -> None:
    """Print each phase's share of the time. A phase with no name only warms up."""
    command = [sys.executable, "-c", _RUNNER, str(CABIN), *phases.values()]
    runs = [json.loads(subprocess.run(command, capture_output=True, check=True).stdout) for _ in range(9)]
    times = {name: statistics.median(run[at] for run in runs) for at, name in enumerate(phases) if name}
    print(title)
    for name, seconds in times.items():
        print(f"  {seconds / sum(times.values()):4.0%}  {name}")


if __name__ == "__main__":
    compile_bytecode()
    show("A cold check", COLD)
    show("The JSON report", WARM)
