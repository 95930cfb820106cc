"""What builders write is read as they meant it, or refused with a cause that cannot mislead."""

import json

import jsonschema
import pytest

import timberlint
from helpers import CABIN, ROOT, TESTS, finding, status_at, value_of
from sound_house import sound_house
from timberlint.building.containers import field_kinds
from timberlint.building.facts import Choice
from timberlint.building.kinds import MODELS
from timberlint.names import fold
from timberlint.trade_words import trade_words
from workbooks import refusal_of, substance


def building(field, written):
    kind, *groups, name = field.split(".")
    fields = {name: written}
    for group in reversed(groups):
        fields = {group: fields}
    return {kind: fields} if kind in ("site", "energy") else {kind: [{"id": "a", **fields}]}


def facts(field, written):
    return timberlint.check(building(field, written), select=["302.1"]).elements


SAME = [
    *[("beams.spacing", each, "24 in") for each in ('24" o.c.', "24 in OC", "2' c/c", '@ 24" O.C., typ.')],
    *[("logs.diameter", each, "10 in") for each in ('10" dia.', 'Ø10"', "10 in Ø", "⌀ 254 mm", 'dia. 10"')],
    *[("walls.height", each, "96 in") for each in ("8'-0\" typ.", "8 ft (TYP)", "eight feet", "8-0 ft-in")],
    *[("logs.design_moisture", each, "19%") for each in ("KD19", "KD 19", "KD-19%", "19% MC", "M.C. 19")],
    *[("walls.fire.required_rating", each, "1 hr") for each in ("one hour", "One-Hour", "1 hr rated")],
    ("walls.fire.required_rating", "forty five minutes", "45 min"),
    *[("openings.u_factor", each, "U-0.3") for each in ("0.30", 0.3, ".30", "U=0.30")],
    *[("openings.width", each, "36 in") for each in ("3-0", "3/0", "3/0 ft", "3⁰", '36" R.O.')],
    *[("openings.height", each, "80 in") for each in ("6/8", "6-8", "6/8 ft", "6-8 ft", "6⁸")],
    *[("openings.width", "2/10", "34 in"), ("openings.height", "6-8 1/2", "80.5 in")],
    *[("openings.width", "3-1/2 ft", "42 in"), ("openings.settling_space", "6/8 in", "0.75 in")],
    *[
        ("cuts.position", "1/2 ft", "6 in"),
        ("walls.count", "two", 2),
        ("logs.diameter", "7.625 in", "7 5/8 in"),
    ],
    *[("walls.roof_load", "412.125 plf", "0.412125 klf"), ("posts.dead_load", "900.000 lb", "900 lb")],
    *[("energy.overall_u", 0.082, "U-0.082"), ("logs.kerf.depth", "6.350 mm", "1/4 in")],
    *[("beams.use", "joist", "floor"), ("beams.use", "Rafters", "roof"), ("beams.use", "purlin", "roof")],
    *[("beams.use", "lintel", "header"), ("logs.shape", "square", "rectangular")],
    *[("logs.bearing", "Swedish cope", "coped"), ("site.wind_exposure", "Exposure C", "C")],
    *[("fasteners.kind", "spike", "nail"), ("fasteners.kind", "lag bolt", "lag-screw")],
    *[("fasteners.kind", "through-bolts", "bolt"), ("fasteners.kind", "log screw", "screw")],
    *[("logs.agency", "Timber Products Inspection, Inc.", "TP"), ("logs.agency", "Log Homes Council", "LHC")],
    *[("walls.exterior", "✓", True), ("walls.exterior", "✔️", True), ("walls.exterior", "✗", False)],
    *[("walls.exterior", "Yes (typ.)", True), ("logs.design_moisture", "S-GRN", "green")],
]


@pytest.mark.parametrize(("field", "written", "meant"), SAME)
def test_the_trades_notation_is_read(field, written, meant):
    assert facts(field, written) == facts(field, meant)


@pytest.mark.parametrize(
    ("field", "written", "why"),
    [
        ("posts.live_load", "45.000 lb", "Write 45000 lb or 45 lb"),
        ("posts.live_load", "12.345#", "Write 12345 lb or 12.3450 lb"),
        ("walls.roof_load", "1.200 plf", "Write 1200 plf or 1.2 plf"),
        ("logs.design_values.fb", "1.350 psi", "ambiguous"),
        ("cuts.position", "1.200 mm", "ambiguous"),
        ("openings.width", "3/4 ft", "Write 3'-4\""),
        ("openings.height", "7/6 in", "Write 7'-6\""),
        ("openings.sill_height", "3/6 ft", "Write 3'-6\""),
        ("walls.height", "8/6 ft", "Write 8'-6\""),
        ("abutments.involved_height", "7/8 ft", "Write 7'-8\""),
        ("walls.height", "8-6", "such as 8 ft 6 in"),
        ("logs.width", '8" dia.', "such as 7 1/2 in"),
        ("walls.height", '24" o.c.', "such as 8 ft 6 in"),
        ("beams.live_load", "40#", "is a force, but this must be a pressure"),
        ("openings.u_factor", "1.7", "needs a unit"),
        ("walls.fire.required_rating", "one and a half hours", "such as 1 hr"),
        ("walls.exterior", "X", "neither yes nor no"),
        ("beams.use", "girder", "Use floor, roof or header"),
        ("logs.species", "E. spruce", "Choose Eastern spruce or Engelmann spruce"),
        ("logs.species", "W. cedar", "not a known species"),
        ("energy.overall_u", "0.315", "needs a unit"),
        ("walls.height", "fıve ft", "not a number"),
    ],
)
def test_what_has_two_meanings_is_refused(field, written, why):
    assert why in refusal_of(building(field, written))


