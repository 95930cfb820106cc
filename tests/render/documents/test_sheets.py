"""What the calculation sheets hold, and how the PDF and the HTML set them."""

import html as markup
import pickle
import re

import pypdfium2
import pytest
import yaml

import timberlint
from helpers import FAULTY, ROOT
from pack_writing import write_pack
from sound_sheets import assert_sound
from timberlint.explain import calculating
from timberlint.render.documents import html, pdf
from timberlint.render.documents.sheets import calculation_sheets
from timberlint.render.figures import Figures
from timberlint.render.style import Style
from typeset import text


def sheets_of(report):
    return calculation_sheets(Figures(report))


@pytest.fixture(scope="module")
def data(faulty):
    return sheets_of(faulty)


def sheet_of(data, element):
    return data["sheets"][data["numbers"][element] - 1]


def lines(sheet):
    return [text(["row", *each["parts"]]) for each in sheet["equations"]]


def gap_at(data, element):
    [row] = [it for it in sheet_of(data, element)["gaps"]["rows"] if element in it["elements"].split(", ")]
    return row


def pages(report, **style):
    document = pypdfium2.PdfDocument(pdf.render(report, Style(**style)))
    return [page.get_textpage().get_text_range() for page in document]


def test_like_members_share_a_sheet_and_what_is_in_them_goes_on_it(data):
    assert sheet_of(data, "joist-1")["elements"] == [f"joist-{number}" for number in range(1, 9)]
    assert sheet_of(data, "girder")["elements"] == ["girder"]
    assert sheet_of(data, "drain-notch") is sheet_of(data, "joist-2")
    assert sheet_of(data, "patio-door") is sheet_of(data, "west")
    assert sheet_of(data, "brace-peg")["noun"] == "Dowel"
    assert all(
        each["sketch"] for each in data["sheets"] if each["noun"] in ("Log type", "Wall", "Beam", "Post")
    )


def test_a_beam_reads_from_its_loads_to_its_stress(data):
    # A 14 in log at 30.22 pcf weighs 32.31 plf. 14 ft of floor at 15 and 40 psf adds 210 and 560 plf.
    assert lines(sheet_of(data, "girder"))[:6] == [
        "w_self = ρ A_g = 30.22 pcf × 1.069 ft² = 32.31 plf",
        "w_D = s q_D + w_self = 14 ft × 15 psf + 32.31 plf = 242.3 plf",
        "w_L = s q_L = 14 ft × 40 psf = 560 plf",
        "w = w_D + w_L = 242.3 plf + 560 plf = 802.3 plf = 66.86 lb/in",
        "M = {w L^2}/{8} = {66.86 lb/in × (132 in)^2}/{8} = 145,600 lb·in",
        "f_b = {M}/{S} = {145,600 lb·in}/{269.4 in³} = 540.5 psi",
    ]


def test_a_shared_figure_is_worked_once_and_references_lead_back(data):
    named = [line["name"] for sheet in data["sheets"] for line in sheet["equations"]]
    # Three of the four log types are green lodgepole pine.
    assert named.count("Density") == 2
    upstairs = [each["name"] for each in sheet_of(data, "west-upper")["equations"]]
    assert len(set(upstairs)) == len(upstairs)
    # A wall refers on to the walls that it carries.
    for sheet in (each for each in data["sheets"] if each["noun"] != "Wall"):
        assert all((each["sheet"] or 0) <= sheet["number"] for each in sheet["inputs"])


def test_a_failure_is_worked_with_the_conditions_that_chose_its_formulas(data):
    wall = sheet_of(data, "patio-door")
    assert "B = 4 in ≥ B_r = 0.2919 in" in lines(wall)
    assert "Δ_req = r H_D = 0.7034% × 84 in = 0.5909 in" in lines(wall)
    assert "Settling from compaction" in dict(wall["briefly"])["Terms equal to 0"]


