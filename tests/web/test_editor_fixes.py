"""One-click fixes. Each is applied as the page would, and judged by the ordinary check."""

import re

import pytest

from editing import Draft

SMALL, FAULTY = Draft.example("small-cabin"), Draft.example("cabin-with-faults")
# The wall settles 6%, so this window needs 3.006 in, or 76.35 mm.
WINDOW = {
    "logs": [{"id": "d8", "stack_height": "7.7 in", "kerf": {"depth": "5 in"}}],
    "walls": [{"id": "north", "log": "d8", "height": "9 ft", "settling": {"method": "prescriptive"}}],
    "openings": [{"id": "W1", "wall": "north", "height": "50.1 in", "settling_space": "1 in"}],
}


def fixes(draft):
    return draft.ask("fixes")["fixes"]


def written(fix):
    return {".".join(map(str, each["path"])): each["value"] for each in fix["edits"]}


@pytest.mark.parametrize(
    ("units", "kerf", "gap"), [("us", "3 13/16 in", "3 1/16 in"), ("si", "97 mm", "77 mm")]
)
def test_a_limit_is_rounded_the_safe_way_in_the_users_units(units, kerf, gap):
    # Half of the log is 3.85 in, or 97.79 mm.
    found = fixes(Draft(WINDOW, units=units))
    assert list(map(written, found)) == [{"logs.0.kerf.depth": kerf}, {"openings.0.settling_space": gap}]
    assert found[1]["label"].endswith(gap)


@pytest.mark.parametrize("depth", ["3 in", "5 in"])
def test_a_kerf_gives_way_to_its_cope(depth):
    draft = Draft(
        {"logs": [{"id": "d8", "stack_height": "8 in", "kerf": {"depth": depth}, "cope": {"depth": "2 in"}}]}
    )
    assert list(map(written, fixes(draft))) == [{"logs.0.kerf.depth": "2 in"}]


CASES = {
    "faulty cabin": FAULTY,
    "deep snow": SMALL.having({"house.roof.snow_load": "130 psf"}),
    "small jacks": SMALL.having({"typical": {"posts": {"settling_device": {"travel": "1 in"}}}}),
    "short seat": SMALL.having({"beams": [{"id": "ridge", "bearing_length": "1 in"}]}),
    "thin poles": Draft.bare("si").having({"logs.1.diameter": "200 mm"}),
}


@pytest.mark.parametrize("draft", CASES.values(), ids=CASES)
def test_each_fix_clears_what_it_says_and_warns_of_what_it_breaks(draft):
    before, found = draft.failures(), fixes(draft)
    keys = {each["key"] for each in draft.preview()["failures"]}
    assert found
    for fix in found:
        after = draft.edited(fix["edits"]).failures()
        passed = {
            each["key"] for each in draft.edited(fix["edits"]).ask("details", part="passed")["findings"]
        }
        assert set(fix["clears"]) == passed & keys != set()
        assert before - after
        assert bool(after - before) == ("would fail" in fix["warning"])
        assert not any("load" in path or "declarations" in path for path in written(fix))


def test_the_smallest_log_type_that_passes_is_written_in_the_house():
    draft = SMALL.having({"house.loft.joists.log": "round10"})
    assert list(map(written, fixes(draft))) == [{"house.loft.joists.log": "round12"}]
    assert draft.having({"house.loft.joists.log": "round12"}).failures() == set()


def test_where_no_type_passes_the_least_size_is_a_new_type():
    draft = SMALL.having(
        {"house.loft.joists.spacing": "6 ft", "house.loft.joists.count": 3, "house.loft.live_load": "60 psf"}
    )
    (fix,) = (each for each in fixes(draft) if "joist log" in each["label"])
    fixed, size = draft.edited(fix["edits"]), written(fix)["logs.0.diameter"]
    smaller = fixed.having({"logs.0.diameter": f"{int(size.split()[0]) - 1} in"})
    assert [any(it == "loft-joists" for _, it in each.failures()) for each in (fixed, smaller)] == [
        False,
        True,
    ]
    assert fixed.building["logs"][0]["id"] == fixed.building["house"]["loft"]["joists"]["log"] != "round14"


def test_a_made_element_gets_an_entry_of_its_own():
    fix, *_ = fixes(CASES["small jacks"])
    assert list(written(fix)) == ["posts", "posts.0.settling_device.travel"]
    assert written(fix)["posts"] == [{"id": "ridge-post-1"}]


def test_an_included_element_is_overridden():
    content = SMALL.includes["milled-d8.yaml"].replace(b"head_depth: 1/2 in", b"head_depth: 0 in")
    draft = Draft(SMALL.building, {"milled-d8.yaml": content})
    (fix,) = fixes(draft)
    assert written(fix) == {"fasteners": [{"id": "wall-lags"}], "fasteners.0.head_depth": "1/16 in"}
    assert draft.edited(fix["edits"]).preview()["verdict"] == "pass"


def test_a_seat_is_the_least_that_passes():
    draft = CASES["short seat"]
    (fix,) = (each for each in fixes(draft) if "beams.0.bearing_length" in written(each))
    fixed = draft.edited(fix["edits"])
    facts = next(each for each in fixed.post("api/check").json()["elements"] if each["id"] == "ridge")[
        "facts"
    ]
    length = next(each["value"] for each in facts if each["field"] == "bearing_length")
    assert fixed.failures() < fixed.having({"beams.0.bearing_length": f"{length - 1 / 16} in"}).failures()


def test_a_fix_that_breaks_something_else_says_so():
    system = SMALL.includes["milled-d8.yaml"].replace(b"14 in}", b"14 in, treatment_required: true}")
    building = CASES["deep snow"].having({"house.loft.joists.log": "round12"}).building
    draft = Draft(building, {"milled-d8.yaml": system})
    fix = next(each for each in fixes(draft) if written(each) == {"house.roof.ridge.log": "round14"})
    ((_, element),) = draft.edited(fix["edits"]).failures() - draft.failures()
    assert element == "round14"
    assert re.fullmatch(r"Then this would fail: preservative treatment .*round14\)\.", fix["warning"])


def test_a_notch_is_mended_and_not_its_joists():
    # A notch at a support may take a quarter of the depth, and a sawn-round 12 in log is 10.2 in deep.
    assert list(map(written, fixes(Draft.example("cabin").having({"cuts.2.depth": "6 in"})))) == [
        {"cuts.2.depth": "2 1/2 in"}
    ]


def test_no_declaration_is_flipped_and_no_load_lessened():
    dowel = {
        "dowels.0.load": "5000 lb",
        "declarations.fire_blocking": False,
        "openings.0.sliding_joint": False,
    }
    draft = Draft.example("cabin").having(dowel)
    assert (len(draft.failures()), fixes(draft)) == (3, [])


def test_the_least_figures_answer_their_questions():
    draft = Draft.bare()
    asked = {place["path"] for each in draft.preview()["missing"] for place in each["places"]}
    least = draft.ask("fixes")["least"]
    assert all(asked & {place["path"] for place in each["places"]} for each in least)
    values = {path: value for each in least for path, value in written(each).items()}
    assert {"logs.1.diameter", "openings.0.settling_space", "stairs.0.adjustment"} <= values.keys()
    for each in least:
        assert draft.edited(each["edits"]).preview()["failures"] == []
