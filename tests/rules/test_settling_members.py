"""Members on log gables, and over jacks."""

import pytest

from helpers import value_of
from weightless import check, one

ROOF = "use: roof, ceiling: none, line_load: {dead: 60 plf, snow: 120 plf}"


def over_jack(spans="spans: [200 in, 200 in], bears_on: [w, p, w]", device="{}", more=""):
    return check(
        f"""
        beams: [{{id: b, {ROOF}, unbraced_length: 0, unbraced_bottom: 0, {spans}}}]
        posts: [{{id: p, wall: w, involved_height: 100 in, settling_device: {device}}}]
        walls: [{{id: w, height: 100 in}}]
        {more}
        """
    )


PLATE = "{travel: 7 in}"
# Raising the middle of two spans by Δ adds 3 E I Δ / L² there. The loads give w L² / 8, of 1,150 psi x S.
LAG = (1150 * 144 - 15 * 200**2 / 8) / (3 * 864e6 / 200**2)


def test_a_jack_may_lag_until_the_member_is_overstressed():
    report = over_jack(device=PLATE)
    assert value_of(report, "b", "jack_lag") == pytest.approx(LAG)
    assert (value_of(report, "b", "jack_settling"), value_of(report, "b", "jack_adjustments")) == (
        pytest.approx(6),
        5,
    )
    assert "at least 5" in one(report, "b", "jack-lag").message


@pytest.mark.parametrize(("adjustments", "status"), [(5, "pass"), (4, "fail")])
def test_the_stated_adjustments_must_be_enough(adjustments, status):
    assert one(over_jack(device=f"{{adjustments: {adjustments}}}"), "b", "jack-lag").status == status


def test_a_notch_over_the_jack_leaves_less_lag():
    cut = "cuts: [{id: n, member: b, kind: notch, face: bottom, position: 200 in, depth: 2 in, length: 6 in}]"
    assert value_of(over_jack(device=PLATE, more=cut), "b", "jack_lag") == pytest.approx(
        (1150 * 100 - 75000) / 64800
    )


def test_a_member_on_two_supports_only_tilts():
    assert one(over_jack("span: 200 in, bears_on: [w, p]", PLATE), "b", "jack-lag") is None


def test_a_post_settles_by_at_least_the_logs_under_its_beam():
    report = check(
        f"""
        beams: [{{id: b, {ROOF}, span: 12 ft, bears_on: [gable at 10 ft, p]}}]
        posts: [{{id: p, length: 20 ft, wall: eave, involved_height: 9 ft}}]
        walls: [{{id: eave}}, {{id: gable, height: 19 ft, eave_height: 9 ft}}]
        """
    )
    assert value_of(report, "p", "involved_height") == pytest.approx(19 * 12)


def gable(places, drawn="true"):
    beams = [
        f"{{id: m{number}, {ROOF}, span: 12 ft, bears_on: [g{at}, none]}}" for number, at in enumerate(places)
    ]
    return check(
        f"""
        declarations: {{settling_on_drawings: {drawn}}}
        beams: [{", ".join(beams)}, {{id: loft, use: floor, span: 12 ft, bears_on: [g at 3 ft, none]}}]
        walls: [{{id: lower, height: 100 in}},
                {{id: g, stands_on: lower, height: 220 in, eave_height: 100 in}}]
        """
    )


def test_each_member_settles_by_the_logs_beneath_it():
    report = gable([" at 4 ft", " at 10 ft", " at 15 ft"])
    heights = [100 + 148, 100 + 220, 100 + 160]
    assert [value_of(report, f"m{each}", "seat_settling") for each in range(3)] == pytest.approx(
        [0.06 * it for it in heights]
    )
    assert [value_of(report, f"m{each}", "settling_step") for each in range(3)] == pytest.approx(
        [4.32, 4.32, 3.6]
    )
    assert value_of(report, "loft", "seat_settling") is None
    assert (one(report, "g", "gable-members").status, one(report, "g", "log-gable")) == ("pass", None)


def test_a_member_with_no_place_is_at_the_peak():
    assert value_of(gable([""]), "m0", "settling_step") == pytest.approx(0.06 * 120)


def test_the_drawings_must_show_the_settling_of_a_gable():
    assert one(gable([""], "false"), "g", "gable-members").status == "fail"


def test_a_jack_under_the_beam_beneath_counts_too():
    report = check(
        f"""
        beams: [{{id: b, {ROOF}, unbraced_length: 0, unbraced_bottom: 0, spans: [200 in, 200 in],
                  bears_on: [w, tie at 4 ft, w]}},
                {{id: tie, use: roof, span: 8 ft, bears_on: [p, p]}}]
        posts: [{{id: p, wall: w, involved_height: 100 in, settling_device: {{adjustments: 4}}}}]
        walls: [{{id: w, height: 100 in}}]
        """
    )
    found = one(report, "b", "jack-lag")
    assert (found.status, found.provided.value, found.limit.value) == ("fail", pytest.approx(LAG), 1.5)


@pytest.mark.parametrize(("middle", "status"), [(100, None), (90, "review"), (70, "needs_info")])
def test_walls_that_settle_out_of_line_bend_the_member_over_them(middle, status):
    report = check(
        f"""
        beams: [{{id: b, {ROOF}, unbraced_length: 0, unbraced_bottom: 0, spans: [200 in, 200 in],
                  bears_on: [low, middle, high]}}]
        walls: [{{id: low, height: 80 in}}, {{id: middle, height: {middle} in}}, {{id: high, height: 120 in}}]
        """
    )
    found = one(report, "b", "uneven-walls")
    assert (found and found.status) == status
    if found:
        moment = 75000 + 64800 * 0.06 * (100 - middle)
        assert found.provided.value == pytest.approx(moment / (1150 * 144))
