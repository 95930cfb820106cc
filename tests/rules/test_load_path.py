"""Loads that flow from beam to beam, post and wall, and down to the foundation."""

import random

import pytest

import timberlint
from helpers import CABIN, value_of
from linked_houses import linked_house
from timberlint.building.load_path import MOST_LEVELS
from weightless import asked, check, one, provided

# Each end gives 240 lb dead and 960 lb live, which is 60 and 240 plf along a support.
JOIST = "use: floor, span: 12 ft, spacing: 4 ft, dead_load: 10 psf, live_load: 40 psf"
# Each end gives 360 lb dead and 1,200 lb of snow, which is 390 plf.
RAFTER = "use: roof, span: 12 ft, spacing: 4 ft, dead_load: 15 psf, snow_load: 50 psf, ceiling: none"


def test_a_row_loads_its_girder_evenly_and_the_girder_loads_its_post():
    report = check(
        f"""
        beams:
          - {{id: left, {JOIST}, bears_on: [none, girder]}}
          - {{id: right, {JOIST}, bears_on: [girder, none]}}
          - {{id: girder, use: floor, span: 10 ft, bears_on: [post, none]}}
        posts: [{{id: post}}]
        """
    )
    assert provided(report, "girder", "bending") == pytest.approx(600 * 10**2 / 8 * 12 / 144)
    assert (
        value_of(report, "post", "carried_dead"),
        value_of(report, "post", "carried_live"),
    ) == pytest.approx((600, 2400))
    assert provided(report, "post", "compression") == pytest.approx(3000 / 64)
    assert not {each for each in asked(report) if each.endswith("_load")}


def test_a_stated_load_never_lessens_a_carried_one_but_may_add_to_it():
    def post(live):
        text = f"beams: [{{id: j, {JOIST}, bears_on: [p, none]}}]\nposts: [{{id: p, live_load: {live}}}]"
        return one(check(text), "p", "compression")

    assert post("200 lb").provided.value == pytest.approx(1200 / 64)
    assert "stated live load of 200 lb is less than the 960 lb" in post("200 lb").message
    assert post("2000 lb").provided.value == pytest.approx(2240 / 64)


def test_an_unknown_load_stays_unknown_and_is_asked_for_once_where_it_arises():
    report = check(
        """
        beams:
          - {id: joist, use: floor, span: 12 ft, spacing: 4 ft, dead_load: 10 psf, bears_on: [none, girder]}
          - {id: girder, use: floor, span: 10 ft, bears_on: [post, none]}
        posts: [{id: post, dead_load: 500 lb, live_load: 500 lb, snow_load: 0}]
        """
    )
    for element, rule in (("girder", "bending"), ("post", "compression")):
        assert one(report, element, rule).missing == ("beams[0].live_load",)
    assert [each.location.path for each in report.questions if "load" in each.location.path] == [
        "beams[0].live_load"
    ]
    assert value_of(report, "post", "carried_live") is None


def test_a_post_on_a_beam_is_a_point_load_and_needs_a_place():
    text = """
        beams: [{id: b, use: floor, span: 100 in}]
        posts: [{id: p, dead_load: 400 lb, live_load: 600 lb, snow_load: 0, bears_on: %s}]
        """
    assert provided(check(text % "b at 20 in"), "b", "bending") == pytest.approx(1000 * 20 * 80 / 100 / 144)
    assert one(check(text % "b"), "b", "bending").missing == ("posts[0].bears_on",)


def test_a_post_that_one_beam_names_twice_is_two_posts():
    report = check(
        """
        beams: [{id: b, use: floor, spans: [10 ft, 10 ft, 10 ft], line_load: {dead: 100 plf, live: 0},
                 bears_on: [none, p, p, none]}]
        posts: [{id: p, count: 2}]
        """
    )
    assert value_of(report, "p", "carried_dead") == pytest.approx(1.1 * 1000)
    assert value_of(report, "p", "foundation_total") == pytest.approx(2.2 * 1000)


def test_the_copies_of_a_beam_all_count_on_one_post():
    report = check(
        f"beams: [{{id: j, count: 3, {JOIST}, bears_on: [p, none]}}]\nposts: [{{id: p, count: 2}}]"
    )
    assert value_of(report, "p", "carried_live") == pytest.approx(2 * 960)


