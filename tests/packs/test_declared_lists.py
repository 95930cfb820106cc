"""A pack's own list of elements is treated like a built-in one."""

import csv
import json
import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import jsonschema
import openpyxl
import pytest
import yaml

import timberlint
from helpers import ROOT, finding
from pack_writing import write_pack
from timberlint.packs.library import built_in_pack, load_pack, pack_ids

COUNTY = ROOT / "examples" / "example-county"
RULES = ("--rules", COUNTY)
# The prescriptive total is 6% of the wall's height, so this one settles 6 in.
WALL = {"id": "north", "height": "100 in", "settling": {"method": "prescriptive"}}
STOVE = {"id": "den", "wall": "north", "fuel": "wood", "clearance": "3'-0\"", "flue_travel": "6 in"}
STOVE |= {"safety_listing": "Example Labs report 12"}
DECKS = """
- list: decks
  section: T.1
  title: Decks and porches
  description: Decks.
  fields:
    height: {unit: ft, description: Height above the ground.}
    walls: {refers_to: walls, several: true, or_none: true, description: The walls that hold it.}
    wall: {unit: in, description: Height of its parapet.}
    model_number: {unit: text, description: That of its ledger.}
- {rule: low, section: T.1, title: Low, summary: Low., for: decks, fix: Lower it.,
   require: "all(height <= each.height for each in walls)"}
"""


def house(**changes):
    return {"walls": [WALL], "stoves": [STOVE | changes]}


def check(building, **options):
    return timberlint.check(building, **{"rules": [COUNTY], "select": ["EC.2"]} | options)


def refusal(building, **options):
    with pytest.raises(timberlint.InputError) as raised:
        check(building, **options)
    return str(raised.value)


def test_rules_read_its_fields_and_follow_its_references():
    assert check(house()).counts == {"review": 1, "pass": 2}
    short = finding(check(house(flue_travel="5 7/8 in")), "flue-travel")
    assert (short.status, short.limit.value, short.location.path) == ("fail", 6, "stoves[0].flue_travel")


@pytest.mark.parametrize("select", [[], ["EC.2.1"], ["flue-travel"]])
@pytest.mark.parametrize("stated", [{}, {"stoves": "TBD"}])
def test_a_building_that_leaves_it_out_is_asked_for_it(select, stated):
    report = check({"walls": [WALL]} | stated, select=select)
    assert (report.verdict, finding(report, "stoves-listed").missing) == ("incomplete", ("stoves",))
    (question,) = (each for each in report.questions if each.location.path == "stoves")
    assert "Wood and pellet stoves" in question.text


def test_none_answers_the_question_and_is_in_the_design_basis():
    report = check({"stoves": "none"}, select=[])
    assert not [each for each in report.findings if each.section.startswith("EC.2")]
    assert ("There are none", "stoves") in {(each.topic, each.subject) for each in report.design_basis}


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({"clearence": "3 ft"}, "Did you mean 'clearance'?"),
        ({"clearance": 36}, "needs a unit, as in 36 in"),
        ({"clearance": "36 psi"}, "must be a length"),
        ({"fuel": "pelets"}, "Did you mean 'pellets'?"),
        ({"heat_shield": "maybe so"}, "neither yes nor no"),
        ({"wall": "nroth"}, "Did you mean 'north'?"),
        ({"wall": "den"}, "It is one of the stoves."),
        ({"id": "north"}, "already used by walls[0]"),
        ({"count": 1.5}, "whole number"),
        ({"confirmed": {"clerance": "Measured"}}, "cannot be confirmed"),
    ],
)
def test_its_faults_are_those_of_any_element(changes, complaint):
    assert complaint in refusal(house(**changes))


def test_the_trades_names_and_an_elements_remarks_are_read():
    stove = {"Mark": "S1", "Qty": 2, "Sheet": "A-2", "notes": "By the stair", "Flue travel": "0'-5\" typ."}
    report = check({"walls": [WALL], "stoves": [stove | {"wall": "north"}]})
    found = finding(report, "flue-travel")
    assert (found.element, found.sheet, found.provided.value) == ("S1", "A-2", 5)
    assert ("count", 2) in {(each.field, each.value) for each in report.elements[-1].facts}


def test_its_defaults_doubts_and_undetermined_facts_are_reported():
    assert "There is no heat shield." in {each.text for each in check(house()).assumptions}
    assert finding(check(house(heat_shield="TBD")), "not-determined").missing == ("stoves[0].heat_shield",)
    assert finding(check(house(clearance="36 ft")), "stoves-clearance").status == "needs_info"
    confirmed = house(clearance="36 ft", confirmed={"clearance": "It stands in a hall"})
    assert finding(check(confirmed), "stoves-clearance").status == "review"


