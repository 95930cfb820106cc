"""Sizes of members that rest on one another, put back into the building and checked."""

import random
from copy import deepcopy

import pytest
import yaml

import timberlint
from helpers import CABIN, value_of
from timberlint.evaluate.intake import take_in
from timberlint.evaluate.options import Options
from timberlint.inputs.sources import read_source
from timberlint.sizing.least_sizes import sizes

THE_CABIN = yaml.safe_load(CABIN.read_text(encoding="utf-8"))
WALL_LOG, ROUND = THE_CABIN["logs"][0], THE_CABIN["logs"][1] | {"id": "round"}
VALUES = {"fb": "2400 psi", "fb_negative": "1450 psi", "fv": "265 psi", "fc_perp": "650 psi"}
VALUES |= {"fc": "1600 psi", "e": "1800000 psi", "document": "Sheet S-1"}
TIMBER = {"id": "timber", "shape": "rectangular", "width": "5.5 in", "height": "12 in", "kerf": "none"}
TIMBER |= {"design_values": VALUES, "specific_gravity": 0.5, "gravity_source": "nds", "treatment": "none"}
TIMBER |= {"species": "Douglas fir", "treatment_required": False}
SEAT = {"log": "round", "bearing_length": "8 in", "bearing_width": "8 in", "fire": "none"}
ROOF = SEAT | {"use": "roof", "ceiling": "none"}
FLOOR = SEAT | {"use": "floor", "spacing": "4 ft", "dead_load": "10 psf", "live_load": "40 psf"}
JACK = {"travel": "3 in", "adjustable": True, "accessible": True, "engineered": True}
POST = {"log": "round", "fire": "none", "wall": "west", "involved_height": "9 ft", "settling_device": JACK}


def size(building):
    found = sizes(*take_in(read_source(building)[0], Options(())))
    return {each.element: each for each in found if each.field in ("diameter", "height")}


def with_sizes(building, depths):
    """Give the members new log types, one for each old type and depth."""
    building = deepcopy(building)
    types = {each["id"]: each for each in building["logs"]}
    for member in (each for kind in ("beams", "posts") for each in building.get(kind, ())):
        if depth := depths.get(member["id"]):
            log = types[member["log"]]
            member["log"] = f"{log['id']}-{depth:g}"
            field = "height" if log["shape"] == "rectangular" else "diameter"
            types[member["log"]] = log | {"id": member["log"], field: f"{depth} in"}
    return building | {"logs": list(types.values())}


def unsound(building, statuses=("fail", "needs_info")):
    findings = timberlint.check(building).findings
    return {(each.element, each.rule.rpartition("/")[2]) for each in findings if each.status in statuses}


def linked_house(seed):
    """Rafters on a ridge, on a post, on a girder with joists, on two posts; and a wall with a header."""
    rng = random.Random(seed)

    def feet(least, most):
        return f"{rng.randint(least, most)} ft"

    wall = THE_CABIN["walls"][0] | {"length": "24 ft", "roof_load": "300 plf", "floor_load": "0 plf"}
    rafter = ROOF | {"span": feet(8, 13), "slope": f"{rng.randint(4, 12)}:12", "spacing": "4 ft"}
    rafter |= {
        "dead_load": "15 psf",
        "snow_load": f"{rng.randint(25, 50)} psf",
        "overhangs": {"left": "2 ft"},
    }
    ridge = ROOF | {"spans": [feet(10, 12), feet(10, 12)], "overhangs": {"left": feet(0, 3), "right": "2 ft"}}
    jack = JACK | ({"adjustments": 3} if seed % 2 else {})
    beams = [
        SEAT | {"id": "girder", "use": "floor", "span": feet(9, 12), "bears_on": ["near", "far"]},
        FLOOR | {"id": "joist", "span": feet(9, 14), "bears_on": ["south", "girder"]},
        ridge | {"id": "ridge", "bears_on": ["west at 12 ft", "king", "east at 12 ft"]},
        rafter | {"id": "rafter", "bears_on": ["south", "ridge"]},
        SEAT | {"id": "header", "use": "header", "span": "6'-3\""},
    ]
    beams[seed % 4]["log"] = "timber"
    return {key: THE_CABIN[key] for key in ("site", "declarations")} | {
        "logs": [
            WALL_LOG,
            ROUND | {"diameter": f"{rng.choice((5, 10, 18))} in"},
            TIMBER | {"product": rng.choice(("glulam", "sawn-lumber"))},
        ],
        "walls": [wall | {"id": each} for each in ("south", "west", "east")],
        "openings": [THE_CABIN["openings"][2] | {"wall": "south", "header": "header"}],
        "posts": [
            POST | {"id": "near", "length": "9 ft", "eccentricity": f"{rng.randint(1, 3)} in"},
            POST | {"id": "far", "length": "9 ft"},
            POST
            | {"id": "king", "length": feet(6, 9), "bears_on": "girder at 4 ft", "settling_device": jack},
        ],
        "beams": beams,
        "cuts": "none",
    }


