"""What the page is told for its form: metric examples, and the entries that replace a fact of the house."""

import pytest

from editing import Draft, client

SMALL = Draft.example("small-cabin")


def fields_in(node):
    for each in node:
        yield each
        yield from fields_in(each.get("fields", []))


@pytest.mark.parametrize(
    ("us", "si"),
    [
        ("24 ft", "7.3 m"),
        ("2 ft 6 in", "760 mm"),
        ("9 ft, 8 ft", "2.7 m, 2.4 m"),
        ("15 psf", "0.72 kPa"),
        ("52 in2", "34000 mm2"),
        ("12:12", "12:12"),
        ("L/360", "L/360"),
    ],
)
def test_an_example_has_a_round_metric_form(us, si):
    form = client.get("editor/form").json()
    examples = [each["examples"] for each in fields_in([form["house"], *form["lists"]]) if "examples" in each]
    assert {each["si"] for each in examples if each["us"] == us} == {si}


@pytest.mark.parametrize(
    ("units", "typed", "ending"),
    [
        ("si", "0.7", "'0.7' needs a unit, as in 0.72 kPa."),
        ("us", "0.7", "'0.7' needs a unit, as in 15 psf."),
        ("si", "15 ft", "such as 0.72 kPa."),
    ],
)
def test_a_bad_entry_is_shown_an_example_in_the_chosen_units(units, typed, ending):
    draft = Draft.example("small-cabin", units).having({"house.roof.dead_load": typed})
    [problem] = draft.preview()["problems"]
    assert problem["text"].startswith(f"'{typed}'")
    assert problem["text"].endswith(ending)


@pytest.mark.parametrize(
    ("kind", "entry", "path", "field"),
    [
        ("beams", {"id": "ridge", "log": "round14"}, "house.roof.ridge.log", ["log"]),
        ("beams", {"id": "purlin-back-1", "snow_load": "70 psf"}, "house.roof.snow_load", ["snow_load"]),
        ("walls", {"id": "left", "log": "round10"}, "house.log", ["log"]),
        (
            "beams",
            {"id": "ridge", "overhangs": {"left": "4 ft"}},
            "house.roof.gable_overhang",
            ["overhangs", "left"],
        ),
    ],
)
def test_an_entry_that_replaces_a_fact_of_the_house_is_told_at_that_fact(kind, entry, path, field):
    overrides = SMALL.having({kind: [entry]}).preview()["outline"]["overrides"]
    assert overrides == [{"path": path, "element": entry["id"], "by": [kind, 0, *field]}]


@pytest.mark.parametrize(
    "entry",
    [
        {"id": "ridge"},
        {"id": "ridge", "log": "round12"},
        {"id": "ridge", "bearing_length": "7 in"},
        {"id": "porch", "log": "round10"},
        "ridge",
    ],
)
def test_an_entry_that_only_adds_to_the_house_replaces_nothing(entry):
    assert SMALL.having({"beams": [entry]}).preview()["outline"]["overrides"] == []
