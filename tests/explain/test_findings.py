"""What a finding tells its reader."""

import re

import pytest
from pydantic import ValidationError

import timberlint
from helpers import CABIN, FAULTY, TESTS, finding, status_at, value_of


def kerfed(depth, **more):
    log = {"id": "d8", "stack_height": "8 in", "cope": "none", "kerf": {"depth": depth}, **more}
    return {"logs": [log], "walls": [{"id": "north", "log": "d8"}]}


def door(north, **facts):
    return {
        "site": {"climate_zone": "moist"},
        "logs": [{"id": "d8", "species": "EWP", "stack_height": "8 in", "design_moisture": "19%"}],
        "walls": [{"id": "north", "log": "d8", "height": "9 ft", **north}],
        "openings": [{"id": "door", "wall": "north", "height": "80 in", **facts}],
    }


def test_a_failure_has_its_figures_its_line_and_its_fix(faulty):
    kerf = finding(faulty, "kerf-depth")
    assert (kerf.rule, kerf.status, kerf.basis) == ("icc400-2007/302.2.4.3/kerf-depth", "fail", "calculated")
    assert (kerf.provided.value, kerf.limit.value, kerf.limit.unit, kerf.ratio) == (4.5, 4, "in", 1.125)
    assert kerf.location.path == "logs[0].kerf.depth"
    assert "4 1/2 in" in FAULTY.read_text().splitlines()[kerf.location.line - 1]
    assert kerf.fix == "Cut the kerf no deeper than 4 in."
    assert (kerf.steps[-1].formula, kerf.steps[-1].substituted) == ("d_k ≤ H_L / 2", "4.5 in ≤ 8 in / 2")


def test_the_example_houses_differ_by_exactly_their_five_faults(cabin, faulty):
    assert cabin.verdict == "conditional"
    assert "needs_info" not in faulty.counts
    assert {(each.section, each.element) for each in faulty.findings if each.status == "fail"} == {
        ("302.2.4.3", "d8"),
        ("302.2.4.4", "drain-notch"),
        ("303.2.1", "garage-wall"),
        ("304.3.1", "patio-door"),
        ("304.3.6.1", "garage-lags"),
    }


def test_a_hair_over_the_limit_does_not_look_equal_to_it():
    assert (
        "4.00001 in is more than the maximum of 4 in" in finding(kerfed("4.00001 in"), "kerf-depth").message
    )


def test_a_fix_is_rounded_to_a_sixteenth_on_the_safe_side():
    fix = finding(door({}, settling_space="4 in"), "settling-gap").fix
    assert fix.startswith("Leave a gap of at least 4 13/16 in. ")


def test_si_changes_the_words_and_not_the_figures():
    kerf = finding(kerfed("4.5 in"), "kerf-depth", units="si")
    assert "114.3 mm is more than the maximum of 101.6 mm" in kerf.message
    assert (kerf.provided.value, kerf.provided.unit) == (4.5, "in")


def test_the_finding_says_which_printed_figure_was_met():
    wall = {"id": "w", "log": "l", "fire": {"required_rating": "1 hr"}}
    rated = {"logs": [{"id": "l", "min_width": "152 mm"}], "walls": [wall]}
    assert "the printed 152 mm" in finding(rated, "prescriptive-thickness").message


def test_the_working_names_the_table_row_and_the_section():
    steps = finding(door({"settling": {"method": "calculated"}}, settling_space="5 in"), "settling-gap").steps
    assert any(
        step.result == "2.1%" and "Table 304.2(2), Pine, Eastern white" in step.source for step in steps
    )
    assert any(
        (step.symbol, step.result, step.section) == ("Δ_s", "0.4571 in", "304.2.2.3.4") for step in steps
    )


def test_a_failure_names_the_facts_that_would_earn_a_relief():
    gap = finding(door({"settling": {"method": "calculated"}}, settling_space="1 in"), "settling-gap")
    assert gap.status == "fail"
    assert "logs[0].bearing" in gap.missing


def test_a_placeholder_is_not_an_engineers_analysis():
    def status(document):
        return finding(
            kerfed("5 in", engineering={"by": "Engineer", "document": document}), "kerf-depth"
        ).status

    assert [status(each) for each in ("Sheet S-4", "TBD", "n/a")] == ["review", "fail", "fail"]


def test_a_list_left_out_is_asked_for_once_and_an_empty_one_is_not():
    def asked(**lists):
        report = timberlint.check(kerfed("1 in") | lists)
        return [each.element for each in report.findings if "openings" in each.missing]

    assert (asked(), asked(openings="none"), asked(openings=[])) == (["building"], [], [])


