"""The tech note's worked example and its Table 2, reproduced from its equation."""

import pytest

import timberlint
from helpers import ROOT, status_at, value_of

FIR = {"species": "Douglas fir", "service_moisture": "10%"}
# A thickness is that of a plate, and a width is the depth of a joist. Then the green and dry shrinkage.
TABLE_2 = [
    ("plate", "2x6", 0.059, 0.027),
    ("plate", "3x6", 0.097, 0.045),
    ("plate", "4x6", 0.135, 0.063),
    ("plate", "6x10", 0.209, None),
    ("joist", "2x6", 0.214, 0.099),
    ("joist", "2x8", 0.285, 0.131),
    ("joist", "2x10", 0.361, 0.167),
    ("joist", "2x12", 0.437, 0.203),
]


def pieces(role, size, count=1, condition="S-DRY", **more):
    return {"role": role, "size": size, "count": count, "condition": condition, **more}


def shrinkage(*members, **changes):
    stack = {"id": "it", **FIR, "members": list(members), **changes}
    report = timberlint.check({"standards": ["wwpa-tn10"], "framing_stacks": [stack]})
    return value_of(report, "it", "shrinkage")


def printed(figure):
    return figure and pytest.approx(figure, abs=0.00051)


@pytest.mark.parametrize(("condition", "total"), [("S-DRY", 0.824), ("S-GRN", 1.796)])
def test_the_worked_example_is_reproduced(condition, total):
    members = pieces("joist", "2x10", 3, condition), pieces("plate", "2x6", 12, condition)
    assert shrinkage(*members) == printed(total)


def test_the_studs_of_the_worked_example_add_their_share():
    studs = pieces("stud", "2x6", 4, length="92.25 in")
    assert shrinkage(studs) == printed(0.166)
    assert shrinkage(pieces("joist", "2x10", 3), pieces("plate", "2x6", 12), studs) == printed(0.990)


@pytest.mark.parametrize(("role", "size", "green", "dry"), TABLE_2)
def test_table_2_is_reproduced(role, size, green, dry):
    assert shrinkage(pieces(role, size, condition="S-GRN")) == printed(green)
    assert shrinkage(pieces(role, size)) == printed(dry)


def test_a_piece_that_swells_does_not_offset_one_that_shrinks():
    members = pieces("joist", "2x10", condition="KD 15"), pieces("plate", "2x6")
    assert shrinkage(*members, service_moisture="17%") == pytest.approx(0.002 * 2 * 1.5)


def test_a_location_outside_table_1_gives_no_figure():
    assert shrinkage(pieces("plate", "2x6"), service_moisture=None, location="Portland, ME") is None


def test_floors_add_up_to_their_stack_and_to_the_movement_against_veneer():
    floor = {**FIR, "members": [pieces("joist", "2x10"), pieces("plate", "2x6", 4)]}
    levels = ["first", "upper"]
    report = timberlint.check(
        {
            "standards": ["wwpa-tn10"],
            "framing_levels": [{"id": "first", **floor}, {"id": "upper", "count": 2, **floor}],
            "framing_stacks": [{"id": "wall", "levels": levels}],
            "movement_joints": [
                {"id": "brick", "levels": levels, "other_growth": "0.2 in", "movement_allowance": "1 in"}
            ],
        }
    )
    assert value_of(report, "upper", "shrinkage") == pytest.approx(0.002 * 9 * 15.25)
    assert value_of(report, "wall", "shrinkage") == printed(0.824)
    assert value_of(report, "brick", "differential_movement") == printed(1.024)
    assert status_at(report, "brick", "shrinkage") == "fail"


def test_the_example_leaves_only_its_analysis_to_review():
    report = timberlint.check(ROOT / "examples" / "framing-shrinkage.yaml")
    assert [each.rule for each in report.findings if each.status != "pass"] == [
        "wwpa-tn10/shrinkage/floors-on-studs"
    ]
    assert {each.section for each in report.findings} == {"shrinkage"}
