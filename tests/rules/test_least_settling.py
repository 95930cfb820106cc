"""``settling.method: least`` takes the least that some explicit, permitted choice would give."""

import json
import random
from itertools import product
from pathlib import Path

import pytest

import timberlint
from helpers import finding, run, value_of
from pack_writing import write_pack

LEAST = {"method": "least"}
OPTIONS = {
    "slumping": ["prescribed", "calculated"],
    "compaction": ["per-course", "percent"],
    "shrinkage": ["calculated", "method-a", "method-b", "method-c"],
}
PARTS = tuple(OPTIONS)
MILLED = {"species": "Eastern white pine", "shape": "d-log", "stack_height": "8 in", "area": "56 in2"} | {
    "bearing": "flat",
    "bearing_width": "4 in",
    "cope": "none",
    "design_moisture": "19%",
    "design_values": {"fc_perp": "350 psi"},
}
SCRIBED = {"species": "Lodgepole pine", "shape": "round", "diameter": "12 in", "stack_height": "10.5 in"} | {
    "bearing": "coped",
    "cope": {"depth": "1 in", "width": "4 in", "air_space": "1/4 in"},
}
CHINKED = {"species": "Lodgepole pine", "stack_height": "12 in", "bearing": "noncontact"}
LOADS = {"floor_load": "400 plf", "roof_load": "1200 plf"}


def house(log, settling=LEAST, zone="moist", **wall):
    return {
        "site": {"climate_zone": zone},
        "logs": [{"id": "log", **log}],
        "walls": [{"id": "wall", "log": "log", "height": "9 ft", "settling": settling, **wall}],
        "openings": [{"id": "door", "wall": "wall", "height": "80 in", "settling_space": "1/4 in"}],
    }


def settling_basis(report):
    return {each.subject: each.text for each in report.design_basis if each.topic == "Settling"}


def could_lower(report):
    names = settling_basis(report).get("it could be less if the plans stated", "")
    return set(names.replace(" and ", ", ").split(", ")) - {""}


