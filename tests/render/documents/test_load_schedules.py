"""The foundation, jack and gable schedules, and the spans in the member schedule."""

import pytest
import yaml

import timberlint
from helpers import CABIN, TESTS
from pack_writing import write_pack
from timberlint.render.figures import Figures
from timberlint.render.schedules import schedules

POST = {
    "id": "post",
    "count": 2,
    "length": "8 ft",
    "dead_load": "100 lb",
    "live_load": "200 lb",
    "snow_load": "300 lb",
}
GABLE = {
    "length": "24 ft",
    "height": "200 in",
    "eave_height": "100 in",
    "settling": {"method": "prescriptive"},
}


def by_name(building, **options):
    return {each["name"]: each for each in schedules(Figures(timberlint.check(building, **options)))}


def rows(schedule):
    return {row["element"]: [cell["text"] for cell in row["cells"]] for row in schedule["rows"]}


def totals(schedule):
    return [each["text"] for each in schedule["totals"]]


@pytest.fixture(scope="module")
def drawn():
    return by_name(TESTS / "drawn-beams.yaml")


def test_a_post_has_its_loads_and_the_balance_closes():
    upper = POST | {"id": "upper", "bears_on": "post"}
    foundation = by_name({"posts": [POST, upper], "beams": "none", "walls": "none"})["foundation"]
    assert list(rows(foundation)) == ["post"]
    assert rows(foundation)["post"][1:] == ["200 lb", "300 lb", "0 lb", "0 lb", "2", totals(foundation)[0]]
    assert not foundation["has_status"]


def test_the_cabin_balances_and_has_each_kind_in_its_unit():
    foundation = by_name(CABIN)["foundation"]
    table = rows(foundation)
    assert [cell.split()[-1] for cell in table["north"]] == [*["plf"] * 5, "1", "lb"]
    assert table["porch-post"] == ["600 lb", "0 lb", "1600 lb", "0 lb", "0 lb", "4", "8800 lb"]
    assert not {"north-upper", "ridge-post"} & set(table)
    arrived, lost, together, applied = (float(it.split()[0].replace(",", "")) for it in totals(foundation))
    assert sum(float(row[-1].split()[0].replace(",", "")) for row in table.values()) == pytest.approx(
        arrived, abs=5
    )
    assert [arrived + lost, together] == pytest.approx([applied] * 2, abs=1)
    assert "Openings are not deducted" in foundation["note"]


def test_what_is_unknown_says_so(drawn):
    north, west = rows(drawn["foundation"]).values()
    assert ("unknown" in north, west[-1]) == (False, "unknown")
    assert totals(drawn["foundation"]) == ["unknown"] * 4


def test_a_schedule_with_nothing_to_say_is_left_out(drawn):
    assert not {"jacks", "gables"} & set(drawn)
    assert set(by_name({"posts": [POST]})) <= {"settling", "members"}


def test_the_jack_schedule_has_each_unbroken_member(cabin):
    values = {(each.element, each.name): each.value for each in cabin.values}
    table = rows(by_name(CABIN)["jacks"])
    assert list(table) == ["girder", "ridge", "purlin-north", "purlin-south"]
    for beam, cells in table.items():
        expected = [values[beam, name] for name in ("jack_settling", "jack_lag", "jack_adjustments")]
        assert [float(each.split()[0]) for each in cells] == pytest.approx(expected, rel=1e-3)


def test_a_ridge_on_a_log_gable_settles_by_the_logs_beneath_it():
    """The prescriptive settling is 6%: 12 in at the ridge, and 6 in at the eave."""
    ridge = {"id": "ridge", "use": "roof", "span": "20 ft", "bears_on": ["west at 12 ft", "east at 12 ft"]}
    building = {"walls": [GABLE | {"id": each} for each in ("west", "east")], "beams": [ridge]}
    assert rows(by_name(building)["gables"]) == {"ridge": ["16'-8\"", "12 in", "6 in"]}


def test_the_member_schedule_gives_every_span(drawn):
    spans = {member: cells[1] for member, cells in rows(drawn["members"]).items()}
    assert (spans["joist"], spans["ridge"]) == ("12'-0\"", "16'-0\" + 12'-0\"")
    assert spans["ten-spans"].startswith("3 × 12'-0\" + 10'-6\" +\n8'-0\" + 14'-0\" +\n")


@pytest.mark.parametrize(
    ("entry", "complaint"),
    [
        ({"when": "on_foundations"}, "'on_foundations' is not a value of walls"),
        ({"when": "foundation_dead"}, "'when' needs a yes or no"),
        ({"readings": "load-balanse"}, "There is no reading 'load-balanse'"),
        ({"totals": {"aplied_load": "A"}}, "'aplied_load' is not a field or value of building"),
        (
            {"columns": {"a": {"heading": "A", "is": "length", "unit": {"walls": "in"}}}},
            "one unit for each of",
        ),
        (
            {"columns": {"a": {"heading": "A", "is": "length", "unit": {"walls": "in", "posts": "lb"}}}},
            "The unit 'lb'",
        ),
        ({"role": "member", "for": "walls", "is": "member"}, "The role 'member' is for beams"),
        ({"role": "modulus", "for": "beams", "is": "self_weight"}, "The role 'modulus' needs"),
        ({"role": "own-loads", "for": "beams", "is": "direct_loads"}, "takes one row of a table"),
        ({"role": "design-shear", "for": "beams", "is": "design_shear"}, "takes no arguments"),
    ],
)
def test_a_faulty_declaration_is_refused(tmp_path, entry, complaint):
    columns = {"a": {"heading": "A", "is": "length"}}
    schedule = {"schedule": "own", "title": "Own", "for": ["walls", "posts"], "columns": columns}
    entries = yaml.safe_dump([entry if "role" in entry else schedule | entry])
    pack = write_pack(tmp_path / "town", entries, id="town", extends="icc400-2007")
    with pytest.raises(timberlint.InputError, match=complaint):
        timberlint.check({"posts": [POST]}, rules=[pack])
