"""A member or a load path that cannot exist is refused, with its file, place and cause."""

import pytest

import timberlint
from workbooks import refusal_of

HOUSE = """\
logs: [{id: d8}]
walls: [{id: north, length: 20 ft}, {id: upper, stands_on: north}]
%s
  - id: it
    %s
"""
OTHERS = {
    "beams": "posts: [{id: post}]\nbeams:\n"
    "  - {id: girder, span: 10 ft, overhangs: {left: 2 ft, right: 1 ft}}",
    "posts": "beams: [{id: girder, span: 10 ft}]\nposts:\n  - {id: post}",
}


def house(fields, kind="beams"):
    """The first of the fields is on line 7."""
    return HOUSE % (OTHERS[kind], fields.replace(" | ", "\n    "))


def only_problem(source):
    with pytest.raises(timberlint.InputError) as caught:
        timberlint.check(source)
    (problem,) = caught.value.problems
    return str(problem)


def report_of(source):
    return timberlint.check(source, select=["302.1"])


def facts_of(source):
    (element,) = (each for each in report_of(source).elements if each.id == "it")
    return {fact.field: fact.value for fact in element.facts}


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ("spans: [8 ft, 8 ft] | span: 8 ft", "but not both"),
        ("spans: none", "cannot be none"),
        ("spans: [16, 14 ft]", "'16' needs a unit"),
        ("spans: [16 ft, 0 ft]", "must be more than zero"),
        ("spans: [16 ft, null]", "blank entry"),
        ("spans: 16 ft, 6 in", "If it is one, write 16 ft 6 in"),
        ("spans: 16/14 ft", "would be a fraction"),
        ("spans: 16,14 ft", "may be one span or several"),
        ("spans: 16 ft + 14 ft", "is not one length"),
        ("spans: [16 ft clear, 14 ft]", "is a clear span"),
        ("spans: 21 @ 8 ft", "may have 20 spans"),
        ("span: [16 ft, 14 ft]", "use spans"),
        ("supports: simple | spans: [8 ft, 8 ft]", "continuous, not simple"),
        ("supports: [north, post]", "under bears_on"),
        ("overhangs: 3 ft", "the length at each end"),
        ("slope: 12", "could be a rise or an angle"),
        ("slope: 12:6", "rise over a run of 12"),
        ("slope: 1/4 pitch", "rise over a run of 12"),
        ("slope: -6:12", "from its low end"),
        ("slope: 80 deg", "more than 75 deg"),
        ("slope: 12:12:00 PM", "time of day"),
        ("slope: 732", "what becomes of 12:12"),
        ("slope: 0.258333333", "what becomes of 6:12"),
        ("bears_on: [north] | span: 8 ft", "has 2 supports, and this names 1"),
        ("bears_on: [north, post] | spans: [8 ft, 8 ft]", "has 3 supports, and this names 2"),
        ("bears_on: [north, post, none] | span: 8 ft", "has 2 supports, and this names 3"),
        (f"bears_on: {['north'] * 22}", "may have 21 supports"),
        ("bears_on: [nroth, post]", "has the id 'nroth'. Did you mean 'north'?"),
        ("bears_on: [d8, post]", "'d8'"),
        ("bears_on: [{wall: girder}, post]", "'girder'"),
        ("bears_on: [north, null]", "blank entry"),
        ("bears_on: [north, {baem: girder}]", "'baem' is not part of a support"),
        ("bears_on: [north, {at: 4 ft}]", "names one wall, post or beam"),
        ("bears_on: [{wall: north, beam: girder}]", "names one wall, post or beam"),
        ("bears_on: [north, girder at 4]", "'4' needs a unit"),
        ("bears_on: [north, post at 4 ft]", "Only a beam or a wall takes a place"),
        ("bears_on: [north, girder at 133 in]", "11'-1\" lies outside the 11'-0\" from the left support"),
        ("bears_on: [north, girder at -3 ft]", "beyond the 24 in overhang of girder"),
        ("bears_on: [north at 21 ft, post]", "outside the 20'-0\" length of north"),
        ("bears_on: [north at -1 ft, post]", "cannot be negative"),
        ("bears_on: [north, it]", "'it' cannot bear on itself"),
    ],
)
def test_a_faulty_field_of_a_beam(write, fields, cause):
    problem = only_problem(write(house(fields)))
    assert f"house.yaml:7: beams[1].{fields.partition(':')[0]}: " in problem
    assert cause in problem