@pytest.mark.parametrize(
    ("units", "exact", "required"), [("us", "0.5909 in", "5/8 in"), ("si", "15.01 mm", "16 mm")]
)
def test_a_gap_is_rounded_up_beside_its_exact_figure(units, exact, required):
    row = gap_at(sheets_of(timberlint.check(FAULTY, units=units, select=["304.3.1"])), "patio-door")
    assert (row["results"][0]["values"], row["required"], row["badge"]["kind"]) == ([exact], required, "fail")


def test_a_gap_that_is_not_stated_is_still_worked():
    row = gap_at(sheets_of(timberlint.check(ROOT / "tests" / "cases" / "unknowns.yaml")), "gap-unsaid")
    # 6% of 80 in.
    assert (row["results"][0]["values"], row["required"], row["provided"]) == (
        ["4.8 in"],
        "4 13/16 in",
        "not stated",
    )


def test_a_sum_over_elements_is_a_table(data):
    openings = [each["table"] for each in sheet_of(data, "building")["equations"] if each["table"]][-1]
    assert [text(each) for each in openings["formulas"]] == ["U_op b_o h_o", "b_o h_o"]
    # The garage's door is not in an outside wall.
    assert sum(row["count"] for row in openings["rows"]) == 14


def test_every_calculated_finding_has_its_result_on_a_sheet(faulty, data):
    for finding in (each for each in faulty.findings if each.ratio is not None):
        sheet = sheet_of(data, finding.member or finding.element)
        listed = [
            (names, used)
            for row in rows_of(sheet)
            if row["section"] == finding.section
            for names, used in ((row["elements"], row["used"]), *row.get("lower", ()))
        ]
        shares = [
            int(used[:-1]) for names, used in listed if used and (not names or finding.element in names)
        ]
        assert any(0 <= each - 100 * finding.ratio + 1e-6 < 1 for each in shares), finding.message


def rows_of(sheet):
    return [*sheet["checks"], *(sheet["gaps"]["rows"] if sheet["gaps"] else ())]


def check_of(data, element, title):
    return next(each for each in sheet_of(data, element)["checks"] if each["title"].startswith(title))


@pytest.fixture(scope="module")
def small():
    return sheets_of(timberlint.check(ROOT / "examples" / "small-cabin.yaml"))


def test_a_header_shows_its_bending_however_long_that_is(data):
    # 430.6 plf on 75 in gives 25,230 lb·in, on a kerfed section of 61.99 in³.
    header = sheet_of(data, "patio-header")
    assert "f_b = {M}/{S_n} = {25,230 lb·in}/{61.99 in³} = 407 psi" in lines(header)
    assert [each["title"] for each in rows_of(header) if each["governs"]] == ["Bending stress"]
    assert "Governing check 37%" in header["details"]


def test_a_post_shows_its_compression_and_a_wall_the_courses_over_an_opening(small, data):
    for post in ("ridge-post-1", "purlin-back-1-post-1"):
        assert check_of(small, post, "Compression stress")["relation"]
    # These use under a third of their limit, and would take a page.
    assert not check_of(small, "D1", "Courses")["relation"]
    assert check_of(data, "patio-door", "Courses")["relation"]


def test_a_limit_that_is_only_stated_does_not_govern_a_sheet(data):
    # The cabinets need 0.5909 in of their 1 in. The wall's stated load is at 100% of itself.
    assert "Governing check 60%" in sheet_of(data, "north")["details"]


def test_a_limit_says_whether_it_is_a_most_or_a_least(data):
    assert check_of(data, "d8", "Depth of the kerf")["limit"].split() == ["≤", "4", "in"]
    assert check_of(data, "garage-wall", "Narrowest wood")["limit"].split() == ["≥", "6", "in"]
    assert check_of(data, "wall-lags", "Depth of a vertical")["limit"].split() == ["≥", "1/16", "in"]


def test_an_equation_from_another_document_says_so(data):
    post = sheet_of(data, "girder-post")
    [number] = [each["number"] for each in post["equations"] if each["name"].startswith("Stability factor")]
    assert f"{number} from NDS 2018" in dict(post["briefly"])["From other documents (second-hand)"]


