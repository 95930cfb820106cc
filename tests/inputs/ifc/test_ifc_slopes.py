"""A sloping beam is never imported as a level one in silence."""

import math

import pytest

import timberlint
from make_cabin_model import ModelBuilder

NORTH = (0.0, 1.0, 0.0)
NINE_IN_TWELVE = (0.0, 0.8, 0.6)


def model_with(axis, ifc_class="IfcBeam", unit="ft"):
    """The beam is 10 ft long."""
    model = ModelBuilder(unit, "IFC4")
    return model, model.add(ifc_class, "Rafter", (0, 0, 12), model.box(4 / 12, 10 / 12), 10, z=axis)


@pytest.fixture
def imported(cli, write, tmp_path):
    def facts_and_remarks(model, entry=""):
        spec = write(f"model:\n  facts: [{entry and f'{{name: Rafter, {entry}}}'}]\n", "spec.yaml")
        output = tmp_path / "imported.yaml"
        outcome = cli(
            "import", write(model.finish(), "model.ifc"), "--with", spec, "--output", output, "--strict"
        )
        (rafter,) = (each for each in timberlint.check(output).elements if each.id == "Rafter")
        return {fact.field: fact.value for fact in rafter.facts}, outcome

    return facts_and_remarks


@pytest.mark.parametrize(
    ("axis", "ifc_class", "unit", "span", "slope"),
    [
        (NINE_IN_TWELVE, "IfcBeam", "ft", 96, 36.87),
        ((0.0, 0.8, -0.6), "IfcMember", "mm", 96, 36.87),
        ((0.0, math.sqrt(3) / 2, 0.5), "IfcBeam", "ft", 103.92, 30),
        (NORTH, "IfcBeam", "ft", 120, None),
    ],
)
def test_the_span_is_on_plan(imported, axis, ifc_class, unit, span, slope):
    facts, _ = imported(model_with(axis, ifc_class, unit)[0])
    assert (facts["span"], facts.get("slope")) == pytest.approx((span, slope), abs=0.05)


@pytest.mark.parametrize(
    ("entry", "doubt"),
    [
        ("set: {slope: level}", "Its slope is stated as level, and the model measures 9:12"),
        ("set: {slope: 6/12}", "Its slope is stated as 6/12"),
        ("set: {span: 5 ft}", "Its span is stated as 5 ft"),
        ("set: {spans: [2 ft, 2 ft], overhangs: {left: 1 ft}}", "Its spans and overhangs come to 5'-0\""),
    ],
)
def test_a_spec_that_makes_it_flatter_or_shorter_is_in_doubt(imported, entry, doubt):
    _, outcome = imported(model_with(NINE_IN_TWELVE)[0], entry)
    assert (outcome.code, doubt in " ".join((outcome.out + outcome.err).split())) == (3, True)


def test_a_stated_slope_may_override_the_model(imported):
    facts, outcome = imported(model_with(NINE_IN_TWELVE)[0], "set: {slope: level}, overrides_model: true")
    assert (outcome.code, facts["slope"]) == (0, 0)


def test_an_undetermined_slope_is_taken_from_the_model(imported):
    model, rafter = model_with(NINE_IN_TWELVE)
    model.properties(rafter, "Timberlint", {"slope": "TBD"})
    facts, _ = imported(model)
    assert facts["slope"] == pytest.approx(36.87, abs=0.01)


@pytest.mark.parametrize(
    ("stated", "spans"),
    [
        ("spans: [5 ft, 5 ft]", {"spans[0]": 60, "spans[1]": 60}),
        ("span: 6 ft, overhangs: {left: 4 ft}", {"span": 72}),
        ("overhangs: {left: 4 ft}", {}),
    ],
)
def test_the_whole_length_is_no_span_of_a_beam_with_several_or_an_overhang(imported, stated, spans):
    facts, outcome = imported(model_with(NORTH)[0], f"set: {{{stated}}}")
    assert (outcome.code, {name: it for name, it in facts.items() if name.startswith("span")}) == (0, spans)


def test_a_rafter_with_no_shape_has_an_undetermined_slope(imported, tmp_path):
    model, rafter = model_with(NINE_IN_TWELVE, "IfcMember")
    rafter.Representation, rafter.PredefinedType = None, "RAFTER"
    imported(model)
    assert "slope: TBD" in (tmp_path / "imported.yaml").read_text(encoding="utf-8")


def test_the_property_set_holds_spans_and_supports(imported):
    model, beam = model_with(NORTH)
    model.add("IfcColumn", "Post", (0, 5, 0), model.circle(1), 12)
    model.properties(beam, "Timberlint", {"spans": "5 ft, 5 ft", "Sits on": "none, Post, none"})
    facts, _ = imported(model)
    assert (facts["spans[1]"], facts["bears_on[1]"], "span" in facts) == (60, ("Post",), False)


def test_a_beam_that_is_all_but_upright_is_skipped(imported):
    facts, outcome = imported(model_with((0.0, math.cos(1.4), math.sin(1.4)))[0])
    assert (outcome.code, "span" in facts) == (3, False)
    assert "more than 75 deg" in " ".join((outcome.out + outcome.err).split())
