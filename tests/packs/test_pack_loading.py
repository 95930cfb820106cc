"""A pack is checked when it loads, can amend another, and is held to its own examples."""

from pathlib import Path

import pytest

from pack_writing import write_pack
from timberlint.evaluate.examples import Sketch, failed_examples
from timberlint.packs.compiling import compile_pack
from timberlint.packs.folder import read_folder
from timberlint.packs.library import load_pack
from timberlint.problems import InputError

RULE = """\
- rule: kerf-depth
  section: 1.10
  title: Depth of a kerf
  summary: A kerf leaves half of the log.
  for: logs
  when: shape == "round"
  require: kerf.depth <= deepest
  fix: Cut no deeper than {limit}.
"""
VALUE = """\
- value: deepest
  section: 1.2
  title: Deepest kerf
  for: logs
  unit: in
  is: diameter / 2
"""
TABLE = """\
- table: woods
  citation: Table 1
  columns: {name: text, span: ft, durable: flag}
  keys: {name: exact}
"""
EXCEPTION = """\
- exception: engineered
  section: 1.3
  summary: an engineer has checked it
  when: has(engineering.by)
"""
CASES = """\
  cases:
    - {when: shape == "round", is: diameter / 2}
    - {when: shape == "rectangular", is: height / 4}
"""
BY_CASES = VALUE.replace("  is: diameter / 2\n", CASES)
WOODS = "name,span,durable\nCedar,8,yes\nPine,10 1/2,no\n"


def faults(folder):
    with pytest.raises(InputError) as caught:
        load_pack(folder)
    return [(Path(each.file).name, each.line, each.message) for each in caught.value.problems]


def assert_one_fault(folder, file, line, why):
    (fault,) = faults(folder)
    assert fault[:2] == (file, line)
    assert why in fault[2]


def value_of(pack, text, **given):
    return pack.namespace.expression(text, "logs").evaluate(Sketch(pack.namespace, "logs", given).scope)


def amended(tmp_path, entries, tables=None):
    base = write_pack(tmp_path / "base", RULE + VALUE + TABLE, {"woods": WOODS}, looks_at=["logs"])
    local = write_pack(tmp_path / "local", entries, tables, id="local", extends="tiny")
    return compile_pack([read_folder(base), read_folder(local)])


def test_rules_are_named_by_pack_and_section_and_come_in_section_order(tmp_path):
    pack = load_pack(write_pack(tmp_path, RULE + RULE.replace("1.10", "1.9") + VALUE))
    assert [rule.id for rule in pack.rules] == ["tiny/1.9/kerf-depth", "tiny/1.10/kerf-depth"]


@pytest.mark.parametrize(
    ("right", "wrong", "line", "why"),
    [
        ("  when:", "  wehn:", 6, "Did you mean 'when'"),
        ("  title: Depth of a kerf\n", "", 1, "required"),
        ("- rule:", "- rules:", 1, "An entry needs the key"),
        ("  when:", "  for: walls\n  when:", 6, "given twice"),
        ("  fix:", "  review: {because: x, wen: y}\n  fix:", 8, "Did you mean 'when'"),
        ("for: logs\n  when", "for: log\n  when", 1, "Did you mean 'logs'"),
        ('"round"', '"rund"', 6, "Did you mean 'round'"),
        ("kerf.depth <=", "kerf.dept <=", 7, "Did you mean 'depth'"),
        ("<= deepest", "<= 350 psi", 7, "mixes a length with a pressure"),
        ("kerf.depth <= deepest", "kerf.depth", 7, "needs a yes or no"),
        ("<= deepest", "<= deepest(1 in)", 7, "takes 0 arguments"),
        ("  require: kerf.depth <= deepest\n", "", 1, "needs 'require'"),
        ("  fix: Cut no deeper than {limit}.\n", "", 1, "needs a 'fix'"),
        ("{limit}", "{diamter}", 8, "Did you mean 'diameter'"),
        ("  fix:", "  unless: [engineered]\n  fix:", 8, "no exception 'engineered'"),
        ("  fix:", "  notes: [doubt]\n  fix:", 1, "no reading 'doubt'"),
        ("unit: in", "unit: psi", 13, "needs a pressure"),
        ("unit: in", "unit: inn", 13, "not a unit"),
        ("  is: diameter / 2\n", "", 9, "either 'is' or 'cases'"),
        ("diameter / 2", "deepest / 2", 14, "cycle: deepest -> deepest"),
        ("is: diameter / 2", "cases:\n    - is: 1 in\n    - is: 2 in", 16, "never reached"),
        ("is: diameter / 2", "cases:\n    - {is: 1 in, wen: true}", 15, "Did you mean 'when'"),
        (
            "is: diameter / 2",
            "cases: [{is: 1 in, when: true}, {is: 1 lb}]",
            13,
            "mixes a length with a force",
        ),
        ("is: diameter / 2", "is: a: b", 14, "not valid YAML"),
    ],
)
def test_a_mistake_in_a_rule_file_is_refused_with_its_line(tmp_path, right, wrong, line, why):
    assert_one_fault(write_pack(tmp_path, (RULE + VALUE).replace(right, wrong)), "rules.yaml", line, why)