def test_a_long_source_is_given_once_in_a_note(small):
    log = sheet_of(small, "round12")
    assert all(len(each["source"]) <= 16 for sheet in small["sheets"] for each in sheet["inputs"])
    [mark] = [each.split()[0] for each in log["notes"] if "systems/milled-d8.yaml" in each]
    [diameter] = [each for each in log["inputs"] if each["name"] == "Diameter"]
    assert re.fullmatch(rf"line \d+ {re.escape(mark)}", diameter["source"])


def test_a_simple_span_deflects_by_the_familiar_formula(small):
    assert sum("{5 w_L L_c^4}/{384 E I}" in each for each in lines(sheet_of(small, "loft-joists"))) == 1


def test_a_step_is_not_repeated_for_another_member_or_load_case(small):
    steps = [(it["name"], text(["row", *it["parts"][1:]])) for it in sheet_of(small, "ridge")["equations"]]
    assert len(set(steps)) == len(steps)
    # One for each of dead load, snow, and the two patterns of both that govern something.
    assert sum(name == "Moment at support B" for name, _ in steps) == 4


def test_a_post_names_the_beam_that_it_carries_and_not_one_like_it(small):
    taken = [
        it for it in sheet_of(small, "purlin-front-1-post-1")["inputs"] if it["name"].startswith("Reaction")
    ]
    assert [each["about"].startswith("purlin-") for each in taken] == [True, True]


def test_each_of_the_houses_figures_is_one_input_with_its_own_name(small):
    names = [each["name"] for each in sheet_of(small, "front")["inputs"]]
    assert names.count("Roof pitch") == 1
    assert {"Nominal width", "Nominal height", "Height of story 1"} <= set(names)


def test_a_bound_is_shown_only_where_it_governs():
    def moisture(design):
        building = yaml.safe_load(FAULTY.read_text(encoding="utf-8"))
        building["logs"][0]["design_moisture"] = design
        return lines(sheet_of(sheets_of(timberlint.check(building, select=["304.3.1"])), "d8"))

    assert not any("min(" in each for each in moisture("23%"))
    assert any("min(35% , 30%) = 30%" in each for each in moisture("35%"))


def test_rafters_come_before_the_ridge_that_carries_them():
    numbers = sheets_of(timberlint.check(ROOT / "examples" / "scribed-lodge.yaml", select=["304"]))["numbers"]
    assert numbers["rafters-front"] < numbers["ridge"]


def test_a_sheet_does_not_pass_while_one_of_its_facts_is_in_doubt():
    building = yaml.safe_load(FAULTY.read_text(encoding="utf-8"))
    [girder] = [each for each in building["beams"] if each["id"] == "girder"]
    girder["span"] = "11 in"
    sheet = sheet_of(sheets_of(timberlint.check(building)), "girder")
    assert sheet["badge"]["kind"] == "needs_info"


def test_a_sheet_that_passes_names_what_fails_in_it_on_another(data):
    assert "Log type d8 (not cleared: sheet 1)" in sheet_of(data, "patio-header")["details"]
    assert "Log type round14" in sheet_of(data, "girder")["details"]
    building = yaml.safe_load(FAULTY.read_text(encoding="utf-8"))
    building["abutments"][-1]["settling_space"] = "1/4 in"
    changed = sheets_of(timberlint.check(building, select=["304.3.1"]))
    said = dict(sheet_of(changed, "west-upper")["briefly"])["Also in it, and not cleared"]
    assert said == f"chimney (sheet {changed['numbers']['west']})"


LOCAL = """
- {value: sag, section: L1, title: Sag of the beam, symbol: H, for: beams, unit: in, is: span / 100 + 0 in}
- {value: lean, section: L1, title: Lean of the beam, symbol: H, for: beams, unit: in, is: span / 200}
- {value: same_lean, section: L1, title: Lean again, for: beams, unit: in, is: lean}
- {value: worst_movement, section: L1, title: 'Movement $x$ #panic("a") <b>', symbol: '#panic("b")',
   for: beams, unit: in, is: sag + same_lean}
- {rule: movement, section: L1, title: Movement, summary: It is limited., for: beams,
   require: worst_movement <= 1 in, fix: Shorten it.}
"""


