"""What a pack declares for its schedules, drawings and calculator."""

import ast
import json
import pickle
import re

import pytest

import timberlint
from helpers import CABIN, ROOT, finding
from pack_writing import write_pack
from timberlint.building.containers import field_kinds
from timberlint.building.kinds import MODELS
from timberlint.evaluate.options import Options
from timberlint.packs.library import built_in_pack, load_pack, pack_ids
from timberlint.render.documents.package import package
from timberlint.render.page import calculator

COUNTY = ROOT / "examples" / "example-county"
# The prescriptive total is 6% of the height, so a door 80 in high needs 4.8 in.
HOUSE = {
    "walls": [{"id": "north", "height": "100 in", "length": "20 ft", "settling": {"method": "prescriptive"}}],
    "openings": [{"id": "door", "wall": "north", "height": "80 in", "settling_space": "5 in"}],
    "stairs": [{"id": "stair", "wall": "north", "involved_height": "100 in", "adjustment": "7 in"}],
}
GAP_RULE = """
- {rule: settling-gap, section: 304.3.1, title: Gap, summary: Gap., for: [openings, abutments],
   require: "%s", fix: Widen it.}
"""


@pytest.fixture
def amendment(tmp_path):
    return lambda entries, name="town": write_pack(tmp_path / name, entries, id=name, extends="icc400-2007")


def packaged(*packs, building=HOUSE):
    return package(timberlint.check(building, rules=packs), condensed=False)


def table(data, name):
    """Each row's cells by heading, with its status."""
    (schedule,) = (each for each in data["schedules"] if each["name"] == name)
    headings = [each["heading"] for each in schedule["columns"]]
    return {
        row["element"]: dict(zip(headings, (each["text"] for each in row["cells"]), strict=True))
        | {"Status": row["badge"]["label"]}
        for row in schedule["rows"]
    }


def wall_drawing(data):
    (drawing,) = (each for each in data["drawings"] if each["kind"] == "walls")
    return re.findall(r">([^<>]+)</text>", drawing["svg"])


@pytest.mark.parametrize("unit", ["", "unit: in,", "unit: ft,", "unit: mm, report: true,"])
def test_a_replaced_value_is_shown_whether_or_not_it_asks_to_be(amendment, unit):
    value = f"- {{value: required_allowance, section: '304.3', title: A, for: openings, {unit} is: 3 in}}"
    data = packaged(amendment(value))
    door = table(data, "settling")["door"]
    assert (door["Required"], door["Provided"], door["Status"]) == ("3 in", "5 in", "PASS")
    assert "3 in" in wall_drawing(data)


def test_no_gap_of_the_cabin_passes_against_an_unknown_requirement(cli, amendment):
    kinds = "[openings, abutments, posts, stairs, services, penetrations, fasteners]"
    pack = amendment(f"- {{value: required_allowance, section: '304.3', title: A, for: {kinds}, is: 1 in}}")
    html = cli("check", CABIN, "--rules", pack, "--format", "html").out
    rows = re.findall(
        "<tr><td>.*?</tr>", html.split('<section id="settling">')[1].split("</section>")[0], re.S
    )
    assert len(rows) > 20
    assert {re.findall("<td[^>]*>([^<]*)", row)[3] for row in rows} == {"1 in"}


def test_a_replaced_rule_stays_in_its_schedule_and_shows_its_own_minimum(amendment):
    data = packaged(amendment(GAP_RULE % "settling_space >= required_allowance + 1.2 in"))
    door = table(data, "settling")["door"]
    assert (door["Required"], door["Provided"], door["Status"]) == ("6 in", "5 in", "FAIL")
    assert {"6 in", "5 in FAILS"} <= set(wall_drawing(data))


def test_a_maximum_is_not_shown_as_what_is_required(amendment):
    value = "- {value: required_allowance, section: '304.3', title: A, for: openings, is: 1 in}"
    pack = amendment(value + GAP_RULE % "settling_space >= required_allowance and settling_space <= 6 in")
    assert table(packaged(pack), "settling")["door"]["Required"] == "1 in"


def test_a_withdrawn_rule_leaves_no_row(amendment):
    assert list(table(packaged(amendment("- withdraw: 304.3.4/stair-adjustment")), "settling")) == ["door"]


WITHOUT_ALLOWANCE = """
- withdraw: stairs.required_allowance
- {value: settles_slightly, section: "304.3", title: Slight, for: stairs, is: false}
- {value: generous_gap, section: consistency, title: Generous, for: stairs, takes: {least: in}, is: least}
- {rule: stair-adjustment, section: 304.3.4, title: S, summary: S., for: stairs, require: "%s", fix: Mend it.}
"""


