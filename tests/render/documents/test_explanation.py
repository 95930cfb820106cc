"""``timberlint explain``: a page on a section, and any one entry in full."""

import re

import pytest

from helpers import ROOT
from timberlint.packs.library import built_in_pack, pack_ids
from timberlint.render.documents.explanation import PAGE_LINES, explain

PACKS = [built_in_pack(name) for name in pack_ids()]
ICC = built_in_pack("icc400-2007")


def words(selector, packs=PACKS):
    return " ".join(explain(packs, selector).split())


def test_the_beam_rules_fit_on_two_pages_with_their_formulas_and_sources():
    lines = explain(PACKS, "302.2.3.2").splitlines()
    assert PAGE_LINES <= len(lines) <= 2 * PAGE_LINES
    assert max(map(len, lines)) <= 100
    page = words("302.2.3.2")
    for rule in ICC.rules:
        if rule.source.section == "302.2.3.2":
            assert all(
                " ".join((text or "").split()) in page for text in (rule.source.require, rule.source.citation)
            )
    wanted = (
        "span ** 2 / 8",
        "span ** 4 / (384",
        "/ log.section_modulus",
        "NDS 2018 3.3.3.7",
        "explain NAME",
    )
    assert [text for text in wanted if text not in page] == []


@pytest.mark.parametrize("chapter", ["302", "303", "304", "305", "consistency"])
def test_an_entry_that_packs_share_is_shown_once(chapter):
    text = explain(PACKS, f"{chapter}/all")
    entries = [each for each in text.split("\n\n") if re.search(r"^  (Rule|Value) ", each, re.MULTILINE)]
    unplaced = [re.sub(r"(?m)^(  Rule +)[\w-]+/", r"\1", each) for each in entries]
    assert len(unplaced) == len(set(unplaced)) > 5
    assert "same entries here as icc400-2007" in text


def test_a_pack_that_is_asked_for_alone_shows_what_it_inherits():
    assert "kerf.depth <= stacked_height / 2" in words("302.2.4.3", [built_in_pack("icc400-later")])


def test_an_amendment_shows_what_it_changes_and_withdraws(cli):
    county = ROOT / "examples" / "example-county"
    changed = cli("explain", "302.2.4.3", "--rules", county).out
    assert [
        changed.count(f"kerf.depth <= {each}") for each in ("stacked_height / 2", "stack_height / 3")
    ] == [1, 1]
    withdrawn = cli("explain", "305.1.5", "--rules", county).out
    assert "example-county withdraws 305.1.5/joint-instructions" in withdrawn


def test_all_of_a_section_has_every_value_but_those_kept_for_old_amendments():
    text = words("302.2.4.9/all")
    assert all(f"Value {name}" in text for name in ("net_area(", "net_section(", "hole_low", "moment(case)"))
    assert not re.search("former_|slice_|net_centroid", text)


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("beam_stability", ["Source NDS 2018 3.3.3", "Reads unbraced, stability", "Examples 1 with"]),
        ("moment_at", ["Where span_moment_at: w x (L - x) / 2 + sum P m n / L"]),
        ("roof_live_load", ["Assumes: The roof live load is 20 psf."]),
        ("302.2.3.2/bearing", ["Rule icc400-2007/302.2.3.2/bearing", "Fix Make the seat longer"]),
        ("icc400-later/302.2.3.2/bearing", ["Rule icc400-later/302.2.3.2/bearing"]),
        ("peak-shear", ["Point loads count in full."]),
    ],
)
def test_a_name_opens_its_entry_in_full(name, wanted):
    assert [text for text in wanted if text not in words(name)] == []


def test_a_misspelt_name_is_offered_the_nearest(cli):
    code, _, err = cli("explain", "beam_stabilty")
    assert (code, "Did you mean 'beam_stability'?" in err) == (2, True)