@pytest.mark.parametrize("stoves", [[STOVE], "none"])
def test_without_its_pack_the_list_is_refused_in_every_form(cli, write, tmp_path, stoves):
    file = write(yaml.safe_dump({"walls": [WALL], "stoves": stoves}))
    assert cli("convert", file, "-o", tmp_path / "house.xlsx", *RULES).code == 0
    write("id\nnorth\n", "csv/walls.csv")
    write("id\nden\n", "csv/stoves.csv")
    commands = [("check", each) for each in (file, tmp_path / "house.xlsx", tmp_path / "csv")]
    for command in (*commands, ("convert", file, "-o", tmp_path / "other.xlsx")):
        code, _, err = cli(*command)
        assert (code, "add the pack with --rules" in err) == (2, True)


def test_the_schema_has_it_only_with_its_pack(cli):
    plain, extended = (json.loads(cli("schema", *rules).out) for rules in ((), RULES))
    fits = jsonschema.Draft202012Validator(extended).is_valid
    assert [fits(house()), fits(house(fuel="TBD")), fits({"stoves": "none"})] == [True] * 3
    assert [fits(house(fuel="coal")), fits(house(colour="red"))] == [False] * 2
    assert "stoves" not in plain["properties"]


def test_a_new_workbook_has_its_sheet_and_findings_name_its_cells(cli, tmp_path):
    file = tmp_path / "house.xlsx"
    assert f"--rules {COUNTY}" in cli("init", file, *RULES).err
    book = openpyxl.load_workbook(file)
    sheet = book["Stoves"]
    assert [cell.value for cell in sheet[3]][:4] == ["ID", "Wall", "Fuel", "Clearance"]
    assert "'Walls'!$A$5:$A$1000" in {each.formula1 for each in sheet.data_validations.dataValidation}
    sheet["A5"], sheet["C5"], sheet["D5"] = "den", "Wood", "30 in"
    book.save(file)
    found = finding(check(file), "stove-clearance")
    assert (found.status, found.location.cell) == ("fail", "Stoves!D5")


def test_a_new_yaml_file_names_its_fields_and_asks_for_it(cli, tmp_path):
    cli("init", tmp_path / "house.yaml", *RULES)
    assert "#    flue_travel:" in (tmp_path / "house.yaml").read_text(encoding="utf-8")
    assert finding(check(tmp_path / "house.yaml"), "stoves-listed").status == "needs_info"


def test_a_building_comes_back_from_a_workbook_the_same(cli, write, tmp_path):
    building = house(heat_shield=True, notes="=1+1", confirmed={"clearance": "Measured on site"})
    cli("convert", write(yaml.safe_dump(building)), "-o", tmp_path / "a.xlsx", *RULES)
    cli("convert", tmp_path / "a.xlsx", "-o", tmp_path / "b.yaml", *RULES)
    assert check(tmp_path / "b.yaml").elements == check(building).elements


@pytest.mark.parametrize("name", ["decks.csv", "lot 4 - Decks and porches.csv", "Deck schedule.txt"])
def test_a_csv_schedule_is_known_by_the_lists_name_or_title(cli, write, tmp_path, name):
    pack = write_pack(tmp_path / "pack", DECKS)
    file = write("Mark,Height (ft),Walls,Wall\nD1,4,none,3 ft\n", f"lots/4/{name}")
    out = cli("check", tmp_path / "lots", "--rules", pack, "--select", "T.1", "--format", "csv").out
    assert [(row["element"], row["status"]) for row in csv.DictReader(out.splitlines())] == [("D1", "pass")]
    assert cli("check", file.parent, "--rules", pack, "-o", file).code == 2
    assert file.read_text().startswith("Mark")


def test_a_models_spec_may_give_the_list(write):
    model = ROOT / "examples" / "model"
    spec = write((model / "spec.yaml").read_text() + "\nstoves: [{mark: den, fuel: wood, clearance: 2 ft}]\n")
    assert finding(check(model / "cabin.ifc", spec=spec), "stove-clearance").status == "fail"


def test_letters_comparisons_waivers_and_sizes_take_it_in(cli, write, tmp_path):
    project = {"project": {"name": "Lot 4", "permit": "P-4"}}
    near, far = (
        write(yaml.safe_dump(project | house(clearance=it)), f"{it}.yaml") for it in ("30 in", "4 ft")
    )
    saved = tmp_path / "saved.json"
    cli("check", near, *RULES, "-o", saved)
    assert "30 in is less than" in " ".join(cli("letter", saved).out.split())
    changes = " ".join(cli("diff", saved, far, *RULES).out.split())
    assert ("EC.2.1" in changes, "clearance" in changes, "48 in" in changes or "4'-0" in changes) == (
        True,
    ) * 3
    drafts = cli("waive", near, *RULES, "--select", "EC.2").out
    waivers = write(drafts.replace("TBD", "Building official"), "waivers.yaml")
    assert finding(check(near, waivers=waivers), "stove-clearance").status == "waived"
    sizes = json.loads(cli("size", near, *RULES, "--format", "json").out)
    assert [(it["element"], it["field"], it["value"]) for it in sizes] == [("den", "flue_travel", 6)]


