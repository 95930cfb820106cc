"""The ways in which a gate could go green when it should not."""

import csv
import io
import json
import os
import pty
import signal
import subprocess
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from xml.etree import ElementTree

import pytest

import timberlint
from helpers import CABIN, FAULTY, ROOT, TESTS, run
from timberlint.render.formats import FORMATS
from timberlint.render.style import Style

BAD = TESTS / "bad-input" / "negative.yaml"
FIRE = TESTS / "cases" / "fire.yaml"
WAIVERS = ROOT / "examples" / "waivers" / "larch-hollow.yaml"
MANY = [name for name, each in FORMATS.items() if each.many]


@pytest.mark.parametrize("format_", MANY)
def test_an_unreadable_file_fails_the_run_and_the_rest_are_checked(cli, format_):
    code, out, err = cli("check", BAD, FIRE, "--format", format_)
    assert code == 2
    assert "negative.yaml:2" in err
    assert "303.2.1" in out
    assert ("negative.yaml" in out) == (format_ not in ("text", "jsonl"))


@pytest.mark.parametrize("format_", MANY)
def test_a_selector_that_matches_no_rule_is_an_error(cli, format_):
    code, _, err = cli("check", CABIN, "--select", "304.3.1", "--select", "304.33", "--format", format_)
    assert code == 2
    assert "No rule matches '304.33'" in err


@pytest.mark.parametrize("format_", [name for name, each in FORMATS.items() if not each.binary])
def test_a_partial_report_says_so(cli, format_):
    out = cli("check", CABIN, "--select", "303.2.1", "--format", format_).out
    assert "partial" in out.lower() or json.loads(out)["selection"] == ["303.2.1"]


def test_the_last_files_result_is_not_the_runs(cli):
    assert cli("check", FAULTY, CABIN).code == 1


def test_an_empty_folder_is_an_error_even_beside_a_good_file(cli, tmp_path):
    code, _, err = cli("check", tmp_path, CABIN)
    assert code == 2
    assert "holds no building" in err


@pytest.mark.parametrize(
    ("name", "content", "code"),
    [
        ("house.yaml.txt", FIRE.read_text(), 1),
        ("house.xls", "\0", 2),
        ("csv/lot4_Walls.csv", "ID\nnorth\n", 3),
        ("csv/lot4-Walls.txt", "ID\nnorth\n", 3),
    ],
)
def test_a_building_in_a_folder_is_not_missed_for_its_name(cli, tmp_path, name, content, code):
    (tmp_path / "csv").mkdir()
    (tmp_path / name).write_text(content)
    (tmp_path / "cabin.yaml").write_bytes(CABIN.read_bytes())
    assert cli("check", tmp_path).code == code


@pytest.mark.parametrize("name", ["pack.yaml", "wall list.csv"])
def test_what_a_folder_search_passes_over_is_named(cli, tmp_path, name):
    (tmp_path / "other").mkdir()
    (tmp_path / "other" / name).write_text("id: x\n")
    (tmp_path / "cabin.yaml").write_bytes(CABIN.read_bytes())
    assert "is passed over" in cli("check", tmp_path).err


def test_a_check_of_nothing_is_not_green(cli):
    junit, sarif = (
        cli("check", CABIN, "--select", "302.2.5.3", "--format", it).out for it in ("junit", "sarif")
    )
    suites = ElementTree.fromstring(junit)
    assert (suites.get("errors"), len(suites.findall(".//error"))) == ("1", 1)
    assert json.loads(sarif)["runs"][0]["invocations"][0]["executionSuccessful"] is False