def test_a_partial_check_still_asks_for_the_list_that_it_is_about():
    report = timberlint.check(kerfed("1 in"), select=["304.3.2"])
    assert (report.verdict, report.selection) == ("incomplete", ("304.3.2",))
    assert "openings" in {question.location.path for question in report.questions}


def test_an_element_that_no_chosen_standard_looks_at_is_not_passed_over():
    report = timberlint.check({"framing_stacks": [{"id": "stack"}]})
    assert status_at(report, "stack", "scope") == "needs_info"


def test_a_default_is_reported_as_an_assumption():
    report = timberlint.check(door({}, settling_space="5 in"))
    assert any("6%" in each.text and each.elements == ("north",) for each in report.assumptions)


def test_the_wall_that_settles_most_governs():
    building = door(
        {"settling": {"method": "test", "total": "1%"}}, wall=["north", "upper"], settling_space="1 in"
    )
    building["walls"].append({"id": "upper", "height": "8 ft"})
    assert finding(building, "settling-gap").limit.value == 4.8


def test_a_cut_of_unknown_place_keeps_its_neighbours_undecided():
    hole = {"member": "b", "kind": "round-hole", "diameter": "1 in"}
    cuts = [{"id": "placed", "position": "3 ft", **hole}, {"id": "unplaced", **hole}]
    report = timberlint.check({"beams": [{"id": "b", "span": "18 ft"}], "cuts": cuts})
    assert status_at(report, "placed", "302.2.4.7") == "needs_info"


def test_an_engineered_cut_does_not_hide_the_one_behind_it():
    hole = {"member": "b", "kind": "round-hole", "diameter": "1 in"}
    cuts = [
        {"id": "seat", "member": "b", "kind": "notch", "position": "left-support", "length": "12 in"},
        {
            "id": "engineered",
            "position": "16 in",
            "engineering": {"by": "Engineer", "document": "S-4"},
            **hole,
        },
        {"id": "plain", "position": "20 in", **hole},
    ]
    report = timberlint.check({"beams": [{"id": "b", "span": "18 ft"}], "cuts": cuts})
    assert [status_at(report, each, "302.2.4.7") for each in ("engineered", "plain")] == ["review", "fail"]


@pytest.mark.parametrize(
    ("standard", "grade", "status"),
    [
        ("ASTM A653 SS Grade 33", None, "pass"),
        ("ASTM A653 SS 18 ga", None, "needs_info"),
        ("ASTM A653 Grade 25", 50, "fail"),
    ],
)
def test_a_connectors_grade_is_read_from_its_standard(standard, grade, status):
    hanger = {"id": "hanger", "wall": "none", "kind": "connector", "standard": standard, "steel_grade": grade}
    assert finding({"fasteners": [hanger]}, "connector-steel").status == status


def test_a_report_is_immutable_and_repeatable(cabin):
    assert timberlint.check(str(CABIN)).to_dict() == cabin.to_dict()
    with pytest.raises(ValidationError):
        cabin.findings[0].status = "pass"


def test_under_the_later_edition_each_finding_says_which_text_it_rests_on():
    report = timberlint.check(TESTS / "cases" / "later-edition.yaml")
    texts = {each.rule.rpartition("/")[2]: each.rests_on for each in report.findings}
    assert (texts["kerf-depth"], texts["engineered-device"]) == (
        "ICC 400-2007",
        "ICC 400 later-edition excerpt",
    )


def test_weather_records_stand_in_for_the_climate_zone():
    records = {"coldest_month": "24 degF", "annual_temperature": "45 degF", "annual_precipitation": "11 in"}
    report = timberlint.check({"site": {"climate": records}, "logs": [{"id": "d8"}]})
    assert value_of(report, "d8", "service_moisture") == 10


def test_a_wall_that_stands_on_two_bears_on_each_and_once_on_what_is_below():
    log = {"id": "log", "species": "Eastern white pine", "agency": "TP", "grade": "Premium"}
    log |= {"stack_height": "8 in", "area": "56 in2"}
    settling = {"method": "calculated"}
    beneath = {"base": "none", "left": "base", "right": "base", "top": ["left", "right"]}
    loads = {"height": "8 ft", "floor_load": "0 plf", "roof_load": "0 plf"}
    walls = [
        {"id": name, "log": "log", "stands_on": on, "settling": settling, **loads}
        for name, on in beneath.items()
    ]
    report = timberlint.check({"site": {"climate_zone": "moist"}, "logs": [log], "walls": walls})
    widths = {each.element: each.value for each in report.values if each.name == "required_bearing_width"}
    assert [widths[name] / widths["top"] for name in beneath] == pytest.approx([4, 2, 2, 1])


