"""Awkward text, in every place where it can arrive, stays text in every output."""

import csv
import html
import io
import json
import re
import shutil
import zipfile
from xml.etree import ElementTree

import pypdfium2
import pytest
import yaml

import timberlint
from helpers import FAULTY, ROOT, run
from timberlint.render.documents.drawings.canvas import Canvas
from timberlint.render.formats import FORMATS
from timberlint.render.inert import in_yaml
from timberlint.render.plain import one_line, wrap

# Colour codes in both forms, a bell, direction overrides, and what XML forbids.
UNSEEN = "\x1b\x9b\x07\x7f\u202e\u202d\u2066\u200f\u061c\ufffe\uffff"
# Wherever this is wrapped, a line starts with ::.
COMMANDS = "\n::error::a\r::stop-commands::b ##[error]c ##vso[task.complete]d" + " ::x::" * 17
AWKWARD = f"::warning::é{UNSEEN}\x0b\x85\u2028]]>{COMMANDS}"
FILE_NAME = "::error::\x1b[31m\u202e\uffff\n::error::##[error]##vso[task.complete].json"
SELECTION = [part for each in ("302.2.4", "304.3.1", "302.2.1", "303.2.1") for part in ("--select", each)]
TEXT_FORMATS = [name for name, each in FORMATS.items() if not each.binary]
RENAMED = ("d8", "patio-door", "drain-notch", "joist-2", "garage-wall")


def renamed(data):
    if isinstance(data, dict):
        return {key: renamed(each) for key, each in data.items()}
    if isinstance(data, list):
        return [renamed(each) for each in data]
    return f"{AWKWARD[:110]}{data}" if data in RENAMED else data