@pytest.mark.parametrize(
    ("require", "shown"), [("adjustment >= 2 in", "2 in"), ("involved_height <= 10 ft", "not used")]
)
def test_a_withdrawn_value_gives_way_to_the_rules_minimum_or_says_so(amendment, require, shown):
    rows = table(packaged(amendment(WITHOUT_ALLOWANCE % require)), "settling")
    assert (rows["stair"]["Required"], rows["stair"]["Status"]) == (shown, "PASS")
    assert rows["door"]["Required"].startswith("4")


def test_a_column_with_nothing_left_to_read_is_dropped(amendment):
    data = packaged(amendment("- withdraw: role/required-gap"))
    assert "Required" not in table(data, "settling")["door"]
    assert (data["settling"][0]["required"], "not used" in wall_drawing(data)) == ("–", True)


def test_a_withdrawn_value_takes_its_zones_out_of_the_drawing(amendment):
    rules = (it for it in built_in_pack("icc400-2007").rules if "hole_margin" in (it.source.require or ""))
    names = ["beams.hole_margin", *(each.id.partition("/")[2] for each in rules)]
    pack = amendment("".join(f"- withdraw: {name}\n" for name in names))
    captions = (
        " ".join(each["caption"] for each in packaged(*packs, building=CABIN)["drawings"])
        for packs in ((), (pack,))
    )
    assert ["inside the dashes" in each for each in captions] == [True, False]


OWN = """
- {value: spare, section: T.1, title: Spare, for: openings, is: settling_space - required_allowance + 0.8 in}
- schedule: settling
  title: Gaps
  for: openings
  findings: named
  columns:
    spare: {heading: Spare, is: spare, unit: in}
    used: {heading: Used, rule: 304.3.1/settling-gap}
    worst: {heading: Has, section: "304.3", shows: provided}
    sill: {heading: Sill, is: sill_height}
- {role: wall-settling, for: walls, is: gable_settling}
- withdraw: schedule/members
"""


def test_an_amendment_replaces_and_withdraws_schedules(amendment):
    data = packaged(amendment(OWN))
    row = {"Spare": "1 in", "Used": "96%", "Has": "5 in", "Sill": "not stated", "Status": "PASS"}
    assert table(data, "settling") == {"door": row}
    titles = [each["title"] for each in packaged(amendment(OWN, "b"), building=CABIN)["schedules"]]
    assert titles == ["Gaps", "Foundation schedule", "Jack schedule"]


def test_an_amended_schedule_wins_over_that_of_another_standard(amendment):
    data = packaged(amendment(OWN), building=HOUSE | {"standards": ["uaf-poles", "icc400-2007"]})
    assert [each["title"] for each in data["schedules"]] == ["Gaps"]


def test_two_packs_schedules_of_one_name_are_both_shown(amendment):
    data = packaged(amendment(OWN), amendment(OWN.replace("Gaps", "Spaces"), "city"))
    assert [(it["anchor"], it["title"]) for it in data["schedules"]] == [
        ("settling", "Gaps"),
        ("schedule-2", "Spaces"),
    ]


def test_a_pack_that_extends_nothing_still_has_the_member_schedule(tmp_path):
    rule = (
        "- {rule: short, section: T.1, title: Short, summary: Short., for: beams, schedule: Shortness,"
        " require: span <= 20 ft, fix: Shorten it.}"
    )
    pack = write_pack(tmp_path / "pack", rule, looks_at=["beams"])
    data = packaged(pack, building={"standards": "tiny", "beams": [{"id": "b", "span": "10 ft"}]})
    assert table(data, "members") == {
        "b": {"Log type": "", "Span": "10'-0\"", "Shortness": "50%", "Status": "PASS"}
    }


CALCULATOR = """
- calculator: settling
  methods: {By the book: {settling.method: prescriptive}}
  columns: {padded: With a margin}
  cites: padded
- {value: padded, section: T.2, title: Padded, for: walls, is: total_settling + 1 in}
"""


def test_an_amendment_replaces_the_calculator(amendment):
    pack = amendment(CALCULATOR)
    (row,) = calculator.settling(calculator.Question(height="100 in"), Options(rules=(pack,)))
    assert (row["method"], row["section"], row["padded"]) == ("By the book", "T.2", "7 in")
    assert calculator.describe([pack])["columns"] == (("padded", "With a margin"),)
    assert calculator.describe([amendment("- withdraw: calculator/settling", "b")]) is None


