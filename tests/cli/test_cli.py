import json
import os
import subprocess
import sys

import httpx
import pytest

from helpers import CABIN, FAULTY, TESTS, run
from serving import serving

NOTHING = TESTS / "cases" / "nothing.yaml"
BAD = TESTS / "bad-input" / "negative.yaml"


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ([CABIN], 0),
        ([CABIN, "--strict"], 3),
        ([CABIN, "--strict", "--select", "302.2.4.3"], 0),
        ([FAULTY], 1),
        ([NOTHING], 3),
        ([NOTHING, CABIN], 3),
        ([FAULTY, NOTHING, CABIN], 1),
        ([BAD, FAULTY], 2),
        ([CABIN, "--select", "302.2.44"], 2),
        ([CABIN, "--standard", "icc400-2070"], 2),
        ([CABIN, "--no-such-option"], 2),
        ([CABIN, FAULTY, "--format", "json"], 2),
        ([], 2),
    ],
)
def test_exit_codes(cli, arguments, code):
    assert cli("check", *arguments).code == code


@pytest.mark.parametrize(
    "example", sorted(set(CABIN.parent.glob("*.yaml")) - {FAULTY}), ids=lambda path: path.stem
)
def test_every_example_is_complete(cli, example):
    assert cli("check", example).code == 0


def test_a_bad_file_does_not_stop_the_others(cli):
    _, out, err = cli("check", BAD, CABIN)
    assert "negative.yaml:2" in err
    assert out.startswith("CONDITIONAL")


def test_an_internal_error_exits_with_2_and_no_traceback(cli, monkeypatch):
    monkeypatch.setattr("timberlint.assemble.run.verdict_of", lambda findings: 1 / 0)
    code, _, err = cli("check", CABIN)
    assert code == 2
    assert "cabin.yaml: Internal error" in err


def test_all_adds_what_does_not_apply(cli):
    def statuses(*more):
        return set(json.loads(cli("check", CABIN, "--format", "json", *more).out)["counts"])

    assert statuses("--all") - statuses() == {"not_applicable"}


def test_output_goes_to_a_file_and_never_over_the_input(cli, write, tmp_path):
    house = write(CABIN.read_text())
    assert cli("check", house, "--format", "json", "--output", tmp_path / "report.json") == (0, "", "")
    assert json.loads((tmp_path / "report.json").read_text())["verdict"] == "conditional"
    assert cli("check", house, "--output", house).code == 2
    assert house.read_text() == CABIN.read_text()
    assert "cannot be written" in cli("check", house, "--output", tmp_path / "absent" / "report.txt").err


def test_the_same_input_gives_the_same_bytes_in_any_process():
    first, second = (
        run("check", FAULTY, "--format", "json", env=os.environ | {"PYTHONHASHSEED": seed}).stdout
        for seed in "12"
    )
    assert first == second
    assert json.loads(first)["verdict"] == "fail"


def test_the_report_survives_an_old_windows_console(write):
    house = write(FAULTY.read_text().replace("Larch Hollow cabin", "Chata Dvořák 山"))
    result = run("check", house, env=os.environ | {"PYTHONIOENCODING": "cp437"}, encoding="cp437")
    assert (result.returncode, result.stderr) == (1, "")
    assert "Chata Dvo\\u0159ák" in result.stdout


def test_a_closed_pipe_keeps_the_exit_code():
    command = [sys.executable, "-m", "timberlint", "check", str(CABIN), "--all"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_explain_shows_the_rule_its_exception_and_its_reading(cli):
    code, out, _ = cli("explain", "302.2.4.4")
    assert code == 0
    assert all(text in out for text in ("member_depth / 6", "registered design professional", "only touches"))


def test_explain_offers_the_nearest_section(cli):
    code, _, err = cli("explain", "302.2.4.44")
    assert code == 2
    assert "302.2.4.4" in err


def test_rules_lists_each_rule_once(cli):
    assert cli("rules", "--standard", "icc400-2007").out.count("304.3.1/settling-gap") == 1


def test_serve_opens_the_page_in_a_browser_if_asked(tmp_path):
    opened = tmp_path / "opened"
    browser = f"import pathlib, webbrowser; webbrowser.open = pathlib.Path({str(opened)!r}).write_text"
    with serving("--open", first=browser) as server:
        assert httpx.get(server.url, trust_env=False, timeout=60).status_code == 200
        assert opened.read_text() == server.url
