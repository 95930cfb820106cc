"""What `house` makes. Each expected figure is worked out here from the plan, in inches."""

import json
import math

import pytest

import timberlint
from helpers import status_at, value_of
from made_houses import FLOOR, building, checked, facts_of, ids_of

SIX_PERCENT = {"walls": {"settling": {"method": "prescriptive"}}}
TRUSSES = {
    "ridge": None,
    "purlins": None,
    "trusses": {"spacing": "2 ft", "by": "Truss engineer", "document": "T-1"},
}
RAFTERS = {"purlins": "none", "rafters": {"log": "round10", "spacing": "2 ft"}}
TWO_STORIES = {"stories": ["9 ft", "8 ft"], "floors": FLOOR}


def asked(report):
    return {each.location.path for each in report.questions}


def problems(house=None, roof=None, **rest):
    with pytest.raises(timberlint.InputError) as refused:
        checked(house, roof, **rest)
    return {each.field: each.message for each in refused.value.problems}


def test_each_story_stands_on_the_one_below_and_the_top_gables_rise_to_the_peak():
    report = checked(TWO_STORIES, {"pitch": "6:12"})
    assert ids_of(report, "walls") == [
        "front",
        "back",
        "left",
        "right",
        "front-2",
        "back-2",
        "left-2",
        "right-2",
    ]
    assert facts_of(report, "left")["height"] == 108
    upper = facts_of(report, "left-2")
    assert (upper["stands_on"], upper["eave_height"], upper["height"], upper["length"]) == (
        ("left",),
        96,
        168,
        288,
    )
    assert facts_of(report, "back-2")["length"] == 384


def test_purlins_are_evenly_spaced_and_counted_from_the_eave():
    report = checked(
        roof={"purlins": {"log": "round14", "each_side": 2, "posts": {"at": ["20 ft", "10 ft"]}}}
    )
    second = facts_of(report, "purlin-back-2")
    assert [second[f"spans[{each}]"] for each in range(3)] == [120, 120, 144]
    # Seen from outside, the back is at the left end of the left wall, and the right end of the right one.
    assert (second["spacing"], second["bears_on[0].at"], second["bears_on[3].at"]) == (48, 96, 192)
    assert facts_of(report, "purlin-back-2-post-2")["involved_height"] == 108 + 96
    assert value_of(report, "back", "carried_roof_load") == pytest.approx((2 + 2) * (15 * math.sqrt(2) + 50))


def test_with_no_purlins_the_ridge_and_the_eaves_share_each_slope():
    report = checked(roof={"purlins": "none", "snow_load": "0"})
    assert facts_of(report, "ridge")["spacing"] == 144
    assert value_of(report, "front", "carried_roof_load") == pytest.approx((6 + 2) * (15 * math.sqrt(2) + 20))


def test_with_no_ridge_the_highest_purlin_carries_to_the_peak():
    assert facts_of(checked(roof={"ridge": "none"}), "purlin-front-1")["spacing"] == 36 + 72


def test_under_framed_gables_a_post_settles_with_the_stories_alone():
    report = checked(TWO_STORIES, {"gables": "framed"}, typical=SIX_PERCENT)
    post = facts_of(report, "ridge-post-1")
    assert (post["involved_height"], post["length"]) == (204, 204 + 144)
    assert value_of(report, "ridge-post-1", "required_allowance") == pytest.approx(0.06 * 204)
    assert facts_of(report, "left-2")["framing_weight"] == pytest.approx(15 * 12)


def test_a_framed_gable_weighs_on_the_wall_beneath():
    light, heavy = (
        checked(TWO_STORIES, {"gables": "framed", "gable_weight": it}) for it in ("5 psf", "25 psf")
    )
    more = value_of(heavy, "left", "foundation_dead") - value_of(light, "left", "foundation_dead")
    assert more == pytest.approx(20 * 12)