@pytest.mark.parametrize(("listed", "rows"), [(1, 1), (2, 2), (3, 1), (9, 1), (12, 2)])
def test_joists_that_are_listed_one_by_one_are_one_row_while_the_wall_has_room(listed, rows):
    joists = ", ".join(f"{{id: j{number}, {JOIST}, bears_on: [a, b]}}" for number in range(listed))
    report = check(f"beams: [{joists}]\nwalls: [{{id: a}}, {{id: b}}]")
    assert value_of(report, "a", "carried_floor_load") == pytest.approx(rows * 300)


def test_a_member_that_lifts_its_support_is_felt_there():
    # Live load on the overhang alone lifts the back end by 160 x 8 x 4 / 8 = 640 lb. Dead load gives none.
    report = check(
        """
        beams:
          - {id: j, use: floor, span: 8 ft, overhangs: {right: 8 ft}, spacing: 4 ft, dead_load: 10 psf,
             live_load: 40 psf, bears_on: [g, none]}
          - {id: g, use: floor, span: 10 ft}
        """
    )
    assert value_of(report, "g", "uplift") == pytest.approx(160 * 10 / 2)
    assert provided(report, "g", "negative-bending") == pytest.approx(160 * 10**2 / 8 * 12 / 144)


STACK = f"""
    beams: [{{id: j, {JOIST}, bears_on: [lower, none]}}, {{id: r, {RAFTER}, bears_on: [upper, none]}}]
    walls: [{{id: lower, settling: {{method: calculated}}, %s}}, {{id: upper, stands_on: lower, %s}}]
    """


@pytest.mark.parametrize(
    ("lower", "upper", "plf"),
    [
        ("", "", 300 + 390),
        ("roof_load: 100 plf", "", 300 + 390),
        ("roof_load: 500 plf", "", 300 + 500),
        ("", "floor_load: 200 plf", 500 + 390),
        ("floor_load: 400 plf", "floor_load: 200 plf", 500 + 390),
    ],
)
def test_loads_go_down_stacked_walls(lower, upper, plf):
    report = check(STACK % (lower, upper))
    assert value_of(report, "lower", "required_bearing_width") == pytest.approx(plf / 12 / 400)
    assert (
        value_of(report, "lower", "carried_floor_load"),
        value_of(report, "lower", "carried_roof_load"),
    ) == (300, 0)


def test_a_wall_with_joists_is_still_asked_about_its_roof():
    report = check(
        f"""
        beams: [{{id: j, {JOIST}, bears_on: [w, none]}}]
        walls: [{{id: w}}]
        openings: [{{id: door, wall: w, width: 3 ft, height: 7 ft}}]
        """
    )
    assert one(report, "door", "courses-over-opening").missing == ("walls[0].roof_load",)


@pytest.mark.parametrize(
    ("support", "rule", "field"),
    [
        ("posts: [{id: s}]", "compression", "posts[0].dead_load"),
        (
            "walls: [{id: s, floor_load: 0}]\nopenings: [{id: o, wall: s, width: 3 ft}]",
            "courses-over-opening",
            "walls[0].roof_load",
        ),
    ],
)
def test_the_support_of_a_truss_must_state_its_load(support, rule, field):
    report = check(f"beams: [{{id: t, {RAFTER}, supports: truss, bears_on: [s, none]}}]\n{support}")
    assert field in one(report, "o" if "wall" in support else "s", rule).missing


@pytest.mark.parametrize(
    ("seat", "loads", "missing"),
    [
        ("s", "", ("beams[1].line_load",)),
        ("s", "line_load: {dead: 90 plf, snow: 300 plf}", ()),
        ("s at 4 ft", "line_load: {dead: 10 plf}", ("beams[1].point_loads",)),
        ("s at 4 ft", "point_loads: [{position: 9 ft, dead: 100 lb}]", ("beams[1].point_loads",)),
        ("s at 4 ft", "point_loads: [{position: 4 ft, dead: 360 lb, snow: 1200 lb}]", ()),
    ],
)
def test_a_beam_under_a_truss_must_state_the_reaction(seat, loads, missing):
    truss = f"{{id: t, {RAFTER}, supports: truss, bears_on: [{seat}, none]}}"
    assert one(check(f"beams: [{truss}, {{id: s, {JOIST}, {loads}}}]"), "s", "bending").missing == missing


