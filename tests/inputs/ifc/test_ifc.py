"""IFC in and BCF out, on a generated cabin."""

import json
import re
from functools import cache

import pypdfium2
import pytest
import yaml
from bcf.bcfxml import load

import timberlint
from helpers import ROOT, finding
from make_cabin_model import cabin_model

MODEL = ROOT / "examples" / "model" / "cabin.ifc"
SPEC = MODEL.with_name("spec.yaml")
text_of = cache(cabin_model)


@pytest.fixture(scope="module")
def checked():
    return timberlint.check(MODEL, spec=SPEC)


def facts(report):
    return {each.id: {fact.field: fact.value for fact in each.facts} for each in report.elements}


@pytest.mark.parametrize(("unit", "schema"), [("ft", "IFC4"), ("mm", "IFC4"), ("mm", "IFC2X3")])
def test_any_units_and_schema_give_the_cabins_sizes(write, unit, schema):
    report = timberlint.check(write(text_of(unit, schema), "cabin.IFC"))
    found = facts(report)
    assert report.verdict == "incomplete"
    assert sum(each.kind == "walls" for each in report.elements) == 6
    assert [found["South"][name] for name in ("height", "length", "exterior")] == [108, 240, True]
    assert found["South knee wall"]["stands_on"] == ("South",)
    door = found["Front door"]
    assert [door[name] for name in ("wall", "kind", "width", "height", "position")] == [
        ("South",),
        "door",
        39,
        90,
        67.5,
    ]
    assert (door["settling_space"], door["sliding_joint"]) == (6, True)
    assert found[found["Joist 1"]["log"][0]] == {"shape": "round", "diameter": pytest.approx(10, rel=0.005)}
    assert found[found["Rafter"]["log"][0]] == {"shape": "rectangular", "width": 4, "height": 10}
    assert found["Porch post"]["length"] == 108


def test_a_length_is_never_passed_off_as_a_clear_span(checked):
    found = facts(checked)
    assert "not its clear span" in found["Rafter"]["notes"]
    assert any("Rafter: Its span" in note.text for note in checked.notes)
    assert (found["Joist 1"]["span"], found["Joist 1"].get("notes")) == (154, None)


def test_import_says_what_it_took_and_what_it_skipped(cli, tmp_path, checked):
    code, _, err = cli("import", MODEL, "--with", SPEC, "--output", tmp_path / "house.json")
    assert code == 0
    assert all(each in err for each in ("walls (5)", "1 IfcWall (Partition)", "1 IfcSlab (Floor)"))
    assert all(
        len(each["ifc_guid"]) == 22 for each in json.loads((tmp_path / "house.json").read_text())["walls"]
    )
    assert timberlint.check(tmp_path / "house.json").counts == checked.counts


def test_the_spec_survives_a_re_export(write, checked):
    again = timberlint.check(write(text_of("mm", "IFC2X3"), "again.ifc"), spec=SPEC)
    failures = [
        {(each.rule, each.element) for each in r.findings if each.status == "fail"} for r in (checked, again)
    ]
    assert failures[0] == failures[1]
    assert len(failures[0]) == 2


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("name: Window", "name: Skylight", "spec.yaml:15: model.facts[2]: This matches nothing"),
        (
            "grade: Unsawn,",
            "grade: Unsawn, shape: round, diameter: 12 in,",
            "Joist 1: Its log type 'pole' is larger",
        ),
        ("grade: Unsawn,", "grade: Unsawn, shape: rectangular, width: 10 in, height: 10 in,", "area 78."),
        ("grade: Unsawn,", "grade: Unsawn, inscribed: {width: 9 in, height: 10 in},", "area 78."),
        ("{fire: none}}", "{fire: none, stands_on: none}}", "South knee wall: It is stated to stand on no"),
        ("{fire: none}}", "{fire: none, exterior: false}}", "South: It is stated to be indoors"),
        (
            "{counter_flashing: true}",
            "{settling_space: 9 in}",
            "Front door: Its settling_space is 6 in in the model",
        ),
        ("12'-10\"", "11 ft", "Joist 1: Its span is stated as 11 ft, and the model measures 168 in"),
        ("{name: Window, set: {", "{name: Window, set: {height: 3 ft, ", "height is stated as 3 ft"),
    ],
)
def test_a_spec_that_does_not_fit_the_model_cannot_pass(write, old, new, words):
    report = timberlint.check(MODEL, spec=write(SPEC.read_text().replace(old, new), "spec.yaml"))
    assert any(words in each.message for each in report.findings if each.status == "needs_info")


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("2 1/2 in", "2.5", "spec.yaml:15: model.facts[2].set.settling_space"),
        ("white pine", "whte pine", "spec.yaml:4: logs[0].species"),
        ("{for: walls,", "{four: walls,", "spec.yaml:13: model.facts[0].four"),
        ("type: Round 10", "type: #2 pole", "spec.yaml:16: model.facts[3].type: A # after a space"),
        ("type: Round 10", "type: ", "spec.yaml:16: model.facts[3].type: This is blank"),
        ("{log: pole, use", "{log: pole, log.grad: 3, use", "spec.yaml:17: model.facts[3].set.log.grad"),
    ],
)
def test_a_fault_in_the_spec_names_its_line(cli, write, old, new, place):
    code, _, err = cli("check", MODEL, "--with", write(SPEC.read_text().replace(old, new), "spec.yaml"))
    assert code == 2
    assert place in err


