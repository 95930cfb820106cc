import datetime
import io
import random
import re

import docx
import pypdfium2
import pytest

import timberlint
from helpers import CABIN, FAULTY, ROOT, TESTS
from random_buildings import facts, random_building, with_varied_members, without
from timberlint.render.documents import letter
from timberlint.render.documents.letter_wording import worded
from timberlint.render.style import Style
from timberlint.review.comments import Closed, Comment
from timberlint.review.reviewing import reviewed
from timberlint.settings import Letterhead

SETTINGS = '[letter]\ndepartment = "Example County <Building>"\nreviewer = "Plans examiner 4"\n'
SMALL = ROOT / "examples" / "small-cabin.yaml"
FORMS = ("text", "html", "pdf", "docx")
RAW = re.compile(
    r"[a-z]_[a-z]|[a-z]\.[a-z]{2}|\w\[|: \{|\b[Tt]he file\b|\b[Ww]rite\b|\bline \d|true or false"
)
BUILDINGS = [
    *sorted((ROOT / "examples").glob("*.yaml")),
    *sorted((TESTS / "cases").glob("*.yaml")),
    TESTS / "bare-house.yaml",
]


@pytest.fixture
def config(write):
    return write(SETTINGS, "timberlint.toml")


@pytest.fixture(scope="module")
def faulty():
    return reviewed(timberlint.check(FAULTY))


def text_of(review, form="text"):
    content = letter.render(review, Letterhead(), datetime.date(2026, 3, 4), form, Style())
    if form == "pdf":
        text = " ".join(each.get_textpage().get_text_range() for each in pypdfium2.PdfDocument(content))
    elif form == "docx":
        text = " ".join(each.text for each in docx.Document(io.BytesIO(content)).paragraphs)
    else:
        text = re.sub("<[^>]*>", " ", content.decode()) if form == "html" else content.decode()
    return " ".join(text.split())


def raw_keys(report):
    text = text_of(reviewed(report))
    own = {report.input.name, *(each.name for each in report.input.includes)}
    own |= {each.id for each in report.elements if RAW.search(each.id)}
    for each in sorted(own, key=len, reverse=True):
        text = text.replace(each, "")
    return [text[max(0, each.start() - 30) : each.end() + 30] for each in RAW.finditer(text)]


def test_the_letter_numbers_its_comments_and_cites_each_section(cli, config):
    code, out, _ = cli("letter", FAULTY, "--config", config, "--date", "2026-03-04")
    comments = re.findall(r"^(\d+)\. .*\(ICC 400-2007, section ([\d.]+)\)$", out, re.MULTILINE)
    sections = ["302.2.4.3", "302.2.4.4", "303.2.1", "304.3.1", "304.3.6.1", "302.3.6", "303.8"]
    assert (code, comments) == (0, [(str(number), each) for number, each in enumerate(sections, 1)])
    assert out.startswith("Example County <Building>\nMarch 4, 2026")
    assert "Plans examiner 4" in out
    assert "1.  Log type d8, sheet A-7 (" in out


def test_a_fact_that_many_elements_lack_is_one_comment(cli):
    out = " ".join(cli("letter", TESTS / "cases" / "kerfs.yaml").out.split())
    assert out.count("on the outside of the building?") == 1
    assert "Are walls w1, w2, w3, w4, w5, w6, w7 and w8 on the outside of the building?" in out


def test_a_question_names_every_element_and_asks_what_to_show():
    posts = [{"id": f"P{number}", "wall": "north"} for number in range(1, 21)]
    text = text_of(reviewed(timberlint.check({"walls": [{"id": "north"}], "posts": posts})))
    marks = ", ".join(each["id"] for each in posts[:-1])
    assert f"What jack or other device lowers posts {marks} and P20 as the walls settle? Detail it" in text


@pytest.mark.parametrize("building", BUILDINGS, ids=lambda each: f"{each.parent.name}-{each.stem}")
def test_no_letter_holds_a_raw_key_or_path(building):
    assert raw_keys(timberlint.check(building)) == []


@pytest.mark.parametrize("seed", range(8))
def test_no_letter_on_a_random_building_holds_a_raw_key_or_path(seed):
    building = with_varied_members(random_building(seed), seed)
    building = without(building, random.Random(seed).sample(list(facts(building)), 6 * seed))
    assert raw_keys(timberlint.check(building)) == []


def test_elements_with_different_figures_each_keep_their_own():
    wall = {"id": "north", "height": "8 ft"}
    openings = [
        {"id": "D1", "wall": "north", "height": "100 in", "settling_space": "1 in"},
        {"id": "W1", "wall": "north", "height": "50 in", "settling_space": "2 in"},
    ]
    review = reviewed(timberlint.check({"walls": [wall | {"height": "9 ft"}], "openings": openings}))
    said = worded(review.comments[0], review.report)
    door, window, advice = said.text.split("\n")
    # The prescriptive settling is 6% of each opening's height.
    assert said.subject == "Door D1 and window W1 in the north wall"
    assert door.startswith("- Door D1. Settling gap: 1 in is")
    assert door.endswith("at least 6 in.")
    assert window.startswith("- Window W1. Settling gap: 2 in is")
    assert window.endswith("at least 3 in.")
    assert advice.startswith("No settling method is stated")


