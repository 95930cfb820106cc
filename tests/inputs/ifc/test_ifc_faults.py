"""What a valid model may leave out, and what becomes of an element that cannot be read."""

import httpx
import ifcopenshell
import ifcopenshell.guid
import pytest
import yaml

import timberlint
from helpers import ROOT
from make_cabin_model import ModelBuilder
from serving import serving
from timberlint.inputs.ifc.extraction import extract

MODEL = ROOT / "examples" / "model" / "cabin.ifc"
SPEC = MODEL.with_name("spec.yaml")
EAST, NORTH = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0)


@pytest.fixture
def cabin_file():
    return ifcopenshell.open(MODEL)


@pytest.fixture
def check(write, cabin_file):
    def check_cabin(spec=""):
        model = write(cabin_file.to_string(), "cabin.ifc")
        return timberlint.check(model, spec=write(SPEC.read_text() + spec, "spec.yaml"))

    return check_cabin


def named(file, name):
    return next(each for each in file.by_type("IfcElement") if each.Name == name)


def body(file, name):
    return named(file, name).Representation.Representations[0]


def facts(report):
    return {each.id: {fact.field: fact.value for fact in each.facts} for each in report.elements}


def skips(report):
    found = [each for each in report.findings if each.rule == "timberlint/import/element-is-read"]
    assert all(each.status == "needs_info" for each in found)
    return [each.message for each in found]


def relate(file, relation, element, definition):
    file.create_entity(
        relation, ifcopenshell.guid.new(), element.OwnerHistory, None, None, [element], definition
    )


def state(file, name, field, text):
    value = file.createIfcPropertySingleValue(field, None, file.createIfcLabel(text))
    group = file.createIfcPropertySet(ifcopenshell.guid.new(), None, "Timberlint", None, [value])
    relate(file, "IfcRelDefinesByProperties", named(file, name), group)


def garble_properties(file, name):
    garbled = file.createIfcPropertySet(ifcopenshell.guid.new(), None, "Timberlint")
    garbled.HasProperties = [file.createIfcDirection(EAST)]
    relate(file, "IfcRelDefinesByProperties", named(file, name), garbled)


def measure(file, element, **feet):
    lengths = [file.createIfcQuantityLength(name, None, None, float(size)) for name, size in feet.items()]
    group = file.createIfcElementQuantity(ifcopenshell.guid.new(), None, None, None, None, lengths)
    relate(file, "IfcRelDefinesByProperties", element, group)


def test_every_way_to_give_a_material_is_read(write):
    model = ModelBuilder("ft", "IFC4")
    file = model.file
    pine, section = file.createIfcMaterial("Pine"), model.box(1, 1)
    layers = file.createIfcMaterialLayerSet([file.createIfcMaterialLayer(each, 1.0) for each in (None, pine)])
    profiles = [file.createIfcMaterialProfile(None, None, each, section) for each in (None, pine)]
    profile_set = file.createIfcMaterialProfileSet(None, None, profiles)
    constituent = file.createIfcMaterialConstituent(None, None, pine)
    of_pine = [
        layers,
        file.createIfcMaterialLayerSetUsage(layers, "AXIS2", "POSITIVE", 0.0),
        layers.MaterialLayers[1],
        profile_set,
        file.createIfcMaterialProfileSetUsage(profile_set),
        profiles[1],
        constituent,
        file.createIfcMaterialConstituentSet(None, None, [constituent]),
        file.createIfcMaterialList([pine]),
    ]
    of_nothing = [layers.MaterialLayers[0], profiles[0], file.createIfcMaterialConstituentSet()]
    for number, material in enumerate([*of_pine, *of_nothing]):
        wall = model.add("IfcWall", f"W{number}", (0, 5 * number, 0), model.box(20, 1), 9)
        relate(file, "IfcRelAssociatesMaterial", wall, material)
    spec = write("model: {log_walls: [material: Pine]}", "spec.yaml")
    report = timberlint.check(write(model.finish(), "model.ifc"), spec=spec)
    assert {each.id for each in report.elements if each.kind == "walls"} == {f"W{n}" for n in range(9)}
    assert skips(report) == []


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
def test_any_optional_attribute_may_be_left_out(schema):
    model = ModelBuilder("ft", schema)
    file, wall = model.file, model.wall("Wall", (0, 0, 0), EAST, 20, 9)
    model.properties(
        model.opening(wall, "IfcDoor", "Door", (4, -0.5, 0), 3, 7), "Timberlint", {"kind": "door"}
    )
    rafter = model.add("IfcMember", "Rafter", (0, 0, 9), model.box(1, 1), 9, z=NORTH)
    model.typed(rafter, "Square", "Pine")
    layer = file.createIfcMaterialLayer(file.createIfcMaterial("Pine"), 1.0)
    relate(file, "IfcRelAssociatesMaterial", wall, file.createIfcMaterialLayerSet([layer]))
    text = model.finish()
    declared = ifcopenshell.schema_by_name(file.schema_identifier).declaration_by_name
    optional = {
        (each.is_a(), attribute.name())
        for each in file
        for number, attribute in enumerate(declared(each.is_a()).all_attributes())
        if attribute.optional() and attribute.name() != "OwnerHistory" and each[number] is not None
    }
    assert {("IfcMaterialLayer", "Material"), ("IfcPropertySet", "Name")} < optional
    refused = {}
    for ifc_class, attribute in sorted(optional):
        copy = ifcopenshell.file.from_string(text)
        for each in copy.by_type(ifc_class, include_subtypes=False):
            setattr(each, attribute, None)
        found = extract(copy.to_string(), ())
        if fault := found.error or "".join(each.fault for each in found.elements):
            refused[attribute] = fault
    assert "no unit of length" in refused.pop("UnitsInContext", "no unit of length")
    assert refused == {}


