"""Each kind of value that the property set can hold is read rightly, or not at all."""

import ifcopenshell.guid
import pytest

import timberlint
from helpers import finding
from make_cabin_model import ModelBuilder
from timberlint.inputs.ifc.extraction import extract

EAST = (1.0, 0.0, 0.0)


class Stating(ModelBuilder):
    """A model in feet, with one wall."""

    def __init__(self, unit="ft"):
        super().__init__(unit, "IFC4")
        self.subject = self.wall("Wall", (0, 0, 0), EAST, 20, 9)

    def si(self, kind, name, prefix=None):
        return self.file.createIfcSIUnit(None, f"{kind}UNIT", prefix, name)

    def converted(self, kind, size, name):
        factor = self.file.createIfcMeasureWithUnit(self.file.createIfcReal(size), self.si(kind, name))
        return self.file.createIfcConversionBasedUnit(
            UnitType=f"{kind}UNIT", Name="custom", ConversionFactor=factor
        )

    def derived(self, kind, *powers):
        parts = [self.file.createIfcDerivedUnitElement(*each) for each in powers]
        return self.file.createIfcDerivedUnit(parts, f"{kind}UNIT")

    def assign(self, *units):
        self.file.by_type("IfcUnitAssignment")[0].Units += units

    def single(self, name, ifc_class, value, unit=None):
        held = self.file.create_entity(ifc_class, value)
        return self.file.createIfcPropertySingleValue(name, None, held, unit)

    def state(self, *properties, on=None, title="Timberlint"):
        group = self.file.createIfcPropertySet(ifcopenshell.guid.new(), None, title, None, properties)
        self.file.createIfcRelDefinesByProperties(
            ifcopenshell.guid.new(), None, None, None, [on or self.subject], group
        )

    def found(self, element=None):
        guid = (element or self.subject).GlobalId
        return next(each for each in extract(self.finish(), ()).elements if each.guid == guid)


@pytest.fixture
def model():
    return Stating()


@pytest.mark.parametrize(
    "text", ["2500#", "TBD", "?", "3-0", "6/8", " 0.30", "1,200 plf", "8'-6\"", "Ø10", "IFCLOGICAL(.U.)"]
)
def test_text_is_passed_on_untouched(model, text):
    model.state(model.single("notes", "IfcLabel", text), model.single("sheet", "IfcText", text))
    assert model.found().stated == {"notes": text, "sheet": text}


def test_a_measure_is_in_the_projects_unit_unless_it_has_its_own(model):
    pound, foot = model.converted("FORCE", 4.4482216, "NEWTON"), model.converted("LENGTH", 0.3048, "METRE")
    kilogram, second = model.si("MASS", "GRAM", "KILO"), model.si("TIME", "SECOND")
    kelvin = model.si("THERMODYNAMICTEMPERATURE", "KELVIN")
    model.assign(
        second,
        model.si("PLANEANGLE", "RADIAN"),
        model.derived("PLANARFORCE", (pound, 1), (foot, -2)),
        model.derived("THERMALTRANSMITTANCE", (kilogram, 1), (kelvin, -1), (second, -3)),
    )
    model.state(
        model.single("live_load", "IfcPlanarForceMeasure", 40.0),
        model.single("dead_load", "IfcPlanarForceMeasure", 0.4788026, model.si("PRESSURE", "PASCAL", "KILO")),
        model.single("u_factor", "IfcThermalTransmittanceMeasure", 5.678263 * 0.3),
        model.single("angle", "IfcPlaneAngleMeasure", 1.0),
        model.single("fire.required_rating", "IfcTimeMeasure", 3600.0),
        model.single("log.area", "IfcAreaMeasure", 645.16 * 50, model.si("AREA", "SQUARE_METRE", "MILLI")),
        model.single("height", "IfcPositiveLengthMeasure", 9.0),
        model.single("length", "IfcReal", 6096.0, model.si("LENGTH", "METRE", "MILLI")),
        model.single("eave_height", "IfcLabel", "8", foot),
        model.single("load", "IfcInteger", 2500, pound),
    )
    assert model.found().stated == {
        "live_load": "40 psf",
        "dead_load": "10 psf",
        "u_factor": "0.3 Btu/h-ft2-F",
        "angle": "57.2958 deg",
        "fire.required_rating": "60 min",
        "log.area": "50 in2",
        "height": "108 in",
        "length": "240 in",
        "eave_height": "96 in",
        "load": "2500 lb",
    }


def test_a_foot_that_is_defined_as_twelve_inches_scales_shapes_too(model):
    beam = model.add("IfcBeam", "Beam", (0, 0, 8), model.box(1, 1), 12, z=(0.0, 1.0, 0.0))
    (foot,) = model.file.by_type("IfcUnitAssignment")[0].Units
    inch = model.converted("LENGTH", 0.0254, "METRE")
    foot.ConversionFactor = model.file.createIfcMeasureWithUnit(model.file.createIfcReal(12.0), inch)
    assert model.found(beam).facts["span"] == "144 in"