def random_facts(rng):
    """A zone, a log and a wall with every fact stated."""
    size, bearing = rng.choice([6, 8, 12, 14, 16]), rng.choice(["flat", "coped", "coped", "noncontact"])
    cope = {"depth": "1 in", "width": "4 in", "air_space": rng.choice(["0 in", "1/8 in", "3/4 in"])}
    log = {
        "species": rng.choice(
            ["Eastern white pine", "Lodgepole pine", "Southern pine", "Western red cedar", "Tamarack"]
        ),
        "shape": "round",
        "diameter": f"{size + 1} in",
        "butt_diameter": "none",
        "stack_height": f"{size} in",
        "bearing": bearing,
        "bearing_width": rng.choice(["1/4 in", "3 in"]),
        "cope": cope | {"contoured": rng.random() < 0.5} if bearing == "coped" else "none",
        "kerf": rng.choice(["none", {"depth": "2 in", "opposite_cope": True}]),
        "chinking": {"height": "3 in"} if bearing == "noncontact" else "none",
        "design_moisture": rng.choice(["green", "12%", "19%", "23%"]),
        "service_moisture": rng.choice([None, None, "8%", "15%"]),
        "design_values": {"fc_perp": "350 psi"},
    }
    height = rng.choice([96, 108, 200])
    wall = {"height": f"{height} in", "courses": rng.choice([None, None, height // size, 3]), **LOADS}
    return rng.choice(["dry", "moist", "warm-humid", "marine"]), log, wall


def random_case(seed):
    """The same facts in full and with some left out, and the options that the wall states."""
    rng = random.Random(seed)
    zone, log, wall = full = random_facts(rng)
    share = rng.choice([0, 0.15, 0.4])

    def some(facts, kept):
        return {name: fact for name, fact in facts.items() if name in kept or rng.random() >= share}

    partial = (
        zone if rng.random() >= share else None,
        some(log, ["service_moisture"]),
        some(wall, ["height", "courses"]),
    )
    stated = {part: rng.choice(choices) for part, choices in OPTIONS.items() if rng.random() < 0.15}
    return full, partial, stated


def check_methods(facts, methods, **options):
    zone, log, wall = facts
    walls = [{"id": f"w{n}", "log": "log", "settling": each, **wall} for n, each in enumerate(methods)]
    building = {"site": {"climate_zone": zone}, "logs": [{"id": "log", **log}], "walls": walls}
    return timberlint.check(building, select=["304.2"], **options)


def objections(report, wall):
    """The findings that say a wall's choice is not shown to be permitted."""
    return [
        each.rule
        for each in report.findings
        if each.element == wall and each.section.startswith("304.2")
        if each.status in ("fail", "needs_info") or (each.status == "review" and "method-c" in each.rule)
    ]


@pytest.mark.parametrize("seed", [*range(130), 669])
def test_it_is_the_minimum_over_every_explicit_choice_that_is_permitted(seed):
    _, facts, stated = random_case(seed)
    combinations = [dict(zip(OPTIONS, each, strict=True)) for each in product(*OPTIONS.values())]
    explicit = [{"method": "calculated", **each} for each in combinations if stated.items() <= each.items()]
    methods = [LEAST | stated, {"method": "prescriptive"}, *explicit]
    report = check_methods(facts, methods, standards=["icc400-later" if seed % 5 == 0 else "icc400-2007"])

    def permitted(wall):
        # A number of courses that cannot be checked bars only a choice that counts them.
        method = methods[int(wall[1:])]
        counts = (method.get("compaction") == "per-course" and value_of(report, wall, "compaction")) or (
            method.get("slumping") == "calculated" and value_of(report, wall, "slumping")
        )
        return not [each for each in objections(report, wall) if counts or "stated-courses" not in each]

    others = [f"w{n}" for n in range(1, len(methods))]
    totals = [value_of(report, each, "total_settling") for each in others if permitted(each)]
    least = value_of(report, "w0", "total_settling")
    assert least == pytest.approx(min(totals))
    assert objections(report, "w0") == []
    parts = [value_of(report, "w0", each) for each in PARTS]
    assert parts == [None] * 3 if least == pytest.approx(totals[0]) else sum(parts) == pytest.approx(least)


def test_facts_are_named_wherever_the_ones_left_out_would_lower_it():
    lowered = 0
    for seed in range(200):
        full, partial, stated = random_case(seed)
        with_all, with_some = (check_methods(each, [LEAST | stated]) for each in (full, partial))
        if value_of(with_all, "w0", "total_settling") < value_of(with_some, "w0", "total_settling") - 1e-6:
            lowered += 1
            left_out = {f"logs.{name}" for name in full[1].keys() - partial[1].keys()}
            left_out |= {f"walls.{name}" for name in full[2].keys() - partial[2].keys()}
            left_out |= set() if partial[0] else {"site.climate_zone"}
            assert could_lower(with_some) & left_out, seed
    assert lowered > 30


@pytest.mark.parametrize(
    ("building", "parts", "methods"),
    [
        # 108 x 6 / (30 x 100 / 2.1 - 30 + 19)
        (house(MILLED, **LOADS), (0, 0, 0.4571), ("none", "none", "by formula")),
        # Without its loads, the bearing earns nothing.
        (house(MILLED), (1.6875, 2.16, 0.4571), ("as prescribed", "by the height", "by formula")),
        # 1/4 x 10 x 12 / (37.70 - 4 - 1.431), and 108 x 17 / (30 x 100 / 4.3)
        (house(SCRIBED), (0.9297, 2.16, 2.6316), ("by formula", "by the height", "by formula")),
        # Seven courses of 16 in. With no zone, only Method A serves.
        (
            house(CHINKED | {"chinking": {"height": "4 in"}}, zone=None),
            (0, 1.75, 3.375),
            ("none", "by the course", "by Method A"),
        ),
        # 9 x 3/32, where the formula gives 108 x 6 / (30 x 100 / 3.9 - 11) = 0.8546
        (
            house(MILLED | {"species": "Ponderosa pine"}, **LOADS),
            (0, 0, 0.84375),
            ("none", "none", "by Method C"),
        ),
        # 6% / 4 x 108, for a species with no coefficient
        (
            house(MILLED | {"species": "Tamarack", "bearing": "noncontact"}),
            (0, 2.16, 1.62),
            ("none", "by the height", "by Method B"),
        ),
    ],
)
def test_the_report_gives_the_parts_and_their_methods(building, parts, methods):
    report = timberlint.check(building)
    basis = settling_basis(report)
    assert [value_of(report, "wall", each) for each in PARTS] == pytest.approx(parts, abs=1e-4)
    assert basis["taken"] == "by calculation (304.2.2)"
    assert tuple(basis[each].partition(" (304.2.2.")[0] for each in PARTS) == methods


@pytest.mark.parametrize("height", ["9 ft", None])
def test_with_no_facts_it_is_the_prescriptive_figure_and_asks_no_more(height):
    least, prescriptive = (
        timberlint.check(house({}, {"method": method}, zone=None, height=height))
        for method in ("least", "prescriptive")
    )
    assert finding(least, "settling-gap").limit.value == pytest.approx(4.8)
    assert settling_basis(least)["taken"] == "by the prescriptive method (304.2.1)"
    assert [(each.rule, each.status) for each in least.findings] == [
        (each.rule, each.status) for each in prescriptive.findings
    ]
    assert least.questions == prescriptive.questions


@pytest.mark.parametrize(
    ("log", "total", "inches", "status"),
    [
        (MILLED, "2%", 2.16, "pass"),
        (MILLED, "0.3%", 0.4571, "fail"),
        ({}, "7%", 7.56, "pass"),
        ({}, "5%", 6.48, "fail"),
        (MILLED, "7%", 7.56, "pass"),
    ],
)
def test_a_stated_total_is_kept_only_if_it_is_greater(log, total, inches, status):
    report = timberlint.check(house(log, LEAST | {"total": total}, **LOADS))
    assert value_of(report, "wall", "total_settling") == pytest.approx(inches, abs=1e-4)
    assert finding(report, "settling-gap").limit.value == pytest.approx(inches * 80 / 108, abs=1e-4)
    assert [each.status for each in report.findings if each.rule.endswith("-total")] == [status]


def test_a_wall_that_names_its_method_shows_none_of_the_search():
    report = timberlint.check(house(SCRIBED, {"method": "calculated", "total": "9%"}, courses=11))
    assert not [step for each in report.findings for step in each.steps if "Least" in step.title]
    assert settling_basis(report) == {}


def test_stacked_walls_and_a_gable_each_take_their_own_least():
    building = house(MILLED, **LOADS)
    gable = {"id": "gable", "log": "log", "height": "12 ft", "eave_height": "2 ft", "stands_on": "wall"}
    building["walls"].append(gable | {"settling": LEAST})
    building["stairs"] = [{"id": "stair", "wall": ["wall", "gable"], "involved_height": "21 ft"}]
    report = timberlint.check(building)
    # The gable states no loads, so it slumps and compacts.
    rate = 3 / 16 / 12 + 0.02 + 0.4571 / 108
    assert value_of(report, "gable", "gable_settling") == pytest.approx(rate * 120, abs=1e-3)
    assert value_of(report, "stair", "required_allowance") == pytest.approx(0.4571 + rate * 144, abs=1e-3)


@pytest.mark.parametrize(
    ("building", "names"),
    [
        (house(MILLED | {"design_moisture": "23%"}, **LOADS), set()),
        (house(MILLED), {"walls.floor_load", "walls.roof_load"}),
        (house(MILLED, LEAST | {"total": "5%"}), set()),
        (house(MILLED | {"design_moisture": None}, **LOADS), {"logs.design_moisture"}),
        (house(MILLED | {"design_moisture": None}, LEAST | {"shrinkage": "method-a"}, **LOADS), set()),
        # A cope with an air space compacts under any load.
        (house(SCRIBED | {"kerf": "none"}), {"logs.design_moisture"}),
        (house(SCRIBED | {"design_moisture": "green", "butt_diameter": "none"}), {"logs.kerf"}),
        (house(CHINKED | {"design_moisture": "19%"}, zone=None), {"logs.chinking", "site.climate_zone"}),
        # Method C never serves southern pine, so nothing brings the total under 6%.
        (house(MILLED | {"species": "Southern pine"}, LEAST | {"shrinkage": "method-c"}), set()),
    ],
)
def test_only_facts_that_could_lower_it_are_named(building, names):
    report = timberlint.check(building)
    gap = finding(report, "settling-gap")
    assert could_lower(report) == names
    assert {each.replace("[0]", "") for each in gap.missing} == names
    assert ("could be less" in gap.fix, gap.remedies) == (bool(names), ())
    assert all(name in gap.fix for name in names)


def test_like_walls_share_one_line_of_the_text_report(tmp_path):
    building = house(MILLED)
    building["walls"].append(building["walls"][0] | {"id": "other"})
    building["openings"] = "none"
    (tmp_path / "house.json").write_text(json.dumps(building), "utf-8")
    text = " ".join(run("check", tmp_path / "house.json").stdout.split())
    assert text.count("shrinkage by formula (304.2.2.3.4)") == 1
    assert text.count("could be less if the plans stated the floor load and the roof load.") == 1


@pytest.mark.parametrize(
    ("entry", "log", "inches"),
    [
        ("value: shrinkage, unit: in, when: calculates_settling, is: 1 in", MILLED, 1),
        ("value: compaction, unit: in, when: calculates_settling, is: 1 in", MILLED, 1.4571),
        ("value: calculates_settling, is: 'false'", MILLED, 6.48),
        ("value: stated_rate, unit: '%', is: 8%", {}, 0.08 * 108),
        ("value: required_bearing_width, unit: in, when: tries_calculation, is: 5 in", MILLED, 4.3046),
    ],
)
def test_an_amendment_of_a_released_value_holds_for_it(entry, log, inches, tmp_path):
    entries = f"- {{{entry}, section: '1', title: Replaced, for: walls}}\n"
    pack = write_pack(tmp_path / "pack", entries, extends="icc400-2007")
    report = timberlint.check(house(log, **LOADS), rules=[pack])
    assert value_of(report, "wall", "total_settling") == pytest.approx(inches, abs=1e-4)


@pytest.mark.parametrize(("code", "names"), [("55802", {"site.climate_zone"}), ("59715", set())])
def test_a_zone_that_the_postal_code_leaves_open_is_named(code, names):
    report = timberlint.check(house(MILLED, **LOADS) | {"site": {"postal_code": code}})
    assert could_lower(report) == names


@pytest.mark.parametrize(
    ("log", "option", "reason"),
    [
        (MILLED | {"species": "Southern pine"}, {"shrinkage": "method-c"}, "Method C does not serve"),
        (MILLED, {"slumping": "calculated"}, "formula is for coped logs"),
    ],
)
def test_it_says_when_a_stated_option_rules_the_calculation_out(log, option, reason):
    report = timberlint.check(house(log, LEAST | option))
    assert value_of(report, "wall", "total_settling") == pytest.approx(0.06 * 108)
    assert reason in finding(report, "settling-gap").fix
    assert reason in settling_basis(report)["not calculated because"]


def amended(tmp_path, *entries):
    return [write_pack(tmp_path / "pack", "".join(f"- {each}\n" for each in entries), extends="icc400-2007")]


def replacing(name, expression, more="unit: in"):
    return f"{{value: {name}, section: '1', title: Replaced, for: walls, {more}, is: '{expression}'}}"


def requiring(test, when="true"):
    about = "rule: local, section: '1', title: Local, summary: Local., fix: Mend it., for: walls"
    return f"{{{about}, when: '{when}', require: '{test}'}}"


@pytest.mark.parametrize(
    ("entry", "rate"),
    [
        (replacing("stated_rate", '8% if settling_method == "prescriptive" else 6%', "unit: '%'"), 0.08),
        (
            replacing(
                "stated_rate", '8% if settling_method == "prescriptive" else settling.total', "unit: '%'"
            ),
            0.08,
        ),
        (
            replacing("settling_rate", "total_settling / height if calculates_settling else 8%", "unit: '%'"),
            0.08,
        ),
        (
            replacing(
                "total_settling", "slumping + compaction + shrinkage if calculates_settling else 6% * height"
            ),
            0.06,
        ),
    ],
)
def test_an_amended_prescriptive_figure_holds_for_a_wall_that_falls_back(entry, rate, tmp_path):
    rules = amended(tmp_path, entry)
    report = timberlint.check(house({}), rules=rules)
    assert finding(report, "settling-gap").limit.value == pytest.approx(rate * 80)
    assert "304.2" not in {each.section for each in report.findings if each.status == "needs_info"}
    advice = finding(timberlint.check(house({}, None), rules=rules), "settling-gap").fix
    assert f"still fail, against {rate * 80:g} in" in advice


@pytest.mark.parametrize(
    ("entry", "log", "statuses"),
    [
        (requiring('settling_method != "prescriptive"'), {}, ["fail"]),
        (requiring('settling_method != "prescriptive"'), MILLED, ["pass"]),
        (requiring("not calculates_settling"), MILLED, ["fail"]),
        (requiring("shrinkage <= 2 in", when="calculates_settling"), {}, []),
    ],
)
def test_an_amendments_rule_sees_the_method_that_is_taken(entry, log, statuses, tmp_path):
    report = timberlint.check(house(log, **LOADS), rules=amended(tmp_path, entry))
    found = [each.status for each in report.findings if each.rule.endswith("/local")]
    assert [each for each in found if each != "not_applicable"] == statuses


def test_it_is_not_advised_where_it_would_break_an_amendments_rule(tmp_path):
    rules = amended(tmp_path, requiring("not calculates_settling"))
    report = timberlint.check(house(MILLED, None, **LOADS), rules=rules)
    assert "method: least" not in finding(report, "settling-gap").fix


ONLY_CALCULATED = "unit: in, when: calculates_settling"
NO_ROOM = {
    "bans calculating": [requiring('settling.method != "calculated"', when="stated(settling.method)")],
    "bans Method B": [requiring('settling.shrinkage != "method-b"', when="stated(settling.shrinkage)")],
    "replaces the method": [
        replacing("settling_method", 'otherwise(settling.method, "prescriptive")', "shown: true")
    ],
    "forms a cycle": [replacing("required_bearing_width", "5 in", ONLY_CALCULATED)],
    "withdraws a relief": [
        replacing("slumping", "1 in", ONLY_CALCULATED),
        replacing("compaction", "1 in", ONLY_CALCULATED),
        "{withdraw: 304.2.2.2.2.1/loads-from-above}",
        "{withdraw: walls.resists_compaction}",
        "{withdraw: walls.slumping_method}",
    ],
}


@pytest.mark.parametrize("change", NO_ROOM)
def test_an_amendment_that_leaves_it_no_room_gives_its_own_prescriptive_figure(change, tmp_path):
    rate = replacing("stated_rate", '8% if settling_method == "prescriptive" else 6%', "unit: '%'")
    rules = amended(tmp_path, rate, *NO_ROOM[change])
    report = timberlint.check(house(MILLED, **LOADS), rules=rules)
    assert finding(report, "settling-gap").limit.value == pytest.approx(0.08 * 80)
    assert any("cannot be sought" in each.text for each in report.assumptions)
    unstated = timberlint.check(house(MILLED, {"total": "2%"}, **LOADS), rules=rules)
    assert not [each for each in unstated.findings if "method: least" in (each.fix or "")]


def test_a_ban_on_the_stated_method_then_holds_for_the_one_that_is_taken(tmp_path):
    rules = amended(tmp_path, requiring('settling.method != "prescriptive"'))
    assert finding(timberlint.check(house({}), rules=rules), "local").status == "fail"


def test_a_named_calculation_is_the_same_when_the_search_is_set_aside(tmp_path):
    rules = amended(tmp_path, *NO_ROOM["bans Method B"])
    report = timberlint.check(house(MILLED, {"method": "calculated"}, **LOADS), rules=rules)
    assert value_of(report, "wall", "total_settling") == pytest.approx(0.4571, abs=1e-4)


def test_an_amendment_that_knows_of_it_can_keep_it(tmp_path):
    rules = amended(tmp_path, *NO_ROOM["bans Method B"], replacing("offers_least", "true", "since: 0.6.0"))
    report = timberlint.check(house(MILLED, **LOADS), rules=rules)
    assert value_of(report, "wall", "total_settling") == pytest.approx(0.4571, abs=1e-4)


def test_the_example_county_keeps_it():
    county = Path(__file__).parents[2] / "examples/example-county"
    report = timberlint.check(house(MILLED, **LOADS), rules=[county])
    # Its moist zone averages 12%: 108 x 7 / (30 x 100 / 2.1 - 30 + 19)
    assert value_of(report, "wall", "total_settling") == pytest.approx(0.5333, abs=1e-4)
