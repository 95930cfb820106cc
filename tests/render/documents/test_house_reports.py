"""The reports of a house: its questions, least figures, made figures and included files."""

import csv
import html
import io
import json
import shutil
from copy import deepcopy

import pypdfium2
import pytest
import yaml

import timberlint
from helpers import ROOT, TESTS
from timberlint.review.comparing import compare

SMALL_CABIN = ROOT / "examples" / "small-cabin.yaml"
SYSTEM = "systems/milled-d8.yaml"
BARE = yaml.safe_load((TESTS / "bare-house.yaml").read_text(encoding="utf-8"))
SIZED = deepcopy(BARE) | {"typical": {"walls": {"settling": {"method": "prescriptive"}}}}
SIZED["logs"][1]["diameter"] = "12 in"


@pytest.fixture
def words(cli, tmp_path):
    def written(command, building, suffix, *options):
        output = tmp_path / f"out.{suffix}"
        assert cli(command, building, "--output", output, *options).code != 2
        if suffix == "pdf":
            text = " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(output))
        else:
            text = html.unescape(output.read_text(encoding="utf-8"))
        return " ".join(text.replace("\u200b", "").replace("\ufffe", "-").split())

    return written


@pytest.mark.parametrize("suffix", ["txt", "md", "html", "pdf"])
def test_a_report_gives_the_least_figures_then_the_questions_then_the_checklist(words, write, suffix):
    text = words("check", write(json.dumps(SIZED), "house.json"), suffix).split("For the plan reviewer")[-1]
    parts = ["15 1/8 in", "What grade are the d8 logs?", "How long is the seat", "Does fire blocking follow"]
    places = [text.index(each) for each in parts]
    assert places == sorted(places)
    assert text.count("How long is the seat") == 1


@pytest.mark.parametrize("suffix", ["txt", "html", "pdf"])
def test_the_letter_asks_in_the_same_order(words, write, suffix):
    text = words("letter", write(json.dumps(SIZED), "house.json"), suffix)
    parts = ["What grade are", "How long is the seat", "Please answer yes or no", "Does fire blocking follow"]
    places = [text.index(each) for each in parts]
    assert places == sorted(places)


def test_a_report_that_was_saved_without_inquiries_still_asks(words, write):
    saved = timberlint.check(SIZED).to_dict()
    del saved["inquiries"]
    text = words("letter", write(json.dumps(saved), "saved.json"), "txt")
    assert text.count("give the length of the seat at each end.") == 1


def test_the_made_figures_are_shown_with_their_arithmetic(words):
    rise = "24 ft / 2 * tan(45 deg) = 12 ft"
    assert (
        f"rise = W / 2 * tan(pitch) = {rise}"
        in words("check", SMALL_CABIN, "txt", "--all").partition("Figures made from")[2]
    )
    assert "Figures made from" not in words("check", SMALL_CABIN, "txt")
    for suffix in ("html", "pdf"):
        made = words("check", SMALL_CABIN, suffix, "--all").rpartition("Figures made from")[2]
        assert rise.replace("*", "×") in made


@pytest.mark.parametrize(
    ("command", "suffix"),
    [
        ("check", "md"),
        ("check", "html"),
        ("check", "pdf"),
        *(("letter", it) for it in ("txt", "html", "pdf")),
    ],
)
def test_the_included_files_are_named_with_the_hash(words, command, suffix):
    assert f"(with {SYSTEM})" in words(command, SMALL_CABIN, suffix)


@pytest.fixture
def tight_system(tmp_path):
    """A house whose included file leaves the stair too little room, and the line that does so."""
    (tmp_path / "systems").mkdir()
    text = (SMALL_CABIN.parent / SYSTEM).read_text(encoding="utf-8").splitlines()
    (line,) = (at for at, each in enumerate(text, 1) if each.startswith("  stairs:"))
    text[line - 1] = "  stairs: {adjustment: 1/16 in}"
    (tmp_path / SYSTEM).write_text("\n".join(text), encoding="utf-8")
    return shutil.copy(SMALL_CABIN, tmp_path), line


def test_a_failure_in_an_included_file_is_placed_there(cli, tight_system):
    house, line = tight_system
    out = {each: cli("check", house, "--format", each).out for each in ("csv", "sarif", "github", "junit")}
    (row,) = (it for it in csv.DictReader(io.StringIO(out["csv"])) if it["rule"].endswith("stair-adjustment"))
    assert (row["field"], row["line"]) == ("typical.stairs.adjustment", f"line {line} of {SYSTEM}")
    results = json.loads(out["sarif"])["runs"][0]["results"]
    (at,) = (it["locations"][0]["physicalLocation"] for it in results if "stair-adjustment" in it["ruleId"])
    assert (at["artifactLocation"]["uri"].endswith(SYSTEM), at["region"]["startLine"]) == (True, line)
    assert f"{SYSTEM},line={line},title=ICC 400-2007 304.3.4" in out["github"]
    assert f'{SYSTEM}" line="{line}"' in out["junit"]


def test_a_question_of_the_house_or_of_typical_is_resolved_by_its_answer():
    before = SIZED | {"typical": {"beams": {"fire": "TBD"}}}
    after = deepcopy(SIZED) | {"typical": {"beams": {"fire": "none"}, "posts": {"fire": "none"}}}
    after["house"]["loft"] = "none"
    changes = compare(timberlint.check(before), timberlint.check(after)).findings
    outcomes = {(each.before.element, each.outcome) for each in changes if each.after is None}
    assert {("ridge", "resolved"), ("ridge-post-1", "resolved"), ("building", "resolved")} <= outcomes
    assert {outcome for _, outcome in outcomes} == {"resolved"}


def test_a_waiver_on_a_made_element_lapses_when_the_house_changes(cli, write):
    house = deepcopy(SIZED) | {"project": {"name": "Bare house", "permit": "B-1041"}}
    house["posts"] = [{"id": "ridge-post-1", "settling_device": {"travel": "2 in"}}]
    drafts = yaml.safe_load(cli("waive", write(json.dumps(house), "house.json")).out)
    for each in drafts["waivers"]:
        each |= {"reason": "The ridge is to be shimmed each spring.", "approver": "Chief building official"}
    waivers = write(yaml.safe_dump(drafts), "waivers.yaml")
    assert [each.state for each in timberlint.check(house, waivers=waivers).waivers] == ["used"]
    # That changes what the post carries, and none of its own facts.
    house["house"]["roof"]["snow_load"] = "55 psf"
    (lapsed,) = timberlint.check(house, waivers=waivers).waivers
    assert (lapsed.state, lapsed.changed) == ("exceeded", ("building: house.roof.snow_load",))
