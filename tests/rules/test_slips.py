"""Each field of the cabin is multiplied and divided by 10, 12 and 25.4. slips.py tries every element."""

import random

import pytest

from helpers import CABIN
from slips import FACTORS, Slip, building, figures, outcome

# The slips that can exit with 0 and ease a finding, and why each is let through.
LET_THROUGH = {
    "abutments.settling_space larger": "A gap of up to a foot, or an eighth of the height, is believable.",
    "posts.snow_load smaller": "A post's load is believable, and nothing says what it carries.",
    "walls.floor_load smaller": "The load of its girder is used in its place, and the report says so.",
    "walls.roof_load smaller": "A wall's load is believable, and nothing says what it carries.",
    "cuts.position smaller": "A hole 10 in from the end of a 12 ft span is believable.",
    "walls.length larger": "A wall of 80 ft is believable, and nothing says how the walls meet.",
    "posts.involved_height smaller": "The post's own length is used in its place, and the report says so.",
    "fasteners.angle_from_vertical smaller": "A fastener at that angle goes to review.",
    "penetrations.involved_height larger": "The pipe has flexible connections, which need no gap.",
    "penetrations.settling_space smaller": "The same.",
}


def one_of_each_field():
    by_field = {}
    for path in figures(building(CABIN)):
        by_field.setdefault(Slip(path, "").field, []).append(path)
    chooser = random.Random(400)
    return [pytest.param(chooser.choice(paths), id=field) for field, paths in by_field.items()]


@pytest.mark.parametrize("path", one_of_each_field())
def test_no_slip_eases_a_finding_and_exits_with_0(path):
    slips = (Slip(path, factor) for factor in FACTORS)
    lenient = {slip.sort for slip in slips if outcome(CABIN, slip) == "lenient"}
    assert lenient <= set(LET_THROUGH)


def test_the_outcomes_tell_slips_apart():
    slips = [
        Slip(("openings", 0, "width"), "x12"),
        Slip(("openings", 0, "settling_space"), "/10"),
        Slip(("beams", 0, "live_load"), "/10"),
        Slip(("posts", 1, "snow_load"), "/10"),
        Slip(("posts", 0, "count"), "x10"),
    ]
    assert [outcome(CABIN, each) for each in slips] == [
        "refused",
        "fail",
        "incomplete",
        "lenient",
        "harmless",
    ]
