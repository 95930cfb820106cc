"""The drawings of beams: their supports, cuts, loads and envelopes."""

import copy
import math
import pickle
import re

import pytest
import yaml

import timberlint
from helpers import CABIN, TESTS
from pack_writing import write_pack
from random_buildings import random_building, with_varied_members
from timberlint.assemble import exhibits
from timberlint.render.documents import html, markdown, text
from timberlint.render.documents.drawings import drawings, envelopes
from timberlint.render.figures import Figures
from timberlint.render.style import Style

BEAMS = TESTS / "drawn-beams.yaml"
PERMITTED = "#bfdcc0"


@pytest.fixture(scope="module")
def report():
    return timberlint.check(BEAMS)


def drawing_of(report, beam):
    (drawing,) = drawings(Figures(report), {beam})
    return drawing


def labels(drawing):
    return [
        each.replace("&#x27;", "'").replace("&quot;", '"')
        for each in re.findall(r">([^<>]+)</text>", drawing["svg"])
    ]


def notes(drawing):
    return " ".join(" ".join(each).strip() for each in drawing["notes"])


def boxes(drawing, fill):
    """The left and right of each box of one colour."""
    found = re.findall(rf'd="M([\d.]+) [\d.]+L([\d.]+) [^"]*Z" fill="{fill}"', drawing["svg"])
    return sorted({(float(left), float(right)) for left, right in found})


def alone(**fields):
    """A building of one floor beam, a 10 in log."""
    building = yaml.safe_load(BEAMS.read_text(encoding="utf-8"))
    beam = {"id": "it", "log": "round10", "use": "floor", "bearing_length": "4 in"} | fields
    return {"site": building["site"], "logs": building["logs"][:1], "beams": [beam]}


def peak(diagram):
    return max(abs(each.size) for each in (*diagram.least, *diagram.greatest))


def test_a_simple_span_has_the_textbooks_peaks(report):
    (weight,) = (it.value for it in report.values if (it.element, it.name) == ("joist", "self_weight"))
    load = 4 * (15 + 40) + weight
    deflection = 5 * (160 / 12) * 144**4 / (384 * 1_100_000 * math.pi * 10**4 / 64)
    assert {
        f"own: dead {60 + weight:.2f} plf, live 160 plf",
        f"R {load * 6:.0f} lb",
        f"-{load * 6:.0f} lb (D + L)",
        f"{load * (6 - 10 / 12):.0f} lb",
        f"{load * 12**2 / 8 * 12:,.0f} lb-in (D + L)",
        f"{deflection:.4f} in (L)",
    } <= set(labels(drawing_of(report, "joist")))


def test_two_equal_spans_have_the_tabulated_envelope():
    """Live load on one span gives 49/512 w L² and lifts the far end by w L / 16. On both, w L² / 8."""
    report = timberlint.check(alone(spans=["100 in", "100 in"], line_load={"dead": 0, "live": "120 plf"}))
    statics = report.exhibits.statics("it")
    moments = envelopes.diagrams(statics._replace(for_strength=statics.for_deflection))["moment"]
    assert [each[:2] for each in moments.greatest] == [
        pytest.approx((49 / 512 * 10 * 100**2, place)) for place in (43.75, 156.25)
    ]
    assert moments.least[0][:2] == pytest.approx((-10 * 100**2 / 8, 100))
    for place, least, greatest in moments.outline:
        x = min(place, 200 - place)
        one_span, other_span = 437.5 * x - 5 * x**2, -62.5 * x
        assert (least, greatest) == pytest.approx((min(one_span, 0) + other_span, max(one_span, 0)), abs=1e-6)


def test_the_shear_jumps_at_a_point_load():
    report = timberlint.check(
        alone(span="100 in", point_loads=[{"position": "25 in", "dead": 0, "live": "400 lb"}])
    )
    statics = report.exhibits.statics("it")
    shears = envelopes.diagrams(statics._replace(for_strength=statics.for_deflection))["shear"]
    assert [each[1:] for each in shears.outline if each[0] == 25] == [(0, 300), (-100, 0)]


