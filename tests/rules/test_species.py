"""The species tables of ICC 400, and the names that reach them."""

import pytest

import timberlint
from helpers import value_of
from timberlint.packs.library import built_in_pack

PACK = built_in_pack("icc400-2007")
TABLES = PACK.namespace.tables
SPECIES = PACK.vocabularies["logs", "species"]


def log(**facts):
    return timberlint.check({"logs": [{"id": "log", **facts}]})


@pytest.mark.parametrize(
    "name", ["Pine: Eastern white (EWP)", "Pine: Eastern White", "ewp", "EASTERN WHITE PINE"]
)
def test_a_species_resolves_by_heading_abbreviation_or_everyday_name(name):
    assert value_of(log(species=name), "log", "radial_shrinkage") == 2.1


def test_an_ambiguous_name_lists_the_choices():
    with pytest.raises(timberlint.InputError, match=r"ambiguous.*Eastern hemlock.*Western hemlock"):
        log(species="hemlock")


def test_every_name_and_alias_resolves_to_its_own_row():
    assert all(
        SPECIES.resolve(each) == name for name, spellings in SPECIES.spellings.items() for each in spellings
    )


@pytest.mark.parametrize("table", ["base_values", "unseasoned_gravities", "species_combinations"])
def test_every_tabulated_species_has_a_name(table):
    assert {row.fact("species") for row in TABLES[table].rows} <= set(SPECIES.spellings)


def test_every_row_of_the_settling_tables_is_reached_by_some_name():
    for table, column in [("fiber_saturations", "saturation_row"), ("shrinkage_coefficients", "radial_row")]:
        reached = {row.fact(column) for row in TABLES["species_names"].rows}
        assert {each for each in reached if isinstance(each, str)} == {
            row.fact("species") for row in TABLES[table].rows
        }


@pytest.mark.parametrize(
    ("group", "greatest"),
    [("Southern pine", 5.4), ("Hem-Fir", 4.5), ("Douglas Fir-Larch", 4.8), ("ESPF", 4.7), ("PP-SP", 3.9)],
)
def test_a_group_shrinks_as_its_worst_member_does(group, greatest):
    assert value_of(log(species=group), "log", "radial_shrinkage") == greatest


def test_tension_keeps_its_proportion_to_bending_in_every_row():
    # A slipped or misread cell would break the pattern that the grading rules give each table.
    for row in TABLES["base_values"].rows:
        if isinstance(row.fact("fb"), float):
            proportion = {3: 0.55, 5: 2 / 3}[row.fact("table")]
            assert row.fact("ft") == pytest.approx(proportion * row.fact("fb"), abs=40), row.label


def test_a_corrected_cell_brings_its_reason_into_the_report():
    report = log(species="Western Softwoods", agency="LHC", grade="No. 1")
    assert value_of(report, "log", "fc") == 650
    assert any(note.kind == "correction" and "6550" in note.text for note in report.notes)
