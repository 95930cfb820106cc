"""The commands and the routes reach the engine only through ``timberlint.api``."""

import json
import os
import pickle
import shutil
import subprocess
import sys

import pytest
from fastapi.testclient import TestClient

import timberlint
from helpers import CABIN, FAULTY, ROOT
from timberlint.assemble import sources
from timberlint.explain.findings import Explanation
from timberlint.settings import Settings
from timberlint.web.app import create_app

DOOR, LAYERS, TEXT = "go through one door", "Data flows one way", "no other reader, building or pack"


def test_the_function_the_command_and_the_route_run_the_same_check(cli, monkeypatch):
    calls, check_document = [], sources.check_document

    def watched(document, source, options):
        calls.append((source, options))
        return check_document(document, source, options)

    monkeypatch.setattr(sources, "check_document", watched)
    report = timberlint.check(FAULTY, units="si").to_dict()
    printed = json.loads(cli("check", FAULTY, "--units", "si", "--format", "json").out)
    client = TestClient(create_app(Settings()), base_url="http://localhost")
    sent = client.post(f"/api/check?units=si&name={FAULTY.name}", content=FAULTY.read_bytes()).json()
    assert report == printed == sent
    assert calls == [calls[0]] * 3


def test_the_released_names_are_still_in_the_api_package():
    from timberlint.api import Checked, check, check_many

    assert (Checked, check, check_many) == (timberlint.Checked, timberlint.check, timberlint.check_many)
    # This is how a pickle from an earlier release names the class.
    assert pickle.loads(b"ctimberlint.api\nChecked\n.") is Checked
    (checked,) = check_many([CABIN])
    assert pickle.loads(pickle.dumps(checked)) == checked


@pytest.mark.parametrize("format_", ["text", "markdown", "sarif", "junit", "github"])
def test_a_format_that_hides_the_working_of_a_pass_does_not_build_it(cli, monkeypatch, format_):
    built, steps = [], Explanation.steps.fget
    monkeypatch.setattr(
        Explanation, "steps", property(lambda it: built.append(it.decision.status) or steps(it))
    )
    assert cli("check", FAULTY, "--format", format_).code == 1
    assert "pass" not in built
    cli("check", FAULTY, "--format", "json")
    assert "pass" in built


def test_a_plain_check_imports_no_other_operation():
    script = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    command = [sys.executable, "-c", f"{script}\nfrom timberlint.cli import main; main()", "check", CABIN]
    environment = {name: each for name, each in os.environ.items() if name != "PYDANTIC_DISABLE_PLUGINS"}
    # The first run may have to compile the pack.
    subprocess.run(command, capture_output=True, env=environment)
    loaded = set(subprocess.run(command, capture_output=True, text=True, env=environment).stderr.split())
    door = {name.removeprefix("timberlint.api.") for name in loaded if name.startswith("timberlint.api.")}
    assert door == {"checking", "choices", "messages"}
    assert not loaded & {"concurrent.futures", "signal", "timberlint.packs.source"}


@pytest.mark.parametrize(
    ("added", "broken"),
    [
        ({"cli/size.py": "import timberlint.problems"}, {DOOR}),
        ({"web/page.py": "from timberlint import new", "new/__init__.py": ""}, {DOOR, LAYERS}),
        ({"packs/pack.py": "import timberlint.inputs.saved_report"}, {LAYERS}),
        ({"inputs/text/limits.py": "import timberlint.inputs.ifc.forms"}, {TEXT}),
    ],
)
def test_import_linter_finds_a_way_round(tmp_path, added, broken):
    package = tmp_path / "timberlint"
    shutil.copytree(ROOT / "engine" / "timberlint", package, ignore=shutil.ignore_patterns("__pycache__"))
    for name, line in added.items():
        (package / name).parent.mkdir(exist_ok=True)
        with (package / name).open("a", encoding="utf-8") as file:
            file.write(f"{line}\n")
    # It looks for the package in the current folder first.
    script = "from importlinter.cli import lint_imports_command; lint_imports_command()"
    command = [sys.executable, "-X", "utf8", "-c", script, "--config", ROOT / "pyproject.toml", "--no-cache"]
    said = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8").stdout
    assert {name for name in (DOOR, LAYERS, TEXT) if f"{name} BROKEN" in said} == broken
