"""Every calculation sheet can be reproduced from the document alone. pint is the calculator."""

import random
from functools import cache

import pytest

import timberlint
from helpers import ROOT, TESTS
from linked_houses import linked_house
from made_houses import seeded_house
from random_buildings import facts, random_building, with_varied_members, without
from sound_sheets import assert_sound, defined, is_known
from timberlint.render.documents.sheets import calculation_sheets
from timberlint.render.figures import Figures
from typeset import agree, bare, chains, quantity, text, within

EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
OTHERS = [*sorted((TESTS / "cases").glob("*.yaml")), TESTS / "bare-house.yaml", TESTS / "drawn-beams.yaml"]
DOCUMENTS = [(each, "us") for each in (*EXAMPLES, *OTHERS)] + [(each, "si") for each in EXAMPLES]

every_document = pytest.mark.parametrize(
    "document", DOCUMENTS, ids=[f"{file.parent.name}/{file.stem}-{units}" for file, units in DOCUMENTS]
)


@cache
def checked(document):
    report = timberlint.check(document[0], units=document[1])
    return report, calculation_sheets(Figures(report))


def sheets(document):
    return checked(document)[1]["sheets"]


@every_document
def test_the_sheets_can_be_reproduced_and_use_no_symbol_twice(document):
    assert_sound(sheets(document))


@pytest.mark.parametrize("seed", range(2))
def test_so_can_those_of_unfinished_and_linked_buildings(seed):
    chance, whole = random.Random(seed), with_varied_members(random_building(seed), seed)
    stated = list(facts(whole))
    for building in (without(whole, chance.sample(stated, len(stated) // 8)), linked_house(chance)):
        report = timberlint.check(building, units=("us", "si")[seed])
        assert_sound(calculation_sheets(Figures(report))["sheets"])


def test_so_can_those_of_a_house_whose_sums_are_needed_in_other_units():
    assert_sound(calculation_sheets(Figures(timberlint.check(seeded_house(51)[0])))["sheets"])


@pytest.mark.parametrize("slip", [("1.66", "1.56"), ("20.13 lb/in", "241.5 plf"), ("269.4 in³", "269.4 in⁴")])
def test_a_slip_in_a_sheet_would_be_found(slip):
    def slipped(part):
        if isinstance(part, dict):
            return {key: each if key == "inputs" else slipped(each) for key, each in part.items()}
        return list(map(slipped, part)) if isinstance(part, list) else slip[1] if part == slip[0] else part

    with pytest.raises((AssertionError, TypeError)):
        assert_sound(slipped(sheets((ROOT / "examples" / "cabin-with-faults.yaml", "us"))))


@every_document
def test_no_equation_has_a_term_of_zero_or_only_renames(document):
    for line in (line for sheet in sheets(document) for line in sheet["equations"] if defined(line)):
        [(_, formula, *numbers)], _ = chains(line["parts"])
        assert formula[0] not in ("symbol", "figure")
        for row in within(numbers[0], "row"):
            if ["sign", ","] not in row:
                assert all(bare(it[1]) for it in row[1:] if it[0] == "figure" and is_known(it[1])), text(row)


@every_document
def test_every_failure_is_on_its_sheet_with_the_figures_of_the_report(document):
    report, data = checked(document)
    for finding in (each for each in report.findings if each.status == "fail"):
        sheet = data["sheets"][data["numbers"][finding.member or finding.element] - 1]
        rows = [*sheet["checks"], *(sheet["gaps"]["rows"] if sheet["gaps"] else ())]
        failed = [it for it in rows if (it["section"], it["badge"]["kind"]) == (finding.section, "fail")]
        assert failed
        if finding.provided and finding.limit:
            cited = {number for each in failed for number in each["equations"]}
            lines = [chains(it["parts"])[0] for it in sheet["equations"] if it["number"] in cited]
            assert any(
                _is_figure(left[-1], finding.provided) and _is_figure(right[-1], finding.limit)
                for left, right in lines
            ), finding.message


@every_document
def test_the_highest_stress_or_deflection_of_every_member_is_worked(document):
    report, data = checked(document)
    for sheet in (each for each in data["sheets"] if each["noun"] in ("Beam", "Post")):
        own = [it for it in report.findings if it.element in sheet["elements"] and it.ratio is not None]
        titles = {it.title for it in own if it.schedule not in (None, "settling")}
        rows = [
            it for it in sheet["checks"] if it["title"] in titles and it["used"] and not it["is_as_stated"]
        ]
        most = max((int(it["used"][:-1]) for it in rows), default=None)
        worked = [it["used"] for it in rows if it["relation"] or it["equations"]]
        assert most is None or f"{most}%" in worked, sheet["elements"]


@every_document
def test_so_is_the_check_that_governs_any_sheet(document):
    for row in (row for sheet in sheets(document) for row in sheet["checks"] if row["governs"]):
        assert row["relation"] or row["equations"], row["title"]


def _is_figure(side, reported):
    unit = reported.unit.replace("-F", "-°F").replace("-", "·").translate(str.maketrans("234", "²³⁴"))
    unit = {"deg": "°", "Btu/h·ft²·°F": "Btu/(h·ft²·°F)"}.get(unit, unit)
    expected = quantity(f"{reported.value:.9f} {unit}".replace("-", "−").strip())
    found = quantity(side[1]) if is_known(side[1]) else None
    return found is not None and found.dimensionality == expected.dimensionality and agree(expected, found)
