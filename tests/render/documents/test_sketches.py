"""The sketches of the calculation sheets and of the trade's words, and what they share with the drawings."""

import re
from xml.etree import ElementTree

import pytest
import yaml

import timberlint
from helpers import ROOT, TESTS
from made_houses import MILLED, building, checked
from timberlint.render.documents.drawings import TERMS, drawings, sheet_sketch, term_sketch
from timberlint.render.figures import Figures

FAULTY = ROOT / "examples" / "cabin-with-faults.yaml"


@pytest.fixture(scope="module")
def faulty():
    return Figures(timberlint.check(FAULTY))


def words(svg):
    return [each.text for each in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def said(figures, element):
    return words(sheet_sketch(figures, element)["svg"])


@pytest.mark.parametrize("name", TERMS)
def test_a_term_has_a_sketch_that_names_it(name):
    assert name.partition("-")[0] in " ".join(words(term_sketch(name)))
    assert name.replace("-", " ") in ElementTree.fromstring(term_sketch(name)).get("aria-label").lower()


def test_a_beam_shows_its_span_loads_and_cuts(faulty):
    """Joists at 4 ft under 40 psf each carry 160 plf."""
    shown = said(faulty, "joist-2")
    assert {"13'-6\" clear", "drain-notch FAILS", "wire-hole", "A", "B"} <= set(shown)
    assert any(each.endswith("live 160 plf") for each in shown)


def test_a_cut_is_drawn_at_its_place(faulty):
    """The hole is 2 ft along a span of 13 ft 6 in."""
    svg = sheet_sketch(faulty, "joist-1")["svg"]
    left, right = map(float, re.findall(r'd="M([\d.]+) [\d.]+l4 ', svg))
    hole = float(re.search(r'<ellipse cx="([\d.]+)"', svg)[1])
    assert (hole - left) / (right - left) == pytest.approx(2 / 13.5, abs=1e-3)


def test_a_point_load_has_its_figures_in_the_caption():
    beam = {"id": "it", "span": "10 ft", "log": "round10", "use": "floor"}
    beam["point_loads"] = [{"position": "4 ft", "dead": "100 lb", "live": "400 lb"}]
    sketch = sheet_sketch(Figures(checked(beams=[beam])), "it")
    assert "P1" in words(sketch["svg"])
    assert "P1 at 4'-0\", own: dead 100 lb, live 400 lb." in sketch["caption"]


def test_a_post_shows_its_load_and_its_jack(faulty):
    assert {"8'-0\"", "dead 2600 lb", "live 6800 lb", "jack travel 2 in"} <= set(said(faulty, "girder-post"))


def test_a_short_jack_is_marked():
    report = checked(posts=[{"id": "ridge-post-1", "settling_device": {"travel": "1/4 in"}}])
    assert "jack travel 1/4 in FAILS" in said(Figures(report), "ridge-post-1")


def test_a_wall_names_the_opening_that_fails(faulty):
    assert {"28'-0\"", "9'-4\"", "patio-door"} <= set(said(faulty, "west"))


@pytest.mark.parametrize("source", [FAULTY, TESTS / "drawn-beams.yaml"], ids=str)
def test_every_sketch_fits_the_head_of_a_sheet(source):
    figures = Figures(timberlint.check(source))
    sketches = [sheet_sketch(figures, each) for each in figures.ids("beams", "posts", "walls", "logs")]
    sizes = [(each["width"], each["height"]) for each in sketches if each]
    assert len(sizes) > 10
    assert all(width == 300 and height <= 165 for width, height in sizes)


def test_what_has_no_size_has_no_sketch():
    figures = Figures(
        timberlint.check({kind: [{"id": kind}] for kind in ("logs", "walls", "beams", "posts")})
    )
    assert [sheet_sketch(figures, each) for each in figures.kinds] == [None] * 5


def test_a_profile_marks_a_failure_in_an_included_log(tmp_path):
    system = yaml.safe_load(MILLED.read_text(encoding="utf-8"))
    system["logs"][0]["kerf"] = {"depth": "5 in", "covered": True}
    (tmp_path / "system.yaml").write_text(yaml.safe_dump(system), encoding="utf-8")
    figures = Figures(timberlint.check(building(include=[str(tmp_path / "system.yaml")])))
    assert "kerf 5 in FAILS" in words(drawings(figures, {"d8"})[0]["svg"])
    assert "kerf none" in said(figures, "round14")


def test_a_profile_marks_a_log_of_the_buildings_own_beside_included_ones():
    own = yaml.safe_load(MILLED.read_text(encoding="utf-8"))["logs"][0]
    own |= {"id": "own", "kerf": {"depth": "5 in", "covered": True}}
    figures = Figures(checked(logs=[own], walls=[{"id": "back", "log": "own"}]))
    assert "kerf 5 in FAILS" in said(figures, "own")
    assert "kerf none" in said(figures, "d8")


def test_a_shed_gable_has_its_courses_up_to_its_high_end():
    """Its 17 ft are 25 courses and a half. The last seam is 4 in down a slope of 4:12, so is 1 ft long."""
    report = checked(roof={"shape": "shed", "pitch": "4:12", "ridge": None})
    (drawing,) = drawings(Figures(report), {"left"})
    path = re.search(r'd="([^"]+)" fill="none" stroke="#d5c29b"', drawing["svg"])[1]
    seams = [(float(left), float(right)) for left, right in re.findall(r"M([\d.]+) [\d.]+L([\d.]+)", path)]
    assert len(seams) == 25
    assert seams[-1][0] == seams[0][0]
    assert (seams[-1][1] - seams[-1][0]) / (seams[0][1] - seams[0][0]) == pytest.approx(1 / 24, abs=1e-3)
    assert {"9'-0\"", "17'-0\""} <= set(words(drawing["svg"]))
