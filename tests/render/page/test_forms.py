"""What the page is told of the building's fields."""

import re
from base64 import b64decode

import pytest

from helpers import ROOT, TESTS
from timberlint.api.choices import Choices, Settings
from timberlint.api.drafts import describe_form
from timberlint.render.page.presentation import presentation


@pytest.fixture(scope="module")
def form():
    return describe_form(Choices(Settings()))


@pytest.fixture(scope="module")
def fields(form):
    def within(holder, listed):
        for field in listed:
            yield f"{holder}.{field['name']}", field
            yield from within(f"{holder}.{field['name']}", field.get("fields", ()))

    holders = [("building", [*form["building"], form["house"]])]
    holders += [(each["name"], each["fields"]) for each in form["lists"]]
    return {name: field for holder in holders for name, field in within(*holder)}


def test_no_label_or_help_shows_a_key(form, fields):
    texts = [each[part] for each in (*fields.values(), *form["lists"]) for part in ("label", "help")]
    texts += [label for each in fields.values() for label in each.get("choice_labels", {}).values()]
    assert [text for text in texts if not text or re.search(r"[a-z][_.][a-z]|place of \w+:", text)] == []


def test_fields_and_choices_have_the_trades_names(fields):
    assert fields["logs.kerf.depth"]["label"] == "Kerf depth"
    assert fields["building.house.roof.pitch"]["label"] == "Roof pitch"
    assert fields["fasteners.kind"]["choice_labels"]["lag-screw"] == "Lag screw"


def test_the_four_terms_have_sketches(form, fields):
    names = ("stairs.involved_height", "logs.cope", "logs.kerf", "beams.bearing_length")
    sketches = {form["sketches"][fields[name]["sketch"]] for name in names}
    assert len(sketches) == 4
    assert all(each.startswith("<svg") for each in sketches)
    assert "sketch" not in fields["logs.bearing_width"]


def test_the_drawings_legend_comes_with_the_form(form):
    assert {"pass", "fail"} <= {each["kind"] for each in form["legend"]}


def test_the_pages_data_names_only_what_exists(form, fields):
    shown = presentation()
    named = [*shown.help, *(f"{kind}.{name}" for kind, names in shown.columns.items() for name in names)]
    named += [name for names in shown.sketches.values() for name in names]
    assert [name for name in named if name not in fields and f"posts.{name}" not in fields] == []
    assert set(shown.examples) == set(form["examples"])


def test_each_bundled_log_system_comes_whole_with_its_title(form):
    sent = {each["file"]: b64decode(each["content"]) for each in form["systems"]}
    assert sent == {file.name: file.read_bytes() for file in (ROOT / "examples" / "systems").glob("*.yaml")}
    assert form["systems"][0]["title"] == "Example Log Homes, milled 8 in D-log"


def test_a_packs_own_list_has_columns_and_a_name_for_one_entry():
    form = describe_form(Choices(Settings(rules=(TESTS / "frozen" / "pack-with-list",))))
    (stoves,) = (each for each in form["lists"] if each["is_declared"])
    assert (stoves["singular"], stoves["columns"][0]) == ("stove", "id")
