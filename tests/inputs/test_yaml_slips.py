"""Slips in YAML are named with their cure, and nothing that was typed is lost in silence."""

import pytest
import yaml

from timberlint.inputs.text import yaml_reader
from timberlint.inputs.text.reading import read_document
from timberlint.problems import InputError


@pytest.fixture(autouse=True, params=[yaml_reader._LOADER, yaml.SafeLoader], ids=["usual", "pure-python"])
def _with_and_without_libyaml(request, monkeypatch):
    monkeypatch.setattr(yaml_reader, "_LOADER", request.param)


def problems(text):
    try:
        return read_document(text.encode(), "a.yaml").problems
    except InputError as error:
        return error.problems


def data(text):
    document = read_document(text.encode(), "a.yaml")
    assert document.problems == ()
    return document.data


def in_a_wall(line):
    """The line is the third of the file."""
    return f"walls:\n  - id: süd\n    {line}\n    eave_height: 8'-6\"\n  - id: east\n"


def in_brackets(field):
    return f"walls:\n  - {{id: west}}\n  - {{id: süd, {field}, log: d8}}\n  - {{id: east}}\n"


LOST_TO_A_COMMENT = [
    ("grade", "#2"),
    ("grade", "Dense #1"),
    ("grade", "#2 or better"),
    ("grade", "# 2"),
    ("permit", "#2024-0147"),
    ("permit", "#BLD-2024-7"),
    ("address", "Lot #12, Larch Hollow"),
    ("address", "12 Main St #B"),
    ("address", "Lot # 12, Larch Hollow"),
    ("address", "12 Elm St #4"),
    ("address", "Lot #12 in Larch Hollow"),
    ("address", "Lot  #12"),
    ("address", "12 Elm St, Unit #B"),
    ("live_load", "2500 #"),
    ("dead", "90 #"),
    ("roof_load", "350 #/ft"),
    ("roof_load", "350 # per ft"),
    ("standard", "Report #TP-114"),
    ("size", "2x6 #2"),
    ("wall", "north #2"),
    ("notes", "use #2 logs here"),
]


@pytest.mark.parametrize(("key", "value"), LOST_TO_A_COMMENT)
@pytest.mark.parametrize(("place", "number"), [(in_a_wall, 0), (in_brackets, 1)])
def test_text_lost_to_a_comment_is_named_with_its_line_and_field(key, value, place, number):
    (problem,) = problems(place(f"{key}: {value}"))
    assert (problem.line, problem.field) == (3, f"walls[{number}].{key}")
    assert f'Put quotes around the value, as in "{value}".' in problem.message
    assert data(place(f'{key}: "{value}"'))["walls"][number][key] == value


@pytest.mark.parametrize(
    ("text", "line", "field", "meant"),
    [
        ("wall:\n  - a\n  - #2\n", 3, "wall[1]", "#2"),
        ("wall:\n  - Wall #2\n", 2, "wall[0]", "Wall #2"),
        ("wall: [a, Wall #2]\nb: 1", 1, "wall[1]", "Wall #2"),
        ("wall: [#1, #2]\nb: 1", 1, "wall[0]", "#1"),
        ("wall: [a, #2,\n  b]", 1, "wall[0]", "#2"),
        ("log: {id: a,\n  grade: #2\n  }", 2, "log.grade", "#2"),
        ("log: {grade: #2,\n  id: a}", 1, "log.grade", "#2"),
        ("log: {grade: #2}", 1, "log.grade", "#2"),
        ("grade: #2        # as on the grade mark", 1, "grade", "#2"),
        ("grade:           #2", 1, "grade", "#2"),
    ],
)
def test_a_number_sign_is_found_in_lists_and_across_lines(text, line, field, meant):
    (problem,) = problems(text)
    assert (problem.line, problem.field) == (line, field)
    assert f'"{meant}"' in problem.message