@pytest.mark.parametrize("form", FORMS)
def test_every_form_has_the_addressee_and_the_reviewers_decisions(faulty, form):
    first, second, third, *rest = faulty.comments
    comments = (
        first._replace(wording="Recut the kerf.\n- Or ask an engineer.", outcome="remains"),
        third._replace(not_on_plans=True, outcome="remains"),
        *rest,
        Comment("own/0", "own", number=12, wording="Show the smoke alarms.", citation="IRC R314"),
    )
    closed = (Closed(second.number, "Move that notch.", "resolved"), Closed(9, "Brace it.", "removed"))
    text = text_of(
        faulty._replace(comments=comments, closed=closed, submittal=2, addressee="The owner\n14 Mill Road"),
        form,
    )
    assert "March 4, 2026 The owner 14 Mill Road Plan review comments on submittal 2" in text
    assert re.search(r"302\.2\.4\.3\)\. Still open\. Recut the kerf\. .? ?Or ask an engineer\.", text)
    assert "Cut the kerf no deeper" not in text
    assert "by calculation or test. This was not found on the drawings. Show it there." in text
    assert "(IRC R314). New. Show the smoke alarms." in text
    assert re.search("Resolved comments.*Move that notch.*Other earlier comments.*Removed.*Brace it", text)


def test_a_comment_keeps_its_number_in_text_and_html(faulty):
    review = faulty._replace(comments=faulty.comments[1::2])
    assert re.findall(r"(\d)\. The (?!plans)", text_of(review)) == ["2", "4", "6"]
    page = letter.render(review, Letterhead(), datetime.date.today(), "html", Style()).decode()
    assert re.findall(r'<li value="(\d)"', page) == ["2", "4", "6"]


def test_without_an_addressee_the_letter_goes_to_the_designer(faulty):
    assert text_of(faulty).startswith("March 4, 2026 Example Log Homes Plan review comments")


def test_an_alternate_is_listed_with_its_reason_and_is_no_correction():
    report = timberlint.check(FAULTY, waivers=ROOT / "examples" / "waivers" / "larch-hollow.yaml")
    before, _, after = text_of(reviewed(report)).partition("Approved alternates")
    assert "Depth of the kerf" not in before
    assert "maximum of 4 in. Accepted as an alternate by Building official" in after
    assert "Alternate 7, on the manufacturer's test of this profile." in after


def test_the_opening_finds_no_corrections_only_when_no_comment_stands():
    passing = reviewed(timberlint.check(SMALL))
    own = Comment("own/0", "own", number=1, wording="Show the smoke alarms.")
    unseen = passing.declared[0]._replace(number=1, not_on_plans=True)
    to_verify = reviewed(timberlint.check(CABIN))
    assert "No corrections were found" in text_of(passing)
    assert to_verify.comments
    for review in (passing._replace(comments=(own,)), passing._replace(comments=(unseen,)), to_verify):
        assert "No corrections" not in text_of(review)
    assert "it was not found on the drawings" in text_of(passing._replace(comments=(unseen,)))


def test_settings_are_found_in_the_folder_and_stay_text(cli, config, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    assert (
        cli("letter", FAULTY, "-o", "letter.html").code == cli("letter", FAULTY, "-o", "letter.pdf").code == 0
    )
    assert "Example County &lt;Building&gt;" in (tmp_path / "letter.html").read_text(encoding="utf-8")
    assert (
        "Example County <Building>" in pypdfium2.PdfDocument("letter.pdf")[0].get_textpage().get_text_range()
    )


def test_a_misspelt_setting_is_refused_with_its_line(cli, write):
    code, _, err = cli(
        "letter", FAULTY, "--config", write(SETTINGS.replace("reviewer", "reveiwer"), "t.toml")
    )
    assert code == 2
    assert "t.toml:3: letter.reveiwer" in err
    assert "Did you mean 'reviewer'" in err


def test_a_local_packs_facts_and_lists_are_asked_for_in_words():
    text = text_of(reviewed(timberlint.check(CABIN, rules=[ROOT / "examples" / "example-county"])))
    assert "Give the ground clearance of the north, south, west and east walls." in text
    assert "Which stoves are there?" in text


def test_what_no_standard_covers_is_named_once():
    building = {"standards": ["wwpa-tn10"], "walls": [{"id": "north"}], "stairs": [{"id": "S1"}]}
    assert "do not cover the north wall and stair S1." in text_of(reviewed(timberlint.check(building)))
