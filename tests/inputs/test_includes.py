"""Files that a building includes, such as a maker's log system."""

import hashlib
import json

import pytest

import timberlint
from helpers import finding
from made_houses import facts_of, ids_of
from timberlint.api.checking import Upload
from timberlint.assemble.sources import check_source, make_options

SYSTEM = """\
declarations: {logs_graded: true, fire_blocking: true}
logs:
  - {id: d8, species: Eastern white pine, stack_height: 8 in, kerf: {depth: 5 in, width: 1/4 in}}
  - {id: unused, shape: round}
fasteners:
  - {id: lags, wall: all, kind: lag-screw}
typical:
  walls: {log: d8, exterior: true}
"""
HOUSE = "include: [makers/acme.yaml]\nwalls:\n  - {id: north, height: 9 ft}\n"


@pytest.fixture
def system(write):
    return write(SYSTEM, "makers/acme.yaml")


def refusal(building):
    with pytest.raises(timberlint.InputError) as refused:
        timberlint.check(building)
    (problem,) = refused.value.problems
    return problem


def test_a_house_gains_the_facts_of_its_system_but_not_the_logs_that_it_does_not_use(system, write):
    report = timberlint.check(write(HOUSE))
    assert (ids_of(report, "logs"), facts_of(report, "lags")["wall"]) == (["d8"], ("north",))
    assert facts_of(report, "north")["exterior"] is True


def test_a_house_overrides_its_system_fact_by_fact(system, write):
    own = "declarations: {fire_blocking: false}\nlogs: [{id: d8, kerf: {depth: 2 in}}]\nfasteners: none\n"
    report = timberlint.check(write(HOUSE + own))
    building, log = facts_of(report, "building"), facts_of(report, "d8")
    assert (building["declarations.fire_blocking"], building["declarations.logs_graded"]) == (False, True)
    assert (log["kerf.depth"], log["kerf.width"], log["stack_height"]) == (2, 0.25, 8)
    assert ids_of(report, "fasteners") == ["lags"]


def test_a_list_that_the_house_has_yet_to_determine_is_still_asked_for(system, write):
    assert finding(write(HOUSE + "fasteners: TBD\n"), "fasteners-listed").status == "needs_info"


def test_a_finding_names_the_included_file_and_its_line(system, write, cli):
    house = write(HOUSE)
    location = finding(house, "kerf-depth").location
    assert (location.path, location.file, location.line) == ("logs[d8].kerf.depth", "makers/acme.yaml", 3)
    (result,) = (
        each
        for each in json.loads(cli("check", house, "--format", "sarif").out)["runs"][0]["results"]
        if each["ruleId"].endswith("kerf-depth")
    )
    place = result["locations"][0]["physicalLocation"]
    assert (place["artifactLocation"]["uri"].endswith("makers/acme.yaml"), place["region"]["startLine"]) == (
        True,
        3,
    )


def test_the_hash_covers_the_included_file(system, write):
    house = write(HOUSE)
    source = timberlint.check(house).input
    assert source.sha256 == hashlib.sha256(house.read_bytes() + system.read_bytes()).hexdigest()
    assert [(it.name, it.sha256) for it in source.includes] == [
        ("makers/acme.yaml", hashlib.sha256(system.read_bytes()).hexdigest())
    ]


@pytest.mark.parametrize(
    ("right", "wrong", "line"), [("8 in", "8", 3), ("shape", "shap", 4), ("true}\n", "[1]}\n", 1)]
)
def test_a_fault_in_an_included_file_is_placed_there(write, right, wrong, line):
    system = write(SYSTEM.replace(right, wrong, 1), "makers/acme.yaml")
    problem = refusal(write(HOUSE))
    assert (problem.file, problem.line) == (str(system), line)


def test_a_path_starts_from_the_including_files_folder_and_may_be_written_as_on_windows(system, write):
    write("include: acme.yaml\nlogs: [{id: d8, stack_height: 10 in}]\n", "makers/tall.yaml")
    report = timberlint.check(
        write(HOUSE.replace("[makers/acme.yaml]", r"[makers\tall.yaml, makers/acme.yaml]"))
    )
    assert facts_of(report, "d8")["stack_height"] == 10
    assert [each.name for each in report.input.includes] == ["makers/acme.yaml", "makers/tall.yaml"]