def awkward_house():
    house = renamed(yaml.safe_load(FAULTY.read_text(encoding="utf-8")))
    house["project"] = {key: AWKWARD + key for key in ("name", "address", "designer", "permit")}
    house["unresolved"] = AWKWARD
    for kind in ("logs", "walls", "openings", "beams", "cuts"):
        for element in house[kind]:
            element |= {"notes": AWKWARD, "sheet": AWKWARD}
    house["logs"][0]["moisture_certified_by"] = AWKWARD
    house["walls"].append({"id": AWKWARD, "height": "90 ft", "confirmed": {"height": AWKWARD}})
    house["beams"].append({"id": AWKWARD + "b"})
    return house


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A building, with its waivers, a pack and a letterhead; and a file that cannot be used."""
    folder = tmp_path_factory.mktemp("awkward")
    (folder / FILE_NAME).write_text(json.dumps(awkward_house()))
    (folder / f"bad{FILE_NAME}").write_text(json.dumps({AWKWARD: 1, "walls": [{"id": "a", "log": AWKWARD}]}))
    drafted = run("waive", FILE_NAME, "--select", "302.2.4.3", cwd=folder)
    assert drafted.returncode == 0, drafted.stderr
    (kerf,) = yaml.safe_load(drafted.stdout)["waivers"]
    kerf |= {"reason": AWKWARD, "approver": AWKWARD}
    waivers = [kerf, kerf | {"element": AWKWARD}, kerf | {"project": AWKWARD}]
    (folder / "waivers.json").write_text(json.dumps({"waivers": waivers}))
    pack = shutil.copytree(ROOT / "examples" / "example-county", folder / "pack")
    manifest, rules = (yaml.safe_load((pack / name).read_text()) for name in ("pack.yaml", "amendments.yaml"))
    (pack / "pack.yaml").write_text(
        yaml.dump(manifest | dict.fromkeys(("title", "cite", "caution"), AWKWARD))
    )
    rules[0] |= dict.fromkeys(("title", "summary", "fix"), AWKWARD)
    rules[-1]["title"] = AWKWARD
    (pack / "amendments.yaml").write_text(yaml.dump([rules[0], *rules[-3:]]))
    letterhead = "".join(f"{key} = {json.dumps(AWKWARD)}\n" for key in ("department", "address", "reviewer"))
    (folder / "timberlint.toml").write_text(f"[letter]\n{letterhead}")
    return folder


@pytest.fixture(autouse=True)
def _in_the_folder(folder, monkeypatch):
    monkeypatch.chdir(folder)


def assert_inert(output, own_commands=False):
    """The marks are those that GitHub's runner and Azure's agent look for."""
    assert not set(output) & set(UNSEEN + "\x00\x0b\x85\u2028")
    assert not re.findall(r"##(?:vso)?\[", output)
    commands = [line for line in re.split("[\r\n]", output) if line.lstrip().startswith("::")]
    if own_commands:
        commands = [line for line in commands if not re.match("::(error|warning|notice) file=", line)]
    assert not commands
    assert "stop-commands" in output


def text_of(pdf):
    pages = (page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf.read_bytes()))
    return re.sub(r"[\s\u200b]", "", "".join(pages))


@pytest.mark.parametrize("extra", [("--waivers", "waivers.json"), ("--rules", "pack", "--all")], ids=" ".join)
@pytest.mark.parametrize("format_", TEXT_FORMATS)
def test_a_report(cli, format_, extra):
    code, out, err = cli("check", FILE_NAME, *SELECTION, *extra, "--format", format_)
    assert code == 1, err
    assert_inert(out + err, own_commands=format_ == "github")


@pytest.mark.parametrize("format_", TEXT_FORMATS)
def test_a_refusal(cli, format_):
    code, out, err = cli("check", f"bad{FILE_NAME}", "--format", format_)
    assert code == 2
    assert_inert(out + err, own_commands=format_ == "github")


@pytest.mark.parametrize(
    "arguments",
    [
        ("letter", FILE_NAME, "--waivers", "waivers.json"),
        ("letter", FILE_NAME, "--format", "html"),
        ("diff", FAULTY, FILE_NAME),
        ("diff", FAULTY, FILE_NAME, "--format", "json"),
        ("size", FILE_NAME),
        ("size", FILE_NAME, "--format", "json"),
        ("waive", FILE_NAME),
        ("explain", "302.2.4.3", "--rules", "pack"),
        ("rules", "--rules", "pack"),
        ("coverage", "--rules", "pack"),
        ("coverage", "--rules", "pack", "--format", "json"),
    ],
    ids=lambda arguments: f"{arguments[0]}-{arguments[-1] if arguments[-1] != FILE_NAME else ''}",
)
def test_the_other_commands(cli, arguments):
    code, out, err = cli(*arguments)
    assert code == 0, err
    assert_inert(out + err)


def test_exported_rules_keep_their_sections_as_text(cli, write):
    section = "##[stop-commands]1"
    folder = write("id: odd\ntitle: Odd\ncite: Odd\ncaution: A test.\n", "odd/pack.yaml").parent
    rule = {"rule": "tall", "section": section, "title": "Tall", "for": "walls", "require": "height < 9 ft"}
    write(yaml.dump([rule | {"summary": "Walls are low.", "fix": "Lower it."}]), "odd/rules.yaml")
    code, out, err = cli("rules", "export", "--rules", folder, "--standard", "odd")
    assert code == 0, err
    assert_inert(out)
    assert list(json.loads(out)) == [f"odd/{section}/tall:walls"]


def test_an_imported_building_that_is_printed_keeps_its_text(cli, write):
    spec = yaml.safe_load((ROOT / "examples" / "model" / "spec.yaml").read_text())
    spec = write(yaml.dump(spec | {"project": {"name": AWKWARD}}), "spec.yaml")
    _, out, err = cli("import", ROOT / "examples" / "model" / "cabin.ifc", "--with", spec)
    assert_inert(out + err)
    assert yaml.safe_load(out)["project"]["name"] == AWKWARD


@pytest.mark.parametrize("command", [("check", *SELECTION), ("letter",)], ids=lambda each: each[0])
def test_a_pdf_shows_an_override_and_does_not_obey_it(cli, tmp_path, command):
    cli(*command, FILE_NAME, "--waivers", "waivers.json", "--output", tmp_path / "out.pdf")
    text = text_of(tmp_path / "out.pdf")
    assert r"::warning::é\x1b\x9b\x07\x7f\u202e\u202d\u2066\u200f\u061c\ufffe\uffff]]>::error::a" in text
    assert not set(text) & set(UNSEEN) - {
        "\ufffe"
    }  # PDFium itself writes this for a hyphen that ends a line.


def test_junit_and_bcf_are_well_formed(cli, tmp_path):
    for name in ("out.xml", "out.bcf"):
        cli("check", FILE_NAME, *SELECTION, "--waivers", "waivers.json", "--output", tmp_path / name)
    with zipfile.ZipFile(tmp_path / "out.bcf") as archive:
        documents = [archive.read(each) for each in archive.infolist() if not each.is_dir()]
    assert len(documents) > 5
    for document in documents:
        assert not set("".join(ElementTree.fromstring(document).itertext())) & set(UNSEEN)
    names = [each.get("name") for each in ElementTree.parse(tmp_path / "out.xml").iter("testcase")]
    assert any("##[error]c ##vso[task.complete]d" in name for name in names)


def test_no_character_at_all_is_left_that_xml_forbids():
    everything = one_line("".join(map(chr, range(0x110000))))
    assert re.fullmatch("[\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]+", everything)


@pytest.mark.parametrize("format_", TEXT_FORMATS)
def test_a_file_name_that_is_not_unicode(tmp_path, format_):
    file = tmp_path / "caf\udce9.yaml"
    file.write_text("walls: [{id: north}]")
    result = run("check", file, "--select", "303", "--format", format_)
    assert (result.returncode, result.stderr) == (3, "")


def test_a_saved_report_is_no_way_round(cli, write, faulty):
    saved = json.dumps(faulty.to_dict()).replace("Larch Hollow cabin", r"Larch\u0000Hollow")
    _, out, _ = cli("letter", write(saved, "saved.json"), "--format", "html")
    assert r"Larch\x00Hollow" in out


def test_what_a_program_reads_is_exactly_what_was_written(cli):
    report = json.loads(cli("check", FILE_NAME, *SELECTION, "--format", "json").out)
    assert report["project"]["name"] == AWKWARD + "name"
    assert any(each["status"] == "fail" for each in report["findings"] if each["section"] == "302.2.4.3")
    waived = cli("check", FILE_NAME, "--select", "302.2.4.3", "--waivers", "waivers.json", "--format", "json")
    assert json.loads(waived.out)["counts"]["waived"] == 1


@pytest.mark.parametrize("text", [AWKWARD, "a " * 39 + "::error::b", "\U000e0041 'é' \"\\", "##[group]"])
def test_yaml_keeps_its_comments_and_its_values(text):
    data = {"a": [{text[:20]: text, "n": 1}], "z": "plain"}
    written = in_yaml("# A comment\n" + yaml.safe_dump(data, allow_unicode=True))
    assert (yaml.safe_load(written), written.splitlines()[0]) == (data, "# A comment")
    assert_inert(written + "stop-commands")
    assert "\U000e0041" not in written


def test_yaml_that_is_printed_is_not_taken_for_a_windows_path(write):
    name = "C:\temp"  # With a tab.
    written = in_yaml(yaml.safe_dump({"project": {"name": f"{name} ##[1]"}}))
    assert timberlint.check(write(written, "house.yaml")).project.name == f"{name} ##[1]"


def test_a_csv_row_is_one_line_and_hides_no_formula(cli, write):
    house = write(json.dumps({"walls": [{"id": "a  b\nc\x1b[0m", "sheet": "=1+1"}]}), "house.json")
    out = cli("check", house, "--select", "303", "--format", "csv").out
    assert (r"a  b c\x1b[0m", "'=1+1") in {
        (row["element"], row["sheet"]) for row in csv.DictReader(io.StringIO(out))
    }


def test_a_long_word_that_is_cut_does_not_leave_a_command():
    assert wrap("x" * 100 + "::error::y").splitlines() == ["x" * 100, r"\::error::y"]


def test_a_drawing_holds_no_override():
    canvas = Canvas()
    canvas.label(0, 0, "a\u202eb\x01")
    assert "".join(ElementTree.fromstring(canvas.svg(10)).itertext()) == r"a\u202eb\x01"


def test_a_page_keeps_what_a_name_needs_and_a_style_sheet_keeps_its_colons(cli, write):
    name = "علی\u200cرضا Block\u00adhaus 木屋 Lot ##[4]"
    folder = write("::selection { color: red; }\n", "mine/report.css").parent
    house = write(json.dumps({"project": {"name": name}}), "house.json")
    out = cli("check", house, "--format", "html", "--templates", folder).out
    assert name in html.unescape(out)
    assert "\n::selection {" in out


def test_a_usage_error_quotes_an_argument_as_text(cli):
    code, _, err = cli("coverage", "a\n::error::b\x1b[31m")
    assert (code, "error::b" in err, "\n::" in err, "\x1b" in err) == (2, True, False, False)
