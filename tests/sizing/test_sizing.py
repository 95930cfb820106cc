import json

import pytest
import yaml

import timberlint
from helpers import CABIN, TESTS, finding
from timberlint.evaluate.intake import take_in
from timberlint.evaluate.options import Options
from timberlint.inputs.sources import read_source
from timberlint.sizing.least_sizes import sizes

LOG = {"id": "log", "species": "LPP", "agency": "TP", "grade": "Unsawn", "shape": "round", "kerf": "none"}
JOIST = {"id": "joist", "log": "log", "use": "floor", "span": "16 ft", "spacing": "8 ft"}
JOIST |= {"dead_load": "10 psf", "live_load": "40 psf", "bearing_length": "8 in", "bearing_width": "4 in"}


def size(building, standards=()):
    return list(sizes(*take_in(read_source(building)[0], Options(standards))))


def floor(cuts=(), log=None, **beam):
    return {
        "site": {"climate_zone": "dry"},
        "logs": [LOG | (log or {})],
        "beams": [JOIST | beam],
        "cuts": cuts,
    }


def test_the_alaska_example_needs_a_13_inch_pole(cli):
    listed = json.loads(cli("size", TESTS / "cases" / "alaska-poles.yaml", "--format", "json").out)
    found = {key: listed[0][key] for key in ("element", "field", "value", "unit", "governed_by")}
    assert found == {
        "element": "eleven",
        "field": "diameter",
        "value": 13,
        "unit": "in",
        "governed_by": "live-load-deflection",
    }


def test_the_size_passes_and_an_inch_less_fails():
    # Live deflection is 0.874 in at 10 in, against 0.533 in, which calls for 11.3 in.
    (found,) = size(floor())
    assert (found.value, found.governed_by) == (12, "302.2.3.2")
    fails = ["fail" in timberlint.check(floor(log={"diameter": f"{each} in"})).counts for each in (11, 12)]
    assert fails == [True, False]


def test_a_cut_can_govern():
    notch = {
        "id": "n",
        "member": "joist",
        "kind": "notch",
        "face": "top",
        "position": "2 ft",
        "length": "2 in",
    }
    (found,) = size(floor([notch | {"depth": "2 1/2 in"}]))
    assert (found.value, found.governed_by) == (15, "302.2.4.4")
    (misplaced,) = size(floor([notch | {"depth": "1/4 in", "position": "8 ft"}]))
    assert "At any size it also fails 302.2.4.4" in misplaced.note


def test_a_rectangular_beam_is_sized_by_its_depth():
    # At 2 ft centres, 80 plf on E = 1,100,000 psi needs I = 201 in4 for L/360, so a 6 in beam needs 7.4 in.
    (found,) = size(floor(log={"shape": "rectangular", "grade": "Premium", "width": "6 in"}, spacing="2 ft"))
    assert (found.field, found.value) == ("height", 8)


@pytest.mark.parametrize(
    ("beam", "reason"),
    [
        ({"live_load": None}, "without beams[0].live_load"),
        ({"supports": "cantilever"}, "outside what the rules calculate"),
        ({"bearing_length": "1 in"}, "No size meets 302.2.3.2 (Bearing stress)"),
    ],
)
def test_no_size_is_offered_where_none_can_be_stood_behind(beam, reason):
    (found,) = size(floor(**beam))
    assert found.value is None
    assert reason in found.note


def test_gaps_are_rounded_up_to_a_sixteenth():
    found = {
        each.element: each
        for each in size(TESTS / "cases" / "accommodation.yaml")
        if each.field != "diameter"
    }
    assert (found["door"].value, found["door"].governed_by) == (4 + 13 / 16, "304.3.1")
    assert (found["solid"].field, found["solid"].value) == ("settling_device.travel", 6.5)
    assert (found["window-stable"].value, found["window-stable"].governed_by) == (0, "304.3")


def test_the_text_gives_the_present_size_beside_the_least(cli):
    assert "front-door: settling_space at least 5/8 in, by 304.3.1 (now 1 1/2 in)." in cli("size", CABIN).out


def test_a_settling_failure_names_a_method_by_which_it_would_pass():
    cabin = yaml.safe_load(CABIN.read_text())
    cabin["openings"] = cabin["openings"][:1]
    cabin["abutments"] = "none"
    for wall in cabin["walls"]:
        wall["settling"] = None
    assert "would pass, against 0.5909 in, by another method" in finding(cabin, "settling-gap").remedies[0]
    cabin["openings"][0]["settling_space"] = "1/2 in"
    assert finding(cabin, "settling-gap").remedies == ()


def test_sizes_that_must_follow_the_diameter_are_named():
    (found,) = size(
        floor(log={"shape": "sawn-round", "grade": "No. 1", "diameter": "8 in", "height": "7 in"})
    )
    assert f"with height {found.value * 7 / 8:g} in" in found.note


def test_a_pole_outside_the_alaska_method_gets_no_size():
    building = floor(log={"species": "Alaska spruce"}, point_loads=[{"position": "8 ft", "dead": "9000 lb"}])
    assert [each.value for each in size(building, ["uaf-poles"])] == [None]


def test_a_rule_on_a_size_that_follows_the_diameter_is_met_too():
    house = yaml.safe_load(CABIN.read_text())
    next(each for each in house["logs"] if each["id"] == "flatted12")["height"] = "10.2 in"
    joist = next(each for each in size(house) if each.element == "joist-6")
    assert (joist.value, "fails" in joist.note) == (12, False)
