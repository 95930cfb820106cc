"""The climate zone from a postal code. The places' zones are those of the IECC's map of counties."""

from itertools import pairwise

import pytest

import timberlint
from helpers import finding, value_of

MOISTURE = {"dry": 10, "moist": 13, "warm-humid": 14, "marine": 15}
"""The averages of Table 304.2(4)."""
MARINE_RECORDS = {
    "coldest_month": "40 degF",
    "warmest_month": "66 degF",
    "mild_months": 6,
    "wettest_cold_month": "6 in",
    "driest_warm_month": "1 in",
    "annual_precipitation": "38 in",
}


def check(shrinkage="calculated", confirmed=None, **site):
    log = {"id": "d8", "species": "Eastern white pine", "design_moisture": "19%"}
    settling = {"method": "calculated", "shrinkage": shrinkage}
    wall = {"id": "north", "log": "d8", "height": "9 ft", "settling": settling}
    return timberlint.check({"site": site, "logs": [log], "walls": [wall], "confirmed": confirmed})


def climate(report):
    return {each.subject: each.text for each in report.design_basis if each.topic == "Climate"}


def assumed(report):
    return " ".join(each.text for each in report.assumptions)


def zone_questions(report):
    return [each for each in report.questions if each.location.path == "site.climate_zone"]


@pytest.mark.parametrize(
    ("code", "zone", "choice"),
    [
        pytest.param("59715", "dry", None, id="Bozeman 6B"),
        pytest.param("85004", "dry", None, id="Phoenix 2B"),
        pytest.param("98101", "marine", None, id="Seattle 4C"),
        pytest.param("05401", "moist", None, id="Burlington 6A"),
        pytest.param("33130", "moist", "moist from warm-humid", id="Miami 1A"),
        pytest.param("96813", "moist", "moist from warm-humid", id="Honolulu 1A"),
        pytest.param("30303", "moist", "moist from warm-humid", id="Atlanta 3A"),
        pytest.param("55802", "dry", "dry from moist", id="Duluth 7"),
        pytest.param("99701", "dry", "dry from moist", id="Fairbanks 8"),
        pytest.param("97034", "marine", None, id="Lake Oswego 4C"),
        pytest.param("97031", "dry", None, id="Hood River 5B, with the same first digits"),
    ],
)
def test_a_place_takes_its_zone_or_the_one_that_settles_more(code, zone, choice):
    report = check(postal_code=code)
    assert climate(report).items() >= {"zone": zone, "postal code": code}.items()
    assert climate(report)["zone taken from"] == "the postal code"
    assert value_of(report, "d8", "service_moisture") == pytest.approx(MOISTURE[zone])
    assert f"does not tell {choice}" in assumed(report) if choice else "does not tell" not in assumed(report)
    assert "postal-zones" in {each.id for each in report.notes}
    assert not zone_questions(report)


@pytest.mark.parametrize("method", ["method-a", "method-b", "method-c", "calculated"])
def test_no_method_shrinks_more_in_a_wetter_zone(method):
    figures = [value_of(check(method, climate_zone=zone), "north", "shrinkage") for zone in MOISTURE]
    assert all(drier >= wetter for drier, wetter in pairwise(figures))


def test_a_post_office_box_does_not_borrow_the_zone_of_the_codes_beside_it():
    """97075 is for boxes in Beaverton, which is marine, but other codes that begin with 970 are dry."""
    report = check(postal_code="97075")
    assert climate(report)["zone"] == "dry"
    assert "first three digits" in assumed(report)


@pytest.mark.parametrize(
    ("site", "reason"),
    [
        ({}, "its postal code will do"),
        ({"postal_code": "k1a 0b1"}, "not a US ZIP code"),
        ({"postal_code": "SW1A 1AA"}, "not a US ZIP code"),
        ({"postal_code": "100-0001"}, "not a US ZIP code"),
        ({"postal_code": "114 55"}, "not a US ZIP code"),
        ({"postal_code": "09012"}, "no listed ZIP area"),
        ({"postal_code": "96201"}, "no listed ZIP area"),
        ({"postal_code": "00000"}, "no listed ZIP area"),
    ],
)
def test_the_zone_is_asked_for_when_the_code_gives_none(site, reason):
    report = check(**site)
    (question,) = zone_questions(report)
    assert reason in question.text
    assert value_of(report, "d8", "service_moisture") is None
    assert "zone taken from" not in climate(report)
    assert "first three digits" not in assumed(report)