@pytest.fixture
def local(tmp_path):
    pack = write_pack(tmp_path / "pack", LOCAL, looks_at=["beams"])
    building = {"format": 1, "beams": [{"id": '$b$ #panic("c") <i>', "span": "100 in"}]}
    return timberlint.check(building, rules=[pack], standards=["tiny"])


def test_a_local_pack_gets_proper_symbols_with_one_meaning_each(local):
    [sheet] = sheets_of(local)["sheets"]
    assert_sound([sheet])
    assert lines(sheet) == [
        "H = {l_span}/{100} = {100 in}/{100} = 1 in",
        "H_lean = {l_span}/{200} = {100 in}/{200} = 0.5 in",
        "l_panic = H + H_lean = 1 in + 0.5 in = 1.5 in",
        "l_panic = 1.5 in > 1 in",
    ]


def test_users_text_stays_text(local):
    printed, page = " ".join(" ".join(pages(local)).split()), html.render(local, Style())
    sheet = page[page.index('id="sheet-1"') :].partition("</section>")[0]
    for words in ('Movement $x$ #panic("a") <b>', '$b$ #panic("c") <i>'):
        assert words in printed.partition("Calculation sheets")[2]
        assert words not in sheet
        assert words in markup.unescape(sheet)


@pytest.mark.parametrize("key", ["column_titles", "coefficients"])
def test_a_column_that_does_not_exist_is_refused(tmp_path, key):
    named = {"beams.spam": "Spam"} if key == "column_titles" else ["beams.spam"]
    pack = write_pack(tmp_path / "pack", LOCAL, looks_at=["beams"], **{key: named})
    with pytest.raises(timberlint.InputError, match="'spam' is not a field of beams"):
        timberlint.check({"format": 1}, rules=[pack], standards=["tiny"])


def test_the_html_has_real_fractions_and_its_links_lead_somewhere(faulty):
    page = html.render(faulty, Style())
    assert "<mfrac>" in page
    targets = set(re.findall(r'href="#((?:sheet|eq)-[\d.]+)"', page))
    assert targets
    assert targets <= set(re.findall(r'id="([^"]+)"', page))


@pytest.mark.parametrize(("units", "paper"), [("us", "a4"), ("si", "letter")])
def test_the_faulty_cabins_sheets_fit_eight_pages(units, paper):
    printed = pages(timberlint.check(FAULTY, units=units), paper=paper)
    with_sheets = [number for number, each in enumerate(printed) if re.search(r"Sheet \d+\. |Eq\.", each)]
    assert with_sheets[-1] - with_sheets[0] < 8


def test_a_check_its_copy_and_its_json_build_no_sheets(monkeypatch):
    monkeypatch.setattr(calculating, "calculations", None)
    report = timberlint.check(yaml.safe_load(FAULTY.read_text(encoding="utf-8")), select=["304"])
    assert pickle.loads(pickle.dumps(report)).to_dict()["verdict"] == "fail"
    with pytest.raises(TypeError):
        sheets_of(report)


def test_a_saved_report_has_its_results_and_says_why_it_has_no_equations(faulty):
    saved = sheets_of(timberlint.Report.model_validate(faulty.to_dict()))
    assert "saved file" in saved["note"]
    assert not any(each["equations"] for each in saved["sheets"])
    assert "153%" in [each["used"] for each in sheet_of(saved, "joist-2")["checks"]]


@pytest.mark.parametrize("file", ["house.yaml", "house.xlsx"])
def test_a_pickled_report_has_the_same_sheets(file):
    report = timberlint.check(ROOT / "tests" / "frozen" / file, select=["304"])
    assert sheets_of(pickle.loads(pickle.dumps(report))) == sheets_of(report)


def test_so_has_one_that_a_local_pack_made(local):
    assert sheets_of(pickle.loads(pickle.dumps(local))) == sheets_of(local)
