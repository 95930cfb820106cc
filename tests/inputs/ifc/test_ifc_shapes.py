"""Ways of drawing a building that could be measured too kindly."""

import math

import ifcopenshell.guid
import pytest

import timberlint
from helpers import finding
from make_cabin_model import ModelBuilder

EAST, NORTH = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0)


@pytest.fixture
def model():
    return ModelBuilder("ft", "IFC4")


@pytest.fixture
def read(write):
    def facts(model):
        report = timberlint.check(write(model.finish(), "model.ifc"))
        return {each.id: {fact.field: fact.value for fact in each.facts} for each in report.elements}

    return facts


def void(model, host, corner, height, width=3):
    cut = model.add("IfcOpeningElement", "Cut", corner, model.box(width, 2), height)
    model.file.createIfcRelVoidsElement(ifcopenshell.guid.new(), None, None, None, host, cut)
    return cut


def log_by_log(model, name, foot, courses):
    """Round logs of 1 ft, each given by its start and its length."""
    wall = model.wall(name, (0, 0, foot), EAST, 20, len(courses))
    wall.Representation = None
    logs = [
        model.add(
            "IfcBuildingElementPart", name, (x, 0, foot + n + 0.5), model.circle(1), length, EAST, NORTH
        )
        for n, (x, length) in enumerate(courses)
    ]
    model.file.createIfcRelAggregates(ifcopenshell.guid.new(), None, None, None, wall, logs)
    return logs


def triangulated_beam(model, butt, tip):
    """It is 12 ft long, between two outlines."""
    beam, count = model.add("IfcBeam", "Beam", (0, 0, 8), model.box(1, 1), 1, z=NORTH), len(butt)
    points = [(*map(float, each), z) for z, outline in ((0.0, butt), (12.0, tip)) for each in outline]
    sides = [[n, (n + 1) % count, count + (n + 1) % count, count + n] for n in range(count)]
    faces = [range(count)[::-1], range(count, 2 * count), *sides]
    triangles = [(it[0] + 1, it[n] + 1, it[n + 1] + 1) for it in faces for n in range(1, len(it) - 1)]
    mesh = model.file.createIfcTriangulatedFaceSet(
        model.file.createIfcCartesianPointList3D(points), None, True, triangles
    )
    shape = beam.Representation.Representations[0]
    shape.RepresentationType, shape.Items = "Tessellation", [mesh]


def test_a_door_cut_log_by_log_is_one_opening(model, read):
    logs = log_by_log(model, "Wall", 0, [(0, 20)] * 9)
    for number in range(7):
        void(model, logs[number], (4, -1, number), 1)
    void(model, logs[8], (4, -1, 8), 0.5)
    heights = sorted(each["height"] for name, each in read(model).items() if name.startswith("Cut"))
    assert heights == pytest.approx([6, 84], abs=0.1)


def test_a_door_with_a_void_in_each_of_two_walls_is_one_opening(model, read):
    model.opening(model.wall("Lower", (0, 0, 0), EAST, 20, 4), "IfcDoor", "Door", (4, -0.5, 0), 3, 4)
    void(model, model.wall("Upper", (0, 0, 4), EAST, 20, 5), (4, -0.5, 4), 3.5)
    found = read(model)
    assert (found["Door"]["height"], found["Door"]["wall"], "Cut" in found) == (90, ("Lower", "Upper"), False)


def test_a_door_and_its_transom_settle_together_and_its_sidelight_does_not(model, read):
    wall = model.wall("Wall", (0, 0, 0), EAST, 20, 10)
    model.opening(wall, "IfcDoor", "Door", (4, -0.5, 0), 3, 7)
    model.opening(wall, "IfcWindow", "Transom", (4, -0.5, 7), 3, 1.5)
    model.opening(wall, "IfcWindow", "Sidelight", (7, -0.5, 3), 1, 4)
    found = read(model)
    assert [found[name].get("involved_height") for name in ("Door", "Transom", "Sidelight")] == [
        102,
        102,
        None,
    ]