def test_a_wall_is_checked_for_crushing_under_a_beam():
    report = check(
        f"beams: [{{id: j, {JOIST}, bearing_length: 1 in, bearing_width: 2 in, bears_on: [w, none]}}]\n"
        "walls: [{id: w}]"
    )
    assert (provided(report, "w", "bearing-of-members"), one(report, "w", "bearing-of-members").status) == (
        pytest.approx(600),
        "fail",
    )


def test_the_foundation_takes_each_kind_of_load():
    report = check(STACK % ("floor_load: 350 plf", "floor_load: 0"))
    kinds = ("dead", "live", "snow", "roof_live", "unsplit", "total")
    assert [value_of(report, "lower", f"foundation_{each}") for each in kinds] == pytest.approx(
        [150, 240, 300, 120, 50, 740 * 20]
    )
    assert value_of(report, "upper", "foundation_total") is None
    totals = [
        value_of(report, "building", f"{each}_load") for each in ("applied", "foundation", "undescribed")
    ]
    assert totals == pytest.approx([2 * 690 * 20 + 50 * 20, 740 * 20, 690 * 20])


def balance(report):
    return [value_of(report, "building", f"{each}_load") for each in ("applied", "foundation", "undescribed")]


def test_all_of_the_cabins_load_reaches_its_foundation():
    applied, foundation, undescribed = balance(timberlint.check(CABIN))
    assert (foundation, undescribed) == (pytest.approx(applied), pytest.approx(0, abs=1e-6))


@pytest.mark.parametrize("seed", range(25))
def test_what_is_applied_to_a_house_reaches_its_supports(seed):
    applied, foundation, undescribed = balance(timberlint.check(linked_house(random.Random(seed))))
    assert foundation > 0
    assert foundation + undescribed == pytest.approx(applied)


@pytest.mark.parametrize("seed", range(5))
def test_the_order_of_a_linked_house_changes_no_finding(seed):
    house = linked_house(random.Random(seed))
    backward = {name: each[::-1] if isinstance(each, list) else each for name, each in house.items()}
    first, second = (
        {(each.rule, each.element, each.status, each.ratio) for each in timberlint.check(it).findings}
        for it in (house, backward)
    )
    assert first == second


@pytest.mark.parametrize(("live", "status"), [("40 psf", "pass"), ("null", "needs_info")])
def test_the_longest_path_of_beams_can_be_explained(live, status):
    levels = [f"{{id: b0, {JOIST.replace('40 psf', live)}, bears_on: [b1 at 0, none]}}"]
    for number in range(1, MOST_LEVELS):
        below = f"b{number + 1} at 0" if number < MOST_LEVELS - 1 else "none"
        facts = "use: floor, span: 12 ft, overhangs: {left: 1 ft}"
        levels.insert(0, f"{{id: b{number}, {facts}, bears_on: [{below}, none]}}")
    report = check(f"beams: [{', '.join(levels)}]")
    assert one(report, f"b{MOST_LEVELS - 1}", "bearing").status == status
    assert report.model_dump_json()


def tower(walls, live="40 psf"):
    stack = ", ".join(f"{{id: w{each}, stands_on: w{each - 1}, roof_load: 0}}" for each in range(1, walls))
    return check(
        f"""
        beams: [{{id: j, {JOIST.replace("40 psf", live)}, bears_on: [w{walls - 1}, none]}}]
        walls: [{{id: w0, roof_load: 0}}, {stack}]
        openings: [{{id: door, wall: w0, width: 3 ft, height: 7 ft}}]
        """
    )


@pytest.mark.parametrize(("live", "status"), [("40 psf", "pass"), ("null", "needs_info")])
def test_the_tallest_stack_of_walls_can_be_explained(live, status):
    report = tower(MOST_LEVELS - 1, live)
    assert one(report, "door", "courses-over-opening").status == status
    assert report.model_dump_json()


def test_a_longer_path_is_refused():
    with pytest.raises(timberlint.InputError, match="More than 12 beams, posts and walls"):
        tower(MOST_LEVELS)


