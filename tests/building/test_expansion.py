"""A small file cannot stand for more work than its size suggests."""

import pytest

import timberlint
from timberlint.building import expansion
from workbooks import refusal_of


def ids(letter, count):
    return [f"{letter}{number}" for number in range(count)]


def elements(letter, count, **fields):
    return [{"id": each, **fields} for each in ids(letter, count)]


def cuts_in_beams(cuts, beams, **fields):
    return {"beams": elements("b", beams, **fields), "cuts": elements("c", cuts, member=ids("b", beams))}


def is_read(building):
    return timberlint.check(building, select=["302.1"]).verdict == "incomplete"


def test_a_cut_counts_once_in_each_member():
    # 33 * 34 = 1,122 repeats are within 1,000 + 2 * 68, and 34 * 34 = 1,156 are past 1,000 + 2 * 69.
    assert is_read(cuts_in_beams(33, 35))
    message = refusal_of(cuts_in_beams(34, 35))
    assert "cuts[33].member" in message
    assert "1,138 times" in message


def test_repeated_cuts_count_as_elements(monkeypatch):
    monkeypatch.setattr(expansion, "MOST_ELEMENTS", 8)
    assert is_read(cuts_in_beams(1, 4))
    assert "more than 200,000 elements" in refusal_of(cuts_in_beams(2, 4))


def test_a_beam_may_have_200_point_loads():
    assert is_read({"beams": elements("b", 1, point_loads=[{}] * 200)})
    assert "200 point loads" in refusal_of({"beams": elements("b", 1, point_loads=[{}] * 201)})


def test_point_loads_are_limited_in_all():
    assert is_read({"beams": elements("b", 5, point_loads=[{}] * 105)})
    assert "may have 525 point loads" in refusal_of({"beams": elements("b", 5, point_loads=[{}] * 106)})


STORIES = [
    {
        "id": f"w{number}",
        "stands_on": [f"w{each}" for each in range(number // 10 * 10 - 10, number // 10 * 10)],
    }
    for number in range(10, 30)
]


@pytest.mark.parametrize(
    "building",
    [
        cuts_in_beams(20, 1, point_loads=[{}] * 200),
        {"walls": elements("w", 100), "stairs": elements("s", 100, wall=ids("w", 100))},
        {"walls": elements("w", 10) + STORIES, "stairs": elements("s", 3, wall=ids("w", 30))},
        {
            "framing_levels": elements("f", 20, members=[{}] * 20),
            "framing_stacks": elements("s", 20, levels=ids("f", 20)),
        },
    ],
    ids=["cuts under point loads", "walls", "stacks of walls", "framing"],
)
def test_an_entry_counts_for_each_element_that_uses_it(building):
    assert "entries in their lists" in refusal_of(building)


def test_a_beam_may_have_200_partial_loads():
    assert is_read({"beams": elements("b", 1, partial_loads=[{}] * 200)})
    assert "200 partial loads" in refusal_of({"beams": elements("b", 1, partial_loads=[{}] * 201)})


def test_200_members_may_bear_on_one():
    def joists(count):
        return {"walls": elements("w", 1), "beams": elements("b", count, bears_on=["w0", "none"])}

    assert is_read(joists(200))
    assert "walls[0]: More than 200 members and point loads bear on 'w0'" in refusal_of(joists(201))


def test_seats_are_limited_in_all():
    # 30 beams on 21 posts have 630 seats, within 500 + 5 * 51. 40 have 840, past 500 + 5 * 61.
    def beams(count):
        return {"posts": elements("p", 21), "beams": elements("b", count, bears_on=ids("p", 21))}

    assert is_read(beams(30))
    assert "in 805 places" in refusal_of(beams(40))


def test_a_span_counts_again_for_each_cut():
    # 20 * 301 = 6,020 is past 2,000 + 10 * 301.
    assert "5,010 spans" in refusal_of(cuts_in_beams(300, 1, spans="20 @ 8 ft"))


def test_a_load_counts_again_for_each_opening_beneath_it():
    # 200 * 251 = 50,200 is past 20,000 + 50 * 451.
    building = {
        "walls": elements("w", 1),
        "openings": elements("o", 250, wall="w0"),
        "beams": elements("b", 200, bears_on=["w0", "none"]),
    }
    assert "pass on 42,550 loads" in refusal_of(building)
