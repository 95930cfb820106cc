"""Houses of every kind, against their written-out elements and against the area of their roofs and floors."""

import json

import pytest

import timberlint
from helpers import value_of
from made_houses import seeded_house

SEEDS = range(21)


def outcomes(report):
    return sorted(
        repr((it.rule, it.element, it.member, it.status, it.provided, it.limit)) for it in report.findings
    )


def totals(seed, **loads):
    report = timberlint.check(seeded_house(seed, **loads)[0], select=["304.3.4"])
    return [value_of(report, "building", f"{each}_load") for each in ("applied", "foundation", "undescribed")]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_house_gives_the_findings_of_its_written_out_elements(seed, cli, write):
    house = write(json.dumps(seeded_house(seed)[0]), "house.json")
    elements = house.with_name("elements.yaml")
    assert cli("convert", house, "--elements", "--output", elements).code == 0
    assert not {"house:", "include:", "typical:"} & set(elements.read_text(encoding="utf-8").splitlines())
    made, written = timberlint.check(house), timberlint.check(elements)
    assert len(made.findings) > 30
    assert outcomes(made) == outcomes(written)
    assert made.values == written.values


@pytest.mark.parametrize("seed", SEEDS)
def test_every_pound_on_a_roof_or_a_floor_comes_down(seed):
    described, roof_area, floor_area, slope_factor = seeded_house(seed)
    before, after = totals(seed), totals(seed, snow=50 + 7, roof_dead=15 + 11, floor_live=40 + 13)
    assert after[0] - before[0] == pytest.approx(roof_area * (7 + 11 * slope_factor) + floor_area * 13)
    for applied, foundation, undescribed in (before, after):
        assert foundation + undescribed == pytest.approx(applied)
    # Only the low ends of rafters past the gables rest on nothing that is described.
    if "rafters" not in described["house"]["roof"]:
        assert before[2] == pytest.approx(0, abs=1e-6)
