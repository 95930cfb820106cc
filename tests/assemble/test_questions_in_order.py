"""What a report asks for: in what order, in what words, and whether doing as it says answers it."""

import re
from copy import deepcopy

import pytest
import yaml

import timberlint
from helpers import ROOT, TESTS
from timberlint.assemble.prompts import ANY_LIST, Topic, wording
from timberlint.building.containers import Group, field_kinds
from timberlint.building.model import Building, element_lists

FILE = TESTS / "bare-house.yaml"
HOUSE = yaml.safe_load(FILE.read_text(encoding="utf-8"))


def inquiry(report, field):
    (found,) = (each for each in report.inquiries if any(path.endswith(field) for path in each.fields))
    return found


def fields_of(model, prefix=()):
    for name, kind in field_kinds(model).items():
        yield (*prefix, name), model.model_fields[name].description, kind.hint()
        if isinstance(kind, Group):
            yield from fields_of(kind.model, (*prefix, name))


def test_each_written_question_is_of_a_real_field():
    real = {".".join(names) for names, _, _ in fields_of(Building)}
    lists = element_lists(Building)
    real |= {f"{ANY_LIST}.{it.partition('.')[2]}" for it in real if it.partition(".")[0] in lists}
    written = wording()
    assert {*written.questions, *written.first, *written.checklist} <= real


def test_every_field_has_a_question_that_names_its_elements():
    lists = element_lists(Building)
    for names, description, hint in fields_of(Building):
        is_listed = names[0] in lists and len(names) > 1
        topic = Topic.at((names[0], 0, *names[1:]) if is_listed else names, description, hint)
        for elements, phrase in ((["B7"], "B7"), (["B7", "B8"], "B7 and B8")):
            question = topic.question(elements)
            assert re.fullmatch(r"[A-Z][^{}\[\]|]+\?", question), question
            assert (phrase in question) == is_listed, question


def test_the_houses_own_figures_come_first_and_declarations_last():
    house = deepcopy(HOUSE)
    del house["house"]["roof"]["eave_overhang"], house["house"]["roof"]["pitch"]
    report = timberlint.check(house)
    paths = [each.location.path for each in report.questions]
    own = {"house.roof.pitch", "house.roof.eave_overhang", "house.loft", "logs[1].diameter"}
    assert max(map(paths.index, own)) < paths.index("energy") < paths.index("site.wind_exposure")
    declared = [each.startswith("declarations.") for each in paths]
    assert declared == sorted(declared)
    assert sum(declared) == sum(each.is_declaration for each in report.inquiries) > 5
    assert paths == [path for each in report.inquiries for path in each.fields]
    assert inquiry(report, "pitch").question == "What is the pitch of the roof?"


def test_a_finding_that_waits_on_one_fact_of_several_elements_counts_once():
    house = deepcopy(HOUSE)
    house["logs"][1]["diameter"] = "12 in"
    report = timberlint.check(house)
    waiting = [it for it in report.findings if any(path.endswith(".bearing_length") for path in it.missing)]
    seats = [each for each in report.questions if each.location.path.endswith(".bearing_length")]
    assert inquiry(report, ".bearing_length").findings == len(waiting) < sum(it.findings for it in seats)
    details = [it.findings for it in report.inquiries if not it.is_declaration]
    details = details[report.inquiries.index(inquiry(report, "logs[0].grade")) + 1 :]
    assert details == sorted(details, reverse=True)


def test_one_question_names_every_element_and_each_field_keeps_its_own():
    report = timberlint.check(FILE)
    asked = inquiry(report, ".bearing_length")
    assert asked.question == "How long is the seat at each end of ridge, purlin-front-1 and purlin-back-1?"
    (own,) = (each for each in report.questions if each.location.path == "beams[ridge].bearing_length")
    assert (own.about, own.prompt) == (
        "Length of the seat at each end.",
        "How long is the seat at each end of ridge?",
    )
    assert "on lines 21 and 22" in inquiry(report, ".settling_space").how


def test_both_ways_that_it_offers_answer_the_question():
    how = inquiry(timberlint.check(HOUSE), ".bearing_length").how
    assert "typical.beams.bearing_length" in how
    typical = timberlint.check(HOUSE | {"typical": {"beams": {"bearing_length": "6 in"}}})
    assert not [each for each in typical.questions if each.location.path.endswith(".bearing_length")]
    entry = yaml.safe_load(how.partition("as in ")[2].removesuffix(".").replace("...", "6 in"))
    left = inquiry(timberlint.check(HOUSE | entry), ".bearing_length")
    assert left.elements == ("purlin-front-1", "purlin-back-1")


def test_typical_is_not_offered_where_an_entry_would_outrank_it():
    house = deepcopy(HOUSE)
    house["openings"][0]["settling_space"] = "TBD"
    assert "typical" not in inquiry(timberlint.check(house), ".settling_space").how
    marked = timberlint.check(HOUSE | {"typical": {"openings": {"settling_space": "TBD"}}})
    assert inquiry(marked, ".settling_space").how.endswith("Write it at typical.openings.settling_space.")


def test_the_flags_of_light_framing_join_the_checklist():
    building = {"standards": ["ibc-wood", "wwpa-tn10"], "wood_frame": {"attics": {}}}
    report = timberlint.check(building | {"framing_levels": [{"id": "first"}]})
    checklist = {each.fields[0] for each in report.inquiries if each.is_declaration}
    assert {"wood_frame.attics.ventilated", "shrinkage_details.stored_dry"} <= checklist
    assert not inquiry(report, "wood_frame.crawl_spaces").is_declaration


@pytest.mark.parametrize(
    ("path", "description", "hint", "question", "explanation"),
    [
        (
            ("decks", 0, "guard_height"),
            "Height of it.",
            "",
            "What is the guard height of A?",
            "Height of it.",
        ),
        (("decks", 0, "lit"), "Whether it is lit.", "true or false", "For A, is it true that it is lit?", ""),
        (("walls", 0, "local", "sod"), "A sod roof.", "true or false", 'Is "sod" true of A?', "A sod roof."),
        (("decks",), "Decks.", "a list, or none", "Which decks are there?", "Decks."),
    ],
)
def test_a_packs_own_field_is_asked_for_by_its_name_and_description(
    path, description, hint, question, explanation
):
    topic = Topic.at(path, description, hint)
    assert (topic.question(["A"]), topic.explanation) == (question, explanation)


def test_a_local_fact_is_one_question_that_typical_answers():
    county = {"standards": ["example-county"], "rules": [ROOT / "examples" / "example-county"]}
    asked = inquiry(timberlint.check(HOUSE, **county), ".ground_clearance")
    assert (asked.question, asked.about) == (
        "What is the ground clearance of front, back, left and right?",
        "Height of the lowest log above the ground.",
    )
    assert "typical.walls.local.ground_clearance" in asked.how
    typical = {"typical": {"walls": {"local": {"ground_clearance": "18 in"}}}}
    questions = timberlint.check(HOUSE | typical, **county).questions
    assert not [each for each in questions if each.location.path.endswith(".ground_clearance")]