def test_a_spliced_ridge_is_two_simple_spans_that_both_load_the_post():
    ridge = {"log": "round14", "spliced": True, "posts": {"count": 1}}
    report = checked(roof={"ridge": ridge, "gable_overhang": "0"}, beams=[{"id": "ridge", "log": "round12"}])
    assert value_of(report, "ridge-post-1", "carried_snow") == pytest.approx(6 * 50 * 16)
    assert facts_of(report, "ridge-2")["log"] == ("round12",)
    assert facts_of(report, "ridge-2")["bears_on[0]"] == ("ridge-post-1",)


def test_rafters_bring_the_roof_to_the_ridge_and_the_eaves():
    report = checked(roof=RAFTERS | {"eave_overhang": "0", "gable_overhang": "0"})
    # Each slope gives the ridge 6 ft of roof, and the middle of two equal spans takes 5/4 of one.
    assert value_of(report, "ridge-post-1", "carried_snow") == pytest.approx(12 * 50 * 16 * 5 / 4)
    assert value_of(report, "front", "foundation_snow") == pytest.approx(6 * 50)
    assert facts_of(report, "rafters-back")["slope"] == pytest.approx(45)


def test_rafters_with_no_ridge_need_an_engineer_and_load_the_eaves():
    report = checked(roof=RAFTERS | {"ridge": "none"})
    assert status_at(report, "rafters-front", "302.2.3.2") == "needs_info"
    assert value_of(report, "front", "foundation_snow") == pytest.approx((12 + 2) * 50)


def test_trusses_bear_on_the_eave_walls_and_go_to_review():
    report = checked(roof=TRUSSES)
    assert value_of(report, "front", "carried_roof_load") == pytest.approx(
        (12 + 2) * (15 * math.sqrt(2) + 50)
    )
    assert value_of(report, "left", "foundation_snow") == pytest.approx((3 + 1) * 50)
    assert status_at(report, "front", "302.2.3.2") == "review"
    assert {"house.roof.trusses.by", "house.roof.trusses.spacing"} <= asked(
        checked(roof=TRUSSES | {"trusses": True})
    )


def test_a_truss_over_an_opening_is_a_point_load():
    def courses(spacing):
        trusses = TRUSSES | {"trusses": TRUSSES["trusses"] | {"spacing": spacing}}
        report = checked(roof=trusses, openings=[{"id": "door", "wall": "front", "size": "3068"}])
        return next(it.provided.value for it in report.findings if it.rule.endswith("courses-over-opening"))

    # Only one truss fits over the door at either spacing, and it carries twice as much at the wider.
    assert courses("8 ft") == pytest.approx(2 * courses("4 ft"), rel=0.02)


def test_a_shed_roof_rises_to_the_back_wall():
    report = checked(roof={"shape": "shed", "pitch": "3:12", "ridge": None}, typical=SIX_PERCENT)
    assert [facts_of(report, each)["height"] for each in ("front", "back", "left")] == [108, 180, 180]
    assert value_of(report, "purlin-1", "logs_beneath") == pytest.approx(108 + 36)
    assert value_of(report, "purlin-1-post-1", "required_allowance") == pytest.approx(0.06 * 144)
    assert value_of(report, "back", "foundation_snow") == pytest.approx((6 + 2) * 50)


def test_a_girder_takes_half_of_each_joist_and_its_posts_stand_on_one_another():
    floors = FLOOR | {"girder": {"log": "round14", "at": "10 ft", "posts": {"at": ["16 ft"]}}}
    report = checked({"stories": ["9 ft", "8 ft", "8 ft"], "floors": floors})
    one_floor = 12 * 40 * 16 * 5 / 4
    assert value_of(report, "floor-3-girder-post-1", "carried_live") == pytest.approx(one_floor)
    assert value_of(report, "floor-2-girder-post-1", "carried_live") == pytest.approx(2 * one_floor)
    assert value_of(report, "back", "foundation_live") == pytest.approx(2 * 7 * 40)
    assert facts_of(report, "floor-3-girder-post-1")["involved_height"] == 96


