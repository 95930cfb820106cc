"""The files kept beside buildings neither stop a check nor hide a building."""

import json
import shlex
import shutil

import pytest
import yaml

from helpers import CABIN, FAULTY, ROOT, TESTS, run

EXAMPLES = ROOT / "examples"
WAIVERS = EXAMPLES / "waivers" / "larch-hollow.yaml"
SOUND = EXAMPLES / "later-edition.yaml"
FAILING = "logs: [{id: a, stack_height: 8 in, kerf: {depth: 5 in}}]\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "buildings").mkdir()
    shutil.copy(SOUND, tmp_path / "buildings" / "house.yaml")
    return tmp_path / "buildings"


@pytest.fixture
def hook(cli):
    """Runs the hook's own command line, as pre-commit does."""
    (entry,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    return lambda *arguments: cli(*shlex.split(entry["entry"])[1:], *arguments)


def files_in(folder):
    return sorted(each for each in folder.rglob("*") if each.is_file())


@pytest.mark.parametrize(
    "command",
    [
        *(["schema", name] for name in ("building", "report", "pack", "rules", "waivers")),
        ["check", FAULTY, "--format", "json"],
        ["check", FAULTY, "--format", "sarif"],
        ["diff", SOUND, SOUND, "--format", "json"],
        ["size", CABIN, "--format", "json"],
        ["coverage", "--format", "json"],
    ],
    ids=lambda command: f"{command[0]}-{command[-1]}",
)
def test_what_the_commands_save_is_passed_over_by_name(cli, hook, folder, command):
    # Windows PowerShell's > writes UTF-16.
    (folder / "saved.json").write_text(cli(*command).out, encoding="utf-16")
    for code, out, err in (cli("check", folder), hook(*files_in(folder))):
        assert (code, "house.yaml" in out) == (0, True)
        assert "saved.json is passed over" in err


@pytest.mark.parametrize("in_use", [True, False])
def test_waivers_and_packs_are_passed_over_with_a_warning_if_unused(cli, hook, folder, in_use):
    shutil.copy(CABIN, folder / "house.yaml")
    shutil.copy(WAIVERS, folder / "approved.yaml")
    shutil.copytree(EXAMPLES / "example-county", folder / "county")
    settings = 'waivers = "approved.yaml"\nrules = ["county"]\n' if in_use else ""
    (folder / "gate.toml").write_text(settings)
    config = ("--config", folder / "gate.toml")
    alone = cli("check", folder / "house.yaml", *config)
    for code, out, err in (cli("check", folder, *config), hook(*files_in(folder), *config)):
        assert (code, out, "error:" in err) == (alone.code, alone.out, False)
        for name in ("approved.yaml", "pack.yaml", "amendments.yaml"):
            assert any(name in line and "not in use" in line for line in err.splitlines()) != in_use


def test_every_file_of_every_built_in_pack_is_known(hook):
    files = [each for pack in ROOT.glob("rules/*/pack.yaml") for each in files_in(pack.parent)]
    code, _, err = hook(*files)
    assert (code, err.count("part of a rule pack")) == (0, len(files))


def test_the_spec_is_passed_over_only_in_the_run_that_uses_it(hook):
    model, spec = EXAMPLES / "model" / "cabin.ifc", EXAMPLES / "model" / "spec.yaml"
    assert hook(model, spec, "--with", spec).code == 1
    code, _, err = hook(SOUND, spec)
    assert (code, "Give it with the model" in err) == (2, True)


def test_companions_alone_pass_the_hook_and_fail_a_gate(cli, hook, folder):
    (folder / "timberlint.toml").write_text("strict = true\n")
    named = (WAIVERS, TESTS / "frozen" / "report.json", folder / "timberlint.toml", "--waivers", WAIVERS)
    code, out, err = hook(*named)
    assert (code, out, "none was checked" in err) == (0, "", True)
    code, out, err = cli("check", *named, "--format", "sarif")
    assert (code, err.count("no building was named")) == (2, 3)
    assert json.loads(out)["runs"][0]["invocations"][0]["executionSuccessful"] is False


def test_the_hook_still_refuses_faulty_waivers_and_a_folder_with_no_building(hook, write):
    waivers = write("waivers: [{project: x}]", "only/waivers.yaml")
    assert [hook(waivers, "--waivers", waivers).code, hook(waivers.parent).code] == [2, 2]


@pytest.mark.parametrize(
    ("name", "content", "code"),
    [
        ("waivers.yaml", FAILING, 1),
        ("county/lot4.yaml", FAILING, 1),
        ("county/tables/lot4.yaml", FAILING, 1),
        ("building.schema.json", json.dumps(yaml.safe_load(FAILING) | {"$schema": "a.json"}), 1),
        ("lot4.yaml", f"waivers: []\n{FAILING}", 2),
        ("lot4.yaml", "waivers: []\nWalls: [{id: a}]", 2),
        ("lot4.yaml", "waivers: []\nwals: [{id: a}]", 2),
        ("lot4.yaml", f"waivers: []\n---\n{FAILING}", 2),
        ("lot4.yaml", "waivers: [\nwalls: none", 2),
        ("lot4.yaml", "- rule: a\n- walls: [{id: a}]", 2),
        ("lot4.json", '{"tool": 1, "input": 1, "verdict": 1, "findings": [], "walls": [{"id": "a"}]}', 2),
        ("lot4.json", "{}", 2),
        ("lot4.ifczip", "", 2),
    ],
)
def test_a_building_is_never_taken_for_a_companion(cli, hook, write, folder, name, content, code):
    shutil.copytree(EXAMPLES / "example-county", folder / "county")
    file = write(content, f"buildings/{name}")
    assert [cli("check", folder).code, hook(file).code] == [code, code]


def test_a_building_with_a_manifests_name_is_warned_of_and_hides_no_other(cli, hook, write, folder):
    file = write(FAILING, "buildings/pack.yaml")
    _, out, err = cli("check", folder)
    assert ("house.yaml" in out, f"warning: {file} is passed over" in err) == (True, True)
    assert hook(file).code == 1


def test_a_building_on_a_pipe_is_read_once(tmp_path):
    (tmp_path / "house.yaml").symlink_to("/dev/stdin")
    assert run("check", tmp_path / "house.yaml", input=FAILING).returncode == 1