@pytest.mark.parametrize(
    "text",
    [
        "height: 9 ft  # to the plate",
        "height: 9 ft #to the plate",
        "height: 9 ft  #2 courses more than the plan",
        "height: 9 ft #2 courses more than the plan",
        "height: 8'-6\" #2 courses more",
        "height: #9 ft",
        "specific_gravity: #0.42",
        "expires: #2027-06-30",
        "height: 9 ft #",
        "courses: 12 #",
        "courses: 12 #13 on the plan",
        "count: 2 # per foot",
        "live_load: 0 #",
        "roof_load: 350  # per ft",
        "live_load: 2500 lb #",
        "walls:  #1st floor\n  - id: north",
        "walls: #2 of them\n  - id: north",
        "walls:  #1st floor",
        "walls:\n  - #1\n    id: north",
        "grade:   # fill in",
        "grade: #TODO",
        'grade: "#2" #3 was too weak',
        "id: north  #1",
        "id: north #1st floor",
        "id: door # 2 of these",
        "name: Smith cabin # 2 storeys",
        "exterior: yes #2 sides",
        "bearing: flat #2 splines",
        "is: diameter / 2 #2007 wording",
        "for: logs #302.2.3",
        "notes: |\n  Lot #12\n",
        "log: {id: a,  # the first {of two}\n  grade: b}  #2",
        "wall: [a,  #1 is the north wall\n  b]",
        "roof_load: 350#/ft",
    ],
)
def test_a_real_comment_is_still_a_comment(text):
    assert data(text).keys() == yaml.safe_load(text).keys()


@pytest.mark.parametrize(
    ("field", "cure"),
    [
        ("notes: see: sheet A-2", 'Write "see: sheet A-2"'),
        ('height: "8\'-6""', "foot or inch mark"),
        ("height: '8'-6\"'", "foot or inch mark"),
        ("height: '8'-6\"", "foot or inch mark"),
        ("height: '8''", "not closed"),
        ('notes: "open', "not closed"),
        ('notes: "D" logs', "other kind of quotes"),
        *[(f"notes: {sign}see plan", f'Write "{sign}see plan"') for sign in "@%*&!`>|"],
        ("notes: *", 'Write "*"'),
        ("notes: * see plan", 'Write "* see plan"'),
        ("notes: & more", 'Write "& more"'),
        ("notes: [1] see plan", "cannot start with ["),
        ("sheet: !A2", 'Write "!A2"'),
        ("sheet: &A2", 'Write "&A2"'),
        ("settling_space: >2 in", 'Write ">2 in"'),
        ("settling_space: >2", 'Write ">2"'),
        (r'document: "C:\Users\pat\calcs.pdf"', "forward slashes"),
        (r'document: "C:\new\table"', "forward slashes"),
        (r'document: "C:\new\"', "forward slashes"),
        (r'document: "see C:\temp"', "forward slashes"),
        (r'document: "plans\north.pdf"', "forward slashes"),
        (r'document: "\\office\new"', "forward slashes"),
        (r'document: "C:\UFFFFFFFF"', "forward slashes"),
    ],
)
@pytest.mark.parametrize(("place", "number"), [(in_a_wall, 0), (in_brackets, 1)])
def test_a_slip_in_a_value_is_named_with_its_line_field_and_cure(field, cure, place, number):
    (problem,) = problems(place(field))
    assert cure in problem.message
    assert (problem.line, problem.field) == (3, f"walls[{number}].{field.partition(':')[0]}")