@pytest.mark.parametrize(
    ("quantities", "has_shape", "size", "is_swapped"),
    [
        ({"Width": 7.5, "Height": 3.25}, True, (39, 90), True),
        ({"Width": 7.5}, True, (39, 90), True),
        ({"Width": 7.5, "Height": 3.25}, False, (39, 90), True),
        ({"Width": 3.25, "Height": 7.5}, False, (39, 90), False),
        ({"Width": 3.5, "Height": 7.75}, True, (42, 93), False),
    ],
)
def test_swapped_quantities_give_way_to_the_shape(cabin_file, check, quantities, has_shape, size, is_swapped):
    void = named(cabin_file, "Front door void")
    measure(cabin_file, void, **quantities)
    if not has_shape:
        void.Representation = None
    report = check()
    door = facts(report)["Front door"]
    assert (door["width"], door["height"]) == size
    remark = "Front door: Its Width and Height quantities are swapped"
    assert any(remark in each.text for each in report.notes) == is_swapped


def flatten(file):
    body(file, "South").Items[0].Depth = 0.0


def flatten_one_item(file):
    solid = body(file, "South").Items[0]
    flat = file.createIfcExtrudedAreaSolid(solid.SweptArea, solid.Position, solid.ExtrudedDirection, 0.0)
    body(file, "South").Items = [solid, flat]


def draw_with_a_spine(file):
    body(file, "South").Items = [file.createIfcSectionedSpine()]


def derive_from_itself(file):
    solid = body(file, "South").Items[0]
    solid.SweptArea = file.createIfcDerivedProfileDef("AREA")
    solid.SweptArea.ParentProfile = solid.SweptArea
    solid.SweptArea.Operator = file.createIfcCartesianTransformationOperator2D(
        LocalOrigin=file.createIfcCartesianPoint((0.0, 0.0))
    )


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (flatten, "its shape cannot be built"),
        (flatten_one_item, "its shape cannot be built"),
        (draw_with_a_spine, "an IfcSectionedSpine, which is not supported"),
        (derive_from_itself, "its shape"),
        (lambda file: garble_properties(file, "South"), "IFC schema"),
        (lambda file: state(file, "South", "height", "0 ft"), "its height is refused: '0 ft' must be more"),
        (lambda file: state(file, "South", "log.wood", "pine"), "its log.wood is refused"),
        (lambda file: state(file, "South", "stands_on", "South"), "cannot stand on itself"),
    ],
)
def test_a_bad_wall_is_skipped_and_what_refers_to_it_is_kept(cabin_file, check, spoil, words):
    spoil(cabin_file)
    report = check()
    (skip,) = skips(report)
    assert (skip.startswith("IfcWall 'South'"), words in skip) == (True, True)
    assert any(each.text.startswith("Skipped 1 IfcWall (South)") for each in report.notes)
    found = facts(report)
    assert found["South"].keys() == {"ifc_guid", "notes"}
    assert (found["Front door"]["wall"], found["Porch post"]["wall"]) == (("South",), ("South",))
    assert found["North"]["height"] == 108


def test_openings_in_a_skipped_wall_are_not_held_to_another_method(cabin_file, check):
    flatten(cabin_file)
    report = check("    - {name: South, set: {settling: {method: test, total: 1%, document: Report 12}}}\n")
    assert (len(skips(report)), report.verdict) == (1, "incomplete")


def test_an_opening_outside_its_wall_is_skipped_and_the_rest_still_fails(cabin_file, check):
    measure(cabin_file, named(cabin_file, "Front door void"), Width=30)
    report = check()
    (skip,) = skips(report)
    assert ("Front door is 30" in skip, report.counts["fail"]) == (True, 2)


def test_a_species_that_no_pack_knows_skips_its_element(cli, write, cabin_file):
    state(cabin_file, "Rafter", "log.species", "Balsa")
    model = write(cabin_file.to_string(), "cabin.ifc")
    (skip,) = skips(timberlint.check(model))
    assert ("'Rafter'" in skip, "Balsa" in skip) == (True, True)
    assert cli("import", model, "--strict").code == 3