@pytest.mark.parametrize(
    ("written", "shrinkage"), [("E. white pine", 2.1), ("W. white pine", 4.1), ("W. red cedar", 2.4)]
)
def test_an_abbreviated_species_is_the_one_meant(written, shrinkage):
    """The radial coefficients of Table 304.2(2)."""
    report = timberlint.check(building("logs.species", written))
    assert value_of(report, "a", "radial_shrinkage") == shrinkage


def test_a_swedish_cope_is_not_calculated_as_a_full_round():
    log = {"id": "r", "species": "LPP", "agency": "TP", "grade": "Unsawn", "diameter": "10 in"}
    house = {"beams": [{"id": "b", "log": "r", "span": "9 ft"}]}
    coped = {**log, "shape": "round", "bearing": "coped", "cope": {}}
    assert substance(house | {"logs": [log | {"shape": "Swedish cope"}]}) == substance(
        house | {"logs": [coped]}
    )
    assert "cannot be none" in refusal_of({"logs": [log | {"shape": "Swedish cope", "cope": "none"}]})


@pytest.mark.parametrize("said", [{"grade": "ungraded"}, {"grade": "not graded"}, {"agency": "none"}])
def test_an_ungraded_log_fails_whatever_is_declared(said):
    assert status_at(timberlint.check(sound_house(d8=said)), "d8", "302.2.1") == "fail"


@pytest.mark.parametrize(
    ("field", "written", "offered"),
    [
        ("logs.species", "Lodgepol pine", "Lodgepole pine"),
        ("logs.species", "Estern white pine", "Eastern white pine"),
        ("logs.grade", "Unswan", "Unsawn"),
        ("beams.use", "raftor", "rafter"),
        ("posts.live_load", "900 ponds", "lb"),
        ("logs.hieght", "8 in", "height"),
    ],
)
def test_a_near_spelling_is_suggested(field, written, offered):
    assert f"Did you mean '{offered}'?" in refusal_of(building(field, written))


@pytest.mark.parametrize(
    ("field", "written", "instead"),
    [
        ("logs.grade", "Wall Log 35", "Use Unsawn, No. 1, No. 2"),
        ("logs.grade", "sawn", "Use Unsawn, No. 1, No. 2"),
        ("logs.species", "Western cottonwood", "Black cottonwood"),
        ("logs.species", "yellow pine", "Ponderosa pine"),
        ("logs.species", "Teak", "write Other"),
        ("walls.fire.method", "untested", "Use prescriptive, calculated or tested"),
        ("beams.live_load", "40 kgf", "such as 40 psf"),
        ("beams.live_load", "40 inchs", "such as 40 psf"),
        ("walls.roof_load", "4 kN/cm", "such as 400 plf"),
        ("posts.live_load", "2 tons", "such as 3000 lb"),
        ("walls.roof_snow_load", "400 plf", "floor_load, roof_load"),
    ],
)
def test_what_is_not_a_near_spelling_gets_the_choices_or_an_example(field, written, instead):
    message = refusal_of(building(field, written))
    assert instead in message
    assert "Did you mean" not in message
    assert "nearest" not in message


def test_every_word_of_the_vocabulary_has_one_meaning_in_some_field():
    choices = [
        fact for model in MODELS.values() for fact in field_kinds(model).values() if isinstance(fact, Choice)
    ]
    for subject, names in trade_words().choices.items():
        everything = [fold(name) for others in names.values() for name in others]
        assert len(everything) == len(set(everything)), subject
        if subject not in ("moisture", "bears on", "story"):
            assert any(
                all(fact.named(name) == choice for choice, others in names.items() for name in others)
                for fact in choices
            ), subject


@pytest.mark.parametrize("written", ["TBD", "t.b.d.", "?", "Unknown"])
def test_tbd_is_unknown_in_every_field(written):
    def everywhere(kind, value):
        free = ("id", "notes", "sheet", "ifc_guid", "local", "confirmed")
        return {"id": kind} | dict.fromkeys(field_kinds(MODELS[kind]).keys() - free, value)

    def house(value):
        lists = [name for name in field_kinds(MODELS["building"]) if name in MODELS]
        return {"site": value, "standards": value} | {kind: [everywhere(kind, value)] for kind in lists}

    report = timberlint.check(house(written))
    assert (report.verdict, report.elements) == ("incomplete", timberlint.check(house(None)).elements)