@pytest.mark.parametrize(
    ("old", "new", "line", "complaint"),
    [
        ("is: spare,", "is: spares,", 8, "Did you mean 'spare'?"),
        ("is: spare,", "is: total_settling,", 8, "not a field or value of openings"),
        ("is: spare,", "is: wall.height,", 8, "define a value"),
        ("is: spare,", "is: {stairs: adjustment},", 8, "not for 'stairs'"),
        ("is: spare,", "is: exterior,", 8, "A reported value is a number"),
        ("is: spare,", "role: log-depth,", 8, "Nothing fills the role"),
        ("unit: in}", "unit: psi}", 8, "but 'spare' of openings is a length"),
        ("unit: in}", "least_of: used}", 8, "not another column of figures"),
        ("unit: in}", "log_size: true}", 8, "names a log type"),
        ("unit: in}", "shows: limit}", 8, "does not go with"),
        ("unit: in}", "units: in}", 8, "Did you mean 'unit'?"),
        ("heading: Spare, ", "", 8, "needs a 'heading'"),
        ("304.3.1/settling-gap", "304.3.1/setling-gap", 9, "Did you mean '304.3.1/settling-gap'?"),
        ("304.3.1/settling-gap", "304.3.4/stair-adjustment", 9, "for these rows"),
        ('"304.3"', '"399"', 10, "no rule in the section '399'"),
        (", is: sill_height", "", 11, "needs one of"),
        ("  for: openings", "  for: opennings", 5, "Did you mean 'openings'?"),
        ("is: gable_settling", "is: weight", 12, "needs a length"),
        ("for: walls, is: gable_settling", "for: beams, is: span", 12, "is for walls"),
        ("role: wall-settling", "role: gap", 12, "The gap is a field"),
        ("role: wall-settling", "role: settlement", 12, "'wall-settling'"),
        ("schedule/members", "schedule/member", 13, "schedule/members"),
        ("method: prescriptive", "method: prescribed", 16, "not a choice"),
        ("{padded: With a margin}", "{weight: W, padded: P}", 17, "needs a length"),
        ("{padded: With a margin}", "{height: H, padded: P}", 17, "is a field"),
        ("cites: padded", "cites: slumping", 18, "not one of the columns"),
    ],
)
def test_a_faulty_declaration_is_refused_with_its_line(amendment, old, new, line, complaint):
    pack = amendment((OWN + CALCULATOR).replace(old, new))
    with pytest.raises(timberlint.InputError) as raised:
        load_pack(pack)
    (problem,) = raised.value.problems
    assert (problem.file, problem.line) == (str(pack / "rules.yaml"), line)
    assert complaint in problem.message


def test_the_countys_stoves_have_a_schedule(cli, write, tmp_path):
    pypdfium2 = pytest.importorskip("pypdfium2")
    stove = {"id": "<den>", "wall": "north", "fuel": "pellets", "clearance": "10 in", "flue_travel": "7 in"}
    building = HOUSE | {"stoves": [stove]}
    cells = ["north", "pellets", "12 in", "10 in", "6 in", "7 in", "FAIL"]
    assert list(table(packaged(COUNTY, building=building), "stoves")["<den>"].values()) == cells
    file = write(json.dumps(building), "house.json")
    html = cli("check", file, "--rules", COUNTY, "--format", "html").out
    assert ("<h2>Stove schedule</h2>" in html, "<den>" in html) == (True, False)
    cli("check", file, "--rules", COUNTY, "-o", tmp_path / "house.pdf")
    text = " ".join(
        it.get_textpage().get_text_range() for it in pypdfium2.PdfDocument(tmp_path / "house.pdf")
    )
    assert " ".join(["<den>", *cells]) in " ".join(text.split())


def test_released_templates_still_find_their_schedules(cabin):
    data = package(cabin, condensed=False)
    door = next(row for row in data["settling"] if row["element"] == "front-door")
    assert list(door) == ["element", "wall", "height", "required", "provided", "section", "badge"]
    assert (door["section"], door["badge"]["label"]) == ("304.3.1", "PASS")
    girder = next(row for row in data["members"]["rows"] if row["element"] == "girder")
    assert set(girder) == {"element", "log", "size", "span", "used", "badge"}
    assert girder["size"] == "14 in round"
    assert girder["used"][data["members"]["columns"].index("Bending")]["text"].endswith("%")


def test_the_layout_travels_with_a_report_but_not_in_its_json(cabin):
    assert pickle.loads(pickle.dumps(cabin.layout)) == cabin.layout
    assert [each.name for each in cabin.layout.schedules] == [
        "settling",
        "members",
        "foundation",
        "jacks",
        "gables",
    ]
    saved = timberlint.Report.model_validate(cabin.to_dict())
    assert (saved.layout.schedules, package(saved, condensed=True)["settling"]) == ((), [])