def test_a_loft_that_stops_short_of_a_wall_has_a_post_there():
    loft = FLOOR | {"start": "20 ft", "girder": {"log": "round14"}}
    report = checked({"loft": loft})
    girder = facts_of(report, "loft-girder")
    assert (girder["spans[0]"], girder["bears_on[0]"], girder["bears_on[1]"]) == (
        144,
        ("loft-girder-post-1",),
        ("right",),
    )
    assert value_of(report, "loft-girder-post-1", "carried_live") == pytest.approx(12 * 40 * 6)


def test_a_count_of_joists_gives_their_spacing():
    loft = FLOOR | {"length": "15 ft", "joists": {"log": "round14", "count": 6}}
    assert facts_of(checked({"loft": loft}), "loft-joists")["spacing"] == 36


def test_an_entry_overrides_the_house_which_overrides_what_is_typical():
    typical = {"beams": {"snow_load": "10 psf", "deflection_limit": "L/480"}, **SIX_PERCENT}
    report = checked(typical=typical, beams=[{"id": "ridge", "snow_load": "80 psf"}])
    assert [facts_of(report, it)["snow_load"] for it in ("ridge", "purlin-front-1")] == pytest.approx(
        [80, 50]
    )
    assert facts_of(report, "ridge")["deflection_limit"] == 480
    assert facts_of(report, "front")["settling.method"] == "prescriptive"
    assert facts_of(checked(), "front")["settling.method"] == "least"


def test_a_wall_that_an_entry_raises_raises_the_involved_heights():
    walls = [{"id": "front", "height": "10 ft"}, {"id": "left", "height": "23 ft"}]
    report = checked(walls=walls, stairs=[{"id": "stair", "stories": 1}])
    assert facts_of(report, "stair")["involved_height"] == 120
    assert facts_of(report, "ridge-post-1")["involved_height"] == 23 * 12


def test_a_porch_adds_to_the_load_on_a_made_wall():
    rafters = {"id": "porch", "log": "round10", "use": "roof", "span": "8 ft", "spacing": "2 ft"}
    rafters |= {"dead_load": "10 psf", "snow_load": "50 psf", "bears_on": ["none", "front"]}
    assert value_of(checked(beams=[rafters]), "front", "foundation_snow") == pytest.approx((5 + 4) * 50)


@pytest.mark.parametrize(
    ("element", "height"),
    [
        ({"stories": 1, "exterior": False}, 108),
        ({"stories": [2], "exterior": False}, 96),
        ({"stories": [1, 2], "exterior": False}, 204),
        ({"stories": "all", "exterior": True}, 204 + 144),
        ({"stories": "second floor to roof"}, 96 + 144),
        ({"stories": "loft", "exterior": False}, 144),
    ],
)
def test_stories_give_the_involved_height(element, height):
    report = checked(TWO_STORIES, typical=SIX_PERCENT, services=[{"id": "stack", **element}])
    assert value_of(report, "stack", "required_allowance") == pytest.approx(0.06 * height)
    assert status_at(report, "stack", "consistency") == "not_applicable"


def test_a_stair_to_the_loft_does_not_pass_the_gables():
    report = checked({"loft": FLOOR}, stairs=[{"id": "stair", "stories": "1 to loft"}])
    assert facts_of(report, "stair")["involved_height"] == 108


def test_a_pipe_that_may_go_through_a_roof_on_log_gables_is_asked_whether_it_does():
    assert "services[0].exterior" in asked(checked(services=[{"id": "stack", "stories": 1}]))


@pytest.mark.parametrize("field", ["length", "width", "log", "stories"])
def test_a_figure_that_the_house_lacks_is_asked_for_there(field):
    assert asked(checked({field: None})) == {f"house.{field}"}


@pytest.mark.parametrize(
    "field",
    ["pitch", "gables", "eave_overhang", "gable_overhang", "dead_load", "snow_load", "ridge", "purlins"],
)
@pytest.mark.parametrize("written", [None, "TBD"])
def test_no_default_stands_in_for_a_figure_that_the_roof_lacks(field, written):
    assert asked(checked(roof={field: written})) == {f"house.roof.{field}"}