def test_a_cycle_names_the_values_in_it(tmp_path):
    first = VALUE.replace("diameter / 2", "widest")
    second = VALUE.replace("deepest", "widest").replace("diameter / 2", "deepest")
    fault = ("rules.yaml", 12, "These values form a cycle: deepest -> widest -> deepest.")
    assert fault in faults(write_pack(tmp_path, first + second))


def test_a_name_is_defined_only_once_in_a_pack(tmp_path):
    assert_one_fault(write_pack(tmp_path, VALUE + VALUE), "rules.yaml", 7, "rules.yaml:1")


def test_every_faulty_entry_is_reported_at_once(tmp_path):
    entries = RULE.replace("shape", "shap") + VALUE.replace("diameter", "diamter")
    assert [line for _, line, _ in faults(write_pack(tmp_path, entries))] == [6, 14]


@pytest.mark.parametrize(
    ("manifest", "why"),
    [
        ({"look_at": "logs"}, "Did you mean 'looks_at'"),
        ({"looks_at": "log"}, "Did you mean 'logs'"),
        ({"extends": "nothing"}, "not a known standard"),
        ({"format": 2}, "should be 1"),
    ],
)
def test_a_mistake_in_the_manifest_is_refused_with_its_line(tmp_path, manifest, why):
    assert_one_fault(write_pack(tmp_path, VALUE, **manifest), "pack.yaml", 5, why)


def test_a_folder_without_a_manifest_is_not_a_pack(tmp_path):
    assert_one_fault(tmp_path, tmp_path.name, None, "needs a pack.yaml")


def test_cells_are_read_in_their_columns_units(tmp_path):
    pack = load_pack(write_pack(tmp_path, TABLE, {"woods": "\ufeff" + WOODS.replace("\n", "\r\n\r\n")}))
    assert [value_of(pack, f'woods(name="pine").{column}') for column in ("span", "durable")] == [126, False]


@pytest.mark.parametrize(
    ("right", "wrong", "line", "why"),
    [
        ("name,span", "name,spans", 1, "must name these columns"),
        (",", ";", 1, "commas between"),
        ("8,yes", "8", 2, "2 cells, not 3"),
        ("8,yes", "eight,yes", 2, "not a number"),
        ("8,yes", "8 mm,yes", 2, "not a number"),
        ("8,yes", "8,maybe", 2, "neither yes nor no"),
        ("Pine", "", 3, "'name' is blank"),
        ("Pine", "CEDAR", 3, "same name"),
        ("Pine", '"Pine"x', 3, "not valid CSV"),
        (WOODS, "name,span,durable,notes\nOak,8,no,span:doubt", 2, "no reading 'doubt'"),
    ],
)
def test_a_mistake_in_a_csv_file_is_refused_with_its_line(tmp_path, right, wrong, line, why):
    folder = write_pack(tmp_path, TABLE, {"woods": WOODS.replace(right, wrong)})
    assert_one_fault(folder, "woods.csv", line, why)


@pytest.mark.parametrize(
    ("entries", "tables", "file", "line", "why"),
    [
        (TABLE, {}, "rules.yaml", 1, "no file tables/woods.csv"),
        (TABLE, {"woods": WOODS, "wood": WOODS}, "wood.csv", None, "Did you mean 'woods'"),
        (TABLE.replace("ft", "yards"), {"woods": WOODS}, "rules.yaml", 3, "not a unit"),
        (TABLE.replace("exact", "next-up"), {"woods": WOODS}, "rules.yaml", 4, "must match exactly"),
    ],
)
def test_a_table_must_agree_with_its_declaration(tmp_path, entries, tables, file, line, why):
    assert_one_fault(write_pack(tmp_path, entries, tables), file, line, why)


def test_an_overlay_inherits_what_it_leaves_alone(tmp_path):
    pack = amended(tmp_path, "[]")
    assert ([rule.id for rule in pack.rules], pack.manifest.looks_at) == (
        ["local/1.10/kerf-depth"],
        ("logs",),
    )


def test_an_overlay_replaces_a_rule_of_the_same_name_and_adds_others(tmp_path):
    pack = amended(tmp_path, RULE.replace("deepest", "1 in") + RULE.replace("1.10", "2"))
    assert [rule.source.require for rule in pack.rules] == ["kerf.depth <= 1 in", "kerf.depth <= deepest"]