def test_a_chase_joins_no_openings(model, read):
    wall = model.wall("Wall", (0, 0, 0), EAST, 20, 9)
    model.opening(wall, "IfcDoor", "Door", (2, -0.5, 0), 3, 7)
    void(model, wall, (12, -0.5, 0), 7.5).Name = "Archway"
    void(model, wall, (4, -0.5, 1), 0.1, width=9)
    found = read(model)
    assert [(found[name]["width"], found[name]["height"]) for name in ("Door", "Archway")] == [
        (36, 84),
        (36, 90),
    ]


def test_the_cuts_in_a_chinked_wall_are_one_opening_with_the_top_ones_facts(model, read):
    wall = model.wall("Wall", (0, 0, 0), EAST, 20, 9)
    cuts = [void(model, wall, (4, -0.5, 1.5 * number), 1) for number in range(5)]
    model.properties(cuts[-1], "Timberlint", {"settling_space": "1 in"})
    door = read(model)["Cut"]
    assert (door["height"], door["settling_space"]) == (84, 1)


def test_a_void_runs_through_three_walls(model, read):
    walls = [model.wall(name, (0, 0, 8 * number), EAST, 20, 8) for number, name in enumerate("ABC")]
    void(model, walls[2], (4, -0.5, 2), 20)
    window = read(model)["Cut"]
    assert (window["height"], sorted(window["wall"])) == (240, ["A", "B", "C"])


@pytest.mark.parametrize("start", [(0, 0.55, 1), (18, 0, 1)])
def test_walls_side_by_side_do_not_stand_on_each_other(model, read, start):
    model.wall("First", (0, 0, 0), EAST, 20, 9)
    model.wall("Second", start, EAST, 20, 9)
    assert [each.get("stands_on") for name, each in read(model).items() if name != "building"] == [None, None]


def test_a_void_is_not_cut_off_at_the_top_of_its_wall(model, read):
    model.opening(model.wall("Wall", (0, 0, 0), EAST, 20, 4), "IfcWindow", "Window", (4, -0.5, 1), 3, 4)
    window = read(model)["Window"]
    assert (window["height"], "rises above its wall" in window["notes"]) == (48, True)


def test_walls_drawn_log_by_log_show_a_gable_and_what_it_stands_on(model, read):
    log_by_log(model, "Lower", 0, [(-2, 24)] * 3 + [(0, 20), (-1, 22)] * 3)
    log_by_log(model, "Gable", 9, [(2 * n, 20 - 4 * n) for n in range(4)])
    found = read(model)
    assert (found["Gable"]["stands_on"], "eave_height" in found["Lower"]) == (("Lower",), False)
    assert found["Gable"]["eave_height"] == pytest.approx(12, abs=0.1)


def test_what_is_measured_stands_in_for_a_property_that_is_tbd(model, read):
    log_by_log(model, "Lower", 0, [(0, 20)] * 9)
    log_by_log(model, "Gable", 9, [(2 * n, 20 - 4 * n) for n in range(4)])
    file = model.file
    stated = [
        file.createIfcPropertySingleValue(name, None, file.createIfcLabel("TBD"))
        for name in ("stands_on", "eave_height")
    ]
    group = file.createIfcPropertySet(ifcopenshell.guid.new(), None, "Timberlint", None, stated)
    gable = file.by_type("IfcWall")[1]
    file.createIfcRelDefinesByProperties(ifcopenshell.guid.new(), None, None, None, [gable], group)
    found = read(model)["Gable"]
    assert (found["stands_on"], found["eave_height"]) == (("Lower",), pytest.approx(12, abs=0.1))


@pytest.mark.parametrize(("foot", "beneath"), [(7.5, ("Lower",)), (11.5, ("Lower",)), (18, None)])
def test_a_wall_stands_on_one_that_it_overlaps_or_that_is_under_a_deep_floor(model, read, foot, beneath):
    model.wall("Lower", (0, 0, 0), EAST, 20, 9)
    model.wall("Upper", (0, 0, foot), EAST, 20, 5)
    assert read(model)["Upper"].get("stands_on") == beneath


def test_a_wall_on_a_low_band_stands_only_on_the_band(model, read):
    for name, foot, height in (("Lower", 0, 9), ("Band", 9, 2), ("Upper", 11, 8)):
        model.wall(name, (0, 0, foot), EAST, 20, height)
    assert read(model)["Upper"]["stands_on"] == ("Band",)