def test_a_floor_or_a_loft_that_must_be_there_is_asked_for():
    assert asked(checked()) == set()
    assert asked(checked({"stories": ["9 ft", "8 ft"]})) == {"house.floors"}
    assert asked(checked(stairs=[{"id": "stair", "stories": 1}])) == {"house.loft"}
    assert asked(checked({"loft": "TBD"})) == {"house.loft"}


def test_the_elements_of_a_house_that_is_not_whole_cannot_pass(cli, write):
    house = write(json.dumps(building(roof={"gable_overhang": None})), "house.json")
    assert cli("convert", house, "--elements", "--output", house.with_name("out.yaml")).code == 0
    report = timberlint.check(house.with_name("out.yaml"))
    assert any(
        "house.roof.gable_overhang" in it.message for it in report.findings if it.status == "needs_info"
    )


@pytest.mark.parametrize(
    ("house", "roof", "rest", "field", "words"),
    [
        ({"stories": 2}, {}, {}, "house.stories", "not a height"),
        ({"log": "d9"}, {}, {}, "house.log", "None of the logs"),
        ({"floors": FLOOR}, {}, {}, "house.floors", "one story"),
        ({"loft": FLOOR | {"length": "33 ft"}}, {}, {}, "house.loft.length", "past the right wall"),
        ({"loft": FLOOR | {"girder": {"at": "24 ft"}}}, {}, {}, "house.loft.girder.at", "between the front"),
        (
            {"loft": FLOOR | {"length": "20 ft", "joists": {"count": 3, "spacing": "2 ft"}}},
            {},
            {},
            "house.loft.joists.count",
            "do not reach",
        ),
        ({}, {"ridge": {"posts": {"at": ["32 ft"]}}}, {}, "house.roof.ridge.posts.at[0]", "between the ends"),
        (
            {},
            {"ridge": {"posts": {"at": ["8 ft", "96 in"]}}},
            {},
            "house.roof.ridge.posts.at[1]",
            "same place",
        ),
        (
            {},
            {"ridge": {"posts": {"at": "8 ft", "count": 2}}},
            {},
            "house.roof.ridge.posts.count",
            "at lists",
        ),
        ({}, {"shape": "shed"}, {}, "house.roof.ridge", "no ridge"),
        ({}, {"trusses": True}, {}, "house.roof.trusses", "take the place"),
        (
            {},
            dict.fromkeys(("ridge", "purlins", "rafters", "trusses"), "none"),
            {},
            "house.roof",
            "Nothing holds",
        ),
        ({}, RAFTERS | {"ridge": {"spliced": True}}, {}, "house.roof.ridge.spliced", "are not made"),
        (
            {},
            {},
            {"posts": [{"id": "ridge-post1", "fire": "none"}]},
            "posts[0].id",
            "Did you mean 'ridge-post-1'",
        ),
        ({}, {}, {"stairs": [{"id": "front"}]}, "stairs[0].id", "already used"),
        ({}, {}, {"stairs": [{"id": "s", "stories": "1-2"}]}, "stairs[0].stories", "no story 2"),
        (
            {},
            {},
            {"stairs": [{"id": "s", "stories": "basement"}]},
            "stairs[0].stories",
            "does not name stories",
        ),
        ({}, {}, {"walls": {"id": "front"}}, "walls", "Expected a list"),
    ],
)
def test_a_house_that_cannot_be_is_refused_where_it_is_written(house, roof, rest, field, words):
    assert words in problems(house, roof, **rest)[field]


def test_stories_need_a_house():
    with pytest.raises(timberlint.InputError, match="Give house"):
        timberlint.check({"stairs": [{"id": "stair", "stories": 1}]})


def courses_over(report):
    return next(it.limit.value for it in report.findings if it.rule.endswith("courses-over-opening"))


