import re
from importlib import resources
from pathlib import Path

import pytest
import yaml

import timberlint
from helpers import FAULTY, TESTS
from timberlint.building.facts import Choice
from timberlint.building.measures import Measure
from timberlint.render.labels import (
    choice_label,
    element_name,
    element_names,
    element_noun,
    field_label,
    in_trade_words,
    list_label,
)
from timberlint.render.labels.data import label_data
from timberlint.render.labels.fields import built_in_fields, written_label

EXAMPLES = TESTS.parent / "examples"
RAW = re.compile(r"[a-z]_[a-z]|[a-z]\.[a-z]{2}|\w\[|: \{|\bthe file\b|\bwrite\b", re.IGNORECASE)
FIELDS = [(kind, field) for kind, fields in built_in_fields().items() for field in fields]
SAID = ("fix", "because", "says", "ground", "assumes", "review_otherwise", "suggests", "outside", "remark")


@pytest.fixture(scope="module")
def cabin():
    return timberlint.check(EXAMPLES / "small-cabin.yaml")


def test_every_field_group_and_list_has_a_short_label():
    assert [each for each in FIELDS if not written_label(*each)] == []
    assert [each for each in FIELDS if len(field_label(*each)) > 45 or "_" in field_label(*each)] == []
    assert set(label_data().lists) == set(built_in_fields())


def test_no_label_is_of_a_field_that_is_gone():
    names = {field for _, field in FIELDS}
    for kind, labels in label_data().fields.items():
        assert set(labels) <= (names if kind == "any" else set(built_in_fields()[kind])), kind


def test_no_two_fields_of_a_list_share_a_label():
    for kind, fields in built_in_fields().items():
        labels = [field_label(kind, each) for each in fields]
        assert [each for each in labels if labels.count(each) > 1] == [], kind


def test_every_choice_that_is_no_plain_word_has_a_label():
    choices = set()
    for kind, field in FIELDS:
        about = built_in_fields()[kind][field].kind
        choices |= set(about.choices if isinstance(about, Choice) else ())
        choices |= set(about.words if isinstance(about, Measure) else ())
    assert {each for each in choices if not re.fullmatch("[a-z]+|[A-Z]", each)} <= set(label_data().choices)
    assert {each.rpartition(".")[2] for each in label_data().choices} <= choices


def test_labels_are_the_trades():
    assert field_label("logs", "kerf.depth") == "Kerf depth"
    assert field_label("building", "house.roof.pitch") == "Roof pitch"
    assert field_label("beams", "bearing_width") == "Seat width"
    assert field_label("beams", "point_loads[1].dead") == "Dead point load"
    assert choice_label("logs", "shape", "d-log") == "D-log"
    assert choice_label("logs", "agency", "none") == "Not graded"
    assert list_label("openings") == "Doors and windows"


def test_what_a_local_pack_adds_is_labelled_from_its_name():
    assert field_label("walls", "local.ember_screen") == "Ember screen"
    assert (list_label("deck_hatches"), element_noun("deck_hatches")) == ("Deck hatches", "deck hatch")
    assert choice_label("deck_hatches", "style", "least") == "Least"


@pytest.mark.parametrize(
    ("element", "name"),
    [
        ("W1", "window W1 in the front wall"),
        ("D2", "door D2 in the back wall"),
        ("ridge", "the ridge"),
        ("d8", "log type d8"),
        ("ridge-post-1", "post 1 under the ridge"),
        ("loft-joists", "the loft joists"),
        ("building", "the building"),
        ("gone", "gone"),
    ],
)
def test_an_element_is_named_as_a_person_would(cabin, element, name):
    assert element_name(element, cabin) == name


def test_like_elements_share_their_noun(cabin):
    assert element_names(["front", "back"], cabin) == "the front and back walls"
    assert element_names(["D1", "W1", "W2"], cabin, placed=False) == "door D1 and windows W1 and W2"
    assert element_names([("corner-notch", "left")], cabin) == "the corner-notch in the left wall"


@pytest.mark.parametrize(
    ("text", "worded"),
    [
        (
            "State logs[0].engineering to claim it.",
            "To claim it, show the engineer's analysis of log type d8.",
        ),
        ("Since none names it in stands_on.", "Since none is shown above it."),
        ("Give beams[ridge].bearing_length.", "Give the seat length of the ridge."),
        ("Jack: not met (settling_device.accessible is no).", "Jack: not met (jack accessible: no)."),
        ("Pipe: not met (perpendicular is no).", "Pipe: not met (square to the logs: no)."),
        (
            "It stated logs.agency and site.climate_zone.",
            "It stated the grading agency and the climate zone.",
        ),
        ("If it tapers, give its butt_diameter.", "If it tapers, give its butt diameter."),
        (
            "There is no level, e.g. in plan.pdf or my_notes.",
            "There is no level, e.g. in plan.pdf or my_notes.",
        ),
    ],
)
def test_a_message_is_put_in_the_words_of_the_drawings(cabin, text, worded):
    assert in_trade_words(text, cabin) == worded


def test_users_own_text_and_ids_are_left_alone():
    wall = {"id": "roof_load", "settling": {"method": "test", "document": "stands_on study, the file says"}}
    report = timberlint.check({"walls": [wall]})
    text = """Check stands_on study, the file says for roof_load at 6'-1", "flat_width" and its floor_load."""
    assert in_trade_words(text, report) == text.replace("floor_load", "floor load")


def test_no_sentence_of_the_built_in_packs_keeps_a_raw_key():
    report = timberlint.check(FAULTY)
    files = Path(str(resources.files("timberlint.rules"))).glob("*/*.yaml")
    texts = {text for file in files for text in _said(yaml.load(file.read_bytes(), yaml.CBaseLoader), "")}
    worded = (in_trade_words(re.sub(r"\{[^:}]+\}|\{\"\" if .*\}", "1 in", each), report) for each in texts)
    assert len(texts) > 300
    assert [each for each in worded if RAW.search(each)] == []


def _said(node, key):
    if isinstance(node, str):
        yield from [node] * (key in SAID)
    else:
        for name, each in node.items() if isinstance(node, dict) else ((key, each) for each in node):
            yield from _said(each, name)