def test_an_element_with_no_guid_is_skipped(cabin_file, write):
    text = cabin_file.to_string().replace(f"'{named(cabin_file, 'Rafter').GlobalId}'", "''")
    (skip,) = skips(timberlint.check(write(text, "cabin.ifc")))
    assert "it has no GUID" in skip


def test_a_fault_that_the_spec_causes_is_still_refused(check):
    with pytest.raises(timberlint.InputError, match="The top of Front door"):
        check("    - {name: South, overrides_model: true, set: {height: 5 ft}}\n")


def test_a_bad_element_that_is_not_wanted_raises_no_doubt(cabin_file, check):
    for name in ("Partition", "Floor", "Rafter"):
        body(cabin_file, name).Items[0].Depth = 0.0
    assert skips(check("    - {name: Rafter, skip: It is trim}\n")) == []


def test_a_wall_whose_properties_cannot_be_read_is_not_taken_for_a_frame_wall(cabin_file, check):
    garble_properties(cabin_file, "Partition")
    (skip,) = skips(check())
    assert "'Partition'" in skip


def test_a_skipped_element_keeps_an_imported_file_from_passing(cli, write, cabin_file, tmp_path):
    flatten(cabin_file)
    code, _, err = cli(
        "import", write(cabin_file.to_string(), "cabin.ifc"), "--output", tmp_path / "house.yaml"
    )
    assert (code, "warning: IfcWall 'South'" in err) == (0, True)
    (doubt,) = (
        each for each in timberlint.check(tmp_path / "house.yaml").findings if each.section == "import"
    )
    assert (doubt.status, "'South'" in doubt.message) == ("needs_info", True)


def test_convert_keeps_a_skip_and_size_goes_on_without_the_element(cli, write, cabin_file, tmp_path):
    flatten(cabin_file)
    state(cabin_file, "Rafter", "log.species", "Balsa")
    model = write(cabin_file.to_string(), "cabin.ifc")
    assert cli("convert", model, "--output", tmp_path / "house.yaml").code == 0
    assert "IfcWall 'South'" in yaml.safe_load((tmp_path / "house.yaml").read_text())["unresolved"]
    code, _, err = cli("size", model)
    assert (code, "Balsa" in err) == (0, True)


def test_the_page_opens_a_model_with_a_skip_and_keeps_it(cabin_file):
    flatten(cabin_file)
    with serving() as server:
        url = f"{server.url.rstrip('/')}/editor/open?name=cabin.ifc"
        opened = httpx.post(url, content=cabin_file.to_string(), trust_env=False, timeout=60).json()
    assert "IfcWall 'South'" in opened["building"]["unresolved"]


def test_a_property_may_be_in_the_trades_words(cabin_file, write):
    state(cabin_file, "North", "roof_load", "350#/ft")
    state(cabin_file, "North", "floor_load", "TBD")
    state(cabin_file, "Rafter", "use", "rafter")
    state(cabin_file, "Rafter", "Qty", "12")
    state(cabin_file, "Front door", "involved_height", "6/8")
    found = facts(timberlint.check(write(cabin_file.to_string(), "cabin.ifc")))
    assert (found["North"]["roof_load"], "floor_load" in found["North"]) == (350, False)
    assert (found["Rafter"]["use"], found["Rafter"]["count"]) == ("roof", 12)
    assert found["Front door"]["involved_height"] == 80


@pytest.mark.parametrize(("name", "field"), [("Front door", "involved_height"), ("North", "eave_height")])
@pytest.mark.parametrize(("text", "is_asked"), [("TBD", True), ("-", False)])
def test_no_default_stands_in_for_a_property_that_is_tbd(cabin_file, check, name, field, text, is_asked):
    state(cabin_file, name, field, text)
    asked = [(each.element, each.location.path.partition(".")[2]) for each in check().questions]
    assert ((name, field) in asked) == is_asked


def test_a_wall_that_stands_on_tbd_is_asked_what_it_stands_on(cabin_file, check):
    state(cabin_file, "North", "stands_on", "TBD")
    assert [each.element for each in check().questions if "stands_on" in each.location.path] == ["North"]


def test_a_spec_may_be_in_the_trades_words(check):
    found = facts(check("    - {name: Rafter, set: {Qty: 12}}\nbeams: [{Mark: B9, Qty: 3}]\n"))
    assert (found["Rafter"]["count"], found["B9"]["count"]) == (12, 3)


def test_a_spec_entry_cannot_set_one_field_by_two_names(check):
    with pytest.raises(timberlint.InputError, match=r"spec\.yaml.*qty"):
        check("    - {name: Rafter, set: {count: 2, qty: 12}}\n")
