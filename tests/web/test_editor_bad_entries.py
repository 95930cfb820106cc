"""A bad entry is marked where it is, counts as unknown, and lets nothing that rests on it pass."""

import re

import pytest

from editing import Draft, gauges, states

SMALL, CABIN = Draft.example("small-cabin"), Draft.example("cabin")
SYSTEM = "milled-d8.yaml"


def places(preview):
    return [each["path"] for each in preview["problems"]]


@pytest.mark.parametrize(
    ("facts", "place", "element"),
    [
        # Left out, each of these would take a typical, included, made or default value, and pass.
        ({"openings.0.settling_space": "1 1/"}, "openings[0].settling_space", "D1"),
        ({"typical": {"stairs": {"adjustment": "2"}}}, "typical.stairs.adjustment", "stair"),
        ({"logs": [{"id": "round14", "diameter": "big"}]}, "logs[0].diameter", "loft-joists"),
        (
            {"logs": [{"id": "round14", "temperature_factor": "hot"}]},
            "logs[0].temperature_factor",
            "loft-joists",
        ),
        ({"beams": [{"id": "ridge", "snow_load": "-5 psf"}]}, "beams[0].snow_load", "ridge"),
        ({"beams": [{"id": "ridge", "point_loads": "lots"}]}, "beams[0].point_loads", "ridge-post-1"),
        ({"house.roof.live_load": "4o psf"}, "house.roof.live_load", "ridge"),
        ({"house.roof.live_lode": "90 psf"}, "house.roof.live_lode", "ridge"),
        ({"house.roof.ridge.spliced": "perhaps"}, "house.roof.ridge.spliced", "ridge"),
        ({"house.loft.dead_load": "10"}, "house.loft.dead_load", "D1"),
        ({"house.loft": "big"}, "house.loft", "D1"),
        ({"house.roof": "steep"}, "house.roof", "left"),
        ({"house.log": "d9"}, "house.log", "front"),
        ({"house.roof.ridge.posts.at": ["40 ft"]}, "house.roof.ridge.posts.at[0]", "ridge"),
        ({"openings.0.wall": "frnt"}, "openings[0].wall", "D1"),
        ({"beams": [{"id": "rigde", "snow_load": "200 psf"}]}, "beams[0].id", "ridge"),
    ],
)
def test_what_rests_on_a_bad_entry_neither_passes_nor_fails(facts, place, element):
    draft = SMALL.having(facts)
    preview = draft.preview()
    assert (places(preview), preview["verdict"], preview["failures"]) == ([place], "incomplete", [])
    assert states(preview)[element] == "needs_info"
    marks = re.findall(rf'data-element="{element}"[^>]*class="(status-\w+)', str(preview["views"]))
    assert set(marks) == {"status-needs_info"}
    assert preview["passed"] > 0
    assert "_" not in preview["problems"][0]["text"].replace("'live_lode'", "")
    assert place not in [it["path"] for each in preview["missing"] for it in each["places"]]


def test_a_default_shows_no_share_in_the_place_of_a_bad_entry():
    assert "house.roof.ridge.log" in gauges(SMALL.preview())
    assert "house.roof.ridge.log" not in gauges(SMALL.having({"house.roof.live_load": "4o psf"}).preview())


def test_a_support_that_loses_a_load_to_a_bad_entry_does_not_pass():
    joist = CABIN.building["beams"][0]
    assert "girder" in str(joist["bears_on"])
    assert states(CABIN.preview())["girder"] == "pass"
    assert states(CABIN.having({"beams.0.bears_on": "nowhere"}).preview())["girder"] == "needs_info"


def test_the_rest_is_still_checked_and_can_be_fixed():
    draft = SMALL.having({"openings.0.settling_space": "wide", "openings.1.settling_space": "1/8 in"})
    preview = draft.preview()
    assert (preview["verdict"], [each["element"] for each in preview["failures"]]) == ("fail", ["D2"])
    assert states(preview)["ridge"] == "pass"
    assert [each["edits"][0]["path"] for each in draft.ask("fixes")["fixes"]] == [
        ["openings", 1, "settling_space"]
    ]


@pytest.mark.parametrize("example", [SMALL, CABIN])
def test_an_entry_that_no_rule_reads_still_bars_the_verdict_and_the_report(example):
    draft = example.having({"project.name": ["a", "list"]})
    assert draft.preview()["verdict"] == "incomplete"
    refused = [
        draft.post("api/check"),
        draft.post("editor/review/report", {"building": draft.building}, format="html"),
    ]
    assert [each.status_code for each in refused] == [422, 422]


@pytest.mark.parametrize("row", [{}, {"id": "D1"}, "text"])
def test_a_row_with_no_id_of_its_own_is_marked(row):
    preview = SMALL.having({"openings.4": row}).preview()
    assert [each.partition(".")[0] for each in places(preview)] == ["openings[4]"]
    assert (preview["verdict"], states(preview)["ridge"]) == ("incomplete", "pass")


def test_a_dangling_name_is_told_in_the_words_of_the_page():
    (problem,) = SMALL.having({"openings.0.wall": "rigth"}).preview()["problems"]
    assert problem["text"] == "None of the walls has the mark 'rigth'. Did you mean 'right'?"


def test_a_stray_key_can_be_removed_even_if_it_holds_dots():
    draft = SMALL.edited([{"path": ["house", "roof.pitch[0]"], "value": "12:12"}])
    assert [each["stray"] for each in draft.preview()["problems"]] == [["house", "roof.pitch[0]"]]


def test_a_stray_key_is_told_what_it_may_be_in_words():
    (problem,) = SMALL.having({"house.roof.snow_lod": "5 psf"}).preview()["problems"]
    assert problem["text"].endswith("It may be a slip for roof snow load.")


def test_a_bad_entry_in_an_included_file_is_placed_by_its_element():
    content = SMALL.includes[SYSTEM].replace(b"head_depth: 1/2 in", b"head_depth: deep")
    preview = Draft(SMALL.building, {SYSTEM: content}).preview()
    assert places(preview) == ["fasteners[wall-lags].head_depth"]
    assert preview["problems"][0]["text"].startswith(f"In {SYSTEM}, line ")
    assert (states(preview)["wall-lags"], states(preview)["ridge"]) == ("needs_info", "pass")


@pytest.mark.parametrize("standards", ["icc-400x", ["icc-400x"]])
def test_an_unknown_standard_leaves_the_default_one_checked_and_no_verdict_of_pass(standards):
    preview = SMALL.having({"standards": standards}).preview()
    assert (places(preview), preview["verdict"]) == (["standards[0]"], "incomplete")


def test_the_outline_shows_no_stand_in():
    outline = SMALL.having({"openings.0.settling_space": "wide"}).preview()["outline"]
    assert outline["facts"]["openings"][0]["settling_space"] == "wide"


def test_without_its_included_file_nothing_is_checked():
    preview = Draft(SMALL.building).preview()
    assert (preview["verdict"], places(preview)) == (None, ["include"])
    assert preview["outline"]["files"] == [{"name": SYSTEM, "is_sent": False, "system": ""}]
    assert Draft(SMALL.building).ask("fixes") == {"fixes": [], "least": []}
