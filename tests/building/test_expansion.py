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