@pytest.mark.parametrize("source", [BEAMS, CABIN, 0, 2, 3], ids=str)
def test_the_peaks_are_those_of_the_rules(source, tmp_path):
    """A local pack reports the greatest of each figure that the checks are made on."""
    if isinstance(source, int):
        source = with_varied_members(random_building(source), source)
    over_cases = 'for case in load_cases if checked_for(case) == "strength"'
    figures = {
        "sag": ("lb-in", "moment(case)"),
        "hog": ("lb-in", "hogging(case)"),
        "cut": ("lb", "design_shear(case)"),
    }
    entries = "".join(
        f"- {{value: most_{name}, section: '1', title: A, for: beams, unit: {unit}, report: true,"
        f" when: in_method, is: 'max({figure} {over_cases})'}}\n"
        for name, (unit, figure) in figures.items()
    )
    report = timberlint.check(
        source, rules=[write_pack(tmp_path / "town", entries, id="town", extends="icc400-2007")]
    )
    values, compared = {(each.element, each.name): each.value for each in report.values}, 0
    for beam in (beam for beam, name in values if name == "most_sag" and (beam, "most_hog") in values):
        statics = report.exhibits.statics(beam)
        found = envelopes.diagrams(statics)
        assert max(0, *(it.size for it in found["moment"].greatest)) == pytest.approx(
            values[beam, "most_sag"], abs=1e-3
        )
        assert min(0, *(it.size for it in found["moment"].least)) == pytest.approx(
            -values[beam, "most_hog"], abs=1e-3
        )
        assert statics.design_shear == pytest.approx(values.get((beam, "most_cut")))
        assert max(each or 0 for each in statics.uplifts) == pytest.approx(values.get((beam, "uplift"), 0))
        if (beam, "live_deflection") in values:
            spans = (
                max(-least.size, greatest.size)
                for bay, least, greatest in zip(statics.member, *found["deflection"][1:], strict=True)
                if not bay.is_overhang
            )
            assert max(spans) == pytest.approx(values[beam, "live_deflection"])
            compared += 1
    assert compared


@pytest.mark.parametrize("beam", ["joist", "rafter", "ridge", "ten-spans", "girder", "balcony", "header"])
def test_the_deflection_of_the_finding_is_labelled(report, beam):
    (found,) = (it for it in report.findings if it.element == beam and it.rule.endswith("/live-deflection"))
    shown = [each.split(" (")[0].lstrip("-") for each in labels(drawing_of(report, beam))]
    assert Figures(report).length(found.provided.value) in shown


def test_the_greatest_peaks_are_labelled_even_at_the_right_end():
    report = timberlint.check(
        alone(span="20 ft", overhangs={"right": "1 ft"}, line_load={"dead": 0, "live": "120 plf"})
    )
    named = [each for each in labels(drawing_of(report, "it")) if each.endswith("L)")]
    assert [each.startswith("-") for each in named] == [False, True, False, True, True, False]


def test_a_rafters_shear_is_square_to_it():
    fields = {"span": "100 in", "line_load": {"dead": 0, "live": "120 plf"}}
    statics = timberlint.check(alone(**fields, slope="60 deg", thrust=False)).exhibits.statics("it")
    found = envelopes.diagrams(statics._replace(for_strength=statics.for_deflection))
    assert (peak(found["shear"]), peak(found["moment"])) == pytest.approx((500 / 2, 12_500))


def test_cuts_and_zones_are_placed_span_by_span(report):
    """The ridge is 3 + 16 + 12 + 3 ft long, and is drawn from 30 to 600."""
    drawing = drawing_of(report, "ridge")

    def at(*feet):
        return pytest.approx([30 + (each + 3) * 570 / 34 for each in feet], abs=0.06)

    zones = [(-3, 0), (0, 16 / 3), (32 / 3, 16), (16, 20), (24, 28), (28, 31)]
    assert [list(each) for each in boxes(drawing, PERMITTED)] == [at(*each) for each in zones]
    white = [list(each) for each in boxes(drawing, "#fff")]
    assert at(22 - 1 / 6, 22 + 1 / 6) in white
    assert at(28 - 1 / 3, 28) in white
    assert [float(each) for each in re.findall(r'<ellipse cx="([\d.]+)"', drawing["svg"])] == at(-1)
    assert {"A", "B", "C", "3'-0\"", "16'-0\"", "12'-0\""} <= set(labels(drawing))


