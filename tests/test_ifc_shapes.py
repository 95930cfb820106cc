"""Ways of drawing a building that could be measured too kindly."""

import ifcopenshell.guid
import pytest

import timberlint
from make_cabin_model import ModelBuilder

EAST = (1.0, 0.0, 0.0)


@pytest.fixture
def model():
    return ModelBuilder("ft", "IFC4")


@pytest.fixture
def read(write):
    def facts(model):
        report = timberlint.check(write(model.finish(), "model.ifc"))
        return {each.id: {fact.field: fact.value for fact in each.facts} for each in report.elements}

    return facts


def test_a_door_through_two_walls_keeps_its_height(model, read):
    model.opening(model.wall("Lower", (0, 0, 0), EAST, 20, 4), "IfcDoor", "Door", (4, -0.5, -1), 3, 8.5)
    model.wall("Upper", (0, 0, 4), EAST, 20, 5)
    door = read(model)["Door"]
    assert (door["height"], door["wall"]) == (90, ("Lower", "Upper"))


def test_a_wall_stands_on_all_that_it_overlaps(model, read):
    model.wall("Left", (0, 0, 0), EAST, 10, 9)
    model.wall("Right", (10, 0, 0), EAST, 10, 9)
    model.wall("Upper", (0, 0, 8.9), EAST, 20, 4)
    found = read(model)
    assert [found[name].get("stands_on") for name in ("Left", "Right", "Upper")] == [
        None,
        None,
        ("Left", "Right"),
    ]


def test_a_member_with_a_corner_off_is_not_taken_for_a_whole_rectangle(model, read):
    corners = [(0.0, 0.0), (0.5, 0.0), (0.5, 0.75), (0.25, 1.0), (0.0, 1.0), (0.0, 0.0)]
    outline = model.file.createIfcPolyline(list(map(model.file.createIfcCartesianPoint, corners)))
    model.add(
        "IfcBeam",
        "Beam",
        (0, 0, 8),
        model.file.createIfcArbitraryClosedProfileDef("AREA", None, outline),
        12,
        z=(0.0, 1.0, 0.0),
    )
    beam = read(model)["Beam"]
    assert "log" not in beam
    assert "Its section is not read" in beam["notes"]


def test_free_text_does_not_make_a_member_something_else(read):
    model = ModelBuilder("ft", "IFC2X3")
    model.add(
        "IfcMember", "Rafter", (0, 0, 8), model.box(0.5, 1), 10, z=(0.0, 0.8, 0.6)
    ).ObjectType = "Log rafter 8"
    assert read(model)["Rafter"]["span"] == 120


def test_an_opening_in_a_part_of_a_wall_is_in_that_wall(model, read):
    whole = model.wall("Whole", (0, 0, 0), EAST, 20, 9)
    part = model.wall("Part", (0, 0, 0), EAST, 20, 9)
    whole.Representation = None
    model.file.createIfcRelAggregates(ifcopenshell.guid.new(), None, None, None, whole, [part])
    model.opening(part, "IfcDoor", "Door", (4, -0.5, 0), 3, 7.5)
    door = read(model)["Door"]
    assert (door["height"], door["wall"]) == (90, ("Whole",))
