import json

import pytest
import yaml

from helpers import CABIN, FAULTY


@pytest.fixture
def resubmittal(write):
    """A fault is mended, a cut and a rating are dropped, a fact is withheld, and a fault is new."""
    house = yaml.safe_load(FAULTY.read_text())
    house["logs"][0] |= {
        "kerf": {"depth": "2 in", "width": "1/4 in", "covered": True},
        "stack_height": "203.2 mm",
    }
    house["cuts"] = [cut for cut in house["cuts"] if cut["id"] != "drain-notch"]
    house["walls"][4]["fire"] = "none"
    del house["fasteners"][1]["head_depth"]
    house["stairs"][0]["adjustment"] = "1/4 in"
    return write(yaml.safe_dump(house))


def outcomes(diff):
    return {name: {each["section"] for each in found} for name, found in diff["findings"].items()}


def test_only_a_real_correction_counts_as_resolved(cli, resubmittal):
    diff = json.loads(cli("diff", FAULTY, resubmittal, "--format", "json").out)
    assert outcomes(diff) == {
        "resolved": {"302.2.4.3"},
        "removed": {"302.2.4.4"},
        "no_longer_checked": {"303.2.1", "303.8"},
        "remains": {"302.3.6", "304.3.1", "304.3.6.1"},
        "new": {"304.3.4"},
    }
    assert diff["elements"] == {"added": [], "removed": ["drain-notch"]}


def test_changed_inputs_are_listed_and_a_change_of_unit_is_not(cli, resubmittal):
    out = cli("diff", FAULTY, resubmittal).out
    assert "d8: kerf.depth was 4 1/2 in, and is now 2 in" in out
    assert "garage-lags: head_depth was 0 in, and is now not stated" in out
    assert "stack_height" not in out


def test_a_saved_report_serves_as_well_as_its_building(cli, tmp_path):
    cli("check", FAULTY, "--output", tmp_path / "old.json")
    assert cli("diff", tmp_path / "old.json", CABIN) == cli("diff", FAULTY, CABIN)


def test_a_partial_report_resolves_nothing_that_it_did_not_check(cli, tmp_path):
    cli("check", FAULTY, "--select", "305", "--output", tmp_path / "partial.json")
    diff = json.loads(cli("diff", FAULTY, tmp_path / "partial.json", "--format", "json").out)
    assert (outcomes(diff)["resolved"], len(diff["cautions"])) == (set(), 1)


def test_a_damaged_report_is_refused(cli, write):
    code, _, err = cli("diff", write('{"format": 1, "findings": 3}', "old.json"), CABIN)
    assert code == 2
    assert "old.json: findings: The report is damaged" in err


@pytest.mark.parametrize(
    ("change", "outcome"),
    [
        ({"wall": "none"}, "no_longer_checked"),
        ({"settling_device": {"adjustable": True, "accessible": True}}, "resolved"),
    ],
)
def test_a_question_is_resolved_only_by_an_answer(cli, write, change, outcome):
    post = {"id": "post", "wall": "w"}
    old, new = (
        write(yaml.safe_dump({"walls": [{"id": "w"}], "posts": [post | each]}), name)
        for name, each in (("old.yaml", {}), ("new.yaml", change))
    )
    found = outcomes(json.loads(cli("diff", old, new, "--format", "json").out))
    assert [name for name in ("resolved", "no_longer_checked") if "304.3.3" in found[name]] == [outcome]