@pytest.mark.parametrize(
    ("beam", "said"),
    [
        ("rafter", "A on wall north. B on beam ridge."),
        ("rafter", "shear and deflection are square to the member"),
        ("joist", "Design shear leaves out spread load within one depth"),
        ("girder", "Carries trimmer at 4'-0\" and post at 9'-0\"."),
        ("girder", "P2 at 9'-0\", carried: dead 300 lb, snow 900 lb."),
        ("girder", "P3 at 11'-0\", own: dead 200 lb, live 500 lb."),
        ("girder", "w2 from 5'-0\" to 10'-0\", own: live 80 plf."),
        ("header", "A, B in its own wall."),
        ("header", "shown as the uniform load that bends it as much"),
        ("ten-spans", "Reactions: A 1219 lb; B "),
        (
            "unknown-live",
            "Not drawn: live load that is not known. No envelope of shear, moment or deflection",
        ),
    ],
)
def test_the_notes_say_what_the_picture_cannot(report, beam, said):
    assert said in notes(drawing_of(report, beam))


def test_slope_and_uplift_are_shown(report):
    """On the balcony, dead load balances about B, and live load on the overhang lifts A by w L / 2."""
    assert {"12:12", "45 deg"} <= set(labels(drawing_of(report, "rafter")))
    assert "uplift 480 lb" in labels(drawing_of(report, "balcony"))
    assert not [each for each in labels(drawing_of(report, "joist")) if "uplift" in each]


@pytest.mark.parametrize("beam", ["unknown-live", "truss"])
def test_no_envelope_is_drawn_from_less_than_all_the_loads(report, beam):
    assert not {"Shear", "Moment", "Deflection"} & set(labels(drawing_of(report, beam)))


def test_like_beams_and_like_envelopes_are_drawn_once(report):
    drawn = {each["elements"][0]: each for each in drawings(Figures(report))}
    assert drawn["joist"]["elements"] == ["joist", "same-joist", "trimmer"]
    assert "For trimmer: A on beam girder at 4'-0\"." in notes(drawn["joist"])
    assert "Moment" not in labels(drawn["drilled-joist"])
    assert "envelopes are those of joist." in notes(drawn["drilled-joist"])
    assert "Moment" in labels(drawing_of(report, "drilled-joist"))


def test_si_drawings_have_no_us_units():
    drawn = drawings(Figures(timberlint.check(BEAMS, units="si")))
    texts = " ".join(" ".join([*labels(each), notes(each)]) for each in drawn if each["kind"] == "beams")
    assert "N-mm (D + L)" in texts
    assert not re.findall(r"\d (?:lb|plf|in|ft)\b|\d'", texts)


def test_only_a_drawing_works_out_the_statics(monkeypatch):
    monkeypatch.setattr(exhibits, "_Reader", lambda *_: pytest.fail("The statics were worked out."))
    report = timberlint.check(BEAMS)
    assert "exhibits" not in report.to_dict()
    assert all(form.render(report, Style()) for form in (text, markdown))


@pytest.mark.parametrize("kept", [copy.deepcopy, lambda report: pickle.loads(pickle.dumps(report))])
def test_a_copy_has_the_same_document(report, kept):
    assert html.render(kept(report), Style()) == html.render(report, Style())


def test_a_saved_report_has_the_beam_without_its_envelopes(report):
    saved = timberlint.Report.model_validate(report.to_dict())
    shown = labels(drawing_of(saved, "ridge"))
    assert "16'-0\"" in shown
    assert "Moment" not in shown
    assert "Beam ridge" in html.render(saved, Style())


def test_an_amended_combination_reaches_the_envelope(tmp_path):
    entry = """- {value: loading, since: 0.5.0, section: '1', title: A, for: beams, takes: {case: load_cases},
                  is: "patterned(1, uniform_load(120 plf), uniform_load(120 plf))"}"""
    pack = write_pack(tmp_path / "town", entry, id="town", extends="icc400-2007")
    report = timberlint.check(alone(spans=["100 in", "100 in"]), rules=[pack])
    assert "-12,500 lb-in (D)" in labels(drawing_of(report, "it"))