@pytest.mark.parametrize(
    ("text", "line", "cure"),
    [
        (in_a_wall("height:9 ft"), 3, "as in 'height: 9 ft'"),
        (in_a_wall("  height:9 ft"), 3, "as in 'height: 9 ft'"),
        (in_brackets("height:9 ft"), 3, "as in 'height: 9 ft'"),
        ("kerf:\n  depth:2 in\n", 2, "as in 'depth: 2 in'"),
        ("kerf:\n  depth:2 in\n  width: 1 in", 2, "as in 'depth: 2 in'"),
        ("walls:\n  - id:north\n", 2, "as in 'id: north'"),
        ("walls:\n  - id:north\n    height: 9 ft", 2, "as in 'id: north'"),
        (in_a_wall("fire:{a: 1}"), 3, "between the colon and the bracket"),
        (in_a_wall("fire:{a: 1, b: 2}"), 3, "between the colon and the bracket"),
        ("```yaml\nwalls: none\n```", 1, "Delete those two lines"),
        (in_a_wall("height 9 ft"), 3, "has no colon"),
        (in_a_wall("height = 9 ft"), 3, "has no colon"),
        (in_a_wall("// the north wall"), 3, "comment with #"),
        (in_a_wall("notes: -"), 3, 'Write "-"'),
        (in_a_wall("notes: as follows:"), 3, 'Write "as follows:"'),
        (in_a_wall(" height: 9 ft"), 3, "indentation is uneven"),
        ("walls:\n  - id: a\n   height: 9 ft", 3, "indentation is uneven"),
        ("walls:\n  - id: a\n - id: b", 3, "indentation is uneven"),
        ("wall:\n  - north\n   - south", 3, "indentation is uneven"),
        ("walls:\n  - id: a\n\theight: 9 ft", 3, "not tabs"),
        ("walls:\n  - id: a\n  id: b", 3, "with a dash"),
        ("walls:\n  - id: a\n    id: b", 3, "put a dash"),
        ("walls:\n  - {id: a}\n  {id: b}", 3, "with a dash"),
        ("walls:\n  id: a\n  - id: b", 3, "has a dash"),
        ("walls:\n  -id: a\n", 2, "space after the dash"),
        ("walls:\n  - id: a\n  -id: b\n", 3, "space after the dash"),
        ("walls:\n  - {id: a\n  - {id: b}\n", 2, "Add its }"),
        ("walls:\n  - {id: a, kerf: {depth: 1 in}\nlogs: none\n", 2, "Add its }"),
        (in_a_wall("stands_on: [a, b"), 3, "Add its ]"),
        (in_a_wall("stands_on: [a, b}"), 3, "Add its ]"),
        ("a: 1\nb: [c, d", 2, "Add its ]"),
        (in_a_wall("fire: {a: 1}}"), 3, "closes nothing"),
        ("walls:\n  - {id: a},\n  - {id: b}", 2, "Delete the comma"),
        ("walls:\n  - {id: a\n     height: 9 ft}", 2, "comma is missing"),
        ("walls:\n  - {id: a height: 9 ft}", 2, "a comma between"),
        ("walls:\n  - {id: 'a' height: 9 ft}", 2, "comma is missing"),
        ("width: '3''\nheight: 7'\n", 1, "not closed"),
        ("loads: [1,200 plf]", 1, '"1,200 plf"'),
        (in_brackets("roof_load: 1,200 plf"), 3, '"1,200 plf"'),
        ("local: {area: 1,200}", 1, '"1,200"'),
        (in_brackets("notes: check it, height"), 3, '"check it, height"'),
        ("walls:\n  - id: ~", 2, "reads ~ as nothing"),
    ],
)
def test_a_slip_in_the_layout_is_named_with_its_line_and_cure(text, line, cure):
    (problem,) = problems(text)
    assert cure in problem.message
    assert problem.line == line


@pytest.mark.parametrize("value", ["?", "??", "???", "? ask the owner", "9 ft?", "?9 ft"])
@pytest.mark.parametrize(("place", "number"), [(in_a_wall, 0), (in_brackets, 1)])
def test_a_question_mark_is_text(value, place, number):
    assert data(place(f"height: {value}"))["walls"][number]["height"] == value


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("a: {b: ?}", {"b": "?"}),
        ("a: [?, b, ? ]", ["?", "b", "?"]),
        ("a:\n  - ?\n  - ?  # ask\n", ["?", "?"]),
        ("a:\n  ?\n", "?"),
        ("a: |\n  why: ?\n  ? so\n", "why: ?\n? so\n"),
        ('a: "\\ue000 \ue001: ?"', "\ue000 \ue001: ?"),
        ("a:\n  ? b\n  : c", {"b": "c"}),
        ("a: {? b : c}", {"b": "c"}),
        (r"a: C:\new\table", r"C:\new\table"),
        (r"a: 'C:\new\table'", r"C:\new\table"),
        (r'a: "C:\\new\\table"', r"C:\new\table"),
        (
            r'a: "Plan C:\nnew logs\nsee the drawings\nplan.pdf"',
            "Plan C:\nnew logs\nsee the drawings\nplan.pdf",
        ),
        ("a: &spare 9 ft", "9 ft"),
        ("a: {notes: &n see plan, sheet: *n}", {"notes": "see plan", "sheet": "see plan"}),
        ("a: [1,200]", [1, 200]),
        ("a: {b: c, d}", {"b": "c", "d": None}),
        ("a:\n  https://example.com/plan", "https://example.com/plan"),
        ('a: "one\n  two: three"', "one two: three"),
        ("a: 45.000", "45.000"),
    ],
)
def test_what_is_written_on_purpose_is_read_as_written(text, meant):
    assert data(text) == {"a": meant}