def depths_of(found):
    return {name: each.value for name, each in found.items()}


@pytest.mark.parametrize("seed", range(4))
def test_the_sizes_pass_together_and_an_inch_less_of_any_does_not(seed):
    house = linked_house(seed)
    found = size(house)
    depths = depths_of(found)
    assert len(depths) == 8
    assert all(depths.values()), found
    sized = with_sizes(house, depths)
    assert unsound(sized, ["fail"]) == set()
    assert {element for element, _ in unsound(sized)}.isdisjoint(depths)
    for name, depth in depths.items():
        assert unsound(with_sizes(house, depths | {name: depth - 1}), ["fail"]), name


def test_the_cabin_passes_with_its_least_sizes():
    found = size(THE_CABIN)
    assert unsound(with_sizes(THE_CABIN, depths_of(found))) == set()
    # The notch in joist-2 is 1 1/2 in deep, so it needs 9 in of depth. The others of its row do not.
    assert found["joist-2"].value > found["joist-5"].value


def frame(beams, posts=(), logs=(), diameter=10):
    house = {"site": {"climate_zone": "dry"}, "logs": [ROUND | {"diameter": f"{diameter} in"}, *logs]}
    posts = [{"log": "round", "length": "8 ft", "fire": "none"} | each for each in posts]
    return house | {"beams": beams, "posts": posts, "cuts": "none"}


def joist_on_girder(diameter=10, **joist):
    girder = SEAT | {"id": "girder", "use": "floor", "span": "20 ft"}
    joist = (
        FLOOR | {"id": "joist", "span": "12 ft", "spacing": "2 ft", "bears_on": ["none", "girder"]} | joist
    )
    return frame([girder, joist], diameter=diameter)


def test_a_support_is_sized_under_its_members_as_resized():
    light, heavy = (depths_of(size(joist_on_girder(each))) for each in (4, 30))
    assert light == heavy
    assert ("girder", "bending") in unsound(with_sizes(joist_on_girder(30), {"girder": heavy["girder"]}))


def test_a_member_that_shares_its_log_type_is_told_to_take_its_own():
    found = size(joist_on_girder())
    assert all("own log type, since round is shared" in each.note for each in found.values())
    (alone,) = size(frame([FLOOR | {"id": "joist", "span": "8 ft"}])).values()
    assert alone.note == ""


def test_a_member_with_no_size_weighs_on_its_support_as_described():
    house = joist_on_girder(30, bearing_length="1/4 in", bearing_width="1 in")
    found = size(house)
    assert found["joist"].value is None
    assert "with joist as described" in found["girder"].note
    for less, fails in ((0, False), (1, True)):
        failures = unsound(with_sizes(house, {"girder": found["girder"].value - less}), ["fail"])
        assert (
            bool({each for each in failures if each[0] == "girder"} - {("girder", "bearing-of-members")})
            == fails
        )


def test_a_load_that_is_unknown_above_is_asked_for_below():
    found = size(joist_on_girder(live_load=None))
    assert {each.note for each in found.values()} == {"It cannot be sized without beams[1].live_load."}


RIDGE = ROOF | {"id": "ridge", "spans": ["14 ft", "14 ft"], "spacing": "10 ft"}
RIDGE |= {"dead_load": "15 psf", "snow_load": "50 psf", "bears_on": ["none", "king", "none"]}


def test_a_post_grows_until_the_beam_does_not_crush_over_it():
    house = frame([RIDGE], [{"id": "king", "length": "3 ft"}], diameter=4)
    found = size(house)
    assert "(Bearing stress over a post) for ridge" in found["king"].note
    smaller = depths_of(found) | {"king": found["king"].value - 1}
    assert unsound(with_sizes(house, smaller), ["fail"]) == {("ridge", "bearing-on-post")}


