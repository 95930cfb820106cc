"""What the page is told after an edit: gauges, drawings, questions, and failures that rest on a default."""

import re

import pytest

from editing import Draft, client, gauges
from timberlint.api.choices import Choices
from timberlint.assemble.sources import check_source
from timberlint.inputs.sources import Upload
from timberlint.render.documents.drawings import house_views
from timberlint.render.figures import Figures
from timberlint.render.page.drafts import EXAMPLES

SMALL = Draft.example("small-cabin")
# With no method stated the wall settles 6%, so 50 in of height needs 3 in.
WINDOW = Draft(
    {
        "logs": [{"id": "d8", "stack_height": "8 in", "kerf": {"depth": "3 in"}}],
        "walls": [{"id": "north", "log": "d8", "height": "9 ft", "settling": {"method": "prescriptive"}}],
        "openings": [{"id": "W1", "wall": "north", "height": "50 in", "settling_space": "4 in"}],
    }
)
GAP = "openings[0].settling_space"
RAW_KEY = re.compile(r"[a-z]_[a-z]|\w\[\w|[{}]|\b(?!e\.g|i\.e)[a-z]{2,}\.[a-z]{2,}")


@pytest.mark.parametrize(
    ("height", "gap", "units", "expected"),
    [
        ("50 in", "4 in", "us", (75, "3 in", False)),
        ("50 in", "3 in", "us", (100, "3 in", False)),
        ("50 in", "2.999 in", "us", (101, "3 in", True)),
        # 3.006 in, which is 76.35 mm.
        ("50.1 in", "4 in", "us", (76, "3 1/16 in", False)),
        ("50.1 in", "4 in", "si", (76, "77 mm", False)),
        ("50.1 in", None, "si", (None, "77 mm", False)),
        ("50.1 in", "3 1/", "us", (None, "3 1/16 in", False)),
    ],
)
def test_a_gap_has_its_share_and_its_requirement_both_rounded_up(height, gap, units, expected):
    draft = WINDOW.having({"openings.0.height": height, "openings.0.settling_space": gap})
    gauge = gauges(draft.preview(units=units))[GAP]
    assert (gauge["percent"], gauge["needs"], gauge["over"]) == expected


def test_a_field_with_a_maximum_has_a_share_and_needs_nothing():
    gauge = gauges(WINDOW.preview())["logs[0].kerf.depth"]
    assert (gauge["percent"], gauge["needs"], gauge["title"]) == (75, None, "Depth of the kerf")


def test_a_field_of_the_house_has_the_worst_share_of_its_members():
    findings = SMALL.post("api/check").json()["findings"]
    found = gauges(SMALL.preview())
    for field, member in {
        "roof.ridge": "ridge",
        "roof.purlins": "purlin",
        "loft.joists": "loft-joists",
    }.items():
        own = (it for it in findings if it["element"].startswith(member) and "post" not in it["element"])
        worst = 100 * max(each["ratio"] or 0 for each in own)
        assert worst <= found[f"house.{field}.log"]["percent"] < worst + 1
    assert found["beams[ridge]"]["percent"] == found["house.roof.ridge.log"]["percent"]
    assert found["fasteners[wall-lags].head_depth"]["file"] == "systems/milled-d8.yaml"


def test_a_log_type_shows_its_members_strength_and_not_the_place_of_a_notch():
    found = gauges(Draft.example("cabin-with-faults").preview())
    row, log = found["beams[1]"], found["beams[1].log"]
    assert (row["over"], "Notch" in row["title"]) == (True, True)
    assert (log["over"], log["percent"] < 100) == (False, True)


def test_a_member_with_an_undecided_calculation_shows_no_share():
    found = gauges(Draft.bare().having({"logs.1.diameter": "14 in"}).preview())
    assert "house.roof.ridge.log" not in found
    found = gauges(Draft.bare().having({"logs.1.diameter": "7 in"}).preview())
    assert found["house.roof.ridge.log"]["over"]


@pytest.mark.parametrize(
    ("focus", "drawn"), [("", []), ("stair", []), ("nothing", []), ("ridge", ["beams"]), ("D1", ["walls"])]
)
def test_only_the_open_element_is_drawn(focus, drawn):
    failing = SMALL.having({"house.roof.snow_load": "130 psf"}).preview(focus=focus)
    assert (failing["verdict"], [each["kind"] for each in failing["drawings"]]) == ("fail", drawn)


@pytest.mark.parametrize("name", ["small-cabin", "cabin-with-faults"])
def test_the_views_are_those_of_the_full_report(name):
    draft = Draft.example(name)
    upload = Upload(EXAMPLES[name].read_bytes(), f"{name}.yaml", draft.includes)
    report = check_source(upload, Choices.load(None).options())
    assert draft.preview()["views"] == house_views(Figures(report), interactive=True)