def test_a_missing_file_is_refused_at_the_line_that_names_it(write):
    house = write("format: 1\n" + HOUSE)
    problem = refusal(house)
    assert (problem.file, problem.line, "makers/acme.yaml" in problem.message) == (str(house), 2, True)


def test_a_circle_is_refused_with_its_files(write):
    write("include: ../house.yaml\n", "makers/acme.yaml")
    assert "house.yaml, then makers/acme.yaml, then house.yaml" in refusal(write(HOUSE)).message


def test_two_systems_cannot_both_give_a_log_type(system, write):
    write("logs: [{id: d8, species: Red pine}]\n", "other.yaml")
    assert (
        "already used in other.yaml"
        in refusal(write(HOUSE.replace("acme.yaml", "acme.yaml, other.yaml"))).message
    )


@pytest.mark.parametrize(
    ("included", "words"),
    [("format: 2\n", "Upgrade"), ("", "empty"), ("logs: {id: d8}\n", "Expected a list")],
)
def test_an_included_file_that_cannot_be_read_is_refused(write, included, words):
    write(included, "makers/acme.yaml")
    assert words in refusal(write("format: 1\nlogs: none\ninclude: makers/acme.yaml\n")).message


def test_an_upload_includes_only_what_came_with_it(system, write, monkeypatch):
    house = write(HOUSE)
    monkeypatch.chdir(house.parent)
    for text in (HOUSE, HOUSE.replace("makers/acme.yaml", json.dumps(str(system)))):
        with pytest.raises(timberlint.InputError, match="was not sent"):
            check_source(Upload(text.encode(), str(house)), make_options())
    sent = Upload(house.read_bytes(), "house.yaml", {"Acme.yaml": system.read_bytes()})
    assert check_source(sent, make_options()).input == timberlint.check(house).input


def test_convert_keeps_an_include_unless_it_writes_the_elements_out(system, write, cli):
    house = write(HOUSE)
    kept, whole = house.with_name("kept.json"), house.with_name("whole.json")
    cli("convert", house, "--output", kept)
    cli("convert", house, "--elements", "--output", whole)
    assert set(json.loads(kept.read_text())) == {"include", "walls"}
    assert set(json.loads(whole.read_text())) == {"walls", "declarations", "logs", "fasteners"}


@pytest.mark.parametrize(("name", "house"), [("system: Acme\n", "walls: none\n"), ("", HOUSE)])
def test_a_folder_check_passes_over_a_system_that_is_named_or_included(write, cli, name, house):
    write(name + SYSTEM, "makers/acme.yaml")
    _, out, err = cli("check", write(house).parent, "--format", "jsonl")
    assert (len(out.splitlines()), "it is a log system" in err) == (1, True)


def test_a_folder_check_does_not_pass_over_a_house_that_another_includes(write, cli):
    write("system: Acme\nwalls: [{id: north}]\n", "base.yaml")
    assert len(cli("check", write("include: base.yaml\n").parent, "--format", "jsonl").out.splitlines()) == 2


def test_a_buildings_typical_fact_comes_before_one_that_its_system_gives_in_another_way(write):
    write("typical: {openings: {sill_height: 2 ft}}\n", "makers/acme.yaml")
    own = "typical: {openings: {head_height: 8 ft}}\nopenings: [{id: W1, wall: north, size: 3040}]\n"
    assert facts_of(timberlint.check(write(HOUSE + own)), "W1")["sill_height"] == 48


def test_two_uploads_cannot_be_told_apart_by_their_folders():
    upload = Upload(b"include: [a/s.yaml, b/s.yaml]\n", "house.yaml", {"s.yaml": b"walls: none\n"})
    with pytest.raises(timberlint.InputError, match="rename"):
        check_source(upload, make_options())


def test_a_folder_check_passes_over_a_workbook_that_a_workbook_includes(write, cli, tmp_path):
    (tmp_path / "job").mkdir()
    cli("convert", write(SYSTEM, "acme.yaml"), "--output", tmp_path / "job" / "acme.xlsx")
    house = write(HOUSE.replace("makers/acme.yaml", "job/acme.xlsx"))
    cli("convert", house, "--output", tmp_path / "job" / "house.xlsx")
    _, out, err = cli("check", tmp_path / "job", "--format", "jsonl")
    assert (len(out.splitlines()), "it is a log system" in err) == (1, True)