@pytest.mark.parametrize("rafters", [["r"], ["north", "south"]])
def test_two_walls_in_one_entry_bring_two_rows_to_the_ridge(rafters):
    beams = ", ".join(f"{{id: {each}, {RAFTER}, bears_on: [eave, ridge]}}" for each in rafters)
    ridge = "{id: ridge, use: roof, span: 20 ft, bears_on: [p, none]}"
    report = check(f"beams: [{beams}, {ridge}]\nwalls: [{{id: eave, count: 2}}]\nposts: [{{id: p}}]")
    assert value_of(report, "p", "carried_snow") == pytest.approx(2 * 300 * 20 / 2)
    assert value_of(report, "eave", "carried_roof_load") == pytest.approx(390)


def test_a_wall_that_a_joist_names_at_both_ends_is_two_walls():
    report = check(
        f"beams: [{{id: j, {JOIST}, bears_on: [w, w]}}]\nwalls: [{{id: w, count: 2, roof_load: 0}}]"
    )
    assert value_of(report, "w", "carried_floor_load") == pytest.approx(300)
    assert value_of(report, "w", "foundation_total") == pytest.approx(2 * 300 * 20)


def test_rafters_and_ceiling_joists_are_two_rows():
    beams = f"{{id: r, {RAFTER}, slope: 60 deg, bears_on: [a, b]}}, {{id: c, {RAFTER}, bears_on: [a, b]}}"
    report = check(f"beams: [{beams}]\nwalls: [{{id: a}}, {{id: b}}]")
    assert value_of(report, "a", "carried_roof_load") == pytest.approx(480 + 390)


def test_beams_that_meet_on_a_post_share_its_top():
    beams = f"{{id: a, {JOIST}, bears_on: [none, p]}}, {{id: b, {JOIST}, bears_on: [p, none]}}"
    assert provided(check(f"beams: [{beams}]\nposts: [{{id: p}}]"), "a", "bearing-on-post") == pytest.approx(
        2400 / 48
    )


def test_a_support_that_is_not_determined_leaves_the_others_their_load():
    report = check(f"beams: [{{id: j, {JOIST}, bears_on: [TBD, p]}}]\nposts: [{{id: p}}]")
    assert value_of(report, "p", "carried_live") == pytest.approx(960)
    assert "beams[0].bears_on" in asked(report)


def test_a_support_quotes_a_reaction_that_its_member_works_out():
    beam = "id: b, use: floor, spans: [10 ft, 10 ft], line_load: {dead: 100 plf, live: 200 plf}"
    report = check(f"beams: [{{{beam}, bears_on: [none, p, none]}}]\nposts: [{{id: p}}]")

    def steps(element, rule):
        return {each.symbol: each for each in one(report, element, rule).steps if each.element == "b"}

    quoted, worked = steps("p", "compression"), steps("b", "bearing")
    assert "M_B" in worked.keys() - quoted.keys()
    assert (quoted["R_k(live)"].result, quoted["R_k(live)"].formula) == ("2500 lb", "")
    assert (worked["R_k(live)"].result, worked["R_k(live)"].formula) == ("2500 lb", "R_B")


def test_a_seat_is_no_longer_than_its_support_is_wide():
    report = check(
        f"beams: [{{id: j, {JOIST}, bearing_length: 12 in, bears_on: [w, none]}}]\nwalls: [{{id: w}}]"
    )
    assert (
        provided(report, "j", "bearing")
        == provided(report, "w", "bearing-of-members")
        == pytest.approx(1200 / 36)
    )
    assert "Seat A is stated as 12 in long" in one(report, "j", "bearing").message


def test_one_odd_joist_does_not_make_a_second_floor():
    joists = [f"{{id: j{number}, {JOIST}, bears_on: [a, b]}}" for number in range(3)]
    odd = f"{{id: odd, {JOIST}, point_loads: [{{position: 6 ft, dead: 80 lb}}], bears_on: [a, b]}}"
    report = check(f"beams: [{', '.join(joists)}, {odd}]\nwalls: [{{id: a}}, {{id: b}}]")
    assert value_of(report, "a", "carried_floor_load") == pytest.approx(300 + 40 / 4)


def test_a_beam_that_is_named_at_both_ends_is_two_beams():
    ties = "{id: tie, count: 2, use: floor, span: 10 ft}"
    report = check(f"beams: [{{id: j, {JOIST}, bears_on: [tie at 5 ft, tie at 5 ft]}}, {ties}]")
    assert provided(report, "tie", "bending") == pytest.approx(1200 * 120 / 4 / 144)
