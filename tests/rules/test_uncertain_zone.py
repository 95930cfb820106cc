"""Where a ZIP code allows more than one zone, no energy result rests on the kinder one.

The log is 8 in of eastern white pine, of unseasoned specific gravity 0.35. By 302.2.3.3.3 and 305.3.3:

    dry:   G = 0.35 / (1 - 0.265 x 20/30 x 0.35) = 0.3731, R = 0.85 + 8 / (0.3731 x 1.620 + 0.129) = 11.76
    moist: G = 0.35 / (1 - 0.265 x 17/30 x 0.35) = 0.3694, R = 0.85 + 8 / (0.3694 x 1.704 + 0.129) = 11.40
"""

import pytest

import timberlint
from helpers import finding

DULUTH = {"postal_code": "55802"}
LOG = {"id": "log", "species": "Eastern white pine", "shape": "rectangular", "bearing": "flat"} | {
    "width": "8 in",
    "stack_height": "8 in",
}
WALL = {"id": "wall", "log": "log", "height": "8 ft", "length": "20 ft", "exterior": True}


def by_table(limit):
    return {"method": "mass-wall-table", "min_r_value": f"R-{limit}"}


def check(site, energy, wall=None, **log):
    building = {"site": site, "energy": energy, "logs": [LOG | log], "walls": [WALL | (wall or {})]}
    return timberlint.check(building | {"openings": "none"})


@pytest.mark.parametrize(
    ("rule", "energy", "status"),
    [
        ("least-r-value", by_table(11.3), "pass"),
        ("least-r-value", by_table(11.5), "needs_info"),
        ("least-r-value", by_table(11.75), "needs_info"),
        ("least-r-value", by_table(11.9), "fail"),
        ("required-u", {"method": "overall-u", "overall_u": "U-0.089"}, "pass"),
        ("required-u", {"method": "overall-u", "overall_u": "U-0.086"}, "needs_info"),
        ("required-u", {"method": "overall-u", "overall_u": "U-0.084"}, "fail"),
        (
            "mass-wall-u",
            {"method": "overall-u", "overall_u": "U-0.07", "mass_wall_u": "U-0.086"},
            "needs_info",
        ),
        ("mass-wall-u", {"method": "overall-u", "overall_u": "U-0.07", "mass_wall_u": "U-0.084"}, "fail"),
    ],
)
def test_the_zone_is_asked_for_only_near_the_limit(rule, energy, status):
    found = finding(check(DULUTH, energy), rule)
    assert found.status == status
    assert ("site.climate_zone" in found.missing) is (status == "needs_info")


@pytest.mark.parametrize(("zone", "r_value", "status"), [("dry", 11.76, "pass"), ("moist", 11.40, "fail")])
def test_a_stated_zone_answers_it(zone, r_value, status):
    found = finding(check(DULUTH | {"climate_zone": zone}, by_table(11.5)), "least-r-value")
    assert (found.status, found.provided.value) == (status, pytest.approx(r_value, abs=0.005))


@pytest.mark.parametrize(
    ("code", "zones"),
    [
        ("55802", ["dry", "moist"]),
        ("33130", ["moist", "warm-humid"]),
        ("98009", ["dry", "moist", "warm-humid", "marine"]),
    ],
)
@pytest.mark.parametrize("method", ["calculated", "table"])
def test_a_result_that_is_given_holds_in_every_zone_that_the_code_allows(code, zones, method):
    widths = [5 + step / 20 for step in range(80)]
    logs = [
        LOG | {"id": f"log{number}-{species[0]}", "width": f"{width:.2f} in", "species": species}
        for number, width in enumerate(widths)
        for species in ("Eastern white pine", "Western red cedar")
    ]
    walls = [WALL | {"id": f"w{it['id']}", "log": it["id"], "thermal": {"method": method}} for it in logs]

    def statuses(site):
        building = {"site": site, "energy": by_table(11.5), "logs": logs, "walls": walls}
        findings = timberlint.check(building, select=["305.2", "305.4"]).findings
        return {(it.rule, it.element): it.status for it in findings if it.element.startswith("w")}

    given = {key: it for key, it in statuses({"postal_code": code}).items() if it != "needs_info"}
    assert set(given.values()) == {"pass", "fail"}
    for zone in zones:
        assert given.items() <= statuses({"climate_zone": zone}).items()


@pytest.mark.parametrize(
    ("width", "status"), [("6 in", "fail"), ("7.5 in", "needs_info"), ("8.5 in", "pass")]
)
def test_heat_capacity_does_not_fail_for_the_drier_zone_alone(width, status):
    """The green wall weighs 2.29 psf an inch, and holds 0.32 Btu/lb-F when dry or 0.37 when moist."""
    assert finding(check(DULUTH, by_table(5), width=width), "thermal-mass").status == status


@pytest.mark.parametrize(("moisture", "status"), [("7%", "review"), ("9%", "needs_info"), ("12%", "pass")])
def test_a_stated_moisture_is_judged_against_each_zone(moisture, status):
    """The dry zone's range starts at 8%, and the moist zone's at 12%."""
    report = check(DULUTH, by_table(5), service_moisture=moisture)
    assert finding(report, "dry-service-moisture").status == status


@pytest.mark.parametrize(
    ("code", "energy", "is_doubted"),
    [("05401", by_table(11.5), True), ("05401", "none", False), ("55802", by_table(11.5), False)],
)
def test_a_zone_drier_than_the_code_allows_is_doubted_for_energy(code, energy, is_doubted):
    report = check({"postal_code": code, "climate_zone": "dry"}, energy)
    doubts = [each.location.path for each in report.questions if each.is_doubt]
    assert doubts == ["site.climate_zone"] * is_doubted
