"""An amendment may read or replace any value that a release had.

released-values.csv lists those values and, for the statics, the loads and the net sections, the rules that
rested on each.
"""

import csv
from pathlib import Path

import pytest
import yaml

import timberlint
from helpers import finding, value_of
from pack_writing import write_pack
from timberlint.packs.dependencies import values_of
from timberlint.packs.library import built_in_pack, load_pack, pack_ids

RELEASED = list(
    csv.DictReader(Path(__file__).with_name("released-values.csv").read_text("utf-8").splitlines())
)
PACK = built_in_pack("icc400-2007")
VALUES = {(value.kind, value.definition.name): value for value in PACK.values}
BUILDING = yaml.safe_load(
    """
    logs:
      - {id: timber, shape: rectangular, width: 6 in, height: 12 in, kerf: none,
         design_values: {fb: 1000 psi, fv: 150 psi, e: 1000000 psi}}
    beams:
      - {id: girder, log: timber, use: floor, span: 100 in, line_load: {dead: 120 plf, live: 0 plf},
         point_loads: [{position: 20 in, dead: 1000 lb, live: 0 lb}]}
    cuts:
      - {id: notch, member: girder, kind: notch, face: top, position: 10 in, depth: 2 in, length: 2 in}
    """
)
WEIGHTLESS = "- {value: self_weight, section: '1', title: None, for: beams, unit: plf, is: 0 plf}\n"


def amendment(folder, entries):
    return write_pack(folder / "pack", entries, extends="icc400-2007")


def replacing(name, kind, takes, formula):
    entry = {"value": name, "section": "1", "title": "Replaced", "for": kind, "takes": takes, "is": formula}
    return yaml.safe_dump([entry], sort_keys=False)


def rules_resting_on(pack, kind, name):
    definition = pack.namespace.definition(kind, name)
    return {rule.source.rule for rule in pack.rules if definition in values_of(rule)}


def test_every_released_value_is_there_with_its_arguments():
    def today(row):
        definition = built_in_pack(row["pack"]).namespace.definition(row["kind"], row["value"])
        return definition and (" ".join(dict(definition.parameters)), definition.type.form)

    assert len(RELEASED) > 400
    assert [row for row in RELEASED if today(row) != (row["takes"], row["form"])] == []


@pytest.mark.parametrize(
    "row", [row for row in RELEASED if row["rules"]], ids=lambda row: f"{row['kind']}.{row['value']}"
)
def test_a_replaced_value_reaches_every_rule_that_rested_on_it(row, tmp_path):
    key, rules, pack = (row["kind"], row["value"]), set(row["rules"].split()), PACK
    if not rules <= rules_resting_on(pack, *key):
        entry = VALUES[key].entry.source.model_dump(by_alias=True, exclude_defaults=True, mode="json")
        pack = load_pack(amendment(tmp_path, yaml.safe_dump([entry])))
    assert rules <= rules_resting_on(pack, *key)


def test_a_replaced_slice_changes_the_net_section(tmp_path):
    # Half the area, with the same moments. The centroid of the 6 by 10 in section moves from 5 in to 10 in.
    half = replacing("slice_area", "logs", {"low": "in", "high": "in"}, "section_width * (high - low) / 2")
    report = timberlint.check(BUILDING, rules=[amendment(tmp_path, WEIGHTLESS + half)])
    shear = finding(report, "net-shear")
    assert (shear.limit.value, shear.amended) == (pytest.approx(2 / 3 * 150 * 0.9 * 30), True)


def test_a_replaced_reaction_moves_the_greatest_moment(tmp_path):
    # The shear then changes sign at 100 - 600 / 10 = 40 in, where M = 12,000 + 12,000 lb-in.
    less = replacing("right_reaction", "beams", {"case": "load_cases"}, "600 lb")
    report = timberlint.check(BUILDING, rules=[amendment(tmp_path, WEIGHTLESS + less)])
    assert finding(report, "bending").provided.value == pytest.approx(24000 / 144)


def test_a_replaced_deflected_shape_is_searched_for_its_own_peak(tmp_path):
    curve = "1 in * (x / span) ** 3 * (1 - x / span)"
    shape = replacing("deflection_at", "beams", {"case": "load_cases", "x": "in"}, curve)
    report = timberlint.check(BUILDING, rules=[amendment(tmp_path, WEIGHTLESS + shape)])
    assert finding(report, "live-deflection").provided.value == pytest.approx(0.75**3 * 0.25)