def test_a_triangulated_box_is_measured_along_its_edges(model, read):
    triangulated_beam(model, *[[(0, 0), (0.5, 0), (0.5, 1), (0, 1)]] * 2)
    found = read(model)
    assert found[found["Beam"]["log"][0]] == {"shape": "rectangular", "width": 6, "height": 12}


@pytest.mark.parametrize(("diameter", "doubts"), [(8, 0), (9, 1)])
def test_a_tapered_log_is_held_to_its_tip(model, write, diameter, doubts):
    turns = [n * math.pi / 12 for n in range(24)]
    triangulated_beam(model, *([(r * math.cos(t), r * math.sin(t)) for t in turns] for r in (1 / 2, 1 / 3)))
    spec = (
        f"logs: [{{id: pole, shape: round, diameter: {diameter} in}}]\nmodel: {{facts: [set: {{log: pole}}]}}"
    )
    report = timberlint.check(write(model.finish(), "model.ifc"), spec=write(spec, "spec.yaml"))
    assert sum(each.section == "import" for each in report.findings) == doubts


def test_a_void_outranks_the_door_in_it(model, read):
    door = model.opening(model.wall("Wall", (0, 0, 0), EAST, 20, 9), "IfcDoor", "Door", (4, -0.5, 0), 3, 7)
    model.properties(door, "Timberlint", {"settling_space": "6 in"})
    model.properties(door.FillsVoids[0].RelatingOpeningElement, "Timberlint", {"settling_space": "1 in"})
    assert read(model)["Door"]["settling_space"] == 1


def test_two_walls_with_one_guid_are_refused(model, read):
    model.wall("B", (0, 9, 0), EAST, 20, 9).GlobalId = model.wall("A", (0, 0, 0), EAST, 20, 9).GlobalId
    with pytest.raises(timberlint.InputError, match="shares its GUID"):
        read(model)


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
    assert read(model)["Rafter"]["span"] == 96


def test_an_opening_in_a_part_of_a_wall_is_in_that_wall(model, read):
    whole = model.wall("Whole", (0, 0, 0), EAST, 20, 9)
    part = model.wall("Part", (0, 0, 0), EAST, 20, 9)
    whole.Representation = None
    model.file.createIfcRelAggregates(ifcopenshell.guid.new(), None, None, None, whole, [part])
    model.opening(part, "IfcDoor", "Door", (4, -0.5, 0), 3, 7.5)
    door = read(model)["Door"]
    assert (door["height"], door["wall"]) == (90, ("Whole",))


@pytest.mark.parametrize(
    ("spec", "doubts"),
    [
        ("cuts: none", 1),
        ("cuts: [{id: notch, member: Beam}]", 0),
        ("cuts: none\nmodel: {facts: [{name: Beam, overrides_model: true, set: {cuts: none}}]}", 0),
        ("model: {facts: [{name: Beam, set: {fire: none}}]}", 1),
    ],
)
def test_a_beam_that_the_model_notches_or_rates_cannot_pass_as_plain(model, write, spec, doubts):
    beam = model.add("IfcBeam", "Beam", (0, 0, 8), model.box(1, 1), 12, z=NORTH)
    void(model, beam, (0, 5, 7), 0.5)
    rating = model.file.createIfcPropertySingleValue("FireRating", None, model.file.createIfcLabel("2 hr"))
    common = model.file.createIfcPropertySet(ifcopenshell.guid.new(), None, "Pset_BeamCommon", None, [rating])
    model.file.createIfcRelDefinesByProperties(ifcopenshell.guid.new(), None, None, None, [beam], common)
    report = timberlint.check(write(model.finish(), "model.ifc"), spec=write(spec, "spec.yaml"))
    assert sum(each.section == "import" for each in report.findings) == doubts


@pytest.mark.parametrize(("reason", "status"), [("Attic with no storage", "review"), ("TBD", "needs_info")])
def test_a_property_answers_a_doubt(model, write, reason, status):
    beam = model.add("IfcBeam", "Beam", (0, 0, 8), model.box(1, 1), 12, z=NORTH)
    model.properties(
        beam, "Timberlint", {"use": "floor", "live_load": "10 psf", "confirmed.live_load": reason}
    )
    assert finding(write(model.finish(), "model.ifc"), "floor-live-load").status == status
