"""YAML and JSON become plain data with line numbers, or a problem with a place."""

import codecs
import json

import pytest
import yaml

from timberlint.inputs.text import document, reading, yaml_reader
from timberlint.inputs.text.reading import read_bytes, read_document, read_mapping
from timberlint.problems import InputError

YAML = """\
# A cabin
logs:
  - id: d8
    kerf:
      depth: 2 in

  - {id: r10,
     diameter: 10 in}
"""
JSON = """\
{"notes": "a \\"quote\\", a \\n and {[: \\\\",
 "logs": [
  {"id": "d8",
   "kerf": {
     "depth": "2 in"}},

  {"id": "r10",
   "diameter": "10 in"}]}
"""


@pytest.fixture(autouse=True, params=[yaml_reader._LOADER, yaml.SafeLoader], ids=["usual", "pure-python"])
def _with_and_without_libyaml(request, monkeypatch):
    monkeypatch.setattr(yaml_reader, "_LOADER", request.param)


def read(text, name="a.yaml"):
    return read_document(text.encode(), name)


def refused(text, name="a.yaml"):
    with pytest.raises(InputError) as caught:
        read(text, name)
    return caught.value.problems[-1]


@pytest.mark.parametrize(("text", "name"), [(YAML, "a.yaml"), (JSON, "a.json"), (JSON, "a.yaml")])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_every_key_and_item_knows_its_line(text, name, line_end):
    paths = [("logs",), ("logs", 0), ("logs", 0, "kerf", "depth"), ("logs", 1), ("logs", 1, "diameter")]
    assert list(map(read(text.replace("\n", line_end), name).line, paths)) == [2, 3, 5, 7, 8]


def test_an_omitted_field_takes_the_line_of_what_would_hold_it():
    paths = [("logs", 1, "kerf", "depth"), ("logs", 0, "id", "deeper"), ("walls",)]
    assert list(map(read(YAML).line, paths)) == [7, 3, None]


def test_a_problem_names_the_file_line_and_field():
    problem = read(YAML).problem(("logs", 0, "kerf", "depth"), "Too deep.")
    assert str(problem) == "a.yaml:5: logs[0].kerf.depth: Too deep. (id: d8)"


@pytest.mark.parametrize(
    "text", [JSON, '{"": [], "a": {}, "b": [1, -2.5, 1e3, true, false, null, "\\u00bd", "<<"], "<<": 1}']
)
def test_json_gives_what_the_standard_library_does(text):
    assert read(text, "a.json").data == json.loads(text)


@pytest.mark.parametrize(
    ("written", "value"),
    [
        *[("true", True), ("FALSE", False), ("null", None), ("~", None), ("", None)],
        *[("12", 12), ("-0.5", -0.5), ("'true'", "true"), ('"12"', "12"), ("!!str 12", "12")],
        *[(text, text) for text in ("yes", "no", "on", "off", "y", "N", "none", "8'-6\"", "1,200 plf")],
        *[(text, text) for text in ("007", "1.10", "1:30", "0x1F", "1_000", "2024-01-01", ".nan", "9" * 30)],
    ],
)
def test_only_yaml_12_booleans_and_plain_numbers_stop_being_text(written, value):
    found = read(f"a: {written}").data["a"]
    assert (found, type(found)) == (value, type(value))


def test_keys_are_always_text():
    assert list(read("{1: a, true: b, null: c, '<<': d}").data) == ["1", "true", "null", "<<"]


def test_an_alias_repeats_its_anchor():
    assert read("a: &one 8 in\nb: &many [*one]\nc: *many").data == {"a": "8 in", "b": ["8 in"], "c": ["8 in"]}


@pytest.mark.parametrize(
    ("merging", "merged"),
    [
        ("{<<: *a}", {"x": 1, "y": 1}),
        ("{<<: *a, x: 3}", {"x": 3, "y": 1}),
        ("{x: 3, <<: *a}", {"x": 3, "y": 1}),
        ("{<<: *a, x: null}", {"x": None, "y": 1}),
        ("{<<: [*a, *b]}", {"x": 1, "y": 1, "z": 2}),
        ("{<<: {<<: *b, z: 3}}", {"y": 2, "z": 3}),
    ],
)
def test_own_keys_win_a_merge_and_then_the_first_source(merging, merged):
    found = read(f"a: &a {{x: 1, y: 1}}\nb: &b {{y: 2, z: 2}}\nc: {merging}")
    assert found.data == {"a": {"x": 1, "y": 1}, "b": {"y": 2, "z": 2}, "c": merged}
    assert found.problems == ()


def test_a_merged_key_keeps_the_line_where_it_was_written():
    found = read("a: &a\n  x: 1\n  y: 1\nb:\n  <<: *a\n  y: 2")
    assert (found.line(("b", "x")), found.line(("b", "y"))) == (2, 6)


