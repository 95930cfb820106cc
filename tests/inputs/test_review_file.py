import json

import jsonschema
import pytest
import yaml

import timberlint
from helpers import ROOT, TESTS
from reviewing import Desk, edited, faulty, listed, small_cabin
from timberlint.inputs.review_reading import read_review
from timberlint.render.documents.review_file import render

FROZEN = TESTS / "frozen"
STORED = (FROZEN / "review.yaml").read_text(encoding="utf-8")
TO_VERIFY = "decision: keep\n    raised_in: 1\n    key: verify/302.3.6"


def test_a_stored_review_keeps_its_decisions(cli):
    building, review = FROZEN / "building.yaml", FROZEN / "review.yaml"
    code, out, err = cli("letter", building, "--review", review)
    letter = " ".join(out.split())
    assert (code, err) == (0, "")
    for words in ("1 Mill Road", "Example County", "Sink each lag", "Building official", "smoke alarms"):
        assert words in letter
    report = timberlint.check(building, waivers=review)
    assert [each.element for each in report.findings if each.status == "waived"] == ["patio-door"]
    assert listed(cli("review", building, "--review", review, "--resubmittal").out)["Remaining"][:3] == [
        1,
        2,
        3,
    ]


def test_a_review_fits_its_schema_both_new_and_edited(cli, tmp_path):
    schema = json.loads((ROOT / "schemas" / "review.schema.json").read_text(encoding="utf-8"))
    desk = Desk(cli, tmp_path)
    desk.submit(faulty())
    for data in (desk.data, yaml.safe_load(STORED)):
        jsonschema.validate(data, schema)


@pytest.mark.parametrize(
    "text",
    ["007", "no", "null", " a: b # c ", "6'-3\" ½ — é\n\n- x", "::error::x\x1b[0m", "word " * 60 + "end"],
)
def test_a_reviewers_words_come_back_as_they_were_written(text):
    review = read_review(STORED.encode(), "review.yaml")
    own = review.own_comments[0].model_copy(update={"wording": text})
    review = review.model_copy(update={"own_comments": (own,)})
    again = read_review(render(review).encode(), "review.yaml")
    assert again.own_comments[0].wording.strip() == text.strip()
    assert again.model_copy(update={"own_comments": (own,)}) == review


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 1", "format: 2", "Upgrade timberlint"),
        ("decision: reword", "decision: rewrite", "'keep', 'reword'"),
        ("wording: Sink", "wordng: Sink", "Did you mean 'wording'"),
        ("reason: Slip joint tested to 3/4 in", "reason: TBD", "Say why"),
        ("approver: Building official", "approver: pending", "Say who"),
        ("number: 2", "number: 1", "Another comment has this number"),
        ("key: failure/log/d8/kerf\n  - number", "key: mine\n  - number", "own_comments"),
        (TO_VERIFY, TO_VERIFY.replace("keep", "alternate"), "Only a failure"),
        (TO_VERIFY, TO_VERIFY.replace("keep", "reword"), "needs its wording"),
        (TO_VERIFY, f"wording: Mine.\n    {TO_VERIFY}", "write decision: reword"),
        (TO_VERIFY, f"reason: Tested.\n    {TO_VERIFY}", "write decision: alternate"),
        ("  - number: 1\n", "  - resolved: true\n    number: 1\n", "Only a resubmittal resolves"),
        ("  - number: 1\n", "  - wording: Add alarms.\n  - number: 1\n", "under own_comments"),
        ("  - number: 10\n", "  - Smoke alarms: show them\n  - number: 10\n", "Put quotes around"),
    ],
)
def test_a_slip_is_refused_with_its_line(old, new, message):
    text = edited(STORED, (old, new))
    with pytest.raises(timberlint.InputError) as raised:
        read_review(text.encode(), "review.yaml")
    (problem,) = raised.value.problems
    assert (problem.file, problem.line) == ("review.yaml", STORED[: STORED.index(old)].count("\n") + 1)
    assert message in problem.message


@pytest.mark.parametrize("content", [b"", b"- a", b"project: {name: A house}"])
def test_another_file_is_not_taken_for_a_review(content):
    with pytest.raises(timberlint.InputError, match="not a review"):
        read_review(content, "review.yaml")


def test_an_alternate_needs_a_project_with_a_name(cli, tmp_path):
    desk = Desk(cli, tmp_path)
    desk.submit(
        small_cabin(("project: {name: Small cabin}", ""), ("count: 3}", "count: 3, settling_space: 0}"))
    )
    desk.decide(1, decision="alternate", reason="Tested to 1 in", approver="Building official")
    code, _, err = cli("letter", desk.building, "--review", desk.review)
    assert (code, "Give the project a name" in err) == (2, True)
