import shutil

import pytest

import timberlint
from helpers import CABIN, ROOT, finding, value_of

COUNTY = ROOT / "examples" / "example-county"


@pytest.fixture(scope="module")
def amended():
    return timberlint.check(CABIN, rules=[COUNTY])


@pytest.fixture
def edited(tmp_path):
    def edit(old, new):
        file = shutil.copytree(COUNTY, tmp_path / "county") / "amendments.yaml"
        file.write_text(file.read_text().replace(old, new))
        return file.parent

    return edit


def test_the_pack_takes_the_place_of_the_one_that_it_extends(amended):
    (standard,) = amended.standards
    assert (standard.id, standard.is_amendment) == ("example-county", True)
    assert finding(amended, "kerf-depth").limit.value == pytest.approx(8 / 3)
    assert value_of(amended, "d8", "service_moisture") == 12


def test_findings_are_marked_where_a_rule_a_value_or_a_table_row_was_amended(amended):
    marked = {each.rule.rpartition("/")[2] for each in amended.findings if each.amended}
    assert {"kerf-depth", "round-hole-edge", "settling-gap"} <= marked
    assert not marked & {"notch-depth", "dowel-load"}


def test_what_is_withdrawn_is_gone_and_the_report_says_so(amended):
    assert not [each for each in amended.findings if each.section == "305.1.5"]
    assert "withdrawn by Example County" in amended.standards[0].not_checked[-1]
    red_pine = timberlint.check({"logs": [{"id": "log", "species": "Red pine"}]}, rules=[COUNTY])
    assert value_of(red_pine, "log", "radial_shrinkage") is None


@pytest.mark.parametrize("format_", ["text", "markdown", "sarif", "junit", "github"])
def test_reports_give_the_packs_hash_and_what_it_withdrew(cli, amended, format_):
    out = " ".join(cli("check", CABIN, "--rules", COUNTY, "--format", format_).out.split())
    assert amended.standards[0].sha256 in out
    assert "withdrawn by Example County" in out


NARROWER = (
    "- {rule: settling-gap, section: 304.3.1, title: Gap, summary: Gap., for: openings,"
    " require: height > 1 in, fix: Widen it., examples: [{given: {height: 2 in}, is: pass}]}"
)


@pytest.mark.parametrize(
    ("name", "change", "complaint"),
    [
        (
            "amendments.yaml",
            lambda text: text.replace("value: hole_margin", "value: hole_margins"),
            "Nothing reads",
        ),
        ("tables/climate_zones.csv", lambda text: text.replace("\nmoist", "\nmosit"), "zone 'mosit'"),
        ("more/rules.yaml", lambda text: "[]", "would not be read"),
        ("climate_zones.csv", lambda text: "zone", "would not be read"),
        ("kerf.yaml.txt", lambda text: "[]", "would not be read"),
        ("tables/climate_zones.tsv", lambda text: "zone", "would not be read"),
        (
            "tables/shrinkage_coefficients.csv",
            lambda text: "species,radial,tangential\nEastern white pine,9,12",
            "Its row is 'Pine, Eastern white'",
        ),
        ("tables/unseasoned_gravities.csv", lambda text: "species,gravity\nLPP,0.5", "'Lodgepole pine'"),
        ("gap.yaml", lambda text: NARROWER, "also checks abutments"),
    ],
)
def test_a_slip_that_would_leave_a_requirement_unchanged_is_refused(cli, tmp_path, name, change, complaint):
    file = shutil.copytree(COUNTY, tmp_path / "county") / name
    file.parent.mkdir(exist_ok=True)
    file.write_text(change(file.read_text() if file.exists() else ""))
    code, _, err = cli("check", CABIN, "--rules", tmp_path / "county")
    assert (code, complaint in err, file.name in err) == (2, True, True)


def test_a_local_fact_is_asked_for_checked_and_located(amended, write):
    assert "walls[0].local.ground_clearance" in {each.location.path for each in amended.questions}
    house = write("walls:\n  - id: w\n    exterior: true\n    local: {ground_clearance: 1 ft}\n")
    low = finding(house, "ground-clearance", rules=[COUNTY])
    assert (low.status, low.location.line) == ("fail", 4)


@pytest.mark.parametrize(
    ("local", "rules", "complaint"),
    [
        ({"ground_clearance": "1 ft"}, [], "Add its pack with --rules"),
        ({"ground_clearence": "1 ft"}, [COUNTY], "Did you mean 'ground_clearance'"),
        ({"ground_clearance": 12}, [COUNTY], "needs a unit"),
    ],
)
def test_a_wrong_local_fact_is_refused(local, rules, complaint):
    with pytest.raises(timberlint.InputError, match=complaint):
        timberlint.check({"walls": [{"id": "w", "local": local}]}, rules=rules)


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("require: kerf.depth <= stack_height / 3", "require: kerf.depth <= 3 psi", "amendments.yaml:11"),
        ("  fix: Cut", "  fixx: Cut", "amendments.yaml:12"),
        ("report: true", "report: 'yes'", "amendments.yaml:24: [1].report: It does not fit the pack schema"),
        ("305.1.5/joint-instructions", "305.1.5/joints", "amendments.yaml:29"),
        ("Pine, Red", "Pine, Pink", "amendments.yaml:30"),
    ],
)
def test_a_faulty_pack_is_refused_with_file_and_line(cli, edited, old, new, place):
    code, _, err = cli("check", CABIN, "--rules", edited(old, new))
    assert code == 2
    assert place in err


def test_rules_test_runs_the_packs_examples(cli, edited):
    assert cli("rules", "test", COUNTY)[:2] == (0, "17 of 17 examples hold.\n")
    code, _, err = cli("rules", "test", edited(">= 18 in", ">= 17 in"))
    assert code == 1
    assert "Expected fail, but it gives pass" in err


def test_a_folder_that_is_no_pack_is_refused(cli, tmp_path):
    assert cli("check", CABIN, "--rules", tmp_path / "absent").code == 2


def test_a_pack_can_add_a_species_through_the_index(tmp_path):
    tables = shutil.copytree(COUNTY, tmp_path / "county") / "tables"
    (tables / "shrinkage_coefficients.csv").write_text("species,radial,tangential\nLocal pine,3.3,6")
    (tables / "species_names.csv").write_text(
        "name,aliases,saturation_row,radial_row,tangential_row\n"
        "County pine,,All other species,Local pine,Local pine"
    )
    report = timberlint.check({"logs": [{"id": "log", "species": "County pine"}]}, rules=[tables.parent])
    assert value_of(report, "log", "radial_shrinkage") == 3.3


STRICTER_DOUBT = (
    "- {doubt: live_load, name: floor-live-load, title: Floor live load, for: beams, least: 50 psf,"
    " ground: The county designs every floor for 50 psf.}"
)


@pytest.mark.parametrize(
    ("entry", "live_load", "statuses"),
    [
        (STRICTER_DOUBT, "40 psf", ["needs_info"]),
        ("- withdraw: consistency/floor-live-load", "10 psf", []),
    ],
)
def test_a_pack_can_replace_or_withdraw_a_doubt(tmp_path, entry, live_load, statuses):
    county = shutil.copytree(COUNTY, tmp_path / "county")
    (county / "doubts.yaml").write_text(entry)
    report = timberlint.check(
        {"beams": [{"id": "joist", "use": "floor", "live_load": live_load}]}, rules=[county]
    )
    assert [each.status for each in report.findings if each.rule.endswith("/floor-live-load")] == statuses