def texts_in(file):
    """The text that a file can show or look up: in Python, its strings other than docstrings."""
    source = file.read_text(encoding="utf-8")
    if file.suffix != ".py":
        return [source, *re.findall(r"""["'`]([\w.-]+)["'`]""", source)]
    nodes = list(ast.walk(ast.parse(source)))
    prose = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
    strings = (it for it in nodes if isinstance(it, ast.Constant) and isinstance(it.value, str))
    return [each.value for each in strings if id(each) not in prose]


def test_no_renderer_holds_a_values_name_a_rules_id_or_a_section():
    packs = [built_in_pack(name) for name in pack_ids()]
    fields = {name for model in MODELS.values() for name in field_kinds(model)}
    values = [value.entry.source for pack in packs for value in pack.values]
    # A name that may be plain English counts only as a whole string.
    whole = {each.value for each in values if each.report} - fields
    anywhere = {each.value for each in values if "_" in each.value} - fields
    whole |= {rule.source.rule for pack in packs for rule in pack.rules if "-" in rule.source.rule}
    anywhere |= {
        it.clause for pack in packs for it in pack.clauses if re.fullmatch(r"\d{3,}\.[\d.]+", it.clause)
    }
    assert {"required_allowance", "settling-gap", "304.3.1"} <= anywhere | whole
    engine = ROOT / "engine" / "timberlint"
    folders = [
        ROOT / "reports",
        *(engine / name for name in ("render", "web", "sizing", "building", "review")),
    ]
    suffixes = (".py", ".js", ".html", ".jinja", ".typ")
    found = {
        (file.name, name)
        for folder in folders
        for file in folder.rglob("*")
        if file.suffix in suffixes
        for text in texts_in(file)
        for name in ({text.rpartition("/")[2]} & whole)
        | (set(re.findall(r"\d+(?:\.\d+)+|\w[\w-]*", text)) & anywhere)
    }
    assert found == set()


DECKS = """
- {list: decks, section: T.1, title: Decks, description: Decks.,
   fields: {height: {unit: in, description: Height.}, guard: {unit: in, description: Guard.},
            infill: {choices: [balusters, none], description: Infill.}}}
- {value: least_guard, section: T.1, title: Least guard, for: decks, unit: in, is: 35 in}
- {rule: guard, section: T.1, title: Guard, summary: Guard., for: decks, when: height > 30 in,
   require: guard >= least_guard, fix: Raise it.}
- {rule: infill, section: T.1, title: Infill, summary: Infill., for: decks, require: has(infill), fix: Add.}
- {schedule: decks, title: Decks, for: decks, heading: Deck,
   columns: {least: {heading: Least, is: least_guard, least_of: guard}, guard: {heading: Guard, is: guard}}}
"""


def decks(**heights):
    deck = {"guard": "10 in", "infill": "balusters"}
    return {"decks": [deck | {"id": name, "height": height} for name, height in heights.items()]}


def test_a_minimum_that_does_not_apply_is_not_shown_beside_a_pass(amendment):
    rows = table(packaged(amendment(DECKS), building=decks(low="12 in", high="40 in")), "decks")
    assert rows["low"] == {"Least": "–", "Guard": "10 in", "Status": "DECLARED"}
    assert rows["high"] == {"Least": "35 in", "Guard": "10 in", "Status": "FAIL"}


@pytest.mark.parametrize(
    ("infill", "status"), [("balusters", "pass"), ("none", "fail"), (None, "needs_info")]
)
def test_the_choice_none_is_not_had(amendment, infill, status):
    building = {"decks": [{"id": "deck", "infill": infill}]}
    assert finding(building, "infill", rules=[amendment(DECKS)]).status == status


@pytest.mark.parametrize(
    ("right", "wrong", "advice"),
    [
        ("list: decks", "list: Porch decks", "Use lower case, with _ between words"),
        ("rule: guard", "rule: deck_guard", "Use lower case, with - between words"),
        ("height: {unit: in", "height: {unit: feet", "Did you mean 'ft'"),
        ("height: {unit: in", "height: {unit: sq ft", "Did you mean 'ft2'"),
        ("schedule: decks,", "schedule: members,", "This would replace the schedule of beams"),
        ("schedule: decks,", "schedule: decks, findings: named,", "No rule has 'schedule: decks'"),
    ],
)
def test_a_beginners_slip_is_refused_with_its_cure(amendment, right, wrong, advice):
    with pytest.raises(timberlint.InputError, match=advice):
        load_pack(amendment(DECKS.replace(right, wrong)))