def jacked(**jack):
    house = frame(
        [RIDGE], [POST | {"id": "king", "length": "9 ft", "settling_device": JACK | jack}], [WALL_LOG]
    )
    return house | {"walls": [THE_CABIN["walls"][0] | {"id": "west", "settling": {"method": "prescriptive"}}]}


def test_a_lag_that_no_log_can_bear_is_named_alone():
    found = size(jacked(adjustments=1))["ridge"]
    assert (found.value, found.governed_by) == (None, "304.3.3")
    assert "302.2.3.2" not in found.note


def test_a_plate_that_is_too_small_is_named():
    found = size(jacked(plate_width="2 in"))
    assert found["king"].value is None
    assert "Bearing of a post on its jack's plate" in found["king"].note


BALCONY = FLOOR | {"id": "balcony", "span": "10 ft", "overhangs": {"right": "6 ft"}}


def test_a_beam_that_lifts_is_sized_for_strength_and_asks_for_its_hold_down():
    asking, held = (size(frame([BALCONY | each]))["balcony"] for each in ({}, {"hold_down": "2000 lb"}))
    assert asking.value == held.value
    assert "wait on beams[0].hold_down" in asking.note


def test_a_beam_that_its_weight_holds_down_is_not_made_so_light_that_it_lifts():
    house = frame([BALCONY | {"overhangs": {"right": "5.5 ft"}}], diameter=20)
    found = size(house)["balcony"].value
    uplifts = [timberlint.check(with_sizes(house, {"balcony": found - less})) for less in (0, 1)]
    assert [value_of(each, "balcony", "uplift") > 0 for each in uplifts] == [False, True]


def test_a_log_is_deep_enough_for_its_kerf():
    house = frame([], [{"id": "post", "dead_load": "200 lb", "live_load": "200 lb", "snow_load": "0 lb"}])
    house["logs"][0]["kerf"] = {"depth": "4 in", "width": "1/4 in"}
    found = size(house)["post"]
    assert found.note.startswith("A smaller log has no room for its kerf.depth.")
    assert unsound(with_sizes(house, {"post": found.value}), ["fail"]) == set()
    with pytest.raises(timberlint.InputError, match="deeper than"):
        timberlint.check(with_sizes(house, {"post": found.value - 1}))


def test_a_truss_is_not_sized_by_the_bearing_of_the_post_on_it():
    truss = SEAT | {"id": "truss", "use": "roof", "span": "20 ft", "supports": "truss"}
    post = {"id": "post", "dead_load": "4000 lb", "live_load": "0 lb", "snow_load": "6000 lb"}
    found = size(frame([truss], [post | {"bears_on": "truss at 10 ft"}]))["truss"]
    assert found.value is None
    assert "(Beam that is outside the method)" in found.note


def test_an_eccentric_post_is_sized_before_its_fire_rating_is_known():
    post = {"id": "post", "dead_load": "4000 lb", "live_load": "6000 lb", "snow_load": "0 lb", "fire": None}
    central, eccentric = (
        size(frame([], [post | {"eccentricity": each}]))["post"] for each in ("0 in", "3 in")
    )
    assert eccentric.value > central.value
    assert "posts[0].fire" in eccentric.note


def test_a_rafter_that_may_lean_is_asked_what_holds_it():
    found = size(frame([RIDGE | {"spans": None, "span": "10 ft", "slope": "8:12", "bears_on": None}]))[
        "ridge"
    ]
    assert (found.value, found.note) == (None, "It cannot be sized without beams[0].bears_on.")


def test_glulam_is_sized_from_its_design_values_and_not_without():
    joist = FLOOR | {"id": "joist", "log": "timber", "span": "16 ft"}
    # 160 plf on E = 1,800,000 psi needs I = 246 in4 for L/360, so a 5.5 in beam needs 8.1 in.
    found = size(frame([joist], logs=[TIMBER | {"product": "glulam"}]))["joist"]
    assert (found.field, found.value) == ("height", 9)
    assert "design values for that size" in found.note
    bare = size(frame([joist], logs=[TIMBER | {"product": "glulam", "design_values": None}]))["joist"]
    assert bare.value is None
    assert "with no design values" in bare.note


def test_a_doubt_that_a_size_raises_is_named():
    post = {"id": "post", "length": "2 ft", "dead_load": "400 lb", "live_load": "600 lb", "snow_load": "0 lb"}
    house = frame([], [post])
    found = size(house)["post"]
    assert ("round-2", "logs-diameter") in unsound(with_sizes(house, {"post": found.value}))
    assert "With these sizes, more facts are needed" in found.note