def test_only_the_courses_beneath_a_loft_carry_it():
    loft = FLOOR | {"girder": {"log": "round14", "posts": {"count": 2}}}
    door = {"id": "door", "wall": "left", "size": "6068", "position": "12 ft"}
    # The rough opening ends at 80 + 6 + 1.5 in, and the loft bears at 108 in.
    assert courses_over(checked({"loft": loft}, openings=[door])) == (108 - 87.5) // 8
    assert courses_over(checked(openings=[door])) == (252 - 39 - 87.5) // 8
    shed = {"shape": "shed", "pitch": "6:12", "ridge": None}
    assert courses_over(checked({"loft": FLOOR}, shed, openings=[door | {"wall": "back"}])) == 2


def test_a_shed_does_not_doubt_the_height_of_its_own_stories():
    spanning = {
        "stairs": [{"id": "stair", "stories": 1}],
        "services": [{"id": "duct", "stories": 1, "exterior": False}],
    }
    assert (
        asked(checked({"loft": FLOOR}, {"shape": "shed", "pitch": "6:12", "ridge": None}, **spanning))
        == set()
    )


def test_a_further_beam_is_asked_what_it_bears_on():
    joists = {
        "id": "mine",
        "use": "floor",
        "span": "23 ft",
        **FLOOR["joists"],
        "dead_load": "10 psf",
        "live_load": "40 psf",
    }
    assert asked(checked(beams=[joists])) == {"beams[0].bears_on"}
    assert asked(checked(beams=[joists | {"bears_on": "none"}])) == set()


def test_a_stair_climbs_the_top_story_only_to_a_loft():
    def stair(stories, **house):
        return checked(TWO_STORIES | house, stairs=[{"id": "stair", "stories": stories}])

    assert facts_of(stair("1 to 2"), "stair")["involved_height"] == 108
    assert facts_of(stair("1 to 2", loft=FLOOR), "stair")["involved_height"] == 204
    assert "house.loft" in asked(stair("2 to loft"))


@pytest.mark.parametrize("written", [2, "2", "2 stories", "two-story", "3 floors"])
def test_stories_that_may_be_a_count_are_refused(written):
    assert (
        "a number of them"
        in problems(TWO_STORIES, stairs=[{"id": "s", "stories": written}])["stairs[0].stories"]
    )


@pytest.mark.parametrize(
    ("kind", "entry", "field"),
    [
        ("beams", {"id": "ridge", "spans": ["12 ft", "12 ft"]}, "spans"),
        ("beams", {"id": "ridge", "spacing": "2 ft"}, "spacing"),
        ("beams", {"id": "ridge", "overhangs": "none"}, "overhangs.left"),
        ("beams", {"id": "ridge", "bears_on": ["left at 8 ft", "ridge-post-1", "right"]}, "bears_on"),
        ("walls", {"id": "front", "length": "40 ft"}, "length"),
        ("walls", {"id": "front", "roof_strip": "none"}, "roof_strip.width"),
        ("posts", {"id": "ridge-post-1", "length": "11 ft", "involved_height": "11 ft"}, "involved_height"),
    ],
)
def test_an_override_that_may_lose_load_or_settling_is_doubted_until_it_is_confirmed(kind, entry, field):
    def status(**more):
        findings = checked(**{kind: [entry | more]}).findings
        return next(
            it.status
            for it in findings
            if it.rule.endswith("/overrides-house") and f"for {field}," in it.message
        )

    assert (status(), status(confirmed={field: "See the detail on sheet S-2"})) == ("needs_info", "review")


def test_an_override_on_the_safe_side_is_not_doubted():
    beams = [{"id": "ridge", "spans": ["14 ft", "18 ft"], "snow_load": "60 psf"}]
    report = checked(beams=beams, walls=[{"id": "front", "length": "32 ft 8 in", "stands_on": "None"}])
    assert not [each for each in report.findings if each.section == "consistency"]


def test_a_typical_figure_that_the_house_sets_aside_is_listed():
    report = checked(typical={"beams": {"snow_load": "120 psf"}})
    assert [it.elements[0] for it in report.assumptions if "snow_load comes before" in it.text] == ["ridge"]