@pytest.mark.parametrize(("stands_on", "inches"), [("none", 108), ("lower", 204), (None, 204)])
def test_a_fastener_runs_through_stacked_walls_but_not_through_neighbours(stands_on, inches):
    walls = [
        {"id": "lower", "height": "9 ft", "stands_on": "none"},
        {"id": "other", "height": "8 ft", "stands_on": stands_on},
    ]
    lags = {"id": "lags", "wall": ["lower", "other"], "angle_from_vertical": "0 deg"}
    report = timberlint.check({"walls": walls, "fasteners": [lags]})
    assert value_of(report, "lags", "involved_height") == inches


@pytest.mark.parametrize(("named", "statuses"), [(["upper"], ["review"]), (["upper", "lower"], [])])
def test_a_chimney_that_names_only_its_steadier_wall_goes_to_review(named, statuses):
    tested = {"method": "test", "total": "0.2%", "document": "Report 7"}
    walls = [
        {"id": "lower", "height": "9 ft"},
        {"id": "upper", "height": "9 ft", "stands_on": "lower", "settling": tested},
    ]
    chimney = {"id": "chimney", "wall": named, "involved_height": "18 ft"}
    report = timberlint.check({"walls": walls, "abutments": [chimney]})
    assert [each.status for each in report.findings if each.rule.endswith("/walls-left-out")] == statuses


def joist(species, **log):
    log = {"id": "r", "species": species, "agency": "TP", "grade": "Unsawn", "shape": "round"} | log
    loads = {"spacing": "4 ft", "dead_load": "10 psf", "live_load": "40 psf"}
    beam = {"id": "b", "log": "r", "use": "floor", "span": "14 ft", **loads}
    return {"logs": [log | {"diameter": "10 in"}], "beams": [beam]}


def test_live_deflection_does_not_wait_for_the_weight_of_the_beam():
    report = timberlint.check(joist("Lodgepole pine", kerf="none"))
    assert value_of(report, "b", "self_weight") is None
    by_hand = 5 * (160 / 12) * 168**4 / (384 * 1_100_000 * 490.87)
    assert value_of(report, "b", "live_deflection") == pytest.approx(by_hand, rel=1e-4)


def test_a_partial_check_of_stresses_asks_whether_the_beam_is_kerfed():
    report = timberlint.check(joist("Lodgepole pine"), select=["bending"])
    assert "logs[0].kerf" in {question.location.path for question in report.questions}


def test_a_message_says_plainly_whether_a_group_of_facts_is_there():
    wall = {"id": "w", "height": "9 ft", "fire": {"required_rating": "1 hr"}}
    post = {"id": "p", "wall": "w", "settling_device": {"adjustable": True, "accessible": True}}
    pipe = {"id": "pipe", "wall": "w", "firestop": "none"}
    report = timberlint.check({"walls": [wall], "posts": [post], "penetrations": [pipe]})
    assert "(settling_device is stated," in finding(report, "settling-device").message
    assert "not stated" not in finding(report, "firestop").unmet


@pytest.mark.parametrize("units", ["us", "si"])
def test_the_working_of_the_required_u_factor_holds_on_a_calculator(units):
    steps = finding(CABIN, "required-u", units=units).steps
    (step,) = (each for each in steps if each.symbol == "U_w")
    gross, overall, openings, opaque = (
        float(each.replace(",", "")) for each in re.findall(r"([0-9][0-9.,]*) [a-zA-Z]", step.substituted)
    )
    assert (gross * overall - openings) / opaque == pytest.approx(float(step.result.split()[0]), rel=0.002)


def test_a_fix_gives_the_least_that_a_partly_known_figure_can_be():
    joists = {"role": "joist", "size": "2x10", "count": 3, "condition": "S-DRY"}
    stack = {"id": "s", "species": "Douglas fir", "service_moisture": "10%", "movement_allowance": "0.1 in"}
    building = {"framing_stacks": [stack | {"members": [joists, {"role": "plate"}]}]}
    assert "at least 0.4995 in" in finding(building, "total-shrinkage", standards=["wwpa-tn10"]).fix