@pytest.mark.parametrize(
    ("text", "why"),
    [("<<: 3", "merges a mapping"), ("<<: [{}, 3]", "merges a mapping"), ("<<: {}\n<<: {}", "twice")],
)
def test_a_bad_merge_is_a_problem(text, why):
    (problem,) = read(text).problems
    assert why in problem.message


@pytest.mark.parametrize(
    ("text", "name"),
    [("logs:\n- id: a\n  id: b", "a.yaml"), ('{"logs": [\n{"id": "a",\n"id": "b"}]}', "a.json")],
)
def test_a_duplicate_key_is_a_problem_with_both_lines(text, name):
    (problem,) = read(text, name).problems
    assert (problem.line, problem.field) == (3, "logs[0].id")
    assert "line 2" in problem.message


def test_two_spellings_of_one_key_are_duplicates():
    (problem,) = read_document(b"Depth: 1\ndepth: 2", "a.yaml", str.lower).problems
    assert "given twice" in problem.message


@pytest.mark.parametrize(
    ("text", "name", "line", "why"),
    [
        ("a: 1\nb: c: d", "a.yaml", 2, "not valid YAML"),
        ("a: 1\nb: [1,\nc: 'x", "a.yaml", 3, "not valid YAML"),
        ("a:\n\tb: 1", "a.yaml", 2, "not tabs"),
        ("a: 1\nb: \x07", "a.yaml", 2, "control character"),
        ("a: 1\nb: !!python/name:math.pi ''", "a.yaml", 2, "tags"),
        ("a: 1\nb: *c", "a.yaml", 2, "come after"),
        ("a: 1\nb: &b [*b]", "a.yaml", 2, "come after"),
        ("a: 1\n[b]: 2", "a.yaml", 2, "A key must be a name"),
        ("a: 1\n---\na: 2", "a.yaml", 2, "second YAML document"),
        ('{"a": 1,\n"b": 2 3}', "a.json", 2, "not valid JSON"),
        ('{"a": 1}\n{"a": 2}', "a.json", 2, "not valid JSON"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_at_its_line(text, name, line, why):
    problem = refused(text, name)
    assert (problem.file, problem.line) == (name, line)
    assert why in problem.message


@pytest.mark.parametrize("text", ["", "# nothing\n", "---\n"])
def test_an_empty_file_has_no_data(text):
    assert read(text).data is None


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        *[(b"", encoding) for encoding in ("utf-8", "cp1252", "utf-16-le", "utf-16-be")],
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
        (codecs.BOM_UTF32_BE, "utf-32-be"),
    ],
)
@pytest.mark.parametrize("name", ["a.yaml", "a.json"])
def test_the_encodings_that_editors_save_in_are_read(mark, encoding, name):
    assert read_document(mark + '{"a": "7½”"}'.encode(encoding), name).data == {"a": "7½”"}


@pytest.mark.parametrize("content", [b"PK\x03\x04\x14\x00\x00\x00", b"a: \x81", codecs.BOM_UTF16_LE + b"a"])
def test_a_binary_file_is_refused(content):
    with pytest.raises(InputError, match="not a text file"):
        read_document(content, "a.yaml")


@pytest.mark.parametrize("name", ["a.yaml", "a.json"])
@pytest.mark.parametrize("depth", [33, 5000])
def test_deep_nesting_is_refused(name, depth):
    assert "nest" in refused("[" * depth + "]" * depth, name).message


def test_aliases_count_in_full_towards_the_limit_on_values():
    levels = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 10)}]" for n in range(9)]
    assert "counting each alias" in refused("\n".join(["a0: &a0 x", *levels])).message


def test_nested_values_count_only_once(monkeypatch):
    monkeypatch.setattr(document, "MOST_VALUES", 5)
    assert read("[[[1, 2, 3]]]").data == [[[1, 2, 3]]]
    assert "more than 5 values" in refused("[[[1, 2, 3, 4]]]").message


def test_a_very_long_json_number_stays_text():
    assert read(f"[{'9' * 5000}]", "a.json").data == ["9" * 5000]


@pytest.mark.parametrize(
    ("name", "why"), [("", "folder"), ("absent", "cannot be read"), ("big", "larger than")]
)
def test_a_path_that_is_not_a_usable_file_is_refused(tmp_path, monkeypatch, name, why):
    monkeypatch.setattr(reading, "LARGEST_FILE", 10)
    (tmp_path / "big").write_bytes(b"#" * 11)
    with pytest.raises(InputError, match=why):
        read_bytes(tmp_path / name)


def test_a_mapping_is_read_without_lines():
    found = read_mapping({"logs": ({"id": "d8", "kerf": None},)}, "mapping")
    assert (found.data, found.line(("logs", 0, "id"))) == ({"logs": [{"id": "d8", "kerf": None}]}, None)


def test_a_mapping_that_holds_itself_is_refused():
    data = {}
    data["logs"] = data
    with pytest.raises(InputError, match="nested more than"):
        read_mapping(data, "mapping")
