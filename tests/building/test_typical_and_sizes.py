"""Facts that are typical unless noted, and openings that give a nominal size."""

import pytest

import timberlint
from helpers import finding, status_at, value_of
from made_houses import facts_of
from timberlint.building.nominal_sizes import read_size

WALL = {"id": "north", "height": "10 ft", "length": "30 ft"}


def with_openings(*openings, **typical):
    entries = [{"id": f"D{at}", "wall": "north", **each} for at, each in enumerate(openings, 1)]
    return timberlint.check({"walls": [WALL], "openings": entries, "typical": {"openings": typical}})


def test_a_typical_fact_serves_each_element_that_leaves_it_out():
    own = ({}, {"settling_space": "2 in"}, {"settling_space": "-"}, {"settling_space": "TBD"})
    report = with_openings(*own, height="80 in", settling_space="5 in")
    assert [status_at(report, f"D{at}", "304.3.1") for at in range(1, 5)] == [
        "pass",
        "fail",
        "pass",
        "needs_info",
    ]


def test_a_typical_group_fills_only_the_fields_that_an_element_leaves_out(write):
    house = write(
        "typical:\n  posts:\n    settling_device: {travel: 4 in, adjustable: true}\n"
        "posts:\n  - {id: a, settling_device: &own {travel: 9 in}}\n  - {id: b, settling_device: none}\n"
    )
    report = timberlint.check(house)
    assert facts_of(report, "a") == {"settling_device.travel": 9, "settling_device.adjustable": True}
    assert facts_of(report, "b") == {"settling_device": "none"}


def test_a_finding_points_at_the_typical_fact(write):
    house = write(
        "walls: [{id: north, height: 9 ft}]\nopenings: [{id: D1, wall: north, height: 80 in}]\n"
        "typical:\n  openings:\n    Remarks: as detailed\n    settling_space: 1 in\n"
    )
    location = finding(house, "settling-gap").location
    assert (location.path, location.line) == ("typical.openings.settling_space", 6)


def test_a_fault_in_what_is_typical_is_reported_once_and_even_with_no_elements():
    typical = {"stairs": {"adjustment": "2"}, "openings": {"sliding": True}, "opening": {}}
    with pytest.raises(timberlint.InputError) as refused:
        timberlint.check({"typical": typical, "stairs": [{"id": "a"}, {"id": "b"}]})
    fields = sorted(each.field for each in refused.value.problems)
    assert fields == ["typical.opening", "typical.openings.sliding", "typical.stairs.adjustment"]


def test_typical_facts_do_not_say_that_a_list_is_empty():
    report = timberlint.check({"walls": [WALL], "typical": {"stairs": {"adjustment": "7 in"}}})
    assert finding(report, "stairs-listed").status == "needs_info"


def test_all_walls_are_named_unless_a_wall_has_that_id():
    def named(*ids):
        walls = [{"id": each} for each in ids]
        return facts_of(timberlint.check({"walls": walls, "fasteners": [{"id": "f", "wall": "all"}]}), "f")[
            "wall"
        ]

    assert (named("a", "b"), named("a", "all")) == (("a", "b"), ("all",))


@pytest.mark.parametrize(
    ("written", "inches"),
    [
        (3068, (36, 80)),
        ("2640 DH", (30, 48)),
        ("21068", (34, 80)),
        ("30610", (36, 82)),
        ("16070", (192, 84)),
        ("3-0 x 6-8", (36, 80)),
        ("3/0x6/8", (36, 80)),
        ("3⁰6⁸", (36, 80)),
        ("3'-0\" X 6'-8\" typ.", (36, 80)),
        ("36 × 80 in", (36, 80)),
        ("3 x 4 ft", (36, 48)),
        ('80"H x 36"W', (36, 80)),
        ("762 x 2032 mm", (30, 80)),
    ],
)
def test_a_size_is_read_as_schedules_print_it(written, inches):
    assert read_size(written) == pytest.approx(inches)


@pytest.mark.parametrize(
    "written",
    ["11068", "30x68", "36 x 80", "306", "0068", "3068 pair", "(2) 3040", "3068 R.O.", "3 x 6'-8\""],
)
def test_a_size_that_could_mean_something_else_is_refused(written):
    with pytest.raises(timberlint.InputError, match=r"openings\[0\]\.size"):
        with_openings({"size": written})


def test_a_nominal_size_is_less_than_the_rough_opening_and_the_report_says_so():
    report = with_openings({"size": "3068", "settling_space": "6 in"})
    assert [facts_of(report, "D1")[each] for each in ("width", "height")] == [36 + 6, 80 + 6 + 6]
    assert value_of(report, "D1", "required_allowance") == pytest.approx(0.06 * 92)
    assert any("nominal size is not the rough opening" in each.text for each in report.assumptions)


@pytest.mark.parametrize("gap", [None, "1 in", "4.8 in"])
def test_the_gap_that_is_asked_for_allows_for_its_own_height(gap):
    needed = 0.06 * 86 / 0.94
    assert value_of(with_openings({"size": "3068", "settling_space": gap}), "D1", "required_allowance") == (
        pytest.approx(needed)
    )
    statuses = (
        with_openings({"size": "3068", "settling_space": f"{needed + by:.5f} in"}) for by in (0.001, -0.001)
    )
    assert [status_at(each, "D1", "304.3.1") for each in statuses] == ["pass", "fail"]


def test_a_makers_allowance_and_head_height_place_the_opening():
    typical = {
        "frame_allowance": {"width": "9 in", "height": "7 in"},
        "head_height": "6-8",
        "settling_space": "2 in",
    }
    report = with_openings(
        {"size": "3040"}, {"size": "3070"}, {"size": "3040", "sill_height": "1 ft"}, **typical
    )
    assert [facts_of(report, f"D{at}")["sill_height"] for at in (1, 2, 3)] == [32, 0, 12]
    assert [facts_of(report, "D1")[each] for each in ("width", "height")] == [45, 48 + 7 + 2]
    assert not any("nominal" in each.text for each in report.assumptions)


def test_an_openings_own_figures_come_before_typical_ones_of_the_other_kind():
    assert facts_of(with_openings({"size": "3068"}, height="4 ft"), "D1")["height"] == 86
    assert facts_of(with_openings({"height": "4 ft"}, size="3068"), "D1")["height"] == 48


def test_a_rough_opening_too_small_for_its_door_and_gap_is_refused():
    with pytest.raises(timberlint.InputError, match="less than the 7 ft 1 in"):
        with_openings({"size": "3068", "height": "7 ft", "settling_space": "5 in"})


def test_an_allowance_that_is_to_be_determined_takes_no_default():
    report = with_openings({"size": "3068", "settling_space": "6 in", "frame_allowance": "TBD"})
    assert status_at(report, "D1", "304.3.1") == "needs_info"


def test_a_head_height_places_a_rough_opening_too():
    report = with_openings({"height": "4 ft", "head_height": "8 ft"}, settling_space="3 in")
    assert facts_of(report, "D1")["sill_height"] == 96 + 6 + 3 - 48


@pytest.mark.parametrize(
    ("opening", "field"),
    [
        ({"size": "6040", "sill_height": "2 ft", "head_height": "8 ft 4 in"}, "sill_height"),
        ({"size": "3068", "frame_height": "40 in"}, "frame_height"),
    ],
)
def test_figures_that_contradict_the_size_are_refused(opening, field):
    with pytest.raises(timberlint.InputError, match=rf"openings\[0\]\.{field}"):
        with_openings(opening)
