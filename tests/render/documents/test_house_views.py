"""The views of a whole building: their geometry, their marks, and what they say they do not know."""

import re
from xml.etree import ElementTree

import pytest
import yaml

import timberlint
from helpers import CABIN, ROOT
from made_houses import FLOOR, MILLED, SMALL_CABIN, building, checked, seeded_house
from timberlint.render.documents.drawings import house_views, status_legend
from timberlint.render.figures import Figures

FAULTY = ROOT / "examples" / "cabin-with-faults.yaml"
SVG = "{http://www.w3.org/2000/svg}"
SHED = {"shape": "shed", "pitch": "4:12", "ridge": None}


def views_of(report, interactive=True):
    return {each["name"]: each for each in house_views(Figures(report), interactive=interactive)}


def buttons(view):
    return {each.get("data-element"): each for each in ElementTree.fromstring(view["svg"]).iter(f"{SVG}g")}


def words(view):
    return [each.text for each in ElementTree.fromstring(view["svg"]).iter(f"{SVG}text")]


def outlines(view, element):
    path = buttons(view)[element].find(f"{SVG}path").get("d")
    return [
        [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", each)]
        for each in path.split("Z")[:-1]
    ]


def ruler(view, wall, feet):
    """Measures in feet from the left foot of a wall whose length is known, as a reader would on paper."""
    (left, ground), (right, _) = outlines(view, wall)[0][:2]
    return lambda x, y: ((x - left) * feet / (right - left), (ground - y) * feet / (right - left))


def extent(view, element, measure, number=0):
    across, up = zip(*(measure(*each) for each in outlines(view, element)[number]), strict=True)
    return min(across), min(up), max(across), max(up)


def centre(view, element, measure):
    left, bottom, right, top = extent(view, element, measure)
    return (left + right) / 2, (bottom + top) / 2


def near(*feet):
    return pytest.approx(feet, abs=0.06)


def statuses(report):
    return {
        name: each.get("class").removeprefix("status-")
        for view in views_of(report).values()
        for name, each in buttons(view).items()
    }


def window(name="W", **facts):
    return {"id": name, "wall": "front", "width": "4 ft", "height": "3 ft", "head_height": "TBD"} | facts


def placed(name="W", **facts):
    return window(name, **{"position": "6 ft", "sill_height": "2 ft"} | facts)


def on_plan(view):
    """Measures from the centre of the front left corner of the 32 ft cabin."""
    (left, _), (right, _) = (centre(view, it, lambda *at: at) for it in ("left", "right"))
    front = centre(view, "front", lambda *at: at)[1]
    return lambda x, y: ((x - left) * 32 / (right - left), (front - y) * 32 / (right - left))


def test_a_house_has_a_plan_a_section_and_four_elevations():
    assert list(views_of(checked())) == ["plan", "section", "front", "back", "left", "right", "others"]


def test_the_plan_has_the_ridge_purlins_and_posts_where_the_house_says():
    plan = views_of(checked(roof={"ridge": {"log": "round14", "posts": {"at": ["10 ft", "25 ft"]}}}))["plan"]
    measure = on_plan(plan)
    assert centre(plan, "back", measure) == near(16, 24)
    assert extent(plan, "ridge", measure) == near(-3, 12 - 7 / 12, 35, 12 + 7 / 12)
    assert centre(plan, "ridge-post-1", measure) == near(10, 12)
    assert centre(plan, "ridge-post-2", measure) == near(25, 12)
    assert centre(plan, "purlin-front-1-post-1", measure) == near(16, 6)
    assert centre(plan, "purlin-back-1", measure) == near(16, 18)
    assert {"32'-0\"", "24'-0\""} <= set(words(plan))


def test_the_pieces_of_a_spliced_ridge_meet_over_the_post():
    ridge = {"log": "round14", "spliced": True, "posts": {"at": ["10 ft"]}}
    plan = views_of(checked(roof={"ridge": ridge}))["plan"]
    assert extent(plan, "ridge", on_plan(plan))[::2] == near(-3, 10)
    assert extent(plan, "ridge-2", on_plan(plan))[::2] == near(10, 35)


def test_a_loft_covers_its_own_part_of_the_plan():
    loft = FLOOR | {"start": "20 ft", "girder": {"log": "round14", "at": "9 ft"}}
    plan = views_of(checked({"loft": loft}))["plan"]
    assert extent(plan, "loft-joists-back", on_plan(plan)) == near(20, 9, 32, 24)
    assert centre(plan, "loft-girder-post-1", on_plan(plan)) == near(20, 9)


@pytest.mark.parametrize(
    ("wall", "place"), [("front", (6, 0)), ("right", (32, 6)), ("back", (26, 24)), ("left", (0, 18))]
)
def test_an_opening_is_measured_from_the_left_of_its_wall_as_seen_from_outside(wall, place):
    views = views_of(checked(openings=[placed(wall=wall)]))
    assert centre(views["plan"], "W", on_plan(views["plan"])) == near(*place)
    measure = ruler(views[wall], wall, 32 if wall in ("front", "back") else 24)
    assert extent(views[wall], "W", measure) == near(4, 2, 8, 5)
    assert views[wall]["caption"] == ""
    assert "dasharray" not in views[wall]["svg"]


def test_a_gable_rises_by_its_pitch_above_every_story():
    report = checked({"stories": ["9 ft", "8 ft"], "floors": FLOOR}, {"pitch": "8:12"})
    left = views_of(report)["left"]
    measure = ruler(left, "left", 24)
    assert extent(left, "left-2", measure) == near(0, 9, 24, 25)
    assert measure(*outlines(left, "left-2")[0][3]) == near(12, 25)
    assert "25'-0\"" in words(views_of(report)["section"])


def test_a_framed_gable_has_logs_only_to_the_eaves():
    left = views_of(checked(roof={"gables": "framed"}))["left"]
    assert extent(left, "left", ruler(left, "left", 24)) == near(0, 0, 24, 9)


def test_a_shed_roof_is_high_at_the_back():
    views = views_of(checked(roof=SHED))
    for side, high_end in (("left", 0), ("right", 24)):
        assert ruler(views[side], side, 24)(*outlines(views[side], side)[0][3]) == near(high_end, 17)
    assert extent(views["back"], "back", ruler(views["back"], "back", 32)) == near(0, 0, 32, 17)


def test_the_section_has_each_purlin_touching_the_slope():
    """A 14 in log under a slope of 45 degrees has its centre 7 √2 in beneath it."""
    views = views_of(checked())
    measure = ruler(views["right"], "right", 24)
    assert centre(views["section"], "purlin-front-1", measure) == near(6, 15 - 7 * 2**0.5 / 12)
    assert centre(views["section"], "back", measure) == near(24, 4.5)


def test_a_wall_shows_a_seam_between_each_two_courses():
    """Nine feet of 8 in logs is thirteen courses and a half."""
    seams = re.search(r'd="([^"]+)" fill="none" stroke="#b9a273"', views_of(checked())["front"]["svg"])
    assert seams[1].count("M") == 13


def test_dimensions_are_in_the_units_of_the_report():
    plan = views_of(timberlint.check(building({"length": "10 m", "width": "7.2 m"}), units="si"))["plan"]
    assert {"10,000 mm", "7200 mm"} <= set(words(plan))


def test_openings_with_no_position_are_spread_evenly_and_said_to_be():
    """Three of 4 ft leave four piers of 5 ft in 32 ft."""
    front = views_of(checked(openings=[window(count=3, sill_height="2 ft")]))["front"]
    lefts = sorted(extent(front, "W", ruler(front, "front", 32), number)[0] for number in range(3))
    assert tuple(lefts) == near(5, 14, 23)
    assert front["svg"].count("dasharray") == 3
    assert "no stated position" in front["caption"]


def test_a_spread_opening_keeps_clear_of_one_that_is_placed():
    front = views_of(checked(openings=[placed("P", position="14 ft"), window(sill_height="2 ft")]))["front"]
    assert extent(front, "W", ruler(front, "front", 32)) == near(22, 2, 26, 5)


def test_an_opening_with_no_sill_is_dashed_at_its_position():
    front = views_of(checked(openings=[window(position="6 ft")]))["front"]
    assert centre(front, "W", ruler(front, "front", 32))[:1] == near(6)
    assert "dasharray" in front["svg"]


def test_an_opening_with_no_size_is_a_tag():
    views = views_of(checked(openings=[{"id": "W", "wall": "front"}]))
    assert [name for name, view in views.items() if "W" in buttons(view)] == ["others"]
    assert "left out" in views["front"]["caption"]


@pytest.mark.parametrize(
    ("house", "names"),
    [
        ({}, []),
        ({"house": {"length": "30 ft"}}, ["others"]),
        ({"house": {"length": "30 ft", "width": "20 ft"}}, ["plan"]),
    ],
)
def test_a_half_entered_house_draws_what_is_known(house, names):
    views = views_of(timberlint.check({"project": {"name": "New"}} | house))
    assert list(views) == names
    assert all(each["caption"] for each in views.values())


def test_a_roof_with_no_pitch_is_not_drawn():
    views = views_of(checked(roof={"pitch": None}))
    assert "ridge" not in buttons(views["section"])
    assert "pitch is not stated" in views["section"]["caption"]


def test_an_added_beam_with_a_made_name_is_not_put_in_the_roof():
    roof = {"ridge": None, "purlins": None, "trusses": {"spacing": "2 ft"}}
    views = views_of(checked(roof=roof, beams=[{"id": "ridge", "log": "round10", "span": "8 ft"}]))
    assert [name for name, view in views.items() if "ridge" in buttons(view)] == ["others"]


@pytest.mark.parametrize("source", [*range(14), SMALL_CABIN, CABIN, FAULTY], ids=str)
def test_every_element_can_be_reached_and_is_inside_its_view(source):
    report = timberlint.check(seeded_house(source)[0] if isinstance(source, int) else source)
    found = statuses(report)
    assert found.keys() == {each.id for each in report.elements} - {"building"}
    assert all(found[each.element] == "fail" for each in report.findings if each.status == "fail")
    for view in views_of(report).values():
        points = [point for name in buttons(view) for each in outlines(view, name) for point in each]
        assert all(0 <= x <= view["width"] and 0 <= y <= view["height"] for x, y in points)


def test_a_member_takes_the_status_of_its_cuts_and_its_log_type():
    found = statuses(timberlint.check(FAULTY))
    assert {"joist-2", "north", "patio-header", "patio-door"} <= {it for it in found if found[it] == "fail"}
    assert "fail" not in (found["joist-1"], found["ridge"], found["front-door"])


def test_a_printed_failure_is_named():
    views = views_of(timberlint.check(FAULTY), interactive=False).values()
    said = " ".join(text for view in views for text in (*words(view), view["caption"]))
    assert all(each in said for each in ("patio-door", "joist-2", "garage-wall", "garage-lags", "d8"))


def test_a_wall_fails_with_its_included_log_type():
    report = checked(logs=[{"id": "d8", "kerf": {"depth": "5 in", "covered": True}}])
    assert MILLED.name in {each.name.rpartition("/")[2] for each in report.input.includes}
    back = views_of(report)["back"]
    assert buttons(back)["back"].get("aria-label") == "back: fails (log type d8)"
    assert back["caption"] == "Log type d8 fails."


def test_an_element_that_lacks_a_fact_does_not_pass():
    assert statuses(checked(openings=[placed(settling_space="TBD")]))["W"] == "needs_info"


def test_no_two_marks_differ_only_in_colour():
    shapes = [tuple(re.findall(r' d="([^"]+)"', each["svg"])) for each in status_legend()]
    assert len(set(shapes)) == len(shapes) == 6


def test_a_users_id_stays_text():
    name = "\"><script>&'x"
    report = checked(
        openings=[placed(name, settling_space="0 in")], stairs=[{"id": name + "2", "stories": 1}]
    )
    for interactive in (True, False):
        assert all("<script" not in each["svg"] for each in views_of(report, interactive).values())
    assert {name, name + "2"} <= statuses(report).keys()


def test_a_printed_view_has_no_buttons():
    assert not any(buttons(each) for each in views_of(checked(), interactive=False).values())


def test_without_a_house_walls_stand_on_each_other_to_one_scale():
    views = views_of(timberlint.check(FAULTY)).values()
    south, west = (next(it for it in views if wall in buttons(it)) for wall in ("south", "west"))
    measure = ruler(south, "south", 36)
    assert extent(south, "south-upper", measure) == near(0, 9 + 1 / 3, 36, 17 + 1 / 3)
    assert extent(south, "front-door", measure) == near(16.375, 0, 19.625, 7)
    left, _, right, _ = extent(west, "west", measure)
    assert (right - left,) == near(28)


def test_a_wall_on_two_others_spans_both():
    walls = [
        {"id": "a", "length": "10 ft", "height": "8 ft"},
        {"id": "b", "length": "14 ft", "height": "8 ft"},
        {"id": "c", "length": "24 ft", "height": "6 ft", "stands_on": ["a", "b"]},
    ]
    view = views_of(timberlint.check({"walls": walls}))["walls-1"]
    assert extent(view, "b", ruler(view, "a", 10)) == near(10, 0, 24, 8)
    assert extent(view, "c", ruler(view, "a", 10)) == near(0, 8, 24, 14)


def test_without_a_house_beams_are_to_one_scale():
    beams = views_of(timberlint.check(FAULTY))["beams"]
    left, bottom, right, top = extent(beams, "ridge", ruler(beams, "joist-1", 13.5))
    assert (right - left, top - bottom) == near(17, 14 / 12)


def test_of_hundreds_of_elements_paper_shows_the_failures_and_counts_the_rest():
    described = yaml.safe_load(FAULTY.read_text(encoding="utf-8"))
    joist = described["beams"][0]
    described["beams"] += [joist | {"id": f"j{it}"} for it in range(200)]
    described["beams"].append(joist | {"id": "weak", "spacing": "12 ft"})
    report = timberlint.check(described)
    printed = views_of(report, interactive=False)
    assert "weak" in words(printed["beams"])
    assert max(each["height"] for each in printed.values()) < 200
    rest = len(buttons(views_of(report)["others"])) - len(words(printed["others"]))
    assert printed["others"]["caption"].startswith(f"And {rest} more")
    assert len(statuses(report)) == len(report.elements) - 1


def test_in_a_browser_a_click_on_a_mark_lands_on_its_own_element(open_page):
    page = open_page("about:blank", viewport={"width": 390, "height": 700})
    for source in (SMALL_CABIN, FAULTY):
        for view in views_of(timberlint.check(source)).values():
            page.set_content(view["svg"])
            pairs = page.evaluate(
                """[...document.querySelectorAll('[data-element] > circle')].map(mark => {
                    const box = mark.getBoundingClientRect();
                    const hit = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
                    return [mark, hit].map(each => each.closest('[data-element]').dataset.element);
                })"""
            )
            assert pairs
            assert [marked for marked, _ in pairs] == [hit for _, hit in pairs]
            page.keyboard.press("Tab")
            assert page.evaluate("document.activeElement.dataset.element") in buttons(view)


@pytest.mark.parametrize(
    ("loft", "is_assumed"),
    [({"length": "12 ft"}, True), ({"length": "12 ft", "start": "0 ft"}, False), ({}, False)],
)
def test_joists_that_cover_part_of_the_plan_are_said_to_have_no_stated_position(loft, is_assumed):
    plan = views_of(checked(house={"loft": FLOOR | loft}))["plan"]
    assert ("drawn from the left wall" in plan["caption"]) == is_assumed
