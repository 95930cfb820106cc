"""The least gaps and sizes of a report, put back into the house and checked."""

import json
from copy import deepcopy

import pytest
import yaml

import timberlint
from helpers import TESTS
from timberlint.assemble import least_figures
from timberlint.sizing.members import MemberSearch

FILE = TESTS / "bare-house.yaml"
HOUSE = yaml.safe_load(FILE.read_text(encoding="utf-8"))
SEATS = {"beams": {"bearing_length": "10 in", "bearing_width": "8 in", "ceiling": "none"}}


def figures(report):
    return {(each.element, each.field): each.least.value for each in report.least_figures if each.least}


@pytest.fixture(scope="module")
def report():
    return timberlint.check(FILE)


def filled(house, found, *, own_logs):
    """The house with these figures: each member on a log type of its own, or all on the shared one."""
    house = deepcopy(house)
    pole, entries = house["logs"][1], {it["id"]: it for it in (*house["openings"], *house["stairs"])}
    for (name, field), value in found.items():
        figure = f"{value} in"
        if name == "pole":
            pole["diameter"] = figure
            continue
        if name not in entries:
            entries[name] = {"id": name}
            house.setdefault("posts" if "post" in name else "beams", []).append(entries[name])
        if field != "diameter":
            group, _, last = field.rpartition(".")
            entries[name] |= {group: {last: figure}} if group else {field: figure}
        elif own_logs:
            house["logs"].append(pole | {"id": f"log of {name}", "diameter": figure})
            entries[name]["log"] = f"log of {name}"
    return house


def failing(house):
    return {each.element for each in timberlint.check(house).findings if each.status == "fail"}


def test_each_gap_and_member_has_a_figure(report):
    posts = ["ridge-post-1", "purlin-front-1-post-1", "purlin-back-1-post-1"]
    assert figures(report).keys() == {
        *((name, "diameter") for name in ("ridge", "purlin-front-1", "purlin-back-1", "pole", *posts)),
        *((name, "settling_device.travel") for name in posts),
        *(("D1", "settling_space"), ("W1", "settling_space"), ("stair", "adjustment")),
    }
    (ridge,) = (each for each in report.least_figures if each.element == "ridge")
    assert (ridge.location.path, ridge.section) == ("logs[1].diameter", "302.2.3.2")
    assert "Left undecided: deflection; bearing" in ridge.note


def test_the_prescriptive_gaps_are_six_percent_rounded_up():
    house = deepcopy(HOUSE) | {"typical": {"walls": {"settling": {"method": "prescriptive"}}}}
    house["logs"][1]["diameter"] = "12 in"
    found = figures(timberlint.check(house))
    # 6% of 9 ft is 6.48 in, and of 9 ft and a 12 ft rise is 15.12 in.
    assert (found["stair", "adjustment"], found["ridge-post-1", "settling_device.travel"]) == (6.5, 15.125)


@pytest.mark.parametrize("own_logs", [False, True])
def test_the_figures_pass_and_a_step_less_fails(report, own_logs):
    found = figures(report)
    for typical in ({}, SEATS):
        checked = timberlint.check(filled(HOUSE | {"typical": typical}, found, own_logs=own_logs))
        assert "fail" not in checked.counts
        assert checked.least_figures == ()
    rules = {each.rule.rpartition("/")[2]: each.status for each in checked.findings}
    wanted = (
        "bending",
        "total-deflection",
        "compression",
        "settling-gap",
        "device-travel",
        "stair-adjustment",
    )
    assert {rules[each] for each in wanted} == {"pass"}
    for (name, field), value in found.items():
        if (field == "diameter" and name != "pole") == own_logs:
            less = found | {(name, field): value - (1 if field == "diameter" else 1 / 16)}
            failures = failing(filled(HOUSE | {"typical": SEATS}, less, own_logs=own_logs))
            assert name in failures or (name == "pole" and failures), (name, field)


def test_a_size_holds_under_the_laxest_ceiling_and_says_what_plaster_needs():
    # Under a heavy roof and light snow, creep governs: a check that an unstated ceiling leaves undecided.
    beam = {"id": "B", "log": "pole", "use": "roof", "span": "24 ft", "spacing": "4 ft"}
    beam |= {"dead_load": "40 psf", "snow_load": "20 psf"}

    def building(diameter=None, **facts):
        logs = [HOUSE["logs"][1] | {"diameter": diameter and f"{diameter} in"}]
        return {"site": HOUSE["site"], "logs": logs, "beams": [beam | facts]}

    found = timberlint.check(building()).least_figures[0]
    size, more = found.least.value, int(found.note.partition("plaster' it needs ")[2].split()[0])
    assert not failing(building(size - 1))
    for ceiling, least in (("none", size), ("plaster", size + more)):
        assert [bool(failing(building(least - less, ceiling=ceiling))) for less in (0, 1)] == [False, True]


@pytest.mark.parametrize("field", ["snow_load", "gable_overhang"])
def test_no_size_rests_on_a_default_for_a_figure_of_the_house(field):
    house = deepcopy(HOUSE)
    del house["house"]["roof"][field]
    assert {field for _, field in figures(timberlint.check(house))} == {
        "settling_space",
        "settling_device.travel",
        "adjustment",
    }


def test_nothing_is_sized_unless_a_size_is_asked_for_and_read(monkeypatch):
    monkeypatch.setattr(MemberSearch, "least", lambda _: pytest.fail("A member was sized."))
    unsized = timberlint.check(HOUSE)
    assert (unsized.verdict, unsized.questions[1].location.path) == ("incomplete", "logs[1].diameter")
    house = deepcopy(HOUSE)
    house["logs"][1]["diameter"] = "12 in"
    assert len(timberlint.check(house).to_dict()["least_figures"]) == 6
    partial = timberlint.check(HOUSE, select=["304.3.4"])
    assert figures(partial).keys() == {("stair", "adjustment")}


def test_a_large_building_is_left_to_the_size_command(monkeypatch):
    monkeypatch.setattr(MemberSearch, "least", lambda _: pytest.fail("A member was sized."))
    house = deepcopy(HOUSE)
    house["posts"] = [{"id": f"P{number}", "log": "pole"} for number in range(least_figures.MOST_MEMBERS)]
    report = timberlint.check(house)
    (pole,) = (each for each in report.least_figures if each.field == "diameter")
    assert (pole.least, "timberlint size" in pole.note) == (None, True)
    assert ("stair", "adjustment") in figures(report)


def test_the_size_command_gives_the_same_figures(report, cli):
    found = figures(report)
    sizes = json.loads(cli("size", FILE, "--format", "json").out)
    shared = found.pop(("pole", "diameter"))
    assert {(each["element"], each["field"]): each["value"] for each in sizes} == found
    assert f"For all of its members, pole needs {shared:g} in." in sizes[-1]["note"]
