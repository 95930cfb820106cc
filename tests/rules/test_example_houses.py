"""The examples that start from `house`, and what their reports say of the made facts."""

import math
import re

import pytest
import yaml

import timberlint
from helpers import ROOT, finding, value_of
from made_houses import SMALL_CABIN, facts_of, ids_of


@pytest.fixture(scope="module")
def small_cabin():
    return timberlint.check(SMALL_CABIN)


def typed_values(node):
    inner = node.values() if isinstance(node, dict) else node
    return sum(map(typed_values, inner)) if isinstance(node, dict | list) else 1


def line_of(text):
    (number,) = (at for at, line in enumerate(SMALL_CABIN.read_text().splitlines(), 1) if text in line)
    return number


def test_the_small_cabin_passes_on_the_values_that_the_readme_counts(small_cabin):
    count = typed_values(yaml.safe_load(SMALL_CABIN.read_text()))
    assert (small_cabin.verdict, small_cabin.questions, count <= 55) == ("pass", (), True)
    assert f"{count} typed values" in " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())


def test_the_readme_and_the_manual_show_lines_of_the_small_cabin():
    for page in (ROOT / "README.md", ROOT / "docs" / "house.md"):
        shown = re.search(r"```yaml\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)[1]
        assert {it for it in shown.splitlines() if "site" not in it} <= set(
            SMALL_CABIN.read_text().splitlines()
        )


def test_the_small_cabins_figures_agree_with_a_calculation_by_hand(small_cabin):
    # Eastern white pine: 2.1% radial shrinkage and 30% fiber saturation, from 19% to the dry zone's 10%.
    rate = (19 - 10) / (30 * 100 / 2.1 - 30 + 19)
    assert value_of(small_cabin, "left", "total_settling") == pytest.approx(rate * 21 * 12)
    assert value_of(small_cabin, "flue", "required_allowance") == pytest.approx(rate * 21 * 12)
    assert value_of(small_cabin, "partitions", "required_allowance") == pytest.approx(rate * 9 * 12)
    assert value_of(small_cabin, "back", "carried_roof_load") == pytest.approx(6 * (15 * math.sqrt(2) + 50))
    assert value_of(small_cabin, "front", "foundation_live") == pytest.approx(30 * 12)
    assert facts_of(small_cabin, "loft-joists")["count"] == 6


def test_the_lodge_passes_with_the_handcrafted_system():
    report = timberlint.check(ROOT / "examples" / "scribed-lodge.yaml")
    assert (report.verdict, len(ids_of(report, "walls"))) == ("pass", 8)


def test_a_finding_on_a_made_element_points_at_the_line_that_made_it(small_cabin):
    places = {
        (it.element, it.location.path, it.location.line)
        for it in small_cabin.findings
        if it.rule.endswith("/bending")
    }
    assert ("ridge", "house.roof.ridge", line_of("ridge:")) in places
    assert ("loft-joists", "house.loft.joists", line_of("joists:")) in places


def test_a_made_fact_is_worked_from_the_lines_that_the_user_wrote(small_cabin):
    steps = {each.symbol: each for each in finding(small_cabin, "stair-adjustment").steps}
    assert steps["H_D"].source == f"house.stories[0], line {line_of('stories: [9 ft]')}"
    (bending,) = (it for it in small_cabin.findings if it.element == "ridge" and it.rule.endswith("/bending"))
    (spacing,) = (each for each in bending.steps if each.title == "spacing")
    assert (spacing.formula, spacing.substituted, spacing.result) == (
        "W / 2 / (n_side + 1)",
        "24 ft / 2 / (1 + 1)",
        "72 in",
    )
    assert f"house.width, line {line_of('width:')}" in {each.source for each in bending.steps}


def test_the_report_lists_the_working_of_each_made_figure(small_cabin):
    results = {(each.element, each.title): each.result for each in small_cabin.made if each.formula}
    assert results["purlin-back-1-post-1", "involved_height"] == "180 in"
    assert results["front", "roof_strip.width"] == "72 in"
    assert results["W1", "sill_height"] == "32 in"