def test_it_works_in_other_processes():
    buildings = [house(), house(clearance="1 ft"), house(fuel="coal")]
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        results = list(timberlint.check_many(buildings, executor=pool, rules=[COUNTY], select=["EC.2"]))
    assert [each.report for each in results[:2]] == [check(each) for each in buildings[:2]]
    assert "coal" in str(results[2].error)


@pytest.mark.filterwarnings("error")
def test_checks_with_different_packs_do_not_see_each_others_lists(tmp_path):
    pack = write_pack(tmp_path / "pack", DECKS)
    decks = {
        "walls": [WALL],
        "decks": [{"id": "porch", "height": "9 ft", "walls": ["north"], "wall": "3 ft"}],
    }
    assert finding(check(decks, rules=[pack], select=["T.1"]), "low").status == "fail"
    assert "'decks' is not a field" in refusal(decks)
    assert "'stoves' is not a field" in refusal(house(), rules=[pack])
    assert "'stoves' is not a field" in refusal(house(), rules=[])
    both = check(house() | decks, rules=[pack, COUNTY], select=[])
    assert {"low", "flue-travel"} <= {each.rule.rpartition("/")[2] for each in both.findings}
    assert "scope" not in {each.section for each in both.findings}


def test_a_pack_that_extends_another_inherits_its_list_and_may_add_facts(tmp_path):
    entries = """
    - {fact: hearth, for: stoves, unit: in, description: Depth of the hearth.}
    - {rule: hearth, section: T.2, title: H, summary: H., for: stoves, fix: Add.,
       require: local.hearth >= 16 in}
    """
    towns = [write_pack(tmp_path / name, entries, id=name, extends="example-county") for name in ("a", "b")]
    report = check(house(local={"hearth": "12 in"}), rules=[COUNTY, *towns], select=["T.2"])
    assert [each.status for each in report.findings] == ["fail", "fail"]


@pytest.mark.parametrize(
    ("old", "new", "line", "complaint"),
    [
        ("list: decks", "list: walls", 2, "already the name of a list"),
        ("list: decks", "list: site", 2, "already the name of a list"),
        ("list: decks", "list: climate_zones", 2, "already the name of a list, a field or a table"),
        ("list: decks", "list: has_walls", 2, "already the name of a value"),
        ("list: decks", "list: stair", 2, "clashes with the built-in 'stairs'"),
        ("list: decks", "list: point_loads", 2, "clashes with the built-in"),
        ("list: decks", "list: sum", 2, "reserved"),
        ("Decks and porches", "Wall schedule", 4, "clashes with the built-in 'walls'"),
        ("Decks and porches", "Decks/porches", 4, "names a sheet"),
        ("    height:", "    count:", 7, "already the name"),
        ("    height:", "    class:", 7, "reserved"),
        ("    height:", "    copy:", 7, "reserved"),
        ("unit: ft", "unit: furlong", 7, "not a unit"),
        ("unit: ft", "units: ft", 7, "Did you mean 'unit'?"),
        ("unit: ft", "unit: ft, choices: [a]", 7, "needs one of"),
        ("unit: ft", "unit: ft, several: true", 7, "go with 'refers_to'"),
        ("unit: ft", "unit: ft, example: 3 lb", 7, "example is faulty"),
        ("refers_to: walls", "refers_to: wals", 8, "Did you mean 'walls'?"),
        ("each.height", "each.heigth", 12, "Did you mean 'height'?"),
    ],
)
def test_a_faulty_list_is_refused_with_its_line(tmp_path, old, new, line, complaint):
    pack = write_pack(tmp_path / "pack", DECKS.replace(old, new), extends="icc400-2007")
    with pytest.raises(timberlint.InputError) as raised:
        load_pack(pack)
    (problem,) = raised.value.problems
    assert (problem.file, problem.line) == (str(pack / "rules.yaml"), line)
    assert complaint in problem.message


@pytest.mark.parametrize("extends", [None, "example-county"])
def test_two_packs_cannot_declare_one_list(tmp_path, extends):
    pack = write_pack(tmp_path / "pack", DECKS.replace("decks", "stoves"), extends=extends)
    assert "stoves.yaml:5" in refusal({"stoves": "none"}, rules=[COUNTY, pack])


def test_no_built_in_pack_declares_a_list():
    """Only users' packs are asked for their lists, so that a plain check loads no more than it uses."""
    assert [name for name in pack_ids() if built_in_pack(name).lists] == []