JOIST = {
    "logs": [
        {
            "id": "r",
            "species": "LPP",
            "agency": "TP",
            "grade": "Unsawn",
            "shape": "round",
            "diameter": "10 in",
        }
    ],
    "beams": [
        {"id": "b", "log": "r", "use": "floor", "span": "9 ft", "spacing": "2 ft", "dead_load": "10 psf"}
        | {"live_load": "40 psf"}
    ],
}


@pytest.mark.parametrize(
    ("said", "asked"),
    [
        ({"point_loads": "TBD"}, "beams[0].point_loads"),
        ({"line_load": {"dead": "20 plf", "live": "?"}}, "beams[0].line_load.live"),
        ({"supports": "TBD"}, "beams[0].supports"),
    ],
)
def test_no_default_stands_in_for_tbd(said, asked):
    report = timberlint.check(JOIST | {"beams": [JOIST["beams"][0] | said]})
    found = finding(report, "not-determined")
    assert (found.status, found.element, found.missing) == ("needs_info", "b", (asked,))
    assert asked in [each.location.path for each in report.questions]


def test_a_sound_house_does_not_pass_on_tbd_but_does_on_a_dash():
    verdicts = [timberlint.check(sound_house(lower={"stands_on": each})).verdict for each in ("TBD", "—")]
    assert verdicts == ["incomplete", timberlint.check(sound_house()).verdict]


@pytest.mark.parametrize(("text", "is_settled"), [("TBD", False), ("?", False), ("none", True), ("-", True)])
def test_tbd_does_not_settle_what_is_unresolved(text, is_settled):
    verdict = timberlint.check(sound_house() | {"unresolved": text}).verdict
    assert verdict == (timberlint.check(sound_house()).verdict if is_settled else "incomplete")


def test_tbd_is_asked_for_once_and_only_where_it_matters():
    def findings(value):
        return substance(JOIST | {"beams": [JOIST["beams"][0] | {"span": value, "count": value}]})[1]

    assert findings("TBD") == findings(None)


def test_tbd_stays_text_in_a_remark_and_an_id():
    report = timberlint.check(
        {
            "project": {"permit": "TBD"},
            "walls": [{"id": "TBD", "height": "100 in"}],
            "stairs": [{"id": "s", "wall": "TBD", "involved_height": "100 in"}],
        }
    )
    assert (report.project.permit, value_of(report, "s", "required_allowance")) == ("TBD", 6)


def test_tbd_among_several_ids_leaves_the_list_unknown():
    house = {"walls": [{"id": "w", "height": "100 in"}]}
    report = timberlint.check(
        house | {"stairs": [{"id": "s", "wall": ["w", "TBD"], "involved_height": "9 ft"}]}
    )
    assert value_of(report, "s", "required_allowance") is None


def test_tbd_survives_a_workbook(cli, write, tmp_path):
    text = "stairs: TBD\nbeams:\n  - {id: b, point_loads: TBD, fire: TBD, span: TBD, line_load: '-'}\n"
    assert cli("convert", write(text), "-o", tmp_path / "house.xlsx").code == 0
    assert substance(tmp_path / "house.xlsx") == substance(write(text))


def test_an_error_names_the_element(write):
    with pytest.raises(timberlint.InputError) as caught:
        timberlint.check(
            write("walls:\n  - {id: north, fire: {method: guess}}\n  - {log: a, log: b, mark: south}")
        )
    assert [each.element for each in caught.value.problems] == ["north", "south", "south"]
    assert str(caught.value.problems[0]).endswith("(id: north)")


@pytest.mark.parametrize("name", ["a.yaml", "a.json"])
def test_the_trades_headings_serve_as_keys(write, name):
    typed = write('{"openings": [{"Mark": "D1", "Qty": 2, "Remarks": "Oak"}]}', name)
    assert substance(typed) == substance({"openings": [{"id": "D1", "count": 2, "notes": "Oak"}]})
    assert "'mark' is not a field" in refusal_of({"openings": [{"id": "a", "mark": "D1"}]})


def schema_errors(data):
    schema = json.loads((ROOT / "schemas" / "building.schema.json").read_text(encoding="utf-8"))
    return [each.json_path for each in jsonschema.Draft202012Validator(schema).iter_errors(data)]


def test_the_schema_allows_the_trades_notation():
    assert [each for each in SAME if schema_errors(building(*each[:2]))] == []


@pytest.mark.parametrize(
    "source", [CABIN, TESTS / "cases" / "trade-words.yaml", TESTS / "frozen" / "building.xlsx"]
)
def test_what_convert_writes_fits_the_schema(cli, tmp_path, source):
    cli("convert", source, "-o", tmp_path / "a.xlsx")
    cli("convert", tmp_path / "a.xlsx", "-o", tmp_path / "a.json")
    data = json.loads((tmp_path / "a.json").read_text(encoding="utf-8"))
    assert schema_errors(data | {"format": "1"}) == []
