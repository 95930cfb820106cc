"""ICC 400's printed tables, reproduced from its formulas."""

from fractions import Fraction

import pytest

from helpers import evaluate, printed

R_UNIT = 144


def test_all_207_r_values():
    rows = printed("icc-r-values")
    assert len(rows) == 207
    for row in rows:
        log = {"bearing": "flat", "service_moisture": "12%", "thickness": f"{row['width_in']} in"}
        log["specific_gravity"] = row["specific_gravity"]
        calculated, looked_up = (
            evaluate("walls", "r_value", {"log": log, "thermal.method": method}) / R_UNIT
            for method in ("calculated", "table")
        )
        assert calculated == pytest.approx(float(row["printed_r"]), abs=0.0051), row
        assert looked_up == pytest.approx(float(row["printed_r"])), row


def test_all_36_shrinkage_allowances():
    rows = printed("icc-shrinkage-allowance")
    assert len(rows) == 36
    for row in rows:
        log = {
            "building.site.climate_zone": row["zone"].lower(),
            "fiber_saturation": "30%",
            "design_moisture": f"{row['design_mc']}%",
            "radial_shrinkage": f"{row['radial_coefficient']}%",
        }
        wall = {"log": log, "height": "1 ft", "calculates_settling": True}
        calculated, looked_up = (
            evaluate("walls", "shrinkage", wall | {"shrinkage_method": method})
            for method in ("calculated", "method-c")
        )
        per_foot = float(Fraction(row["printed_in_per_ft"]))
        # The table is printed to a sixty-fourth.
        assert calculated == pytest.approx(per_foot, abs=1 / 64), row
        assert looked_up == pytest.approx(per_foot), row


@pytest.mark.parametrize("row", printed("icc-section-properties"), ids=lambda row: row["diameter"])
@pytest.mark.parametrize(("shape", "column"), [("round", "round"), ("sawn-round", "sawn")])
def test_section_properties(row, shape, column):
    log = {"shape": shape, "diameter": f"{row['diameter']} in"}
    for name in ("area", "modulus", "inertia"):
        expected = float(row[f"{column}_{name}"])
        assert evaluate("logs", f"section_{name}", log) == pytest.approx(expected, rel=1e-4, abs=0.011)
        # The table's moment of inertia for a sawn log is 0.4% under the exact one.
        uncut = evaluate("logs", f"net_{name}(0 in, section_depth, 0 in, 0 in)", log)
        assert uncut == pytest.approx(expected, rel=0.004, abs=0.006)