@pytest.mark.parametrize(
    ("fields", "place", "cause"),
    [
        ("point_loads: [{position: -1 ft}]", "point_loads[0].position", "given no left overhang"),
        ("point_loads: [{position: 17 ft}]", "point_loads[0].position", "outside the 16'-0\""),
        ("partial_loads: [{start: -1 ft}]", "partial_loads[0].start", "given no left overhang"),
        ("partial_loads: [{}, {end: 17 ft}]", "partial_loads[1].end", "outside the 16'-0\""),
        ("partial_loads: [{start: 4 ft, end: 4 ft}]", "partial_loads[0].end", "right of the start"),
        (
            "bears_on: [north, post, girder at 1,200 mm]",
            "bears_on[2]",
            "The comma splits 'girder at 1,200 mm'",
        ),
    ],
)
def test_a_faulty_entry_of_a_list(write, fields, place, cause):
    lines = refusal_of(write(house(f"{fields} | spans: [8 ft, 8 ft]"))).splitlines()
    assert any(f"house.yaml:7: beams[1].{place}: " in line and cause in line for line in lines)


@pytest.mark.parametrize(
    ("supports", "cause"),
    [
        ("[north, girder]", "A post stands on one"),
        ("girder at 11 ft", "outside the 10'-0\" span of girder"),
        ("girder at -1 ft", "given no left overhang"),
        ("cellar", "Write none for a support that the file does not describe"),
    ],
)
def test_a_faulty_foot_of_a_post(write, supports, cause):
    problem = only_problem(write(house(f"bears_on: {supports}", "posts")))
    assert "house.yaml:7: posts[1].bears_on: " in problem
    assert cause in problem


def test_a_circle_is_spelt_out():
    beams = [{"id": "a", "bears_on": ["p", "none"]}, {"id": "b", "bears_on": ["a", "none"]}]
    problem = only_problem({"beams": beams, "posts": [{"id": "p", "bears_on": "b"}]})
    assert all(
        text in problem for text in (".bears_on: A load cannot go round", "a on p", "p on b", "b on a")
    )


def with_header(**header):
    return {
        "walls": [{"id": "north"}, {"id": "upper", "stands_on": "north"}],
        "openings": [{"id": "door", "wall": "north", "width": "8 ft", "header": "lintel"}],
        "beams": [{"id": "lintel", **header}],
    }


def test_a_header_may_rest_in_its_own_wall_but_not_on_one_that_it_carries():
    assert report_of(with_header(bears_on=["north", "north"])).verdict == "incomplete"
    problem = only_problem(with_header(bears_on=["upper", "north"]))
    assert "beams[0].bears_on: A load cannot go round" in problem
    assert "lintel is a header in north" in problem


def test_a_header_must_exist_and_span_its_opening():
    assert report_of(with_header(span="95.5 in")).verdict == "incomplete"
    assert "openings[0].header: The opening is 8'-0\" wide" in only_problem(with_header(span="7 ft"))
    assert "openings[0].header: " in only_problem(with_header(id="joist"))


def test_twelve_members_may_rest_one_on_another():
    def tower(count):
        return {"posts": [{"id": f"p{n}", "bears_on": f"p{n - 1}" if n else "none"} for n in range(count)]}

    assert report_of(tower(12)).verdict == "incomplete"
    assert "posts[0].id: More than 12 beams, posts and walls" in only_problem(tower(13))