def test_a_spec_can_override_the_model_and_the_report_still_says_so(write):
    text = SPEC.read_text() + "    - {name: Joist 1, overrides_model: true, set: {span: 9 ft}}\n"
    report = timberlint.check(MODEL, spec=write(text, "spec.yaml"))
    assert [each for each in report.findings if each.section == "import"] == []
    assert any("Joist 1: Its span is stated as 9 ft" in note.text for note in report.notes)


def test_a_fact_of_a_log_type_can_be_set_for_one_member(write):
    text = (
        SPEC.read_text() + "    - {name: Joist 1, set: {log.shape: round, log.diameter: 6 in, notes: 12}}\n"
    )
    found = facts(timberlint.check(MODEL, spec=write(text, "spec.yaml")))
    logs = [found[found[name]["log"][0]] for name in ("Joist 1", "Joist 2")]
    assert [(each["diameter"], each["grade"]) for each in logs] == [(6, "Unsawn"), (10, "Unsawn")]


@pytest.mark.parametrize("rating", ["2 hr", "One hour", "1½ hr"])
def test_a_wall_that_the_model_rates_cannot_pass_as_unrated(write, rating):
    text = MODEL.read_text().replace(
        "'IsExternal',$,IFCBOOLEAN(.T.)", f"'FireRating',$,IFCLABEL('{rating}')", 1
    )
    report = timberlint.check(write(text, "rated.ifc"), spec=SPEC)
    (doubt,) = (each for each in report.findings if each.section == "import")
    assert (doubt.status, f"the model gives it {rating}" in doubt.message) == ("needs_info", True)


def test_facts_can_be_set_by_guid_and_by_material(write, checked):
    guid = facts(checked)["North"]["ifc_guid"]
    spec = {
        "model": {
            "log_walls": [{"material": "*PINE*"}],
            "facts": [{"guid": guid, "set": {"fire.required_rating": "2 hr"}}],
        }
    }
    report = timberlint.check(MODEL, spec=write(yaml.safe_dump(spec)), select=["prescriptive-rating"])
    assert [each.element for each in report.findings if each.status == "fail"] == ["North"]
    assert "Partition" not in facts(report)


def test_a_log_type_can_be_described_in_the_property_set(write):
    text = text_of("ft", "IFC4").replace("'Pset_WallCommon'", "'Timberlint'")
    text = text.replace("'IsExternal',$,IFCBOOLEAN(.T.)", "'log.species',$,IFCLABEL('EWP')")
    found = facts(timberlint.check(write(text.replace("'IsExternal'", "'exterior'"), "cabin.ifc")))
    assert (found["South"]["log"], found["Log 8 in"]) == (("Log 8 in",), {"species": "EWP"})


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: "walls: none", "not an IFC model"),
        (lambda text: text[:9000], "cut short"),
        (lambda text: text.replace("'IFC4'", "'AUTOMOTIVE_DESIGN'"), "neither IFC2x3 nor IFC4"),
        (lambda text: text.replace("=IFCWALL(", "=IFCWALLL(", 1), "damaged"),
        (lambda text: text[:5000] + text[9000:], "damaged"),
    ],
)
def test_a_damaged_model_gets_a_clear_error(cli, write, tmp_path, damage, words):
    code, _, err = cli(
        "import", write(damage(MODEL.read_text()), "bad.ifc"), "--output", tmp_path / "out.yaml"
    )
    assert (code, (tmp_path / "out.yaml").exists()) == (2, False)
    assert words in err