@pytest.mark.parametrize(
    "typed",
    ["05401", '"05401"', "5401", "5401.0", '" 05401 "', "05401-1234", "05401 – 1234", "05401 1234",
     "054011234", "54011234", "5401-1234", "０５４０１"],
)  # fmt: skip
def test_a_zip_code_is_read_however_it_is_typed(typed, write):
    """YAML 1.1 would read 05401 as the octal for 2817."""
    report = timberlint.check(write(f"site:\n  postal_code: {typed}\n"))
    is_short = typed.startswith("5")
    assert (
        climate(report).items() >= {"postal code": "5401" if is_short else "05401", "zone": "moist"}.items()
    )
    assert [each.location.path for each in report.questions if each.is_doubt] == [
        "site.postal_code"
    ] * is_short


@pytest.mark.parametrize(
    "typed", ["802", "597150", "59715.5", "-59715", "Bozeman", "true", "[59715]", "59715, 59718", "none"]
)
def test_what_is_no_postal_code_is_refused_with_its_place(typed, write, cli):
    outcome = cli("check", write(f"site:\n  postal_code: {typed}\n"))
    assert outcome.code == 2
    assert "house.yaml:2" in outcome.err
    assert "site.postal_code" in outcome.err


@pytest.mark.parametrize(
    ("code", "zone", "is_doubted"),
    [
        ("59715", "dry", False),
        ("59715", "moist", True),
        ("98101", "dry", False),
        ("05401", "warm-humid", True),
        ("55802", "moist", False),
        ("55802", "marine", True),
        ("33130", "warm-humid", False),
        ("33130", "marine", True),
        ("97034", "marine", False),
        ("97031", "marine", True),
        pytest.param("98009", "marine", False, id="boxes in Bellevue, which are not listed"),
        ("K1A 0B1", "marine", False),
    ],
)
def test_a_stated_zone_is_used_and_is_doubted_if_the_code_settles_more(code, zone, is_doubted):
    report = check(postal_code=code, climate_zone=zone)
    assert climate(report).items() >= {"zone": zone, "zone taken from": "the one stated"}.items()
    assert [each.is_doubt for each in zone_questions(report)] == [True] * is_doubted
    assert "postal code" not in assumed(report)


def test_a_doubted_zone_that_is_confirmed_goes_to_review():
    reason = "The lot is across the county line"
    report = check(postal_code="97031", climate_zone="marine", confirmed={"site.climate_zone": reason})
    doubt = finding(report, "building-site-climate-zone")
    assert doubt.status == "review"
    assert reason in doubt.message


@pytest.mark.parametrize(("code", "doubts"), [("98101", []), ("59715", ["site.postal_code"])])
def test_weather_records_are_used_and_are_doubted_if_the_code_settles_more(code, doubts):
    report = check(postal_code=code, climate=MARINE_RECORDS)
    assert climate(report).items() >= {"zone": "marine", "zone taken from": "the weather records"}.items()
    assert [each.location.path for each in report.questions if each.is_doubt] == doubts


@pytest.mark.parametrize("code", ["59715", "59771", "97031"])
def test_nothing_is_assumed_of_a_listed_code_or_of_one_among_codes_of_one_zone(code):
    assert "postal code" not in assumed(check(postal_code=code))


def test_a_code_that_lacks_a_digit_is_doubted_until_it_is_written_in_full():
    (doubt,) = [each for each in check(postal_code="5671").questions if each.is_doubt]
    assert "all five digits" in doubt.text
    for code in ("05671", "56715"):
        assert not [each for each in check(postal_code=code).questions if each.is_doubt]