def depends(draft, title):
    (failure,) = (each for each in draft.preview()["failures"] if each["title"].startswith(title))
    return [(each["text"], [place["path"] for place in each["places"]]) for each in failure["depends"]]


def test_a_failure_on_the_six_percent_default_names_the_method():
    stated = WINDOW.having({"openings.0.settling_space": "1 in"})
    assert depends(stated, "Settling gap") == []
    ((text, places),) = depends(stated.having({"walls.0.settling": None}), "Settling gap")
    assert ("settling method" in text, "6%" in text, places) == (True, True, ["walls[0].settling.method"])


def test_green_logs_are_named_only_where_they_matter():
    draft = SMALL.having({"house.loft.joists.log": "round10"})
    ((text, places),) = depends(draft, "Deflection under live load and creep")
    assert ("green" in text, places) == (True, ["logs[round10].design_moisture"])
    assert depends(draft, "Deflection under live or snow") == []


def test_missing_facts_lead_to_their_fields():
    preview = Draft.bare().preview()
    (gap,) = (each for each in preview["missing"] if "gap" in each["text"])
    assert [each["path"] for each in gap["places"]] == [GAP, "openings[1].settling_space"]
    assert preview["checklist"]
    assert all(each["is_flag"] for each in preview["checklist"])
    assert not gap["is_flag"]


def test_a_doubt_says_what_to_confirm():
    doubts = SMALL.having({"beams": [{"id": "ridge", "dead_load": "10 psf"}]}).preview()["doubts"]
    assert [(it["element"], it["confirm"]) for it in doubts] == [
        ("ridge", {"list": "beams", "field": "dead_load"})
    ]


def test_an_empty_draft_has_no_verdict_and_no_fault():
    preview = client.post("editor/preview", json={}).json()
    assert (preview["verdict"], preview["problems"]) == (None, [])
    assert preview.keys() == SMALL.preview().keys()


def test_a_preview_does_no_sizing(monkeypatch):
    monkeypatch.delattr("timberlint.sizing.members.MemberSearch.least")
    assert Draft.bare().preview()["verdict"] == "incomplete"


def test_details_come_on_demand():
    draft = WINDOW.having({"openings.0.settling_space": "1 in"})
    preview = draft.preview()
    working = draft.ask("details", part="working", key=preview["failures"][0]["key"])
    assert (
        "50 in"
        in working["sheets"].partition(f'id="sheet-{working["number"]}"')[2].partition("</section>")[0]
    )
    assert draft.ask("details", part="working", key="gone")["sheets"] == ""
    assert len(draft.ask("details", part="passed")["findings"]) == preview["passed"] > 0
    assert "Moisture" in dict(draft.ask("details", part="basis")["basis"])
    (schedule, *_) = draft.ask("details", part="schedules", tab="openings")["schedules"]
    assert [row["element"] for row in schedule["rows"]] == ["W1"]


def texts(node):
    if isinstance(node, dict):
        shown = ("text", "about", "label", "title", "subject", "summary", "warning")
        yield from (node[key] for key in shown if isinstance(node.get(key), str))
        node = [value for key, value in node.items() if key not in ("outline", "edits", "views")]
    for each in node if isinstance(node, list) else ():
        yield from texts(each)


UNFINISHED = {
    "bare": Draft.bare(),
    "undersized": Draft.bare().having({"logs.1.diameter": "7 in", "openings.0.settling_space": "1 in"}),
    "one figure": Draft({"house": {"length": "32 ft"}}),
    "only ids": Draft(
        {kind: [{"id": kind[:3]}] for kind in ("logs", "walls", "beams", "posts", "cuts", "openings")}
    ),
    "no method": WINDOW.having({"walls.0.settling": None, "openings.0.settling_space": "1 in"}),
    "overridden": SMALL.having({"beams": [{"id": "ridge", "dead_load": "10 psf", "bearing_length": "TBD"}]}),
}


@pytest.mark.parametrize("name", [*EXAMPLES, *UNFINISHED])
def test_no_text_shows_a_key_or_a_path(name):
    draft = UNFINISHED.get(name) or Draft.example(name)
    shown = list(texts([draft.preview(), draft.ask("details", part="passed")]))
    assert shown
    assert [each for each in shown if RAW_KEY.search(each)] == []


def test_a_figure_that_must_be_exceeded_is_not_given_as_what_is_needed():
    peg = Draft({"dowels": [{"id": "peg", "dowel_gravity": 0.68, "timber_gravity": 0.42}]})
    gauge = gauges(peg.preview())["dowels[0].dowel_gravity"]
    assert (gauge["percent"], gauge["needs"]) == (62, None)
