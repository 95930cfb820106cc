"""The HTML report, in a real browser."""

import pytest

import timberlint
from awkward_house import MARKUP, awkward_house
from helpers import TESTS
from timberlint.render.documents import html
from timberlint.render.style import Style

SHOWN = ".finding:visible"
# Labels of a drawing that leave it, or lie over one another.
CLASHES = """svg => {
    const frame = svg.getBoundingClientRect(), labels = [...svg.querySelectorAll('text')];
    const boxes = labels.map(label => label.getBoundingClientRect());
    const apart = (a, b) => a.right <= b.left || b.right <= a.left
        || a.bottom - 2 <= b.top || b.bottom - 2 <= a.top;
    const inside = a => a.left >= frame.left && a.right <= frame.right
        && a.top >= frame.top && a.bottom <= frame.bottom;
    return labels.filter((_, n) => !inside(boxes[n]) || boxes.some((b, m) => m != n && !apart(boxes[n], b)))
                 .map(label => label.textContent);
}"""


@pytest.fixture(scope="module")
def pages(tmp_path_factory, faulty):
    folder = tmp_path_factory.mktemp("html")
    reports = {"faulty": faulty, "awkward": timberlint.check(awkward_house())}
    reports |= {units: timberlint.check(TESTS / "drawn-beams.yaml", units=units) for units in ("us", "si")}
    for name, report in reports.items():
        (folder / f"{name}.html").write_text(html.render(report, Style()), encoding="utf-8")
    return folder


@pytest.fixture
def report_page(open_page, pages):
    return open_page((pages / "faulty.html").as_uri(), java_script_enabled=False)


def test_filters_work_together_without_javascript(report_page, faulty):
    assert report_page.locator(SHOWN).count() == len(faulty.findings)
    report_page.select_option("[name=status]", label="FAIL")
    assert report_page.locator(SHOWN).count() == 5
    report_page.select_option("[name=element]", label="joist-2")
    assert "drain-notch in joist-2" in report_page.locator(SHOWN).inner_text()
    report_page.get_by_role("button", name="Show all").click()
    report_page.select_option("[name=section]", label="304.3.4 Stairs")
    assert "stair" in report_page.locator(SHOWN).inner_text()


def test_the_keyboard_filters_and_opens_a_working(report_page):
    report_page.focus("[name=status]")
    report_page.keyboard.press("ArrowDown")
    assert report_page.locator(SHOWN).count() == 5
    for key in ("ArrowDown", "Tab", "Tab", "Tab", "Tab", "Enter"):
        report_page.keyboard.press(key)
    assert "Zv" in report_page.locator(f"{SHOWN}[open]").inner_text()


def test_a_declared_pass_differs_from_a_calculated_one_in_words(report_page):
    words = [
        report_page.locator(f".finding .badge.{kind}").first.inner_text() for kind in ("pass", "declared")
    ]
    assert words == ["PASS", "DECLARED"]


def test_markup_in_names_stays_text_and_nothing_is_fetched(open_page, pages):
    page = open_page((pages / "awkward.html").as_uri())
    assert MARKUP in page.locator("h1").inner_text()
    assert page.locator("img, script").count() == 0
    assert page.evaluate("performance.getEntriesByType('resource').length") == 0


@pytest.mark.parametrize("name", ["faulty", "awkward", "us", "si"])
def test_no_label_is_clipped_or_overlaps_and_the_page_fits(open_page, pages, name):
    page = open_page((pages / f"{name}.html").as_uri(), viewport={"width": 800, "height": 900})
    clashes = page.evaluate(f"[...document.querySelectorAll('svg')].map({CLASHES})")
    assert len(clashes) > 10
    assert [label for drawing in clashes for label in drawing] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 800