def test_a_ratio_is_a_percentage_only_where_the_field_is(model):
    model.state(
        model.single("settling.total", "IfcPositiveRatioMeasure", 0.015),
        model.single("log.specific_gravity", "IfcRatioMeasure", 0.42),
        model.single("log.grade", "IfcReal", 2.0),
    )
    assert model.found().stated == {"settling.total": "1.5%", "log.specific_gravity": 0.42, "log.grade": "2"}


def test_enumerated_listed_bounded_and_nested_values_keep_their_units(model):
    file, inch = model.file, model.converted("LENGTH", 0.0254, "METRE")
    eight = file.createIfcLengthMeasure(8.0)
    choices = file.createIfcPropertyEnumeration("Sizes", [eight], inch)
    model.state(
        file.createIfcPropertyEnumeratedValue("log.width", None, [eight], choices),
        file.createIfcPropertyListValue("height", None, [eight]),
        file.createIfcPropertyListValue("stands_on", None, [*map(file.createIfcLabel, "AB")]),
        file.createIfcPropertyBoundedValue("log.height", None, eight, eight, inch),
        file.createIfcPropertyEnumeratedValue("courses"),
        file.createIfcComplexProperty(
            "settling", None, "Group", [model.single("method", "IfcLabel", "test")]
        ),
        title="Pset_Timberlint",
    )
    assert model.found().stated == {
        "log.width": "8 in",
        "height": "96 in",
        "stands_on": ["A", "B"],
        "log.height": "8 in",
        "settling.method": "test",
    }


def test_a_value_that_is_not_definite_is_not_read(model):
    file = model.file
    low, high = map(file.createIfcLengthMeasure, (8.0, 9.0))
    model.state(
        file.createIfcPropertyBoundedValue("height", None, high, low),
        file.createIfcPropertyBoundedValue("length", None, high),
        file.createIfcPropertyTableValue("notes"),
        model.single("roof_load", "IfcLinearForceMeasure", 400.0),
        model.single("courses", "IfcMassMeasure", 12.0),
        model.single("eave_height", "IfcLengthMeasure", 8.0, model.si("TIME", "SECOND")),
        model.single("exterior", "IfcBoolean", True),
        model.single("Exterior", "IfcBoolean", False),
        model.single("fire", "IfcLabel", "none"),
        model.single("fire.required_rating", "IfcLabel", "1 hr"),
    )
    found = model.found()
    assert found.stated == {"fire.required_rating": "1 hr"}
    assert {name: why.partition(",")[0] for name, why in found.unread.items()} == {
        "height": "it is a range",
        "length": "it is a range",
        "notes": "an IfcPropertyTableValue is not supported",
        "roof_load": "the model gives it no unit",
        "courses": "an IfcMassMeasure is not supported",
        "eave_height": "its unit does not suit its type of value",
        "Exterior": "it is given twice",
        "fire": "it is given both whole and field by field",
    }


def test_a_logical_unknown_on_a_void_outranks_a_yes_on_its_door(model):
    door = model.opening(model.subject, "IfcDoor", "Door", (4, -0.5, 0), 3, 7)
    void = door.FillsVoids[0].RelatingOpeningElement
    model.state(
        *(model.single(each, "IfcLogical", True) for each in ("sliding_joint", "counter_flashing")), on=door
    )
    model.state(model.single("Sliding Joint", "IfcLogical", "UNKNOWN"), on=void)
    assert model.found(void).stated == {"counter_flashing": True}


@pytest.mark.parametrize(("overrides", "doubts"), [("false", 1), ("true", 0)])
def test_a_property_that_is_not_read_skips_its_element_unless_overridden(model, write, overrides, doubts):
    model.state(model.single("roof_load", "IfcLinearForceMeasure", 400.0))
    spec = write(f"model: {{facts: [{{overrides_model: {overrides}, set: {{roof_load: 400 plf}}}}]}}")
    report = timberlint.check(write(model.finish(), "model.ifc"), spec=spec)
    assert sum("Timberlint.roof_load is not read" in each.message for each in report.findings) == doubts


def test_a_stated_figure_is_compared_as_its_field_reads_it(model, write):
    model.state(model.single("thermal.r_value", "IfcLabel", "R-1.2"))
    spec = write("model: {facts: [set: {thermal.r_value: R-12}]}")
    report = timberlint.check(write(model.finish(), "model.ifc"), spec=spec)
    assert "is R-1.2 in the model" in finding(report, "spec-fits-model").message


def test_a_placeholder_hides_no_measurement_and_contradicts_no_spec(model, write):
    upper = model.wall("Upper", (0, 0, 9), EAST, 20, 4)
    model.state(*(model.single(each, "IfcLabel", "?") for each in ("stands_on", "roof_load")), on=upper)
    spec = write("model: {facts: [set: {roof_load: 400 plf}]}")
    report = timberlint.check(write(model.finish(), "model.ifc"), spec=spec)
    (facts,) = ({it.field: it.value for it in each.facts} for each in report.elements if each.id == "Upper")
    assert (facts["stands_on"], [each for each in report.findings if each.section == "import"]) == (
        ("Wall",),
        [],
    )