def test_settings_are_never_dropped_in_silence(cli, write, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    shared = write("[tool.timberlnt]\nstrict = true\n", "pyproject.toml")
    assert "no [tool.timberlint] table" in cli("check", CABIN, "--config", shared).err
    shared.write_text("[tool]\ntimberlint = {strict = true}\n")
    assert cli("check", CABIN).code == 3
    write("[letter]\n", "timberlint.toml")
    assert "Keep them in one file" in cli("check", CABIN).err


@pytest.mark.parametrize(
    ("flag", "name", "content"), [("--waivers", "w.yaml", "waivers: []"), ("--config", "t.toml", "jobs = 1")]
)
def test_output_never_replaces_the_waivers_or_the_settings(cli, write, flag, name, content):
    file = write(content, name)
    assert (cli("letter", CABIN, flag, file, "--output", file).code, file.read_text()) == (2, content)


def test_totals_agree_in_every_format(cli):
    def out(format_):
        return cli("check", FAULTY, FIRE, "--waivers", WAIVERS, "--format", format_).out

    counts = sum((Counter(json.loads(line)["counts"]) for line in out("jsonl").splitlines()), Counter())
    assert (counts["waived"], counts["fail"]) == (1, 4 + 6)
    assert Counter(row["status"] for row in csv.DictReader(io.StringIO(out("csv")))) == counts
    (sarif,) = json.loads(out("sarif"))["runs"]
    assert sarif["properties"]["counts"] == counts
    noted = counts["review"] + counts["waived"]
    levels = Counter(each["level"] for each in sarif["results"])
    assert levels == {"error": counts["fail"], "warning": counts["needs_info"], "note": noted}
    # Each of the two buildings also has a notice for its verdict, and one for its design basis.
    commands = Counter(line.split()[0] for line in out("github").splitlines())
    assert commands == {"::error": counts["fail"], "::warning": counts["needs_info"], "::notice": noted + 4}
    junit = ElementTree.fromstring(out("junit"))
    found = [len(junit.findall(f".//{tag}")) for tag in ("testcase", "failure", "error", "skipped")]
    assert found == [counts.total(), counts["fail"], counts["needs_info"], noted]
    assert found == [int(junit.get(name)) for name in ("tests", "failures", "errors", "skipped")]


def test_sarif_points_at_the_line_and_keeps_its_fingerprint_when_the_line_moves(
    cli, write, monkeypatch, tmp_path
):
    monkeypatch.chdir(tmp_path)

    def kerf(text):
        write(text, "my house.yaml")
        out = cli(
            "check", "my house.yaml", "--select", "302.2.4.3", "--waivers", WAIVERS, "--format", "sarif"
        ).out
        return json.loads(out)["runs"][0]["results"][0]

    first, moved = kerf(FAULTY.read_text()), kerf("\n\n" + FAULTY.read_text())
    place = first["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == "my%20house.yaml"
    assert "4 1/2 in" in FAULTY.read_text().splitlines()[place["region"]["startLine"] - 1]
    assert first["partialFingerprints"] == moved["partialFingerprints"]
    assert first["suppressions"][0]["status"] == "accepted"


def test_a_name_cannot_forge_an_annotation_or_break_the_xml(cli, write):
    house = write(json.dumps({"walls": [{"id": "a,b: 100%\n::error::x\x01]]><"}]}), "house.json")
    lines = cli("check", house, "--format", "github").out.splitlines()
    assert not any(line.startswith("::error") for line in lines)
    assert any("a%2Cb%3A 100%25 %3A%3Aerror" in line for line in lines)
    assert ElementTree.fromstring(cli("check", house, "--format", "junit").out).get("failures") == "0"


@pytest.fixture
def catalogue(write):
    for name in ("b.yaml", "a/z.YML", "c.json", ".hidden.yaml", "notes.txt", "pack/pack.yaml"):
        folder = write('{"walls": [{"id": "north"}]}', f"houses/{name}").parents[name.count("/")]
    return folder


def test_a_folder_comes_in_one_order_on_any_number_of_processes(catalogue):
    one, two = (run("check", catalogue, "--format", "jsonl", "--jobs", jobs) for jobs in (1, 2))
    assert [json.loads(line)["input"]["name"] for line in one.stdout.splitlines()] == [
        "z.YML",
        "b.yaml",
        "c.json",
    ]
    assert (one.stdout, one.returncode) == (two.stdout, 3)


def test_a_terminal_gets_a_progress_bar_and_a_pipe_does_not(catalogue):
    terminal, line = pty.openpty()
    run("check", catalogue, capture_output=False, stdout=subprocess.DEVNULL, stderr=line)
    assert b"3/3" in os.read(terminal, 4096)
    lines = run("check", catalogue).stderr.splitlines()
    assert [each for each in lines if not each.startswith("warning:")] == ["3 buildings: 3 incomplete."]


def test_ctrl_c_stops_cleanly_and_leaves_no_half_report(write, tmp_path):
    houses = [
        write("walls: 3", "houses/0.yaml"),
        *(write(CABIN.read_text(), f"houses/{n}.yaml") for n in range(1, 200)),
    ]
    command = [
        sys.executable,
        "-m",
        "timberlint",
        "check",
        houses[0].parent,
        "-j",
        "2",
        "-o",
        tmp_path / "out.jsonl",
    ]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, start_new_session=True) as process:
        assert "0.yaml" in process.stderr.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert (process.stderr.read().strip(), process.wait()) == ("Interrupted.", 130)
    assert [each.name for each in tmp_path.iterdir()] == ["houses"]


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_check_many_takes_any_executor_and_keeps_going(pool, faulty):
    with pool(2) as executor:
        results = list(timberlint.check_many([FAULTY, BAD, {"walls": "none"}], executor=executor, window=2))
    assert [each.report and each.report.verdict for each in results] == ["fail", None, "incomplete"]
    assert results[0].report == faulty
    assert results[1].error.problems[0].line == 2


def test_check_many_of_nothing_is_an_error():
    with pytest.raises(timberlint.InputError, match="no buildings"):
        list(timberlint.check_many([]))


@pytest.mark.parametrize(
    ("name", "heading"), [("timberlint.toml", ""), ("pyproject.toml", "[tool.timberlint]\n")]
)
def test_settings_apply_from_a_folder_above_and_a_flag_overrides_them(cli, write, monkeypatch, name, heading):
    folder = write(f'{heading}strict = true\nwaivers = "w.yaml"\n', name).parent
    write(WAIVERS.read_text(), "w.yaml")
    (folder / "below").mkdir()
    monkeypatch.chdir(folder / "below")
    assert [
        cli("check", FAULTY, "--select", "302.2.4.3", *flags).code for flags in ([], ["--no-strict"])
    ] == [3, 0]


def test_the_shell_completes_sections():
    words = {
        "_TIMBERLINT_COMPLETE": "bash_complete",
        "COMP_WORDS": "timberlint check --select 304.3.7",
        "COMP_CWORD": "3",
    }
    assert run(env=os.environ | words).stdout.split() == ["plain,304.3.7.1", "plain,304.3.7.2"]


def test_a_damaged_cache_changes_nothing(tmp_path):
    environment = os.environ | {"TIMBERLINT_CACHE": str(tmp_path / "cache")}
    first = run("check", FAULTY, env=environment).stdout
    saved = tmp_path / "cache" / "icc400-2007.pickle"
    assert run("check", FAULTY, env=environment).stdout == first
    saved.write_bytes(saved.read_bytes().replace(b"Depth of the kerf", b"Depth of the KERF"))
    assert run("check", FAULTY, env=environment).stdout == first


@pytest.mark.parametrize("format_", ["text", "markdown", "junit"])
def test_leaving_out_the_working_of_passes_changes_no_output(cli, faulty, format_):
    whole = FORMATS[format_].whole(faulty, Style(path=FAULTY.as_posix())).decode()
    assert cli("check", FAULTY, "--format", format_).out == whole


def test_settings_are_read_in_any_letter_case(cli, write):
    _, out, _ = cli("check", FAULTY, "--select", "302.2.4.3", "--config", write('Units = "SI"', "any.toml"))
    assert "114.3 mm" in out


@pytest.mark.parametrize(
    ("name", "heading", "code"),
    [
        ("Timberlint.TOML", "", 3),
        ("timberlint.toml.txt", "", 3),
        ("pyproject.toml", "[tool.Timberlint]", 3),
        ("pyproject.toml", "[tool.timber-lint]", 2),
        ("pyproject.toml", "[tools.timberlint]", 2),
        ("pyproject.toml", "[timberlint]", 2),
        ("pyproject.toml", "[project.scripts.timberlint]", 0),
    ],
)
def test_misnamed_settings_are_read_or_refused(cli, write, monkeypatch, name, heading, code):
    monkeypatch.chdir(write(f"{heading}\nstrict = true\n", name).parent)
    assert cli("check", CABIN).code == code


def test_buildings_of_one_name_are_told_apart_by_their_folders(cli, write, tmp_path, monkeypatch):
    for name in ("x/house.yaml", "y/house.yaml", "y/shed.yaml"):
        write("walls: none", name)
    monkeypatch.chdir(tmp_path)
    lines = cli("check", ".", "--format", "jsonl").out.splitlines()
    assert [json.loads(line)["input"]["name"] for line in lines] == [
        "x/house.yaml",
        "y/house.yaml",
        "shed.yaml",
    ]


def test_a_text_file_in_a_folder_is_named_as_passed_over(cli, write):
    write("walls: none")
    assert "shed.txt is passed over" in cli("check", write("walls: [{id: a}]", "shed.txt").parent).err


def test_a_report_never_replaces_a_schedule(cli, write):
    walls = write("ID\nnorth\n", "house/walls.csv")
    assert cli("check", walls.parent, "--output", walls).code == 2
    assert walls.read_text() == "ID\nnorth\n"


def test_what_is_no_building_at_all_does_not_end_a_batch():
    first, second = timberlint.check_many([None, {"walls": "none"}])
    assert ("a path or a mapping" in str(first.error), second.report.verdict) == (True, "incomplete")


def test_a_waiver_that_holds_nothing_is_named_whatever_the_format(cli):
    assert "warning: The waiver of" in cli("check", CABIN, "--waivers", WAIVERS, "--format", "csv").err
