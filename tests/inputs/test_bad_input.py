import csv

import pytest

import timberlint
from helpers import TESTS

FOLDER = TESTS / "bad-input"
EXPECTED = [tuple(row.values()) for row in csv.DictReader((FOLDER / "expected.csv").read_text().splitlines())]


def problems(building):
    with pytest.raises(timberlint.InputError) as error:
        timberlint.check(building)
    return error.value.problems


@pytest.mark.parametrize(("name", "word"), EXPECTED)
def test_a_bad_file_is_refused_with_its_cause(cli, name, word):
    code, out, err = cli("check", FOLDER / name)
    assert (code, out) == (2, "")
    assert name in err
    assert word.lower() in err.replace(str(FOLDER / name), "").lower()
    assert "Internal" not in err


def test_every_fault_is_reported_at_once_with_line_field_and_nearest_name(write):
    found = problems(
        write("""\
logs:
  - id: d8
    stack_hieght: 8 in
    species: Lodgepol pine
    min_width: 6
walls:
  - {id: north, log: d9}
  - {id: north, settling: {method: calculate}}
""")
    )
    expected = [
        (3, "logs[0].stack_hieght", "'stack_height'"),
        (4, "logs[0].species", "'Lodgepole pine'"),
        (5, "logs[0].min_width", "needs a unit"),
        (7, "walls[0].log", "d8"),
        (8, "walls[1].settling.method", "'calculated'"),
        (8, "walls[1].id", "already used"),
    ]
    assert [(each.line, each.field) for each in found] == [each[:2] for each in expected]
    assert all(word in each.message for each, (*_, word) in zip(found, expected, strict=True))


BEAM = {
    "logs": [{"id": "r", "shape": "round", "diameter": "12 in"}],
    "beams": [{"id": "b", "log": "r", "span": "9 ft"}],
}


@pytest.mark.parametrize(
    ("building", "field"),
    [
        ({"walls": [{"id": "building"}]}, "walls[0].id"),
        ({"walls": [{"height": "9 ft"}]}, "walls[0].id"),
        ({"walls": [{"id": "a", "stands_on": "a"}]}, "walls[0].stands_on"),
        ({"walls": [{"id": "a", "stands_on": ["b", "a"]}, {"id": "b"}]}, "walls[0].stands_on"),
        ({"walls": [{"id": "a", "height": "8 ft", "eave_height": "9 ft"}]}, "walls[0].eave_height"),
        ({"walls": [{"id": "a", "log": "a"}]}, "walls[0].log"),
        ({"walls": {"id": "a"}}, "walls"),
        ({"stairs": [{"id": "a", "involved_height": "2.400 mm"}]}, "stairs[0].involved_height"),
        ({"logs": [{"id": "a", "bearing": "coped", "cope": "none"}]}, "logs[0].cope"),
        (
            {"logs": [{"id": "a", "shape": "round", "diameter": "8 in", "min_width": "9 in"}]},
            "logs[0].min_width",
        ),
        ({"logs": [{"id": "a", "design_moisture": 0.19}]}, "logs[0].design_moisture"),
        (
            {"logs": [{"id": "a", "area": "56 in2", "inscribed": {"width": "8 in", "height": "8 in"}}]},
            "logs[0].inscribed",
        ),
        ({"logs": [{"id": "a", "grade": "Superb"}]}, "logs[0].grade"),
        (
            {"openings": [{"id": "a", "height": "4 ft", "settling_space": "5 ft"}]},
            "openings[0].settling_space",
        ),
        ({**BEAM, "cuts": [{"id": "c", "member": "b", "kind": "notch", "depth": "13 in"}]}, "cuts[0].depth"),
        (
            {**BEAM, "cuts": [{"id": "c", "member": "b", "kind": "notch", "diameter": "1 in"}]},
            "cuts[0].diameter",
        ),
        ({**BEAM, "cuts": [{"id": "c", "member": "b", "kind": "joint"}]}, "cuts[0].kind"),
        ({"logs": [{"id": "a", "bearing": "flat", "chinking": {"height": "2 in"}}]}, "logs[0].chinking"),
        (
            {"diaphragms": [{"id": "a", "length": "48 ft", "splices": [{"distance": "60 ft"}]}]},
            "diaphragms[0].splices[0].distance",
        ),
        (
            {
                "framing_levels": [{"id": "floor", "service_moisture": "12%"}],
                "framing_stacks": [{"id": "a", "service_moisture": "6%", "levels": "floor"}],
            },
            "framing_stacks[0].service_moisture",
        ),
        ({"cuts": [{"id": "c", "engineering": {"by": True}}]}, "cuts[0].engineering.by"),
    ],
)
def test_an_impossible_description_is_refused_at_its_field(building, field):
    assert [each.field for each in problems(building)] == [field]


def test_a_missing_file_is_an_input_error(tmp_path):
    (problem,) = problems(tmp_path / "absent.yaml")
    assert "cannot be read" in problem.message