def test_a_replaced_value_changes_the_inherited_rules_that_use_it(tmp_path):
    pack = amended(tmp_path, VALUE.replace("/ 2", "/ 4"))
    logs = [Sketch(pack.namespace, "logs", {"diameter": "8 in", "kerf.depth": f"{n} in"}) for n in (2, 3)]
    assert [pack.rules[0].require.evaluate(log.scope) for log in logs] == [True, False]


def test_an_overlay_replaces_and_adds_table_rows(tmp_path):
    pack = amended(tmp_path, "[]", {"woods": "name,span,durable\npine,9,no\nOak,12,yes"})
    spans = [value_of(pack, f'woods(name="{name}").span') for name in ("Cedar", "Pine", "Oak")]
    assert spans == [96, 108, 144]


def test_an_overlay_withdraws_a_rule(tmp_path):
    assert amended(tmp_path, "- withdraw: 1.10/kerf-depth").rules == ()


def test_withdrawing_a_rule_that_is_not_there_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"rules\.yaml:1: .* Did you mean '1\.10/kerf-depth'"):
        amended(tmp_path, "- withdraw: 1.1/kerf-depth")


def test_the_digest_follows_the_contents_and_not_the_location(tmp_path):
    first, moved, edited = (
        load_pack(write_pack(tmp_path / name, TABLE, {"woods": woods})).sha256
        for name, woods in [("a", WOODS), ("b", WOODS), ("c", WOODS.replace("8", "9"))]
    )
    assert first == moved != edited


def complaints(folder, entry, given, expected, others=""):
    """What the runner says of one example, added to the end of an entry."""
    entries = f"{entry}  examples:\n    - {{given: {{{given}}}, is: {expected}}}\n{others}"
    return [(each.line, each.message) for each in failed_examples(load_pack(write_pack(folder, entries)))]


@pytest.mark.parametrize(
    ("given", "status"),
    [
        ("kerf.depth: 4 in", "pass"),
        ("kerf.depth: 4 1/16 in", "fail"),
        ("kerf.depth: 3 in, deepest: 2 in", "fail"),
        ("kerf.depth: 5 in, engineering.by: A. Smith", "exempt"),
        ("kerf.depth: 4 in, diameter: null", "needs_info"),
        ("kerf.depth: 4 in, shape: null", "needs_info"),
        ("shape: rectangular", "not_applicable"),
    ],
)
def test_a_rules_example_holds_only_with_the_right_status(tmp_path, given, status):
    rule = RULE + "  unless: [engineered]\n  typical: {shape: round, diameter: 8 in}\n"
    assert complaints(tmp_path / "right", rule, given, status, VALUE + EXCEPTION) == []
    assert complaints(tmp_path / "wrong", rule, given, "review", VALUE + EXCEPTION) == [
        (12, f"Expected review, but it gives {status}.")
    ]


@pytest.mark.parametrize(
    ("value", "given", "figure"),
    [
        (VALUE, "diameter: 254 mm", "5 in"),
        (VALUE, "", "unknown"),
        (VALUE + '  when: shape == "round"\n', "shape: other, diameter: 8 in", "none"),
        (BY_CASES, "shape: rectangular, height: 8 in", "2 in"),
        (BY_CASES, "diameter: 8 in, height: 8 in", "unknown"),
        (BY_CASES, "shape: other", "none"),
        (BY_CASES + "  input: width\n", "shape: round, diameter: 8 in, width: 3 in", "3 in"),
        (BY_CASES + "  input: width\n", "shape: other", "unknown"),
        (VALUE.replace("deepest", "diameter").replace("is: ", "is: given."), "given.diameter: 8 in", "4 in"),
    ],
)
def test_a_values_example_holds_only_with_the_right_figure(tmp_path, value, given, figure):
    assert complaints(tmp_path / "right", value, given, figure) == []
    ((_, message),) = complaints(tmp_path / "wrong", value, given, "5.01 in")
    assert message == f"Expected 5.01 in, but it gives {figure}."


@pytest.mark.parametrize(
    ("given", "expected", "why"),
    [
        ("diamter: 8 in", "unknown", "Did you mean 'diameter'"),
        ("diameter: 8 psi", "4 in", "does not suit diameter"),
        ("diameter: 8", "4 in", "does not suit diameter"),
        ("diameter: 8 in", "4 lb", "does not suit deepest"),
        ("shape: oval", "unknown", "does not suit shape"),
    ],
)
def test_a_badly_written_example_does_not_hold(tmp_path, given, expected, why):
    ((line, message),) = complaints(tmp_path, VALUE, given, expected)
    assert line == 8
    assert why in message
