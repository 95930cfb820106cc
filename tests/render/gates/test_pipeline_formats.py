"""SARIF, JUnit, GitHub annotations and BCF agree with what their readers document."""

import json
import re
import shutil
import zipfile
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
from bcf.bcfxml import load

from helpers import FAULTY, ROOT
from timberlint.render.formats import FORMATS
from timberlint.render.style import Style

MODEL = ROOT / "examples" / "model"
LOGS = "ID,Shape,Stack height,Kerf depth,Notes\nsound,d-log,8 in,2 in,\nd8,d-log,8 in,5 in,\n"
KERF = ("--select", "kerf-depth")


@pytest.fixture(autouse=True)
def _in_a_checkout(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def schedules(write):
    write("ID,Log\nnorth,d8\nsouth,sound\n", "lot 4/walls.csv")
    write(LOGS, "lot 4/logs.csv")
    return "lot 4"


@pytest.fixture(params=["yaml", "one line", "workbook", "model", "schedules"])
def building(request, cli, write, schedules):
    if request.param == "workbook":
        cli("convert", FAULTY, "--output", "house.xlsx")
    return {
        "yaml": [shutil.copy(FAULTY, "house.yaml")],
        "one line": [write('{"walls": [{"id": "north"}, {"id": "south"}]}', "house.json").name],
        "workbook": ["house.xlsx"],
        "model": [shutil.copy(MODEL / "cabin.ifc", "house.ifc"), "--with", MODEL / "spec.yaml"],
        "schedules": [schedules],
    }[request.param]


def sarif(cli, *arguments):
    (run,) = json.loads(cli("check", *arguments, "--format", "sarif").out)["runs"]
    return run


def place(result):
    location = result["locations"][0]["physicalLocation"]
    return unquote(location["artifactLocation"]["uri"]), location["region"]["startLine"]


def line_hashes(run):
    return [each["partialFingerprints"]["primaryLocationLineHash"] for each in run["results"]]


def test_sarif_has_all_that_github_requires_and_each_result_is_distinct(cli, building):
    run = sarif(cli, *building)
    rules = {each["id"]: each for each in run["tool"]["driver"]["rules"]}
    assert len(set(line_hashes(run))) == len(run["results"]) > 5
    for result in run["results"]:
        rule = rules[result["ruleId"]]
        assert all(rule[name]["text"] for name in ("shortDescription", "fullDescription", "help"))
        assert result["message"]["text"]
        assert Path(place(result)[0]).is_file()
        region = result["locations"][0]["physicalLocation"]["region"]
        assert region.keys() == {"startLine", "startColumn", "endLine", "endColumn"}
        assert min(region.values()) >= 1


def test_a_region_is_its_whole_line(cli):
    (result,) = sarif(cli, FAULTY, *KERF)["results"]
    number, line = next(
        each for each in enumerate(FAULTY.read_text().splitlines(), 1) if "4 1/2 in" in each[1]
    )
    assert result["locations"][0]["physicalLocation"]["region"] == {
        "startLine": number,
        "startColumn": 1,
        "endLine": number,
        "endColumn": len(line) + 1,
    }


def test_the_command_that_the_help_gives_works(cli):
    (rule,) = sarif(cli, FAULTY, *KERF)["tool"]["driver"]["rules"]
    assert "ICC 400-2007 302.2.4.3" in rule["help"]["text"]
    assert "stacked_height / 2" in cli(*rule["help"]["text"].partition("run: timberlint ")[2].split()).out


def test_a_description_is_cut_to_githubs_limit(faulty):
    finding = faulty.findings[0].model_copy(update={"title": "{a} " * 400})
    written = FORMATS["sarif"].whole(faulty.model_copy(update={"findings": (finding,)}), Style())
    (rule,) = json.loads(written)["runs"][0]["tool"]["driver"]["rules"]
    assert all(1000 < len(rule[name]["text"]) <= 1024 for name in ("shortDescription", "fullDescription"))


def test_a_fingerprint_survives_a_moved_row_and_a_changed_figure(cli, write, schedules):
    (before,) = sarif(cli, schedules, *KERF)["results"]
    write(LOGS.replace("\nd8,d-log,8 in,5", "\n\nd8,d-log,8 in,6"), "lot 4/logs.csv")
    (after,) = sarif(cli, schedules, *KERF)["results"]
    assert (place(before)[1], place(after)[1]) == (3, 4)
    assert before["partialFingerprints"] == after["partialFingerprints"]
    assert before["partialFingerprints"].keys() == {"timberlint/v1", "primaryLocationLineHash"}


@pytest.mark.parametrize(
    ("logs", "line"),
    [
        (LOGS, 3),
        (LOGS.replace("2 in,", '2 in,"Two\n""more""\nlines"'), 5),
        (LOGS.replace("8 in", '8"'), 3),
        ("sep=;\n" + LOGS.replace(",", ";"), 4),
    ],
    ids=["plain", "a cell of three lines", "inch marks", "a declared delimiter"],
)
def test_a_finding_in_a_schedule_names_its_file_and_line(cli, write, schedules, logs, line):
    write(logs, "lot 4/logs.csv")
    assert [place(each) for each in sarif(cli, schedules, *KERF)["results"]] == [("lot 4/logs.csv", line)]
    assert (
        f"::error file=lot 4/logs.csv,line={line},"
        in cli("check", schedules, *KERF, "--format", "github").out
    )
    suites = ElementTree.fromstring(cli("check", schedules, *KERF, "--format", "junit").out)
    (case,) = suites.findall(".//testcase[failure]")
    assert [case.get(name) for name in ("classname", "file", "line")] == [
        "lot 4",
        "lot 4/logs.csv",
        str(line),
    ]


def test_a_fault_in_a_schedule_names_its_file_and_line(cli, write, schedules):
    write("ID,Height\nnorth,9 ft\nsouth,-9 ft\n", "lot 4/walls.csv")
    (notice,) = sarif(cli, schedules)["invocations"][0]["toolExecutionNotifications"]
    assert place(notice) == ("lot 4/walls.csv", 3)
    assert cli("check", schedules, "--format", "github").out.startswith(
        "::error file=lot 4/walls.csv,line=3,"
    )
    case = ElementTree.fromstring(cli("check", schedules, "--format", "junit").out).find(".//testcase")
    assert (case.get("file"), case.get("line")) == ("lot 4/walls.csv", "3")


def test_no_annotation_is_on_a_folder(cli, schedules):
    files = re.findall(r"(?m)^::\w+ file=([^,]*)", cli("check", schedules, "--format", "github").out)
    assert set(files) == {"lot 4/logs.csv", "lot 4/walls.csv"}


def test_the_name_of_an_upload_is_never_opened(faulty):
    shutil.copy(FAULTY, FAULTY.name)
    results = json.loads(FORMATS["sarif"].whole(faulty, Style()))["runs"][0]["results"]
    assert {each["locations"][0]["physicalLocation"]["region"]["endColumn"] for each in results} == {1}


def test_no_two_junit_cases_have_one_name(cli, write):
    house = write(json.dumps({"walls": [{"id": each} for each in ("a b", "a  b", "a b (2)")]}), "house.json")
    suites = ElementTree.fromstring(cli("check", house, "--format", "junit").out)
    names = [each.get("name") for each in suites.iter("testcase")]
    assert len(set(names)) == len(names) == int(suites.get("tests"))


def test_bcf_gives_its_version_in_full_and_declares_its_types_and_statuses(cli):
    cli("check", MODEL / "cabin.ifc", "--with", MODEL / "spec.yaml", "--output", "out.bcf")
    with zipfile.ZipFile("out.bcf") as archive:
        assert ElementTree.fromstring(archive.read("bcf.version")).findtext("DetailedVersion") == "2.1"
    with load(Path("out.bcf")) as file:
        topics = [each.topic for each in file.topics.values()]
        assert {each.topic_type for each in topics} == set(file.extensions.topic_types.topic_type)
        assert {each.topic_status for each in topics} < set(file.extensions.topic_statuses.topic_status)
