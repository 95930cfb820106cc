"""The HTML report fits a phone and a laptop, and axe-core finds nothing wrong with it."""

import pytest

from accessibility import OVERFLOW, VIOLATIONS, load_axe
from timberlint.render.documents import html
from timberlint.render.style import Style


@pytest.mark.parametrize("width", [390, 1366])
def test_the_report_has_no_violations(open_page, faulty, tmp_path, width):
    file = tmp_path / "report.html"
    file.write_text(html.render(faulty, Style()), encoding="utf-8")
    page = open_page(file.as_uri(), viewport={"width": width, "height": 800})
    assert page.locator(".equation").count() > 0
    load_axe(page)
    assert (page.evaluate(VIOLATIONS), page.evaluate(OVERFLOW)) == ([], 0)
