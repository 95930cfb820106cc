"""Text is evidence only if it names something."""

import pytest

import timberlint
from helpers import finding, status_at
from sound_house import sound_house
from timberlint.building.placeholders import gives_reason, names_something


@pytest.mark.parametrize(
    "text",
    [
        "to be determined",
        "T.B.D.",
        "Not yet",
        "not certified",
        "BY OTHERS",
        "Pending engineer's stamp",
        "Supplier to provide",
        "Under review",
        "Has no 2026 certificate",
        "Certificate 114 (expired)",
        "[engineer's name]",
        "see attached",
        "no idea",
        "do.",
        "Example Engineering?",
        "---",
    ],
)
def test_a_placeholder_or_a_denial_names_nothing(text):
    assert not names_something(text)


@pytest.mark.parametrize(
    "text",
    [
        "Example Engineering",
        "Engineer of record",
        "Certificate No. 114",
        "certificate no 114",
        "Cert. no: TP-114",
        "Notch Peak Engineering",
        "N. A. Example, PE",
        "Review letter 7, no exceptions taken",
        "Sheet S-4, to be read with S-5",
    ],
)
def test_a_name_counts_though_it_sounds_like_a_denial(text):
    assert names_something(text)


def test_a_reason_may_deny_but_not_put_off():
    texts = ("Attic with no storage", "to be confirmed", "yes", "It is correct")
    assert [gives_reason(each) for each in texts] == [True, False, False, False]


def test_a_placeholder_is_no_engineer_and_is_quoted():
    engineering = {"by": "to be determined", "document": "not yet"}
    house = sound_house(d8={"kerf": {"depth": "6 in", "covered": True}, "engineering": engineering})
    report = timberlint.check(house)
    assert status_at(report, "d8", "302.2.4.3") == "fail"
    assert "to be determined" in report.model_dump_json(include={"findings", "design_basis"})


def test_a_denial_is_no_certificate_and_is_quoted():
    report = timberlint.check(sound_house(d8={"moisture_certified_by": "not certified"}))
    (question,) = report.questions
    assert (report.verdict, question.location.path) == ("incomplete", "logs[0].moisture_certified_by")
    assert '"not certified"' in question.about


@pytest.mark.parametrize(
    ("standard", "status"),
    [
        ("ASTM F1667", "pass"),
        ("astm f 1667-21a", "pass"),
        ("ASTM F1667 not met", "review"),
        ("Non-galvanized nails to ASTM F1667", "review"),
        ("ICC-ES ESR-1539", "review"),
        ("ASTM F16670", "review"),
        ("Galvanized", "fail"),
        ("TBD 2027", "needs_info"),
    ],
)
def test_only_a_bare_designation_passes(standard, status):
    found = finding(sound_house(spikes={"standard": standard}), "nail-standard")
    assert found.status == status
    assert "names_alternate" not in found.message
    assert status == "needs_info" or standard in found.message