def test_a_pack_that_replaces_both_an_old_part_and_a_new_one_is_refused(tmp_path):
    old = replacing("slice_area", "logs", {"low": "in", "high": "in"}, "section_width * (high - low)")
    new = replacing("uncut_outline", "logs", {}, "rectangle_outline(section_width)") + "  since: 0.4.0\n"
    with pytest.raises(timberlint.InputError, match="replaced 'slice_area' or a replaced 'uncut_outline'"):
        load_pack(amendment(tmp_path, old + new))


def test_a_released_table_of_load_cases_still_says_what_each_is_checked_for(tmp_path):
    table = "name,dead,live,snow,roof_live,duration\n2 D,2,0,0,0,1.0\nhalf D,0.5,0,0,0,\n"
    pack = write_pack(tmp_path / "pack", WEIGHTLESS, {"load_cases": table}, extends="icc400-2007")
    report = timberlint.check(BUILDING, rules=[pack])
    assert finding(report, "bending").provided.value == pytest.approx(2 * 24500 / 144)
    assert any("(half D)" in step.symbol for step in finding(report, "live-deflection").steps)


def test_a_pack_may_withdraw_a_part_once_it_has_replaced_what_then_read_it(tmp_path):
    heights = dict.fromkeys(("bottom", "top", "low", "high"), "in")
    readers = {
        "net_area": "30 in2",
        "net_inertia": "500 in4",
        "net_modulus": "100 in3",
        "net_centroid": "5 in",
    }
    entries = "".join(replacing(name, "logs", heights, figure) for name, figure in readers.items())
    withdrawal = "- {withdraw: logs.slice_area}\n"
    report = timberlint.check(BUILDING, rules=[amendment(tmp_path, WEIGHTLESS + entries + withdrawal)])
    assert finding(report, "net-shear").limit.value == pytest.approx(2 / 3 * 150 * 0.9 * 30)


def test_a_withdrawn_value_that_a_rule_still_rests_on_is_refused(tmp_path):
    with pytest.raises(timberlint.InputError, match="'has_other_live' is not a field or value"):
        load_pack(amendment(tmp_path, "- {withdraw: beams.has_other_live}\n"))


def test_each_value_that_no_release_had_says_since_when():
    released = {(row["kind"], row["value"]) for row in RELEASED}
    values = [value for name in pack_ids() for value in built_in_pack(name).values]
    newer = [each for each in values if (each.kind, each.definition.name) not in released]
    assert newer
    assert [each.definition.name for each in newer if not each.entry.source.since] == []


OWN_RULE = (
    "- {rule: own, section: T.1, title: Own, summary: Own., for: %s, require: '%s == 7 in', fix: Mend.}\n"
)
HOLED = BUILDING | {
    "cuts": [
        {"id": "hole", "member": "girder", "kind": "round-hole", "position": "30 in"}
        | {"diameter": "3 in", "elevation": "6 in"}
    ]
}


@pytest.mark.parametrize(
    ("name", "kind", "takes"),
    [
        ("hole_crown", "cuts", {}),
        ("net_section", "logs", {}),
        ("checked_for", "beams", {}),
        ("proven", "logs", {"x": "in"}),
        ("area_of_section", "logs", {"x": "in"}),
    ],
)
def test_a_packs_own_value_is_kept_apart_from_a_newer_built_in_name(name, kind, takes, tmp_path):
    entries = replacing(name, kind, takes, "7 in") + OWN_RULE % (kind, f"{name}(1 in)" if takes else name)
    report = timberlint.check(HOLED, rules=[amendment(tmp_path, entries)])
    assert finding(report, "own").status == "pass"
    figures = [
        [(it.title, it.status, it.ratio) for it in each.findings]
        for each in (report, timberlint.check(HOLED))
    ]
    assert [each for each in figures[0] if each[0] != "Own"] == figures[1]


def test_a_packs_own_table_is_kept_apart_from_a_newer_built_in_name(tmp_path):
    table = "- {table: point_forces, citation: T.1, columns: {name: text, size: in}, keys: {name: exact}}\n"
    entries = table + OWN_RULE % ("beams", 'point_forces(name="a").size')
    pack = write_pack(tmp_path / "pack", entries, {"point_forces": "name,size\na,7\n"}, extends="icc400-2007")
    report = timberlint.check(BUILDING, rules=[pack])
    assert finding(report, "own").status == "pass"
    assert finding(report, "bending").ratio == finding(BUILDING, "bending").ratio