def test_bcf_has_a_topic_for_each_failure_and_missing_fact_with_lasting_ids(cli, write, tmp_path, checked):
    files = []  # Topics are read lazily, so their files must stay open.

    def topics(model, name):
        assert cli("check", model, "--with", SPEC, "--output", tmp_path / name).code == 1
        files.append(load(tmp_path / name))
        return files[-1].topics

    first = topics(MODEL, "first.bcf")
    assert len(first) == checked.counts["fail"] + len(checked.questions)
    failure = next(each for each in checked.findings if each.status == "fail")
    (topic,) = (
        each for each in first.values() if each.topic.title == f"304.3.1 Settling gap: {failure.element}"
    )
    assert "Leave a gap of at least 2 15/16 in" in topic.topic.description
    view = topic.viewpoints["viewpoint.bcfv"]
    assert view.get_selected_guids() == [facts(checked)[failure.element]["ifc_guid"]]
    assert view.visualization_info.components.view_setup_hints.openings_visible is True
    assert topics(write(text_of("ft", "IFC4"), "again.ifc"), "second.bcf").keys() == first.keys()


def test_a_spec_beside_a_building_that_is_no_model_is_refused(cli):
    code, _, err = cli("check", ROOT / "examples" / "cabin.yaml", "--with", SPEC)
    assert code == 2
    assert "not an IFC model" in err


def test_a_spec_on_its_own_says_how_to_use_it(cli):
    code, _, err = cli("check", SPEC)
    assert (code, "--with" in err) == (2, True)


@pytest.fixture
def unfit_spec(write):
    return write(SPEC.read_text().replace("name: Window", "name: Skylight"), "spec.yaml")


@pytest.mark.parametrize("name", ["report.txt", "report.md", "report.html", "report.pdf"])
def test_reports_lead_with_what_was_skipped_and_what_did_not_match(cli, unfit_spec, tmp_path, name):
    file = tmp_path / name
    assert cli("check", MODEL, "--with", unfit_spec, "--output", file).code == 3
    if file.suffix == ".pdf":
        text = " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(file))
    else:
        text = file.read_text(encoding="utf-8").split("<main>")[-1]
    lead = " ".join(text.split()).partition("Settling schedule")[0]
    assert re.search("From the model.*Skipped 1 IfcWall.*Missing facts.*matches nothing", lead)


def test_the_letter_asks_about_a_spec_that_does_not_fit(cli, unfit_spec):
    assert "matches nothing" in " ".join(cli("letter", MODEL, "--with", unfit_spec).out.split())


def test_a_strict_import_stops_a_pipeline_where_the_spec_does_not_fit(cli, unfit_spec):
    runs = [(unfit_spec, "--no-strict"), (unfit_spec, "--strict"), (SPEC, "--strict")]
    assert [cli("import", MODEL, "--with", spec, flag).code for spec, flag in runs] == [0, 3, 0]


@pytest.mark.parametrize(
    ("command", "words"),
    [(["letter"], "2 15/16 in"), (["size"], "Joist 1"), (["waive"], "304.3.1"), (["diff", MODEL], "304.3.1")],
)
def test_other_commands_take_a_model_and_its_spec(cli, command, words):
    code, out, _ = cli(*command, MODEL, "--with", SPEC)
    assert (code, words in " ".join(out.split())) == (0, True)


@pytest.mark.parametrize("name", ["house.yaml", "house.xlsx"])
def test_a_file_imported_with_a_spec_that_does_not_fit_keeps_the_doubt(cli, unfit_spec, tmp_path, name):
    cli("import", MODEL, "--with", unfit_spec, "--output", tmp_path / name)
    (doubt,) = (each for each in timberlint.check(tmp_path / name).findings if each.section == "import")
    assert (doubt.status, "matches nothing" in doubt.message) == ("needs_info", True)


def test_an_opening_that_has_lost_its_wall_is_kept_and_its_wall_asked_for(write, checked):
    text = re.sub(r"#\d+=IFCRELVOIDSELEMENT.*\n", "", MODEL.read_text(), count=1)
    report = timberlint.check(write(text, "lost.ifc"), spec=SPEC)
    assert facts(report).keys() == facts(checked).keys()
    assert any(re.fullmatch(r"openings\[\d+\]\.wall", each.location.path) for each in report.questions)


def test_a_spec_cannot_clear_the_doubts_of_its_own_import(cli, write, unfit_spec, tmp_path):
    spec = write(f"{unfit_spec.read_text()}unresolved: none\n", "cleared.yaml")
    cli("import", MODEL, "--with", spec, "--output", tmp_path / "house.yaml")
    assert "matches nothing" in finding(tmp_path / "house.yaml", "spec-fits-model").message