@pytest.mark.parametrize(("member", "cause"), [("joist", "given no left overhang"), ("north", "negative")])
def test_a_cut_is_left_of_the_support_only_on_an_overhang(member, cause):
    cuts = [{"id": "c", "member": member, "position": "-1 ft"}]
    problem = only_problem({"walls": [{"id": "north"}], "beams": [{"id": "joist"}], "cuts": cuts})
    assert "cuts[0].position: " in problem
    assert cause in problem


@pytest.mark.parametrize("overhangs", ["{left: 2 ft, right: 1 ft}", "{left: TBD, right: TBD}", "TBD", "{}"])
def test_a_load_may_stand_at_the_tip_of_an_overhang_or_on_one_of_unknown_length(write, overhangs):
    loads = "point_loads: [{position: -2 ft}, {position: 9 ft}]"
    facts = facts_of(write(house(f"span: 8 ft | overhangs: {overhangs} | {loads}")))
    assert (facts["point_loads[0].position"], facts["point_loads[1].position"]) == (-24, 108)


SEATS = {"bears_on[0]": ("north",), "bears_on[1]": ("girder",), "bears_on[1].at": 48}


@pytest.mark.parametrize(
    ("fields", "facts"),
    [
        ("spans: 16', 14'-6\"", {"spans[0]": 192, "spans[1]": 174}),
        ("spans: 2 @ 16 ft c/c", {"spans[0]": 192, "spans[1]": 192}),
        ("spans: 2,540 mm, 5,080 mm", {"spans[0]": 100, "spans[1]": 200}),
        ("slope: 12:12", {"slope": 45}),
        ("pitch: 12/12", {"slope": 45}),
        ("slope: 12 in 12 pitch", {"slope": 45}),
        ("slope: 9:12", {"slope": pytest.approx(36.87, abs=0.005)}),
        ("slope: flat", {"slope": 0}),
        ("cantilever: {left: 3 ft}", {"overhangs.left": 36}),
        ("supports: knee brace", {"supports": "knee-braced"}),
        ("sits on: north, girder @ 4 ft", SEATS),
        ("bears_on: [north, {beam: girder, at: 4 ft}]", SEATS),
        ("bears_on: [footing, post]", {"bears_on[0]": "none", "bears_on[1]": ("post",)}),
        ("partial_loads: [{from: 0, to: 2 ft}]", {"partial_loads[0].start": 0, "partial_loads[0].end": 24}),
    ],
)
def test_a_builders_notation_is_read(write, fields, facts):
    assert facts_of(write(house(fields))) == facts


@pytest.mark.parametrize(
    "fields",
    [
        "spans: [16 ft, TBD]",
        "spans: 2 @ TBD",
        "bears_on: [TBD, TBD]",
        "overhangs: {}",
        "slope: TBD",
    ],
)
def test_a_list_with_an_undetermined_entry_is_unknown(write, fields):
    assert facts_of(write(house(fields))) == {}


@pytest.mark.parametrize(
    ("supports", "second"),
    [
        ("[north, TBD]", "none"),
        ("north, girder at ?", ("girder",)),
        ("[north, {beam: girder, at: TBD}]", ("girder",)),
    ],
)
def test_the_supports_that_are_determined_are_kept(write, supports, second):
    assert facts_of(write(house(f"bears_on: {supports}"))) == {
        "bears_on[0]": ("north",),
        "bears_on[1]": second,
    }


def test_an_id_that_could_be_read_two_ways_is_refused_until_it_is_named():
    def building(supports):
        return {"beams": [{"id": "a"}, {"id": "a at 4 ft"}, {"id": "it", "bears_on": supports}]}

    assert "may also be a place on 'a'" in only_problem(building(["a at 4 ft"]))
    for supports in ([{"beam": "a at 4 ft"}], '"a at 4 ft"'):
        assert facts_of(building(supports)) == {"bears_on[0]": ("a at 4 ft",)}