def test_a_newer_value_is_replaced_only_by_an_entry_with_its_since(tmp_path):
    # The hole then runs from 4.5 in to the top, which leaves 6 by 4.5 in.
    entries = WEIGHTLESS + replacing("hole_crown", "cuts", {}, "12 in")
    with pytest.raises(timberlint.InputError, match="copy its 'since' too"):
        load_pack(amendment(tmp_path / "without", entries))
    report = timberlint.check(HOLED, rules=[amendment(tmp_path, entries + "  since: 0.4.0\n")])
    assert finding(report, "net-shear").limit.value == pytest.approx(2 / 3 * 150 * 0.9 * 27)


@pytest.mark.parametrize("name", ["slope", "carried", "spans"])
def test_a_packs_own_value_is_kept_apart_from_a_newer_field(name, tmp_path):
    entries = replacing(name, "beams", {}, "7 in") + OWN_RULE % ("beams", name)
    report = timberlint.check(BUILDING, rules=[amendment(tmp_path, entries)])
    assert finding(report, "own").status == "pass"
    assert finding(report, "bending").ratio == finding(BUILDING, "bending").ratio


def test_a_beam_that_a_replaced_method_leaves_out_needs_an_engineer(tmp_path):
    released = replacing("in_method", "beams", {}, "is_simple and log.is_log")
    building = BUILDING | {"beams": [BUILDING["beams"][0] | {"overhangs": {"left": "2 ft"}}]}
    report = timberlint.check(building, rules=[amendment(tmp_path, released)])
    assert finding(report, "other-span").missing == ("beams[0].engineering",)


D_LOG = {"id": "log", "shape": "d-log", "width": "8 in", "stack_height": "8 in", "bearing": "flat"}
RATED = [{"id": "wall", "log": "log", "height": "8 ft", "fire": {"required_rating": "1 hr"}}]


def test_no_newer_value_hides_a_field():
    packs = map(built_in_pack, pack_ids())
    names = [
        (value.definition.name, pack.namespace.types(value.kind))
        for pack in packs
        for value in pack.values
        if value.entry.source.since
    ]
    assert names
    assert [name for name, fields in names if name in fields] == []


def test_a_packs_value_that_hides_a_field_is_read_by_the_built_in_rules(tmp_path):
    entries = "".join(replacing(it, "logs", {}, f"given.{it} - 1 in") for it in ("min_width", "stack_height"))
    building = {"logs": [D_LOG | {"min_width": "6 in", "area": "56 in2"}], "walls": RATED}
    report = timberlint.check(building, rules=[amendment(tmp_path, entries)])
    found = finding(report, "prescriptive-thickness")
    assert (found.status, found.provided.value, value_of(report, "log", "thickness")) == ("fail", 5, 56 / 7)


@pytest.mark.parametrize(
    ("field", "log"),
    [
        ("min_width", D_LOG | {"flat_width": "6 in"}),
        ("stack_height", {"id": "log", "shape": "round", "diameter": "10 in", "cope": {"width": "6 in"}}),
    ],
)
def test_a_figure_that_is_worked_out_is_not_stated(field, log, tmp_path):
    rule = OWN_RULE.replace("'%s == 7 in'", "stated(%s)") % ("logs", field)
    assert finding({"logs": [log]}, "own", rules=[amendment(tmp_path, rule)]).status == "fail"


@pytest.mark.parametrize("name", ["inscribed_width", "narrowest_width", "inscribed_widths"])
def test_a_packs_reported_value_keeps_a_name_that_is_like_a_newer_one(name, tmp_path):
    entries = replacing(name, "logs", {}, "1 in") + "  unit: in\n  report: true\n"
    building = {"logs": [D_LOG | {"flat_width": "6 in"}], "walls": RATED}
    report = timberlint.check(building, rules=[amendment(tmp_path, entries)])
    assert [each.value for each in report.values if each.name == name] == [1]
    assert finding(report, "prescriptive-thickness").provided.value == 6


def test_a_copy_of_a_newer_reported_value_still_needs_its_since(tmp_path):
    entry = VALUES["logs", "narrowest_width"].entry.source
    copy = entry.model_dump(by_alias=True, exclude_defaults=True, exclude={"since"}, mode="json")
    with pytest.raises(timberlint.InputError, match="copy its 'since' too"):
        load_pack(amendment(tmp_path, yaml.safe_dump([copy])))
